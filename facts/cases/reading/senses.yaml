# What a word is, by its neighbours. Expected values are model-labelled, from the instructions.
# The composers and Ben Sample are invented, and so are the distinctive titles.
version: 1
cases:
  - name: "reading: alto among strings is a viola, and a quartet's bass a cello"
    policy: lc-pcc
    work: {title: "Deux quatuors pour deux violons, alto et basse, op. 7", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Quartets, violins (2), viola, cello, op. 7"]}
  - name: "reading: an old English tenor is a viola"
    policy: lc-pcc
    work: {title: "Six quartets for two violins, tenor and violoncello, op. 4", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Quartets, violins (2), viola, cello, op. 4"]}
  - name: "reading: the tenor and bass of a string quintet"
    policy: lc-pcc
    work: {title: "Quintets for flute, two violins, tenor and bass", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Quintets, flute, violins (2), viola, cello"]}
  - name: "reading: a viola and a bass in a quartet"
    policy: lc-pcc
    work: {title: "Quartetti per due violini, viola e basso", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Quartets, violins (2), viola, cello"]}
  - name: "reading: the French alto alone is a viola"
    policy: lc-pcc
    work: {title: "Deuxième sonate pour alto et piano", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, viola, piano, no. 2"]}
  - name: "reading: the French alto among voices is a voice"
    policy: lc-pcc
    work: {title: "Duos pour soprano et alto", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Duets, soprano, alto"]}
  - name: "reading: a bass under one violin is the continuo"
    policy: lc-pcc
    work: {title: "Sei sonate per violino e basso, op. 3", composer: "Example, Johann, 1690-1750"}
    expect: {access_points: ["Example, Johann, 1690-1750. Sonatas, violin, continuo, op. 3"]}
  - name: "reading: a nickname that begins with an instrument"
    policy: lc-pcc
    work: {title: "Symphony no. 4 in D major (Horn signal)", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Symphonies, no. 4, D major"]}
  - name: "reading: an instrument in a hyphened word"
    policy: lc-pcc
    work: {title: "Stove-pipe blues", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Stove-pipe blues"]}
  - name: "reading: a medium in parentheses after a title that ends in an instrument"
    policy: lc-pcc
    work: {title: "Distant bells (carillon)", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Distant bells"], medium: carillon}
  - name: "reading: a medium of another work"
    policy: lc-pcc
    work: {title: "Cadenzas for the flute concerto", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Cadenzas for the flute concerto"]}
  - name: "reading: a medium with an article before an opus number"
    policy: lc-pcc
    work: {title: "Three sonatas for the harpsichord opera terza", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harpsichord, op. 3"]}
  - name: "reading: a count opens a medium after a type"
    policy: lc-pcc
    work: {title: "Trios 2 flutes and bassoon", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Trios, flutes (2), bassoon"]}
  - name: "reading: a count opens a medium after a colon"
    policy: lc-pcc
    work: {title: "Trios : 2 flutes and bassoon", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Trios, flutes (2), bassoon"], chosen_title: Trios}
  - name: "reading: a count of voices ends a line"
    policy: lc-pcc
    work: {title: "Laudate pueri Dominum 5 voc.", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Laudate pueri Dominum"]}
  - name: "reading: a medium after a count of players"
    policy: lc-pcc
    work: {title: "Trios à cordes", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Trios, violin, viola, cello"]}
  - name: "reading: a medium after a, with a count"
    policy: lc-pcc
    work: {title: "Sonate a 2 violini, op. 1", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, violins (2), op. 1"]}
  - name: "reading: an English a is no preposition"
    policy: lc-pcc
    work: {title: "Just a flute", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Just a flute"]}
  - name: "reading: choral before a type is a medium"
    policy: lc-pcc
    work: {title: "Choral variations", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Variations, mixed voices"]}
  - name: "reading: a bare pitch is no key without a type"
    policy: lc-pcc
    work: {title: "Anna, B flat", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Anna, B flat"]}
  - name: "reading: a list of numbers needs a plural"
    policy: lc-pcc
    work: {title: "Countdown 3, 4, 5", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Countdown 3, 4, 5"]}
  - name: "reading: ordinals before a type"
    policy: lc-pcc
    work: {title: "First and third sonatas for piano", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, piano. Selections"]}
  - name: "reading: a singular that is spelt like a plural"
    policy: lc-pcc
    work: {title: "Opus 3 : 2 sonate", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Opus 3"]}
  - name: "reading: a broad term with a number is one work"
    policy: lc-pcc
    work: {title: "Chamber music no. 3", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Chamber music, no. 3"]}
  - name: "reading: a possessive after the type"
    policy: lc-pcc
    work: {title: "Variations on Example's waltz", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Variations on Example's waltz"]}
  - name: "reading: a conjunction opens the title"
    policy: lc-pcc
    work: {title: "And then the rain", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. And then the rain"]}
  - name: "reading: an article in the middle"
    policy: lc-pcc
    work: {title: "Morning, the river", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Morning, the river"]}
  - name: "reading: a type as an adjective, after its noun"
    policy: lc-pcc
    work: {title: "Valse caprice et marche", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Valse caprice et marche"]}
  - name: "reading: a concert waltz"
    policy: lc-pcc
    work: {title: "Konzert-Walzer", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Konzert-Walzer"], assumes: [original_title]}
  - name: "reading: a number in a title with no sign of a set"
    policy: lc-pcc
    work: {title: "Three days in Porto", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Three days in Porto"]}
  - name: "reading: a number before a plural, with a medium"
    policy: lc-pcc
    work: {title: "Three days in Porto : for guitar", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Days in Porto"]}
  - name: "reading: a clarinet's pitch"
    policy: lc-pcc
    work: {title: "Third sonata for piano and clarinet in B flat", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, clarinet, piano, no. 3"], doubts: [pitch_of_instrument, number]}
  - name: "reading: a clarinet's pitch, said to be the key"
    policy: lc-pcc
    work: {title: "Third sonata for piano and clarinet in A", composer: "Example, Anna, 1890-1960", pitch_of_instrument: no}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, clarinet, piano, no. 3, A major"]}
  - name: "reading: a bassoon has no pitch of its own"
    policy: lc-pcc
    work: {title: "Third sonata for piano and bassoon in F", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, bassoon, piano, no. 3, F major"]}
  - name: "reading: a pitch stated to be the flute's"
    policy: lc-pcc
    work: {title: "Third sonata for piano and flute in G", composer: "Example, Anna, 1890-1960", pitch_of_instrument: yes}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, flute, piano, no. 3"]}
  - name: "reading: a concerto's pitch is its key"
    policy: lc-pcc
    work: {title: "Third concerto for clarinet in A", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Concertos, clarinet, orchestra, no. 3, A major"], applies: [assume-key-of-work]}
  - name: "reading: a concerto with a key and an instrument's pitch"
    policy: lc-pcc
    work: {title: "Third concerto in D minor for clarinet in A", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Concertos, clarinet, orchestra, no. 3, D minor"]}
  - name: "reading: a slip in a medium"
    policy: lc-pcc
    work: {title: "Third sonata for cello and pinao", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, cello, piano, no. 3"], doubts: [misspelt, number]}
  - name: "reading: a slip, said to be none"
    policy: lc-pcc
    work: {title: "Third sonata for cello and pinao", composer: "Example, Anna, 1890-1960", misspelt: no}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, cello, pinao, no. 3"]}
  - name: "reading: a slip in a type"
    policy: lc-pcc
    work: {title: "Third sontaa for harp, op. 4", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 3, op. 4"]}
  - name: "reading: an old spelling by itself"
    policy: lc-pcc
    work: {title: "Galyarde", composer: "Example, Anna, 1890-1960", several_works: yes}
    expect: {access_points: ["Example, Anna, 1890-1960. Galliards"], confidence: check}
  - name: "reading: an old spelling of a medium"
    policy: lc-pcc
    work: {title: "Six lessons for the Harpsicord", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Lessons, harpsichord"]}
  - name: "reading: a near word beside a type is no second type"
    policy: lc-pcc
    work: {title: "Sonata galyarde", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonata galyarde"]}
  - name: "reading: a real word is no slip"
    policy: lc-pcc
    work: {title: "Sonnet for harp", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonnet"]}
  - name: "reading: a posthumous opus with a number"
    policy: lc-pcc
    work: {title: "Three mazurkas for piano, op. posth. 12", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Mazurkas, piano, op. posth. 12"]}
  - name: "reading: a pitch with a church mode"
    policy: lc-pcc
    work: {title: "Fugues in D Dorian for organ", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Fugues, organ, D"]}
  - name: "reading: the number of a tone is not the work's"
    policy: lc-pcc
    work: {title: "Toccata del secondo tono per organo", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Toccata del secondo tono"]}
  - name: "reading: a corrected number with its caption"
    policy: lc-pcc
    work: {title: "Waltzes for piano, op. 42 [i.e. op. 43]", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Waltzes, piano, op. 43"]}
  - name: "reading: a field with dollar signs"
    policy: lc-pcc
    work: {title: "=245  10$aSonata no. 3 :$bfor harp /$cAnna Example.", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 3"]}
  - name: "reading: a field with double daggers and no punctuation"
    policy: lc-pcc
    work: {title: "River mist ‡h [sound recording] ‡b scenes of the valley ‡c Anna Example", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist"]}
  - name: "reading: a field with its tag alone"
    policy: lc-pcc
    work: {title: "245 10 Sonata no. 3 for harp", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 3"]}
  - name: "reading: a capital to each word"
    policy: lc-pcc
    work: {title: "The Song Of A Summer Evening", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Song of a summer evening"]}
  - name: "reading: a name among capitals"
    policy: lc-pcc
    work: {title: "An Autumn In Vienna", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Autumn in Vienna"]}
  - name: "reading: capitals in French"
    policy: lc-pcc
    work: {title: "Chant De La Nuit", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Chant de la nuit"]}
  - name: "reading: a German noun keeps its capital"
    policy: lc-pcc
    work: {title: "Lied Der Nacht", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Lied der Nacht"]}
  - name: "reading: two ordinary words with capitals"
    policy: lc-pcc
    work: {title: "Quiet Evening", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Quiet evening"]}
  - name: "reading: the name of a river"
    policy: lc-pcc
    work: {title: "Heron River", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Heron River"]}
  - name: "reading: a word that the lists lack"
    policy: lc-pcc
    work: {title: "A Morning In Zorbania", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Morning in Zorbania"], applies: [capitals-unchecked]}
  - name: "reading: an opera after a preposition is no opus"
    policy: lc-pcc
    work: {title: "Ricordi dell'opera I Baldi", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Ricordi dell'opera I Baldi"]}
  - name: "reading: the piano score of a concerto"
    policy: lc-pcc
    work: {title: "Zweites Violinkonzert : Klavierauszug", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Concertos, violin, orchestra, no. 2; arranged"}
  - name: "reading: a German verb after the medium of an arrangement"
    policy: lc-pcc
    work: {title: "Zweite Sinfonie, für Klavier zu vier Händen bearbeitet", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Symphonies, no. 2; arranged"}
  - name: "reading: a parallel title after the last instrument"
    policy: lc-pcc
    work: {title: "Trio Nr. 2 für Flöte, Oboe und Fagott Trio for flute, oboe and bassoon", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Trios, flute, oboe, bassoon, no. 2"}
  - name: "reading: a compound with a word for works"
    policy: lc-pcc
    work: {title: "Sämtliche Orgelwerke", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Organ music"}
  - name: "reading: a Latin count of voices"
    policy: lc-pcc
    work: {title: "Motectorum quinque vocum liber primus", composer: "Example, Giulio, 1560-1620"}
    expect: {access_point: "Example, Giulio, 1560-1620. Motets, voices (5), book 1"}
  - name: "reading: an old English ordinal as opus"
    policy: lc-pcc
    work: {title: "Six sonatas for the harpsichord, op. 3d", composer: "Example, Johann, 1720-1790"}
    expect: {access_point: "Example, Johann, 1720-1790. Sonatas, harpsichord, op. 3"}
  - name: "reading: the number of the work that is varied"
    policy: lc-pcc
    work: {title: "Variations on a theme from Beethoven's Symphony no. 7", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Variations on a theme from Beethoven's Symphony no. 7"}
  - name: "reading: an article before the larger work"
    policy: lc-pcc
    work: {title: "Andante aus dem Streichquartett Nr. 2", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Quartets, violins (2), viola, cello, no. 2. Andante"}
  - name: "reading: one act, in German"
    policy: lc-pcc
    work: {title: "Der Nachtwächter Singspiel in einem Akt", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Nachtwächter"}
  - name: "reading: an act by itself"
    policy: lc-pcc
    work: {title: "The glass orchard, Act 2", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Glass orchard. Act 2"}
  - name: "reading: a book of an opus"
    policy: lc-pcc
    work: {title: "Etudes for horn, book 2, op. 7", composer: "Example, Anna, 1890-1960"}
    expect: {confidence: check, applies: [doubt-book-of-an-opus]}
  - name: "reading: a second index number with two letters"
    policy: lc-pcc
    work: {title: "Symphony in G minor, K. 183/173dB", composer: "Mozart, Wolfgang Amadeus, 1756-1791"}
    expect: {access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Symphonies, K. 183, G minor"}
  - name: "reading: two tempo marks of one movement"
    policy: lc-pcc
    work: {title: "Symphony No. 3, Op. 40: I. Adagio - Allegro molto", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Symphonies, no. 3, op. 40. Adagio"}
  - name: "reading: a count after the number of a set"
    policy: lc-pcc
    work: {title: "A second set of six sonatas for the harpsichord", composer: "Example, Johann, 1720-1790"}
    expect: {access_point: "Example, Johann, 1720-1790. Sonatas, harpsichord, set 2"}
  - name: "reading: a count of instruments in words"
    policy: lc-pcc
    work: {title: "Sonata, due flauti e basso continuo, in sol minore", composer: "Example, Johann, 1720-1790"}
    expect: {access_point: "Example, Johann, 1720-1790. Sonatas, flutes (2), continuo, G minor"}
  - name: "reading: an ordinal before the word for opus"
    policy: lc-pcc
    work: {title: "Sechs Sonaten für Klavier, 5tes Werk", composer: "Example, Johann, 1720-1790"}
    expect: {access_point: "Example, Johann, 1720-1790. Sonatas, piano, op. 5"}
  - name: "reading: a volume of works of one type"
    policy: lc-pcc
    work: {title: "Piano sonatas, volume 1", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Sonatas, piano. Selections", confidence: check}
  - name: "reading: counted arias from an opera"
    policy: lc-pcc
    work: {title: "Two arias from the opera The tinker's bride", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Tinker's bride. Selections"}
  - name: "reading: who made the vocal score"
    policy: lc-pcc
    work: {title: "Nachtfähre, Klavierauszug vom Komponisten", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Nachtfähre. Vocal score"}
  - name: "reading: a movement after a comma"
    policy: lc-pcc
    work: {title: "Cello suite no. 3, Bourrée", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Suites, cello, no. 3. Bourrée", confidence: check}
  - name: "reading: one work and others"
    policy: lc-pcc
    work: {title: "Sea fever and other songs", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Songs. Selections"}
  - name: "reading: an excerpt"
    policy: lc-pcc
    work: {title: "Symphony no. 2 (excerpt)", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Symphonies, no. 2. Selections"}
  - name: "reading: a list of opus numbers"
    policy: lc-pcc
    work: {title: "Piano sonatas, opp. 9, 10, 11", composer: "Example, Anna, 1890-1960"}
    expect: {confidence: check, applies: [doubt-several-numbers]}
  - name: "reading: pieces from an opus"
    policy: lc-pcc
    work: {title: "Three etudes for piano from op. 10", composer: "Example, Anna, 1890-1960"}
    expect: {confidence: check, applies: [doubt-from-an-opus]}
  - name: "reading: a tempo mark after the name of a movement"
    policy: lc-pcc
    work: {title: "Symphony No. 3, Op. 41: IV. Finale. Allegro vivace", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Symphonies, no. 3, op. 41. Finale"}
  - name: "reading: a second index number in parentheses"
    policy: lc-pcc
    work: {title: "Sonate A-Dur KV 331 (300i)", composer: "Mozart, Wolfgang Amadeus, 1756-1791"}
    expect: {access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Sonatas, piano, K. 331, A major", confidence: sure}
  - name: "reading: a word for music with a serial number is one work"
    policy: lc-pcc
    work: {title: "Klaviermusik Nr. 2", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Klaviermusik, no. 2"}
