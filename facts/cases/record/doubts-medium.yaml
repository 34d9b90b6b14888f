# Where the fields of a record disagree on the medium, or libraries differ on how to give it.
version: 1
cases:
  - name: 'record: the title''s medium against the subject heading, in a sonata without a number'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aSonata for oboe and piano
      =650  \0$aSonatas (Flute and piano)
    work: {several_works: no}
    expect: {access_point: "Recent, Rosa, 1950- Sonata, oboe, piano", doubts: [medium]}

  - name: 'record: title and subject heading agree, so field 382 does not matter'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major for flute and piano, op. 5
      =382  01$aoboe$n1$apiano$n1
      =650  \0$aSonatas (Flute and piano)
    expect: {medium: "flute, piano", doubts: []}

  - name: 'record: an instrumental ensemble covers the instruments of the title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSerenade no. 2 in D major for oboe, viola and cello, op. 5
      =650  \0$aOboe with instrumental ensemble.
    expect: {medium: "oboe, viola, cello", doubts: []}

  - name: 'record: the piano of a reduction does not disagree with the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aRomance no. 2 in D major for violin and piano, op. 5
      =650  \0$aViolin with orchestra$vSolo with piano.
    expect:
      access_point: "Example, Anna, 1840-1890. Romances, violin, orchestra, no. 2, op. 5, D major; arranged"
      doubts: []

  - name: 'record: a stated medium settles a disagreement with the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major for oboe and piano, op. 5
      =650  \0$aSonatas (Flute and piano)
    work: {medium: "oboe, piano"}
    expect: {medium: "oboe, piano", doubts: []}

  - name: 'record: an established heading settles a disagreement with the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major for oboe and piano, op. 5
      =650  \0$aSonatas (Flute and piano)
    work: {established: "$a Sonatas, $m oboe, piano, $n op. 5"}
    expect: {doubts: []}

  - name: 'record: an ensemble in the title, against a note of the original medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSerenade no. 2 in D major for string orchestra, op. 5
      =500  \\$aOriginally for piano.
      =650  \0$aString orchestra music, Arranged.
    expect:
      access_point: "Example, Anna, 1840-1890. Serenades, piano, no. 2, op. 5, D major; arranged"
      doubts: [medium]

  - name: 'record: neither field 382 nor a bare subject heading makes the other subject headings fit'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aSix sonates pour deux bassons et violon, op. 40
      =382  01$abassoon$n2$aviolin$n1
      =650  \0$aSonatas (Bassoons (2))
      =650  \0$aSonatas (Cellos (2))
      =650  \0$aSonatas.
    expect: {doubts: [medium]}

  - name: 'record: a horn in the subject heading and not in field 382'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aSonata
      =382  01$atrumpet$n1$apiano$n1
      =650  \0$aSonatas (Horn and piano)
    work: {several_works: no}
    expect: {access_point: "Recent, Rosa, 1950- Sonata, horn, piano", doubts: [medium]}

  - name: 'record: a viola in the subject heading and not in field 382'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major, op. 5
      =382  01$aviolin$n1$apiano$n1
      =650  \0$aSonatas (Viola and piano)
    expect: {medium: "viola, piano", doubts: [medium]}

  - name: 'record: a harp in the subject heading and not in field 382'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major, op. 5
      =382  01$aflute$n1$aguitar$n1
      =650  \0$aSonatas (Flute and harp)
    expect: {medium: "flute, harp", doubts: [medium]}

  - name: 'record: an organ in the subject heading and not in field 382'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major, op. 5
      =382  01$apiano$n1
      =650  \0$aSonatas (Organ)
    expect: {medium: organ, doubts: [medium]}

  - name: 'record: two media do not matter to a distinctive title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =382  01$apiano$n1
      =650  \0$aOrgan music.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port", doubts: []}

  - name: 'record: field 382 of a recording names only what is played there'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major, op. 5
      =382  01$apiano$n1
      =650  \0$aSonatas (Harpsichord)
    expect: {medium: harpsichord, doubts: []}

  - name: 'record: field 382 may name the orchestra more closely'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2 in D major, op. 5
      =382  01$boboe$n1$astring orchestra$e1
      =650  \0$aConcertos (Oboe)$vScores.
    expect: {doubts: []}

  - name: 'record: field 382 may spell out the strings'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSuite no. 2 in D major, op. 5
      =382  01$aflute$n1$aviolin$n1$aviola$n1$acello$n1
      =650  \0$aSuites (Flute, strings)
    expect: {does_not_apply: [doubt-record-two-media]}

  - name: 'record: the name of a combination is not compared with field 382'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aTrio no. 2 in D major, op. 5
      =382  01$aharpsichord$n1$aviolin$n1$acello$n1
      =650  \0$aPiano trios.
    expect: {does_not_apply: [doubt-record-two-media]}

  - name: 'record: a marimba among four instruments has no fixed place'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aQuartet
      =650  \0$aQuartets (Clarinet, flute, marimba, cello)
    work: {several_works: no}
    expect: {doubts: [medium], says: [Scores differ on where the marimba stands]}

  - name: 'record: a guitar among three instruments has its place'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aTrio no. 2
      =650  \0$aTrios (Flute, guitar, viola)
    expect: {doubts: []}

  - name: 'record: the order of instruments does not matter to a distinctive title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =650  \0$aQuintets (Guitar, violins (2), viola, cello)
    expect: {access_point: "Recent, Rosa, 1950- Harbour lights", doubts: []}

  - name: 'record: a stated medium settles the place of a guitar'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aQuintet no. 2
      =650  \0$aQuintets (Guitar, violins (2), viola, cello)
    work: {medium: "guitar, 2 violins, viola, cello"}
    expect: {doubts: []}

  - name: 'record: an established heading settles the place of a guitar'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aQuintet no. 2 for guitar, 2 violins, viola and cello
    work: {established: "$a Quintets, $m guitar, violins (2), viola, cello, $n no. 2"}
    expect: {doubts: []}

  - name: 'without a record: the title gives the place of a guitar'
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Recent, Rosa, 1950-", title: "Quintet no. 2 for guitar, 2 violins, viola and cello"}
    expect: {doubts: []}

  - name: 'without a record: a wind quintet names its instruments'
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Recent, Rosa, 1950-", title: Wind quintet no. 2}
    expect: {doubts: []}

  - name: 'record: a cataloguer''s heading settles the medium of a wind quintet'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =240  10$aQuintets,$mflute, oboe, clarinet, horn, bassoon,$nno. 2
      =245  10$aWind quintet no. 2
    expect: {doubts: []}

  - name: 'record: a wind quintet whose medium is left out'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aWind quintet no. 2
    work: {complex_medium: yes}
    expect: {access_point: "Recent, Rosa, 1950- Quintets, no. 2", doubts: []}

  - name: 'record: a suite for five winds never had "winds" for its instruments'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aSuite no. 2
      =650  \0$aSuites (Bassoon, clarinet, flute, horn, oboe)
    expect: {doubts: []}

  - name: 'record: the performers give the medium of a sonata without a number'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aSonata
      =511  0\$aBen Sample, violin ; Cleo Test, piano.
    work: {several_works: no}
    expect: {access_point: "Recent, Rosa, 1950- Sonata, violin, piano", doubts: [medium]}

  - name: 'record: the performers only confirm the title''s medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major for violin and piano, op. 5
      =511  0\$aBen Sample, violin ; Cleo Test, piano.
    expect: {medium: "violin, piano", doubts: []}

  - name: 'record: the performers do not matter to a distinctive title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =511  0\$aBen Sample, violin ; Cleo Test, piano.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port", doubts: []}
