# Whether a record's compilation, or a recording of a show, is complete.
version: 1
cases:
  - name: 'record: a recording of a revue''s numbers may take Selections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$boriginal cast recording
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aRevues.
    expect:
      access_point: "Recent, Rosa, 1950- Harbour lights"
      doubts: [complete]
      otherwise: ["Recent, Rosa, 1950- Harbour lights. Selections"]
      says: [Field 505 lists the numbers]

  - name: 'record: a soundtrack may take Selections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$boriginal soundtrack
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aMotion picture music.
    expect: {access_point: "Recent, Rosa, 1950- Harbour lights", doubts: [complete]}

  - name: 'record: the score of a musical is whole, though it lists the numbers'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aMusicals$vScores.
    expect: {access_point: "Recent, Rosa, 1950- Harbour lights", doubts: []}

  - name: 'record: a cataloguer''s heading settles whether a cast recording takes Selections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =240  10$aHarbour lights
      =245  10$aHarbour lights :$boriginal cast recording
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aMusicals.
    expect: {access_point: "Recent, Rosa, 1950- Harbour lights", doubts: []}

  - name: 'record: a cast recording of excerpts already has Selections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$boriginal cast recording
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aMusicals$vExcerpts.
    expect: {access_point: "Recent, Rosa, 1950- Harbour lights. Selections", doubts: []}

  - name: 'record: a cast recording that is stated to be complete'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$boriginal cast recording
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aMusicals.
    work: {complete: yes}
    expect: {access_point: "Recent, Rosa, 1950- Harbour lights", doubts: []}

  - name: 'record: a recording of a musical that lists no numbers is taken to be whole'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =650  \0$aMusicals.
    expect: {access_point: "Recent, Rosa, 1950- Harbour lights", doubts: []}

  - name: 'record: three musicals on one recording are not the numbers of a show'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights ;$bNight river ; Winter ferry
      =505  0\$aHarbour lights -- Night river -- Winter ferry.
      =650  \0$aMusicals.
    expect:
      access_points:
        - "Recent, Rosa, 1950- Harbour lights"
        - "Recent, Rosa, 1950- Night river"
        - "Recent, Rosa, 1950- Winter ferry"
      doubts: []

  - name: 'record: piano music under the composer''s name alone may be all of it'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect:
      access_point: "Example, Anna, 1840-1890. Piano music. Selections"
      doubts: [complete]
      otherwise: ["Example, Anna, 1840-1890. Piano music"]

  - name: 'record: songs and piano music under the composer''s name are not the complete works, in any number of volumes'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe Anna Example collection
      =300  \\$a1 score (2 volumes)
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aSongs with piano.
      =650  \0$aPiano music.
    expect: {access_point: "Example, Anna, 1840-1890. Works. Selections", doubts: []}

  - name: 'record: piano pieces that are named one by one might be all there are'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_points: ["Recent, Rosa, 1950- Evening", "Recent, Rosa, 1950- Night", "Recent, Rosa, 1950- Dawn"]
      doubts: [complete]
      otherwise: ["Recent, Rosa, 1950- Piano music"]

  - name: 'record: works for several media that are named one by one raise no doubt of the collective title'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano trios.
      =650  \0$aFlute and piano music.
    expect:
      access_points: ["Recent, Rosa, 1950- Evening", "Recent, Rosa, 1950- Night", "Recent, Rosa, 1950- Dawn"]
      doubts: [complete]

  - name: 'record: three titles on the title page make no claim to be complete'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aViolin concerto ;$bOboe concerto ; Horn concerto
      =650  \0$aConcertos (Violin)
      =650  \0$aConcertos (Oboe)
      =650  \0$aConcertos (Horn)
    expect: {access_point: "Example, Anna, 1840-1890. Concertos. Selections", doubts: []}

  - name: 'without a record: listed piano works may be complete'
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Example, Anna, 1840-1890", contents: [Sonata for piano, Waltz for piano]}
    expect: {access_point: "Example, Anna, 1840-1890. Piano music. Selections", doubts: [complete]}

  - name: 'without a record: listed works for flute and for piano may be complete, and plainly are instrumental'
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Example, Anna, 1840-1890", contents: [Sonata for flute and piano, Waltz for piano]}
    expect: {access_point: "Example, Anna, 1840-1890. Instrumental music. Selections", doubts: [complete]}

  - name: 'without a record: listed overtures may be complete'
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Example, Anna, 1840-1890", contents: [Overture no. 1, Overture no. 3]}
    expect: {access_point: "Example, Anna, 1840-1890. Overtures. Selections", doubts: [complete]}

  - name: 'record: as many sonatas as the known series has, but not all from it'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBrahms, Johannes,$d1833-1897.
      =245  10$aSonatas
      =505  0\$aCello sonata, op. 38 -- Violin sonata, op. 78.
      =650  \0$aSonatas (Cello and piano)
      =650  \0$aSonatas (Violin and piano)
    expect: {access_point: "Brahms, Johannes, 1833-1897. Sonatas. Selections", doubts: [complete, several]}

  - name: 'record: all the known concertos may still be a selection'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aMendelssohn-Bartholdy, Felix,$d1809-1847.
      =245  10$aConcertos
      =505  0\$aConcerto, op. 25 -- Concerto, op. 40.
    expect:
      subfields: "$a Concertos, $m piano, orchestra"
      doubts: [complete]
      otherwise: ["Mendelssohn-Bartholdy, Felix, 1809-1847. Concertos, piano, orchestra. Selections"]

  - name: 'record: all the known concertos, stated to be complete'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aMendelssohn-Bartholdy, Felix,$d1809-1847.
      =245  10$aConcertos
      =505  0\$aConcerto, op. 25 -- Concerto, op. 40.
    work: {complete: yes}
    expect: {subfields: "$a Concertos, $m piano, orchestra", doubts: []}

  - name: 'record: a known series that is whole needs no doubt for its volumes'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBrahms, Johannes,$d1833-1897.
      =245  10$aSymphonies
      =300  \\$a1 score (2 volumes)
      =505  0\$aNo. 1, op. 68 -- No. 2, op. 73 -- No. 3, op. 90 -- No. 4, op. 98.
      =650  \0$aSymphonies$vScores.
    expect: {access_point: "Brahms, Johannes, 1833-1897. Symphonies", doubts: []}

  - name: 'record: the cataloguer''s word settles a claim that covers only the first title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aComplete waltzes ;$bLe soir ; La nuit
      =650  \0$aPiano music.
    work: {complete: no}
    expect: {access_point: "Example, Anna, 1840-1890. Piano music. Selections", doubts: []}

  - name: 'record: a claim that covers only the first title offers no complete heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aComplete waltzes ;$bLe soir ; La nuit
      =650  \0$aPiano music.
    expect: {access_point: "Example, Anna, 1840-1890. Piano music. Selections", doubts: [complete], otherwise: []}

  - name: 'record: sonatas from number 1 on may be all of them, and are no inner run'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano sonatas nos. 1, 2, 3
      =650  \0$aSonatas (Piano)
    expect:
      access_point: "Example, Anna, 1840-1890. Sonatas, piano. Selections"
      doubts: [complete]
      otherwise: ["Example, Anna, 1840-1890. Sonatas, piano"]
      says: [from number 1 to number 3]

  - name: 'without a record: the first three parts of a set are no series of works'
    source: Model-labelled
    policy: lc-pcc
    work: {part_of: {composer: "Example, Anna, 1840-1890", title: Les lumières du port}, contents: [1, 2, 3]}
    expect:
      access_point: "Example, Anna, 1840-1890. Lumières du port. Selections"
      does_not_apply: [doubt-record-from-number-one]

  - name: 'record: a note calls the vocal music complete'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aBen Sample sings Example
      =500  \\$aThe complete songs and duets.
      =650  \0$aSongs with piano.
      =650  \0$aVocal duets with piano.
    expect:
      access_point: "Example, Anna, 1840-1890. Vocal music. Selections"
      otherwise: ["Example, Anna, 1840-1890. Vocal music"]
      says: [Field 500 speaks of a complete set]

  - name: 'record: songs in several volumes that are stated to be a selection'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSongs
      =300  \\$a1 score (7 volumes)
      =650  \0$aSongs with piano.
    work: {complete: no}
    expect: {access_point: "Example, Anna, 1840-1890. Songs. Selections", doubts: []}

  - name: 'record: selected songs are a selection in any number of volumes'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSelected songs
      =300  \\$a1 score (2 volumes)
      =650  \0$aSongs with piano.
    expect: {access_point: "Example, Anna, 1840-1890. Songs. Selections", doubts: []}

  - name: 'record: one volume of a complete set is not complete'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLieder.$nBand 2
      =500  \\$aComplete in three volumes.
      =650  \0$aSongs with piano.
    expect: {access_point: "Example, Anna, 1840-1890. Songs. Selections", doubts: []}

  - name: 'record: excerpts in two volumes are not the whole opera'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$bexcerpts
      =300  \\$a1 score (2 volumes)
      =650  \0$aOperas$vExcerpts$vScores.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port. Selections", doubts: []}

  - name: 'record: before RDA, consecutive sonatas had their numbers'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano sonatas nos. 2, 3, 4
      =650  \0$aSonatas (Piano)
    expect:
      access_point: "Example, Anna, 1840-1890. Sonatas, piano. Selections"
      doubts: [serial]
      says: [numbers 2 to 4]

  - name: 'record: under RDA, consecutive sonatas take Selections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano sonatas nos. 2, 3, 4
      =650  \0$aSonatas (Piano)
    expect: {access_point: "Example, Anna, 1840-1890. Sonatas, piano. Selections", doubts: []}

  - name: 'record: consecutive short pieces take Selections before RDA too'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes nos. 2, 3, 4
      =650  \0$aPiano music.
    expect: {access_point: "Example, Anna, 1840-1890. Nocturnes, piano. Selections", doubts: []}

  - name: 'record: consecutive cantatas take Selections before RDA too'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aCantatas nos. 2, 3, 4
      =650  \0$aCantatas, Sacred.
    expect: {access_point: "Example, Anna, 1840-1890. Cantatas. Selections", doubts: []}

  - name: 'record: consecutive numbers of different types are no run'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 ;$bSuite no. 3 ; Nocturne no. 4
      =650  \0$aPiano music.
    expect: {access_point: "Example, Anna, 1840-1890. Piano music. Selections", doubts: []}

  - name: 'record: consecutive sonatas that the cataloguer lists are not read as the record''s'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonatas
      =650  \0$aSonatas (Piano)
    work: {contents: [Sonata no. 2 for piano, Sonata no. 3 for piano, Sonata no. 4 for piano]}
    expect:
      access_point: "Example, Anna, 1840-1890. Sonatas, piano. Selections"
      does_not_apply: [doubt-record-consecutive]
