# Sets, their pieces and the parts of known works. The works are the made-up ones in tables/.
version: 1
cases:
  # A type in the plural

  - name: The composer's only set of a type
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Nocturnes"}
    expect: {known_work: nocturnes, access_point: "Roe, Rita, 1800-1880. Nocturnes, piano, op. 30"}

  - name: A plural may gather two sets for one medium
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Impromptus for piano"}
    expect: {known_work: "", otherwise: []}

  - name: A medium tells two sets apart
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Variations for cello and piano"}
    expect: {known_work: cello-variations}

  - name: A plural alone leads to neither of two sets
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Variations", variant_titles: [12 variations]}
    expect: {known_work: "", otherwise: []}

  - name: A count of pieces speaks of one set
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "12 variations"}
    expect:
      otherwise: ["Roe, Rita, 1800-1880. Variations, piano, op. 36", "Roe, Rita, 1800-1880. Variations, cello, piano, op. 37"]

  - name: Complete nocturnes may be more than the one set
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Complete nocturnes"}
    expect: {known_work: ""}

  - name: Selected nocturnes are not the set
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Selected nocturnes"}
    expect: {known_work: ""}

  - name: Nocturnes among the works are not the set
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Nocturnes : piano works"}
    expect: {known_work: ""}

  # The opus of several works

  - name: A key tells the work within an opus
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Quartet in G major, op. 10"}
    expect: {known_work: op-10-1, applies: [identified-by-number]}

  - name: A nickname tells the work within an opus
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sehnsucht, op. 52"}
    expect: {known_work: sehnsucht}

  - name: An index number tells the work within an opus
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "op. 10, RWV 31"}
    expect: {known_work: op-10-1}

  - name: An opus tells the work within an index number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "op. 59, RWV 60"}
    expect: {known_work: romance-59}

  - name: A serial number tells the work within an opus
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "No. 2, op. 10"}
    expect: {known_work: op-10-2}

  - name: An opus takes no number from its one known work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonatinas, op. 14", conflict: yes}
    expect:
      access_point: "Roe, Rita, 1800-1880. Sonatinas, piano, op. 14"
      index: ""
      problems: [conflict]
      does_not_apply: [assume-other-than-established]

  - name: The one known work of an opus may be picked
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonatinas, op. 14", known_work: op-14-2}
    expect: {known_work: op-14-2, access_point: "Roe, Rita, 1800-1880. Sonatinas, piano, op. 14, no. 2"}

  # Parts that have a row

  - name: A plural with the opus means the set, not a piece
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Preludes, op. 31"}
    expect: {known_work: preludes, doubts: []}

  - name: A vaguer type with the opus names no piece of the set
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Piece in A minor, op. 31"}
    expect: {known_work: preludes}

  - name: A piece by its type and number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Prelude no. 2"}
    expect: {known_work: prelude-2, access_point: "Roe, Rita, 1800-1880. Preludes, piano, op. 31. No. 2"}

  - name: A type and medium alone name no piece
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Prelude for piano"}
    expect: {known_work: "", otherwise: []}

  - name: A key with other words names no piece
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Prelude to a storm in G major"}
    expect: {known_work: ""}

  - name: A number with other words names no piece
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Festive prelude no. 2"}
    expect: {known_work: ""}

  - name: A number with an index that the set lacks names no piece
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Prelude no. 2, RWV 99"}
    expect: {known_work: ""}

  - name: A piece with a title is not found by its form and number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "March no. 2"}
    expect: {known_work: ""}

  - name: A numbered piece of another whole is not the set's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Prelude no. 2", part_of: {title: Hausmusik}}
    expect: {known_work: ""}

  - name: A piece in a key, of another whole, is not the set's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Prelude in G major", part_of: {title: Hausmusik}}
    expect: {known_work: ""}

  - name: A known part's title under another whole is not that part
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Am Bach", part_of: {title: Hausmusik}}
    expect: {known_work: "", access_point: "Roe, Rita, 1800-1880. Hausmusik. Am Bach"}

  - name: A whole whose opus is contradicted vouches for no part
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Am Bach", part_of: {title: "Waldbilder, op. 99"}}
    expect: {known_work: ""}

  - name: A whole whose type differs still vouches for its part
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Waldbilder gavotte"}
    expect: {known_work: waldbilder-3}

  - name: A whole whose key is contradicted vouches for no part
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sommerfest bourrée in E major"}
    expect: {known_work: ""}

  - name: A whole named by its serial number vouches for its part
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Piano sonata no. 2 minuet"}
    expect: {known_work: sonata-2-3, serial: ""}

  - name: A whole elsewhere in the contents vouches for no part
    source: Model-labelled
    tables: [tables]
    work:
      composer: "Roe, Rita, 1800-1880"
      title: "Klavierwerke"
      contents: [Sommerfest, {title: Dämmerung, part_of: {title: Hausmusik}}]
    expect: {access_points: ["Roe, Rita, 1800-1880. Sommerfest", "Roe, Rita, 1800-1880. Hausmusik. Dämmerung"]}

  - name: A part and the whole that it is from make no variant
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Gigue from Sommerfest"}
    expect: {access_point: "Roe, Rita, 1800-1880. Sommerfest. Gigue", all_variant_titles: []}

  - name: A piece in its key is offered where the opus has a title
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata in G minor, op. 50"}
    expect: {known_work: "", says: ["One is Sonates de Noël, op. 50: no. 1"]}

  - name: Stated to be no part
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Zug der Zwerge", is_part: no}
    expect: {known_work: "", access_point: "Roe, Rita, 1800-1880. Zug der Zwerge"}

  - name: A work stated to be no part is looked for by itself
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Heimkehr : from Hausmusik", is_part: no}
    expect: {known_work: heimkehr}

  - name: A part by the name of its whole and its number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Waldbilder no. 1"}
    expect:
      known_work: am-bach
      access_point: "Roe, Rita, 1800-1880. Waldbilder. Am Bach"
      all_variant_titles: [Waldbilder no. 1]

  - name: A type in the plural names no one part
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Gavottes, op. 41"}
    expect: {known_work: waldbilder}

  - name: A type in the title of a movement does not name it
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Violin sonata no. 1"}
    expect: {known_work: violin-sonata}

  - name: The number of a sonata is not that of its movement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Piano sonata no. 2, op. 2"}
    expect:
      known_work: sonata-2
      access_point: "Roe, Rita, 1800-1880. Sonatas, piano, no. 2, op. 2, B minor"
      doubts: []

  - name: The former number of a suite is not that of its movement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Suite no. 4"}
    expect: {known_work: suite-1}

  - name: The number of a suite is no piece of it
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Suite no. 1, op. 16"}
    expect: {known_work: suite-1, serial: no. 1}

  - name: A serial number that is stated for a part stays
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Piano sonata Grabgeleit", serial: 2}
    expect: {known_work: grabgeleit, serial: no. 2}

  - name: Other words beside a piece's place in the opus
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Regentropfen, op. 31, no. 2"}
    expect: {known_work: prelude-2}

  - name: Pieces of one set that fit alike share no heading
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Prelude, op. 31"}
    expect:
      known_work: ""
      chosen_title: "Prelude, op. 31"
      says: ["Several known works fit"]
      access_point: "Roe, Rita, 1800-1880. Preludes, piano, op. 31"

  # Pieces that have none

  - name: A piece by its place in the opus
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Nocturne, op. 30, no. 2"}
    expect: {access_point: "Roe, Rita, 1800-1880. Nocturnes, piano, op. 30. No. 2", doubts: [known_work], medium: ""}

  - name: A piece by its serial number and the opus
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Nocturne no. 2, op. 30"}
    expect: {access_point: "Roe, Rita, 1800-1880. Nocturnes, piano, op. 30. No. 2"}

  - name: Two opus numbers name no piece
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Nocturnes no. 2, op. 30 and 34"}
    expect: {does_not_apply: [piece-of-known-set, piece-number]}

  - name: A book and a number are not one piece's number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Nocturnes, book 1, no. 2, op. 30"}
    expect: {known_work: nocturnes}

  - name: A stated opus outranks the title's place in it
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Nocturnes, op. 30, no. 2", opus: 30}
    expect: {known_work: nocturnes}

  - name: A piece with words of its own
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Abendgedanken, op. 30, no. 2"}
    expect: {access_point: "Roe, Rita, 1800-1880. Nocturnes, piano, op. 30. Abendgedanken"}

  - name: A set whose pieces go by number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Nordische Bilder no. 2"}
    expect: {access_point: "Roe, Rita, 1800-1880. Nordische Bilder. Nr. 2"}

  - name: Words do not title a piece where the pieces go by number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Im Nebel, op. 51, no. 2"}
    expect: {access_point: "Roe, Rita, 1800-1880. Nordische Bilder. Nr. 2"}

  - name: A piece of either of two sets with one opus
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "op. 32, no. 2"}
    expect: {says: ["Several known works fit"], does_not_apply: [piece-of-known-set]}

  - name: A piece shows which bearer of a name is meant
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe", title: "Seebilder, op. 82, no. 2"}
    expect: {access_point: "Roe, Karl, 1830-1900. Seebilder. Nr. 2"}

  # An opus of works, not of pieces

  - name: A sonatina of an opus is a work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Karl, 1830-1900", title: "Sonatina, op. 71, no. 2"}
    expect: {access_point: "Roe, Karl, 1830-1900. Sonatinas, piano, op. 71, no. 2"}

  - name: A symphony of an opus is a work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Karl, 1830-1900", title: "Symphony, op. 72, no. 2"}
    expect: {access_point: "Roe, Karl, 1830-1900. Symphonies, op. 72, no. 2"}

  - name: A concerto of an opus is a work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Karl, 1830-1900", title: "Concerto, op. 73, no. 2"}
    expect: {access_point: "Roe, Karl, 1830-1900. Concertos, flute, orchestra, op. 73, no. 2"}

  - name: A duet of an opus is a work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Karl, 1830-1900", title: "Duet, op. 74, no. 2"}
    expect: {access_point: "Roe, Karl, 1830-1900. Duets, flutes, op. 74, no. 2"}

  - name: A trio of an opus is a work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Karl, 1830-1900", title: "Trio, op. 75, no. 2"}
    expect: {access_point: "Roe, Karl, 1830-1900. Trios, flute, violin, cello, op. 75, no. 2"}

  - name: A quartet of an opus is a work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Karl, 1830-1900", title: "Quartet, op. 76, no. 2"}
    expect: {access_point: "Roe, Karl, 1830-1900. Quartets, flute, violin, viola, cello, op. 76, no. 2"}

  - name: A quintet of an opus is a work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Karl, 1830-1900", title: "Quintet, op. 77, no. 2"}
    expect: {access_point: "Roe, Karl, 1830-1900. Quintets, flute, violins (2), viola, cello, op. 77, no. 2"}

  - name: A trio sonata of an opus is a work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Trio sonata, op. 3, no. 2"}
    expect: {access_point: "Poe, Piero, 1610-1690. Trio sonatas, violins (2), continuo, op. 3, no. 2"}

  - name: A sonata of a set with a title is a part
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonates de Noël, op. 50, no. 2"}
    expect: {access_point: "Roe, Rita, 1800-1880. Sonates de Noël. Nr. 2"}

  - name: A concerto of a set whose parts are numbered is a part
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Concerto, op. 5, no. 2"}
    expect: {access_point: "Poe, Piero, 1610-1690. Concertos, violin, string orchestra, op. 5. No. 2"}

  - name: "A piece by its place under an index number"
    source: Model-labelled
    tables: [tables]
    work: {title: "Bagatelle, RWV 49, no. 2", composer: "Roe, Rita, 1800-1880"}
    expect: {access_point: "Roe, Rita, 1800-1880. Bagatelles, piano, op. 49. No. 2", doubts: [known_work]}

  - name: "The place in the opus outranks that under the index number"
    source: Model-labelled
    tables: [tables]
    work: {title: "Bagatelle, op. 49, no. 3, RWV 49, no. 2", composer: "Roe, Rita, 1800-1880"}
    expect: {access_point: "Roe, Rita, 1800-1880. Bagatelles, piano, op. 49. No. 3"}

  - name: "An index number with a place in it may be a work of its own"
    source: Model-labelled
    tables: [tables]
    work: {title: "Romance, RWV 60, no. 1", composer: "Roe, Rita, 1800-1880"}
    expect: {known_work: romance-59}

  - name: "A stated index number outranks the title's place under it"
    source: Model-labelled
    tables: [tables]
    work: {title: "Bagatelles, RWV 49, no. 2", composer: "Roe, Rita, 1800-1880", index: RWV 49}
    expect: {known_work: bagatelles}
