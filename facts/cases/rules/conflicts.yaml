# Qualifiers for works that share a title. Expected values are model-labelled, from the instructions and from present
# practice. Anna Example is an invented composer.
version: 1
cases:
  - name: the medium of one work gives its qualifier beside another's form
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition]
    work: {title: Winter dreams, composer: 'Example, Anna', medium: piano}
    others:
      - {title: Winter dreams, composer: 'Example, Anna', form: Opera}
      - {title: Winter dreams, composer: 'Example, Anna', medium: organ}
    expect: {subfields: $a Winter dreams (Piano work), problems: []}

  - name: no medium is added where another work of the title is told by its form
    source: Model-labelled from the instruction
    instructions: [same-addition]
    work: {title: Winter dreams, composer: 'Example, Anna', medium: 'violin, piano'}
    others:
      - {title: Winter dreams, composer: 'Example, Anna', form: Opera}
      - {title: Winter dreams, composer: 'Example, Anna', medium: 'cello, piano'}
    expect: {access_point: 'Example, Anna. Winter dreams', problems: [conflict]}

  - name: the form of a compilation's works does not qualify its own title
    source: Model-labelled from the instruction
    instructions: [additions-distinctive]
    work: {title: Winter dreams, composer: 'Example, Anna', kind: compilation, known_by_title: yes, form: Song}
    others: [{title: Winter dreams, composer: 'Example, Anna', medium: piano}]
    expect: {access_point: 'Example, Anna. Winter dreams', says: [told apart by their form]}

  - name: a conflict that is stated of a cadenza is not also assumed
    source: Model-labelled from the instruction
    instructions: [conflicts]
    work: {title: Winter dreams for piano, composer: 'Example, Anna', kind: cadenza, conflict: yes}
    others: [{title: Winter dreams for violin, composer: 'Example, Anna', kind: cadenza}]
    expect: {access_point: 'Example, Anna. Winter dreams, piano', assumes: [original_title]}

  - name: a serial number and then the year follow a distinctive title
    source: Model-labelled from the instruction
    instructions: [additions-distinctive]
    work: {title: Winter dreams no. 2, composer: 'Example, Anna', year: 1870}
    others: [{title: Winter dreams no. 2, composer: 'Example, Anna', year: 1880}]
    expect: {subfields: '$a Winter dreams, $n no. 2 (1870)'}

  - name: the year of publication is coded as a number
    source: Model-labelled from the instruction
    instructions: [additions-last-resort]
    work: {title: Sonatas for flute, composer: 'Example, Anna', published: 1870, conflict: yes}
    expect: {subfields: '$a Sonatas, $m flute $n (1870)'}

  - name: the place shares the subfield before it
    source: Model-labelled from the instruction
    instructions: [additions-last-resort]
    work: {title: Sonatas for flute, composer: 'Example, Anna', place: Vienna, conflict: yes}
    expect: {subfields: '$a Sonatas, $m flute (Vienna)'}

  - name: the publisher of an arranged work comes before the word for the arrangement
    source: Model-labelled from the instruction
    instructions: [additions-last-resort]
    work: {title: Sonatas for flute, composer: 'Example, Anna', publisher: Artaria, conflict: yes, arranged: yes}
    expect: {subfields: '$a Sonatas, $m flute (Artaria); $o arranged'}
