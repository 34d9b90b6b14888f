# Whether a record shows an arrangement or a vocal score, or the work as it was written.
version: 1
cases:
  - name: 'record: a note of arranging in part, against the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =500  \\$aIn part arranged for guitar.
      =650  \0$aGuitar music.
    expect:
      access_point: "Example, Anna, 1840-1890. Lumières du port"
      doubts: [arranged]
      otherwise: ["Example, Anna, 1840-1890. Lumières du port; arranged"]
      does_not_apply: [doubt-record-arranger-only]

  - name: 'record: a note of arranging in part, and no subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =500  \\$aIn part arranged for guitar.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port", doubts: [arranged], otherwise: []}

  - name: 'record: a title that names the arrangement outweighs the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$barranged for guitar
      =650  \0$aGuitar music.
      =700  1\$aSample, Ben,$earranger of music.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port; arranged", doubts: []}

  - name: 'record: the arranger of a choral work''s vocal score made the reduction'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =300  \\$a1 vocal score (20 pages)
      =500  \\$aArranged by Ben Sample.
      =650  \0$aChoruses, Secular (Mixed voices) with orchestra.
      =700  1\$aSample, Ben,$earranger of music.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port. Vocal score", doubts: []}

  - name: 'record: the arranger of an opera''s vocal score made the reduction'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aOperas$vVocal scores with piano.
      =700  1\$aSample, Ben,$earranger of music.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port. Vocal score", doubts: []}

  - name: 'record: the cataloguer''s word makes the arranger an editor'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aHarpsichord music.
      =700  1\$aSample, Ben,$earranger of music.
    work: {arranged: no}
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port", doubts: []}

  - name: 'record: the cataloguer''s word confirms an arranger'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =700  1\$aSample, Ben,$earranger of music.
    work: {arranged: yes}
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port; arranged", doubts: []}

  - name: 'record: one arranged work does not put a compilation in doubt'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aPiano music.
      =650  \0$aPiano music, Arranged.
    expect: {access_point: "Example, Anna, 1840-1890. Piano music. Selections", doubts: []}

  - name: 'record: a note of arranging, against the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =500  \\$aArranged for guitar.
      =650  \0$aGuitar music.
    expect:
      access_point: "Example, Anna, 1840-1890. Lumières du port; arranged"
      doubts: [arranged]
      otherwise: ["Example, Anna, 1840-1890. Lumières du port"]
      says: [Field 500 speaks of an arrangement]

  - name: 'record: the cataloguer''s word confirms a note of arranging'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =500  \\$aArranged for guitar.
      =650  \0$aGuitar music.
    work: {arranged: yes}
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port; arranged", doubts: []}

  - name: 'record: the code for an arrangement beside a heading is not doubted'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =008  \\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\b\\\\\\
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aHafenlichter
      =245  10$aHafenlichter
      =650  \0$aGuitar music.
    expect: {access_point: "Example, Anna, 1840-1890. Hafenlichter; arranged", doubts: []}

  - name: 'record: a cataloguer''s heading outweighs a subject heading for an arrangement'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aHafenlichter
      =245  10$aHafenlichter
      =650  \0$aGuitar music, Arranged.
      =650  \0$aGuitar music.
    expect: {access_point: "Example, Anna, 1840-1890. Hafenlichter", doubts: []}

  - name: 'record: an arranged subject heading of another type does not speak of the sonata'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major, op. 5
      =650  \0$aSonatas (Piano)
      =650  \0$aPiano music, Arranged.
    expect: {access_point: "Example, Anna, 1840-1890. Sonatas, piano, no. 2, op. 5, D major", doubts: []}

  - name: 'record: an arranger and an arranged subject heading leave only the original medium open'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aGuitar music, Arranged.
      =700  1\$aSample, Ben,$earranger of music.
    expect:
      access_point: "Example, Anna, 1840-1890. Lumières du port; arranged"
      doubts: [medium]
      says: [Field 650 gives the medium of the arrangement]

  - name: 'record: an arranger of a piano reduction, with a score and one part'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2 in D major for oboe and orchestra, op. 5
      =250  \\$aPiano reduction.
      =300  \\$a1 score (24 pages) +$e1 part
      =700  1\$aSample, Ben,$earranger of music.
    expect:
      access_point: "Example, Anna, 1840-1890. Concertos, oboe, orchestra, no. 2, op. 5, D major; arranged"
      doubts: []

  - name: 'record: an arranged ballet has no original medium to look for'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aBand music, Arranged.
      =650  \0$aBallets, Arranged.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port; arranged", doubts: []}

  - name: 'record: arrangements for two media give no one medium in hand'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aFlute music, Arranged.
      =650  \0$aViolin music, Arranged.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port; arranged", doubts: []}

  - name: 'record: a known opera may be the vocal score that its extent calls it'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aFidelio
      =300  \\$a1 vocal score (200 pages)
      =650  \0$aOperas.
      =650  \0$aChoruses, Secular (Mixed voices) with piano.
    expect: {says: [most often published in vocal score]}

  - name: 'record: a sonata''s one part is no sign of a reduction'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major for oboe and piano, op. 5
      =300  \\$a1 score (24 pages) +$e1 part
    expect: {access_point: "Example, Anna, 1840-1890. Sonatas, oboe, piano, no. 2, op. 5, D major", doubts: []}

  - name: 'record: a concerto with one part that is stated to be as written'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2 in D major for oboe and orchestra, op. 5
      =300  \\$a1 score (24 pages) +$e1 part
    work: {arranged: no}
    expect: {access_point: "Example, Anna, 1840-1890. Concertos, oboe, orchestra, no. 2, op. 5, D major", doubts: []}

  - name: 'record: a vocal score that the cataloguer states is not doubted'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =300  \\$a1 vocal score (4 pages)
      =650  \0$aSongs (High voice) with piano.
    work: {score: vocal_score}
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port. Vocal score", doubts: []}

  - name: 'record: piano music is no vocal score, whatever its extent says'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =300  \\$a1 vocal score (12 pages)
      =650  \0$aPiano music.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port", doubts: []}

  - name: 'record: the code for a vocal score beside the heading of a song with piano'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =008  \\\\\\\\\\\\\\\\\\\\k\\\\\\\\\\\\\\\\\\\
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aHafenlichter
      =245  10$aHafenlichter
      =650  \0$aSongs (High voice) with piano.
    expect: {access_point: "Example, Anna, 1840-1890. Hafenlichter", doubts: []}

  - name: 'record: a study score has the concerto''s own scoring'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2 in D major for oboe and orchestra, op. 5
      =300  \\$a1 study score (64 pages)
    expect: {access_point: "Example, Anna, 1840-1890. Concertos, oboe, orchestra, no. 2, op. 5, D major", doubts: []}

  - name: 'record: subject headings for alternative soloists show the orchestra in the score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aRomance no. 2 in D major for violin and orchestra, op. 5
      =650  \0$aViolin with orchestra$vScores.
      =650  \0$aViola with orchestra$vScores.
    expect: {access_point: "Example, Anna, 1840-1890. Romances, violin, orchestra, no. 2, op. 5, D major", doubts: []}

  - name: 'record: field 382 shows the orchestra in the score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aRomance no. 2 in D major for violin and orchestra, op. 5
      =382  01$bviolin$n1$aorchestra$e1
    expect: {access_point: "Example, Anna, 1840-1890. Romances, violin, orchestra, no. 2, op. 5, D major", doubts: []}

  - name: 'record: a subject heading with piano does not show the title''s orchestra'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aRomance no. 2 in D major for violin and orchestra, op. 5
      =650  \0$aViolin and piano music.
    expect:
      access_point: "Example, Anna, 1840-1890. Romances, violin, orchestra, no. 2, op. 5, D major"
      doubts: [arranged, medium]

  - name: 'record: concertos on a recording are no reductions'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aViolin concertos nos. 2, 3 and 5
    expect: {doubts: []}

  - name: 'record: an arranged opera may be a vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$bopéra
      =650  \0$aOperas, Arranged.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port; arranged", doubts: [score]}

  - name: 'record: a printed movement may be from a reduction'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
    work: {part_of: {title: "Concerto no. 2 in D major for oboe and orchestra, op. 5"}}
    expect: {doubts: [arranged]}

  - name: 'record: an arranged movement leaves no question of a reduction'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =500  \\$aArranged for guitar.
    work: {part_of: {title: "Concerto no. 2 in D major for oboe and orchestra, op. 5"}}
    expect:
      access_point: "Example, Anna, 1840-1890. Concertos, oboe, orchestra, no. 2, op. 5, D major. Lumières du port; arranged"
      doubts: []

  - name: 'record: recorded arias are from no vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aPuccini, Giacomo,$d1858-1924.
      =245  10$aFavourite arias
      =505  0\$aTurandot. Nessun dorma -- Tosca. Vissi d'arte.
    expect: {contained_doubts: [part_of, part_of]}

  - name: 'record: recorded concertos from a set are no reductions'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aFavourite concertos
      =505  0\$aLes lumières du port. Concerto for violin and orchestra -- Les heures de la nuit. Concerto for oboe and orchestra.
    expect: {contained_doubts: [part_of, part_of]}

  - name: 'record: printed concertos from a set may be reductions'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aFavourite concertos
      =505  0\$aLes lumières du port. Concerto for violin and orchestra -- Les heures de la nuit. Concerto for oboe and orchestra.
    expect: {contained_doubts: ["arranged, part_of", "arranged, part_of"]}

  - name: 'record: a subject heading for popular music does not vouch for "arranged" in a heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =240  10$aHarbour lights;$oarranged
      =245  10$aHarbour lights
      =650  \0$aPopular music.
    expect: {access_point: "Recent, Rosa, 1950- Harbour lights; arranged", doubts: [idiom]}
