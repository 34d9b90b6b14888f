# Numbers, media and epithets that stay in a title or leave it, and what they then supply.
# Expected values are model-labelled. Example, Doe and Zorbani are invented.
version: 1
cases:
  # Works that are not music.
  - name: a film keeps its count and medium
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: Five easy pieces for piano, kind: film}
    expect: {access_point: Five easy pieces for piano}

  - name: a libretto keeps its article and count
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: The three marches, kind: libretto, writer: 'Doe, Jane'}
    expect: {access_point: 'Doe, Jane. The three marches'}

  - name: a song text keeps its article and ordinal
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: The second waltz, kind: song_text, writer: 'Doe, Jane'}
    expect: {access_point: 'Doe, Jane. The second waltz'}

  # Medium and key.
  - name: an instrument after with that runs on is wording, though a type is named
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Serenade interrupted with trumpet calls}
    expect: {access_point: Serenade interrupted with trumpet calls}

  - name: a small letter with no type is no key
    source: Model-labelled from the instruction
    instructions: [omit-key]
    work: {title: Daydream in c}
    expect: {access_point: Daydream in c}

  - name: the kind of score is no part of the title
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Winter ferry chorus score}
    expect: {access_point: Winter ferry. Chorus score}

  # The number of another work.
  - name: the medium after the work that is varied is omitted
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Reflections on a sonata for piano}
    expect: {access_point: Reflections on a sonata}

  - name: a number after a type that is seldom numbered is the serial number
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Variations on a waltz no. 2}
    expect: {subfields: '$a Variations on a waltz, $n no. 2'}

  - name: a number set off from the work that is varied is the serial number
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: 'Reflections on a symphony, no. 2'}
    expect: {subfields: '$a Reflections on a symphony, $n no. 2'}

  - name: a quoted work that is varied keeps its number
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Variations on "Symphony no. 5"}
    expect: {access_point: Variations on "Symphony no. 5"}

  # Other numbers.
  - name: an ordinal stated to be integral
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Second rhapsody, number_integral: true}
    expect: {access_point: Second rhapsody}

  - name: a Roman numeral that ends the title, stated to be integral
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Sequenza III, number_integral: true}
    expect: {access_point: Sequenza III}

  - name: the count and medium of psalms are omitted
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Three psalms for chorus}
    expect: {after_omissions: Psalms}

  - name: a Roman numeral that stays in mid-title raises no question
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Landscape II of the north, medium: piano}
    expect: {access_point: Landscape II of the north, assumes: [original_title]}

  - name: an article stays when the serial number comes later
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: The golden waltz no. 2}
    expect: {access_point: 'The golden waltz, no. 2'}

  - name: an article stays when an epithet parts it from the count
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: The famous six sonatas}
    expect: {access_point: The famous sonatas}

  # Epithets.
  - name: praise and the composer's name, stated to be added
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work:
      title: Example's celebrated minuet for piano
      composer: 'Example, Anna'
      epithet_original: false
      several_works: true
    expect: {access_point: 'Example, Anna. Minuets, piano'}

  - name: the composer's name before a type is taken to be part of the title
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Example's minuet for piano, composer: 'Example, Anna'}
    expect: {preferred_title: Example's minuet, assumes: [original_title, epithet_original=yes]}

  - name: grand before a bare type and its key
    source: Model-labelled from present practice
    instructions: [practice-epithets]
    policy: lc-pcc
    work: {title: Grande sonate en ré majeur}
    expect: {access_point: 'Sonatas, D major'}

  # Numbered sequences.
  - name: praise and the composer's name give way to the sequence
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Example's celebrated symphony no. 5, composer: 'Example, Anna', numbered_sequence: true}
    expect: {access_point: 'Example, Anna. Symphonies, no. 5', after_omissions: Symphony}

  - name: a pair of types gives way to the sequence, where no medium contradicts it
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    known_works: no
    work: {title: Sonata and fugue, composer: 'Beethoven, Ludwig van, 1770-1827', serial: '29'}
    expect: {preferred_title: Sonatas, after_omissions: Sonata}

  - name: a numbered type after the opus number is only a remark
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    known_works: no
    work: {title: Serenade op. 8 Symphony, composer: 'Beethoven, Ludwig van, 1770-1827'}
    expect: {after_omissions: Serenade}

  - name: a compilation's own title does not give way to the sequence
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work:
      title: The 1808 symphonies (Vienna)
      composer: 'Beethoven, Ludwig van, 1770-1827'
      kind: compilation
      known_by_title: true
      epithet_original: true
    expect: {preferred_title: The 1808 symphonies (Vienna)}

  - name: an instrument in wording that gives way is no medium
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Sonata of the lonely trumpet, numbered_sequence: true, serial: '2'}
    expect: {access_point: 'Sonatas, no. 2'}

  - name: an unknown word that gives way is not taken for a medium
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Symphony for zephyrs, numbered_sequence: true, serial: '3'}
    expect: {access_point: 'Symphonies, no. 3', problems: []}

  - name: a phrase after a symphony raises the question of a sequence
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Symphony in five movements}
    expect: {access_point: Symphony in five movements, assumes: [original_title, numbered_sequence=no]}

  # What the other titles supply.
  - name: an ordinal and another number in the subtitle are a doubt
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Second sonata for piano : no. 3'}
    expect: {access_point: 'Sonatas, piano, no. 2', otherwise: ['Sonatas, piano, no. 3']}

  - name: an outranked original title and first edition supply number and key
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work:
      known_title: Klaviersonate
      original_title: 'Grosse Sonate : op. 4'
      first_edition_title: Sonate in D-Dur
      several_works: true
    expect: {access_point: 'Sonatas, piano, op. 4, D major'}

  - name: an instrument that only joins a symphony is not its medium
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: Symphony no. 3 with organ}
    expect: {access_point: 'Symphonies, no. 3'}
