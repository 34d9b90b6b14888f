version: 1
cases:
  - name: 'look-ups: a heading that was not found is not established, and may be sure'
    source: Model-labelled
    work:
      title: Sonata no. 2 for flute and piano, op. 5, in D major
      composer: Example, Anna, 1900-1980
      local_facts: {looked_up: 'yes', lookup_service: id.loc.gov}
    expect: {assumes: [authority_record], confidence: sure}

  - name: 'look-ups: a failure is a doubt'
    source: Model-labelled
    work:
      title: Sonata no. 2 for flute and piano, op. 5, in D major
      composer: Example, Anna, 1900-1980
      local_facts: {looked_up: failed, lookup_service: id.loc.gov}
    expect: {doubts: [lookup], assumes: [], otherwise: [], says: [The look-up at id.loc.gov failed]}

  - name: 'look-ups: too many records are a doubt'
    source: Model-labelled
    work:
      title: Sonata no. 2 for flute and piano, op. 5, in D major
      composer: Example, Anna, 1900-1980
      local_facts: {looked_up: too_many, lookup_service: id.loc.gov}
    expect: {doubts: [lookup]}

  - name: 'look-ups: a stated heading is established, whatever was found'
    source: Model-labelled
    work: {title: Winterlied, established: $a Winterlied, local_facts: {looked_up: 'yes', lookup_service: id.loc.gov}}
    expect: {doubts: [], assumes: []}

  - name: 'look-ups: a failure is no doubt about a stated heading'
    source: Model-labelled
    work: {title: Winterlied, established: $a Winterlied, local_facts: {looked_up: failed, lookup_service: id.loc.gov}}
    expect: {doubts: [], assumes: []}

  - name: 'look-ups: too many records are no doubt about a stated heading'
    source: Model-labelled
    work:
      title: Winterlied
      established: $a Winterlied
      local_facts: {looked_up: too_many, lookup_service: id.loc.gov}
    expect: {doubts: [], assumes: []}
