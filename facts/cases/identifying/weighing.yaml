# Which of two known works fits better, and which bearer of a name is meant. The works are the made-up ones in tables/.
version: 1
cases:
  - name: The index number of a set counts for more than a nickname
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "May romance, RWV 60"}
    expect: {known_work: romance-59}

  - name: A nickname counts for more than a serial number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: 'Romance no. 1 "May"'}
    expect: {known_work: romance-may}

  - name: A place within an index number tells two works of one title apart
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Traumbilder, RWV 61, no. 2"}
    expect: {subfields: "$a Traumbilder, $m piano. $n Nr. 2"}

  - name: A place within an opus tells two works of one title apart
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Traumbilder, op. 61, no. 2"}
    expect: {subfields: "$a Traumbilder, $m piano. $n Nr. 2"}

  - name: A serial number tells two works of one title apart
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Jagdszene no. 2"}
    expect: {known_work: jagdszene-2}

  - name: A former number counts for more than a description
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Rondo no. 7 in C major for piano"}
    expect: {known_work: rondo-57}

  - name: A work's own title counts for more than another's nickname
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Morgengruss"}
    expect: {known_work: morgengruss}

  - name: An established heading counts for more than a row
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Piano trio in G major"}
    expect: {access_point: "Roe, Rita, 1800-1880. Trios, piano, strings, op. 55, G major"}

  - name: A part and a work of one title fit alike
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Im Moos : for piano"}
    expect: {known_work: "", says: ["Several known works fit"], assumes: [original_title]}

  # One work, or a set

  - name: A plural means the set
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Waltzes, op. 32"}
    expect: {known_work: waltzes}

  - name: An opus alone may be the set or the single work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "op. 32"}
    expect: {known_work: "", key: E major}

  - name: A singular with a plural may be either
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Introduction and waltzes, op. 32"}
    expect: {known_work: ""}

  - name: An established heading is in the plural for one work too
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Polonaises, op. 33"}
    expect: {known_work: polonaise}

  - name: A singular may name only a piece of the set
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Nocturne, op. 30"}
    expect: {access_point: "Roe, Rita, 1800-1880. Nocturnes, piano, op. 30", doubts: [part_of]}

  - name: A singular is no doubt where the plural is an established heading's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Bagatelle, op. 49"}
    expect: {access_point: "Roe, Rita, 1800-1880. Bagatelles, piano, op. 49", doubts: []}

  - name: A name that lacks its plural still means the whole set
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Winter dream : nocturnes"}
    expect: {known_work: nocturnes, doubts: []}

  # Too many fit

  - name: Too many fit to take one's facts
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Piano sonata"}
    expect: {known_work: "", chosen_title: Piano sonata, does_not_apply: [take-shared-fact]}

  - name: An established heading is not taken where very many fit
    source: Model-labelled
    tables: [tables]
    work: {composer: "Moe, Max", title: "Invention for piano"}
    expect: {known_work: "", access_point: "Moe, Max, 1810-1870. Inventions, piano"}

  - name: A name tells one of very many
    source: Model-labelled
    tables: [tables]
    work: {composer: "Moe, Max", title: "Piano invention no. 1"}
    expect: {known_work: op-11}

  - name: One of very many may be picked
    source: Model-labelled
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Piano sonata", known_work: op-13}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 8, op. 13, C minor", doubts: []}

  # Bearers of one name

  - name: A description does not lead to another than the usual bearer
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe", title: "Tarantella in A minor"}
    expect: {known_work: "", subfields: "$a Tarantella, $r A minor"}

  - name: A title points to another than the usual bearer
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe", title: "Nordlicht, op. 99"}
    expect: {known_work: "", says: ["seems to mean the known work Roe, Karl"]}

  - name: A title that both bearers used is the usual one's
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe", title: "Heimkehr"}
    expect: {access_point: "Roe, Rita, 1800-1880. Heimkehr", known_work: heimkehr, doubts: []}

  - name: With no usual bearer, a description may fit the works of both
    source: Model-labelled
    tables: [tables]
    work: {composer: "Moe", title: "Tarantella in A minor"}
    expect: {known_work: "", says: ["One is Moe, Max", "One is Moe, Mia"]}

  - name: "The medium in a name is no nickname"
    source: Model-labelled
    tables: [tables]
    work: {title: "Invention in C major for piano", composer: "Moe, Max"}
    expect: {known_work: ""}
