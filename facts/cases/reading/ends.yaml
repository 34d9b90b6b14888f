# Where a title ends, and what follows it. Expected values are model-labelled, from the instructions.
# Anna Example and Ben Sample are invented, and so are the distinctive titles.
version: 1
cases:
  - name: "reading: a parallel title"
    policy: lc-pcc
    work: {title: "Sonaten für Harfe Sonatas for harp op. 6", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, op. 6"]}
  - name: "reading: a parallel title with ordinals"
    policy: lc-pcc
    work: {title: "Drittes Klaviertrio Third piano trio", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Trios, piano, violin, cello, no. 3"]}
  - name: "reading: a parallel title that begins with its medium"
    policy: lc-pcc
    work: {title: "Sonate no. 2 pour harpe Harp sonata no. 2", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 2"]}
  - name: "reading: a description with an unknown noun"
    policy: lc-pcc
    work: {title: "River mist, a daydream for harp", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist"]}
  - name: "reading: a description with its divisions"
    policy: lc-pcc
    work: {title: "River mist an operetta in two acts", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist"]}
  - name: "reading: a verb after a comma"
    policy: lc-pcc
    work: {title: "Come, waltz", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Come, waltz"]}
  - name: "reading: a noun after a comma"
    policy: lc-pcc
    work: {title: "River mist, waltz for piano", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist"]}
  - name: "reading: a type after a comma that runs on"
    policy: lc-pcc
    work: {title: "River mist, waltz on the water", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist, waltz on the water"]}
  - name: "reading: a type and words after a comma"
    policy: lc-pcc
    work: {title: "River mist, suite royale", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist, suite royale"]}
  - name: "reading: a label with a capital"
    policy: lc-pcc
    work: {title: "When day is done Glee", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. When day is done"], applies: [assume-subtitle]}
  - name: "reading: a label, said to be part of the title"
    policy: lc-pcc
    work: {title: "When day is done Glee", composer: "Example, Anna, 1890-1960", subtitle: no}
    expect: {access_points: ["Example, Anna, 1890-1960. When day is done Glee"]}
  - name: "reading: a label with its own adjective"
    policy: lc-pcc
    work: {title: "Hear us in mercy Full Anthem for five voices", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Hear us in mercy"]}
  - name: "reading: a label with an article"
    policy: lc-pcc
    work: {title: "Gently flows the stream A Song", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Gently flows the stream"]}
  - name: "reading: a label in small letters"
    policy: lc-pcc
    work: {title: "Deh torna a me mio ben cavatina", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Deh torna a me mio ben"]}
  - name: "reading: any form word with a capital after a line"
    policy: lc-pcc
    work: {title: "Gently flows the silver stream Minuet", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Gently flows the silver stream"]}
  - name: "reading: a form word that may end the line"
    policy: lc-pcc
    work: {title: "Gently flows the evening song", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Gently flows the evening song"], applies: [assume-no-subtitle]}
  - name: "reading: that form word, said to be a description"
    policy: lc-pcc
    work: {title: "Gently flows the evening song", composer: "Example, Anna, 1890-1960", subtitle: yes}
    expect: {access_points: ["Example, Anna, 1890-1960. Gently flows the evening"]}
  - name: "reading: a plural is no label"
    policy: lc-pcc
    work: {title: "Gently flow the silver Waltzes", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Gently flow the silver Waltzes"], assumes: [original_title]}
  - name: "reading: the theme of variations is no label"
    policy: lc-pcc
    work: {title: "Variations on some old rustic Song", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Variations on some old rustic Song"]}
  - name: "reading: a clear label after a type"
    policy: lc-pcc
    work: {title: "Song to fair Celia Glee", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Song to fair Celia"], chosen_title: Song to fair Celia}
  - name: "reading: a tempo mark after a quotation"
    policy: lc-pcc
    work: {title: "\"Gently flows\" Andante", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Gently flows"]}
  - name: "reading: a reference to scripture"
    policy: lc-pcc
    work: {title: "Hear us in mercy Psalm LXI vv. 1, 2", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Hear us in mercy"], assumes: [original_title]}
  - name: "reading: a psalm that the work is on"
    policy: lc-pcc
    work: {title: "Meditation on Psalm 23", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Meditation on Psalm 23"]}
  - name: "reading: a psalm after a type"
    policy: lc-pcc
    work: {title: "Organ fantasy Psalm 23", composer: "Example, Anna, 1890-1960"}
    expect: {chosen_title: Organ fantasy Psalm 23}
  - name: "reading: a note with a capital"
    policy: lc-pcc
    work: {title: "Gently flows the stream To the memory of a friend", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Gently flows the stream"]}
  - name: "reading: a note with an abbreviation"
    policy: lc-pcc
    work: {title: "Gently flows the stream Bodl. Lib.", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Gently flows the stream"]}
  - name: "reading: a line that breaks off"
    policy: lc-pcc
    work: {title: "Gently flows the &c.", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Gently flows the"]}
  - name: "reading: a note of where words stand"
    policy: lc-pcc
    work: {title: "Gently flows [in a later hand:] Venice", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Gently flows"]}
  - name: "reading: an edition statement"
    policy: lc-pcc
    work: {title: "Three nocturnes for harp, op. 8, revised", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Nocturnes, harp, op. 8"]}
  - name: "reading: an edition statement before the opus"
    policy: lc-pcc
    work: {title: "Third sonata for harp new edition with fingering op. 8", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 3, op. 8"]}
  - name: "reading: one word of an edition statement among others"
    policy: lc-pcc
    work: {title: "The plan revised", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Plan revised"], chosen_title: The plan revised}
  - name: "reading: movements that belong to the title"
    policy: lc-pcc
    work: {title: "Symphony in five movements", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Symphony in five movements"]}
  - name: "reading: a dedication before the opus"
    policy: lc-pcc
    work: {title: "Third sonata for harp dedicated to a friend op. 8", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 3, op. 8"]}
  - name: "reading: a dedication among words"
    policy: lc-pcc
    work: {title: "Lines written for a child", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Lines written for a child"]}
  - name: "reading: the composer's name after the title"
    policy: lc-pcc
    work: {title: "River mist by Anna Example", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist"]}
  - name: "reading: the composer's name within the title"
    policy: lc-pcc
    work: {title: "The ghost of Anna Example", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Ghost of Anna Example"]}
  - name: "reading: a dash"
    policy: lc-pcc
    work: {title: "River mist - scenes of the valley", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist"], applies: [assume-subtitle]}
  - name: "reading: a dash, said to be within the title"
    policy: lc-pcc
    work: {title: "River mist - scenes of the valley", composer: "Example, Anna, 1890-1960", subtitle: no}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist - scenes of the valley"]}
  - name: "reading: an arranger after an editor"
    policy: lc-pcc
    work: {title: "River mist / edited and transcribed by Ben Sample", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist; arranged"]}
  - name: "reading: an arranger with no punctuation"
    policy: lc-pcc
    work: {title: "River mist arranged by Ben Sample", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist; arranged"]}
  - name: "reading: an arrangement in French"
    policy: lc-pcc
    work: {title: "Troisième sonate pour harpe / réduite pour piano", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 3; arranged"]}
  - name: "reading: an arrangement in German"
    policy: lc-pcc
    work: {title: "Dritte Sonate für Harfe, bearbeitet von Ben Sample", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 3; arranged"]}
  - name: "reading: an arrangement in Italian"
    policy: lc-pcc
    work: {title: "Terza sonata per arpa : trascrizione per chitarra", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 3; arranged"]}
  - name: "reading: an arrangement in Spanish"
    policy: lc-pcc
    work: {title: "Tercera sonata para arpa / arreglada por Ben Sample", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 3; arranged"]}
  - name: "reading: a version may be the composer's"
    policy: lc-pcc
    work: {title: "Third sonata for harp : version for guitar", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 3; arranged"], applies: [doubt-version]}
  - name: "reading: composed and arranged"
    policy: lc-pcc
    work: {title: "River mist / composed and arranged by Anna Example", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist"]}
  - name: "reading: excerpts from a title in another language"
    policy: lc-pcc
    work: {title: "Excerpts from Il ponte", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Ponte. Selections"]}
  - name: "reading: vocal selections"
    policy: lc-pcc
    work: {title: "River mist : vocal selections", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist. Selections"]}
  - name: "reading: a numbered movement"
    policy: lc-pcc
    work: {title: "Symphony No. 3 in D Minor, Op. 21: IV. Finale", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Symphonies, no. 3, op. 21, D minor. Finale"]}
  - name: "reading: a movement after a dash"
    policy: lc-pcc
    work: {title: "Harp Sonata No. 2 in G, Op. 9 - 1. Allegro moderato", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 2, op. 9, G major. Allegro moderato"]}
  - name: "reading: a movement without its number"
    policy: lc-pcc
    work: {title: "Symphony No. 3, Op. 21: Andante", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Symphonies, no. 3, op. 21. Andante"]}
  - name: "reading: a minuet without its number"
    policy: lc-pcc
    work: {title: "Symphony No. 3, Op. 21: Minuet", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Symphonies, no. 3, op. 21. Minuet"]}
  - name: "reading: a nickname is no movement"
    policy: lc-pcc
    work: {title: "Symphony No. 3, Op. 21: Rustic", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Symphonies, no. 3, op. 21"]}
  - name: "reading: a tempo mark after an ISBD colon"
    policy: lc-pcc
    work: {title: "Serenade no. 3, op. 21 : Andante", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Serenades, no. 3, op. 21"], applies: [assume-no-movement]}
  - name: "reading: that tempo mark, said to be a part"
    policy: lc-pcc
    work: {title: "Serenade no. 3, op. 21 : Andante", composer: "Example, Anna, 1890-1960", is_part: yes}
    expect: {access_points: ["Example, Anna, 1890-1960. Serenades, no. 3, op. 21. Andante"]}
  - name: "reading: an aria in an act"
    policy: lc-pcc
    work: {title: "Il ponte, Op. 4: Act II: Vieni al fiume", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Ponte. Vieni al fiume"]}
  - name: "reading: a named piece of an opus"
    policy: lc-pcc
    work: {title: "River scenes, Op. 4: The ferry", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River scenes. Ferry"]}
  - name: "reading: a numbered song of a cycle"
    policy: lc-pcc
    work: {title: "River scenes. No. 2. The ferry", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River scenes. Ferry"], chosen_title: The ferry}
  - name: "reading: a numbered piece of an opus"
    policy: lc-pcc
    work: {title: "Preludes for piano, Op. 4: No. 2, Ferry", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Preludes, piano, op. 4. Ferry"]}
  - name: "reading: a list of movements is no part"
    policy: lc-pcc
    work: {title: "Suite no. 2 for harp : I. Prelude, II. Air", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Suites, harp, no. 2"]}
  - name: "reading: a key after a colon is no part"
    policy: lc-pcc
    work: {title: "Symphony no. 3: D minor", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Symphonies, no. 3, D minor"]}
  - name: "reading: a medium after a colon is no part"
    policy: lc-pcc
    work: {title: "Sonata no. 3: For harp", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 3"]}
  - name: "reading: a bare medium after a colon is no part"
    policy: lc-pcc
    work: {title: "Sonata no. 3: Harp", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 3"]}
  - name: "reading: a second work after a close semicolon"
    policy: lc-pcc
    work: {title: "River mist op. 4; harp sonata no. 3", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist", "Example, Anna, 1890-1960. Sonatas, harp, no. 3"]}
  - name: "reading: two works joined by and"
    policy: lc-pcc
    work: {title: "Symphony no. 1 and Serenade no. 2 for harp", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Symphonies, no. 1", "Example, Anna, 1890-1960. Serenades, harp, no. 2"]}
  - name: "reading: two works told by their keys"
    policy: lc-pcc
    work: {title: "Waltzes in C major and Waltzes in A minor", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Waltzes, C major", "Example, Anna, 1890-1960. Waltzes, A minor"]}
  - name: "reading: a type that the first work is on"
    policy: lc-pcc
    work: {title: "Fantasies op. 2 on Sonata no. 3", composer: "Example, Anna, 1890-1960"}
    expect: {does_not_apply: [next-work-by-number]}
  - name: "reading: a type within further wording"
    policy: lc-pcc
    work: {title: "Fantasies op. 2 on my old sonata no. 3", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Fantasies on my old sonata no. 3"]}
  - name: "reading: two titles, said to be one work"
    policy: lc-pcc
    work: {title: "River mist ; Heron", composer: "Example, Anna, 1890-1960", one_work: yes}
    expect: {access_points: ["Example, Anna, 1890-1960. River mist"]}
  - name: "reading: parts of a set, by number"
    policy: lc-pcc
    work: {title: "Baltische Tänze : Nr. 3/4, für Harfe", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Baltische Tänze. Selections"], applies: [doubt-parts-listed]}
  - name: "reading: a known composer's name before the title"
    work: "Brahms: Sonata no. 3 for harp"
    expect: {access_point: "Sonatas, harp, no. 3", applies: [doubt-name-in-title]}
  - name: "reading: a composer's name can be a title"
    work: "Chopin : an operetta"
    expect: {access_point: Chopin}
  - name: "reading: a title past the limit of words is a doubt"
    work: "la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la fin"
    expect: {confidence: check, applies: [doubt-title-unread]}
  - name: "reading: an access point names no larger work and no arrangement"
    work: {title: "Air from Zorbania, arranged", local_facts: {from_heading: yes}}
    expect: {access_point: "Air from Zorbania, arranged"}
  - name: "reading: the works on the page are the contents of a compilation"
    options: [selections]
    work: {title: "Waltz no. 1 for piano ; Waltz no. 4 for piano", composer: "Example, Anna", kind: compilation}
    expect: {access_point: "Example, Anna. Waltzes, piano. Selections"}
  - name: "reading: a word in an access point is no slip"
    work: {title: Galyarde, local_facts: {from_heading: yes}}
    expect: {access_point: Galyarde}
  - name: "reading: an ordinal opens a remark after the numbers"
    work: "Sonatas for harp op. 4 second attempt"
    expect: {access_point: "Sonatas, harp, op. 4"}
  - name: "reading: another type after the numbers is a nickname"
    work: "Sonatas for harp op. 4 Fantasia"
    expect: {access_point: "Sonatas, harp, op. 4"}
  - name: "reading: the number of the type in a subtitle is not the title's"
    work: "River mist - String quartet no. 1"
    expect: {access_point: River mist}
  - name: "reading: two types in one name are not two works"
    work: "Première valse caprice, op. 18"
    expect: {chosen_title: "Première valse caprice, op. 18"}
  - name: "reading: initials and numerals keep their capitals"
    work: "A Merry Greeting To J. S. And King Henry IV"
    expect: {access_point: "A merry greeting to J. S. and King Henry IV"}
  - name: "reading: a parallel title with another word for songs"
    work: "Drei Lieder Three songs op. 4"
    expect: {access_point: "Lieder, op. 4"}
  - name: "reading: a parallel title after a medium"
    work: "Deuxième quatuor à cordes String quartet no. 2"
    expect: {access_point: "Quartets, violins (2), viola, cello, no. 2"}
  - name: "reading: a genre with its acts"
    work: "River mist ballet in one act"
    expect: {access_point: River mist}
  - name: "reading: a kind of score after a semicolon is no other work"
    work: "Flussnebel ; Klavierauszug"
    expect: {access_points: [Flussnebel. Vocal score]}
  - name: "reading: another work after a slash is a doubt"
    work: "Symphony no. 1 / Symphony no. 2"
    expect: {confidence: check, applies: [doubt-work-after-slash]}
  - name: "reading: a word left over is a doubt"
    work: "Sonata no. 2 in D major for flute and piano, op. 4 zorb"
    expect: {access_point: "Sonatas, flute, piano, no. 2, op. 4, D major", doubts: [unexplained]}
  - name: "reading: a numbered movement is no doubt"
    work: "Symphony No. 3 in D Minor, Op. 21: II. Andante"
    expect: {confidence: sure}
  - name: "reading: a plural with an apostrophe"
    work: "VI Concerto's for organ, op. 3"
    expect: {preferred_title: Concertos}
  - name: "reading: the composer's name straight before the type"
    work: {title: Anna Example Third sonata for harp, composer: "Example, Anna"}
    expect: {access_point: "Example, Anna. Sonatas, harp, no. 3"}
  - name: "reading: arias from an opera are excerpts"
    work: Arias from Zorbania
    expect: {access_point: Zorbania. Selections}
  - name: "reading: a number within the opus, after a colon"
    work: "Sonatas for harp, op. III : no. 1"
    expect: {access_point: "Sonatas, harp, op. 3, no. 1"}
