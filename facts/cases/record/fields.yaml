# Fields 380 to 384.
version: 1
cases:
  - name: 'fields: an implied orchestra, and the form'
    source: Model-labelled from the coding of MARC 21
    work:
      title: Symphony no. 2 in D major
    expect:
      access_point: Symphonies, no. 2, D major
      fields:
        - 382  01$aorchestra$e1$t1$2lcmpt
        - 383  \\$ano. 2
        - 384  0\$aD major
      authority_fields:
        - 380  \\$aSymphonies$2lcgft
        - 382  2\$aorchestra$e1$t1$2lcmpt
        - 383  \\$ano. 2
        - 384  2\$aD major

  - name: 'fields: no form for a tempo mark; hands'
    source: Model-labelled from the coding of MARC 21
    work:
      title: Allegro
      medium: piano, 4 hands
    expect:
      fields:
        - 382  01$apiano$n2$v4 hands$s2$2lcmpt
      authority_fields:
        - 382  2\$apiano$n2$v4 hands$s2$2lcmpt

  - name: 'fields: soloists, a chorus and an orchestra'
    source: Model-labelled from the coding of MARC 21
    work:
      title: Harbour lights
      medium: soprano, mixed voices, orchestra
    expect:
      fields:
        - 382  01$bsoprano voice$n1$amixed chorus$e1$aorchestra$e1$r1$t2$2lcmpt

  - name: 'fields: doubling and alternative instruments'
    source: Model-labelled from the coding of MARC 21
    work:
      title: Harbour lights
      medium: flute doubling piccolo, oboe or violin, continuo
    expect:
      fields:
        - 382  01$aflute$n1$dpiccolo$n1$aoboe$n1$pviolin$n1$acontinuo$2lcmpt

  - name: 'fields: a term that is not confirmed'
    source: Model-labelled from the coding of MARC 21
    work:
      title: Harbour lights
      medium: arpeggione, piano
    expect:
      fields:
        - 382  01$aarpeggione$n1$apiano$n1$s2

  - name: 'fields: only some of the performers'
    source: Model-labelled from the coding of MARC 21
    work:
      title: Quartet for flute and violin
    expect:
      fields:
        - 382  11$aflute$n1$aviolin$n1$2lcmpt

  - name: 'fields: an arrangement for a standard combination'
    source: Model-labelled from the coding of MARC 21
    work:
      title: Harbour lights
      medium: organ
      arranged_for: string quartet
    expect:
      fields:
        - 382  01$aviolin$n2$aviola$n1$acello$n1$s4$2lcmpt
      authority_fields:
        - 382  2\$aorgan$n1$s1$2lcmpt

  - name: 'fields: an arrangement with hands, and parts not counted'
    source: Model-labelled from the coding of MARC 21
    work:
      title: Harbour lights
      arranged_for: violins, piano, 4 hands
    expect:
      fields:
        - 382  01$aviolin$apiano$n2$v4 hands$2lcmpt

  - name: 'fields: an index to a field'
    source: Model-labelled from the coding of MARC 21
    work:
      title: Concerto in C major, RV 9990, F. I, 990
      composer: Vivaldi
      known_work: none
    expect:
      fields:
        - 383  \\$cRV 9990$dRyom$2mlati
        - 383  \\$cF. I, 990$dFanna$2mlati
        - 384  0\$aC major

  - name: 'fields: an arrangement with an alternative, and like instruments'
    source: Model-labelled from the coding of MARC 21
    work:
      title: Harbour lights
      arranged_for: horn quartet, oboe or violin
    expect:
      fields:
        - 382  01$ahorn$n4$aoboe$n1$pviolin$n1$s5$2lcmpt
