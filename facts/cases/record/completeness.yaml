# Whether a record holds all the composer's works, or all of a kind.
version: 1
cases:
  - name: 'record: a collected edition is Works, whatever its subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aGesamtausgabe in zwölf Bänden
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Works

  - name: 'record: the cataloguer says that a collected edition is not complete'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aGesamtausgabe in zwölf Bänden
      =650  \0$aPiano music.
    work: {complete: no}
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections
      fields:
        - 382  01$apiano$n1$s1$2lcmpt

  - name: 'record: the title''s type is complete though no item names it'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe nocturnes
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, piano
      fields:
        - 382  01$apiano$n1$s1$2lcmpt

  - name: 'record: the title''s type is complete beside an odd item, by the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe piano sonatas
      =505  0\$aNo. 1 in E major -- No. 2 in C minor -- Rondo in A major.
      =650  \0$aSonatas (Piano)
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, piano

  - name: 'record: the title''s type is complete when six items in seven have it'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe nocturnes
      =505  0\$aNo. 1 -- No. 2 -- No. 3 -- No. 4 -- No. 5 -- No. 6 -- Rondo in D major.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, piano

  - name: 'record: an article claims nothing for one volume'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe piano sonatas.$nVol. 1
      =505  0\$aNo. 1 in E major -- No. 3 in C minor -- No. 4 in A major.
      =650  \0$aSonatas (Piano)
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, piano. Selections

  - name: 'record: several titles that a note calls complete'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =500  \\$aThe complete piano works.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections
      otherwise:
        - Example, Anna, 1840-1890. Piano music
      doubts: [complete]

  - name: 'record: complete works for one instrument in different company are not all the chamber music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aComplete works for flute
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aFlute and piano music.
      =650  \0$aFlute and harp music.
    expect:
      access_point: Example, Anna, 1840-1890. Chamber music. Selections
      doubts: [complete]

  - name: 'record: complete works for the one medium of the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aComplete piano works
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music

  - name: 'record: complete chamber music may be for different media'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aComplete chamber works
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aFlute and piano music.
      =650  \0$aFlute and harp music.
    expect:
      access_point: Example, Anna, 1840-1890. Chamber music

  - name: 'record: complete concertos for one soloist may differ in their orchestras'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aComplete flute concertos
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aConcertos (Flute)
      =650  \0$aConcertos (Flute with string orchestra)
    expect:
      says: [The title claims completeness]

  - name: 'record: a score with no contents keeps its claim beside a second medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aComplete piano works
      =650  \0$aPiano music.
      =650  \0$aPiano music (4 hands)
    expect:
      access_point: Recent, Rosa, 1950- Piano music

  - name: 'record: an odd item is no doubt when the cataloguer says that these are all the works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes
      =505  0\$aNo. 1 -- No. 2 -- No. 3 -- No. 4 -- No. 5 -- No. 6 -- Rondo in D major.
      =650  \0$aPiano music.
    work: {complete: works}
    expect:
      access_point: Example, Anna, 1840-1890. Works
      doubts: []

  - name: 'record: a collected edition under its own title may still hold translations'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aGesamtausgabe in zwölf Bänden
      =546  \\$aGerman and English words.
    work: {known_by_title: yes}
    expect:
      access_point: Example, Anna, 1840-1890. Gesamtausgabe in zwölf Bänden
      says: [has words in several languages]

  - name: "record: a subtitle's claim is weighed with the rest of the record"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  14$aThe river years :$bcomplete piano works
      =505  0\$aEvening, op. 1 -- Night, op. 2 -- Dawn, op. 3.
      =650  \0$aPiano music.
    expect: {does_not_apply: [subtitle-claims-complete]}
