# What the rest of a record may add to a heading that a cataloguer has made, and what it may not.
version: 1
cases:
  - name: 'record: notes and subject headings add nothing to a heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aHafenlichter
      =245  10$aHarbour lights
      =500  \\$aArranged for voice and guitar.
      =546  \\$aEnglish words; originally in German.
      =650  \0$aSongs with guitar, Arranged.
      =650  \0$aOperas$vVocal scores with piano.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Hafenlichter

  - name: 'record: a note on the first item adds nothing to a heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aSoir
      =245  10$aLe soir
      =500  \\$aThe 1st work originally for orchestra.
      =505  0\$aLe soir / Example -- La nuit / Test.
      =700  1\$aTest, Cleo,$d1850-1899,$ecomposer.
    expect:
      access_point: Example, Anna, 1840-1890. Soir
      contained:
        - Example, Anna, 1840-1890. Soir; arranged
        - Test, Cleo, 1850-1899. Nuit
      contained_doubts: [part_of, part_of]

  - name: 'record: the language in the fixed field adds to a heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =008  \\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\eng\\
      =041  1\$eeng$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aHafenlichter
      =245  10$aHarbour lights
      =650  \0$aIncidental music.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Hafenlichter. English

  - name: 'record: a heading gains no language when the original words are there too'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$ager$aeng$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aHafenlichter
      =245  10$aHarbour lights
    expect:
      access_points:
        - Example, Anna, 1840-1890. Hafenlichter

  - name: 'record: an established title gains no language'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$aeng$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aHarbour lights
    work: {established: $a Hafenlichter}
    expect:
      access_points:
        - Example, Anna, 1840-1890. Hafenlichter

  - name: 'record: a heading stays arranged beside a subject heading for popular music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =240  10$aHarbour lights;$oarranged
      =245  10$aHarbour lights /$carranged for two guitars.
      =650  \0$aPopular music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights; arranged
      fields:
        - 382  01$aguitar$n2$s2$2lcmpt

  - name: 'record: a collective title by medium is not narrowed to the subject heading''s type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aPiano music.$kSelections
      =245  10$aLes lumières du port
      =650  \0$aSonatas (Violin and piano)
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: a collective title keeps a medium that the arrangement has too'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aPiano music.$kSelections;$oarranged
      =245  10$aLes lumières du port
      =650  \0$aViolin and piano music, Arranged.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections; arranged

  - name: 'record: a broad collective title is not narrowed to the operas that are excerpted'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aVocal music.$kSelections
      =245  10$aLes lumières du port
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Vocal music. Selections

  - name: 'record: a collective title for cantatas keeps its medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =240  10$aCantatas,$msoprano, continuo.$kSelections
      =245  10$aEvening
    expect:
      access_point: Early, Otto, 1700-1760. Cantatas, soprano, continuo. Selections

  - name: 'record: added entries are not marked as arranged by a note'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =500  \\$aArranged for viola.
      =700  12$aExample, Anna,$d1840-1890.$tSonatas,$mviola, piano,$nno. 1.
      =700  12$aExample, Anna,$d1840-1890.$tSonatas,$mviola, piano,$nno. 3.
    work: {arranged: no}
    expect:
      access_points:
        - Example, Anna, 1840-1890. Sonatas, viola, piano, no. 1
        - Example, Anna, 1840-1890. Sonatas, viola, piano, no. 3
      authority_fields:
        - 380  \\$aSonatas$2lcgft
        - 382  2\$aviola$n1$apiano$n1$s2$2lcmpt
        - 383  \\$ano. 1

  - name: 'record: beside a heading, field 382 has the medium of an arranged subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aSonatas,$mharp,$nop. 5
      =245  10$aSonata
      =650  \0$aSonatas (Piano), Arranged.
    expect:
      fields:
        - 382  01$apiano$n1$s1$2lcmpt
        - 383  \\$bop. 5

  - name: 'record: the orchestra of a heading is not in hand in a solo with piano'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aConcertos,$moboe, orchestra,$nop. 5
      =245  10$aConcerto
      =650  \0$aConcertos (Oboe)$vSolo with piano.
    expect:
      fields:
        - 383  \\$bop. 5

  - name: 'record: the orchestra of a heading is not in hand in a vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aNocturnes,$msoprano, orchestra,$nop. 5
      =245  10$aNocturne
      =650  \0$aSongs (High voice) with orchestra$vVocal scores with piano.
    expect:
      fields:
        - 383  \\$bop. 5
