# Whether the type or medium in the collective title of a record's compilation is right.
version: 1
cases:
  - name: 'record: piano works may be the piano quartets of the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano works
      =650  \0$aPiano quartets.
    expect: {doubts: [medium], says: [field 650 a group of players]}

  - name: 'record: film music needs no medium, and is seldom complete'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aFilm music
      =505  0\$aThe lost garden -- Night river -- The long road.
      =650  \0$aMotion picture music$vExcerpts.
    expect: {access_point: "Recent, Rosa, 1950- Motion picture music. Selections", doubts: []}

  - name: 'record: waltzes of unknown medium are asked about'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample plays waltzes
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: "Example, Anna, 1840-1890. Waltzes. Selections"
      says: ["What is the medium of each work in the contents?"]

  - name: 'without a record: listed film scores of unknown medium are asked about'
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Recent, Rosa, 1950-", form: Motion picture music, complete: yes, contents: [Night river, Winter ferry]}
    expect:
      access_point: "Recent, Rosa, 1950- Motion picture music"
      doubts: [medium]
      does_not_apply: [doubt-record-nothing-shared]

  - name: 'record: works that are named one by one need share nothing'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening ;$bNight ; Dawn
    expect:
      access_points: ["Recent, Rosa, 1950- Evening", "Recent, Rosa, 1950- Night", "Recent, Rosa, 1950- Dawn"]
      doubts: []

  - name: 'without a record: a writer''s stories need no medium'
    source: Model-labelled
    policy: lc-pcc
    work: {kind: literature, writer: "Sample, Ben", form: Short story, complete: yes, contents: [The ferry, The harbour]}
    expect: {access_point: "Sample, Ben. Short stories", doubts: []}

  - name: 'record: songs that are named one by one raise no doubt of a shared accompaniment'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSongs
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aSongs (Medium voice) with orchestra.
    work: {distinctive: no}
    expect: {does_not_apply: [doubt-record-accompaniment]}

  - name: 'record: a complete edition is Works, whatever its contents share'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNeue Ausgabe sämtlicher Werke
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect: {access_point: "Example, Anna, 1840-1890. Works", doubts: []}

  - name: 'record: a complete edition is Works, whatever its subject headings cover'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNeue Ausgabe sämtlicher Werke
      =650  \0$aPiano music.
    expect: {access_point: "Example, Anna, 1840-1890. Works", doubts: []}

  - name: 'record: a title for choral works tells their medium without a subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aChoral works
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: "Example, Anna, 1840-1890. Choral music. Selections"
      does_not_apply: [doubt-record-nothing-shared]

  - name: 'record: selected works are Works, whatever their subject headings'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aSelected works
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
      =650  \0$aElectronic music.
    expect: {access_point: "Recent, Rosa, 1950- Works. Selections", doubts: []}

  - name: 'record: piano and electronic works that are named one by one need no broad medium'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
      =650  \0$aElectronic music.
    expect:
      access_points: ["Recent, Rosa, 1950- Evening", "Recent, Rosa, 1950- Night", "Recent, Rosa, 1950- Dawn"]
      doubts: [complete]

  - name: 'record: works for full and for string orchestra have no soloists'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 2 ;$bSerenade ; Harbour lights
      =650  \0$aSymphonies.
      =650  \0$aString orchestra music.
    expect: {access_point: "Example, Anna, 1840-1890. Orchestra music. Selections", doubts: []}

  - name: 'record: band music with a concerto raises no doubt about orchestra music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening ;$bNight ; Dawn
      =650  \0$aBand music.
      =650  \0$aConcertos (Trumpet with band)
    work: {medium: band}
    expect: {access_point: "Recent, Rosa, 1950- Band music. Selections", doubts: []}

  - name: 'record: a fugue among quartets may call for a title by medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLate string quartets
      =505  0\$aQuartet no. 12, op. 27 -- Fugue, op. 33 -- Quartet no. 14, op. 31.
      =650  \0$aString quartets.
    expect:
      access_point: "Example, Anna, 1840-1890. Quartets, violins (2), viola, cello. Selections"
      doubts: [complete, form]
      says: [Most of the items are of the type]

  - name: 'record: a fantasia among sonatas that are named one by one is no odd item'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonatas
      =505  0\$aSonata no. 1, op. 2 -- Fantasia, op. 33 -- Sonata no. 4, op. 31.
      =650  \0$aSonatas (Piano)
    expect: {does_not_apply: [doubt-record-odd-item]}

  - name: 'record: items of several types contradict no subject heading where there is none'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata for piano ;$bNocturne for piano ; Waltz for piano
    expect: {access_point: "Example, Anna, 1840-1890. Piano music. Selections", doubts: []}

  - name: 'record: a subject heading may miss a work that has its own access point'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aViolin concerto ;$bVariations for orchestra ; La mer
      =650  \0$aConcertos (Violin)
    expect: {does_not_apply: [doubt-record-types-disagree]}

  - name: 'record: a berceuse among songs is a song'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aVocal works
      =505  0\$aLe soir -- Berceuse -- La nuit.
      =650  \0$aSongs with piano.
    expect: {access_point: "Example, Anna, 1840-1890. Vocal music. Selections", doubts: [broad_medium]}

  - name: 'record: arranged works take the collective title of their originals'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample for brass
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aBrass quintets, Arranged.
    expect:
      access_point: "Example, Anna, 1840-1890. Works. Selections; arranged"
      doubts: [form, medium]
      says: [Field 650 shows that the works are arranged]

  - name: 'record: arranged songs are asked about for their original form'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSongs
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aSongs (Low voice) with guitar, Arranged.
    expect: {access_point: "Example, Anna, 1840-1890. Songs. Selections; arranged", doubts: [form, medium]}

  - name: 'record: the cataloguer''s word settles that the songs are arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSongs
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aSongs (Low voice) with guitar, Arranged.
    work: {arranged: yes}
    expect: {access_point: "Example, Anna, 1840-1890. Songs. Selections; arranged", doubts: []}

  - name: 'record: arranged works that are named one by one need no collective title'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aGuitar music, Arranged.
    expect: {does_not_apply: [doubt-record-arranged-works]}

  - name: 'record: excerpts from something named may be from one opera'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOrchestral music from the Harbour
      =505  0\$aAriane. Le fil -- Le port. Le soir -- La mer. La nuit.
      =650  \0$aOperas$vExcerpts.
    expect: {access_point: "Example, Anna, 1840-1890. Operas. Selections", doubts: [part_of]}

  - name: 'record: arias that name no source are from several operas'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOpera arias
      =650  \0$aOperas$vExcerpts.
    expect: {access_point: "Example, Anna, 1840-1890. Operas. Selections", doubts: []}

  - name: 'record: songs from a place are no excerpts'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aBen Sample sings songs from the harbour
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aSongs with piano.
    expect: {access_point: "Example, Anna, 1840-1890. Songs. Selections", doubts: []}

  - name: 'record: excerpts beside whole works are not from one opera'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOrchestral music from the Harbour
      =505  0\$aAriane. Le fil -- Le port. Le soir -- La mer.
      =650  \0$aOperas$vExcerpts.
      =650  \0$aSymphonic poems.
    expect: {access_point: "Example, Anna, 1840-1890. Works. Selections", doubts: []}

  - name: 'without a record: the accompaniment that the cataloguer states for songs is not doubted'
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Example, Anna, 1840-1890", kind: compilation, form: Song, medium: "voice, orchestra", complete: no}
    expect: {doubts: []}

  - name: 'record: the article in an album''s title does not touch its collective title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aAn Early recital
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aSongs with continuo.
      =650  \0$aIncidental music$vExcerpts.
    expect: {access_point: "Early, Otto, 1700-1760. Vocal music. Selections", doubts: [broad_medium]}

  - name: "record: the types of the items do not matter to the complete works"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano sonatas
      =505  0\$aSonata no. 1, op. 2 -- Sonata no. 2, op. 5 -- Rondo, op. 9.
      =650  \0$aSonatas (Piano)
    work: {complete: works}
    expect: {access_point: "Example, Anna, 1840-1890. Works", does_not_apply: [doubt-record-types-disagree]}
