# What a title and the stated facts say for or against a known work. The works are the made-up ones in tables/.
version: 1
cases:
  # Which titles and facts are read

  - name: The number in a stated original title is read
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "First thoughts", original_title: Sonate op. 1}
    expect: {known_work: sonata-1}

  - name: The number in a better known title is read
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "First thoughts", known_title: Sonate op. 1}
    expect: {known_work: sonata-1}

  - name: A variant title says nothing of which work it is
    source: Model-labelled
    tables: [tables]
    work:
      composer: "Roe, Rita, 1800-1880"
      title: "Scherzo for piano"
      variant_titles: [The second scherzo for Anna, Complete piano works, "Scherzo op. 99 for guitar"]
    expect:
      known_work: scherzo
      chosen_title: Scherzo for piano
      access_point: "Roe, Rita, 1800-1880. Scherzo, piano, op. 25, B minor"

  - name: A stated opus outranks the title's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata, op. 1", opus: 2}
    expect:
      known_work: sonata-2
      access_point: "Roe, Rita, 1800-1880. Sonatas, piano, no. 2, op. 2, B minor"
      doubts: []

  - name: A stated index number outranks the title's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Symphony, RWV 21", index: RWV 22}
    expect:
      known_work: symphony-2
      access_point: "Roe, Rita, 1800-1880. Symphonies, no. 2, op. 22, D minor"
      index: RWV 22

  - name: A stated key outranks the title's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Symphony in C major", key: F major}
    expect: {known_work: symphony-3, access_point: "Roe, Rita, 1800-1880. Symphonies, no. 3, op. 23, F major"}

  - name: A stated serial number outranks an ordinal
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Second symphony", serial: 3}
    expect: {known_work: symphony-3, doubts: []}

  - name: A stated medium outranks the title's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata no. 1 for guitar", medium: "violin, piano"}
    expect: {known_work: violin-sonata}

  - name: A stated number tells the piece of a set
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Prelude", number: 2, part_of: {title: Preludes op. 31}}
    expect: {known_work: prelude-2, access_point: "Roe, Rita, 1800-1880. Preludes, piano, op. 31. No. 2"}

  # Numbers and keys

  - name: A Roman numeral after the type is a serial number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Symphony II"}
    expect: {access_point: "Roe, Rita, 1800-1880. Symphonies, no. 2, op. 22, D minor"}

  - name: A bare figure after the type is a serial number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Symphony 3"}
    expect:
      access_point: "Roe, Rita, 1800-1880. Symphonies, no. 3, op. 23, F major"
      doubts: []
      chosen_title: Symphony 3

  - name: A number with its caption outranks a bare numeral
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Symphony III (no. 2)"}
    expect: {known_work: symphony-2}

  - name: A doubt names the key that contradicts the work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Symphony no. 1 in E major"}
    expect:
      access_point: "Roe, Rita, 1800-1880. Symphonies, no. 1, E major"
      says: ["E major"]
      otherwise: ["Roe, Rita, 1800-1880. Symphonies, no. 1, op. 21, C major"]

  - name: A key that contradicts the work is the one doubt of its number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata for piano, op. 1, in E major"}
    expect: {known_work: "", says: ["in E major” does not agree"]}

  - name: A second opus number does not undo the first
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata, op. 1 : op. 99"}
    expect: {known_work: sonata-1}

  - name: A second opus number does not undo that of the work's set
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Quartet in C minor, op. 10 : op. 99"}
    expect: {known_work: op-10-2}

  - name: A second opus number does not undo that of a piece
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Nocturne, op. 30, no. 2 : op. 99"}
    expect: {access_point: "Roe, Rita, 1800-1880. Nocturnes, piano, op. 30. No. 2"}

  - name: An index number outweighs another work's opus, with a doubt
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Symphony, op. 23, RWV 21"}
    expect:
      known_work: symphony-1
      access_point: "Roe, Rita, 1800-1880. Symphonies, no. 1, op. 21, C major"
      doubts: [known_work]
      says: ["could also mean"]

  - name: An index number outweighs another serial number and type
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Overture no. 5, RWV 21"}
    expect: {known_work: symphony-1, access_point: "Roe, Rita, 1800-1880. Symphonies, no. 1, op. 21, C major"}

  - name: An arrangement may be in another key
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata in G major, op. 1", arranged: yes}
    expect: {access_point: "Roe, Rita, 1800-1880. Sonatas, piano, no. 1, op. 1, A major; arranged"}

  - name: A stated key is the original one, even of a transposition
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata, op. 1", key: G major, transposed: yes}
    expect: {known_work: "", says: ["does not agree"]}

  - name: The key of the whole work does not contradict its movement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sommerfest gigue in A major"}
    expect: {access_point: "Roe, Rita, 1800-1880. Sommerfest. Gigue"}

  - name: A piece of a set is contradicted by another key
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Prelude in E major, op. 31, no. 2"}
    expect: {known_work: ""}

  # Types and forms

  - name: A type in the subtitle does not contradict the work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Symphony no. 3 : a rhapsody for orchestra"}
    expect: {known_work: symphony-3}

  - name: A second type contradicts a work that only its serial number leads to
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata and fugue no. 1 for piano"}
    expect: {known_work: ""}

  - name: A second type beside the work's opus is let pass
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata and fugue, op. 1"}
    expect: {known_work: sonata-1, access_point: "Roe, Rita, 1800-1880. Sonatas, piano, no. 1, op. 1, A major"}

  - name: A title of the work's own, under another type and other words
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Rhapsody of the Alps, op. 45"}
    expect: {access_point: "Roe, Rita, 1800-1880. Sinfonia alpestre", says: ["by its number"]}

  - name: Another type with other words contradicts a sonata
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Rhapsody of the Alps, op. 1"}
    expect: {known_work: "", says: ["does not agree"]}

  - name: Another type beside a name, with no opus, is not the work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Waldbilder overture"}
    expect: {known_work: "", says: ["may name a part"]}

  - name: A stated form that the work has not
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Melusine", form: Cantata}
    expect: {known_work: ""}

  - name: One stage form is not another
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Melusine", form: Ballet}
    expect: {known_work: ""}

  - name: A stated form that the work has
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Melusine", form: Opera}
    expect: {known_work: melusine}

  - name: A stated form cannot contradict a row that has none
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Forest pictures", form: Suite}
    expect: {access_point: "Roe, Rita, 1800-1880. Waldbilder"}

  - name: A stage form in the subtitle need not be the row's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Melusine : operetta"}
    expect: {known_work: melusine}

  - name: A stated medium that is not the work's is named in the doubt
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Symphony no. 1", medium: band}
    expect: {known_work: "", says: ["band” does not agree"]}

  - name: A stated medium contradicts a work with a title too
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Waldbilder", medium: band}
    expect: {known_work: "", says: ["band” does not agree"]}

  - name: A stated medium does not undo an opus number, and is no arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata, op. 1", medium: guitar}
    expect: {known_work: sonata-1, access_point: "Roe, Rita, 1800-1880. Sonatas, guitar, no. 1, op. 1, A major"}

  - name: A stated piano may stand for the orchestra
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Concerto in G minor", medium: "violin, piano"}
    expect: {known_work: violin-concerto}

  # Descriptions

  - name: A dedication in the title is more than a description
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Scherzo for the birthday of a friend"}
    expect: {known_work: ""}

  - name: A word of size is more than a description
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Grand scherzo for piano"}
    expect: {known_work: ""}

  - name: Double only counts the soloists of a concerto
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Double concerto in D major"}
    expect: {known_work: double-concerto}

  - name: A nickname leads to the work beside its type in any language
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: 'Sinfonie "Harvest"'}
    expect: {known_work: symphony-2}

  - name: A nickname without its type is another title
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Harvest"}
    expect: {known_work: "", access_point: "Roe, Rita, 1800-1880. Harvest"}

  - name: A pair of types leads to the pair
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Toccata and fugue in D minor"}
    expect: {known_work: toccata}

  - name: One type of a pair does not lead to it
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Toccata in D minor for organ"}
    expect: {known_work: "", access_point: "Roe, Rita, 1800-1880. Toccatas, organ, D minor"}

  - name: A number that the row lacks is let pass beside its key
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Scherzo no. 1 in B minor"}
    expect: {known_work: scherzo}

  - name: An opus that the row lacks may be another work's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Barcarolle for piano, op. 99"}
    expect: {known_work: ""}

  - name: A serial number that the row lacks may be another work's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Scherzo no. 2 for piano"}
    expect: {known_work: ""}

  - name: A type and a medium lead to an established heading
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonatina for piano"}
    expect: {access_point: "Roe, Rita, 1800-1880. Sonatinas, piano, op. 14, no. 2"}

  # What is not one known work

  - name: Incidental music is one work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "The tempest", kind: incidental}
    expect: {access_point: "Roe, Rita, 1800-1880. Wintersturm"}

  - name: A ballet is one work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "The elves", kind: ballet}
    expect: {access_point: "Roe, Rita, 1800-1880. Elfenreigen"}

  - name: A libretto takes nothing from the opera's row
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Melusine", kind: libretto, writer: "Sample, Sam"}
    expect: {known_work: ""}

  - name: A paraphrase takes nothing from its model's row
    source: Model-labelled
    tables: [tables]
    work:
      composer: "Roe, Rita, 1800-1880"
      title: "Forest pictures"
      alteration: paraphrase
      adapters: ["Sample, Sam"]
    expect: {known_work: "", access_point: "Sample, Sam. Forest pictures"}

  - name: A cadenza takes nothing from the concerto's row
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Cadenza : piano concerto, op. 6"}
    expect: {known_work: ""}

  - name: Two index numbers lead to neither work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Symphonies RWV 21 & 22"}
    expect: {known_work: ""}

  - name: Two opus numbers after a plural lead to neither work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonatas, op. 1 and 3"}
    expect: {known_work: ""}

  - name: A run of numbers after a singular is within one work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Harvest symphony, op. 22, no. 1-2"}
    expect: {known_work: symphony-2}

  - name: One work and others are not that work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sehnsucht and other songs : op. 52, no. 1"}
    expect: {known_work: ""}

  # An established title that other works share

  - name: Another name leads to a heading with additions
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "The siren"}
    expect: {access_point: "Roe, Rita, 1800-1880. Lorelei, piano"}

  - name: An opus tells that a shared title is the established work's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Lorelei, op. 46"}
    expect: {access_point: "Roe, Rita, 1800-1880. Lorelei, piano"}

  - name: A form tells that a shared title is the established work's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Lorelei : ballade"}
    expect: {access_point: "Roe, Rita, 1800-1880. Lorelei, piano"}

  - name: A key tells that a shared title is the established work's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Lorelei : in E minor"}
    expect: {access_point: "Roe, Rita, 1800-1880. Lorelei, piano"}

  - name: A year tells that a shared title is the established work's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Lorelei (1850)"}
    expect: {access_point: "Roe, Rita, 1800-1880. Lorelei, piano"}

  - name: A medium tells that a shared title is the established work's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Lorelei : for piano"}
    expect: {access_point: "Roe, Rita, 1800-1880. Lorelei, piano"}

  - name: Nothing is assumed of a namesake once an established heading is taken
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Lorelei : for voice and guitar"}
    expect: {access_point: "Roe, Rita, 1800-1880. Lorelei (Song)", assumes: []}

  - name: A shared title alone is taken for another work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Rusalka", title_original: yes}
    expect: {access_point: "Roe, Rita, 1800-1880. Rusalka", assumes: [established=none, original_title]}

  # Words of its own, and the opus of a work that has none

  - name: Other words with the work's type and opus
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Birthday sonata, op. 1"}
    expect: {known_work: sonata-1}

  - name: Other words with a vaguer type and the opus
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Evening piece, op. 25"}
    expect: {known_work: scherzo}

  - name: Other words with the opus and the index number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Abendgedanken, op. 21, RWV 21"}
    expect: {known_work: symphony-1}

  - name: A nickname with the opus
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Evening bells, op. 20"}
    expect: {known_work: serenade}
