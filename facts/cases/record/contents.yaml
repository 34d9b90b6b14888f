# One work or several, and the collective title.
version: 1
cases:
  - name: 'record: movements'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$bsuite pour piano
      =500  \\$aDurations: 4:10 ; 5:20 ; 3:00.
      =505  0\$aI. Allegro (4:10) -- II. Adagio (5:20) -- III. Le soir (3:00).
      =650  \0$aSuites (Piano)
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port
      contained: []
      doubts: [part_of]

  - name: 'record: a set that counts its pieces'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bthree songs for voice and piano
      =505  0\$aEvening / Ben Poet -- Night / Cleo Poet -- Dawn / Dan Poet.
      =650  \0$aSongs with piano.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      confidence: sure

  - name: 'record: one work, by a note'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =500  \\$aOpera in two acts.
      =505  0\$aAct 1. Evening ; Night -- Act 2. Dawn ; Noon.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: one work, by its number in field 383'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =383  \\$bop. 5
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port

  - name: 'record: one work, though the media differ'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aBallets.
      =650  \0$aOrchestral music.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port
      doubts: [several]

  - name: 'record: a recording with contents and nothing more'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections
      confidence: check

  - name: 'record: signs of one work and of several'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$bsuite
      =505  0\$aLe soir, op. 1 -- La nuit, op. 2 -- L'aube, op. 3.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections
      doubts: [several]

  - name: 'record: titles on the title page'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata in D major, op. 5 ;$bLe soir ; La nuit
      =650  \0$aSonatas (Piano)
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections
      confidence: sure
      fields:
        - 382  01$apiano$n1$s1$2lcmpt

  - name: 'record: each work by itself, without the option'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 1, op. 5 ;$bSonata no. 2, op. 9 ; Le soir
      =650  \0$aPiano music.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Sonatas, piano, no. 1, op. 5
        - Example, Anna, 1840-1890. Sonatas, piano, no. 2, op. 9
        - Example, Anna, 1840-1890. Le soir

  - name: 'record: two works under the older rules'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 1, op. 5 ;$bLe soir
      =650  \0$aPiano music.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Sonatas, piano, no. 1, op. 5
        - Example, Anna, 1840-1890. Soir
      confidence: check

  - name: 'record: the title names only the first work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 1, op. 5
      =505  0\$aSonata no. 1, op. 5. Allegro ; Adagio -- Sonata no. 3, op. 9. Allegro ; Presto -- Sonata no. 4, op. 12.
      =650  \0$aSonatas (Cello and piano)
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, cello, piano. Selections

  - name: 'record: items that leave out their type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes
      =505  0\$aNo. 1 in E major -- No. 2 in C minor -- No. 3 in A major.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, piano. Selections
      doubts: [complete]

  - name: 'record: an item of another type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aMazurkas
      =505  0\$aMazurka in E major -- Mazurka in C minor -- Impromptu à la mazur.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections
      confidence: sure

  - name: 'record: all the works of a type, by the article'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe piano sonatas
      =505  0\$aNo. 1 in E major -- No. 2 in C minor -- No. 3 in A major.
      =650  \0$aSonatas (Piano)
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, piano

  - name: 'record: more than the title calls complete'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aComplete flute sonatas
      =505  0\$aSonata no. 1 for flute and piano -- Sonata no. 2 for flute and piano -- Trio for flute, oboe and bassoon.
      =650  \0$aSonatas (Flute and piano)
      =650  \0$aWoodwind trios (Bassoon, flute, oboe)
    expect:
      access_point: Example, Anna, 1840-1890. Chamber music. Selections
      doubts: [complete]

  - name: 'record: songs'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aBen Sample sings Example
      =505  0\$aLe soir -- Berceuse -- La nuit.
      =650  \0$aSongs (High voice) with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Songs. Selections
      confidence: sure

  - name: 'record: cantatas beside songs'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe art of Anna Example
      =505  0\$aLe soir -- Ariane -- La nuit.
      =650  \0$aSongs (High voice) with piano.
      =650  \0$aCantatas, Secular.
    expect:
      access_point: Example, Anna, 1840-1890. Vocal music. Selections

  - name: 'record: choral music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aChoruses, Sacred (Mixed voices), Unaccompanied.
      =650  \0$aChoruses, Secular (Women's voices) with piano.
    expect:
      access_point: Recent, Rosa, 1950- Choral music. Selections
      confidence: check

  - name: 'record: excerpts from operas'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample
      =505  0\$aLe port. Le soir -- La mer. La nuit -- Ariane. Ouverture.
      =650  \0$aOperas$vExcerpts.
      =650  \0$aOvertures.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections

  - name: 'record: excerpts beside whole works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe port ;$bLa mer ; Ariane
      =650  \0$aOperas$vExcerpts.
      =650  \0$aSymphonic poems.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections
      otherwise: []

  - name: 'record: orchestra music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 1 ;$bViolin concerto ; La mer
      =650  \0$aSymphonies.
      =650  \0$aConcertos (Violin)
      =650  \0$aSymphonic poems.
    expect:
      access_point: Example, Anna, 1840-1890. Orchestra music. Selections

  - name: 'record: concertos for different soloists'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aViolin concerto ;$bOboe concerto ; Horn concerto
      =650  \0$aConcertos (Violin)
      =650  \0$aConcertos (Oboe)
      =650  \0$aConcertos (Horn)
    expect:
      access_point: Example, Anna, 1840-1890. Concertos. Selections

  - name: 'record: instrumental music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =500  \\$aThe 1st work for organ; the 2nd and 3rd works for flute and organ.
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aOrgan music.
      =650  \0$aFlute and organ music.
    expect:
      access_point: Recent, Rosa, 1950- Instrumental music. Selections
      doubts: [broad_medium]

  - name: 'record: a broad medium in the title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aChamber music
      =505  0\$aTrio no. 1 -- Sonata for flute and piano -- Le soir.
      =650  \0$aPiano trios.
      =650  \0$aSonatas (Flute and piano)
    expect:
      access_point: Example, Anna, 1840-1890. Chamber music. Selections

  - name: 'record: the subject heading misses a work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aViolin concerto ;$bVariations for orchestra ; La mer
      =650  \0$aConcertos (Violin)
    expect:
      doubts: [form]

  - name: 'record: all the works are arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample for brass
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aBrass quintets, Arranged.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections; arranged
      confidence: check

  - name: 'record: only one work is arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =500  \\$aThe 2nd work originally for orchestra.
      =650  \0$aPiano music.
      =650  \0$aPiano music, Arranged.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections
      contained:
        - Example, Anna, 1840-1890. Soir
        - Example, Anna, 1840-1890. Nuit; arranged
        - Example, Anna, 1840-1890. Aube

  - name: 'record: a complete edition'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNeue Ausgabe sämtlicher Werke
    expect:
      access_point: Example, Anna, 1840-1890. Works
      confidence: sure

  - name: 'record: the added entries are the contents'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aHarbour lights
      =700  12$aExample, Anna,$d1840-1890.$tSonatas,$mviola, piano,$nno. 1.
      =700  12$aExample, Anna,$d1840-1890.$tSonatas,$mviola, piano,$nno. 3.
      =700  12$aExample, Anna,$d1840-1890.$tSonatas,$mviola, piano,$nno. 4.
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, viola, piano. Selections
      contained: []

  - name: 'record: a popular album keeps its title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aHarbour lights -- Night -- Dawn.
      =650  \0$aRock music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      contained:
        - Recent, Rosa, 1950- Harbour lights
        - '(none)'
        - '(none)'

  - name: 'record: the first of two composers'' works is arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir /$cAnna Example ; orch. Ben Sample. La nuit / Cleo Test.
      =500  \\$aThe 1st work originally for piano.
    expect:
      access_point: Example, Anna, 1840-1890. Soir; arranged
      confidence: check

  - name: 'record: a title of its own, under Official RDA'
    source: Model-made record, model-labelled
    policy: lc-pcc
    edition: official
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights and shadows
      =505  0\$aSonata no. 1, op. 5 -- Sonata no. 2, op. 9 -- Evening.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights and shadows

  - name: 'record: the cataloguer says that it is one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aLe soir, op. 1 -- La nuit, op. 2 -- L'aube, op. 3.
    work:
      one_work: yes
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port

  - name: 'record: a list of numbers in the title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphonies nos. 2, 3 and 5
      =650  \0$aSymphonies.
    expect:
      access_point: Example, Anna, 1840-1890. Symphonies. Selections
      contained:
        - Example, Anna, 1840-1890. Symphonies, no. 2
        - Example, Anna, 1840-1890. Symphonies, no. 3
        - Example, Anna, 1840-1890. Symphonies, no. 5

  - name: 'record: a count of pieces that are no type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThree harbour lights
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: several fields 382'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =382  01$aflute$n1
      =382  01$aviolin$n1$apiano$n1
      =382  01$3Dawn:$aharp$n1
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aFlute music.
      =650  \0$aInstrumental ensembles.
    expect:
      access_point: Recent, Rosa, 1950- Instrumental music. Selections
      says: [Only field 382 shows]

  - name: 'record: electronic music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening
      =382  01$asampler$n1
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aMusique concrète.
    expect:
      access_point: Recent, Rosa, 1950- Electronic music. Selections

  - name: 'record: a number of players that varies'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aFantasias
      =500  \\$aFor 3-5 viols.
      =505  0\$aNo. 2 -- No. 4 -- No. 7.
    expect:
      contained:
        - Example, Anna, 1840-1890. Fantasias, no. 2
        - Example, Anna, 1840-1890. Fantasias, no. 4
        - Example, Anna, 1840-1890. Fantasias, no. 7

  - name: 'record: overtures from operas'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOvertures
      =650  \0$aOvertures.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Overtures. Selections

  - name: 'record: the composer''s name and a type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample plays waltzes
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: Example, Anna, 1840-1890. Waltzes. Selections

  - name: 'record: songs and piano music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSongs
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aSongs with piano.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections

  - name: 'record: only a general subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aChamber music.
    expect:
      access_point: Recent, Rosa, 1950- Chamber music. Selections

  - name: 'record: motets beside choruses'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aMotets.
      =650  \0$aMasses.
    expect:
      access_point: Recent, Rosa, 1950- Choral music. Selections

  - name: 'record: keyboard music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aKeyboard instrument music.
      =650  \0$aOrgan music.
    expect:
      access_point: Recent, Rosa, 1950- Keyboard music. Selections

  - name: 'record: a broad medium and "works" in the title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aChoral works
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aMotets.
      =650  \0$aPart songs.
    expect:
      access_point: Example, Anna, 1840-1890. Choral music. Selections

  - name: 'record: only the first title is complete'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aComplete waltzes ;$bLe soir ; La nuit
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: capitals in an album''s title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEVENING AND NIGHT
      =505  0\$aEvening, op. 1 -- Night, op. 2 -- Dawn, op. 3.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections
      confidence: sure

  - name: 'record: a pair of types as an album''s title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aMotets et chansons
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aMotets.
      =650  \0$aPolyphonic chansons.
    expect:
      access_point: Example, Anna, 1840-1890. Vocal music. Selections
      doubts: [broad_medium]

  - name: 'record: a plural in the other title information'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir :$bcantatas for soprano
      =505  0\$aAriane -- Le port -- La mer.
      =650  \0$aSolo cantatas, Secular (High voice)
    expect:
      access_point: Example, Anna, 1840-1890. Cantatas. Selections
      performers: ''

  - name: 'record: chamber music, as a type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aKammermusik
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano trios.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Chamber music. Selections

  - name: 'record: a recent album with no subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aHarbour lights -- Night -- Dawn.
      =700  1\$aSample, Ben,$4arr
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      confidence: check

  - name: 'record: a score of songs'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLieder
      =505  0\$aAbend -- Nacht -- Morgen.
      =650  \0$aSongs with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Songs. Selections

  - name: 'record: a score of pieces that may be a set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPreludes
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Preludes, piano

  - name: 'record: a suite among other types'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aSuites (Piano)
      =650  \0$aVariations (Piano)
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: a suite, by its subject heading alone'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aSuites (Piano)
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port
      doubts: [several]

  - name: 'record: a collection whose title has another medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano works
      =505  0\$aLe soir, op. 1 -- La nuit, op. 2 -- L'aube, op. 3.
      =650  \0$aHarp music.
    expect:
      doubts: [medium]

  - name: 'record: a recording of excerpts with no contents'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Selections
      doubts: [part_of]

  - name: 'record: one title for several composers'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aViolin concertos
      =505  0\$aConcerto no. 2, op. 5 / Example -- Concerto no. 1 / Sample.
      =650  \0$aConcertos (Violin)
    expect:
      access_points:
        - Example, Anna, 1840-1890. Concertos, violin, orchestra, no. 2, op. 5
      confidence: check

  - name: 'record: a cast album'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$boriginal cast album
      =505  0\$aOverture -- Harbour lights -- Night -- Dawn.
      =650  \0$aMusicals$vExcerpts.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights. Selections

  - name: 'record: an odd item among quartets'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe late string quartets
      =505  0\$aNo. 12, op. 27 -- Fugue, op. 33 -- No. 14, op. 31.
      =650  \0$aString quartets.
    expect:
      access_point: Example, Anna, 1840-1890. Quartets, violins (2), viola, cello. Selections

  - name: 'record: index numbers in the title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBach, Johann Sebastian,$d1685-1750.
      =245  10$aCantatas BWV 82, 56 & 158
      =382  01$abass voice$n1$aorchestra$e1
      =650  \0$aSolo cantatas, Sacred (Low voice)
    expect:
      subfields: $a Cantatas. $k Selections

  - name: 'record: an editor''s collection of songs'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$a50 songs
    expect:
      access_point: Example, Anna, 1840-1890. Songs. Selections
      says: [Field 245 shows several works]

  - name: 'record: a pair of words for songs'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLieder und Gesänge
      =650  \0$aSongs with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Songs. Selections

  - name: 'record: an album with no contents'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aAlbum for piano
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections
      confidence: check

  - name: 'record: the durations of a symphony''s movements'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 2 in C minor, op. 5
      =500  \\$aDurations: 21:00; 10:00; 11:00.
      =650  \0$aSymphonies.
    expect:
      confidence: sure

  - name: 'record: some numbers of a set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes, op. 5
      =505  0\$aNo. 2 in C minor -- No. 6 in D major.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, piano, op. 5. Selections

  - name: 'record: items that are only index numbers'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aScarlatti, Domenico,$d1685-1757.
      =245  10$a3 sonatas
      =505  0\$aK. 9 in D minor -- K. 27 in B minor -- K. 141 in D minor.
      =650  \0$aSonatas (Harpsichord)
    expect:
      subfields: $a Sonatas, $m harpsichord. $k Selections

  - name: 'record: a recent set of pieces'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThree pieces
      =650  \0$aClarinet and piano music.
    expect:
      access_point: Recent, Rosa, 1950- Pieces, clarinet, piano
      confidence: sure

  - name: 'record: a second composer, before ISBD'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aQuartet no. 2 in G minor, op. 10$c[by] Example. Quartet in F major [by] Ravel.
      =650  \0$aString quartets.
    expect:
      doubts: [composer]

  - name: 'record: composers in the statement of responsibility'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aViolin concerto no. 1 in D major, op. 5 /$cExample, Korngold.
      =650  \0$aConcertos (Violin)
    expect:
      doubts: [composer]

  - name: 'record: the title of a streaming service'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aEXAMPLE, A.: Piano Sonata No. 2, Op. 5 / Waltzes, Op. 7 / Harbour Lights (Sample)
      =650  \0$aSonatas (Piano)
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: further titles without their subfield code'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aDay music$h[sound recording] ; War scenes ; Harbour lights
      =650  \0$aViolin and piano music.
      =650  \0$aSongs with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections

  - name: 'record: one of two titles is several works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata in A minor, op. 4 ;$bMazurkas
      =650  \0$aSonatas (Piano)
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: a set and other works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPreludes, op. 28
      =505  0\$a24 preludes, op. 28 -- Barcarolle, op. 60 -- Berceuse, op. 57.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: types in the subtitle'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aSalve mundi :$bmasses and motets
      =505  0\$aSalve mundi -- Missa Salve mundi -- Ecce dies.
      =650  \0$aMasses.
      =650  \0$aMotets.
    expect:
      access_point: Early, Otto, 1700-1760. Choral music. Selections

  - name: 'record: a numbered book'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPreludes.$nBook 1
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Preludes, piano, book 1

  - name: 'record: a book that an editor may have made'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonatas.$nBook 1
      =505  0\$aSonata, op. 2 -- Sonata, op. 7 -- Sonata, op. 13.
      =650  \0$aSonatas (Piano)
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, piano. Selections
      doubts: [several]

  - name: 'record: arias from operas'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aTwenty arias from operas
      =650  \0$aOperas$vExcerpts$vVocal scores with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections. Vocal scores

  - name: 'record: a printed collection of popular songs'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe Anna Example song book
      =650  \0$aSongs with piano.
      =650  \0$aPopular music.
    expect:
      access_point: Example, Anna, 1840-1890. Songs. Selections

  - name: 'record: a printed album of popular music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aGreatest hits
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aJazz.
    expect:
      access_point: Recent, Rosa, 1950- Greatest hits

  - name: 'record: one odd item among many'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aFantasias
      =500  \\$aFor 3-7 viols.
      =505  0\$aFantasia no. 1 -- Fantasia no. 2 -- Fantasia no. 3 -- Fantasia no. 4 -- Fantasia no. 5 -- Fantasia no. 6 -- Pavan.
      =650  \0$aViol ensembles.
    expect:
      access_point: Early, Otto, 1700-1760. Fantasias. Selections
      confidence: check

  - name: 'record: songs beside excerpts'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aAn Early recital
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aSongs with continuo.
      =650  \0$aIncidental music$vExcerpts.
    expect:
      access_point: Early, Otto, 1700-1760. Vocal music. Selections

  - name: 'record: a piano trio is chamber music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening ;$bNight ; Dawn
      =650  \0$aQuartets (Piano, clarinet, violin, cello)
      =650  \0$aPiano trios.
    expect:
      access_point: Recent, Rosa, 1950- Chamber music. Selections

  - name: 'record: orchestra with and without a soloist'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 2 ;$bViolin concerto ; Harbour lights
      =650  \0$aSymphonies.
      =650  \0$aConcertos (Violin)
    expect:
      access_point: Example, Anna, 1840-1890. Orchestra music. Selections
      doubts: [broad_medium]

  - name: 'record: a subject heading for a work that the title lacks'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano concerto no. 2 in D minor, op. 9
      =650  \0$aConcertos (Piano)
      =650  \0$aSymphonic poems.
    expect:
      doubts: [several]

  - name: 'record: a large work with fillers'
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
      access_point: Example, Anna, 1840-1890. Orchestra music. Selections
      doubts: [several]

  - name: 'record: consecutive works, before RDA'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano sonatas nos. 3, 4, 5
      =650  \0$aSonatas (Piano)
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, piano. Selections
      confidence: check

  - name: 'record: a cast recording'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$boriginal cast recording
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aMusicals.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      doubts: [complete]

  - name: 'record: a numbered work with a title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bstring quartet no. 2
      =650  \0$aString quartets$vScores.
    expect:
      doubts: [numbered_sequence]

  - name: 'record: one of an early opus'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aSonata in A minor, op. 1, no. 1
      =650  \0$aSonatas (Recorder and continuo)
    expect:
      doubts: [part_of]

  - name: 'record: instruments and electronics'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening ;$bNight ; Dawn
      =650  \0$aPiano music.
      =650  \0$aElectronic music.
    expect:
      access_point: Recent, Rosa, 1950- Works. Selections
      doubts: [broad_medium]

  - name: 'record: opera overtures'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOpera overtures
      =505  0\$aAriane -- Le port -- La mer.
      =650  \0$aOvertures.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Overtures. Selections

  - name: 'record: songs in several volumes'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSongs
      =300  \\$a1 score (7 volumes)
      =650  \0$aSongs with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Songs. Selections
      doubts: [complete]

  - name: 'record: works of one opus'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe Example quartet album
      =505  0\$aQuartet in F, op. 18, no. 1 -- Quartet in G, op. 18, no. 2 -- Quartet in D, op. 18, no. 3.
      =650  \0$aString quartets.
    expect:
      confidence: check

  - name: 'record: songs with orchestra'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aEvening ;$bNight ; Dawn
      =650  \0$aSongs (Medium voice) with orchestra.
    expect:
      doubts: [medium]

  - name: 'record: excerpts from what may be one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOrchestral music from the Harbour
      =505  0\$aAriane. Le fil -- Le port. Le soir -- La mer. La nuit.
      =650  \0$aOperas$vExcerpts.
    expect:
      confidence: check

  - name: 'record: one volume of a publisher''s collection'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aKlaviersonaten.$nBand I
      =650  \0$aSonatas (Piano)
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, piano. Selections
      otherwise: []

  - name: 'record: choral works for one kind of chorus'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aEvening bells and other choral works
      =505  0\$aEvening bells -- The mill -- Night song.
      =650  \0$aChoruses, Secular (Mixed voices), Unaccompanied.
    expect:
      access_point: Example, Anna, 1840-1890. Choral music. Selections

  - name: 'record: opera arias'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOpera arias
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections

  - name: 'record: arias, with the name of the composer'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aRosa Recent in Example arias
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections

  - name: 'record: a song book of the composer'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe Anna Example song book
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections

  - name: 'record: film music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1900-1990.
      =245  10$aFilm music
      =505  0\$aThe lost garden -- Night river -- The long road.
      =650  \0$aMotion picture music$vExcerpts.
    expect:
      access_point: Example, Anna, 1900-1990. Motion picture music. Selections

  - name: 'record: music for a medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1900-1990.
      =245  10$aMusic for band
      =505  0\$aSymphony no. 3 -- Fanfare -- Night river.
      =650  \0$aBand music.
      =650  \0$aSymphonies (Band)
    expect:
      access_point: Example, Anna, 1900-1990. Band music. Selections
