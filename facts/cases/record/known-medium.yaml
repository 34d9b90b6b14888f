# The medium in a record, held against that of a known work. Roe and Poe are made up in ../tables/.
version: 1
cases:
  # Finding the work

  - name: 'record: an alternative instrument does not hide the known work'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aSonata in F major
      =382  01$atrumpet$n1$poboe$n1$apiano$n1
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatas, trumpet, piano, op. 16, F major", doubts: []}

  - name: 'record: a doubling instrument does not hide the known work'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aSonata in G major
      =382  01$aflute$n1$dclarinet$n1$apiano$n1
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatas, flute, piano, op. 17, G major", doubts: []}

  - name: 'record: an optional instrument does not hide the known work'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aSonata in G major
      =500  \\$aFor flute, piano and cello ad lib.
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatas, flute, piano, op. 17, G major", doubts: []}

  - name: 'record: the instrument that plays the continuo does not hide the known work'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aPoe, Elias,$d1700-1785.
      =245  10$aSonata in C major
      =500  \\$aFor recorder and continuo (guitar).
    expect: {access_point: "Poe, Elias, 1700-1785. Sonatas, recorder, continuo, op. 2, C major"}

  - name: 'record: four hands are the two players of the known work'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aSonata in D major
      =382  01$apiano$n2$v4 hands
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatas, piano, 4 hands, op. 18, D major", doubts: []}

  - name: 'record: the stated medium finds the work, whatever the record has'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aSonata in F major
      =382  01$aoboe$n1$apiano$n1
    work: {medium: "trumpet, piano"}
    expect: {known_work: op-16}

  - name: 'record: the medium in the title is compared, and not that of the subject heading'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aSonata for guitar, op. 13
      =650  \0$aSonatas (Guitar)
    expect:
      access_point: "Roe, Ida, 1850-1930. Sonatas, piano, op. 13, C minor"
      doubts: [arranged]
      says: [shows no arrangement]

  - name: 'record: a remark in the title is left to the rest of the record'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aSonata, op. 13 (Sample)
      =650  \0$aSonatas (Piano)
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatas, piano, op. 13, C minor", doubts: []}

  # Another medium

  - name: 'record: a flute in place of the known violin'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aSonata, op. 19
      =382  01$aflute$n1
    expect:
      access_point: "Roe, Ida, 1850-1930. Sonatas, violin, op. 19, A minor; arranged"
      doubts: [arranged]
      says: ["names flute, which the known work is not for"]

  - name: 'record: another medium, stated to be no arrangement'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aSonata, op. 19
      =382  01$aflute$n1
    work: {arranged: no}
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatas, violin, op. 19, A minor", doubts: []}

  - name: 'record: an added accompaniment is no arrangement'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aSonata, op. 19
      =382  01$aviolin$n1$apiano$n1
    expect: {access_point: "Roe, Ida, 1850-1930. Sonatas, violin, op. 19, A minor", doubts: []}

  - name: 'record: a term that is not in the vocabulary is not compared'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aAus der Jugendzeit
      =382  01$aviolin$n1$agiraffenflügel$n1
    expect: {access_point: "Roe, Ida, 1850-1930. Aus der Jugendzeit"}

  - name: 'record: an unspecified ensemble is not compared'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aAus der Jugendzeit
      =382  01$ainstrumental ensemble$e1
    expect: {access_point: "Roe, Ida, 1850-1930. Aus der Jugendzeit"}

  - name: 'record: a piano in place of the orchestra of a song is no arrangement'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aSeefahrt
      =382  01$asoprano voice$n1$apiano$n1
    expect:
      access_point: "Roe, Ida, 1850-1930. Seefahrt"
      doubts: [score]
      otherwise: ["Roe, Ida, 1850-1930. Seefahrt. Vocal score"]

  - name: 'record: solo voices in place of a chorus are no arrangement'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aNachtgesang
      =382  01$asoprano voice$n1$aalto voice$n1$atenor voice$n1$abass voice$n1
    expect: {access_point: "Roe, Ida, 1850-1930. Nachtgesang", doubts: []}

  - name: 'record: a chorus in place of solo voices is no arrangement'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aRundgesang
      =382  01$amixed chorus$e1
    expect: {access_point: "Roe, Ida, 1850-1930. Rundgesang", doubts: []}

  - name: 'record: a song on the violin is doubted for the violin, not for its piano'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aAbendfriede
      =382  01$aviolin$n1$apiano$n1
    expect: {access_point: "Roe, Ida, 1850-1930. Abendfriede; arranged", says: ["names violin, which"]}

  - name: 'record: a cantata on the organ is an arrangement'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aErntedank
      =382  01$aorgan$n1
    expect: {access_point: "Roe, Ida, 1850-1930. Erntedank; arranged", doubts: [arranged], says: ["names organ, which"]}

  - name: 'record: the prelude of a cantata on the organ is no arrangement'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aPrelude from Erntedank
      =382  01$aorgan$n1
    expect: {access_point: "Roe, Ida, 1850-1930. Erntedank. Prelude", doubts: []}

  - name: 'record: an instrumental work whose row has no medium is not arranged'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aFugue, op. 21
      =382  01$aharp$n1
    expect: {access_point: "Roe, Ida, 1850-1930. Fugues, harp, op. 21, E minor", doubts: []}

  # Early music on modern instruments

  - name: 'record: a viola for a viola da gamba, and a piano for a harpsichord'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aPoe, Elias,$d1700-1785.
      =245  10$aSonata, op. 3
      =382  01$aviola$n1$apiano$n1
    expect: {access_point: "Poe, Elias, 1700-1785. Sonatas, viola da gamba, harpsichord, op. 3, D major", doubts: []}

  - name: 'record: a flute for a recorder, and a piano for a continuo'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aPoe, Elias,$d1700-1785.
      =245  10$aSonata, op. 2
      =382  01$aflute$n1$apiano$n1
    expect: {access_point: "Poe, Elias, 1700-1785. Sonatas, recorder, continuo, op. 2, C major", doubts: []}

  - name: 'record: a guitar for a lute'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aPoe, Elias,$d1700-1785.
      =245  10$aSonata, op. 4
      =382  01$aguitar$n1
    expect: {access_point: "Poe, Elias, 1700-1785. Sonatas, lute, op. 4, A minor", doubts: []}

  - name: 'record: a guitar for a lute in a work of 1780 is an arrangement'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aPoe, Elias,$d1700-1785.
      =245  10$aSonata, op. 6
      =382  01$aguitar$n1
    expect: {access_point: "Poe, Elias, 1700-1785. Sonatas, lute, op. 6, E minor; arranged", doubts: [arranged]}
