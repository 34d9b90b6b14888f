# What is to be checked where a record differs from a known work, or libraries differ on its heading.
version: 1
cases:
  - name: 'record: an original for cello, where the known sonata is for horn'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSonata in F major, op. 17
      =500  \\$aOriginally for cello and piano.
    expect:
      doubts: [arranged]
      otherwise: ["Beethoven, Ludwig van, 1770-1827. Sonatas, horn, piano, op. 17, F major"]
      says: [Field 500 gives an original medium]

  - name: 'record: an original for trumpet, where the known sonata is for horn'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSonata in F major for horn and piano, op. 17
      =500  \\$aOriginally for trumpet and piano.
    expect: {doubts: [arranged], otherwise: ["Beethoven, Ludwig van, 1770-1827. Sonatas, horn, piano, op. 17, F major"]}

  - name: 'record: a note that gives the known work''s own medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aProkofiev, Sergey,$d1891-1953.
      =245  10$aSonata in D major, op. 94, for clarinet and piano
      =500  \\$aOriginally for flute and piano.
      =650  \0$aSonatas (Clarinet and piano), Arranged.
    expect: {access_point: "Prokofiev, Sergey, 1891-1953. Sonatas, flute, piano, op. 94, D major; arranged", doubts: []}

  - name: 'record: a note may call the known work''s piano by another name'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSonata op. 13
      =500  \\$aOriginally for harpsichord.
      =650  \0$aSonatas (Guitar), Arranged.
    expect: {does_not_apply: [doubt-record-other-original]}

  - name: 'record: a note on the scoring of a known work whose medium is implied'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aVivaldi, Antonio,$d1678-1741.
      =245  10$aGloria in D major, RV 589
      =500  \\$aOriginally for mixed voices, oboe, trumpet and strings.
    expect: {does_not_apply: [doubt-record-other-original]}

  - name: 'record: the cataloguer''s word outweighs a note of another original'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aProkofiev, Sergey,$d1891-1953.
      =245  10$aSonata no. 2 in D major, op. 94a, for violin and piano
      =500  \\$aOriginally for flute and piano.
    work: {arranged: no}
    expect: {does_not_apply: [doubt-record-other-original]}

  - name: 'record: only the subject heading has a guitar, so the arrangement is offered'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSonata op. 13
      =650  \0$aSonatas (Guitar)
    expect:
      doubts: [arranged]
      otherwise: ["Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 8, op. 13, C minor; arranged"]

  - name: 'record: field 382 has a guitar, so the original is offered'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSonata op. 13
      =382  01$aguitar$n1
    expect:
      doubts: [arranged]
      otherwise: ["Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 8, op. 13, C minor"]

  - name: 'record: the cataloguer''s word outweighs another medium in the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSonata op. 13
      =650  \0$aSonatas (Guitar)
    work: {arranged: no}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 8, op. 13, C minor", doubts: []}

  - name: 'record: the cataloguer''s word outweighs another medium in field 382'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSonata op. 13
      =382  01$aguitar$n1
    work: {arranged: no}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 8, op. 13, C minor", doubts: []}

  - name: 'record: another medium in the title and the subject heading may be the composer''s version'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSonata op. 17 for cello and piano
      =650  \0$aSonatas (Cello and piano)
    expect:
      otherwise: ["Beethoven, Ludwig van, 1770-1827. Sonatas, horn, piano, op. 17, F major; arranged"]
      says: ["but field 650 shows no arrangement"]

  - name: 'record: the composer''s own version, by the cataloguer''s word'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSonata op. 17 for cello and piano
      =650  \0$aSonatas (Cello and piano)
    work: {arranged: no}
    expect: {does_not_apply: [doubt-record-own-version]}

  - name: 'record: a note of arranging rules out the composer''s own version'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSonata op. 13 for guitar
      =500  \\$aArranged by Ben Sample.
      =650  \0$aSonatas (Guitar)
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 8, op. 13, C minor; arranged"
      does_not_apply: [doubt-record-own-version]

  - name: 'record: a cello sonata is no version of the piano sonata with its number'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSonata no. 3 for cello and piano
      =650  \0$aSonatas (Cello and piano)
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, cello, piano, no. 3, op. 69, A major"
      doubts: []

  - name: 'record: a title may name players of the known work''s orchestra'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aRomance op. 40 for violin, 2 horns and orchestra
      =650  \0$aViolin with orchestra$vScores.
    expect: {does_not_apply: [doubt-record-own-version]}

  - name: 'record: a viol sonata on the cello is no version of the composer''s'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBach, Johann Sebastian,$d1685-1750.
      =245  10$aSonata BWV 1027
      =650  \0$aSonatas (Cello and piano)
    expect: {subfields: "$a Sonatas, $m viola da gamba, harpsichord, $n BWV 1027, $r G major", doubts: []}

  - name: 'record: the piano of a vocal score is no version of the composer''s'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aMahler, Gustav,$d1860-1911.
      =245  10$aKindertotenlieder :$bfor voice and piano
      =500  \\$aAcc. arr. for piano.
      =650  \0$aSongs (Medium voice) with piano.
    expect: {subfields: "$a Kindertotenlieder. $s Vocal score", doubts: []}

  - name: 'without a record: orchestral songs with piano may be a vocal score, and are no version'
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Mahler, Gustav, 1860-1911", title: Kindertotenlieder for voice and piano}
    expect: {preferred_title: Kindertotenlieder, doubts: [score]}

  - name: 'record: a key that the table adds to a Gloria is to be checked'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aVivaldi, Antonio,$d1678-1741.
      =245  10$aGloria, RV 589
    expect: {subfields: "$a Gloria, $n RV 589, $r D major", doubts: [key]}

  - name: 'record: a key on the title page of a Te Deum is not doubted'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aTe Deum in C major, op. 5
    expect: {access_point: "Example, Anna, 1840-1890. Te Deum, op. 5, C major", doubts: []}

  - name: 'without a record: the key of a known Gloria is not doubted'
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Vivaldi, Antonio, 1678-1741", title: "Gloria, RV 589", arranged: no}
    expect: {subfields: "$a Gloria, $n RV 589, $r D major", doubts: []}

  - name: 'record: the second of two quintets may go by its opus number alone'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aFauré, Gabriel,$d1845-1924.
      =245  10$aPiano quintet no. 2 in C minor, op. 115
      =650  \0$aPiano quintets.
    expect: {doubts: [serial], says: [only two works of the type quintet]}

  - name: 'without a record: the second of two quintets keeps its serial number'
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Fauré, Gabriel, 1845-1924", title: "Piano quintet no. 2 in C minor, op. 115"}
    expect: {serial: no. 2, doubts: []}

  - name: 'record: the second of two quartets without opus numbers needs its serial number'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBorodin, Aleksandr Porfirʹevich,$d1833-1887.
      =245  10$aString quartet no. 2 in D major
      =650  \0$aString quartets.
    expect: {serial: no. 2, doubts: []}

  - name: 'record: the second of two sextets keeps its serial number'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBrahms, Johannes,$d1833-1897.
      =245  10$aString sextet no. 2, op. 36
      =650  \0$aString sextets.
    expect: {serial: no. 2, doubts: []}

  - name: 'record: the first of two quartets in a contents note may go by its opus number alone'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aFauré, Gabriel,$d1845-1924.
      =245  10$aChamber music
      =505  0\$aPiano quartet no. 1, op. 15 -- String quartet in E minor, op. 121.
    expect: {contained_doubts: [serial, none]}

  - name: 'record: a pair of quintets without serial numbers, and one of many quartets'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aDvořák, Antonín,$d1841-1904.
      =245  10$aChamber music
      =505  0\$aString quintet in E flat major, op. 97 -- String quartet no. 12 in F major, op. 96.
    expect: {contained_doubts: [none, none]}

  - name: 'record: two romances under the opus number of one'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aTwo romances, op. 40 :$bfor violin and orchestra
      =650  \0$aViolin with orchestra.
    expect: {doubts: [several], says: ["The title counts several pieces, but Romance"]}

  - name: 'record: a counted set that is known as a set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSix bagatelles, op. 126
      =650  \0$aPiano music.
    expect: {does_not_apply: [doubt-record-counted]}

  - name: 'record: a plural without a count claims no further works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aRomances, op. 40 :$bfor violin and orchestra
      =650  \0$aViolin with orchestra$vScores.
    expect: {does_not_apply: [doubt-record-counted]}

  - name: 'record: a subtitle may count the pieces within one known work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSerenade, op. 25 :$bsix pieces for flute, violin and viola
    expect: {does_not_apply: [doubt-record-counted]}

  - name: 'record: a known symphony keeps the title that the cataloguer vouches for'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBernstein, Leonard,$d1918-1990.
      =245  10$aJeremiah :$bsymphony no. 1
      =650  \0$aSymphonies$vScores.
    work: {title_original: yes}
    expect: {does_not_apply: [doubt-record-numbered-in-subtitle]}

  - name: "record: a compilation is not asked which known work it is"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aPiano sonatas op. 13, op. 57, op. 110
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, piano. Selections", does_not_apply: [doubt-several-fit]}
