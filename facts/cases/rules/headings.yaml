# Works that are described by an access point, or found in an authority file. Expected values are model-labelled.
# Anna Example is an invented composer.
version: 1
cases:
  - name: 'headings: a title from an access point keeps its number'
    source: Model-labelled; an access point has been through the omissions already
    work: {title: Four scenes for Juliet, local_facts: {from_heading: yes}}
    expect: {access_point: Four scenes for Juliet, for_audit: [may_be_distinctive]}

  - name: 'headings: generic words can be a name'
    source: Model-labelled; an access point has been through the omissions already
    work: {title: Piano sonata, distinctive: true, local_facts: {from_heading: yes}}
    expect: {access_point: Piano sonata}

  - name: 'headings: a singular stands when nothing shows otherwise'
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Sonata, medium: piano, local_facts: {from_heading: yes}}
    expect: {access_point: 'Sonata, piano', applies: [heading-shows-singular], for_audit: []}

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
    expect: {access_point: Winterlied. Minuet in G major, for_audit: []}

  - name: 'headings: piano and strings is the standard combination'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Trios, medium: 'piano, strings', local_facts: {from_heading: yes}}
    expect: {access_point: 'Trios, piano, violin, cello', for_audit: [free_order=all]}

  - name: 'headings: a name from the authority file is an assumption'
    source: Model-labelled
    work:
      title: Winterlied
      composer: Example, Anna
      local_facts: {name_as_typed: Example, name_record: 'authority file a.mrc, record 1'}
    expect: {assumes: [composer, original_title]}

  - name: 'headings: a later number outranks the singular'
    source: Model-labelled from the instruction
    instructions: [singular-or-plural]
    work: {title: Sonata, medium: piano, serial: '2', local_facts: {from_heading: yes}}
    expect: {access_point: 'Sonatas, piano, no. 2', does_not_apply: [heading-shows-singular]}

  - name: 'headings: a form found is kept'
    source: Model-labelled from the instruction
    instructions: [conflicts]
    work: {title: Goyescas, form: Opera, conflict: true, local_facts: {from_heading: yes}}
    expect: {access_point: Goyescas (Opera), problems: []}

  - name: 'headings: only what was found is added'
    source: Model-labelled from the instruction
    instructions: [conflicts]
    work: {title: Winterlied, medium: piano, conflict: true, local_facts: {from_heading: yes}}
    expect: {access_point: 'Winterlied, piano', problems: [], for_audit: [may_be_distinctive]}

  - name: 'headings: without a conflict nothing is added'
    source: Model-labelled from the instruction
    instructions: [conflicts]
    work: {title: Winterlied, medium: piano, local_facts: {from_heading: yes}}
    expect: {access_point: Winterlied, problems: []}

  - name: 'headings: a publisher after the opus number is not repeated'
    source: Model-labelled from the instruction
    instructions: [conflicts]
    work:
      title: Sonatas
      medium: piano
      opus: '3'
      opus_confused: true
      publisher: Hummel
      conflict: true
      local_facts: {from_heading: yes}
    expect: {access_point: 'Sonatas, piano, op. 3 (Hummel)', problems: []}

  - name: 'headings: a quintet for piano and strings'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Quintets, medium: 'piano, strings', local_facts: {from_heading: yes}}
    expect: {access_point: 'Quintets, piano, violins (2), viola, cello'}

  - name: 'headings: a quartet for piano and strings'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Quartets, medium: 'piano, strings', local_facts: {from_heading: yes}}
    expect: {access_point: 'Quartets, piano, violin, viola, cello'}
    editions:
      '2008': {access_point: 'Quartets, piano, strings'}

  - name: 'headings: a third medium makes another combination'
    source: Model-labelled from the instruction
    instructions: [standard-combinations]
    work: {title: Quartets, medium: 'piano, flute, strings', local_facts: {from_heading: yes}}
    expect: {access_point: 'Quartets, piano, flute, strings'}

  - name: 'headings: a form found is kept beside a medium'
    source: Model-labelled from the instruction
    instructions: [conflicts]
    work: {title: Goyescas, form: Suite, medium: piano, conflict: true, local_facts: {from_heading: yes}}
    expect: {access_point: 'Goyescas (Suite), piano'}

  - name: 'headings: soloists stand before their ensemble'
    source: Model-labelled from present practice
    work: {title: Concertos, medium: 'violins (2), orchestra', local_facts: {from_heading: yes}}
    expect: {access_point: 'Concertos, violins (2), orchestra', for_audit: [free_order=all_but_last]}

  - name: 'headings: a type with a number'
    source: Model-labelled from present practice
    work: {title: Symphonies, serial: '2', local_facts: {from_heading: yes}}
    expect: {access_point: 'Symphonies, no. 2', for_audit: []}

  - name: 'headings: selections of one type'
    source: Model-labelled from present practice
    work: {title: Sonatas, kind: compilation, complete: false, local_facts: {from_heading: yes}}
    expect: {access_point: 'Sonatas. Selections', for_audit: []}

  - name: 'headings: selections for one medium'
    source: Model-labelled from present practice
    work: {title: Piano music, complete: false, local_facts: {from_heading: yes}}
    expect: {access_point: 'Piano music. Selections', for_audit: []}

  - name: 'headings: selections from a part'
    source: Model-labelled from present practice
    work:
      complete: false
      part_of: {title: Abend, local_facts: {from_heading: yes}, part_of: {title: Winterlied, local_facts: {from_heading: yes}}}
    expect: {access_point: 'Winterlied. Abend. Selections'}

  - name: 'headings: words keep the medium beside them'
    source: Model-labelled
    work: {title: Winter piano sonata, local_facts: {from_heading: yes}}
    expect: {access_point: Winter piano sonata}

  - name: 'headings: a preposition keeps the count before it'
    source: Model-labelled
    work: {title: Three pieces for Juliet, local_facts: {from_heading: yes}}
    expect: {access_point: Three pieces for Juliet}

  - name: 'headings: a word of size keeps the medium beside it'
    source: Model-labelled
    work: {title: Grand violin sonata, local_facts: {from_heading: yes}}
    expect: {access_point: Grand violin sonata}

  - name: 'headings: a word of praise stays'
    source: Model-labelled
    work: {title: Celebrated violin sonata, local_facts: {from_heading: yes}}
    expect: {access_point: Celebrated violin sonata}

  - name: 'headings: a name in the possessive stays'
    source: Model-labelled
    work: {title: "Example's violin sonata", composer: 'Example, Anna', local_facts: {from_heading: yes}}
    expect: {preferred_title: "Example's violin sonata"}

  - name: 'headings: a key found is kept beside a medium'
    source: Model-labelled
    work: {title: Winterlied, medium: piano, key: D major, conflict: true, local_facts: {from_heading: yes}}
    expect: {access_point: 'Winterlied, piano, D major'}

  - name: 'headings: a year found is kept beside a medium'
    source: Model-labelled
    work: {title: Winterlied, medium: piano, year: 1901, conflict: true, local_facts: {from_heading: yes}}
    expect: {access_point: 'Winterlied, piano (1901)'}

  - name: 'headings: a year of publication found is kept beside a medium'
    source: Model-labelled
    work: {title: Winterlied, medium: piano, published: 1902, conflict: true, local_facts: {from_heading: yes}}
    expect: {access_point: 'Winterlied, piano (1902)'}

  - name: 'headings: a place found is kept beside a medium'
    source: Model-labelled
    work: {title: Winterlied, medium: piano, place: Wien, conflict: true, local_facts: {from_heading: yes}}
    expect: {access_point: 'Winterlied, piano (Wien)'}

  - name: 'headings: a form found is kept after a type'
    source: Model-labelled
    work: {title: Variations, form: Ballet, conflict: true, local_facts: {from_heading: yes}}
    expect: {access_point: Variations (Ballet), problems: []}
