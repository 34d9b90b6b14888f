# How far the facts of a known work's row are trusted, and which doubts they settle.
# Roe and Poe are made up in ../tables/. Only shipped rows can be unconfirmed, as Rheinberger's are.
version: 1
cases:
  # What a confirmed row settles

  - name: An unconfirmed row without an opus leaves one to look for
    source: Model-labelled
    work: {composer: "Puccini, Giacomo, 1858-1924", title: "Mass in A flat major", arranged: no}
    expect: {access_point: "Puccini, Giacomo, 1858-1924. Mass, A♭ major", doubts: [number]}

  - name: One work of an opus that the table has only as a whole
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Sonatina, op. 24, no. 2"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Sonatinas, piano, op. 24, no. 2"
      doubts: [known_work]
      otherwise: []
      says: ["has Sonatinas, piano, op. 24 only as a whole"]

  - name: A set with no one medium leaves that of one of its works to be found
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Trio, op. 57, no. 2"}
    expect: {access_point: "Roe, Ida, 1850-1930. Trios, op. 57, no. 2", doubts: [known_work, medium]}

  - name: No opus is looked for in the known whole of a part
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Elfenreigen"}
    expect: {access_point: "Roe, Ida, 1850-1930. Bagatelles, piano. Elfenreigen", doubts: []}

  - name: What two works share does not settle the number and key
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Sonata quasi una fantasia"}
    expect:
      otherwise:
        - "Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 13, op. 27, no. 1, E♭ major"
        - "Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 14, op. 27, no. 2, C♯ minor"
      says: ["One is Sonata, piano, no. 13", No opus or index number is given, No key is given]
      does_not_apply: [doubt-many-fit]

  - name: One known piece with no medium in its row still lacks a medium
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Fugue, op. 21"}
    expect: {access_point: "Roe, Ida, 1850-1930. Fugues, op. 21, E minor", doubts: [medium]}

  - name: A set that is not known still lacks a medium
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Motets, op. 99"}
    expect: {access_point: "Roe, Ida, 1850-1930. Motets, op. 99", doubts: [medium]}

  - name: The kind of chorus in known symphonies is only assumed
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Poe, Elias, 1700-1785", title: "Symphonies, op. 5", medium: chorus and orchestra}
    expect: {doubts: [medium]}

  # Unconfirmed rows

  - name: A work under its own title takes nothing from an unconfirmed row
    source: Model-labelled
    work: {composer: "Rheinberger, Josef, 1839-1901", title: "Der Stern von Bethlehem", arranged: no}
    expect: {access_point: "Rheinberger, Josef, 1839-1901. Der Stern von Bethlehem", doubts: []}

  - name: The medium in an unconfirmed row does not matter to a distinctive title
    source: Model-labelled
    work: {composer: "Puccini, Giacomo, 1858-1924", title: "Sogno d'or"}
    expect: {access_point: "Puccini, Giacomo, 1858-1924. Sogno d'or", doubts: []}

  - name: A spelling corrected from an unconfirmed row that has no numbers
    source: Model-labelled
    work: {composer: "Puccini, Giacomo, 1858-1924", title: "Sogno d'oro"}
    expect: {access_point: "Puccini, Giacomo, 1858-1924. Sogno d'or", says: [no second source]}

  - name: A title that an unconfirmed row gives to an opus number
    source: Model-labelled
    work: {composer: "Rheinberger, Josef, 1839-1901", title: "op. 164", arranged: no}
    expect: {access_point: "Rheinberger, Josef, 1839-1901. Der Stern von Bethlehem", doubts: [known_work]}

  - name: Only an unconfirmed row tells which parallel title is the original
    source: Model-labelled
    work:
      composer: "Rheinberger, Josef, 1839-1901"
      title: "Der Stern von Bethlehem = The star of Bethlehem"
      arranged: no
    expect: {access_point: "Rheinberger, Josef, 1839-1901. Der Stern von Bethlehem", doubts: [known_work]}

  - name: A spelling corrected from an unconfirmed row, where the opus leaves no other work
    source: Model-labelled
    work: {composer: "Rheinberger, Josef, 1839-1901", title: "Der Stern von Betlehem, op. 164", arranged: no}
    expect:
      access_point: "Rheinberger, Josef, 1839-1901. Der Stern von Bethlehem"
      doubts: [known_work]
      otherwise: []

  - name: A title that gives every fact of an unconfirmed row
    source: Model-labelled
    work: {composer: "Rheinberger, Josef, 1839-1901", title: "Organ sonata no. 19 in G minor, op. 193"}
    expect: {access_point: "Rheinberger, Josef, 1839-1901. Sonatas, organ, no. 19, op. 193, G minor", doubts: []}

  - name: A serial number from an unconfirmed row
    source: Model-labelled
    work: {composer: "Rheinberger, Josef, 1839-1901", title: "Organ sonata in G minor, op. 193"}
    expect:
      access_point: "Rheinberger, Josef, 1839-1901. Sonatas, organ, no. 19, op. 193, G minor"
      doubts: [known_work]

  - name: A number that an unconfirmed row adds to the work's own title
    source: Model-labelled
    work: {composer: "Bax, Arnold, 1883-1953", title: "Northern ballad", known_work: northern-ballad-2}
    expect: {access_point: "Bax, Arnold, 1883-1953. Northern ballad, no. 2", says: [no second source]}

  - name: An opus number from an unconfirmed row
    source: Model-labelled
    work: {composer: "Rheinberger, Josef, 1839-1901", title: "Organ sonata no. 19 in G minor"}
    expect:
      access_point: "Rheinberger, Josef, 1839-1901. Sonatas, organ, no. 19, op. 193, G minor"
      doubts: [known_work]

  - name: An index number from an unconfirmed row
    source: Model-labelled
    work: {composer: "Vivaldi, Antonio, 1678-1741", title: "Violin concerto in B flat major, op. 12, no. 6"}
    expect: {known_work: rv-361, says: [no second source]}

  - name: A medium from an unconfirmed row
    source: Model-labelled
    work: {composer: "Puccini, Giacomo, 1858-1924", title: "Minuets"}
    expect: {access_point: "Puccini, Giacomo, 1858-1924. Minuets, violins (2), viola, cello", says: [no second source]}

  - name: A stated medium owes nothing to an unconfirmed row
    source: Model-labelled
    work: {composer: "Rheinberger, Josef, 1839-1901", title: "Sonata in E flat major, op. 178", medium: "cello, piano"}
    expect: {access_point: "Rheinberger, Josef, 1839-1901. Sonatas, cello, piano, op. 178, E♭ major", doubts: [serial]}

  - name: Where several unconfirmed rows fit, the heading rests on none of them
    source: Model-labelled
    work: {composer: "Bortkiewicz, Serge, 1877-1952", title: "Sonata"}
    expect: {access_point: "Bortkiewicz, Serge, 1877-1952. Sonatas, piano", does_not_apply: [doubt-row-unconfirmed]}

  # Established headings

  - name: An established pair of types is not doubted as distinctive
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Introduction and allegro, op. 52"}
    expect: {access_point: "Roe, Ida, 1850-1930. Introduction and allegro", doubts: []}

  - name: Capitals do not matter beside an established heading
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "WIEGENLIED AN MARGOT, OP. 2", title_original: yes, known_work: op-2}
    expect: {access_point: "Roe, Ida, 1850-1930. Wiegenlied", doubts: []}

  - name: A key without its mode does not matter beside an established heading
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Trio, op. 1", key: d}
    expect: {access_point: "Roe, Ida, 1850-1930. Trios, piano, strings, op. 1, D minor", doubts: []}

  - name: An established heading keeps its late key and its serial number, whatever the remark
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Suite for flute and piano, op. 42 (Sample)"}
    expect: {access_point: "Roe, Ida, 1850-1930. Suites, flute, piano, no. 2, op. 42, B minor", doubts: []}

  - name: An established heading has its type in the right language
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "op. 51"}
    expect: {access_point: "Roe, Ida, 1850-1930. Stücke, organ, op. 51", doubts: []}

  - name: An established title needs no number, though it is like a type
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Suite antique"}
    expect: {access_point: "Roe, Ida, 1850-1930. Suite antique", doubts: []}

  # The words of a part

  - name: A number in the name of numbered parts is not in the heading
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Vivaldi, Antonio, 1678-1741", title: "The four seasons", arranged: no}
    expect: {access_point: "Vivaldi, Antonio, 1678-1741. Cimento dell'armonia e dell'inventione. N. 1-4", doubts: []}

  - name: An epithet does not matter to a part that goes by its number
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Celebrated minuet, op. 14, no. 1"}
    expect: {access_point: "Roe, Ida, 1850-1930. Minuets, piano, op. 14. No. 1", doubts: []}

  - name: A doubtful article does not matter to a part that goes by its number
    source: Model-labelled
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "A Chloris, op. 14, no. 1", known_work: op-14-1}
    expect: {access_point: "Roe, Ida, 1850-1930. Minuets, piano, op. 14. No. 1", doubts: []}

  - name: An epithet matters to a numbered piece that goes by its title
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Grosses Stück, op. 9, no. 3"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Waldbilder. Grosses Stück"
      doubts: [known_work, epithet_original]
      says: ["Number 3 of Waldbilder, op. 9 is not in the table"]

  - name: A tempo mark without a number may not be a movement of the known work
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Sonata, op. 13: Allegro"}
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatas, piano, op. 13, C minor. Allegro", doubts: [is_part]}

  - name: Numbered words after a known work may not be its part
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Winterstille, op. 48: II. Im Moos"}
    expect: {access_point: "Roe, Ida, 1850-1930. Winterstille. Im Moos", doubts: [is_part]}

  - name: A numbered tempo mark after an unknown work, beside a known one
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Hafenbilder, op. 99: I. Allegro ; Waldbilder"}
    expect: {says: [Is this a part of]}

  - name: A numbered movement of a known partita needs the partita
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Partita No. 3 in E Major, BWV 1006: VII. Gigue"}
    expect:
      access_point: "Bach, Johann Sebastian, 1685-1750. Sonaten und Partiten, violin, BWV 1001-1006. Partita, no. 3. Gigue"
      doubts: []

  # A late key

  - name: A late key from the row, and the serial number of a symphony
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Symphony, op. 31"}
    expect: {access_point: "Roe, Ida, 1850-1930. Symphonies, no. 2, op. 31, E major", doubts: [key]}

  - name: A late key that the title gives
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Symphony no. 2 in E major"}
    expect: {access_point: "Roe, Ida, 1850-1930. Symphonies, no. 2, op. 31, E major", doubts: []}

  - name: A late key that the first edition gives
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Sonatina, op. 40", first_edition_title: Sonatina in G major}
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatinas, flute, piano, op. 40, G major", doubts: []}

  - name: The late key of a whole is not doubted for its part
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Abendglocken"}
    expect: {access_point: "Roe, Ida, 1850-1930. Suites, violin, piano, op. 43, G minor. Abendglocken", doubts: []}

  # An editor's serial number

  - name: A serial number from the row may be an editor's, but a key of 1900 is not late
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Suite, op. 25"}
    expect: {access_point: "Roe, Ida, 1850-1930. Suites, piano, no. 1, op. 25, A major", doubts: [serial]}

  - name: A serial number in the title is no editor's
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Suite no. 1, op. 25"}
    expect: {access_point: "Roe, Ida, 1850-1930. Suites, piano, no. 1, op. 25, A major", doubts: []}

  - name: A serial number that only the title has
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Sonatina no. 3, op. 40"}
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatinas, flute, piano, no. 3, op. 40", doubts: []}

  - name: A serial number in a sequence that is stated
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Suite, op. 25", numbered_sequence: yes}
    expect: {access_point: "Roe, Ida, 1850-1930. Suites, piano, no. 1, op. 25, A major", doubts: []}

  - name: A serial number in a series that the table has to its end
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Quartet, op. 11"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Quartets, violins (2), viola, cello, no. 1, op. 11, D major"
      doubts: []

  - name: A serial number with no opus beside it
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Rondo in C major for piano"}
    expect: {access_point: "Roe, Ida, 1850-1930. Rondos, piano, no. 1, C major", doubts: []}

  # The title in the row

  - name: A type that the row has only in English
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "op. 50"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Pieces, piano, op. 50"
      doubts: [translation]
      says: ["the type of Pieces, piano, op. 50 only in English"]

  - name: A type that the title itself has in English
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Pieces, op. 50"}
    expect: {access_point: "Roe, Ida, 1850-1930. Pieces, piano, op. 50", doubts: []}

  - name: A titled work is not doubted for the row of its opus
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "op. 50, no. 1"}
    expect: {access_point: "Roe, Ida, 1850-1930. Morgengruss", doubts: []}

  - name: A known title that is little more than a type
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Suite rustique"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Suite rustique"
      doubts: [distinctive]
      says: ["Suite rustique, op. 8 is little more than a type"]

  - name: A number after a title is no evidence for another work
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Suite rustique no. 2"}
    expect: {doubts: [distinctive, part_of], otherwise: []}

  - name: A title like a type that the cataloguer vouches for
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Suite rustique, op. 8", title_original: yes}
    expect: {access_point: "Roe, Ida, 1850-1930. Suite rustique", doubts: []}

  - name: A title like a type that already has its number
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Suite lyrique, op. 45"}
    expect: {access_point: "Roe, Ida, 1850-1930. Suite lyrique, op. 45", doubts: []}

  - name: A work is not doubted for another's title in its subtitle
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Waldbilder, op. 9 : suite rustique"}
    expect: {access_point: "Roe, Ida, 1850-1930. Waldbilder", doubts: [part_of]}
