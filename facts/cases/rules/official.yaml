# Official RDA, as the Music Library Association's Best Practices (2024) and Metadata Guidance (2026) describe it.
version: 1
cases:
  - name: selected works go under their own title
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    policy: lc-pcc
    work:
      title: Evenings by the river
      composer: 'Example, Anna'
      contents: [Toccata for piano, Waltz for piano]
    expect: {access_points: ['Example, Anna. Evenings by the river'], applies: [selected-works]}
    editions:
      current: {access_point: 'Example, Anna. Piano music. Selections'}

  - name: selected works that are not listed go under their own title
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: The young pianist's companion, composer: 'Example, Anna', kind: compilation}
    expect: {access_point: "Example, Anna. The young pianist's companion"}

  - name: selected works of a broad medium keep the numbers of their title
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Twelve evenings in G major, composer: 'Example, Anna', broad_medium: vocal_music}
    expect: {access_point: 'Example, Anna. Twelve evenings in G major'}

  - name: a generic title gives way to a collective one
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Six guitar preludes, composer: 'Example, Anna', kind: compilation}
    expect: {access_point: 'Example, Anna. Preludes, guitar. Selections', does_not_apply: [selected-works]}

  - name: a remark does not make a generic title distinctive
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Six guitar preludes (with fingering), composer: 'Example, Anna', kind: compilation, form: Prelude}
    expect: {preferred_title: Preludes. Selections, does_not_apply: [selected-works]}

  - name: selected works with no title take a collective one
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    policy: lc-pcc
    work: {composer: 'Example, Anna', contents: [Toccata for piano, Waltz for piano]}
    expect: {access_point: 'Example, Anna. Piano music. Selections', does_not_apply: [selected-works]}

  - name: a compilation's title stated to be generic
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Easy evenings, composer: 'Example, Anna', kind: compilation, distinctive: no}
    expect: {access_point: 'Example, Anna. Works. Selections', does_not_apply: [selected-works]}

  - name: a compilation's title stated to be distinctive
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Six guitar preludes, composer: 'Example, Anna', kind: compilation, distinctive: yes}
    expect: {access_point: 'Example, Anna. Six guitar preludes'}

  - name: complete works keep their collective title
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: A life at the organ, composer: 'Example, Anna', kind: compilation, complete: works, distinctive: yes}
    expect: {access_point: 'Example, Anna. Works', does_not_apply: [selected-works]}

  - name: a title that claims completeness is not one of selected works
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: 'The river years : complete piano works', composer: 'Example, Anna', kind: compilation}
    expect: {does_not_apply: [selected-works]}

  - name: a claim of completeness that is denied
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: 'The river years : complete piano works', composer: 'Example, Anna', kind: compilation, complete: no}
    expect: {access_point: 'Example, Anna. The river years'}

  - name: the composer of selected works is that of the contents
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work:
      title: Evenings by the river
      contents: [{title: Toccata, composer: 'Example, Anna'}, {title: Waltz, composer: 'Example, Anna'}]
    expect: {access_point: 'Example, Anna. Evenings by the river'}

  - name: works of several composers are not selected works
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work:
      title: Evenings by the river
      contents: [{title: Toccata, composer: 'Example, Anna'}, {title: Waltz, composer: 'Doe, Jane'}]
    expect: {access_point: Evenings by the river, does_not_apply: [selected-works]}

  - name: parts of one work are not selected works
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    policy: lc-pcc
    work: {title: Favourite moments, composer: 'Example, Anna', part_of: {title: Winter ferry}, contents: [Dawn, Dusk]}
    expect: {access_point: 'Example, Anna. Winter ferry. Selections'}

  - name: a collective title gives way to the title on the compilation
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Piano works, collection_title: Evenings by the river, composer: 'Example, Anna', complete: no}
    expect: {access_point: 'Example, Anna. Evenings by the river', variants: []}
    editions:
      current: {access_point: 'Example, Anna. Piano music. Selections'}

  - name: excerpts keep the title of their work whatever the page says
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Water music, collection_title: Evenings by the river, composer: 'Example, Anna', complete: no}
    expect: {access_point: 'Example, Anna. Water music. Selections'}

  - name: the arranger may be named
    source: Model-labelled from the instruction
    instructions: [arranger-named]
    edition: official
    options: [name-arranger]
    work: {title: Winter ferry, composer: 'Example, Anna', arranged: yes, arranger: 'Doe, Jane'}
    expect: {subfields: '$a Winter ferry; $o arranged (Doe)'}
    editions:
      current: {subfields: '$a Winter ferry; $o arranged'}

  - name: the translator may be named after the language of the translation
    source: Model-labelled from the instruction
    instructions: [arranger-named]
    edition: official
    options: [name-arranger]
    work: {title: Winter ferry, languages: [English, German], original_language: English, translator: 'Doe, Jane', arranger: 'Roe, Jo'}
    expect: {access_points: [Winter ferry. English, Winter ferry. German (Doe)]}

  - name: neither is named without the option
    source: Model-labelled from the instruction
    instructions: [arranger-named]
    edition: official
    work: {title: Winter ferry, languages: [German], arranged: yes, arranger: 'Doe, Jane', translator: 'Roe, Jo'}
    expect: {access_point: Winter ferry. German; arranged}

  - name: a writer's selected works are not a composer's
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Evenings by the river, composer: 'Example, Anna', kind: literature, complete: no, contents: [Dawn, Dusk]}
    expect: {access_points: ['Example, Anna. Dawn', 'Example, Anna. Dusk']}

  - name: one listed work is no selection
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Evenings by the river, composer: 'Example, Anna', contents: [Winter ferry]}
    expect: {access_points: ['Example, Anna. Winter ferry']}

  - name: all the works of a kind keep their collective title
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Evenings by the river, composer: 'Example, Anna', complete: yes, contents: [Toccata for piano, Waltz for piano]}
    expect: {access_point: 'Example, Anna. Piano music'}

  - name: a preposition makes a compilation's title its own
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Preludes from Vienna, composer: 'Example, Anna', kind: compilation, is_part: no}
    expect: {access_point: 'Example, Anna. Preludes from Vienna'}

  - name: excerpts of a work of one type keep its title
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Winter ferry, collection_title: Evenings by the river, composer: 'Example, Anna', complete: no}
    expect: {access_point: 'Example, Anna. Winter ferry. Selections'}

  - name: the composer named for selected works outranks that of the contents
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Evenings by the river, composer: 'Example, Anna', contents: [{title: Toccata, composer: 'Doe, Jane'}, {title: Waltz, composer: 'Doe, Jane'}]}
    expect: {access_point: 'Example, Anna. Evenings by the river'}

  - name: excerpts of a symphony keep its title whatever the page says
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Symphony no. 2, collection_title: Evenings by the river, composer: 'Example, Anna', complete: no}
    expect: {access_point: 'Example, Anna. Symphonies, no. 2. Selections'}

  - name: excerpts of a work with works in its title keep that title
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work:
      title: Night works for piano
      collection_title: Evenings by the river
      composer: 'Example, Anna'
      complete: no
    expect: {access_point: 'Example, Anna. Night works. Selections'}

  - name: a variant title is not the compilation's own
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work:
      title: Six guitar preludes
      variant_titles: [Evenings by the river]
      composer: 'Example, Anna'
      kind: compilation
    expect: {access_point: 'Example, Anna. Preludes, guitar. Selections'}

  - name: a variant title makes no claim of completeness
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work:
      title: Evenings by the river
      variant_titles: ['Complete piano works, volume 2']
      composer: 'Example, Anna'
      kind: compilation
    expect: {access_point: 'Example, Anna. Evenings by the river'}

  - name: selected works with no title have none to be distinctive
    source: Model-labelled from present practice
    instructions: [selected-works]
    edition: official
    policy: lc-pcc
    work: {composer: 'Example, Anna', distinctive: yes, contents: [Toccata for piano, Waltz for piano]}
    expect: {access_point: 'Example, Anna. Piano music. Selections'}

  - name: a generic title on the compilation is not rescued by a supplied one
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work:
      title: Occasional preludes
      collection_title: Six preludes
      composer: 'Example, Anna'
      kind: compilation
      form: Prelude
    expect: {access_point: 'Example, Anna. Preludes. Selections'}

  - name: the title in an existing heading is not the one on the compilation
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Occasional works, composer: 'Example, Anna', kind: compilation, local_facts: {from_heading: yes}}
    expect: {does_not_apply: [selected-works], access_point: 'Example, Anna. Works. Selections'}

  - name: a list of titles is no title of the compilation
    source: Model-labelled from present practice
    instructions: [selected-works]
    edition: official
    policy: lc-pcc
    work: {title: Le soir ; La nuit ; L'aube, composer: 'Example, Anna', kind: compilation}
    expect: {access_point: 'Example, Anna. Works. Selections'}

  - name: the first of two titles in a record is no title of the compilation
    source: Model-made record, model-labelled
    instructions: [selected-works]
    edition: official
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aPiano music.
    expect: {access_point: 'Example, Anna, 1840-1890. Piano music. Selections'}

  - name: the composer of one listed work is not that of them all
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: Evenings by the river, contents: [{title: Toccata, composer: 'Example, Anna'}, Waltz]}
    expect: {access_point: Evenings by the river}

  - name: selected works do not take the composer of a work beside them
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {contents: [{title: Evenings by the river, kind: compilation}, {title: Dawn, composer: 'Doe, Jane'}]}
    expect: {access_points: [Evenings by the river, 'Doe, Jane. Dawn']}

  - name: a title with words of its own that claims completeness takes the collective title
    source: Model-labelled from the instruction
    instructions: [selected-works]
    edition: official
    work: {title: The complete river years, composer: 'Example, Anna', kind: compilation, medium: piano}
    expect: {access_point: 'Example, Anna. Piano music'}


