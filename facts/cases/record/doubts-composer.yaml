# When a record does not show whose work it is.
version: 1
cases:
  - name: 'record: a record with no main entry does not say whose work it is'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =245  10$aSonata no. 2 in D major, op. 5
      =650  \0$aSonatas (Piano)
    expect: {access_point: "Sonatas, piano, no. 2, op. 5, D major", doubts: [composer]}

  - name: 'record: a work that a cataloguer entered under its title lacks no composer'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =130  0\$aCarmina burana.
      =245  10$aCarmina burana
    expect: {access_point: Carmina burana, doubts: []}

  - name: 'record: stated creators make up for a missing main entry'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =245  10$aSonata no. 2 in D major, op. 5
      =650  \0$aSonatas (Piano)
    work: {creators: ["Example, Anna, 1840-1890", "Sample, Ben"]}
    expect: {doubts: []}

  - name: 'record: a libretto entered under the composer lacks its writer, not a composer'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aOperas.
    work: {kind: libretto}
    expect: {problems: [writer], does_not_apply: [doubt-record-no-composer]}

  - name: 'record: a performer''s recital is in doubt for its composers alone'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aSample, Ben,$eperformer.
      =245  10$aEncores
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect: {says: [Field 100 names a performer], does_not_apply: [doubt-record-no-composer, doubt-record-compilation]}

  - name: 'record: a second composer''s title is no part of the first work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port /$cAnna Example. La nuit / Cleo Test.
      =650  \0$aPiano music.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port", doubts: [composer]}

  - name: "record: no opus is asked for when the first work answers, and has one"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aTwo violin concertos
      =505  0\$aConcerto no. 2 in D major, op. 5 / Example -- Concerto no. 1 in A minor, op. 3 / Sample.
      =700  1\$aSample, Otto,$d1850-1900,$ecomposer.
    expect: {applies: [first-work-of-main-composer], does_not_apply: [doubt-number-missing]}
