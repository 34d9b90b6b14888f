# The medium in the title against that in the rest of the record: which stands, and when they disagree.
version: 1
cases:
  - name: 'record: the medium of the reduction in the title is not held against the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2 in D major for oboe and orchestra, op. 5 /$carranged for oboe and piano by Ben Sample.
      =650  \0$aConcertos (Oboe)$vSolo with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Concertos, oboe, orchestra, no. 2, op. 5, D major; arranged
      doubts: []
      fields:
        - 382  01$aoboe$n1$apiano$n1$s2$2lcmpt
        - 383  \\$ano. 2$bop. 5
        - 384  0\$aD major

  - name: 'record: the subject heading need not have the title''s alternative instrument'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major for flute or violin, op. 5
      =650  \0$aSonatas (Flute and piano)
    expect:
      medium: flute, piano
      doubts: []

  - name: 'record: the subject heading need not have the instruments of the continuo'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aSonata no. 2 in D major for flute and basso continuo (harpsichord, cello), op. 5
      =650  \0$aSonatas (Flute and continuo)
    expect:
      medium: flute, continuo
      doubts: []

  - name: 'record: the subject heading need not have an optional instrument'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major for flute, piano and cello ad lib., op. 5
      =650  \0$aSonatas (Flute and piano)
    expect:
      medium: flute, piano
      doubts: []

  - name: 'record: the subject heading names the title''s melody instrument'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 for melody instrument and piano
      =650  \0$aSonatas (Flute and piano)
    expect:
      medium: flute, piano

  - name: 'record: the subject heading names the title''s keyboard instruments'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 for keyboard instruments
      =650  \0$aSonatas (Harpsichords (2))
    expect:
      medium: harpsichords (2)

  - name: 'record: another kind of chorus in the subject heading is a doubt'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturne no. 2 in D major for women's voices and piano, op. 5
      =650  \0$aChoruses, Secular (Mixed voices) with piano.
    expect:
      medium: women's voices, piano
      doubts: [medium]

  - name: 'record: four hands at another keyboard do not displace the title''s organ'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major for organ, 4 hands, op. 5
      =382  01$aorgan$n2$v4 hands
      =650  \0$aSonatas (Piano, 4 hands)
    expect:
      medium: organ, 4 hands
      doubts: [medium]

  - name: 'record: a piano duet does not stand for the title''s one keyboard instrument'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major for keyboard instrument, op. 5
      =650  \0$aSonatas (Piano, 4 hands)
    expect:
      medium: keyboard instrument
      doubts: [medium]

  - name: 'record: the title''s count of hands stands against another'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 for piano, 6 hands
      =650  \0$aSonatas (Piano, 4 hands)
    expect:
      medium: piano, 6 hands

  - name: 'record: the subject heading tells who sings the title''s parts'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aCanon no. 2 in 4 parts
      =650  \0$aChoruses, Secular (Men's voices), Unaccompanied.
    expect:
      medium: men's voices

  - name: 'record: the subject heading gives the range of the title''s voice'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturne no. 2 for voice and piano
      =650  \0$aSongs (High voice) with piano.
    expect:
      medium: high voice, piano

  - name: 'record: an instrument in the subject heading does not stand for the title''s voice'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturne no. 2 for voice and piano
      =650  \0$aViolin and piano music.
    expect:
      medium: voice, piano

  - name: 'record: the subject heading of a vocal score has the voice and its ensemble'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturne no. 2 for voice
      =650  \0$aSongs (High voice) with instrumental ensemble$vVocal scores with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, high voice, instrumental ensemble, no. 2. Vocal score
      fields:
        - 383  \\$ano. 2

  - name: 'record: a list with an unnamed ensemble is no better than the title''s'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSerenade no. 2 for flute and instrumental ensemble
      =382  01$aflute$n1$apiano$n1$ainstrumental ensemble$e1
    expect:
      medium: flute, instrumental ensemble

  - name: 'record: the subject heading adds the orchestra to the title''s soloist'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aRhapsody no. 2 for violin
      =650  \0$aViolin with orchestra.
    expect:
      medium: violin, orchestra

  - name: 'record: the performers do not make a contrary subject heading prevail'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 for oboe and piano
      =511  0\$aBen Sample, oboe ; Cleo Test, piano ; Dan Test, cello.
      =650  \0$aSonatas (Flute and piano)
    expect:
      medium: oboe, piano

  - name: 'record: the size of the title''s instrument outlasts the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 for alto saxophone and piano
      =650  \0$aSonatas (Saxophone and piano)
    expect:
      fields:
        - 382  01$aalto saxophone$n1$apiano$n1$s2$2lcmpt
        - 383  \\$ano. 2

  - name: 'record: the size of the title''s instrument outlasts the original medium in field 382'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 for alto saxophone and piano
      =382  2\$asaxophone$n1$apiano$n1
    expect:
      performers: alto saxophone, piano

  - name: 'record: field 382 adds no player to the medium in a symphony''s title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 2 for organ and orchestra
      =382  01$aorgan$n1$apiano$n1$aorchestra$e1
    expect:
      medium: organ, orchestra

  - name: 'record: the title''s string trio stands against a subject heading for quartets'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSerenade no. 2 for string trio
      =650  \0$aString quartets.
    expect:
      medium: violin, viola, cello

  - name: 'record: the title''s kind of orchestra outlasts the subject heading of a reduction'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2 for oboe, string orchestra and continuo
      =650  \0$aConcertos (Oboe)$vSolo with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Concertos, oboe, string orchestra, no. 2; arranged
      fields:
        - 382  01$boboe$n1$apiano$n1$s2$2lcmpt
        - 383  \\$ano. 2

  - name: 'record: a medium in the title that is not the arrangement''s is the original'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturne no. 2 for harp
      =650  \0$aGuitar music, Arranged.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, harp, no. 2; arranged
      fields:
        - 382  01$aguitar$n1$s1$2lcmpt
        - 383  \\$ano. 2

  - name: 'record: the title''s medium is the work''s if it is said not to be arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturne no. 2 for alto flute
      =650  \0$aFlute music, Arranged.
    work: {arranged: no}
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, flute, no. 2
      performers: alto flute

  - name: 'record: an arrangement elsewhere on the recording leaves the title''s medium alone'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturne no. 2 for piano
      =650  \0$aPiano music.
      =650  \0$aViolin and piano music, Arranged.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, piano, no. 2

  - name: 'record: an album whose title and subject heading agree raises no doubt of medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aAlbum for piano
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections
      doubts: [several]

  - name: 'record: an album of duets whose title names no medium raises no doubt of it'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe Anna Example album
      =650  \0$aPiano music (4 hands)
    expect:
      access_point: Example, Anna, 1840-1890. Piano music, 4 hands. Selections
      doubts: [complete]

  - name: 'record: an album for quartet whose title names no medium raises no doubt of it'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe Anna Example album
      =650  \0$aString quartets.
    expect:
      access_point: Example, Anna, 1840-1890. String quartet music. Selections
      doubts: [complete]

  - name: 'record: a group in the subject heading does not displace a collection''s other medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aWorks for harp
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aString quartets.
    expect:
      access_point: Example, Anna, 1840-1890. Harp music. Selections
      doubts: [medium]

  - name: 'record: the title''s group stands against a subject heading for another instrument'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aWorks for guitar trio
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aHarp music.
    expect:
      access_point: Example, Anna, 1840-1890. Guitar music, guitars (3). Selections
      fields:
        - 382  01$aguitar$n3$s3$2lcmpt
