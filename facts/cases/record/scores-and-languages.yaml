# Vocal and chorus scores, translations and transpositions, as a record's fields show or belie them.
version: 1
cases:
  - name: 'record: a reduction of a suite with a solo voice is a vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =250  \\$aKlavierauszug.
      =650  \0$aSuites (Soprano with orchestra)
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Vocal score

  - name: 'record: a reduction of variations with chorus is a vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =250  \\$aKlavierauszug.
      =650  \0$aVariations (Mixed voices with orchestra)
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Vocal score

  - name: 'record: a subject heading for organ music does not keep a mass from being sung'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aMass no. 2
      =250  \\$aKlavierauszug.
      =650  \0$aMasses.
      =650  \0$aOrgan music, Arranged.
    expect:
      access_point: Example, Anna, 1840-1890. Masses, no. 2. Vocal score

  - name: 'record: a chorus score by its subject heading, with no medium in hand'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aChoruses, Secular (Mixed voices) with orchestra$vChorus scores with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Chorus score
      fields: []

  - name: 'record: a sonata that is coded as a vocal score is none'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =008  \\\\\\\\\\\\\\\\\\\\k\\\\\\\\\\\\\\\\\\\
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major, op. 5
      =650  \0$aSonatas (Piano)
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, piano, no. 2, op. 5, D major
      doubts: []

  - name: 'record: a recording is no vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aOperas$vVocal scores with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port

  - name: 'record: a reduction of a ballet with choruses is not taken for a vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =250  \\$aPiano reduction.
      =650  \0$aBallets.
      =650  \0$aChoruses, Secular (Mixed voices) with orchestra.
    expect:
      not:
        - Lumières du port. Vocal score

  - name: 'record: songs with guitar keep their accompaniment though called a vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThree songs, op. 5
      =300  \\$a1 vocal score (8 pages)
      =650  \0$aSongs with guitar.
    expect:
      access_point: Example, Anna, 1840-1890. Songs, guitar accompaniment, op. 5

  - name: 'record: a song with orchestra in vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =300  \\$a1 vocal score (8 pages)
      =650  \0$aSongs (High voice) with orchestra.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Vocal score

  - name: 'record: a song with harp that is issued with piano is a vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =300  \\$a1 vocal score (8 pages)
      =650  \0$aSongs (High voice) with harp$vSolo with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Vocal score

  - name: 'record: a second subject heading shows a vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aChoruses, Sacred (Mixed voices) with organ.
      =650  \0$aOratorios$vVocal scores with organ.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Vocal score

  - name: 'record: a second subject heading shows a chorus score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aChoruses, Sacred (Mixed voices) with organ.
      =650  \0$aOratorios$vChorus scores with organ.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Chorus score

  - name: 'record: a note shows that the piano of a song is a reduction'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =500  \\$aAcc. arr. for piano.
      =650  \0$aSongs with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Vocal score

  - name: 'record: a song with piano that the edition calls a Klavierauszug is not arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =250  \\$aKlavierauszug.
      =650  \0$aSongs with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port
      otherwise:
        - Example, Anna, 1840-1890. Lumières du port. Vocal score

  - name: 'record: the cataloguer''s kind of score outranks the extent'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =300  \\$a1 vocal score (20 pages)
    work: {score: chorus_score}
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Chorus score

  - name: 'record: the title''s vocal score outranks the code for a chorus score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =008  \\\\\\\\\\\\\\\\\\\\h\\\\\\\\\\\\\\\\\\\
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$bvocal score
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Vocal score

  - name: 'record: the Klavierauszug of a ballet is an arrangement'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$bKlavierauszug
      =650  \0$aBallets.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port; arranged

  - name: 'record: the Klavierauszug of a ballet, said not to be arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$bKlavierauszug
      =650  \0$aBallets.
    work: {arranged: no}
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port

  - name: 'record: each opera in a volume of vocal scores is one, whoever arranged it'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aAriane ;$bLe port ; La mer
      =300  \\$a1 vocal score (300 pages)
      =650  \0$aOperas.
      =700  1\$aSample, Ben,$earranger of music.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections. Vocal scores
      contained:
        - Example, Anna, 1840-1890. Ariane. Vocal score
        - Example, Anna, 1840-1890. Port. Vocal score
        - Example, Anna, 1840-1890. Mer. Vocal score
      doubts: []

  - name: 'record: each oratorio in a volume of chorus scores is one'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aAriane ;$bLe port ; La mer
      =300  \\$a1 chorus score (90 pages)
      =650  \0$aOratorios.
    expect:
      contained:
        - Example, Anna, 1840-1890. Ariane. Chorus score
        - Example, Anna, 1840-1890. Port. Chorus score
        - Example, Anna, 1840-1890. Mer. Chorus score

  - name: 'record: the concertos in a study score are not suspected of being reductions'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =300  \\$a1 study score (90 pages)
      =505  0\$aConcerto no. 1 in D major for violin and orchestra, op. 5 -- Concerto no. 2 in G minor for oboe and orchestra, op. 9.
    expect:
      contained_doubts: [none, none]
      access_point: Example, Anna, 1840-1890. Concertos. Selections

  - name: 'record: two composers'' concertos on a recording are not suspected of being reductions'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aConcerto no. 1 in D major for violin and orchestra, op. 5 / Example -- Concerto no. 2 in G minor for oboe and orchestra, op. 9 / Test.
      =700  1\$aTest, Cleo,$d1850-1899,$ecomposer.
    expect:
      contained_doubts: [none, none]

  - name: 'record: language codes add nothing to piano music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$aeng$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aPiano music.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Lumières du port

  - name: 'record: an original title of no clear language does not show that the words are translated'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe thread of the labyrinth
      =500  \\$aTranslation of: Ariadna.
      =546  \\$aFrench words.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Ariadna

  - name: 'record: words in the language of the original title are no translation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour
      =500  \\$aTranslation of: Die Lichter im Hafen.
      =546  \\$aGerman words.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Lichter im Hafen

  - name: 'record: the code for the original language outranks that of the original title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$ager$hrus
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour
      =500  \\$aTranslation of: Die Lichter im Hafen.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Lichter im Hafen. German
      all_variants:
        - Example, Anna, 1840-1890. Lights of the harbour

  - name: 'record: the fixed field alone against a stated original language is only a doubt'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =008  \\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\eng\\
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour
      =500  \\$aTranslation of: Die Lichter im Hafen.
    work: {original_language: German}
    expect:
      doubts: [original_language]
      access_points:
        - Example, Anna, 1840-1890. Lichter im Hafen

  - name: 'record: the cataloguer''s languages outrank the codes'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$ager$aeng$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aDie Lichter im Hafen
    work: {languages: [French]}
    expect:
      access_points:
        - Example, Anna, 1840-1890. Lichter im Hafen. French
      doubts: [original_language]

  - name: 'record: a recording sung wholly in translation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =041  1\$deng$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aDie Lichter im Hafen
      =650  \0$aOperas.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Lichter im Hafen. English

  - name: 'record: a note of transposition that the cataloguer denies'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in F major
      =384  0\$aD major
      =500  \\$aTransposed.
    work: {transposed: no}
    expect:
      fields:
        - 383  \\$ano. 2
        - 384  0\$aD major

  - name: 'record: an album in vocal score with a ballet among its operas is no piano arrangement'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe Anna Example album :$bvocal score
      =505  0\$aAriane -- Le port -- La mer.
      =650  \0$aOperas.
      =650  \0$aBallets.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections. Vocal scores
      doubts: []

  - name: 'record: incidental music in vocal score is no piano arrangement'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe Anna Example album :$bvocal score
      =505  0\$aAriane -- Le port -- La mer.
      =650  \0$aIncidental music.
    expect:
      access_point: Example, Anna, 1840-1890. Incidental music. Selections. Vocal scores
      doubts: []

  - name: "record: a code for the original language may open its field"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =008  900101s1990    xx opa              eng d
      =041  1\$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aDie Lichter im Hafen
      =650  \0$aOperas$vScores.
    expect: {access_point: "Example, Anna, 1840-1890. Lichter im Hafen. English"}
