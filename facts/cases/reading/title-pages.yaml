# The habits of real title pages.
# Model-written: the titles are made up or commonly known, and the headings follow from the instructions.
version: 1
cases:
  - name: "reading: numbers in the subtitle"
    policy: lc-pcc
    work: "Symphony : (no. 7) : in D minor"
    expect: {access_point: "Symphonies, no. 7, D minor"}
  - name: "reading: mode from a parallel title"
    policy: lc-pcc
    work: "Violinkonzert in cis = Violin concerto in C sharp minor"
    expect: {access_point: "Concertos, violin, orchestra, C♯ minor"}
  - name: "reading: statement of responsibility"
    policy: lc-pcc
    work: "Sonatas for flute / edited by the composer"
    expect: {access_point: "Sonatas, flute"}
  - name: "reading: arranger in the statement of responsibility"
    policy: lc-pcc
    work: "Water nymphs / Ames ; arranged by Byrne"
    expect: {access_point: "Water nymphs; arranged"}
  - name: "reading: arranged for"
    policy: lc-pcc
    work: "Symphony no. 5 arranged for piano four hands"
    expect: {access_point: "Symphonies, no. 5; arranged"}
  - name: "reading: transcription as an ordinary word"
    policy: lc-pcc
    work: "Notes and transcription of birdsong"
    expect: {access_point: "Notes and transcription of birdsong"}
  - name: "reading: dedication"
    policy: lc-pcc
    work: "Sonate, op. 13 : dédiée à Monsieur le Prince"
    expect: {access_point: "Sonatas, op. 13"}
  - name: "reading: sic and a corrected number"
    policy: lc-pcc
    work: "Sonata [sic] no. 2 [i.e. 3] for flute"
    expect: {access_point: "Sonatas, flute, no. 3"}
  - name: "reading: letters supplied in brackets"
    policy: lc-pcc
    work: "Sonate p[er] due clarinetti e due corni"
    expect: {access_point: "Sonatas, clarinets (2), horns (2)"}
  - name: "reading: all in capitals"
    policy: lc-pcc
    work: "THE MAGIC FLUTE"
    expect: {access_point: "Magic flute"}
  - name: "reading: types in a title with every word capitalized"
    policy: lc-pcc
    work: "4 Norwegian Dances, Op.35"
    expect: {access_point: "Norwegian dances"}
  - name: "reading: curly quotes"
    policy: lc-pcc
    work: "The beggar’s return"
    expect: {access_point: "Beggar's return"}
  - name: "reading: roman numeral after a type"
    policy: lc-pcc
    work: "Divertimento II for oboe"
    expect: {access_point: "Divertimenti, oboe, no. 2"}
  - name: "reading: roman numeral of a ruler"
    policy: lc-pcc
    work: "Henry VIII"
    expect: {access_point: "Henry VIII"}
  - name: "reading: the pronoun I"
    policy: lc-pcc
    work: "The king and I"
    expect: {access_point: "King and I"}
  - name: "reading: key without \"in\""
    policy: lc-pcc
    work: "Pianoforte concerto (no. 2, A flat)"
    expect: {access_point: "Concertos, piano, orchestra, no. 2, A♭ major"}
  - name: "reading: key before an index number"
    policy: lc-pcc
    work: "Messe in A [QWV 234]"
    expect: {access_point: "Masses, QWV 234, A major"}
  - name: "reading: a minor key is no key"
    policy: lc-pcc
    work: "Study in a minor key"
    expect: {access_point: "Study in a minor key"}
  - name: "reading: two keys"
    policy: lc-pcc
    work: "Two minuets in G major and D major"
    expect: {access_point: "Minuets, G major"}
  - name: "reading: index that looks like a roman numeral"
    policy: lc-pcc
    work: "Allein Gott, LV 46"
    expect: {access_point: "Allein Gott"}
  - name: "reading: index with bis"
    policy: lc-pcc
    work: "Fichtenbaum, S.309bis"
    expect: {access_point: "Fichtenbaum"}
  - name: "reading: list of index numbers"
    policy: lc-pcc
    work: "3 Duos for 2 violas, BI 10, 3, 14"
    expect: {access_point: "Duets, violas, BI 10, 3, 14"}
  - name: "reading: list of opus numbers"
    policy: lc-pcc
    work: "Piano sonatas op. 109, 110, 111"
    expect: {access_point: "Sonatas, piano, op. 109-111"}
  - name: "reading: a count after the opus"
    policy: lc-pcc
    work: "Sonatas op. 5, 2 violins"
    expect: {access_point: "Sonatas, violins (2), op. 5"}
  - name: "reading: an instrument as the title"
    policy: lc-pcc
    work: "Harmonium #4"
    expect: {access_point: "Harmonium, no. 4"}
  - name: "reading: an instrument after an article"
    policy: lc-pcc
    work: "O strike the harp"
    expect: {access_point: "O strike the harp"}
  - name: "reading: ordinary uses of two, minor and violin"
    policy: lc-pcc
    work: "Two for the minor violin maker"
    expect: {access_point: "Two for the minor violin maker"}
  - name: "reading: a count in a pair"
    policy: lc-pcc
    work: "2 cantatas and 6 songs"
    expect: {access_point: "Cantatas and songs"}
  - name: "reading: one type qualifies another"
    policy: lc-pcc
    work: "Scottish fantasy, op. 46"
    expect: {access_point: "Scottish fantasy"}
  - name: "reading: a qualified tempo mark"
    policy: lc-pcc
    work: "Allegro ma non tanto in G major"
    expect: {access_point: "Allegro ma non tanto, G major"}
  - name: "reading: a count of parts at the end"
    policy: lc-pcc
    work: "Ojos hermosos a 4"
    expect: {access_point: "Ojos hermosos"}
  - name: "reading: a range of parts"
    policy: lc-pcc
    work: "18 madrigals in 3, 4, 5 parts"
    expect: {access_point: "Madrigals, voices (3-5)"}
  - name: "reading: a book before its title"
    policy: lc-pcc
    work: "Il terzo libro de madrigali a cinque voci"
    expect: {access_point: "Madrigals, voices (5), book 3"}
  - name: "reading: a remark with a number"
    policy: lc-pcc
    work: "If love be blind (1st setting)"
    expect: {access_point: "If love be blind"}
  - name: "reading: nickname after a parenthesis"
    policy: lc-pcc
    work: "String quartet (no. 10) \"En voyage\""
    expect: {access_point: "Quartets, violins (2), viola, cello, no. 10"}
  - name: "reading: nickname with from"
    policy: lc-pcc
    work: "Symphony no. 9 from the New World"
    expect: {access_point: "Symphonies, no. 9"}
  - name: "reading: a quoted name that is all there is"
    policy: lc-pcc
    work: "Canzona 'La leona'"
    expect: {access_point: "Canzona 'La leona'"}
  - name: "reading: a quoted theme"
    policy: lc-pcc
    work: "Vorspiel zu dem Choral 'Schmücke dich'"
    expect: {access_point: "Vorspiel zu dem Choral 'Schmücke dich'"}
  - name: "reading: genre after a comma"
    policy: lc-pcc
    work: "Hélène, ballade"
    expect: {access_point: "Hélène"}
  - name: "reading: genre after a first line"
    policy: lc-pcc
    work: "Fancy and desire Glee for five voices"
    expect: {access_point: "Fancy and desire"}
  - name: "reading: genre with an article"
    policy: lc-pcc
    work: "The hills a cantata for soprano"
    expect: {access_point: "Hills"}
  - name: "reading: a type that ends a sentence"
    policy: lc-pcc
    work: "Do I hear a waltz?"
    expect: {access_point: "Do I hear a waltz?"}
  - name: "reading: number of acts"
    policy: lc-pcc
    work: "Treasure cove 1-act comic opera"
    expect: {access_point: "Treasure cove"}
  - name: "reading: label before a first line"
    policy: lc-pcc
    work: "Aria : Lascia ch'io pianga la mia sorte"
    expect: {access_point: "Lascia ch'io pianga la mia sorte"}
  - name: "reading: the composer's name first"
    policy: lc-pcc
    work: {title: "Ames : Symphony no. 5", composer: "Ames, Ada"}
    expect: {access_point: "Ames, Ada. Symphonies, no. 5"}
  - name: "reading: the composer's name after the type"
    policy: lc-pcc
    work: {title: "Nocturnes of Ada Ames", composer: "Ames, Ada"}
    expect: {access_point: "Ames, Ada. Nocturnes"}
  - name: "reading: the composer's name as owner"
    policy: lc-pcc
    work: {title: "Dr. Ames's service in F", composer: "Ames, Ada"}
    expect: {access_point: "Ames, Ada. Services, F major"}
  - name: "reading: a theme by a namesake"
    policy: lc-pcc
    work: {title: "Variations on a theme by Ames", composer: "Ames, Ada"}
    expect: {access_point: "Ames, Ada. Variations on a theme by Ames"}
  - name: "reading: a part from a work"
    policy: lc-pcc
    work: "Largo from Xerxes"
    expect: {access_point: "Xerxes. Largo"}
  - name: "reading: an overture to an opera"
    policy: lc-pcc
    work: "Ouvertüre zur Oper \"Der Freischütz\""
    expect: {access_point: "Freischütz. Ouvertüre"}
  - name: "reading: themes from another's work"
    policy: lc-pcc
    work: "Potpourri on themes from 'The sorcerer'"
    expect: {access_point: "Potpourri on themes from 'The sorcerer'"}
  - name: "reading: from as an ordinary word"
    policy: lc-pcc
    work: "Irish tune from County Derry"
    expect: {access_point: "Irish tune from County Derry"}
  - name: "reading: highlights"
    policy: lc-pcc
    work: "Highlights from The magic flute"
    expect: {access_point: "Magic flute. Selections"}
  - name: "reading: from a motion picture"
    policy: lc-pcc
    work: "From the motion picture Moonrise"
    expect: {access_point: "Moonrise. Selections"}
  - name: "reading: incidental music"
    policy: lc-pcc
    work: "Incidental music to the Jew of Malta"
    expect: {access_point: "Jew of Malta"}
  - name: "reading: sketches for a work"
    policy: lc-pcc
    work: "Sketches for Moonrise"
    expect: {access_point: "Moonrise (Sketches)"}
  - name: "reading: sketches as a title"
    policy: lc-pcc
    work: "Sketches of Spain"
    expect: {access_point: "Sketches of Spain"}
  - name: "reading: complete works in a broad medium"
    policy: lc-pcc
    work: "Complete chamber works"
    expect: {access_point: "Chamber music"}
  - name: "reading: one volume of a complete set"
    policy: lc-pcc
    work: "Complete piano sonatas (in three volumes). Volume one"
    expect: {access_point: "Sonatas, piano. Selections"}
  - name: "reading: several works with semicolons"
    policy: lc-pcc
    work: "Violin concerto in D major ; Romance no. 2 in F"
    expect: {access_points: ["Concertos, violin, orchestra, D major", "Romances, no. 2, F major"]}
  - name: "reading: several works without punctuation"
    policy: lc-pcc
    work: "Symphonie Nr. 4, op. 60 Symphonie Nr. 5, op. 67"
    expect: {access_points: ["Symphonies, no. 4, op. 60", "Symphonies, no. 5, op. 67"]}
  - name: "reading: a German noun keeps its capital after a hyphen"
    policy: lc-pcc
    work: "4 Wander-Lieder, Op.9"
    expect: {access_point: "Wander-Lieder"}
  - name: "reading: bis belongs to the number within an opus"
    policy: lc-pcc
    work: "Sonata for piano, op. 5 no. 3 bis"
    expect: {access_point: "Sonatas, piano, op. 5, no. 3 bis"}
  - name: "reading: an index number with a class letter and a key"
    policy: lc-pcc
    work: {title: "Sonata for oboe and bassoon, FaWV N:F1", composer: "Fasch, Johann Friedrich, 1688-1758"}
    expect: {access_point: "Fasch, Johann Friedrich, 1688-1758. Sonatas, oboe, bassoon, FWV N:F1"}
  - name: "reading: each type in a list has its own count"
    policy: lc-pcc
    work: "3 Marches, 2 Waltzes and 4 Polkas"
    expect: {access_point: "Marches, waltzes and polkas"}
  - name: "reading: an index number in three sections"
    policy: lc-pcc
    work: "Armida, GraunWV B:I:23"
    expect: {access_point: "Armida"}
  - name: "reading: in Italian the first of two types is the noun"
    known_works: no
    work: {title: "Sinfonia pastorale", composer: "Beethoven, Ludwig van, 1770-1827", serial: 6}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 6"}
  - name: "reading: a numbered work from another is assumed to stand alone"
    work: "Waltz no. 2 from Winterlied"
    expect: {access_point: "Waltzes, no. 2", applies: [assume-numbered-work-no-part]}
  - name: "reading: a numbered work from another, stated to be no part"
    work: {title: "Waltz no. 2 from Winterlied", is_part: no}
    expect: {access_point: "Waltzes, no. 2", assumes: [medium, key]}
  - name: "reading: a sign at the end is part of the title"
    work: "Love me 100%, op. 3"
    expect: {access_point: "Love me 100%"}
  - name: "reading: a symbol stands for a word"
    work: {title: "Song of ∞ for piano", year: "1999.0"}
    expect: {access_point: "Song of ∞"}
  - name: "reading: an opus number with only a remark keeps its words"
    work: "Opus 7 (unfinished draft)"
    expect: {access_point: "Opus 7 (unfinished draft)"}
  - name: "reading: a symbol in mid-title is a word"
    work: "Song ♥ for piano"
    expect: {access_point: "Song ♥"}
  - name: "reading: a price is no count"
    work: "$5 blues"
    expect: {access_point: "$5 blues"}
  - name: "reading: a count of books is no serial number"
    work: "De arte canendi libri duo"
    expect: {access_point: "De arte canendi libri duo"}
  - name: "reading: a count before a type that only qualifies a plural"
    instructions: [omit-numbers]
    work: "4 Waltz Sketchbooks, op. 9"
    expect: {after_omissions: "Waltz Sketchbooks", assumes: [number_integral=no, original_title]}
  - name: "reading: a number before a plural type and further words is a plain count"
    instructions: [omit-numbers]
    work: "4 mazurkas fantastical"
    expect: {after_omissions: "Mazurkas fantastical", assumes: [original_title]}
  - name: "reading: a medium in parentheses after a distinctive title"
    instructions: [omit-medium]
    work: "Winter morning (orchestra)"
    expect: {access_point: "Winter morning", medium: orchestra}
  - name: "reading: an instrument that begins a remark is no statement of medium"
    instructions: [omit-medium]
    work: {title: "Winter morning (trumpet calling)", epithet_original: yes}
    expect: {access_point: "Winter morning (trumpet calling)", medium: ""}
  - name: "reading: a counted word in no table may be a medium"
    work: "Sonata for 2 Zorkophones in D major"
    expect: {problems: [unknown_word]}
  - name: "reading: so may one after a Romance preposition"
    work: "Suites à 2 Zorkophones"
    expect: {problems: [unknown_word]}
  - name: "reading: a name after for is not reported as a medium"
    work: "Elegy for Rebecca"
    expect: {access_point: "Elegy for Rebecca", problems: []}
  - name: "reading: numbers and a remark are no title"
    instructions: [omissions]
    work: "No. 2 in C major (first version)"
    expect: {access_point: "No. 2 in C major (first version)", problems: [title]}
  - name: "reading: nor is a number with a type in parentheses"
    instructions: [omissions]
    work: "Op. 5 (Sonata)"
    expect: {access_point: "Op. 5 (Sonata)", problems: [title]}
  - name: "reading: a part may be a number and a remark"
    instructions: [omissions]
    work: {title: "No. 2 (revised)", part_of: {title: Winter songs of the north}}
    expect: {problems: []}
  - name: "reading: a count and a key are no title"
    instructions: [omissions]
    work: "3 in C major"
    expect: {access_point: "3 in C major", problems: [title]}
  - name: "reading: counted instruments after an article are a title"
    instructions: [omissions]
    work: "The two trumpets, op. 3"
    expect: {after_omissions: "The two trumpets", opus: "op. 3", problems: []}
  - name: "reading: a Roman numeral that words follow is part of the title"
    instructions: [omit-numbers]
    work: "Landscape II of the north"
    expect: {access_point: "Landscape II of the north"}
  - name: "reading: a single piece is counted too"
    instructions: [omit-numbers]
    work: "2 preludes and 1 fugue"
    expect: {after_omissions: "Preludes and fugue"}
  - name: "reading: the number one before a qualifying type is no count"
    instructions: [omit-numbers]
    work: "One waltz evening"
    expect: {access_point: "One waltz evening"}
  - name: "reading: a number in mid-title before a qualifying type is no count"
    instructions: [omit-numbers]
    work: "Those 4 waltz evenings"
    expect: {access_point: "Those 4 waltz evenings"}
  - name: "reading: an instrument at the end of a remark is no statement of medium"
    instructions: [omit-medium]
    work: {title: "Winter morning (distant trumpet)", epithet_original: yes}
    expect: {access_point: "Winter morning (distant trumpet)", medium: ""}
  - name: "reading: the last of several initials is no numeral"
    work: Vesperae in festo B.M.V.
    expect: {access_point: Vesperae in festo B.M.V.}
  - name: "reading: a first line with no common word, after a label"
    work: Cantata, Farfalletta gentile
    expect: {access_point: Farfalletta gentile}
  - name: "reading: a piece from a known work"
    work: {title: Evening star from Tannhäuser, composer: "Wagner, Richard, 1813-1883"}
    expect: {applies: [whole-cited]}
  - name: "reading: a known work whose own title has from"
    work: {title: Postcard from Morocco, composer: "Argento, Dominick"}
    expect: {preferred_title: Postcard from Morocco}
  - name: "reading: a nickname that a movement has lent"
    work: {title: 'Sonata in B-flat minor, op. 35 ("Funeral march")', composer: "Chopin, Frédéric, 1810-1849"}
    expect: {access_point: "Chopin, Frédéric, 1810-1849. Sonatas, piano, no. 2, op. 35, B♭ minor"}
  - name: "reading: the statement of responsibility names no part"
    work: {title: Pièces de clavecin / François Couperin, composer: "Couperin, François, 1668-1733"}
    expect: {access_point: "Couperin, François, 1668-1733. Pièces de clavecin"}
  - name: "reading: two opus numbers are not one known work"
    work: {title: "Two romances, op. 40 and 50", composer: "Beethoven, Ludwig van, 1770-1827"}
    expect: {applies: [doubt-several-numbers]}
  - name: "reading: the piano of a stated vocal score"
    work: {title: "Mass no. 2, op. 9, in D minor : with organ accompaniment", score: vocal_score}
    expect: {access_point: "Masses, no. 2, op. 9, D minor. Vocal score"}
  - name: "reading: the serial number of a suite is not that of its first movement"
    work: {title: "First suite in E♭ for military band, op. 28, no. 1", composer: "Holst, Gustav, 1874-1934"}
    expect: {access_point: "Holst, Gustav, 1874-1934. Suites, band, no. 1, op. 28, no. 1, E♭ major"}
  - name: "reading: a concerto of an early opus that has an index number"
    work: {title: "Concerto grosso in D major, op. 6, no. 5", composer: "Handel, George Frideric, 1685-1759"}
    expect: {applies: [doubt-early-opus-with-index]}
  - name: "reading: an instrument's pitch with no word for in"
    work: {title: "Sonatine pour clarinette si♭ et piano", several_works: no}
    expect: {access_point: "Sonatina, clarinet, piano"}
  - name: "reading: the harpsichord after the strings"
    work: {title: "Concerto in re minore per oboe, archi e cembalo, op. 9", composer: "Example, Johann, 1680-1740", several_works: yes}
    expect: {access_point: "Example, Johann, 1680-1740. Concertos, oboe, string orchestra, op. 9, D minor"}
  - name: "reading: the harpsichord after the strings, in our time"
    work: {title: "Concerto for oboe, strings and harpsichord", composer: "Example, Anna, 1920-1990"}
    expect: {does_not_apply: [keyboard-after-the-strings]}
  - name: "reading: an index number with a caption after its group"
    policy: lc-pcc
    known_works: no
    work: {title: "Concerto in la minore per oboe e archi, F. VII, n. 5", composer: "Vivaldi, Antonio, 1678-1741"}
    expect: {access_point: "Vivaldi, Antonio, 1678-1741. Concertos, oboe, string orchestra, A minor"}
  - name: "reading: a numbered set whose title is little more than a type"
    work: {title: "Trois duos concertants pour deux flûtes, op. 10", composer: "Example, Johann, 1770-1830"}
    expect: {applies: [doubt-set-with-namesakes]}
  - name: "reading: an Italian pitch in one word"
    work: {title: "Sonata per clarinetto sib e pianoforte", several_works: no}
    expect: {access_point: "Sonata, clarinet, piano"}
  - name: "reading: études under a translated name"
    work: {title: "Etüden, op. 10", composer: "Chopin, Frédéric, 1810-1849"}
    expect: {applies: [doubt-type-in-other-language]}
  - name: "reading: études under the name that English has borrowed"
    work: {title: "Etudes for the piano, op. 10", composer: "Chopin, Frédéric, 1810-1849"}
    expect: {does_not_apply: [doubt-type-in-other-language]}
  - name: "reading: a suite with a year"
    work: {title: "Firebird suite (1919)", composer: "Stravinsky, Igor, 1882-1971"}
    expect: {applies: [doubt-year-of-a-suite]}
  - name: "reading: an easy version"
    work: "The mill by the stream : easy piano"
    expect: {access_point: "The mill by the stream; arranged"}
  - name: "reading: the plural of a part's name is the set"
    work: {title: "Humoresques for piano, op. 101", composer: "Dvořák, Antonín, 1841-1904"}
    expect: {access_point: "Dvořák, Antonín, 1841-1904. Humoresques, piano, op. 101"}
  - name: "reading: a part's name within that of the whole"
    work: {title: "Babes in Toyland", composer: "Herbert, Victor, 1859-1924"}
    expect: {access_point: "Herbert, Victor, 1859-1924. Babes in Toyland"}
  - name: "reading: one song and others may be a set"
    work: {title: "The mill and other songs", composer: "Example, Anna, 1890-1960"}
    expect: {applies: [doubt-one-and-others]}
  - name: "reading: what stands before a movement is not called a subtitle"
    work: "Symphony no. 2 in D major, op. 9: II. Adagio"
    expect: {applies: [words-around-the-title]}
  - name: "reading: the French alto is the known work's viola"
    work: {title: "Quatuor pour deux violons, alto et violoncelle, op. 10", composer: "Debussy, Claude, 1862-1918"}
    expect: {does_not_apply: [arrangement]}
  - name: "reading: the French basse is the known quartet's cello"
    work: {title: "Quatuor pour deux violons, alto et basse, op. 10", composer: "Debussy, Claude, 1862-1918"}
    expect: {does_not_apply: [arrangement]}

  - name: "a first line after a label may open with an article that is also a preposition"
    source: Model-labelled
    policy: lc-pcc
    work: {title: "Song : Der Mond steht über dem Wald", composer: "Example, Anna, 1840-1890"}
    expect: {access_point: "Example, Anna, 1840-1890. Mond steht über dem Wald"}

  - name: "an index number after a label is no first line"
    source: Model-labelled
    work: {title: "Rondo, WoO 49 : for piano", composer: "Beethoven, Ludwig van, 1770-1827"}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Rondos, piano, WoO 49, A major"}

  - name: "an index number between a label and a nickname is no first line"
    source: Model-labelled
    work: {title: "Rondo, WoO 49 : 'Little rondo'", composer: "Beethoven, Ludwig van, 1770-1827"}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Rondos, piano, WoO 49, A major"}

  - name: "a known index may open the words after a colon"
    source: Model-labelled
    work: {title: "River scenes, op. 4: RV 12"}
    expect: {access_point: River scenes}

  - name: "letters of no known index after a colon may name a part"
    source: Model-labelled
    work: {title: "River scenes, op. 4: Ferry 12"}
    expect: {access_point: River scenes. Ferry 12}

  - name: "a part's title in capitals is recorded in ordinary ones"
    source: Model-labelled
    work: {title: SONGS OF THE OPEN ROAD, part_of: {title: Orlando, composer: "Example, Anna, 1840-1890"}}
    expect: {access_point: "Example, Anna, 1840-1890. Orlando. Songs of the open road"}

  - name: "a part's title in ordinary capitals keeps its names"
    source: Model-labelled
    work: {title: Songs of Old Harry, part_of: {title: Orlando, composer: "Example, Anna, 1840-1890"}}
    expect: {access_point: "Example, Anna, 1840-1890. Orlando. Songs of Old Harry"}
