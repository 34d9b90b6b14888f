# When a record leaves it open whether the resource is one work or several, and whose.
version: 1
cases:
  - name: 'record: durations without contents may be those of several works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =500  \\$aDurations: 21:00; 10:00; 11:00.
      =650  \0$aSymphonic poems.
    expect:
      access_point: "Example, Anna, 1840-1890. Lumières du port"
      doubts: [several]
      otherwise: ["Example, Anna, 1840-1890. Orchestra music. Selections"]

  - name: 'record: a sonata seldom fills a recording, so its durations may be those of other works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major, op. 5
      =500  \\$aDurations: 21:00; 10:00; 11:00.
      =650  \0$aSonatas (Piano)
    expect: {doubts: [several], says: [Field 500 names other works]}

  - name: 'record: durations beside a list of movements raise no doubt'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major, op. 5
      =500  \\$aDurations: 4:10; 5:20; 3:00.
      =505  0\$aAllegro -- Adagio -- Presto.
      =650  \0$aSonatas (Piano)
    expect: {access_point: "Example, Anna, 1840-1890. Sonatas, piano, no. 2, op. 5, D major", doubts: []}

  - name: 'record: the durations of an album''s songs are not those of movements'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =500  \\$aDurations: 4:10; 5:20; 3:00.
      =505  0\$aHarbour lights -- Night -- Dawn.
      =650  \0$aRock music.
    expect: {access_point: "Recent, Rosa, 1950- Harbour lights", says: [Field 500 names other works]}

  - name: 'record: an added entry for each work leaves no doubt that a symphony stands among others'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 3
      =650  \0$aSymphonies.
      =650  \0$aSymphonic poems.
      =700  12$aExample, Anna,$d1840-1890.$tSymphonies,$nno. 3.
      =700  12$aExample, Anna,$d1840-1890.$tHafenlichter.
      =700  12$aExample, Anna,$d1840-1890.$tAbend.
    expect: {access_point: "Example, Anna, 1840-1890. Orchestra music. Selections", doubts: []}

  - name: 'record: beside another composer''s work, only the composer is in doubt'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano concerto no. 2 in D minor, op. 9
      =650  \0$aConcertos (Piano)
      =650  \0$aSymphonic poems.
      =700  12$aExample, Anna,$d1840-1890.$tConcertos,$mpiano, orchestra,$nno. 2, op. 9,$rD minor.
      =700  12$aSample, Ben,$d1850-1920.$tHafenlichter.
    expect:
      access_point: "Example, Anna, 1840-1890. Concertos, piano, orchestra, no. 2, op. 9, D minor"
      doubts: [composer]

  - name: 'record: a cataloguer''s heading settles that the items are one work''s parts'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aHafenlichter
      =245  10$aHafenlichter
      =505  0\$aAbend -- Nacht -- Morgen.
      =650  \0$aSuites (Piano)
    expect: {access_point: "Example, Anna, 1840-1890. Hafenlichter", doubts: [], contained: []}

  - name: 'record: a cataloguer''s heading outweighs notes and subject headings for other works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aConcertos,$mpiano, orchestra,$nno. 2, op. 9,$rD minor
      =245  10$aPiano concerto no. 2
      =500  \\$aThe 2nd work recorded in concert.
      =650  \0$aConcertos (Piano)
      =650  \0$aSymphonic poems.
    expect: {access_point: "Example, Anna, 1840-1890. Concertos, piano, orchestra, no. 2, op. 9, D minor", doubts: []}

  - name: 'record: the cataloguer''s word that it is one work silences the contents and the subject headings'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$bconcerto
      =505  0\$aLe soir, op. 1 -- La nuit, op. 2 -- L'aube, op. 3.
      =650  \0$aConcertos (Piano)
      =650  \0$aSymphonic poems.
    work: {one_work: yes}
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port", doubts: []}

  - name: 'record: an opus number shows that the pieces on a recording are one set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes, op. 5
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect: {access_point: "Example, Anna, 1840-1890. Nocturnes, piano, op. 5", doubts: []}

  - name: 'record: a score that counts its songs is a set, and no collection'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThree songs
      =650  \0$aSongs with piano.
    expect: {access_point: "Recent, Rosa, 1950- Songs", doubts: []}

  - name: 'record: a recording that counts its pieces need not hold a set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThree pieces
      =650  \0$aClarinet and piano music.
    expect: {access_point: "Recent, Rosa, 1950- Pieces, clarinet, piano", doubts: [number, several]}

  - name: 'record: an album that counts its pieces need not be a set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour album :$bthree pieces
      =650  \0$aPiano music.
    expect: {access_point: "Recent, Rosa, 1950- Harbour album", doubts: [several]}

  - name: 'record: counted pieces by several composers are no set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bthree pieces
      =505  0\$aHarbour lights / Recent -- Night / Sample -- Dawn / Test.
      =650  \0$aPiano music.
    expect: {doubts: [composer, several]}

  - name: 'record: an older composer''s set may have an opus number that the score omits'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThree pieces
      =650  \0$aClarinet and piano music.
    expect: {access_point: "Example, Anna, 1840-1890. Pieces, clarinet, piano", doubts: [number]}

  - name: 'record: a brief record does not show that a recent set has no opus number'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThree pieces for clarinet and piano
    expect: {access_point: "Recent, Rosa, 1950- Pieces, clarinet, piano", doubts: [number]}

  - name: 'record: tempo marks for half the items show one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aAllegro -- Le soir -- Adagio -- La nuit.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port", doubts: []}

  - name: 'record: the items of an opera recording are its numbers'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aOperas.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port", doubts: []}

  - name: 'record: a second subject heading on a recording may be for a second work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aPiano concerto
      =650  \0$aConcertos (Piano)
      =650  \0$aSymphonic poems.
    work: {several_works: no}
    expect: {doubts: [several], otherwise: ["Recent, Rosa, 1950- Concertos, piano, orchestra. Selections"]}

  - name: 'record: a second subject heading on a score describes the same work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano concerto no. 2 in D minor, op. 9
      =650  \0$aConcertos (Piano)$vScores.
      =650  \0$aSymphonic poems$vScores.
    expect: {access_point: "Example, Anna, 1840-1890. Concertos, piano, orchestra, no. 2, op. 9, D minor", doubts: []}

  - name: 'record: a symphony that is also danced is one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 2 in D major, op. 5
      =650  \0$aSymphonies.
      =650  \0$aBallets.
    expect: {access_point: "Example, Anna, 1840-1890. Symphonies, no. 2, op. 5, D major", doubts: []}

  - name: 'record: subject headings raise no doubt of several works once a compilation is stated'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano concerto no. 2 in D minor, op. 9
      =650  \0$aConcertos (Piano)
      =650  \0$aSymphonic poems.
    work: {kind: compilation}
    expect: {does_not_apply: [doubt-record-other-subjects]}

  - name: 'record: a symphonic poem by its subject heading alone is one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =650  \0$aSymphonic poems.
    expect: {access_point: "Recent, Rosa, 1950- Harbour lights", doubts: []}

  - name: 'record: only the contents show several works, of no known type or medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: "Example, Anna, 1840-1890. Works. Selections"
      doubts: [form, medium, several]
      otherwise: ["Example, Anna, 1840-1890. Lumières du port"]
      says: [No subject heading describes the works, "What is the medium of each work in the contents?"]

  - name: 'record: a suite whose items have their own opus numbers may be one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$bsuite
      =505  0\$aLe soir, op. 1 -- La nuit, op. 2 -- L'aube, op. 3.
      =650  \0$aPiano music.
    expect:
      access_point: "Example, Anna, 1840-1890. Piano music. Selections"
      doubts: [several]
      otherwise: ["Example, Anna, 1840-1890. Lumières du port"]

  - name: 'record: two composers'' concertos are not the parts of one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aTwo violin concertos
      =505  0\$aConcerto no. 2 in D major, op. 5 / Example -- Concerto no. 1 in G minor, op. 9 / Sample.
      =650  \0$aConcertos (Violin)
    expect:
      access_point: "Example, Anna, 1840-1890. Concertos, violin, orchestra, no. 2, op. 5, D major"
      does_not_apply: [doubt-record-one-or-several]

  - name: 'record: before RDA a symphony with fillers often had the symphony''s heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 3
      =505  0\$aSymphony no. 3 in D major -- Harbour lights -- The ferry.
      =650  \0$aSymphonies.
      =650  \0$aOrchestral music.
    expect:
      access_point: "Example, Anna, 1840-1890. Orchestra music. Selections"
      doubts: [several]
      otherwise: ["Example, Anna, 1840-1890. Symphonies, no. 3"]

  - name: 'record: under RDA a symphony with fillers is a compilation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 3
      =505  0\$aSymphony no. 3 in D major -- Harbour lights -- The ferry.
      =650  \0$aSymphonies.
      =650  \0$aOrchestral music.
    expect: {access_point: "Example, Anna, 1840-1890. Orchestra music. Selections", doubts: []}

  - name: 'record: before RDA too, a symphony among three titles is one of a compilation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 3 ;$bHarbour lights ; The ferry
      =650  \0$aSymphonies.
      =650  \0$aOrchestral music.
    expect: {access_point: "Example, Anna, 1840-1890. Orchestra music. Selections", doubts: []}

  - name: 'record: before RDA too, an album called after a short piece is a compilation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aHarbour lights
      =505  0\$aHarbour lights -- The ferry -- Night.
      =650  \0$aPiano music.
    expect: {access_point: "Example, Anna, 1840-1890. Piano music. Selections", doubts: []}

  - name: 'record: a symphony with another composer''s filler already has the symphony''s heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 3 in D major, op. 5
      =505  0\$aSymphony no. 3 in D major, op. 5 / Example -- Harbour lights / Sample.
      =650  \0$aSymphonies.
      =650  \0$aSymphonic poems.
    expect: {access_point: "Example, Anna, 1840-1890. Symphonies, no. 3, op. 5, D major", doubts: [composer]}

  - name: 'record: a book of sonatas is one work if the composer made it'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonatas.$nBook 1
      =505  0\$aSonata, op. 2 -- Sonata, op. 7 -- Sonata, op. 13.
      =650  \0$aSonatas (Piano)
    expect:
      access_point: "Example, Anna, 1840-1890. Sonatas, piano. Selections"
      doubts: [several]
      otherwise: ["Example, Anna, 1840-1890. Sonatas, piano, book 1"]

  - name: 'record: a book of pieces without numbers of their own is the composer''s'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPreludes.$nBook 1
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect: {access_point: "Example, Anna, 1840-1890. Preludes, piano, book 1", does_not_apply: [doubt-record-book]}

  - name: 'record: two works before RDA have an entry each, and only that is to be checked'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonatas
      =505  0\$aSonata no. 3 in D major, op. 5 -- Sonata no. 4 in G minor, op. 9.
      =650  \0$aSonatas (Piano)
    expect:
      access_points:
        - "Example, Anna, 1840-1890. Sonatas, piano, no. 3, op. 5, D major"
        - "Example, Anna, 1840-1890. Sonatas, piano, no. 4, op. 9, G minor"
      doubts: [several]
      otherwise: []
      says: [just two works]

  - name: 'record: two works that are stated to be a selection raise no doubt'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonatas
      =505  0\$aSonata no. 1 in D major, op. 5 -- Sonata no. 2 in G minor, op. 9.
      =650  \0$aSonatas (Piano)
    work: {complete: no}
    expect: {access_point: "Example, Anna, 1840-1890. Sonatas, piano. Selections", doubts: []}

  - name: 'record: works of one opus may be the composer''s set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aFavourite nocturnes
      =505  0\$aNocturne in F major, op. 18, no. 1 -- Nocturne in G major, op. 18, no. 3 -- Nocturne in D major, op. 18, no. 4.
      =650  \0$aPiano music.
    expect:
      access_point: "Example, Anna, 1840-1890. Nocturnes, piano. Selections"
      doubts: [complete, several]
      otherwise: ["Example, Anna, 1840-1890. Nocturnes, piano"]
      says: [Every work is from opus 18]

  - name: 'record: songs of one opus may be the composer''s cycle'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aHarbour lights
      =505  0\$aHarbour lights, op. 18, no. 1 -- Night, op. 18, no. 2 -- Dawn, op. 18, no. 3.
      =650  \0$aSongs with piano.
    expect:
      access_point: "Example, Anna, 1840-1890. Songs. Selections"
      doubts: [several]
      otherwise: ["Example, Anna, 1840-1890. Harbour lights"]

  - name: 'record: complete quartets keep their collective title though they share an opus'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe complete string quartets
      =505  0\$aQuartet in F major, op. 18, no. 1 -- Quartet in G major, op. 18, no. 2 -- Quartet in D major, op. 18, no. 3.
      =650  \0$aString quartets.
    expect: {access_point: "Example, Anna, 1840-1890. Quartets, violins (2), viola, cello", doubts: [complete]}

  - name: 'record: some numbers of an opus are no compilation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes, op. 5
      =505  0\$aNo. 2 in C minor -- No. 6 in D major.
      =650  \0$aPiano music.
    expect: {access_point: "Example, Anna, 1840-1890. Nocturnes, piano, op. 5. Selections", doubts: []}

  - name: 'record: a score with a subject heading is one work, though no medium is named'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =650  \0$aElectronic music$vScores.
    expect: {access_point: "Recent, Rosa, 1950- Harbour lights", doubts: [], contained: []}

  - name: 'record: a recording with a bare title may be an album'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =650  \0$aElectronic music.
    expect: {access_point: "Recent, Rosa, 1950- Harbour lights", doubts: [several]}

  - name: 'record: a score called an album may be a collection'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour album
      =650  \0$aElectronic music$vScores.
    expect: {access_point: "Recent, Rosa, 1950- Harbour album", doubts: [several]}

  - name: 'record: printed popular music with a bare title may be an album''s songs'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =650  \0$aRock music.
    expect: {access_point: "Recent, Rosa, 1950- Harbour lights", doubts: [several]}

  - name: 'record: a score of two composers'' works is not shown to be one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aEvening, op. 5 / Recent -- Night, op. 9 / Sample.
      =650  \0$aElectronic music$vScores.
    expect: {doubts: [composer, several]}

  - name: 'record: a subject heading for one large work does not make two composers'' works one'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aEvening / Recent -- Night / Sample.
      =650  \0$aOratorios.
    expect: {doubts: [composer, several]}
