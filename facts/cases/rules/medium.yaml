# Medium of performance, beyond the examples in the documents. Expected values are model-labelled, from the
# instructions and from present practice.
version: 1
cases:
  # Where the medium comes from.
  - name: 'medium: a stated medium wins over the title'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: {title: Sonata for flute and harp, several_works: true, medium: 'violin, piano'}
    expect:
      access_point: Sonatas, violin, piano
      assumes: [opus, key]
      problems: []

  - name: 'medium: a stated medium takes no accompaniment from the title'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: {title: Sonata with violin accompaniment, medium: piano}
    expect: {access_point: 'Sonatas, piano'}

  - name: 'medium: an accompaniment in other title information'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: 'Sonata for harpsichord : with a violin'
    expect: {access_point: 'Sonatas, violin, harpsichord'}

  - name: 'medium: an accompaniment named twice'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: 'Sonata for violin and piano : with piano'
    expect: {access_point: 'Sonatas, violin, piano'}

  - name: 'medium: an accompaniment in two titles'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: {title: Songs with guitar, original_title: Lieder mit Gitarre}
    expect: {access_point: 'Lieder, guitar accompaniment'}

  - name: 'medium: the better title names the accompaniment'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: {title: Songs with harp, original_title: Lieder mit Gitarre}
    expect: {access_point: 'Lieder, guitar accompaniment'}

  - name: 'medium: the fuller statement is used'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: 'Flute trio : for flute, viola and harp'
    expect:
      access_point: Trios, flute, viola, harp
      problems: []
      does_not_apply: [alternative-or-doubling]

  - name: 'medium: what an unused statement says does not count'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: {title: Sonata for piano 4 hands, medium: piano}
    expect: {access_point: 'Sonatas, piano'}

  - name: 'medium: nor what it says of an alternative'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: {title: Sonata for flute or oboe, medium: 'flute, piano'}
    expect: {access_point: 'Sonatas, flute, piano'}

  - name: 'medium: an unknown instrument is kept and reported'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: Suite for flute, zorgaphone and piano
    expect:
      access_point: Suites, piano, flute, zorgaphone
      problems: [unknown_word]

  - name: 'medium: an unknown instrument that is not added'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: {title: Winter dreams, medium: zorgaphone}
    expect:
      access_point: Winter dreams
      problems: []

  - name: 'medium: first and second violins'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: Suite for first and second violins and cello
    expect: {access_point: 'Suites, violins (2), cello'}

  - name: 'medium: numbered desks'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: Suite for violin I, violin II and viola
    expect:
      access_point: Suites, violins (2), viola
      problems: []

  - name: 'medium: sizes that share a name'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    edition: '2008'
    work: Suite for soprano and alto saxophones
    expect: {access_point: 'Suites, soprano saxophone, alto saxophone'}
    editions:
      "current": {access_point: 'Suites, saxophones (2)'}

  - name: 'medium: sizes that share a German name'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: Suite für Alt- und Tenorblockflöte
    expect: {access_point: 'Suites, recorders (2)'}

  - name: 'medium: a singer beside one size of instrument'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: Suite for soprano and 2 alto recorders
    expect: {access_point: 'Suites, soprano, recorders (2)'}

  - name: 'medium: no parts at all'
    source: Model-labelled from the instruction
    instructions: [record-medium, identifying-sources]
    work: {title: Suite, medium: violins (0)}
    expect: {error: cannot be read}

  # Individual instruments.
  - name: 'medium: an alternative'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    work: Sonata for flute or violin and piano
    expect:
      access_point: Sonatas, flute, piano
      performers: flute, piano

  - name: 'medium: alternatives in brackets'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    work: Sonata for flute (or violin, oboe) and piano
    expect: {access_point: 'Sonatas, flute, piano'}

  - name: 'medium: a doubling'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    work: Suite for flute/piccolo and piano
    expect:
      access_point: Suites, flute, piano
      performers: flute, piano

  - name: 'medium: an optional part'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    work: Sonata for piano with violin ad libitum
    expect: {access_point: 'Sonatas, piano'}

  - name: 'medium: an alternative combination'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    work: {title: Serenade for string orchestra or string quartet, several_works: false}
    expect: {access_point: 'Serenade, string orchestra'}

  - name: 'medium: an alternative ensemble of one instrument'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    work: Suite for organ or trumpet trio
    expect: {access_point: 'Suites, organ'}

  - name: 'medium: the hands of an alternative'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    work: Suite for piano or piano 4 hands
    expect: {access_point: 'Suites, piano'}

  - name: 'medium: a range word'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    work: Sonata for alto saxophone and piano
    expect:
      access_point: Sonatas, saxophone, piano
      performers: alto saxophone, piano
    editions:
      "2008": {access_point: 'Sonatas, alto saxophone, piano'}
      "2015": {access_point: 'Sonatas, alto saxophone, piano'}

  - name: 'medium: sizes are counted together'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    work: Suite for clarinet, bass clarinet and piano
    expect: {access_point: 'Suites, piano, clarinets (2)'}

  - name: 'medium: a viola da gamba beside other instruments'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    work: Suite for alto recorder and viola da gamba
    expect: {access_point: 'Suites, recorder, viola da gamba'}

  - name: 'medium: viols of different sizes'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    work: Suite for treble viol and viola da gamba
    expect: {access_point: 'Suites, viols (2)'}
    editions:
      "2008": {access_point: 'Suites, viols (2)'}

  - name: 'medium: the usual terms'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    work: Suite for cor anglais, double bassoon, kettle drums and violoncello
    expect: {access_point: 'Suites, English horn, contrabassoon, timpani, cello'}

  - name: 'medium: the terms of lc-pcc'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    policy: lc-pcc
    work: Suite for cor anglais, double bassoon, kettle drums and violoncello
    expect: {access_point: 'Suites, English horn, contrabassoon, timpani, cello'}

  - name: 'medium: the other terms'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    options: [violoncello, cor-anglais, double-bassoon, kettle-drums]
    work: Suite for cor anglais, double bassoon, kettle drums and violoncello
    expect: {access_point: 'Suites, cor anglais, double bassoon, kettle drums, violoncello'}

  - name: 'medium: English options do not touch German terms'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    language: de
    options: [violoncello]
    work: Suite für Violoncello
    expect: {access_point: 'Suiten, Violoncello'}

  - name: 'medium: a German agency'
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    language: de
    work: String quartet
    expect: {access_point: 'Quartette, Violine (2), Viola, Violoncello'}

  - name: 'medium: the composer''s usual keyboard'
    source: Model-labelled from the instruction
    instructions: [stringed-keyboard]
    known_works: no
    work: {title: 'Suite for clavichord, BWV 812', composer: 'Bach, Johann Sebastian, 1685-1750'}
    expect: {access_point: 'Bach, Johann Sebastian, 1685-1750. Suites, harpsichord, BWV 812'}

  - name: 'medium: an organ is not a stringed keyboard'
    source: Model-labelled from the instruction
    instructions: [stringed-keyboard]
    known_works: no
    work: {title: 'Sonata for organ, BWV 525', composer: 'Bach, Johann Sebastian, 1685-1750'}
    expect: {access_point: 'Bach, Johann Sebastian, 1685-1750. Sonatas, organ, BWV 525'}

  - name: 'medium: two kinds of keyboard in one work'
    source: Model-labelled from the instruction
    instructions: [stringed-keyboard]
    work: {title: Suite for harpsichord and piano, composer: 'Clementi, Muzio, 1752-1832', several_works: true}
    expect: {access_point: 'Clementi, Muzio, 1752-1832. Suites, piano, harpsichord'}

  - name: 'medium: a stated keyboard stands'
    source: Model-labelled from the instruction
    instructions: [stringed-keyboard]
    known_works: no
    work: {title: 'Sonata, K. 6', composer: 'Mozart, Wolfgang Amadeus, 1756-1791', medium: harpsichord}
    expect: {access_point: 'Mozart, Wolfgang Amadeus, 1756-1791. Sonatas, harpsichord, K. 6'}

  - name: 'medium: no usual keyboard is known'
    source: Model-labelled from the instruction
    instructions: [stringed-keyboard]
    work: Suite for clavichord
    expect: {access_point: 'Suites, clavichord'}

  - name: 'medium: the hands follow the keyboard'
    source: Model-labelled from the instruction
    instructions: [stringed-keyboard]
    known_works: no
    work: {title: 'Sonata for harpsichord, four hands, K. 19d', composer: 'Mozart, Wolfgang Amadeus, 1756-1791'}
    expect: {access_point: 'Mozart, Wolfgang Amadeus, 1756-1791. Sonatas, piano, 4 hands, K. 19d'}

  # Continuo.
  - name: 'medium: the instruments of the continuo'
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: Sonata for flute and continuo (harpsichord, cello)
    expect: {access_point: 'Sonatas, flute, continuo'}

  - name: 'medium: a soloist after the continuo'
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: Sonata for flute, continuo (harpsichord and cello), and violin
    expect: {access_point: 'Sonatas, flute, violin, continuo'}

  - name: 'medium: a baroque bass line'
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: Sonata for violin and bass, several_works: true, year: 1779}
    expect:
      access_point: Sonatas, violin, continuo
      assumes: [medium=none, opus, key]

  - name: 'medium: a later bass line'
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: Sonata for violin and bass, several_works: true, year: 1780}
    expect:
      access_point: Sonatas, violin, bass
      assumes: [opus, key]

  - name: 'medium: a stated bass line stays'
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: Sonata, year: 1720, medium: 'violin, bass'}
    expect: {access_point: 'Sonatas, violin, bass'}

  - name: 'medium: a bass line beside a continuo'
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: 'Suite for flute, bass and continuo', year: 1720}
    expect: {access_point: 'Suites, flute, bass, continuo'}

  - name: 'medium: a bass line counts as an instrument'
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: Suite for flute, bass and piano
    expect: {access_point: 'Suites, piano, flute, bass'}

  - name: 'medium: a bass line in a distinctive title'
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: Les nations, several_works: true, year: 1720, original_title: Les nations pour violon et basse}
    expect:
      access_point: Les nations
      assumes: []

  - name: 'medium: a bass among singers'
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: 'Suite for soprano, bass and violin', year: 1720}
    expect: {access_point: 'Suites, soprano, bass, violin'}

  - name: 'medium: a bass in a cantata'
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: Cantata for violin and bass, year: 1720}
    expect: {access_point: 'Cantatas, bass, violin'}

  - name: 'medium: a bass in songs'
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: Songs for bass and flute
    expect: {access_point: 'Songs, flute accompaniment'}

  - name: 'medium: a bass with a keyboard'
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: Suite for bass and piano, year: 1720}
    expect: {access_point: 'Suites, bass, piano'}

  - name: 'medium: the continuo of an orchestra'
    source: Model-labelled from the instruction
    instructions: [large-ensembles, continuo]
    work: Concerto for oboe, orchestra and continuo
    expect: {access_point: 'Concertos, oboe, orchestra'}

  - name: 'medium: the continuo of a string orchestra'
    source: Model-labelled from the instruction
    instructions: [large-ensembles, continuo]
    work: Suite for string orchestra and continuo
    expect: {access_point: 'Suites, string orchestra'}

  - name: 'medium: the strings of a concerto'
    source: Model-labelled from the instruction
    instructions: [large-ensembles, continuo]
    work: {title: 'Concerto for oboe, strings and continuo', several_works: true}
    expect:
      access_point: Concertos, oboe, string orchestra
      assumes: [opus, key]

  - name: 'medium: the strings of a symphony'
    source: Model-labelled from the instruction
    instructions: [large-ensembles, continuo]
    work: {title: Symphony for strings, several_works: true}
    expect:
      access_point: Symphonies, string orchestra
      assumes: [opus, key]

  - name: 'medium: strings that the cataloguer states'
    source: Model-labelled from the instruction
    instructions: [large-ensembles, continuo]
    work: {title: Concerto, medium: 'oboe, strings, continuo'}
    expect: {access_point: 'Concertos, oboe, strings, continuo'}

  - name: 'medium: strings alone'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    work: {title: Suite for strings, several_works: true}
    expect:
      access_point: Suites, strings
      assumes: [medium=none, opus, key]

  - name: 'medium: strings beside a soloist'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    work: {title: Suite for oboe and strings, several_works: true}
    expect:
      access_point: Suites, oboe, strings
      assumes: [opus, key]

  - name: 'medium: strings alone, stated'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    work: {title: Suite, several_works: true, medium: strings}
    expect:
      access_point: Suites, strings
      assumes: [opus, key]

  - name: 'medium: strings that are not added'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    work: {title: Suite for strings, several_works: true, medium_designated: false}
    expect:
      access_point: Suites
      assumes: [opus, key]

  # Combinations.
  - name: 'medium: a string quartet'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Streichquartett, several_works: true}
    expect:
      access_point: Quartets, violins (2), viola, cello
      assumes: [opus, key]
      problems: []
    editions:
      "2015": {access_point: 'Quartets, strings'}
      "2008": {access_point: 'Quartets, strings'}

  - name: 'medium: a quartet for strings'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Quartet for strings, several_works: true}
    expect:
      access_point: Quartets, violins (2), viola, cello
      assumes: [opus, key]

  - name: 'medium: a piano trio'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Piano trio, several_works: true}
    expect:
      access_point: Trios, piano, violin, cello
      assumes: [opus, key]
    editions:
      "2008": {access_point: 'Trios, piano, strings'}

  - name: 'medium: a quartet for piano and strings'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: Quartet for piano and strings
    expect:
      access_point: Quartets, piano, violin, viola, cello
      problems: []
    editions:
      "2008": {access_point: 'Quartets, piano, strings'}

  - name: 'medium: a quintet for clarinet and strings'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Quintet for clarinet and strings, several_works: true}
    expect:
      access_point: Quintets, clarinet, violins (2), viola, cello
      assumes: [medium, opus, key]
      problems: []

  - name: 'medium: a quintet for clarinet and string quartet'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Quintet for clarinet and string quartet, several_works: true}
    expect:
      access_point: Quintets, clarinet, violins (2), viola, cello
      assumes: [opus, key]
    editions:
      "2008": {access_point: 'Quintets, clarinet, violins (2), viola, violoncello'}

  - name: 'medium: a quintet for two soloists and strings'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: Quintet for clarinet, horn and strings
    expect:
      access_point: Quintets, clarinet, horn, strings
      problems: [medium]

  - name: 'medium: a quartet for two flutes and strings'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: Quartet for two flutes and strings
    expect:
      access_point: Quartets, flutes (2), strings
      problems: [medium]

  - name: 'medium: a quartet for recorder and strings'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: Quartet for recorder and strings
    expect:
      access_point: Quartets, recorder, strings
      problems: [medium]

  - name: 'medium: a combination of no fixed membership'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: String quintet, several_works: true}
    expect:
      access_point: Quintets, violins (2), violas (2), cello
      assumes: [medium=none, opus, key]

  - name: 'medium: such a combination, not added'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: String quintet, several_works: true, complex_medium: true}
    expect:
      access_point: Quintets
      assumes: [opus, key]

  - name: 'medium: a wind quintet'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: Bläserquintett
    expect: {access_point: 'Quintets, flute, oboe, clarinet, horn, bassoon'}

  - name: 'medium: a combination is not one instrument multiplied'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Suite for saxophone quartet, several_works: true}
    expect:
      access_point: Suites, saxophones (4)
      assumes: [medium, opus, key]
      does_not_apply: [like-instruments, assume-like-instruments]

  - name: 'medium: a wind quintet, stated by name'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Suite, medium: wind quintet}
    expect: {access_point: 'Suites, flute, oboe, clarinet, horn, bassoon'}

  - name: 'medium: a wind quintet in a stated order'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Quintet, medium: 'flute, oboe, clarinet, bassoon, horn'}
    expect: {access_point: 'Quintets, flute, oboe, clarinet, bassoon, horn'}

  - name: 'medium: a stated order around a combination'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Suite, medium: 'harp, string trio'}
    expect: {access_point: 'Suites, harp, violin, viola, cello'}

  - name: 'medium: two quartets'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: Suite for two string quartets
    expect: {access_point: 'Suites, violins (4), violas (2), cellos (2)'}

  - name: 'medium: a quartet for one flute'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: Quartet for flute
    expect:
      access_point: Quartets, flute
      problems: [medium]

  - name: 'medium: a trio that names only its leader'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: Flute trio
    expect:
      access_point: Trios, flute
      problems: [medium]

  - name: 'medium: an incomplete medium that is not added'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Flute trio, medium_designated: false}
    expect:
      access_point: Trios
      problems: []

  - name: 'medium: an ensemble of one instrument'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Suite for trombone trio, several_works: true}
    expect:
      access_point: Suites, trombones (3)
      assumes: [medium=none, opus, key]

  - name: 'medium: such an ensemble, not added'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Suite for trombone trio, several_works: true, complex_medium: true}
    expect:
      access_point: Suites
      assumes: [opus, key]

  - name: 'medium: a duo of one instrument'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Suite for guitar duo, several_works: true}
    expect:
      access_point: Suites, guitars (2)
      assumes: [opus, key]

  - name: 'medium: an ensemble of one family'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Suite for wind octet, several_works: true}
    expect:
      access_point: Suites, winds
      assumes: [opus, key]
      problems: []

  - name: 'medium: a piano sextet is not twelve hands'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: Suite for piano sextet
    expect:
      access_point: Suites, piano
      problems: [medium]

  - name: 'medium: a piano sextet, not added'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Suite for piano sextet, complex_medium: true}
    expect:
      access_point: Suites
      problems: []

  - name: 'medium: a singer with a combination'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    edition: '2008'
    work: Suite for soprano, 2 violins, viola and cello
    expect: {access_point: 'Suites, soprano, string quartet'}

  - name: 'medium: a title that does not give its size'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    edition: '2008'
    work: Quintet for soprano and string quartet
    expect: {access_point: 'Quintets, soprano, string quartet'}

  - name: 'medium: a combination with electronics'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    edition: '2008'
    work: Suite for piano trio and tape
    expect: {access_point: 'Suites, piano trio, electronics'}

  - name: 'medium: a combination with another instrument'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    edition: '2012'
    work: Suite for clarinet and string quartet
    expect: {access_point: 'Suites, clarinet, string quartet'}

  - name: 'medium: one violin too many for a piano trio'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    edition: '2008'
    work: Suite for piano, 2 violins and cello
    expect: {access_point: 'Suites, piano, violins (2), violoncello'}

  - name: 'medium: a combination is one element'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    edition: '2008'
    work: Suite for soprano, tenor and string trio
    expect: {access_point: 'Suites, soprano, tenor, string trio'}

  - name: 'medium: a combination among four elements'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    edition: '2008'
    work: Suite for soprano, alto, tenor and string trio
    expect: {access_point: 'Suites, mixed solo voices, string trio'}

  # Three elements, before Music/3.
  - name: 'medium: three elements stand'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2008'
    work: Suite for flute, oboe and cello
    expect: {access_point: 'Suites, flute, oboe, violoncello'}

  - name: 'medium: four are grouped'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2012'
    work: Suite for flute, oboe, violin and cello
    expect: {access_point: 'Suites, woodwinds, strings'}
    editions:
      "current": {access_point: 'Suites, flute, oboe, violin, cello'}

  - name: 'medium: a lone member of a family is named'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2012'
    work: Octet for clarinet, bassoon, horn, 2 violins, viola, cello and double bass
    expect: {access_point: 'Octets, woodwinds, horn, strings'}

  - name: 'medium: brasses and percussion'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2012'
    work: Suite for trumpet, trombone, timpani and xylophone
    expect: {access_point: 'Suites, brasses, percussion'}

  - name: 'medium: keyboards and plucked instruments'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2012'
    work: Suite for piano, organ, guitar and harp
    expect: {access_point: 'Suites, keyboard instruments, plucked instruments'}

  - name: 'medium: one family is a combination'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2012'
    work: Suite for flute, oboe, violin, viola and cello
    expect: {access_point: 'Suites, woodwinds, string trio'}

  - name: 'medium: a piano trio does not name the strings'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2012'
    work: Suite for flute, oboe, violin, cello and piano
    expect: {access_point: 'Suites, piano, woodwinds, strings'}

  - name: 'medium: woodwinds and brasses become winds'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2012'
    work: Suite for flute, oboe, horn, violin and piano
    expect: {access_point: 'Suites, piano, winds, violin'}

  - name: 'medium: diverse instruments'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2008'
    work: Suite for soprano, flute, oboe, violin and piano
    expect: {access_point: 'Suites, soprano, instrumental ensemble'}

  - name: 'medium: diverse instruments without woodwinds'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2012'
    work: Suite for horn, harp, violin and piano
    expect: {access_point: 'Suites, instrumental ensemble'}

  - name: 'medium: five families'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2012'
    work: Suite for flute, horn, harp, violin and piano
    expect: {access_point: 'Suites, instrumental ensemble'}

  - name: 'medium: three instruments are no ensemble'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2008'
    work: Suite for soprano, flute, violin and piano
    expect: {access_point: 'Suites, soprano, piano, flute, violin'}

  - name: 'medium: hands are not given for a group'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2012'
    work: Suite for piano 4 hands, organ, flute and oboe
    expect: {access_point: 'Suites, keyboard instruments, woodwinds'}

  - name: 'medium: nor is one hand'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2012'
    work: Suite for piano left hand, organ, flute and oboe
    expect: {access_point: 'Suites, keyboard instruments, woodwinds'}

  - name: 'medium: nor the hands at many keyboards'
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2012'
    work: Suite for 3 pianos, organ, flute and oboe
    expect: {access_point: 'Suites, keyboard instruments, woodwinds'}

  # Voices.
  - name: 'medium: one voice is not grouped'
    source: Model-labelled from the instruction
    instructions: [solo-voices, choruses]
    edition: '2008'
    work: Cantata for soprano, flute, oboe and cello
    expect: {access_point: 'Cantatas, soprano, woodwinds, violoncello'}

  - name: 'medium: two voices are grouped'
    source: Model-labelled from the instruction
    instructions: [solo-voices, choruses]
    edition: '2008'
    work: Cantata for soprano, alto, flute and cello
    expect: {access_point: 'Cantatas, women''s solo voices, flute, violoncello'}

  - name: 'medium: a range does not show who sings'
    source: Model-labelled from the instruction
    instructions: [solo-voices, choruses]
    edition: '2008'
    work: Cantata for high voice, baritone, flute and oboe
    expect: {access_point: 'Cantatas, high voice, baritone, woodwinds'}

  - name: 'medium: nor beside a woman'
    source: Model-labelled from the instruction
    instructions: [solo-voices, choruses]
    edition: '2008'
    work: Cantata for soprano, low voice, flute and oboe
    expect: {access_point: 'Cantatas, soprano, low voice, woodwinds'}

  - name: 'medium: soloists beside a chorus'
    source: Model-labelled from the instruction
    instructions: [solo-voices, choruses]
    work: {title: 'Cantata for soprano, tenor, mixed chorus and orchestra', several_works: true}
    expect:
      access_point: Cantatas, mixed voices, orchestra
      assumes: [opus, key]
      performers: soprano, tenor, mixed voices, orchestra

  - name: 'medium: a chorus of no stated kind'
    source: Model-labelled from the instruction
    instructions: [solo-voices, choruses]
    work: {title: Cantata for chorus and organ, several_works: true}
    expect:
      access_point: Cantatas, mixed voices, organ
      assumes: [medium=none, opus, key]

  - name: 'medium: a chorus that is not added'
    source: Model-labelled from the instruction
    instructions: [solo-voices, choruses]
    work: {title: Mass for chorus, several_works: true}
    expect:
      access_point: Masses
      assumes: [opus, key]

  # Songs.
  - name: 'medium: songs with piano'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    work: {title: Songs for voice and piano, several_works: true}
    expect:
      access_point: Songs
      assumes: [opus]

  - name: 'medium: songs with organ'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    work: Songs for voice and organ
    expect: {access_point: 'Songs, organ accompaniment'}

  - name: 'medium: songs with piano and more'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    work: Songs for alto, viola and piano
    expect: {access_point: 'Songs, viola, piano accompaniment'}

  - name: 'medium: songs with two pianos'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    work: Songs for voice and two pianos
    expect: {access_point: 'Songs, pianos (2) accompaniment'}

  - name: 'medium: songs with orchestra'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    work: Orchesterlieder
    expect: {access_point: 'Lieder, orchestra accompaniment'}

  - name: 'medium: the singer is no element'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    edition: '2008'
    work: Songs for voice, flute, viola and cello
    expect: {access_point: 'Songs, flute, viola, violoncello accompaniment'}

  - name: 'medium: songs with a combination'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    edition: '2008'
    work: Songs for voice and string quartet
    expect: {access_point: 'Songs, string quartet accompaniment'}

  - name: 'medium: songs stated to be unaccompanied'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    work: {title: Songs for soprano, accompanied: false}
    expect: {access_point: 'Songs, unaccompanied'}

  - name: 'medium: an unaccompanied instrument accompanies'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    work: Songs for voice and unaccompanied violin
    expect: {access_point: 'Songs, violin accompaniment'}

  - name: 'medium: a named accompaniment outweighs a denial'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    work: {title: Songs for voice and violin, accompanied: false}
    expect: {access_point: 'Songs, violin accompaniment'}

  - name: 'medium: popular songs with guitar'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    work: {title: Songs for voice and guitar, idiom: popular}
    expect: {access_point: Songs}

  - name: 'medium: popular songs unaccompanied'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    work: {title: Songs for unaccompanied voice, idiom: popular, accompanied: false}
    expect: {access_point: Songs}

  - name: 'medium: songs for a chorus'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    work: Songs for mixed chorus and harp
    expect: {access_point: 'Songs, mixed voices, harp'}

  - name: 'medium: songs in parts'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    work: Songs for four voices
    expect: {access_point: 'Songs, voices (4)'}

  - name: 'medium: songs for instruments'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    work: Songs for violin and piano
    expect: {access_point: 'Songs, violin, piano'}

  - name: 'medium: not songs'
    source: Model-labelled from the instruction
    instructions: [song-accompaniment]
    work: {title: Cantata for unaccompanied soprano, accompanied: false}
    expect: {access_point: 'Cantatas, soprano'}

  # Accompaniments that the title leaves unsaid.
  - name: 'medium: a violin concerto'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: {title: Violin concerto, several_works: true}
    expect:
      access_point: Concertos, violin, orchestra
      assumes: [accompanied, opus, key]

  - name: 'medium: a concerto with no medium'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: {title: Concerto, several_works: true}
    expect:
      access_point: Concertos
      assumes: [medium, opus, key]

  - name: 'medium: three soloists'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: Concerto for 2 violins and cello
    expect: {access_point: 'Concertos, violins (2), cello, orchestra'}

  - name: 'medium: three soloists and an alternative'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: Concerto for 2 violins and cello or bassoon
    expect: {access_point: 'Concertos, violins (2), cello, orchestra'}

  - name: 'medium: four players'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: Concerto for 4 violins
    expect: {access_point: 'Concertos, violins (4)'}

  - name: 'medium: an accompaniment is stated to exist'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: {title: Violin concerto, several_works: true, accompanied: true}
    expect:
      access_point: Concertos, violin, orchestra
      assumes: [opus, key]

  - name: 'medium: there is stated to be none'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: {title: Organ concerto, accompanied: false}
    expect: {access_point: 'Concertos, organ'}

  - name: 'medium: the title says that there is none'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: Concerto for unaccompanied violin
    expect: {access_point: 'Concertos, violin'}

  - name: 'medium: a stated medium is complete'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: {title: Concerto, medium: organ}
    expect: {access_point: 'Concertos, organ'}

  - name: 'medium: a concerto with band'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: Concerto for trumpet and band
    expect: {access_point: 'Concertos, trumpet, band'}

  - name: 'medium: a concerto with continuo'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: Concerto for flute and continuo
    expect: {access_point: 'Concertos, flute, continuo'}

  - name: 'medium: a concerto with winds'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: Concerto for piano and winds
    expect: {access_point: 'Concertos, piano, winds'}

  - name: 'medium: an ensemble that is only an alternative'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: Concerto for organ or band
    expect: {access_point: 'Concertos, organ, orchestra'}

  - name: 'medium: a piano reduction'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: {title: Concerto for violin and piano, several_works: true}
    expect:
      access_point: Concertos, violin, orchestra; arranged
      assumes: [arranged=yes, opus=none, key=none]

  - name: 'medium: a piano reduction, stated'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: {title: Concerto for violin and piano, several_works: true, arranged: true}
    expect:
      access_point: Concertos, violin, orchestra; arranged
      assumes: [opus, key]

  - name: 'medium: a piano that is original'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: {title: Concerto for violin and piano, arranged: false}
    expect: {access_point: 'Concertos, violin, piano'}

  - name: 'medium: a piano beside two soloists'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: Concerto for violin, cello and piano
    expect: {access_point: 'Concertos, piano, violin, cello, orchestra'}

  - name: 'medium: two pianos are no reduction'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: Concerto for violin and 2 pianos
    expect: {access_point: 'Concertos, violin, pianos (2), orchestra'}

  - name: 'medium: keyboards alone'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: {title: Concerto for organ or violin and piano, several_works: true}
    expect:
      access_point: Concertos, piano, organ
      assumes: [opus, key]

  - name: 'medium: one keyboard and an alternative'
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: Concerto for harpsichord or piano
    expect: {access_point: 'Concertos, harpsichord, orchestra'}

  - name: 'medium: a violin sonata'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: {title: Violin sonata, several_works: true}
    expect:
      access_point: Sonatas, violin, piano
      assumes: [accompanied=yes, opus, key]

  - name: 'medium: a baroque flute sonata'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: {title: Flötensonate, year: 1744}
    expect: {access_point: 'Sonatas, flute, continuo'}

  - name: 'medium: a later horn sonatina'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: {title: Horn sonatina, year: 1745, several_works: true}
    expect: {access_point: 'Sonatinas, horn, piano'}

  - name: 'medium: a sonata with an alternative'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: Violin or flute sonata
    expect: {access_point: 'Sonatas, violin, piano'}

  - name: 'medium: a sonata that names two instruments'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: Flute and harp sonata
    expect: {access_point: 'Sonatas, flute, harp'}

  - name: 'medium: an alternative does not lead'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: Guitar or violin sonata
    expect: {access_point: 'Sonatas, guitar'}

  - name: 'medium: a solo violin sonata'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: Solo violin sonata
    expect: {access_point: 'Sonatas, violin'}

  - name: 'medium: an unaccompanied violin sonata'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: Unaccompanied violin sonata
    expect: {access_point: 'Sonatas, violin'}

  - name: 'medium: a violin sonata stated to be unaccompanied'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: {title: Violin sonata, accompanied: false}
    expect: {access_point: 'Sonatas, violin'}

  - name: 'medium: a sonata for violin'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: Sonata for violin
    expect: {access_point: 'Sonatas, violin'}

  - name: 'medium: a guitar sonata'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: Guitar sonata
    expect: {access_point: 'Sonatas, guitar'}

  - name: 'medium: a string sonata'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: String sonata
    expect: {access_point: 'Sonatas, strings'}

  - name: 'medium: a cello suite'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: Cello suite
    expect: {access_point: 'Suites, cello'}

  # Order.
  - name: 'medium: one instrument before the keyboard'
    source: Model-labelled from the instruction
    instructions: [medium-order]
    work: Sonata for piano and violin
    expect: {access_point: 'Sonatas, violin, piano'}

  - name: 'medium: the keyboard before two'
    source: Model-labelled from the instruction
    instructions: [medium-order]
    work: Suite for two violins and piano
    expect: {access_point: 'Suites, piano, violins (2)'}

  - name: 'medium: the keyboard before a group'
    source: Model-labelled from the instruction
    instructions: [medium-order]
    work: Suite for brass and organ
    expect: {access_point: 'Suites, organ, brasses'}

  - name: 'medium: percussion counts as one'
    source: Model-labelled from the instruction
    instructions: [medium-order]
    work: Suite for piano and percussion
    expect: {access_point: 'Suites, percussion, piano'}

  - name: 'medium: a chorus is no instrument'
    source: Model-labelled from the instruction
    instructions: [medium-order]
    work: Suite for flute, organ and mixed chorus
    expect: {access_point: 'Suites, mixed voices, flute, organ'}

  - name: 'medium: score order'
    source: Model-labelled from the instruction
    instructions: [medium-order]
    work: Suite for cello, horn, flute and tenor
    expect: {access_point: 'Suites, tenor, flute, horn, cello'}

  - name: 'medium: a stated order wins'
    source: Model-labelled from the instruction
    instructions: [medium-order]
    work: {title: Suite, medium: 'violin, horn, piano'}
    expect: {access_point: 'Suites, piano, violin, horn'}

  - name: 'medium: a stated order of two'
    source: Model-labelled from the instruction
    instructions: [medium-order]
    work: {title: Suite, medium: 'violin, flute'}
    expect: {access_point: 'Suites, violin, flute'}

  - name: 'medium: the continuo is not counted'
    source: Model-labelled from the instruction
    instructions: [medium-order]
    work: Suite for continuo, harpsichord and flute
    expect: {access_point: 'Suites, flute, harpsichord, continuo'}

  - name: 'medium: soloists come first'
    source: Model-labelled from the instruction
    instructions: [medium-order]
    work: {title: Suite, medium: 'orchestra, piano, violin'}
    expect: {access_point: 'Suites, violin, piano, orchestra'}

  - name: 'medium: electronics come last'
    source: Model-labelled from the instruction
    instructions: [electronics]
    work: Suite for tape, piano and flute
    expect: {access_point: 'Suites, flute, piano, electronics'}

  - name: 'medium: an electronic instrument is named'
    source: Model-labelled from the instruction
    instructions: [electronics]
    work: Suite for piano and ondes Martenot
    expect: {access_point: 'Suites, ondes Martenot, piano'}

  # Hands and numbers of parts.
  - name: 'medium: four hands'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: {title: Sonate für Klavier zu vier Händen, several_works: true}
    expect:
      access_point: Sonatas, piano, 4 hands
      assumes: [opus, key]

  - name: 'medium: two hands'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: Sonate für Klavier zu zwei Händen
    expect: {access_point: 'Sonatas, piano'}

  - name: 'medium: two pianos, four hands'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: Sonata for two pianos, four hands
    expect: {access_point: 'Sonatas, pianos (2)'}

  - name: 'medium: the left hand'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: Suite for piano, left hand
    expect: {access_point: 'Suites, piano, left hand'}
    editions:
      "2008": {access_point: 'Suites, piano, 1 hand'}

  - name: 'medium: piano duets'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: Piano duets
    expect:
      access_point: Duets, piano, 4 hands
      problems: []

  - name: 'medium: a duo of one instrument has no hands'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: Suite for guitar duo and piano
    expect: {access_point: 'Suites, piano, guitars (2)', fields: ['382  01$aguitar$n2$apiano$n1$s3$2lcmpt']}

  - name: 'medium: only the duet shares its keyboard'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: Suite for piano duet and organ
    expect: {access_point: 'Suites, piano, 4 hands, organ'}

  - name: 'medium: only its players share a keyboard'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: Suite for piano, two players, and organ
    expect: {access_point: 'Suites, piano, 4 hands, organ'}

  - name: 'medium: for piano duet'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: Suite for piano duet
    expect:
      access_point: Suites, piano, 4 hands
      problems: []

  - name: 'medium: players at keyboards'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: Sonata for two pianos, four players
    expect: {access_point: 'Sonatas, pianos (2), 8 hands'}

  - name: 'medium: players at percussion'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: Suite for percussion, three players
    expect: {access_point: 'Suites, percussion'}

  - name: 'medium: hands with no instrument'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: {title: Sonata for four hands, several_works: true}
    expect:
      access_point: Sonatas, piano, 4 hands
      assumes: [medium, opus, key]

  - name: 'medium: hands with no instrument, not added'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: {title: Sonata for four hands, several_works: true, medium_designated: false}
    expect:
      access_point: Sonatas
      assumes: [opus, key]

  - name: 'medium: hands at the composer''s usual keyboard'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: {title: Sonata for four hands, composer: 'Galuppi, Baldassare, 1706-1785', several_works: true}
    expect:
      access_point: Galuppi, Baldassare, 1706-1785. Sonatas, harpsichord, 4 hands
      assumes: [medium=none, opus, key]
      says: [it is taken to be the harpsichord]

  - name: 'medium: hands at a keyboard instrument'
    source: Model-labelled from the instruction
    instructions: [hands]
    work: Sonata for keyboard instrument, four hands
    expect: {access_point: 'Sonatas, keyboard instrument, 4 hands'}

  - name: 'medium: three pianos'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    edition: '2008'
    work: Suite for three pianos
    expect: {access_point: 'Suites, pianos (3), 6 hands'}
    editions:
      "current": {access_point: 'Suites, pianos (3)'}

  - name: 'medium: three pianos, six hands'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    edition: '2008'
    work: Suite for three pianos, six hands
    expect: {access_point: 'Suites, pianos (3), 6 hands'}

  - name: 'medium: three pianos, twelve hands'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    edition: '2008'
    work: Suite for three pianos, twelve hands
    expect: {access_point: 'Suites, pianos (3), 12 hands'}

  - name: 'medium: three marimbas'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    edition: '2008'
    work: Suite for three marimbas
    expect: {access_point: 'Suites, marimbas (3), 6 hands'}

  - name: 'medium: two pianos and two marimbas'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    edition: '2008'
    work: Suite for two pianos and two marimbas
    expect: {access_point: 'Suites, pianos (2), marimbas (2)'}

  - name: 'medium: three flutes have no hands'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    edition: '2008'
    work: Suite for three flutes
    expect: {access_point: 'Suites, flutes (3)'}

  - name: 'medium: a count that the title implies'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    work: {title: Violin duets, several_works: true}
    expect:
      access_point: Duets, violins
      assumes: [opus]
    editions:
      "2008": {access_point: 'Duets, violins (2)'}

  - name: 'medium: a count that it does not imply'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    work: Duets for two sopranos and piano
    expect: {access_point: 'Duets, sopranos (2), piano'}

  - name: 'medium: a duet for two keyboards'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    work: Duets for two pianos
    expect: {access_point: 'Duets, pianos (2)'}

  - name: 'medium: a trio for percussion'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    work: Trios for 3 percussionists
    expect:
      access_point: Trios, percussion
      problems: []

  - name: 'medium: timpani are not counted'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    work: Suite for 4 timpani
    expect: {access_point: 'Suites, timpani'}

  - name: 'medium: nor are kettle drums in the plural'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    work: Suite für Pauken
    expect:
      access_point: Suites, timpani
      does_not_apply: [count-unknown]

  - name: 'medium: one percussion part'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    work: Suite for percussion
    expect:
      access_point: Suites, percussion
      does_not_apply: [group-takes-no-count]

  - name: 'medium: an unknown count'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    work: Suite for flutes and piano
    expect: {access_point: 'Suites, piano, flutes'}

  - name: 'medium: an unknown count may fill a quartet'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    work: Quartet for flutes
    expect:
      access_point: Quartets, flutes
      problems: []

  - name: 'medium: a count that varies'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    work: Duets for 2 or 3 flutes
    expect: {access_point: 'Duets, flutes (2-3)'}

  - name: 'medium: a count that varies, with another size'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    work: Suite for 2 or 3 flutes and alto flute
    expect: {access_point: 'Suites, flutes (3-4)'}

  - name: 'medium: a count that varies, with an unknown one'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    work: Suite for 2 or 3 flutes and alto flutes
    expect: {access_point: 'Suites, flutes'}

  - name: 'medium: percussionists that vary'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    work: Suite for 2 or 3 percussionists
    expect: {access_point: 'Suites, percussion'}

  - name: 'medium: percussionists with no number'
    source: Model-labelled from the instruction
    instructions: [number-of-parts]
    work: Suite for timpani and percussionists
    expect: {access_point: 'Suites, percussion, timpani'}

  # Compilations take the medium that their contents share.
  - name: 'medium: a shared medium'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work:
      title: Collected pieces
      composer: Example, Anna
      complete: true
      contents: [{title: Sonata no. 1 for violin and piano}, {title: Sonata no. 3 for violin and piano}]
    expect:
      access_point: Example, Anna. Sonatas, violin, piano
      assumes: []

  - name: 'medium: shared hands'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work:
      title: Collected pieces
      composer: Example, Anna
      complete: true
      contents: [{title: 'Sonata no. 1 for piano, 4 hands'}, {title: 'Sonata no. 3 for piano, 4 hands'}]
    expect: {access_point: 'Example, Anna. Sonatas, piano, 4 hands'}

  - name: 'medium: a shared implied medium'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work:
      title: Collected pieces
      composer: Example, Anna
      complete: true
      contents: [{title: Symphony no. 1}, {title: Overture no. 3}]
    expect: {access_point: 'Example, Anna. Orchestra music'}

  - name: 'medium: a shared combination'
    source: Model-labelled from the instruction
    instructions: [record-medium]
    edition: '2008'
    work:
      title: Collected pieces
      composer: Example, Anna
      complete: true
      contents: [{title: String quartet no. 1}, {title: String quartet no. 3}]
    expect: {access_point: 'Example, Anna. Quartets, strings'}

  # Only the number of parts.
  - name: 'medium: a number of parts'
    source: Model-labelled from the instruction
    instructions: [indeterminate-medium]
    work: {title: Canzoni a 4, several_works: true}
    expect: {access_point: 'Canzonas, voices (4)'}

  - name: 'medium: a number of voices'
    source: Model-labelled from the instruction
    instructions: [indeterminate-medium]
    work: Madrigals for four voices
    expect:
      access_point: Madrigals, voices (4)
      does_not_apply: [count-of-parts]

  - name: 'medium: a list of numbers'
    source: Model-labelled from the instruction
    instructions: [indeterminate-medium]
    work: Sonate a 1, 2, 3
    expect: {access_point: 'Sonatas, voices (1-3)'}

  - name: 'medium: the only work so titled'
    source: Model-labelled from the instruction
    instructions: [indeterminate-medium]
    work: {title: Canzona for four instruments, several_works: false}
    expect: {access_point: Canzona}

  - name: 'medium: instruments with no number'
    source: Model-labelled from the instruction
    instructions: [indeterminate-medium]
    work: Suite for instruments
    expect: {access_point: 'Suites, instruments'}

  - name: 'medium: one instrument'
    source: Model-labelled from the instruction
    instructions: [indeterminate-medium]
    work: Suite for one instrument
    expect: {access_point: 'Suites, instrument'}

  - name: 'medium: so many instruments and a keyboard'
    source: Model-labelled from the instruction
    instructions: [indeterminate-medium]
    work: Suite for 2 instruments and organ
    expect: {access_point: 'Suites, organ, instruments (2)'}

  - name: 'medium: parts beside the performers'
    source: Model-labelled from the instruction
    instructions: [indeterminate-medium]
    work: {title: Suite, medium: '5 parts, organ'}
    expect:
      access_point: Suites, organ
      performers: organ

  - name: a concerto with woodwinds has no orchestra
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: {title: Concerto for piano and woodwinds}
    expect: {medium: 'piano, woodwinds'}

  - name: a concerto with brass has no orchestra
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: {title: Concerto for piano and brass}
    expect: {medium: 'piano, brasses'}

  - name: the agency's term for the contrabassoon
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    options: [double-bassoon]
    work: {title: Solo for contrabassoon}
    expect: {medium: double bassoon}

  - name: the agency's term for the timpani
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    options: [kettle-drums]
    work: {title: Solo for timpani}
    expect: {medium: kettle drums}

  - name: the right hand alone is one hand
    source: Model-labelled from the instruction
    instructions: [hands]
    edition: '2008'
    work: {title: 'Sonata for piano, right hand'}
    expect: {medium: 'piano, 1 hand'}

  - name: the medium of an arrangement is not the original
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: {title: Pièces pour guitare, arranged_for: guitar}
    expect: {access_point: Pieces; arranged, applies: [title-names-arrangement]}

  - name: the original medium stays beside an arrangement for 2 pianos
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: {title: Sonatas for piano, arranged_for: '2 pianos'}
    expect: {access_point: 'Sonatas, piano; arranged'}

  - name: the original medium stays beside an arrangement for piano, 4 hands
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: {title: Sonatas for piano, arranged_for: 'piano, 4 hands'}
    expect: {access_point: 'Sonatas, piano; arranged'}

  - name: the original medium stays beside an arrangement for violin and piano
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: {title: Sonatas for violin, arranged_for: 'violin and piano'}
    expect: {access_point: 'Sonatas, violin; arranged'}

  - name: a concerto arranged for its soloist alone
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: {title: Concertos for piano, arranged_for: piano}
    expect: {access_point: 'Concertos, piano, orchestra; arranged'}

  - name: a harpsichord that is recorded as a piano is announced
    source: Model-labelled from the instruction
    instructions: [stringed-keyboard]
    work: {title: Sonatas for harpsichord, composer: 'Haydn, Joseph'}
    expect: {medium: piano, assumes: [medium=harpsichord, opus]}

  - name: four families in the source are named in the draft
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    edition: '2008'
    work: {title: 'Suites for flute, oboe, violin and viola'}
    expect: {medium: 'flute, oboe, violin, viola'}

  - name: four stated instruments are grouped in the draft
    source: Model-labelled from the instruction
    instructions: [three-elements]
    edition: '2008'
    work: {title: Suites, medium: 'flute, oboe, violin, viola'}
    expect: {medium: 'woodwinds, strings', applies: [three-elements]}

  - name: the term for continuo cites its own instruction
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: Suites, medium: 'flute, continuo'}
    expect: {applies: [term-for-continuo], does_not_apply: [term-for-group, term-for-vague-medium, term-for-large-ensemble, term-for-chorus, term-for-solo-voice]}

  - name: the term for an orchestra cites its own instruction
    source: Model-labelled from the instruction
    instructions: [large-ensembles]
    work: {title: Suites, medium: orchestra}
    expect: {applies: [term-for-large-ensemble], does_not_apply: [term-for-continuo]}

  - name: the term for a chorus cites its own instruction
    source: Model-labelled from the instruction
    instructions: [choruses]
    work: {title: Suites, medium: mixed voices}
    expect: {applies: [term-for-chorus], does_not_apply: [term-for-group]}

  - name: the term for a singer cites its own instruction
    source: Model-labelled from the instruction
    instructions: [solo-voices]
    work: {title: Suites, medium: soprano}
    expect: {applies: [term-for-solo-voice], does_not_apply: [term-for-chorus]}

  - name: the term for a group cites its own instruction
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    work: {title: Suites, medium: strings}
    expect: {applies: [term-for-group], does_not_apply: [term-for-vague-medium]}

  - name: the term for a wind ensemble cites its own instruction
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    work: {title: Suites, medium: wind ensemble}
    expect: {applies: [term-for-group], does_not_apply: [term-for-large-ensemble]}

  - name: the term for a string ensemble cites its own instruction
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    work: {title: Suites, medium: string ensemble}
    expect: {applies: [term-for-group], does_not_apply: [term-for-large-ensemble]}

  - name: the term for an instrumental ensemble cites its own instruction
    source: Model-labelled from the instruction
    instructions: [groups-of-instruments]
    work: {title: Suites, medium: instrumental ensemble}
    expect: {applies: [term-for-group], does_not_apply: [term-for-large-ensemble]}

  - name: the term for a vague medium cites its own instruction
    source: Model-labelled from the instruction
    instructions: [indeterminate-medium]
    work: {title: Suites, medium: melody instrument}
    expect: {applies: [term-for-vague-medium], does_not_apply: [term-for-group]}

  - name: the term for a bass line cites its own instruction
    source: Model-labelled from the instruction
    instructions: [indeterminate-medium]
    work: {title: Suites, medium: 'violin, bass'}
    expect: {applies: [term-for-vague-medium], does_not_apply: [term-for-solo-voice]}
