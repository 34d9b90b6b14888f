# Doubts about which known work a title means. Roe, Poe and Doe are made up in ../tables/.
version: 1
cases:
  # None is found

  - name: A title that the table lacks, by a composer born in 1900
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Poe, Nora, 1900-1980", title: "Harbour at dusk : for cello and harp"}
    expect: {access_point: "Poe, Nora, 1900-1980. Harbour at dusk", doubts: []}

  - name: A title that the table lacks, stated to be the original
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Hafen am Abend, für Cello und Harfe", title_original: yes}
    expect: {access_point: "Roe, Ida, 1850-1930. Hafen am Abend", doubts: []}

  - name: A title that the table lacks, stated to be no part
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Hafen am Abend, für Cello und Harfe", is_part: no}
    expect: {access_point: "Roe, Ida, 1850-1930. Hafen am Abend", doubts: []}

  - name: A title that is kept as found, though its opus is known
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Bilder aus dem Walde, op. 9", distinctive: yes}
    expect: {access_point: "Roe, Ida, 1850-1930. Bilder aus dem Walde", doubts: [known_work]}

  # Several fit

  - name: Too many fit for each to be offered
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Etude for piano"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Études, piano"
      doubts: [known_work, number, key]
      otherwise: []
      says: [9 known works fit]

  - name: The work that once had the number is offered
    source: Model-labelled
    work: {composer: "Dvořák, Antonín, 1841-1904", title: "Symphony no. 5"}
    expect:
      doubts: [known_work]
      otherwise: ["Dvořák, Antonín, 1841-1904. Symphonies, no. 9, op. 95, E minor"]
      says: ["could also mean the known work Symphony, no. 9"]

  - name: The key rules out the work that once had the number
    source: Model-labelled
    work: {composer: "Dvořák, Antonín, 1841-1904", title: "Symphony no. 5 in F major"}
    expect: {access_point: "Dvořák, Antonín, 1841-1904. Symphonies, no. 5, op. 76, F major", doubts: []}

  - name: The set that the title names is no rival to its piece
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Waldbilder no. 1"}
    expect: {access_point: "Roe, Ida, 1850-1930. Waldbilder. Am Bach", doubts: []}

  - name: Another work's nickname is no rival to an opus number
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Spring sonata, op. 13"}
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatas, piano, op. 13, C minor", doubts: []}

  - name: Another work's nickname is no rival to an index number
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Rondo WoO 49 \"Rage over a lost penny\""}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Rondos, piano, WoO 49, A major", doubts: []}

  - name: Another work's index number is a rival to a name and opus
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Rondo a capriccio, op. 129, WoO 49"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Rondo a capriccio"
      says: ["could also mean the known work Rondo, piano, WoO 49"]

  # The title contradicts the work

  - name: The last of a series in another key
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphony no. 9 in C major"}
    expect:
      doubts: [known_work, number]
      otherwise: ["Beethoven, Ludwig van, 1770-1827. Symphonies, no. 9, op. 125, D minor"]
      says: ["seems to mean the known work Symphony, no. 9, op. 125, D minor, but “in C major”"]
      does_not_apply: [doubt-no-such-number]

  - name: An opus number in another key
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Piano sonata no. 1 in D major, op. 13"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Sonatas, piano, no. 1, op. 13, D major"
      doubts: [known_work]
      says: ["seems to mean the known work Sonata, piano, op. 13"]

  - name: A name with another medium
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Aus der Jugendzeit", medium: band}
    expect: {access_point: "Roe, Ida, 1850-1930. Aus der Jugendzeit", doubts: [known_work]}

  - name: An opus number with another type
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Trio no. 12, op. 125"}
    expect:
      doubts: [known_work, medium, key]
      otherwise: ["Beethoven, Ludwig van, 1770-1827. Symphonies, no. 9, op. 125, D minor"]
      says: ["seems to mean the known work Symphony, no. 9, op. 125, D minor, but “Trio”"]
      does_not_apply: [doubt-no-such-number, doubt-number-alone]

  - name: A nickname with another serial number
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Moonlight sonata no. 40"}
    expect: {says: ["seems to mean the known work Sonata, piano, no. 14"]}

  - name: A numbered title with another number may be another work
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Nordlicht no. 3"}
    expect: {access_point: "Roe, Ida, 1850-1930. Nordlicht, no. 3", doubts: []}

  - name: Only the work with that serial number is offered for another key
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphony no. 5 in D major"}
    expect: {otherwise: ["Beethoven, Ludwig van, 1770-1827. Symphonies, no. 5, op. 67, C minor"]}

  - name: A numbered title with another number and the same opus
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Nordlicht no. 3, op. 47"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Nordlicht, no. 3"
      doubts: [known_work]
      otherwise: ["Roe, Ida, 1850-1930. Nordlicht, no. 1"]

  - name: A paraphrase need not be in the key of its model
    source: Model-labelled
    work:
      composer: "Beethoven, Ludwig van, 1770-1827"
      title: "Symphony no. 5 in D major"
      alteration: paraphrase
      adapters: ["Example, Anna, 1840-1890"]
    expect: {does_not_apply: [doubt-contradicts-known]}

  - name: A slip is not reported where the work is not taken
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Moonlihgt sonata in D major"}
    expect: {known_work: "", does_not_apply: [doubt-slip-in-name]}

  - name: A name in the subtitle is not reported where the work is not taken
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Hafen am Abend : Waldbilder", medium: band}
    expect: {known_work: "", does_not_apply: [doubt-name-in-subtitle]}

  - name: Other words with the opus of a sonata
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Abendgedanken, op. 13"}
    expect:
      doubts: [known_work, part_of]
      otherwise: ["Roe, Ida, 1850-1930. Sonatas, piano, op. 13, C minor"]
      says: ["that of the known work Sonata, piano, op. 13"]

  - name: Other words with an opus of which only one work is known
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Abendgedanken, op. 4"}
    expect: {access_point: "Roe, Ida, 1850-1930. Abendgedanken", doubts: [part_of]}

  - name: Other words with the opus of the whole that is stated
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Abendgedanken, op. 13", part_of: {title: Storm sonata}}
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatas, piano, op. 13, C minor. Abendgedanken", doubts: []}

  - name: The name tells which of two works with one opus number
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Herbstblätter, op. 26"}
    expect: {access_point: "Roe, Ida, 1850-1930. Herbstblätter", doubts: []}

  # The end of a series

  - name: A number after the last of a series
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphony no. 10"}
    expect:
      doubts: [known_work, number, key]
      says: ["ends with Symphony, no. 9, op. 125, D minor, so “no. 10” is not in it"]

  - name: An ordinal after the last of a series
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Tenth symphony"}
    expect: {doubts: [known_work, number, key]}

  - name: A list of numbers is not beyond the series
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphonies nos. 1 and 5"}
    expect: {doubts: []}

  - name: A series for another medium sets no limit
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Piano quartet no. 3 in C minor, op. 99"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Quartets, piano, violin, viola, cello, no. 3, op. 99, C minor"
      doubts: []

  - name: A number beyond the series, for a work that the table has without one
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "String quartet no. 3 in F major"}
    expect: {access_point: "Roe, Ida, 1850-1930. Quartets, violins (2), viola, cello, no. 3, F major", doubts: []}

  - name: The model of a paraphrase is in a longer series than the one that ends
    source: Model-labelled
    work:
      composer: "Beethoven, Ludwig van, 1770-1827"
      title: "Sonata no. 14"
      alteration: paraphrase
      adapters: ["Example, Anna, 1840-1890"]
    expect: {does_not_apply: [doubt-no-such-number]}

  # A loose match

  - name: A misspelt name offers the title as found
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Waldbidler"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Waldbilder"
      doubts: [known_work]
      otherwise: ["Roe, Ida, 1850-1930. Waldbidler"]
      says: ["taken for Waldbilder, op. 9, though it is not spelt"]

  - name: A name in the subtitle offers the title as found
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Hafen am Abend : Waldbilder"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Waldbilder"
      doubts: [known_work]
      otherwise: ["Roe, Ida, 1850-1930. Hafen am Abend"]
      says: ["taken for Waldbilder, op. 9, though that name"]

  - name: A name in the subtitle is borne out by the opus
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Hafen am Abend : Waldbilder, op. 9"}
    expect: {access_point: "Roe, Ida, 1850-1930. Waldbilder", doubts: []}

  - name: A name in both title and subtitle
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Waldbilder : Forest pictures, kleine Geschichten"}
    expect: {access_point: "Roe, Ida, 1850-1930. Waldbilder", doubts: []}

  - name: Unknown words with a known opus offer the title as found
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Skovbilleder, op. 9"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Waldbilder"
      doubts: [known_work]
      otherwise: ["Roe, Ida, 1850-1930. Skovbilleder"]
      says: ["taken for Waldbilder, op. 9 by its number"]

  - name: Unknown words with only a serial number
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Symphony no. 1 \"Rainy afternoon\""}
    expect: {access_point: "Roe, Ida, 1850-1930. Symphonies, no. 1, op. 30, D minor", doubts: [known_work]}

  - name: Unknown words with the type and opus are a nickname
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Symphony no. 1 \"Rainy afternoon\", op. 30"}
    expect: {access_point: "Roe, Ida, 1850-1930. Symphonies, no. 1, op. 30, D minor", doubts: []}

  - name: Unknown words with the type and opus of a set may name one piece
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Waltzes of the forest, op. 28"}
    expect: {access_point: "Roe, Ida, 1850-1930. Waltzes, piano, op. 28, A major", doubts: [known_work]}

  - name: Unknown words with the number of a piece
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "By the stream, op. 9, no. 1"}
    expect: {access_point: "Roe, Ida, 1850-1930. Waldbilder. Am Bach", doubts: [known_work]}

  - name: The words of a numbered suite are the name of its whole
    source: Model-labelled
    work: {composer: "Grieg, Edvard, 1843-1907", title: "Peer Gynt suite no. 1"}
    expect: {access_point: "Grieg, Edvard, 1843-1907. Peer Gynt. Suite, no. 1", doubts: []}

  - name: Unknown words for a part that is found by its type
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Overture in the French style", part_of: {title: Nebelbraut}}
    expect: {access_point: "Roe, Ida, 1850-1930. Nebelbraut. Overture", doubts: []}

  - name: Another type with the opus of a titled work
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Suite, op. 9"}
    expect: {access_point: "Roe, Ida, 1850-1930. Waldbilder", doubts: [known_work, part_of], says: [by its number]}

  - name: A vague type with the opus of a titled work
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Pieces, op. 9"}
    expect: {access_point: "Roe, Ida, 1850-1930. Waldbilder", doubts: []}

  - name: A second type beside the work's own may name a part, but no other work
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Variations and fugue, op. 35"}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Variations, piano, op. 35, E♭ major", doubts: [part_of]}

  # A description alone

  - name: An early composer may have written another so described
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Poe, Elias, 1700-1785", title: "Oboe concerto in F major", arranged: no}
    expect:
      access_point: "Poe, Elias, 1700-1785. Concertos, oboe, string orchestra, op. 1, F major"
      doubts: [known_work]
      otherwise: ["Poe, Elias, 1700-1785. Concertos, oboe, orchestra, F major"]
      says: ["taken for Concerto, oboe, string orchestra, op. 1, F major, the only"]

  - name: The only one for its medium, by a composer born in 1770
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Horn sonata"}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, horn, piano, op. 17, F major", doubts: []}

  - name: A medium and key do not tell a set
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Waltzes in A major for piano"}
    expect: {access_point: "Roe, Ida, 1850-1930. Waltzes, piano, op. 28, A major", doubts: [known_work]}

  - name: A key without a medium does not tell a serenade
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Serenade in E major"}
    expect: {access_point: "Roe, Ida, 1850-1930. Serenades, string orchestra, op. 29, E major", doubts: [known_work]}

  - name: A key tells a mass, whose type implies voices
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Mass in G major", arranged: no}
    expect: {access_point: "Roe, Ida, 1850-1930. Masses, op. 33, G major", doubts: []}

  - name: A second sonata shows that the table lacks the first
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Sonata for viola and piano"}
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatas, viola, piano, no. 2, op. 15", doubts: [known_work, serial]}

  - name: A single piece beside a set of the same kind
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Scherzo for piano"}
    expect: {access_point: "Roe, Ida, 1850-1930. Scherzos, piano, op. 23", doubts: [known_work]}

  - name: An established heading found without its key
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Poe, Elias, 1700-1785", title: "Suite for lute"}
    expect: {access_point: "Poe, Elias, 1700-1785. Suites, lute, op. 7, G minor", doubts: [known_work]}

  - name: A name that is only a type and number
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Cantata no. 3"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Erntedank"
      doubts: [known_work, score]
      says: [the only known work that fits]

  # One work within an opus

  - name: The serial number tells which work of the opus
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Quartet no. 1, op. 18"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Quartets, violins (2), viola, cello, no. 1, op. 18, no. 1, F major"
      doubts: []

  - name: The opus tells which piece of the index number
    source: Model-labelled
    work: {composer: "Schubert, Franz, 1797-1828", title: "Impromptu op. 90 no. 3, D. 899"}
    expect: {known_work: d-899-3, doubts: []}

  - name: The index number tells which piece of the opus
    source: Model-labelled
    work: {composer: "Schubert, Franz, 1797-1828", title: "Impromptu D. 899 no. 3, op. 90"}
    expect: {known_work: d-899-3, doubts: []}

  - name: A nickname tells which work of the opus
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Sunrise quartet, op. 4"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Quartets, flute, violin, viola, cello, op. 4, no. 2, G major"
      doubts: []

  - name: The cataloguer tells which work of the opus
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Quartet, op. 4", known_work: op-4-2}
    expect:
      access_point: "Roe, Ida, 1850-1930. Quartets, flute, violin, viola, cello, op. 4, no. 2, G major"
      doubts: []

  - name: A number within the opus of one work does not make it a set
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Sonata, op. 13, no. 2"}
    expect: {known_work: op-13, does_not_apply: [doubt-work-not-listed]}
