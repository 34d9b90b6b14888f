# Who plays, where a statement of medium leaves room for doubt. Expected values are model-labelled, from the
# instructions and from present practice.
version: 1
cases:
  # The original medium beside that of an arrangement.
  - name: the original title tells the original medium, though the arrangement has the same
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: {original_title: Sonate für Klavier, arranged_for: piano, simplified: yes, several_works: yes}
    expect: {access_point: 'Sonatas, piano; arranged'}

  - name: a title that names the hands of the arrangement does not tell the original medium
    source: Model-labelled from the instruction
    instructions: [record-medium, arrangements]
    work: {title: Symphony no. 2 for piano four hands, arranged_for: 'piano, 4 hands'}
    expect: {access_point: 'Symphonies, no. 2; arranged', medium: '', applies: [arranged-as-titled]}

  - name: uncounted players in an arrangement do not fill up the original quartet
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: {title: Quartet for flute and violin, arranged_for: recorders}
    expect: {problems: [medium]}

  - name: an accompaniment that is named twice is counted once
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: {title: 'Romanze für Violine und Klavier = Romance with piano accompaniment', several_works: yes}
    expect: {access_point: 'Romances, violin, piano', performers: 'violin, piano'}

  # A keyboard beside the strings of an early concerto.
  - name: an organ after the soloist and the string orchestra plays the thorough bass
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: 'Concerto for oboe, string orchestra and organ', year: 1739, several_works: yes}
    expect: {access_point: 'Concertos, oboe, string orchestra'}

  - name: from 1740 a harpsichord after the strings is a soloist
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: 'Concerto for oboe, strings and harpsichord', year: 1740, several_works: yes}
    expect: {access_point: 'Concertos, oboe, harpsichord, string orchestra'}

  - name: a harpsichord after the strings is the soloist if there is no other
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: Concerto for strings and harpsichord, year: 1730, several_works: yes}
    expect: {access_point: 'Concertos, harpsichord, string orchestra'}

  - name: only a keyboard after the strings plays the thorough bass
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: 'Concerto for flute, harpsichord, strings and oboe', year: 1730, several_works: yes}
    expect: {access_point: 'Concertos, harpsichord, flute, oboe, string orchestra'}

  - name: a stated medium keeps its harpsichord after the strings
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: Concerto, medium: 'oboe, string orchestra, harpsichord', year: 1730, several_works: yes}
    expect: {access_point: 'Concertos, oboe, harpsichord, string orchestra'}

  # Accompaniments.
  - name: a concerto over a bass has no orchestra
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble, continuo]
    work: {title: Concerto for violin and bass, year: 1720, several_works: yes}
    expect: {access_point: 'Concertos, violin, continuo'}

  - name: a concerto in three parts has no orchestra
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble, indeterminate-medium]
    work: {title: Concerto a 3, several_works: yes}
    expect: {access_point: Concertos, performers: ''}

  - name: a concerto with unnamed instruments has no orchestra
    source: Model-labelled from the instruction
    instructions: [solo-with-ensemble]
    work: {title: Concerto for oboe and 2 instruments, several_works: yes}
    expect: {access_point: 'Concertos, oboe, instruments (2)'}

  - name: an oboe sonata of the time of the thorough bass has a continuo
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: Oboe sonata, year: 1720, several_works: yes}
    expect: {access_point: 'Sonatas, oboe, continuo', assumes: [accompanied=yes, opus, key]}

  - name: a later oboe sonata has a piano
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: {title: Oboe sonata, year: 1800, several_works: yes}
    expect: {access_point: 'Sonatas, oboe, piano'}

  # A bass that sings, and one that does not.
  - name: no thorough bass is assumed where no bass is named
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: Sonata for violin and viola, year: 1750, several_works: yes}
    expect:
      access_point: Sonatas, violin, viola
      assumes: [opus=none, key=none]
      fields: ['382  01$aviolin$n1$aviola$n1$s2$2lcmpt']

  - name: a bass beside a chorus sings
    source: Model-labelled from the instruction
    instructions: [continuo, solo-voices]
    work: {title: 'Anthem for bass, mixed voices and 2 violins', year: 1700, several_works: yes}
    expect: {access_point: 'Anthems, mixed voices, violins (2)'}

  - name: the bass of a liturgical text sings
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: Salve Regina for bass and 2 violins, year: 1720}
    expect: {medium: 'bass, violins (2)'}

  - name: the bass of a motet sings
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: Motet for bass and 2 violins, year: 1720, several_works: yes}
    expect: {access_point: 'Motets, bass, violins (2)'}

  - name: the bass of an aria sings
    source: Model-labelled from the instruction
    instructions: [continuo]
    work: {title: Aria for bass and oboe, year: 1720, several_works: yes}
    expect: {access_point: 'Arias, bass, oboe'}

  # Combinations and counts.
  - name: an alternative to the leading instrument makes no second quartet
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Quartet for oboe or flute and strings, several_works: yes}
    expect: {access_point: 'Quartets, oboe, violin, viola, cello'}

  - name: a wind quintet that is stated by name has its horn before the bassoon
    source: Model-labelled from the instruction
    instructions: [standard-combinations, medium-order]
    work: {title: Suite, medium: wind quintet, several_works: yes}
    expect: {access_point: 'Suites, flute, oboe, clarinet, horn, bassoon'}

  - name: a stated instrument stands as given
    source: Model-labelled from the instruction
    instructions: [medium-order]
    work: {title: Suite, medium: piano, several_works: yes}
    expect: {access_point: 'Suites, piano', applies: [order-as-given], does_not_apply: [combination-has-no-order]}

  - name: a known trio for organ needs no fuller medium
    source: Model-labelled from the instruction
    instructions: [record-medium]
    work: {title: 'Trio in D minor, BWV 583', composer: 'Bach, Johann Sebastian, 1685-1750'}
    expect: {medium: organ, problems: []}

  - name: parts that are only counted are voices
    source: Model-labelled from the instruction
    instructions: [indeterminate-medium]
    work: {title: Canzona a 4, several_works: yes}
    expect: {medium: voices (4)}

  - name: counted instruments are added even to the composer's only suite
    source: Model-labelled from the instruction
    instructions: [indeterminate-medium]
    work: {title: Suite for 3 flutes, several_works: no}
    expect: {access_point: 'Suite, flutes (3)'}

  - name: a vocal trio only counts the parts of the composer's one canon
    source: Model-labelled from the instruction
    instructions: [indeterminate-medium]
    work: {title: Canon, medium: voice trio, several_works: no}
    expect: {access_point: Canon, medium: voices (3)}

  - name: one alternative term is chosen without the others
    source: Model-labelled from the instruction
    instructions: [individual-instruments]
    options: [cor-anglais]
    work: {title: Duet for English horn and contrabassoon, several_works: yes}
    expect: {medium: 'cor anglais, contrabassoon'}

  - name: a type in an album's own title does not show that it is art music
    source: Model-labelled from the instruction
    instructions: [arranged-art-music]
    work: {title: Waltzes, kind: compilation, known_by_title: yes, arranged: yes}
    expect: {access_point: Waltzes; arranged, says: [taken to be art music]}

  # The composer's usual keyboard.
  - name: a piano in a harpsichordist's title is recast without a question
    source: Model-labelled from the instruction
    instructions: [stringed-keyboard]
    known_works: no
    work: {title: Sonata for piano, composer: 'Galuppi, Baldassare, 1706-1785', several_works: yes}
    expect: {medium: harpsichord, assumes: [opus, key]}

  - name: an unspecified keyboard is the composer's usual one without a question
    source: Model-labelled from the instruction
    instructions: [stringed-keyboard]
    known_works: no
    work: {title: Sonata for keyboard instrument, composer: 'Galuppi, Baldassare, 1706-1785', several_works: yes}
    expect: {medium: harpsichord, assumes: [opus, key]}

  - name: the keyboard of a distinctive title is not asked about
    source: Model-labelled from the instruction
    instructions: [stringed-keyboard]
    known_works: no
    work: {title: Passatempo notturno per clavicordo, composer: 'Galuppi, Baldassare, 1706-1785'}
    expect: {medium: harpsichord, assumes: [original_title]}

  - name: hands at a stated but unnamed keyboard assume no instrument
    source: Model-labelled from the instruction
    instructions: [hands]
    known_works: no
    work: {title: Sonata, medium: 4 hands, composer: 'Galuppi, Baldassare, 1706-1785', several_works: yes}
    expect: {assumes: [opus, key]}

  # The limit of three elements, and the order of the draft.
  - name: three instruments take score order in the draft
    source: Model-labelled from the instruction
    instructions: [medium-order, groups-of-instruments]
    edition: '2008'
    work: {title: 'Suite for cello, oboe and flute', several_works: yes}
    expect: {access_point: 'Suites, flute, oboe, violoncello'}

  - name: a trio with continuo may have four elements
    source: Model-labelled from the instruction
    instructions: [three-elements]
    edition: '2012'
    work: {title: 'Trio for flute, oboe, violin and continuo', several_works: yes}
    expect: {access_point: 'Trios, flute, oboe, violin, continuo'}

  - name: a quartet may have four elements
    source: Model-labelled from the instruction
    instructions: [three-elements]
    edition: '2012'
    work: {title: 'Quartet for flute, oboe, violin and viola', several_works: yes}
    expect: {access_point: 'Quartets, flute, oboe, violin, viola'}

  - name: a voice comes before the strings of a quartet
    source: Model-labelled from the instruction
    instructions: [standard-combinations, medium-order]
    edition: '2012'
    work: {title: Quartet for soprano and string quartet, several_works: yes}
    expect: {access_point: 'Quartets, soprano, strings'}

  - name: a concerto for violin and continuo has no orchestra to take in the continuo
    source: Model-labelled from the instruction
    instructions: [large-ensembles]
    work: {title: Concerto for violin and continuo, several_works: yes}
    expect: {access_point: 'Concertos, violin, continuo'}
