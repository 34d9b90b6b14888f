# What an audit reports when it holds a heading against the known works. Most are the made-up ones in tables/.
version: 1
cases:
  - name: A key that contradicts the serial number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Symphonies", serial: 1, key: E major, local_facts: {audited: yes}}
    expect: {problems: [known_work], says: ["E major” does not agree"]}

  - name: A key that contradicts the opus
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Scherzos", opus: 25, key: E major, local_facts: {audited: yes}}
    expect: {problems: [known_work]}

  - name: Outside an audit a contradiction is only a doubt
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Scherzos", opus: 25, key: E major}
    expect: {problems: [], says: ["does not agree"]}

  - name: Another type with the opus is not reported
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Fugues", opus: 25, local_facts: {audited: yes}}
    expect: {problems: []}

  - name: Another form with the opus is not reported
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Melusine", opus: 42, form: Ballet, local_facts: {audited: yes}}
    expect: {problems: []}

  - name: A title alone is not enough to report a contradiction
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Waldbilder", opus: 99, local_facts: {audited: yes}}
    expect: {problems: []}

  - name: Nothing is reported where another work fits
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonatas", serial: 1, key: E minor, local_facts: {audited: yes}}
    expect: {problems: [], known_work: violin-sonata}

  - name: Nothing is reported of a compilation
    source: Model-labelled
    tables: [tables]
    work:
      composer: "Roe, Rita, 1800-1880"
      title: "Scherzos"
      opus: 25
      key: E major
      kind: compilation
      local_facts: {audited: yes}
    expect: {does_not_apply: [report-contradicted-heading, heading-contradicts-known]}

  - name: An unconfirmed row contradicts no heading
    source: Model-labelled
    work: {composer: "Rheinberger", title: "Sonatas", opus: 193, key: E major, local_facts: {audited: yes}}
    expect: {problems: []}

  - name: A translation in place of the title
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "The elves", local_facts: {audited: yes}}
    expect: {problems: [known_work], says: ["is another name of"]}

  - name: A translation that an unconfirmed row has is not reported
    source: Model-labelled
    work: {composer: "Rheinberger", title: "The star of Bethlehem", local_facts: {audited: yes}}
    expect: {problems: []}

  - name: Another name of a work that is not the one meant
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Morgengruss", local_facts: {audited: yes}}
    expect: {problems: []}

  - name: A title with its translation is not another name
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Waldbilder = Forest pictures", local_facts: {audited: yes}}
    expect: {problems: []}

  - name: A near miss of another name is not reported
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Forrest pictures", local_facts: {audited: yes}}
    expect: {problems: [], known_work: waldbilder}

  - name: A former number is not another name
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Rondo no. 7", local_facts: {audited: yes}}
    expect: {problems: [], known_work: rondo-57}
