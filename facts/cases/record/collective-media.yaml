# The medium or broad medium that the works on a record share, and whether they are all of their kind.
version: 1
cases:
  - name: 'record: songs and duets have no one list of performers'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aSongs (High voice) with guitar.
      =650  \0$aVocal duets with guitar.
    expect:
      access_point: Example, Anna, 1840-1890. Vocal music. Selections
      fields: []

  - name: 'record: choruses of one kind have one list of performers'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aChoruses, Secular (Mixed voices), Unaccompanied.
    expect:
      access_point: Example, Anna, 1840-1890. Choral music. Selections
      fields:
        - 382  01$amixed chorus$e1$t1$2lcmpt
      doubts: [broad_medium]

  - name: 'record: a general subject heading leaves the one medium alone'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aViolin and piano music.
      =650  \0$aChamber music.
    expect:
      access_point: Example, Anna, 1840-1890. Violin, piano music. Selections

  - name: 'record: reductions of concertos for different soloists'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aConcertos (Violin)$vSolo with piano.
      =650  \0$aConcertos (Oboe)$vSolo with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Concertos. Selections; arranged

  - name: 'record: the subject headings of reductions show the works'' own media'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aConcertos (Violin)$vSolo with piano.
      =650  \0$aCello with orchestra$vSolo with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Orchestra music. Selections; arranged

  - name: 'record: arrangements for instruments show no broad medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aPiano trios, Arranged.
      =650  \0$aString quartets, Arranged.
      =650  \0$aKeyboard instrument music, Arranged.
      =650  \0$aChamber music, Arranged.
      =650  \0$aElectronic music.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections; arranged
      doubts: [form, medium]

  - name: 'record: arrangements for voices show no broad medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aChoruses, Sacred (Mixed voices) with organ, Arranged.
      =650  \0$aMotets, Arranged.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections; arranged

  - name: 'record: one work with two orchestral subject headings has no list of performers'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port, op. 5
      =650  \0$aOrchestral music.
      =650  \0$aViolin with orchestra.
    expect:
      fields:
        - 383  \\$bop. 5

  - name: 'record: subject headings that are general or name no medium leave choral music alone'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aCantatas, Sacred.
      =650  \0$aMasses.
      =650  \0$aIncidental music.
      =650  \0$aPsalms (Music)
    expect:
      access_point: Example, Anna, 1840-1890. Choral music. Selections

  - name: 'record: ballets beside motets'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aBallets.
      =650  \0$aMotets.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections
      doubts: []

  - name: 'record: a general vocal subject heading serves when it is the only one'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aPart songs.
    expect:
      access_point: Example, Anna, 1840-1890. Vocal music. Selections

  - name: 'record: hymns beside keyboard music are only its tunes'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aOrgan music.
      =650  \0$aPiano music.
      =650  \0$aHymns.
    expect:
      access_point: Example, Anna, 1840-1890. Keyboard music. Selections

  - name: 'record: a general heading for chamber music gives way to those for keyboards'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aChamber music.
      =650  \0$aPiano music (Pianos (2))
      =650  \0$aHarpsichord music (Harpsichords (2))
    expect:
      access_point: Example, Anna, 1840-1890. Keyboard music. Selections

  - name: 'record: a general heading for chamber music gives way to those for voices'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aChamber music.
      =650  \0$aSongs with instrumental ensemble.
      =650  \0$aVocal duets.
    expect:
      access_point: Example, Anna, 1840-1890. Vocal music. Selections

  - name: 'record: motets are not choral without a subject heading for a chorus'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aMotets.
      =650  \0$aIncidental music.
    expect:
      access_point: Example, Anna, 1840-1890. Vocal music. Selections

  - name: 'record: songs and choruses with orchestra are not orchestra music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aSongs with orchestra.
      =650  \0$aChoruses, Secular (Mixed voices) with orchestra.
    expect:
      access_point: Example, Anna, 1840-1890. Vocal music. Selections

  - name: 'record: soloists with band and with orchestra'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aFlute with band.
      =650  \0$aOboe with orchestra.
    expect:
      access_point: Example, Anna, 1840-1890. Instrumental music. Selections

  - name: 'record: a string orchestra is an orchestra'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aString orchestra music.
      =650  \0$aOrchestral music.
    expect:
      access_point: Example, Anna, 1840-1890. Orchestra music. Selections

  - name: 'record: music for one flute is not chamber music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aFlute music.
      =650  \0$aViolin and piano music.
    expect:
      access_point: Example, Anna, 1840-1890. Instrumental music. Selections

  - name: 'record: the cataloguer''s broad medium outranks the subject headings'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aOrgan music.
      =650  \0$aPiano music.
    work: {broad_medium: instrumental_music}
    expect:
      access_point: Example, Anna, 1840-1890. Instrumental music. Selections

  - name: 'record: the cataloguer''s medium outranks subject headings for orchestra'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aSymphonic poems.
      =650  \0$aViolin with orchestra.
    work: {medium: "mixed voices, orchestra"}
    expect:
      access_point: Example, Anna, 1840-1890. Choral music. Selections
      performers: mixed voices, orchestra

  - name: 'record: the title''s broad medium outranks the subject headings'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aVocal works
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aMasses.
      =650  \0$aMotets.
    expect:
      access_point: Example, Anna, 1840-1890. Vocal music. Selections

  - name: 'record: a broad medium after an album''s own words does not outrank them'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aUnpublished vocal works
      =505  0\$aEvening bells -- The mill -- Night.
      =650  \0$aMasses.
      =650  \0$aMotets.
    expect:
      access_point: Example, Anna, 1840-1890. Choral music. Selections

  - name: 'record: selected works take the broad medium of the subject headings'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSelected works
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aMasses.
      =650  \0$aMotets.
    expect:
      access_point: Example, Anna, 1840-1890. Choral music. Selections

  - name: 'record: chamber music in the title outranks the type of the subject headings'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aKammermusik
      =505  0\$aLe soir, op. 1 -- La nuit, op. 2 -- L'aube, op. 3.
      =650  \0$aSonatas (Flute and piano)
      =650  \0$aSonatas (Violin and piano)
    expect:
      access_point: Example, Anna, 1840-1890. Chamber music. Selections

  - name: 'record: works for one mixed quartet are chamber music beyond doubt'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aQuartets (Piano, clarinet, violin, cello)
    expect:
      access_point: Example, Anna, 1840-1890. Chamber music. Selections
      doubts: []

  - name: 'record: works for an unnamed keyboard are keyboard music beyond doubt'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aSonatas (Keyboard instrument)
      =650  \0$aSuites (Keyboard instrument)
    expect:
      access_point: Example, Anna, 1840-1890. Keyboard music. Selections
      doubts: []

  - name: 'record: works for four instruments that are no quartet may have a narrower title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aSonatas (Flute, oboe, violin, continuo)
      =650  \0$aSuites (Flute, oboe, violin, continuo)
    expect:
      access_point: Example, Anna, 1840-1890. Chamber music. Selections
      doubts: [broad_medium]

  - name: 'record: a song among works for orchestra'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aGershwin, George,$d1898-1937.
      =245  10$aGreatest hits
      =505  0\$aRhapsody in blue -- An American in Paris -- Summertime.
      =650  \0$aPiano with orchestra.
      =650  \0$aOrchestral music.
    expect:
      access_point: Gershwin, George, 1898-1937. Works. Selections

  - name: 'record: a known song among vocal works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aGershwin, George,$d1898-1937.
      =245  10$aGreatest hits
      =505  0\$aHarbour lights -- Evening -- Summertime.
      =650  \0$aSongs with orchestra.
      =650  \0$aChoruses, Secular (Mixed voices) with piano.
    expect:
      access_point: Gershwin, George, 1898-1937. Vocal music. Selections

  - name: 'record: a known song under one heading for instrumental music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aGershwin, George,$d1898-1937.
      =245  10$aGreatest hits
      =505  0\$aRhapsody in blue -- An American in Paris -- Summertime.
      =650  \0$aInstrumental music.
    expect:
      access_point: Gershwin, George, 1898-1937. Instrumental music. Selections

  - name: 'record: a known part that was never sung among instrumental works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aDebussy, Claude,$d1862-1918.
      =245  10$aGreatest hits
      =505  0\$aClair de lune -- La cathédrale engloutie -- Syrinx.
      =650  \0$aPiano music.
      =650  \0$aFlute music.
    expect:
      access_point: Debussy, Claude, 1862-1918. Instrumental music. Selections

  - name: 'record: a suite from an opera among instrumental works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBizet, Georges,$d1838-1875.
      =245  10$aGreatest hits
      =505  0\$aCarmen suite no. 1 -- Jeux d'enfants -- Symphony in C.
      =650  \0$aPiano music (4 hands)
      =650  \0$aOrchestral music.
    expect:
      access_point: Bizet, Georges, 1838-1875. Instrumental music. Selections

  - name: 'record: an opera''s name among instrumental works stands for its overture'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aGreatest hits
      =505  0\$aFidelio -- Sonata op. 13 -- Symphony no. 5.
      =650  \0$aPiano music.
      =650  \0$aOrchestral music.
    expect:
      access_point: Beethoven, Ludwig van, 1770-1827. Instrumental music. Selections

  - name: 'record: songs beside piano music have no one medium in hand'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =382  01$apiano$n1
      =650  \0$aPiano music.
      =650  \0$aVocal duets.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections
      fields: []
