# What subject headings and statements of medium show of one work or several.
version: 1
cases:
  - name: 'record: an opera and an oratorio are several works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aOperas.
      =650  \0$aOratorios.
    expect:
      access_point: Example, Anna, 1840-1890. Vocal music. Selections

  - name: 'record: a heading for the text beside one for the type is one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aLacrimae matris
      =505  0\$aCujus animam -- Quis est homo -- Eja mater.
      =650  \0$aCantatas, Sacred.
      =650  \0$aStabat Mater dolorosa (Music)
    expect:
      access_point: Early, Otto, 1700-1760. Lacrimae matris

  - name: 'record: a score of a symphony with songs is one work, though its parts have sections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aEvening. Prelude ; Song -- Night. March ; Song.
      =650  \0$aSymphonies.
      =650  \0$aSongs (Medium voice) with orchestra.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: a recorded symphony beside choruses is several works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aSymphonies.
      =650  \0$aChoruses, Secular (Mixed voices), Unaccompanied.
    expect:
      access_point: Recent, Rosa, 1950- Works. Selections
      says: [Only field 650 shows]

  - name: 'record: a symphony on psalms is one work, to be checked'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aSymphonies.
      =650  \0$aPsalms (Music)
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      says: [which only the subject heading shows to be this work's parts]

  - name: 'record: incidental music is both sung and played'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aIncidental music.
      =650  \0$aOrchestral music.
      =650  \0$aChoruses, Secular (Mixed voices) with orchestra.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: a heading for the number of players names no second type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aSuites (Flute, viola, harp)
      =650  \0$aTrios (Flute, viola, harp)
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: two media and several durations'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =500  \\$aDurations: 12:00 ; 9:30.
      =650  \0$aOrgan music.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Keyboard music. Selections

  - name: 'record: two media and an added entry for another title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =650  \0$aOrgan music.
      =650  \0$aPiano music.
      =740  02$aEvening.
    expect:
      access_point: Recent, Rosa, 1950- Keyboard music. Selections

  - name: 'record: two media alone may be alternatives for one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =382  01$aorgan$n1
      =382  01$apiano$n1
      =650  \0$aOrgan music.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: durations and one medium are one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =500  \\$aDurations: 12:00 ; 9:30.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: two fields 048 and contents'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =048  \\$aka01
      =048  \\$akb01
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections
      says: [Only field 048 shows]

  - name: 'record: a score with two fields 382 is one work for either medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =382  01$aorgan$n1
      =382  01$apiano$n1
      =505  0\$aEvening -- Night -- Dawn.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: two notes of medium are no sign of several works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bserenade
      =500  \\$aFor flute and piano.
      =500  \\$aFor violin and piano.
      =505  0\$aEvening -- Night -- Dawn.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      doubts: []

  - name: 'record: a ballet with headings for three kinds of instrumental music is to be checked'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bballet
      =650  \0$aBallets.
      =650  \0$aOrchestral music.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      says: [Field 650 points to several works]

  - name: 'record: three headings that name no medium show no different media'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =650  \0$aConcerti grossi.
      =650  \0$aInstrumental ensembles.
      =650  \0$aChamber music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
