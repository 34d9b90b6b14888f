# The medium of performance, from the rest of a record.
version: 1
cases:
  - name: 'record: the medium from a subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2, op. 5, in D major
      =650  \0$aSonatas (Viola and piano)$vScores.
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, viola, piano, no. 2, op. 5, D major
      confidence: sure
      fields:
        - 382  01$aviola$n1$apiano$n1$s2$2lcmpt
        - 383  \\$ano. 2$bop. 5
        - 384  0\$aD major

  - name: 'record: the medium from codes'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =048  \\$awa02$aka01
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSerenade no. 2
    expect:
      medium: piano, flutes (2)

  - name: 'record: the medium from the performers'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2, op. 5, in D major
      =511  0\$aBen Sample, violin ; Cleo Test, piano.
    expect:
      medium: violin, piano
      doubts: [medium]

  - name: 'record: a subject heading that is fuller than the title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 for alto recorder
      =650  \0$aSonatas (Recorder and continuo)
    expect:
      medium: recorder, continuo

  - name: 'record: strings, spelt out by the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aQuintet no. 2 for horn and strings
      =650  \0$aQuintets (Horn, violins (2), viola, cello)
    expect:
      medium: horn, violins (2), viola, cello

  - name: 'record: the first of two alternative media'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2
      =650  \0$aSonatas (Clarinet and piano)
      =650  \0$aSonatas (Viola and piano)
    expect:
      medium: clarinet, piano

  - name: 'record: the title and the subject heading disagree'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major for oboe and piano, op. 5
      =650  \0$aSonatas (Flute and piano)
    expect:
      medium: oboe, piano
      doubts: [medium]
      says: [Field 245 names oboe]

  - name: 'record: the subject heading and field 382 disagree'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major, op. 5
      =382  01$aoboe$n1$apiano$n1
      =650  \0$aSonatas (Flute and piano)
    expect:
      medium: flute, piano
      doubts: [medium]
      fields:
        - 382  01$aoboe$n1$apiano$n1$s2$2lcmpt
        - 383  \\$ano. 2$bop. 5
        - 384  0\$aD major

  - name: 'record: a subject heading does not tell the kind of orchestra'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2 in D major for oboe and string orchestra, op. 5
      =650  \0$aConcertos (Oboe)$vScores.
    expect:
      medium: oboe, string orchestra
      confidence: sure

  - name: 'record: the voices of a symphony are not added'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 2
      =500  \\$aFor soprano, mixed chorus and orchestra.
    expect:
      access_point: Example, Anna, 1840-1890. Symphonies, no. 2

  - name: 'record: a heading gains no medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aSonatas,$nop. 5
      =245  10$aSonata
      =650  \0$aSonatas (Piano)
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, op. 5
      fields:
        - 382  01$apiano$n1$s1$2lcmpt
        - 383  \\$bop. 5

  - name: 'record: the original medium from a note'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major for piano, op. 5
      =500  \\$aOriginally for harp.
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, harp, no. 2, op. 5, D major; arranged

  - name: 'record: the medium of an arrangement is not the work''s'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturne no. 2 for violin and piano, op. 5
      =650  \0$aViolin and piano music, Arranged.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, no. 2, op. 5; arranged
      confidence: check
      doubts: [key, medium]
      fields:
        - 382  01$aviolin$n1$apiano$n1$s2$2lcmpt
        - 383  \\$ano. 2$bop. 5

  - name: 'record: field 382 gives the size of the subject heading''s instrument'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major, op. 5
      =382  01$aalto saxophone$n1$apiano$n1
      =650  \0$aSonatas (Saxophone and piano)
    expect:
      medium: saxophone, piano
      confidence: sure

  - name: 'record: the cataloguer says that it is arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2
      =382  01$atuba$n1
    work:
      arranged: yes
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, no. 2; arranged

  - name: 'record: the cataloguer says that it is a vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aCantata no. 2
      =382  01$asoprano voice$n1$apiano$n1
    work:
      score: vocal_score
    expect:
      access_point: Example, Anna, 1840-1890. Cantatas, no. 2. Vocal score

  - name: 'record: the title says that it is arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2, arranged for flute quartet
      =382  01$aflute$n4
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, no. 2; arranged

  - name: 'record: the original medium, in the subtitle'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSuite no. 2 for viola, op. 5 :$boriginally for cello
      =650  \0$aSuites (Viola), Arranged.
    expect:
      access_point: Example, Anna, 1840-1890. Suites, cello, no. 2, op. 5; arranged

  - name: 'record: hands without their instrument'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSelected piano works for four hands
      =505  0\$aMarches, op. 51 -- Fantasy, op. 103 -- Rondo, op. 107.
      =650  \0$aPiano music (4 hands)
    expect:
      access_point: Example, Anna, 1840-1890. Piano music, 4 hands. Selections

  - name: 'record: a medium that no subject heading has'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aSix sonates pour deux bassons et violon, op. 40
      =650  \0$aSonatas (Bassoons (2))
      =650  \0$aSonatas (Cellos (2))
    expect:
      doubts: [medium]

  - name: 'record: the medium of the second subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aSix sonates pour deux violoncelles, op. 40
      =650  \0$aSonatas (Bassoons (2))
      =650  \0$aSonatas (Cellos (2))
    expect:
      access_point: Early, Otto, 1700-1760. Sonatas, cellos (2), op. 40
      confidence: sure

  - name: 'record: a note gives only the voice'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =500  \\$aFor low voice.
      =650  \0$aSongs (Low voice) with piano.
    expect:
      fields:
        - 382  01$alow voice$n1$apiano$n1$s2

  - name: 'record: a wind quintet'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 a 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aWind quintet no. 2
      =650  \0$aWind quintets (Bassoon, clarinet, flute, horn, oboe)
    expect:
      doubts: [medium]

  - name: 'record: a guitar among strings'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aQuintet no. 2
      =650  \0$aQuintets (Guitar, violins (2), viola, cello)
    expect:
      doubts: [medium]

  - name: 'record: a transposition to a key that is not given'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBach, Johann Sebastian,$d1685-1750.
      =245  10$aSuite in G major, BWV 1007 /$carranged for guitar.
      =500  \\$aTransposed.
    expect:
      fields:
        - 382  01$aguitar$n1$s1$2lcmpt
        - 383  \\$ano. 1
        - 383  \\$cBWV 1007$dSchmieder$2mlati
        - 384  0\$aG major
