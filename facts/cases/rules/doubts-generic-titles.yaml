# What to look up for a title that is not distinctive: numbers, key, sets, a second value, and the accompaniment.
version: 1
cases:
  # A missing number or key.

  - name: an index number is number enough
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: "Sonata in D major for piano, K. 999", composer: "Mozart, Wolfgang Amadeus, 1756-1791"}
    expect: {doubts: []}

  - name: where the composer has an index, only its number is asked for
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: Rondo in D major for piano, composer: "Mozart, Wolfgang Amadeus, 1756-1791", several_works: yes}
    expect: {doubts: [index]}

  - name: a known work of a time of opus numbers may still have none
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Symphony in D minor", composer: "Franck, César, 1822-1890"}
    expect: {does_not_apply: [doubt-number-missing]}

  - name: one of a recent composer's several sonatas needs some number
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Sonata for piano, composer: "Example, Anna, 1920-1990", several_works: yes}
    expect: {doubts: [number]}

  - name: an only sonata may have an opus number, in a time of them
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Sonata in D major for piano, composer: "Example, Anna, 1840-1890", several_works: no}
    expect: {doubts: [number], says: ["No opus or index number is given"]}

  - name: a composer born in 1900 is not expected to have opus numbers
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Sonata no. 2 for piano, composer: "Example, Anna, 1900-1970"}
    expect: {doubts: []}

  - name: a recent composer who is known to use opus numbers is asked for one
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: Sonata no. 2 for piano, composer: "Persichetti, Vincent, 1915-1987"}
    expect: {doubts: [number]}

  - name: one of several sonatas is asked for its serial number
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Sonata in D major for piano, op. 5", composer: "Example, Anna, 1840-1890", several_works: yes}
    expect: {doubts: [serial], says: ["No serial number is given"]}

  - name: an only sonata is not asked for a serial number
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Sonata in D major for piano, op. 5", composer: "Example, Anna, 1840-1890", several_works: no}
    expect: {doubts: []}

  - name: a nocturne is not asked for a serial number
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Nocturne in D major for piano, op. 5", composer: "Example, Anna, 1840-1890", several_works: yes}
    expect: {doubts: []}

  - name: a song is not asked for a key
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Song, op. 5", composer: "Example, Anna, 1840-1890", several_works: no}
    expect: {doubts: []}

  - name: a ballet is not asked for a key
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Ballet for orchestra, op. 5", composer: "Example, Anna, 1840-1890", several_works: no}
    expect: {doubts: []}

  - name: a work of 1894 is asked for a key
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Sonata no. 2 for piano, op. 5", composer: "Example, Anna, 1860-1930", year: 1894}
    expect: {doubts: [key]}

  - name: a work of 1895 is not asked for a key
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Sonata no. 2 for piano, op. 5", composer: "Example, Anna, 1860-1930", year: 1895}
    expect: {doubts: []}

  # A work that may be a part.

  - name: the sonatas, symphonies and chamber works of an opus are works of their own
    source: Model-labelled from what a cataloguer would have to look up
    work:
      composer: "Example, Anna, 1840-1890"
      complete: no
      contents:
        - {title: "Sonata in D major for piano, op. 5, no. 2", several_works: yes}
        - {title: "Sonatina in C major for piano, op. 6, no. 1", several_works: yes}
        - {title: "Symphony in F major, op. 7, no. 3", several_works: yes}
        - {title: "Piano trio in G major, op. 8, no. 2", several_works: yes}
        - {title: "String quartet in A major, op. 9, no. 1", several_works: yes}
        - {title: "Quintet in E major for 2 violins, 2 violas and cello, op. 10, no. 2", several_works: yes}
    expect: {doubts: []}

  - name: a piece of an early opus that is said to be no part
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Prelude in D major for harpsichord, op. 5, no. 2"
      composer: "Example, Johann, 1660-1720"
      is_part: no
    expect: {doubts: []}

  - name: a stated opus outranks the title's number within an early opus
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Sonata no. 3 in D major for violin and continuo, op. 5, no. 2"
      opus: 7
      composer: "Example, Johann, 1660-1720"
    expect: {doubts: []}

  - name: a sonata of a composer born before 1715 may be a part of its printed opus
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Sonata in D major for violin and continuo, op. 5, no. 2", composer: "Example, Johann, 1714-1780"}
    expect: {doubts: [part_of], says: [one of an early printed opus], does_not_apply: [doubt-early-opus-with-index]}

  - name: a sonata of a composer born in 1715 stands by itself
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Sonata in D major for violin and continuo, op. 5, no. 2", composer: "Example, Johann, 1715-1780"}
    expect: {doubts: []}

  - name: in a record, the time of printed sets lasts longer
    source: Model-made record, model-labelled
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Johann,$d1764-1820.
      =245  10$aSonata in D major for piano, op. 5, no. 2
    expect: {doubts: [part_of], says: [one of an early printed opus]}

  - name: in a record, the time of printed sets ends with those born in 1765
    source: Model-made record, model-labelled
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Johann,$d1765-1820.
      =245  10$aSonata in D major for piano, op. 5, no. 2
    expect: {doubts: []}

  - name: a work of an early opus keeps a distinctive title
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port : pour violon, op. 5, no. 2", composer: "Example, Johann, 1660-1720"}
    expect: {doubts: []}

  - name: a work with an index number may go under its early opus
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work:
      title: "Sonata in A major for violin and continuo, op. 2, no. 2, RV 31"
      composer: "Vivaldi, Antonio, 1678-1741"
    expect: {doubts: [part_of], says: [not by its index number]}

  - name: a work with an index number is said to be no part of its opus
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work:
      title: "Sonata in A major for violin and continuo, op. 2, no. 2, RV 31"
      composer: "Vivaldi, Antonio, 1678-1741"
      is_part: no
    expect: {doubts: []}

  - name: a work with an index number has no number within its opus
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: "Sonata in A major for violin and continuo, op. 2, RV 31", composer: "Vivaldi, Antonio, 1678-1741"}
    expect: {doubts: []}

  - name: a work with an index number and an early opus keeps a distinctive title
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: "La tempesta di mare : per flauto, op. 10, no. 1, RV 433", composer: "Vivaldi, Antonio, 1678-1741"}
    expect: {doubts: []}

  - name: a later work goes under its index number, whatever its opus
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: "String quartet in C major, op. 32, no. 4, G. 204", composer: "Boccherini, Luigi, 1743-1805"}
    expect: {doubts: []}

  - name: a movement after a distinctive title
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Les lumières du port pour piano 1st movement, composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [part_of]}

  - name: an act whose whole work is stated
    source: Model-labelled from what a cataloguer would have to look up
    work: {serial: act 2, part_of: {title: Les lumières du port, composer: "Example, Anna, 1840-1890"}}
    expect: {doubts: []}

  - name: an act in the place of a serial number
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Ballet for orchestra, serial: act 2, composer: "Example, Anna, 1920-1990"}
    expect: {doubts: [part_of]}

  - name: a scene in the place of a serial number
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Ballet for orchestra, serial: scene 3, composer: "Example, Anna, 1920-1990"}
    expect: {doubts: [part_of]}

  - name: a volume may be a part of its opus
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Etudes for horn, op. 7, volume 2", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [part_of], says: [may be only a part of the opus]}

  - name: a numbered part may be a part of its opus
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Etudes for horn, op. 7", serial: part 2, composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [part_of]}

  - name: a second set may be a part of its opus
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Waltzes for piano, op. 7, set 2", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [part_of]}

  - name: a book that is said to be no part of its opus
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Etudes for horn, book 2, op. 7", composer: "Example, Anna, 1840-1890", is_part: no}
    expect: {doubts: []}

  - name: a book without an opus is only asked for one
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Etudes for horn, book 2", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [number]}

  - name: until 1700 a book is a whole opus
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Sonatas for violin and continuo, book 2, op. 2", composer: "Example, Johann, 1660-1720", year: 1700}
    expect: {doubts: []}

  - name: the book of a distinctive title is not questioned
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port : pour piano, op. 7, livre 2", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: []}

  # Two values for one element.

  - name: a second key is offered
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Symphony no. 2 in D major, op. 5, in G minor", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [key], otherwise: ["Example, Anna, 1840-1890. Symphonies, no. 2, op. 5, G minor"]}

  - name: the same pitch in another mode is a second key
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Symphony no. 2 in D major, op. 5 : d-Moll", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [key], otherwise: ["Example, Anna, 1840-1890. Symphonies, no. 2, op. 5, D minor"]}

  - name: a key repeated with its mode is no second key
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Symphony no. 2 in D, op. 5 : D-Dur", composer: "Example, Anna, 1840-1890"}
    expect: {key: D major, doubts: []}

  - name: a key repeated without its mode is no second key
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Symphony no. 2 in D major, op. 5 : in D", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: []}

  - name: a minor key repeated as a small letter is no second key
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Sinfonie Nr. 2 d-Moll, op. 5 : in d", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: []}

  - name: a second opus number is offered
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Symphony no. 2 in D major, op. 5, op. 7", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [opus], otherwise: ["Example, Anna, 1840-1890. Symphonies, no. 2, op. 7, D major"]}

  - name: an opus repeated without the number within it is no second opus
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Sonata in D major for piano, op. 5, no. 1 : op. 5"
      composer: "Example, Anna, 1840-1890"
      several_works: yes
    expect: {opus: "op. 5, no. 1", doubts: []}

  - name: a second serial number is offered
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Symphony no. 2 (no. 3) in D major, op. 5", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [serial], otherwise: ["Example, Anna, 1840-1890. Symphonies, no. 3, op. 5, D major"]}

  - name: stating the opus settles which of two it is
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Symphony no. 2 in D major, op. 5, op. 7", composer: "Example, Anna, 1840-1890", opus: 5}
    expect: {doubts: []}

  - name: two opus numbers do not matter beside an index number
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: "Sonata in A minor for piano, op. 42, op. 143, D. 845", composer: "Schubert, Franz, 1797-1828"}
    expect: {doubts: []}

  - name: another opus in the subtitle of a known work may name a second work
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Piano quintet in F minor, op. 34 : op. 44", composer: "Brahms, Johannes, 1833-1897"}
    expect: {known_work: op-34, doubts: [several], says: [not the opus number of the known work]}

  - name: another opus may name a second work, though the first has an established heading
    source: Model-labelled from what a cataloguer would have to look up
    tables: [../tables]
    work: {title: "Piano trio in D minor, op. 1 : op. 20", composer: "Doe, Jo, 1850-1930"}
    expect: {known_work: op-1, doubts: [several]}

  - name: another opus is no surprise in a compilation
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Piano quintet in F minor, op. 34 : op. 44"
      composer: "Brahms, Johannes, 1833-1897"
      broad_medium: chamber_music
    expect: {does_not_apply: [doubt-opus-of-another-work]}

  - name: a known work's own opus in the subtitle is no second work
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Piano sonata in C minor : op. 13", composer: "Beethoven, Ludwig van, 1770-1827"}
    expect: {doubts: []}

  - name: another opus in the title proper of a known work is no second work
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Piano sonata no. 8 in C minor, op. 13, op. 10 : Urtext"
      composer: "Beethoven, Ludwig van, 1770-1827"
    expect: {doubts: []}

  - name: no second work is suspected until the first is known
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Sonata, op. 13 : op. 57", composer: "Beethoven, Ludwig van, 1770-1827"}
    expect: {does_not_apply: [doubt-opus-of-another-work]}

  - name: a subtitle's opus beside an index number is not taken for a second work
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Piano sonata, D. 850 : op. 54", composer: "Schubert, Franz, 1797-1828"}
    expect: {known_work: d-850, does_not_apply: [doubt-opus-of-another-work]}

  # Words that nothing explains.

  - name: words that follow a type in the subtitle are unexplained
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Symphony no. 2 in D major, op. 5 : symphony of the sea", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [unexplained]}

  - name: a nickname in quotation marks needs no explaining
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: 'Symphony no. 2 in D major for orchestra : "Harbour lights"'
      opus: 5
      composer: "Example, Anna, 1840-1890"
    expect: {doubts: []}

  - name: the subtitle of a title that is not chosen needs no explaining
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Symphony : harbour lights"
      original_title: "Sinfonie Nr. 2 D-Dur, op. 5"
      composer: "Example, Anna, 1840-1890"
    expect: {doubts: []}

  - name: words after a known work are asked about only as a part
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Symphony No. 6 in F Major, Op. 68: Peasants making merry"
      composer: "Beethoven, Ludwig van, 1770-1827"
    expect: {doubts: [is_part]}

  # Études keep the language of the composer's title.

  - name: études in another language than the composer's may be translated
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: "Etüden für Klavier, op. 10", composer: "Chopin, Frédéric, 1810-1849"}
    expect: {doubts: [translation], says: ["keeps the language of the composer's own title"]}

  - name: études in the composer's language
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: "Etüden für Klavier, op. 10", composer: "Czerny, Carl, 1791-1857"}
    expect: {doubts: []}

  - name: études under the name that English has borrowed
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: "Etudes for piano, op. 10", composer: "Czerny, Carl, 1791-1857", language: English}
    expect: {doubts: []}

  - name: études whose title is vouched for
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: "Etüden für Klavier, op. 10", composer: "Chopin, Frédéric, 1810-1849", title_original: yes}
    expect: {doubts: []}

  - name: études whose original title is given
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: "Studies for piano, op. 10", original_title: Etüden, composer: "Chopin, Frédéric, 1810-1849"}
    expect: {doubts: []}

  # A reduction for piano.

  - name: a piano concerto is offered as arranged
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Concerto no. 2 in D major for piano and orchestra, op. 5", composer: "Example, Anna, 1840-1890"}
    expect:
      doubts: [arranged]
      otherwise: ["Example, Anna, 1840-1890. Concertos, piano, orchestra, no. 2, op. 5, D major; arranged"]

  - name: an instrument beside a voice is no soloist
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Cantata no. 2 in D major for soprano, oboe and orchestra, op. 5"
      composer: "Example, Anna, 1840-1890"
    expect: {doubts: []}

  - name: "no serial number is asked for where an index number would displace it"
    source: Model-labelled
    known_works: no
    work: {title: "Sonata in D major for piano", composer: "Mozart, Wolfgang Amadeus, 1756-1791"}
    expect: {doubts: [index]}

  - name: "a movement stated as the serial number suggests a part"
    source: Model-labelled
    work: {title: "Sonata in D major for piano, op. 5", composer: "Example, Anna, 1840-1890", serial: movement 2}
    expect: {doubts: [part_of]}
