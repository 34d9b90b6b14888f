# What an audit lets stand in an access point: a generic title as the work's own name, and another order of media.
version: 1
cases:
  - name: 'permitted: a type with a key is no name'
    source: Model-labelled
    work: {title: Rhapsody, key: D major, local_facts: {from_heading: yes}}
    expect: {for_audit: []}

  - name: 'permitted: a type with a medium is no name'
    source: Model-labelled
    work: {title: Rhapsody, medium: piano, local_facts: {from_heading: yes}}
    expect: {for_audit: []}

  - name: 'permitted: a type alone may be a name'
    source: Model-labelled
    work: {title: Sonatas, local_facts: {from_heading: yes}}
    expect: {for_audit: [may_be_distinctive]}

  - name: 'permitted: a type seldom written twice may be a name, even with an opus'
    source: Model-labelled
    work: {title: Rhapsody, opus: 3, local_facts: {from_heading: yes}}
    expect: {for_audit: [may_be_distinctive]}

  - name: 'permitted: a common type with an opus is no name'
    source: Model-labelled
    work: {title: Sonatas, opus: 3, local_facts: {from_heading: yes}}
    expect: {for_audit: []}

  - name: 'permitted: a common type with an index number is no name'
    source: Model-labelled
    work: {title: Sonatas, index: K. 3, local_facts: {from_heading: yes}}
    expect: {for_audit: []}

  - name: 'permitted: a type with further words may be a name'
    source: Model-labelled
    work: {title: Sonata eroica, medium: piano, opus: 3, local_facts: {from_heading: yes}}
    expect: {for_audit: [may_be_distinctive]}

  - name: 'permitted: a key from a known work does not describe the type'
    source: Model-labelled
    work:
      complete: false
      part_of: {title: Abend, local_facts: {from_heading: yes}, part_of: {title: Barcarolle, composer: Chopin, opus: 60, local_facts: {from_heading: yes}}}
    expect: {for_audit: [may_be_distinctive]}

  - name: 'permitted: selections from a type in the singular may be from a work so named'
    source: Model-labelled
    work: {title: Sonata, complete: false, local_facts: {from_heading: yes}}
    expect: {for_audit: [may_be_distinctive]}

  - name: 'permitted: selections from a plural with further words may be from a work so named'
    source: Model-labelled
    work: {title: Songs of travel, complete: false, local_facts: {from_heading: yes}}
    expect: {for_audit: [may_be_distinctive]}

  - name: 'permitted: selections from a medium alone may be from a work so named'
    source: Model-labelled
    work: {title: Piano, complete: false, local_facts: {from_heading: yes}}
    expect: {for_audit: [may_be_distinctive]}

  - name: 'permitted: a word for works with further words may be a name'
    source: Model-labelled
    work: {title: Piano works for Juliet, complete: false, local_facts: {from_heading: yes}}
    expect: {for_audit: [may_be_distinctive]}

  - name: 'permitted: a word for works without Selections may be a name'
    source: Model-labelled
    work: {title: Piano music, local_facts: {from_heading: yes}}
    expect: {for_audit: [may_be_distinctive]}

  - name: 'permitted: selections from a part of a plural are from a collective title'
    source: Model-labelled
    work:
      complete: false
      part_of: {title: Abend, local_facts: {from_heading: yes}, part_of: {title: Songs, local_facts: {from_heading: yes}}}
    expect: {for_audit: []}

  - name: 'permitted: one part of a plural may be from a work so named'
    source: Model-labelled
    work: {title: Abend, local_facts: {from_heading: yes}, part_of: {title: Songs, local_facts: {from_heading: yes}}}
    expect: {for_audit: [may_be_distinctive]}

  - name: 'permitted: a vocal score of a part is no selection'
    source: Model-labelled
    work: {title: Abend, score: vocal_score, part_of: {title: Songs, local_facts: {from_heading: yes}}}
    expect: {for_audit: [may_be_distinctive]}

  - name: 'permitted: two performers keep their order'
    source: Model-labelled
    work: {title: Sonatas, medium: 'violin, piano', local_facts: {from_heading: yes}}
    expect: {for_audit: []}

  - name: 'permitted: one soloist stays before the orchestra'
    source: Model-labelled
    work: {title: Concertos, medium: 'violin, orchestra', local_facts: {from_heading: yes}}
    expect: {for_audit: []}

  - name: 'permitted: two like performers without a number keep their place'
    source: Model-labelled
    work: {title: Duets, medium: 2 flutes, local_facts: {from_heading: yes}}
    expect: {for_audit: []}

  - name: 'permitted: the word for accompaniment is no third performer'
    source: Model-labelled
    work: {title: Songs, medium: 'voice, flute, guitar', local_facts: {from_heading: yes}}
    expect: {for_audit: []}

  - name: 'permitted: soloists stand in any order before a continuo'
    source: Model-labelled
    work: {title: Sonatas, medium: 'flute, violin, continuo', local_facts: {from_heading: yes}}
    expect: {for_audit: [free_order=all_but_last]}

  - name: 'permitted: an ensemble that is not last fixes no place'
    source: Model-labelled
    work: {title: Pieces, medium: 'flute, violin, orchestra, electronics', local_facts: {from_heading: yes}}
    expect: {for_audit: [free_order=all]}

  - name: 'permitted: a title as found has no order to permit'
    source: Model-labelled
    work: {title: Trio for piano violin and cello}
    expect: {for_audit: []}

  - name: 'permitted: a heading among the contents of a selection has no Selections'
    source: Model-labelled
    work:
      complete: false
      contents: [Winterlied, {title: Songs, local_facts: {from_heading: yes}}]
    expect: {for_audit: [may_be_distinctive]}
