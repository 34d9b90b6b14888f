# Titles that name a type of composition, beyond the examples in the documents. Expected values are model-labelled,
# from the instructions and from present practice. Anna Example is an invented composer.
version: 1
cases:
  # Distinctive or not.
  - name: a type stated to be distinctive
    source: Model-labelled from the instruction
    instructions: [one-type]
    work: {title: Bolero for orchestra, distinctive: true}
    expect: {access_point: Bolero, assumes: [original_title]}

  - name: a title stated not to be distinctive
    source: Model-labelled from the instruction
    instructions: [one-type]
    work: {title: 'Little pieces for piano, op. 3', distinctive: false}
    expect: {access_point: 'Little pieces, piano, op. 3', assumes: []}

  - name: a tempo mark
    source: Model-labelled from the instruction
    instructions: [one-type]
    work: {title: Adagietto for organ in F major}
    expect: {access_point: Adagietto, assumes: [original_title, distinctive=yes]}

  - name: a tempo mark stated not to be distinctive
    source: Model-labelled from the instruction
    instructions: [one-type]
    work: {title: Adagio for organ in F major, distinctive: false, several_works: true}
    expect: {access_point: 'Adagios, organ, F major', assumes: [opus]}

  - name: a tempo mark in practice
    source: Model-labelled from present practice
    instructions: [one-type]
    policy: lc-pcc
    work: {title: Adagietto for organ in F major}
    expect: {access_point: 'Adagietto, organ, F major', assumes: [several_works=no, opus]}

  - name: a type with its article is a name
    source: Model-labelled from the instruction
    instructions: [one-type]
    work: {title: La valse}
    expect: {access_point: La valse, assumes: [original_title, distinctive=yes]}

  - name: 'a type with its article, stated not to be distinctive'
    source: Model-labelled from present practice
    instructions: [one-type]
    policy: lc-pcc
    work: {title: La valse, distinctive: false, several_works: false}
    expect: {access_point: Waltz}

  - name: a type with its article and a medium
    source: Model-labelled from present practice
    instructions: [one-type]
    policy: lc-pcc
    work: {title: A sonata for flute, several_works: false}
    expect: {access_point: 'Sonata, flute', assumes: [opus, key]}

  - name: a literary title that is the name of a type
    source: Model-labelled from the instruction
    instructions: [one-type]
    work: {title: Nocturne, kind: literature}
    expect: {access_point: Nocturne, assumes: [original_title]}

  - name: a pair of types is taken to be distinctive
    source: Model-labelled from the instruction
    instructions: [one-type]
    work: {title: Toccata und Fuge für Orgel d-Moll}
    expect: {access_point: Toccata und Fuge, assumes: [original_title, distinctive=yes]}

  - name: a pair of types stated to be distinctive
    source: Model-labelled from the instruction
    instructions: [one-type]
    work: {title: Toccata und Fuge für Orgel d-Moll, distinctive: true}
    expect: {access_point: Toccata und Fuge, assumes: [original_title]}

  - name: an article before a count makes no name
    source: Model-labelled from the instruction
    instructions: [one-type]
    work: {title: The three marches}
    expect: {access_point: Marches, assumes: [medium, opus]}

  - name: a part's tempo mark raises no question
    source: Model-labelled from the instruction
    instructions: [one-type]
    work: {title: Adagio, part_of: {title: Winterlied, original_title: Winterlied}}
    expect: {access_point: Winterlied. Adagio, assumes: []}

  - name: a part's pair of types raises no question
    source: Model-labelled from the instruction
    instructions: [one-type]
    work: {title: Prelude and fugue, part_of: {title: Winterlied, original_title: Winterlied}}
    expect: {access_point: Winterlied. Prelude and fugue, assumes: []}

  - name: a part that is not distinctive asks for no additions
    source: Model-labelled from the instruction
    instructions: [one-type]
    work: {title: Little pieces, distinctive: false, part_of: {title: Winterlied, original_title: Winterlied}}
    expect: {access_point: Winterlied. Little pieces, assumes: []}

  - name: a pair takes additions
    source: Model-labelled from present practice
    instructions: [practice-pairs]
    policy: lc-pcc
    work: {title: Toccata und Fuge für Orgel d-Moll}
    expect: {access_point: 'Toccata und Fuge, organ, D minor', assumes: [opus]}

  - name: a pair has its conjunction written out
    source: Model-labelled from present practice
    instructions: [practice-pairs]
    policy: lc-pcc
    work: {title: Prelude & fugue for organ}
    expect: {access_point: 'Prelude and fugue, organ'}

  - name: a pair stated to be distinctive takes none
    source: Model-labelled from present practice
    instructions: [practice-pairs]
    policy: lc-pcc
    work: {title: Toccata und Fuge für Orgel d-Moll, distinctive: true}
    expect: {access_point: Toccata und Fuge}

  - name: a pair with other words takes none
    source: Model-labelled from present practice
    instructions: [practice-pairs]
    policy: lc-pcc
    work: {title: Toccata und Fuge über BACH für Orgel}
    expect: {access_point: Toccata und Fuge über BACH}

  - name: a pair that names a compilation takes none
    source: Model-labelled from present practice
    instructions: [practice-pairs]
    policy: lc-pcc
    work: {title: Preludes and fugues, kind: compilation, medium: organ, complete: true}
    expect: {access_point: Organ music}

  - name: a pair that is a part asks for no additions
    source: Model-labelled from present practice
    instructions: [practice-pairs]
    policy: lc-pcc
    work: {title: Prelude and fugue, part_of: {title: Winterlied, original_title: Winterlied}}
    expect: {access_point: Winterlied. Prelude and fugue, assumes: []}

  - name: a type with its article and a key
    source: Model-labelled from present practice
    instructions: [one-type]
    policy: lc-pcc
    work: {title: A sonata in D major, several_works: false}
    expect: {access_point: 'Sonata, D major'}

  - name: a type with its article and a serial number
    source: Model-labelled from present practice
    instructions: [one-type]
    policy: lc-pcc
    work: {title: The sonata no. 2}
    expect: {access_point: 'Sonatas, no. 2'}

  # Language.
  - name: a type without a cognate
    source: Model-labelled from the instruction
    instructions: [choice-of-language]
    work: {title: Trois morceaux pour piano}
    expect: {access_point: 'Morceaux, piano', assumes: [opus]}
    editions:
      '2013': {access_point: 'Pieces, piano', does_not_apply: [type-in-agency-language, type-without-term]}

  - name: a type with a cognate
    source: Model-labelled from the instruction
    instructions: [choice-of-language]
    work: {title: Tre pezzi per pianoforte}
    expect: {access_point: 'Pieces, piano', does_not_apply: [type-without-cognate]}
    editions:
      '2013': {access_point: 'Pieces, piano', does_not_apply: [type-translated]}

  - name: a type for which the agency's language has no name
    source: Model-labelled from the instruction
    instructions: [choice-of-language]
    edition: '2013'
    language: de
    work: {title: Three glees}
    expect: {preferred_title: Glees, applies: [type-without-term]}

  - name: a name already in the agency's language is not exchanged for another
    source: Model-labelled from the instruction
    instructions: [choice-of-language]
    edition: '2013'
    work: {title: Three melodies for violin}
    expect: {access_point: 'Melodies, violin', does_not_apply: [type-translated]}

  - name: a concert étude keeps its language
    source: Model-labelled from the instruction
    instructions: [etude-exception]
    edition: '2014'
    work: {title: Zwölf Etüden für Klavier}
    expect: {access_point: 'Etüden, piano', assumes: [concert_work=yes, opus]}
    editions:
      current: {access_point: 'Etüden, piano', assumes: [opus]}

  - name: a stated concert étude
    source: Model-labelled from the instruction
    instructions: [etude-exception]
    edition: '2014'
    work: {title: Zwölf Etüden für Klavier, concert_work: true}
    expect: {access_point: 'Etüden, piano', assumes: [opus]}

  - name: an étude for practice is translated
    source: Model-labelled from the instruction
    instructions: [etude-exception]
    edition: '2014'
    work: {title: Zwölf Etüden für Violine, concert_work: false}
    expect: {access_point: 'Études, violin', assumes: [opus]}
    editions:
      current: {access_point: 'Etüden, violin'}

  - name: a duo in practice
    source: Model-labelled from present practice
    instructions: [practice-duo]
    policy: lc-pcc
    work: {title: Trois duos pour violon et alto}
    expect: {access_point: 'Duets, violin, viola'}

  - name: a duo by edition
    source: Model-labelled from the instruction
    instructions: [duets]
    work: {title: Duo pour violon et alto, several_works: false}
    expect: {access_point: 'Duo, violin, viola'}
    editions:
      '2014': {access_point: 'Duets, violin, viola'}

  - name: a duet under a name that is no cognate
    source: Model-labelled from the instruction
    instructions: [duets]
    edition: '2014'
    work: {title: Zwiegesang für Violine und Viola, read_as: [Zwiegesang=duet]}
    expect: {access_point: 'Duets, violin, viola'}

  - name: a sonata a tre
    source: Model-labelled from the instruction
    instructions: [trio-sonatas]
    edition: '2008'
    work: {title: Sonata a tre, year: 1700}
    expect: {preferred_title: Trio sonatas, assumes: [opus, key]}

  - name: a trio sonata by name is always plural
    source: Model-labelled from the instruction
    instructions: [trio-sonatas]
    edition: '2008'
    work: {title: Triosonate, year: 1800, several_works: false}
    expect: {preferred_title: Trio sonatas}

  - name: a trio sonata of 1600
    source: Model-labelled from the instruction
    instructions: [trio-sonatas]
    edition: '2008'
    work: {title: Sonata for 2 violins and continuo, year: 1600}
    expect: {preferred_title: Trio sonatas, assumes: [opus, key]}

  - name: a trio sonata of unknown date
    source: Model-labelled from the instruction
    instructions: [trio-sonatas]
    edition: '2008'
    work: {title: Sonata for 2 violins and continuo}
    expect: {preferred_title: Trio sonatas, assumes: [year=none, opus, key]}

  - name: the same scoring after 1800
    source: Model-labelled from the instruction
    instructions: [trio-sonatas]
    edition: '2008'
    work: {title: Sonata for 2 violins and continuo, year: 1801, several_works: true}
    expect: {access_point: 'Sonatas, violins (2), continuo', assumes: [opus, key]}

  - name: the same scoring before 1600
    source: Model-labelled from the instruction
    instructions: [trio-sonatas]
    edition: '2008'
    work: {title: Sonata for 2 violins and continuo, year: 1599, several_works: true}
    expect: {preferred_title: Sonatas}

  - name: two trebles without a bass
    source: Model-labelled from the instruction
    instructions: [trio-sonatas]
    edition: '2008'
    work: {title: Sonata for 2 violins, year: 1700}
    expect: {preferred_title: Sonatas}

  - name: a suite for two trebles and continuo
    source: Model-labelled from the instruction
    instructions: [trio-sonatas]
    edition: '2008'
    work: {title: Suite for 2 violins and continuo, year: 1700}
    expect: {preferred_title: Suites}

  - name: a canzona a tre
    source: Model-labelled from the instruction
    instructions: [trio-sonatas]
    edition: '2008'
    work: {title: Canzona a tre, year: 1650}
    expect: {not: [Trio sonatas]}

  - name: a set of sonatas for various media
    source: Model-labelled from the instruction
    instructions: [trio-sonatas]
    edition: '2008'
    work: {title: Sonatas for 2 violins and continuo, year: 1700, various_media: true}
    expect: {preferred_title: Sonatas}

  - name: one treble and continuo
    source: Model-labelled from the instruction
    instructions: [trio-sonatas]
    edition: '2008'
    work: {title: Sonata for violin and continuo, year: 1700}
    expect: {access_point: 'Sonatas, violin, continuo'}

  - name: a symphonie concertante keeps its language
    source: Model-labelled from the instruction
    instructions: [etude-exception]
    work: {title: Symphonie concertante, several_works: false}
    expect: {preferred_title: Symphonie concertante}

  # Singular or plural.
  - name: other works of the type have other titles
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Nocturne for piano, several_works: true, same_title: false}
    expect: {access_point: 'Nocturne, piano', assumes: [opus, key]}
    editions:
      '2013': {access_point: 'Nocturnes, piano'}

  - name: other titles outrank a later number
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Nocturne no. 2 for piano, same_title: false}
    expect: {access_point: 'Nocturne, piano, no. 2', assumes: [key]}

  - name: a plural title outranks one stated work
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Nocturnes for piano, several_works: false}
    expect: {access_point: 'Nocturnes, piano', does_not_apply: [one-stated]}

  - name: a plural title outranks other titles
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Nocturnes for piano, same_title: false}
    expect: {access_point: 'Nocturnes, piano', does_not_apply: [one-stated]}

  - name: a plural in a nickname does not count
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for piano (Waltzes), several_works: false}
    expect: {access_point: 'Serenade, piano'}

  - name: number 2 shows that there are several
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade no. 2 for orchestra}
    expect: {access_point: 'Serenades, orchestra, no. 2', assumes: [key]}

  - name: number 1 shows nothing
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade no. 1 for orchestra}
    expect: {access_point: 'Serenade, orchestra, no. 1', assumes: [several_works=no, key]}

  - name: one work cannot be number 2
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade no. 2 for orchestra, several_works: false}
    expect: {error: written only one}

  - name: one work may be number 1
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade no. 1 for orchestra, several_works: false}
    expect: {access_point: 'Serenade, orchestra, no. 1', problems: []}

  - name: 'one work so titled, with a distinctive title and a number'
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Dream-picture no. 2, several_works: false}
    expect: {access_point: 'Dream-picture, no. 2', problems: []}

  - name: a stated fact outranks a sequence
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for orchestra, numbered_sequence: true, several_works: false, serial: '1'}
    expect: {preferred_title: Serenade}

  - name: the composer wrote one
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    known_works: no
    work: {title: Septett, composer: 'Beethoven, Ludwig van, 1770-1827'}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Septet', assumes: [medium, opus, key]}

  - name: the composer wrote several
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    known_works: no
    work: {title: Sextett, composer: 'Beethoven, Ludwig van, 1770-1827'}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Sextets', assumes: [medium, opus, key]}

  - name: a stated fact outranks the composer's several
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    known_works: no
    work: {title: Sextett, composer: 'Beethoven, Ludwig van, 1770-1827', several_works: false}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Sextet'}

  - name: a stated fact outranks the composer's one
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    known_works: no
    work: {title: Septett, composer: 'Beethoven, Ludwig van, 1770-1827', several_works: true}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Septets', does_not_apply: [one-by-composer]}

  - name: another work in the input shows several
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for flute, composer: 'Example, Anna'}
    others: [{title: Serenata per oboe, composer: 'Example, Anna'}]
    expect: {access_point: 'Example, Anna. Serenades, flute', assumes: [opus, key]}
    editions:
      '2013': {access_point: 'Example, Anna. Serenades, flute', assumes: [opus, key]}

  - name: 'another work of the type, under another title'
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Morceau pour flûte, composer: 'Example, Anna'}
    others: [{title: Stück für Oboe, composer: 'Example, Anna'}]
    expect: {assumes: [several_works, opus, key]}
    editions:
      '2013': {access_point: 'Example, Anna. Pieces, flute', assumes: [opus, key]}

  - name: a stated fact outranks the input
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for flute, composer: 'Example, Anna', several_works: false}
    others: [{title: Serenade for oboe, composer: 'Example, Anna'}]
    expect: {access_point: 'Example, Anna. Serenade, flute'}

  - name: two entries for the composer's only work of a type
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Septett op. 20, composer: 'Beethoven, Ludwig van, 1770-1827'}
    others: [{title: Septett op. 38, composer: 'Beethoven, Ludwig van, 1770-1827'}]
    expect: {preferred_title: Septet}

  - name: a type of which composers write several
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Mazurka for piano}
    expect:
      access_point: 'Mazurkas, piano'
      assumes: [several_works=yes, opus, key]
      does_not_apply: [singular-by-default]

  - name: a type of which composers write one
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for piano}
    expect:
      access_point: 'Serenade, piano'
      assumes: [several_works=no, opus, key]
      does_not_apply: [plural-by-default]
    editions:
      '2013': {access_point: 'Serenades, piano', assumes: [several_works=yes, opus, key]}

  - name: before 1830 composers wrote several of most forms
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for piano, year: 1829}
    expect: {access_point: 'Serenades, piano', assumes: [several_works=yes, opus, key]}

  - name: from 1830 they are not taken to have
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for piano, year: 1830}
    expect: {access_point: 'Serenade, piano', assumes: [several_works=no, opus, key]}

  - name: an early composer's working life
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for piano, composer: 'Example, Anna, 1750-1820'}
    expect: {preferred_title: Serenades, assumes: [several_works=yes, opus, key]}

  - name: a long life runs past 1830
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for piano, composer: 'Example, Anna, 1735-1835'}
    expect: {preferred_title: Serenade, assumes: [several_works=no, opus, key]}

  - name: an early septet is still taken to be the only one
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Septet, year: 1800}
    expect: {preferred_title: Septet}

  - name: the composer's several works of a type in a remark do not count
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Septett (Serenade), composer: 'Beethoven, Ludwig van, 1770-1827'}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Septet'}

  - name: nor does the composer's only work of a type in a remark
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Nonet (Septet), composer: 'Beethoven, Ludwig van, 1770-1827', epithet_original: false}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Nonet', assumes: [several_works=no, medium, opus, key]}

  - name: number 1 in practice
    source: Model-labelled from present practice
    instructions: [practice-plural]
    policy: lc-pcc
    work: {title: Serenade no. 1 for orchestra}
    expect: {access_point: 'Serenades, orchestra, no. 1', assumes: [key]}

  - name: number 1 of a stated only work
    source: Model-labelled from present practice
    instructions: [practice-plural]
    policy: lc-pcc
    work: {title: Serenade no. 1 for orchestra, several_works: false}
    expect: {access_point: 'Serenade, orchestra, no. 1'}

  - name: no number in practice
    source: Model-labelled from present practice
    instructions: [practice-plural]
    policy: lc-pcc
    work: {title: Serenade for orchestra}
    expect: {access_point: 'Serenade, orchestra', assumes: [several_works=no, opus, key]}

  - name: a liturgical title asks nothing about number
    source: Model-labelled from present practice
    instructions: [practice-liturgical]
    policy: lc-pcc
    work: {title: Salve Regina in G minor}
    expect: {access_point: 'Salve Regina, G minor', assumes: [opus]}

  - name: a liturgical title stays singular among several
    source: Model-labelled from present practice
    instructions: [practice-liturgical]
    policy: lc-pcc
    work: {title: Gloria in D major, several_works: true}
    expect: {access_point: 'Gloria, D major', does_not_apply: [grammatical-number]}

  - name: a mass is plural
    source: Model-labelled from present practice
    instructions: [practice-liturgical]
    policy: lc-pcc
    work: {title: Mass in D major, several_works: true}
    expect: {access_point: 'Masses, D major'}

  - name: a Fantasie keeps its language
    source: Model-labelled from the instruction
    instructions: [etude-exception]
    work: {title: Fantasie für Klavier, several_works: no}
    expect: {preferred_title: Fantasie}

  - name: a trio for two trebles and a bass is a trio sonata
    source: Model-labelled from the instruction
    instructions: [trio-sonatas]
    edition: '2008'
    work: {title: Trio for two violins and bass, year: 1790}
    expect: {preferred_title: Trio sonatas}

  - name: another serenade with a different opus makes the title plural
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for flute, composer: 'Example, Anna', opus: 3}
    others: [{title: Serenade for flute, composer: 'Example, Anna', opus: 4}]
    expect: {preferred_title: Serenades}

  - name: another serenade with a different index makes the title plural
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for flute, composer: 'Example, Anna', index: K. 3}
    others: [{title: Serenade for flute, composer: 'Example, Anna', index: K. 4}]
    expect: {preferred_title: Serenades}

  - name: another serenade with a different key makes the title plural
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for flute, composer: 'Example, Anna', key: C major}
    others: [{title: Serenade for flute, composer: 'Example, Anna', key: D major}]
    expect: {preferred_title: Serenades}

  - name: another serenade with a different year makes the title plural
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for flute, composer: 'Example, Anna', year: 1950}
    others: [{title: Serenade for flute, composer: 'Example, Anna', year: 1960}]
    expect: {preferred_title: Serenades}

  - name: another serenade with a different serial makes the title plural
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for flute, composer: 'Example, Anna', serial: 1}
    others: [{title: Serenade for flute, composer: 'Example, Anna', serial: 2}]
    expect: {preferred_title: Serenades}

  - name: one who is stated to have written several may have a singular liturgical title
    source: Model-labelled from the instruction
    instructions: [practice-liturgical]
    policy: lc-pcc
    work: {title: Te Deum, several_works: yes}
    expect: {preferred_title: Te Deum}

  - name: a second of only one is refused over that fact
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade no. 2, several_works: no}
    expect: {error: only one, problems: [several_works]}

  - name: a title that is only an opus number
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: Op. 12}
    expect: {problems: [title]}

  - name: a title that is only a serial number
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: No. 12}
    expect: {problems: [title], access_point: No. 12}

  - name: a known death outranks the usual span of a life
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for piano, composer: 'Example, Anna, 1736-1832'}
    expect: {preferred_title: Serenade}

  - name: a composer born in 1770 may have worked past 1830
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for piano, composer: 'Example, Anna, 1770-'}
    expect: {preferred_title: Serenade}

  - name: another entry that differs only in its publisher shows no second work
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Serenade for flute, composer: 'Example, Anna', publisher: Durand}
    others: [{title: Serenade for flute, composer: 'Example, Anna', publisher: Leduc}]
    expect: {preferred_title: Serenade, assumes: [several_works=no, opus, key]}

  - name: the draft does not gather one work under its type's plural
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    edition: '2008'
    work: {title: Serenade for flute, several_works: false}
    expect: {access_point: 'Serenade, flute'}

  - name: the only quartet among many known works is singular
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: 'String quartet in E minor, op. 83', composer: 'Elgar, Edward, 1857-1934'}
    expect: {preferred_title: Quartet}
