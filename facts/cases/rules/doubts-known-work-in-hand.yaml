# Whether the resource holds a known work whole and as written, or a part, a version or a translation of it.
# Roe and Poe are made up in ../tables/.
version: 1
cases:
  # A part

  - name: The singular with the opus of a set
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Waltz, op. 28"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Waltzes, piano, op. 28, A major"
      doubts: [part_of]
      says: ["“Waltz” speaks of one piece, but Waltzes, piano, op. 28"]

  - name: The plural with the opus of one work names no part
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Sonatas, op. 13"}
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatas, piano, op. 13, C minor", doubts: []}

  - name: A type in the subtitle may name a part, but no other work
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Waldbilder, op. 9 : minuet"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Waldbilder"
      doubts: [part_of]
      says: ["“minuet” may name a part of Waldbilder"]

  - name: A type in the subtitle, stated to be no part
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Waldbilder : minuet", is_part: no}
    expect: {access_point: "Roe, Ida, 1850-1930. Waldbilder", doubts: []}

  - name: A number after a known title may name a part
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Winterstille no. 2"}
    expect: {doubts: [part_of]}

  - name: The work's own number after its title
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Nordlicht no. 1"}
    expect: {access_point: "Roe, Ida, 1850-1930. Nordlicht, no. 1", doubts: []}

  - name: The work's own book number
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Etudes, op. 56, book 1"}
    expect: {known_work: op-56, doubts: []}

  - name: The act before a known aria is no further part
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Nebelbraut, op. 35, Act II: \"Leise zieht der Abend\""}
    expect: {access_point: "Roe, Ida, 1850-1930. Nebelbraut. Leise zieht der Abend", doubts: [score]}

  - name: A type that runs on from a known title
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Waldbilder overture"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Waldbilder overture"
      says: ["“overture” may name a part of Waldbilder"]
      doubts: [part_of, distinctive, several, translation]
      otherwise: []

  - name: A type that runs on from a known title, stated to be no part
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Waldbilder overture", is_part: no}
    expect: {doubts: [distinctive, several, translation]}

  - name: A type that runs on from a known title, with its whole
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Waldbilder minuet", part_of: {title: Zaubergarten}}
    expect: {does_not_apply: [doubt-part-not-known]}

  - name: A paraphrase is no part of the work that it names
    source: Model-labelled
    tables: [../tables]
    work:
      composer: "Roe, Ida, 1850-1930"
      title: "Waldbilder fantasia"
      alteration: paraphrase
      adapters: ["Example, Anna, 1840-1890"]
    expect: {does_not_apply: [doubt-part-not-known]}

  - name: Another form is no part of a work that is named only by type and number
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Cantata no. 3", form: Ballet}
    expect: {known_work: "", does_not_apply: [doubt-part-not-known]}

  # Words after the work

  - name: Words after a close colon offer the heading of a part
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Symphony no. 1, op. 30: Peasants making merry"}
    expect:
      doubts: [is_part]
      otherwise: ["Roe, Ida, 1850-1930. Symphonies, no. 1, op. 30, D minor. Peasants making merry"]
      says: ["no known name of Symphony, no. 1, op. 30"]

  - name: Words after a close colon, stated to be no part
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Symphony no. 1, op. 30: Peasants making merry", is_part: no}
    expect: {doubts: []}

  - name: Words after a spaced colon are a subtitle
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Symphony no. 1, op. 30 : Peasants making merry"}
    expect: {doubts: []}

  - name: A key after a close colon is no part
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Symphony no. 1, op. 30: D minor"}
    expect: {doubts: []}

  - name: A nickname after a close colon is no part
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Sonata, op. 13: Storm"}
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatas, piano, op. 13, C minor", doubts: []}

  - name: Words after a work that the title contradicts
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Symphony no. 1 in G major, op. 30: Peasants making merry"}
    expect: {doubts: [known_work, unexplained]}

  - name: A remark in parentheses after an index number
    source: Model-labelled
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Prelude in C minor, BWV 999 (Sample)"}
    expect: {doubts: [unexplained], says: ["no known name of Prelude, lute, BWV 999"]}

  - name: A remark beside a name that is only a type and number
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Cantata no. 3, op. 39 (Sample)", arranged: no}
    expect: {access_point: "Roe, Ida, 1850-1930. Erntedank", doubts: [unexplained]}

  - name: A nickname in parentheses is no remark
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Sonata in C minor (Storm)"}
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatas, piano, op. 13, C minor", doubts: []}

  - name: A remark on a work that the title contradicts
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Symphony no. 1 in G major, op. 30 (Sample)"}
    expect: {doubts: [known_work]}

  - name: A remark or a version in a variant title says nothing of the resource
    source: Model-labelled
    tables: [../tables]
    work:
      composer: "Roe, Ida, 1850-1930"
      title: "Symphony no. 1, op. 30"
      variant_titles: ["Sinfonie (Urfassung)", "Symphony (1888 version)"]
    expect: {doubts: []}

  # Versions

  - name: A dated version of a work that has one row
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Symphony no. 1, op. 30 : 1888 version"}
    expect: {doubts: [known_work], says: ["the table has Symphony, no. 1, op. 30, D minor only as one work"]}

  - name: A dated version that has its own row, after another work
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphony no. 5 ; Fidelio : Fassung 1805"}
    expect: {doubts: [several, score]}

  - name: A year that is not that of the known suite
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Nebelbraut suite (1902)"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Nebelbraut. Suite"
      doubts: [known_work]
      says: [may tell one suite from another]

  - name: The year of the known suite
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Nebelbraut suite (1895)"}
    expect: {access_point: "Roe, Ida, 1850-1930. Nebelbraut. Suite", doubts: []}

  - name: The year of a suite in a variant title
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Nebelbraut suite", variant_titles: ["Suite (1902)"]}
    expect: {access_point: "Roe, Ida, 1850-1930. Nebelbraut. Suite", doubts: []}

  - name: A year beside an established suite
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Zaubergarten suite (1902)"}
    expect: {access_point: "Roe, Ida, 1850-1930. Zaubergarten. Suite", doubts: []}

  - name: A year beside a suite that is from no other work
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Suite no. 1, op. 25 (1902)"}
    expect: {doubts: []}

  - name: A year beside a part that is no suite
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Am Bach (1902)"}
    expect: {access_point: "Roe, Ida, 1850-1930. Waldbilder. Am Bach", doubts: []}

  - name: A year is not doubted before it is known which suite is meant
    source: Model-labelled
    work: {composer: "Grieg, Edvard, 1843-1907", title: "Peer Gynt suite (1902)"}
    expect: {known_work: "", does_not_apply: [doubt-year-of-a-suite]}

  # Arrangements and vocal scores

  - name: Another medium offers the heading without the arrangement
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Nebelbraut = The mist bride : for two flutes"}
    expect:
      access_point: "Roe, Ida, 1850-1930. Nebelbraut; arranged"
      doubts: [arranged]
      otherwise: ["Roe, Ida, 1850-1930. Nebelbraut"]

  - name: Another medium, stated to be an arrangement
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Waldbilder : for guitar", arranged: yes}
    expect: {access_point: "Roe, Ida, 1850-1930. Waldbilder; arranged", doubts: []}

  - name: A translated title of an opera for instruments has no words to translate
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "The mist bride : for two flutes"}
    expect: {access_point: "Roe, Ida, 1850-1930. Nebelbraut; arranged", doubts: [arranged]}

  - name: A known operetta offers the heading of a vocal score
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Jahrmarkt"}
    expect: {doubts: [score], otherwise: ["Roe, Ida, 1850-1930. Jahrmarkt. Vocal score"]}

  - name: A known musical may be in vocal score
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Hafenlichter"}
    expect: {doubts: [score]}

  - name: A known zarzuela may be in vocal score
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Noche de verbena"}
    expect: {doubts: [score]}

  - name: A known oratorio may be in vocal score
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Hiob"}
    expect: {doubts: [score]}

  - name: A known requiem may be in vocal score
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Totenfeier"}
    expect: {doubts: [score]}

  - name: A vocal score that says so
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Hiob : vocal score"}
    expect: {access_point: "Roe, Ida, 1850-1930. Hiob. Vocal score", doubts: []}

  - name: The overture of an opera has no vocal score
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Overture to Nebelbraut"}
    expect: {access_point: "Roe, Ida, 1850-1930. Nebelbraut. Overture", doubts: []}

  - name: The prelude of a mass has no vocal score
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Prelude", part_of: {title: Zur Kirchweih}}
    expect: {access_point: "Roe, Ida, 1850-1930. Zur Kirchweih. Prelude", doubts: []}

  - name: A number of an opera that the table lacks may be in vocal score
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Wie still die Nacht", part_of: {title: Nebelbraut}}
    expect: {access_point: "Roe, Ida, 1850-1930. Nebelbraut. Wie still die Nacht", doubts: [score]}

  - name: Masses of the 16th century have no orchestra to reduce
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Poe, Matteo, 1550-1610", title: "Masses, op. 1"}
    expect: {access_point: "Poe, Matteo, 1550-1610. Masses, op. 1", doubts: []}

  - name: Masses by a composer born in 1600 may be in vocal score
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Poe, Luca, 1600-1660", title: "Masses, op. 1"}
    expect: {access_point: "Poe, Luca, 1600-1660. Masses, op. 1", doubts: [score]}

  - name: An early song with a piano in place of its strings
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Poe, Matteo, 1550-1610", title: "Pianto di Clori : for soprano and piano"}
    expect: {access_point: "Poe, Matteo, 1550-1610. Pianto di Clori", doubts: [score]}

  # Translations

  - name: The translated title of a song
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Evening peace"}
    expect: {access_point: "Roe, Ida, 1850-1930. Abendfriede", doubts: [languages]}

  - name: A translated title, with the language stated
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Evening peace", languages: [English]}
    expect: {access_point: "Roe, Ida, 1850-1930. Abendfriede. English", doubts: []}

  - name: A translated title beside the work's own
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Abendfriede = Evening peace"}
    expect: {access_point: "Roe, Ida, 1850-1930. Abendfriede", doubts: []}

  - name: A translated title with an established heading
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Sleep, my child"}
    expect: {access_point: "Roe, Ida, 1850-1930. Wiegenlied", doubts: []}

  - name: An opus number shows no translation
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "op. 5"}
    expect: {access_point: "Roe, Ida, 1850-1930. Abendfriede", doubts: []}

  - name: The nickname of a mass shows no translation
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Roe, Ida, 1850-1930", title: "Harvest mass"}
    expect: {access_point: "Roe, Ida, 1850-1930. Masses, op. 34, D minor", doubts: [score]}
