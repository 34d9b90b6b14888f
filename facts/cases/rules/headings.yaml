# Works that are described by an access point, or found in an authority file. Expected values are model-labelled.
# Anna Example is an invented composer.
version: 1
cases:
  - name: 'headings: a title from an access point keeps its number'
    source: Model-labelled; an access point has been through the omissions already
    work: {title: Four scenes for Juliet, local_facts: {from_heading: yes}}
    expect: {access_point: Four scenes for Juliet}

  - name: 'headings: generic words can be a name'
    source: Model-labelled; an access point has been through the omissions already
    work: {title: Piano sonata, distinctive: true, local_facts: {from_heading: yes}}
    expect: {access_point: Piano sonata}

  - name: 'headings: a singular stands when nothing shows otherwise'
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Sonata, medium: piano, local_facts: {from_heading: yes}}
    expect: {access_point: 'Sonata, piano', applies: [heading-shows-singular]}

  - name: 'headings: every addition found is kept'
    source: Model-labelled from the instruction
    work: {title: Schwanengesang, form: Song, index: D. 744, conflict: true, local_facts: {from_heading: yes}}
    expect: {access_point: 'Schwanengesang (Song), D. 744'}

  - name: 'headings: a publisher found is kept'
    source: Model-labelled from the instruction
    work: {title: Winterlied, year: 1901, publisher: Example, conflict: true, local_facts: {from_heading: yes}}
    expect: {access_point: Winterlied (1901) (Example)}

  - name: 'headings: a part keeps its own numbering'
    source: Model-labelled from present practice
    work: {title: Gavotte, part_of: {title: Winterlied}, local_facts: {from_heading: yes, part_numbering: no. 2}}
    expect: {subfields: '$a Winterlied. $p Gavotte, $n no. 2'}

  - name: 'headings: the title of a part keeps its key'
    source: Model-labelled; an access point has been through the omissions already
    work: {title: Minuet in G major, part_of: {title: Winterlied}, local_facts: {from_heading: yes}}
    expect: {access_point: Winterlied. Minuet in G major}

  - name: 'headings: piano and strings is the standard combination'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Trios, medium: 'piano, strings', local_facts: {from_heading: yes}}
    expect: {access_point: 'Trios, piano, violin, cello'}

  - name: 'headings: a name from the authority file is an assumption'
    source: Model-labelled
    work:
      title: Winterlied
      composer: Example, Anna
      local_facts: {name_as_typed: Example, name_record: 'authority file a.mrc, record 1'}
    expect: {assumes: [composer, original_title]}

  - name: 'headings: a work with the title of an authority record is taken to be another'
    source: Model-labelled
    work: {title: Winterlied, local_facts: {same_title_in: 'authority file a.mrc, record 2'}}
    expect: {assumes: [established, original_title]}
