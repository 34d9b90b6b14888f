# Fields 380 to 384: who performs the work and who the resource in hand, the key in hand, and the form.
version: 1
cases:
  - name: 'fields: a voluntary is for organ'
    source: Model-labelled from the coding of MARC 21
    work: {title: Voluntary no. 2}
    expect:
      fields:
        - 382  01$aorgan$n1$s1$2lcmpt
        - 383  \\$ano. 2

  - name: 'fields: a concerto grosso implies no one orchestra'
    source: Model-labelled from the coding of MARC 21
    work: {title: Concerto grosso no. 2}
    expect:
      fields:
        - 383  \\$ano. 2

  - name: 'fields: a sonata implies no performers'
    source: Model-labelled from the coding of MARC 21
    work: {title: Sonata no. 2}
    expect:
      authority_fields:
        - 380  \\$aSonatas$2lcgft
        - 383  \\$ano. 2

  - name: 'fields: parts that are not counted, beside a piano duet'
    source: Model-labelled from the coding of MARC 21
    work: {title: Harbour lights, medium: "violins, flute, piano, 4 hands"}
    expect:
      fields:
        - 382  01$aviolin$aflute$n1$apiano$n2$v4 hands$2lcmpt

  - name: 'fields: an instrument that joins the usual performers is a partial list'
    source: Model-labelled from the coding of MARC 21
    work: {title: Symphony no. 2 with organ}
    expect:
      fields:
        - 382  11$aorgan$n1$2lcmpt
        - 383  \\$ano. 2

  - name: 'fields: an arrangement for a medium that is not given has none in hand'
    source: Model-labelled from the coding of MARC 21
    work: {title: Harbour lights, medium: "string quartet, horn trio", arranged: yes}
    expect:
      fields: []

  - name: 'fields: the last of two arrangements in the title is in hand'
    source: Model-labelled from the coding of MARC 21
    work: {title: "Nocturne, transcribed for violin and piano, and arranged for guitar by Ben Sample"}
    expect:
      fields:
        - 382  01$aguitar$n1$s1$2lcmpt

  - name: 'fields: the stated medium of an arrangement outranks the title''s'
    source: Model-labelled from the coding of MARC 21
    work: {title: "Nocturne : guitar version", arranged_for: 2 guitars}
    expect:
      fields:
        - 382  01$aguitar$n2$s2$2lcmpt

  - name: 'fields: an arrangement in a variant title is not in hand'
    source: Model-labelled from the coding of MARC 21
    work: {title: Harbour lights, medium: organ, variant_titles: ["Harbour lights : band version"]}
    expect:
      fields:
        - 382  01$aorgan$n1$s1$2lcmpt

  - name: 'fields: an arrangement with a doubling, an alternative and an optional part'
    source: Model-labelled from the coding of MARC 21
    work: {title: Harbour lights, arranged_for: "flute doubling piccolo, oboe or violin, piano, cello ad lib."}
    expect:
      fields:
        - 382  01$aflute$n1$dpiccolo$n1$aoboe$n1$pviolin$n1$apiano$n1$s3$2lcmpt

  - name: 'fields: the instruments of an arrangement''s continuo are not listed'
    source: Model-labelled from the coding of MARC 21
    work: {title: Harbour lights, arranged_for: "flute and basso continuo (harpsichord, cello)"}
    expect:
      fields:
        - 382  01$aflute$n1$acontinuo$2lcmpt

  - name: 'fields: a count of parts names no performer of an arrangement'
    source: Model-labelled from the coding of MARC 21
    work: {title: Harbour lights, arranged_for: 4 parts}
    expect:
      fields: []

  - name: 'fields: a standard combination keeps its place in an arrangement''s list'
    source: Model-labelled from the coding of MARC 21
    work: {title: Harbour lights, arranged_for: "string trio, flute"}
    expect:
      fields:
        - 382  01$aviolin$n1$aviola$n1$acello$n1$aflute$n1$s4$2lcmpt

  - name: 'fields: a concerto with piano is a reduction'
    source: Model-labelled from the coding of MARC 21
    work: {title: Concerto for oboe and piano}
    expect:
      fields:
        - 382  01$boboe$n1$apiano$n1$s2$2lcmpt

  - name: 'fields: a key that is transposed to minor'
    source: Model-labelled from the coding of MARC 21
    work: {title: Sonata in G minor, key: A minor, transposed: yes}
    expect:
      fields:
        - 384  0\$aA minor
        - 384  1\$aG minor

  - name: 'fields: a transposition to a pitch without a mode is not recorded'
    source: Model-labelled from the coding of MARC 21
    work: {title: Sonata in G, key: A minor, transposed: yes}
    expect:
      fields:
        - 384  0\$aA minor

  - name: 'fields: two index numbers without a key'
    source: Model-labelled from the coding of MARC 21
    work: {title: "Concerto, RV 9990, F. I, 990", composer: Vivaldi, known_work: none}
    expect:
      fields:
        - 383  \\$cRV 9990$dRyom$2mlati
        - 383  \\$cF. I, 990$dFanna$2mlati
      authority_fields:
        - 380  \\$aConcertos$2lcgft
        - 383  \\$cRV 9990$dRyom$2mlati
        - 383  \\$cF. I, 990$dFanna$2mlati

  - name: 'fields: the form of a stage work'
    source: Model-labelled from the coding of MARC 21
    work: {title: Harbour lights, form: Opera}
    expect:
      authority_fields:
        - 380  \\$aOperas$2lcgft

  - name: 'fields: the form of a liturgical setting'
    source: Model-labelled from the coding of MARC 21
    work: {title: Te Deum}
    expect:
      authority_fields:
        - 380  \\$aTe Deum

  - name: 'fields: pieces are no form'
    source: Model-labelled from the coding of MARC 21
    work: {title: Three pieces}
    expect:
      authority_fields: []

  - name: 'fields: music is no form'
    source: Model-labelled from the coding of MARC 21
    work: {title: Music for piano}
    expect:
      authority_fields:
        - 382  2\$apiano$n1$s1$2lcmpt

  - name: 'fields: a type that is said to be distinctive is no form'
    source: Model-labelled from the coding of MARC 21
    work: {title: Sonata, distinctive: yes}
    expect:
      authority_fields: []

  - name: 'record: field 382 lists the performers of a concerto with piano once'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto for oboe and piano
      =382  01$aoboe$n1$apiano$n1
      =650  \0$aConcertos (Oboe)$vSolo with piano.
    expect:
      fields:
        - 382  01$aoboe$n1$apiano$n1$s2$2lcmpt
      performers: oboe, orchestra

  - name: 'record: a full score with its reduction has the title''s orchestra in hand'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto for oboe and string orchestra
      =650  \0$aConcertos (Oboe)$vScores.
      =650  \0$aConcertos (Oboe)$vSolo with piano.
    expect:
      fields:
        - 382  01$boboe$n1$astring orchestra$e1$r1$t1$2lcmpt

  - name: 'record: a symphony for two pianos has no soloist with piano'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 2
      =650  \0$aSymphonies$v2-piano scores.
    expect:
      access_point: Example, Anna, 1840-1890. Symphonies, no. 2; arranged
      fields:
        - 383  \\$ano. 2

  - name: 'record: arranged cadenzas are not with piano because a suite beside them is'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto for oboe and orchestra
      =650  \0$aConcertos (Oboe)$vCadenzas.
      =650  \0$aSuites (Violin with orchestra)$vSolo with piano.
    work: {arranged: yes}
    expect:
      fields: []

  - name: 'fields: a number of players is no form'
    source: Model-labelled from the coding of MARC 21
    work: {title: Trio no. 2}
    expect:
      authority_fields:
        - 383  \\$ano. 2

  - name: 'fields: a concerto with piano has the stated medium of its arrangement'
    source: Model-labelled from the coding of MARC 21
    work: {title: Concerto for oboe and piano, arranged_for: "flute, organ"}
    expect:
      fields:
        - 382  01$aflute$n1$aorgan$n1$s2$2lcmpt

  - name: 'fields: the composer''s own version is not the medium of an arrangement'
    source: Model-labelled from the coding of MARC 21
    work: {title: "Nocturne : guitar version", medium: "guitar, flute", arranged: no}
    expect:
      fields:
        - 382  01$aguitar$n1$aflute$n1$s2$2lcmpt

  - name: 'record: the title''s medium is in hand when only the subject heading differs'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata for oboe and piano
      =650  \0$aSonatas (Flute and piano)
    expect:
      fields:
        - 382  01$aoboe$n1$apiano$n1$s2$2lcmpt
