# What decides the collective title: the wording of the title, a stated form, and the contents.
# Expected values are model-labelled. Example, Doe and Zorbani are invented.
version: 1
cases:
  # A volume number.
  - name: a volume of a type in the singular is no collection
    source: Model-labelled from the instruction
    instructions: [compilations]
    work: {title: 'Requiem, volume 2'}
    expect: {does_not_apply: [volume-of-a-type]}

  - name: a volume with a title of its own is no collection
    source: Model-labelled from the instruction
    instructions: [compilations]
    work: {title: 'Evening songs, volume 2'}
    expect: {after_omissions: Evening songs, does_not_apply: [volume-of-a-type]}

  - name: a volume of a writer's ballads keeps its title
    source: Model-labelled from the instruction
    instructions: [compilations]
    work: {title: 'Ballads, volume 2', kind: literature}
    expect: {access_point: 'Ballads, volume 2'}

  - name: a volume of one opus is no collection
    source: Model-labelled from the instruction
    instructions: [compilations]
    work: {title: 'Preludes for piano, op. 10, volume 2'}
    expect: {preferred_title: Preludes, opus: op. 10}

  - name: a volume with an index number is no collection
    source: Model-labelled from the instruction
    instructions: [compilations]
    known_works: no
    work: {title: 'Minuets, volume 2, K. 103', composer: 'Mozart, Wolfgang Amadeus, 1756-1791'}
    expect: {preferred_title: Minuets, index: K. 103}

  - name: a volume number in an existing heading makes no collection
    source: Model-labelled from the instruction
    instructions: [compilations]
    work: {title: 'Preludes, volume 2', local_facts: {from_heading: yes}}
    expect: {preferred_title: Preludes}

  - name: a volume of a living composer's preludes, in a record, is one work
    source: Model-made record, model-labelled
    instructions: [compilations]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aPreludes.$nVolume 2
      =650  \0$aPiano music.
    expect: {preferred_title: Preludes}

  - name: a Roman numeral after complete works is one volume
    source: Model-labelled from the instruction
    instructions: [compilations]
    work: {title: Complete piano works II}
    expect: {access_point: Piano music. Selections, assumes: []}

  - name: a bare figure after complete works is one volume
    source: Model-labelled from the instruction
    instructions: [compilations]
    work: {title: 'Complete piano works : 2'}
    expect: {access_point: Piano music. Selections, assumes: []}

  # The type.
  - name: the composer's sketches for the symphonies are collected by that type
    source: Model-labelled from the instruction
    instructions: [collective-type]
    work: {title: Symphonies, kind: compilation, complete: yes, sketches: yes}
    expect: {access_point: Symphonies. Sketches}

  - name: pieces called sketches are a type
    source: Model-labelled from the instruction
    instructions: [collective-type]
    work: {title: Esquisses, kind: compilation, medium: piano, complete: yes}
    expect: {access_point: 'Sketches, piano'}

  - name: works that are each called a piece are of one type
    source: Model-labelled from the instruction
    instructions: [collective-type]
    work: {complete: yes, contents: [Piece for piano, Three pieces for piano]}
    expect: {access_point: 'Pieces, piano'}

  - name: pieces stated as the form are of one type
    source: Model-labelled from the instruction
    instructions: [collective-type]
    work: {title: Complete piano pieces, form: Piece}
    expect: {access_point: 'Pieces, piano'}

  - name: contents of one type outrank the type in the title
    source: Model-labelled from the instruction
    instructions: [collective-type]
    work: {title: Dances, complete: yes, contents: [Waltz no. 1 for piano, Waltz no. 2 for piano]}
    expect: {access_point: 'Waltzes, piano'}

  - name: a movement's type does not belie the title of the collection
    source: Model-labelled from the instruction
    instructions: [collective-type]
    work: {title: Minuet, part_of: {title: Complete piano sonatas}}
    expect: {access_point: 'Sonatas, piano. Minuet'}

  - name: a stated form is the type of the works that a title lists
    source: Model-labelled from present practice
    instructions: [collective-type]
    policy: lc-pcc
    work: {title: Le soir ; La nuit ; L'aube, composer: 'Example, Anna', form: Song}
    expect: {access_point: 'Example, Anna. Songs. Selections', assumes: [complete=no, medium]}

  - name: a stated form is the type of an album
    source: Model-labelled from present practice
    instructions: [collective-type]
    policy: lc-pcc
    work: {title: Example's greatest hits, composer: 'Example, Anna', form: Waltz}
    expect: {access_point: 'Example, Anna. Waltzes. Selections'}

  - name: waltzes that the record shows to be from operas are collected as operas
    source: Model-made record, model-labelled
    instructions: [collective-type]
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample
      =505  0\$aWaltz, op. 3 -- Waltz, op. 8 -- Waltz, op. 12.
      =650  \0$aOperas$vExcerpts.
    expect: {access_point: 'Example, Anna, 1840-1890. Operas. Selections'}

  - name: a lettered work ends no run, with no composer named
    source: Model-labelled from the instruction
    instructions: [inclusive-works]
    edition: '2012'
    work: {contents: [{title: Piano sonata no. 1}, {title: Piano sonata, serial: 2a}]}
    expect: {access_points: ['Sonatas, piano, no. 1', 'Sonatas, piano, no. 2a']}

  # The medium.
  - name: music for stage, screen and radio need not be sung
    source: Model-labelled from the instruction
    instructions: [collective-broad-medium]
    work:
      complete: yes
      contents:
        - {title: Dawn, form: Pantomime, medium: piano}
        - {title: Noon, form: Incidental music, medium: orchestra}
        - {title: Dusk, form: Motion picture music, medium: orchestra}
        - {title: Night, form: Radio music, medium: band}
        - {title: Sleep, form: Television music, medium: orchestra}
    expect: {access_point: Instrumental music}

  - name: four hands at one harp are chamber music
    source: Model-labelled from the instruction
    instructions: [collective-broad-medium]
    work: {complete: yes, contents: [{title: March, medium: 'harp, 4 hands'}, Sonata for violin and piano]}
    expect: {access_point: Chamber music}

  - name: a string quartet with orchestra takes no count of violins
    source: Model-labelled from the instruction
    instructions: [collective-medium]
    work: {kind: compilation, complete: yes, medium: '2 violins, viola, cello, orchestra'}
    expect: {access_point: 'String quartet, orchestra music'}

  - name: the alternative names the one medium of works of various types
    source: Model-labelled from the instruction
    instructions: [complete-works-alternative]
    edition: '2008'
    options: [sole-medium-for-works]
    work: {complete: works, contents: [Toccata for organ, Fugue for organ]}
    expect: {access_point: Organ music, applies: [various-types-of-one-medium]}

  # A complete group beside other works. Each group is judged by its own contents.
  - name: all the piano music beside some organ music
    source: Model-labelled from the instruction
    instructions: [collective-medium]
    work:
      contents:
        - {complete: yes, contents: [Sonata for piano, Waltz for piano]}
        - {contents: [Toccata no. 2 for organ, Fugue no. 3 for organ]}
    expect:
      access_points: [Piano music, 'Toccatas, organ, no. 2', 'Fugues, organ, no. 3']
      applies: [complete-together, titled-by-medium]

  - name: all the keyboard music beside some vocal music
    source: Model-labelled from the instruction
    instructions: [collective-broad-medium]
    work:
      contents:
        - {complete: yes, contents: [Sonata for piano, Fugue for organ]}
        - {contents: [{title: Dawn, form: Song}, {title: Dusk, form: Opera}]}
    expect: {access_points: [Keyboard music, Dawn, Dusk], applies: [complete-together, title-broad-medium]}

  - name: all the operas beside some songs
    source: Model-labelled from the instruction
    instructions: [collective-type]
    work:
      contents:
        - {kind: compilation, complete: yes, form: Opera}
        - {form: Song, contents: [Dawn, Dusk]}
    expect: {access_points: [Operas, Dawn, Dusk], applies: [complete-together, title-one-type]}

  - name: all the poems beside some novels
    source: Model-labelled from the instruction
    instructions: [complete-form]
    work:
      kind: literature
      contents:
        - {kind: literature, complete: yes, form: Poem}
        - {kind: literature, form: Novel, contents: [Dawn, Dusk]}
    expect: {access_points: [Poems, Dawn, Dusk], applies: [complete-together, title-literary-form]}

  # Writings.
  - name: a writing of unknown form is asked about
    source: Model-labelled from the instruction
    instructions: [complete-form]
    work: {kind: literature, complete: yes, contents: [{title: Dawn, form: Poem}, Dusk]}
    expect: {access_point: Works, assumes: [form]}

  - name: prose works and a novel are prose works
    source: Model-labelled from the instruction
    instructions: [complete-form]
    work: {kind: literature, complete: yes, contents: [{title: Dawn, form: Prose works}, {title: Dusk, form: Novel}]}
    expect: {access_point: Prose works}

  - name: Selections alone for a writer's works takes no Works
    source: Model-labelled from the instruction
    instructions: [bare-selections]
    edition: '2008'
    options: [bare-selections]
    work: {kind: literature, contents: [{title: Dawn, form: Poem}, {title: Dusk, form: Novel}]}
    expect: {access_points: [Selections]}

  - name: some settings of a poet's words are not excerpts of a work
    source: Model-labelled from the instruction
    instructions: [several-composers]
    work: {title: Songs of the river, kind: settings, complete: no}
    expect: {access_point: Songs of the river}

  # Records of several works.
  - name: a first title that names a movement does not make the recording a part
    source: Model-made record, model-labelled
    instructions: [compilations]
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 1: II. Andante ;$bLe soir ; La nuit
      =650  \0$aPiano music.
    expect: {access_point: 'Example, Anna, 1840-1890. Piano music. Selections'}

  - name: an article claims no completeness when the record holds other media
    source: Model-made record, model-labelled
    instructions: [compilations]
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  14$aThe flute works
      =505  0\$aSonata for flute and piano, op. 3 -- Trio for violin, cello and piano, op. 8 -- Le soir.
      =650  \0$aSonatas (Flute and piano)
      =650  \0$aPiano trios.
    expect: {access_point: 'Example, Anna, 1840-1890. Chamber music. Selections'}
