# A type that has movements or numbers, in the title proper or the subtitle, as a sign of one work.
version: 1
cases:
  - name: 'record: types in the subtitle outweigh one large work in the title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aRequiem :$bmotets and anthems
      =505  0\$aMissa pro defunctis -- Ecce dies -- Lux venit.
      =650  \0$aRequiems.
      =650  \0$aMotets.
    expect:
      access_point: Early, Otto, 1700-1760. Choral music. Selections

  - name: 'record: types in a score''s subtitle are the numbers of its cantata'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour cantata :$bsongs and dances
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aCantatas, Secular.
      =650  \0$aOrchestral music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour cantata

  - name: 'record: types in the subtitle of a recording of one kind are its movements'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour serenade :$bmarches and waltzes
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aSuites (Piano)
    expect:
      access_point: Recent, Rosa, 1950- Harbour serenade

  - name: 'record: one type in the subtitle does not outweigh a partita'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour partita :$bvariations
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aSuites (Piano)
      =650  \0$aVariations (Piano)
    expect:
      access_point: Recent, Rosa, 1950- Harbour partita

  - name: 'record: a short piece in the subtitle does not explain the contents'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bnocturne
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections
      says: [Only field 505 shows]

  - name: 'record: a large type in an album''s subtitle is no sign of one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$ba sonata recital
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections
      doubts: []

  - name: 'record: a large type in an album''s title proper is no sign of one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aA sonata recital
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections

  - name: 'record: a large type in a score''s subtitle outweighs items that are called as works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bdivertimento
      =505  0\$aSonata -- Partita -- Evening.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: a sonatina in a score''s title outweighs movements that have sections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour sonatina
      =505  0\$aEvening. Prelude ; Fugue -- Night. March ; Waltz -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour sonatina

  - name: 'record: the named movements of a concerto'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour concerto
      =505  0\$aEvening -- Night -- Dawn.
    expect:
      contained: []

  - name: 'record: the named movements of a concertino'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour concertino
      =505  0\$aEvening -- Night -- Dawn.
    expect:
      contained: []

  - name: 'record: the named movements of a cantata'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour cantata
      =505  0\$aEvening -- Night -- Dawn.
    expect:
      contained: []

  - name: 'record: the named movements of a mass'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour mass
      =505  0\$aEvening -- Night -- Dawn.
    expect:
      contained: []

  - name: 'record: the named movements of a requiem'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour requiem
      =505  0\$aEvening -- Night -- Dawn.
    expect:
      contained: []

  - name: 'record: the named movements of a quartet'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour quartet
      =505  0\$aEvening -- Night -- Dawn.
    expect:
      contained: []

  - name: 'record: the named movements of an oratorio'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour oratorio
      =505  0\$aEvening -- Night -- Dawn.
    expect:
      contained: []

  - name: 'record: the named movements of a Te Deum'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aTe Deum
      =505  0\$aTibi omnes -- Tu rex gloriae -- Salvum fac.
    expect:
      contained: []
