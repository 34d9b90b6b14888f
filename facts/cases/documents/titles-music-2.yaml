# The examples of 6JSC/Music/2. The marked-up version of 6JSC/MusicWG/6 repeats them as its old text.
version: 1
cases:
  # Choice of language.
  - name: 'Music/2: Quartet'
    source: 6JSC/Music/2/rev/2/Sec final, 6.14.2.5.1
    instructions: [choice-of-language]
    edition: '2014'
    work: {title: Quatuor pour 2 hautbois et 2 bassons, several_works: false}
    expect: {preferred_title: Quartet}

  - name: 'Music/2: Concerti grossi'
    source: 6JSC/Music/2/rev/2/Sec final, 6.14.2.5.1
    instructions: [choice-of-language]
    edition: '2014'
    work: Six concerti grossi for 2 violins, viola, and violoncello soli with strings and harpsichord
    expect: {preferred_title: Concerti grossi}

  - name: 'Music/2: Pieces'
    source: 6JSC/Music/2/rev/2/Sec final, 6.14.2.5.1
    instructions: [choice-of-language]
    edition: '2014'
    work: Deux pièces pour hautbois et piano, op. 35
    expect: {preferred_title: Pieces}

  - name: 'Music/2: but Stücke'
    source: 6JSC/Music/2/rev/2/Sec final, 6.14.2.5.1
    instructions: [choice-of-language]
    edition: '2014'
    work: Vier Stücke Opus 5 für Klarinette und Klavier = Four pieces op. 5 for clarinet and piano
    expect: {preferred_title: Stücke}
    editions:
      "2008": {preferred_title: Pieces}
      "2013": {preferred_title: Pieces}
      "current": {preferred_title: Stücke}

  - name: 'Music/2: Études'
    source: 6JSC/Music/2/rev/2/Sec final, 6.14.2.5.1
    instructions: [etude-exception]
    edition: '2014'
    work: {title: Studies, original_title: Études}
    expect: {preferred_title: Études}

  # Singular or plural.
  - name: 'Music/2: Concerto'
    source: 6JSC/Music/2/rev/2/Sec final, 6.14.2.5.2
    instructions: [singular-or-plural]
    edition: '2014'
    work: {title: Violinkonzert / Alban Berg, several_works: false}
    expect: {preferred_title: Concerto}

  - name: 'Music/2: Quintets'
    source: 6JSC/Music/2/rev/2/Sec final, 6.14.2.5.2
    instructions: [singular-or-plural]
    edition: '2014'
    work: Quintetto VI in sol maggiore
    expect: {preferred_title: Quintets}

  - name: 'Music/2: Ballades'
    source: 6JSC/Music/2/rev/2/Sec final, 6.14.2.5.2
    instructions: [singular-or-plural]
    edition: '2014'
    work: {title: Ballade for solo piano, several_works: true}
    expect: {preferred_title: Ballades}

  - name: 'Music/2: Sonatas'
    source: 6JSC/Music/2/rev/2/Sec final, 6.14.2.5.2
    instructions: [singular-or-plural]
    edition: '2014'
    work: {title: Sonata a viola da gamba e basso, several_works: true}
    expect: {preferred_title: Sonatas}

  - name: 'Music/2: Divertimenti'
    source: 6JSC/Music/2/rev/2/Sec final, 6.14.2.5.2
    instructions: [singular-or-plural]
    edition: '2014'
    work: {title: Divertimento for bass trombone and piano, several_works: true}
    expect: {preferred_title: Divertimenti}

  - name: 'Music/2: Symphonies'
    source: 6JSC/Music/2/rev/2/Sec final, 6.14.2.5.2
    instructions: [numbered-sequence, singular-or-plural]
    edition: '2014'
    work: {title: Sinfonia eroica, composer: 'Beethoven, Ludwig van, 1770-1827'}
    expect: {preferred_title: Symphonies}
