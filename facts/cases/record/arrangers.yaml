# Whether a record's notes, arrangers and subject headings make an arrangement, and of which of its works.
version: 1
cases:
  - name: 'record: the cataloguer''s word outranks every sign of arranging'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =500  \\$aArranged for guitar.
      =500  \\$aPiano reduction.
      =650  \0$aGuitar music, Arranged.
      =700  1\$aSample, Ben,$earranger of music.
    work: {arranged: no}
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port

  - name: 'record: an arranger beside a subject heading that names no medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aOperas.
      =700  1\$aSample, Ben,$earranger of music.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port; arranged

  - name: 'record: an arranger of a recent score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =700  1\$aSample, Ben,$earranger of music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights; arranged

  - name: 'record: an arranger on a recent recording has helped to make the original'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =700  1\$aSample, Ben,$earranger of music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      doubts: [arranged, several]

  - name: 'record: a reduction beside the subject heading for cadenzas'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2
      =650  \0$aConcertos (Oboe)$vSolo with piano.
      =650  \0$aConcertos (Oboe)$vCadenzas.
    expect:
      access_point: Example, Anna, 1840-1890. Concertos, oboe, orchestra, no. 2; arranged

  - name: 'record: a note of reduction beside subject headings for both scorings'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =500  \\$aAcc. arr. for piano.
      =650  \0$aViolin with orchestra$vSolo with piano.
      =650  \0$aViolin and piano music.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port; arranged

  - name: 'record: lute music on the harpsichord is arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aSonata no. 2
      =500  \\$aOriginally for lute.
      =650  \0$aSonatas (Harpsichord)
    expect:
      access_point: Early, Otto, 1700-1760. Sonatas, lute, no. 2; arranged

  - name: 'record: harpsichord music on the guitar is arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aSonata no. 2
      =500  \\$aOriginally for harpsichord.
      =650  \0$aSonatas (Guitar)
    expect:
      access_point: Early, Otto, 1700-1760. Sonatas, harpsichord, no. 2; arranged

  - name: 'record: harpsichord music under its own subject heading is not arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aSonata no. 2
      =500  \\$aOriginally for harpsichord.
      =650  \0$aSonatas (Harpsichord)
    expect:
      access_point: Early, Otto, 1700-1760. Sonatas, harpsichord, no. 2

  - name: 'record: a stated medium of arrangement is not put down to an editor'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port /$cBen Sample, arranger.
      =650  \0$aGuitar music.
    work: {arranged_for: guitar}
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port; arranged

  - name: 'record: a transcriber is no editor when no subject heading names the medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights /$ctranscribed by Ben Sample.
      =650  \0$aBallets.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights; arranged

  - name: 'record: the transcriber of a song is no editor'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port /$ctranscribed by Ben Sample.
      =650  \0$aSongs with guitar.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port; arranged

  - name: 'record: a transcriber is no editor when a subject heading is for an arrangement'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port /$ctranscribed by Ben Sample.
      =650  \0$aHarpsichord music.
      =650  \0$aGuitar music, Arranged.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port; arranged

  - name: 'record: a transcriber is no editor when a note gives another original'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port /$ctranscribed by Ben Sample.
      =500  \\$aOriginally for lute.
      =650  \0$aGuitar music.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port; arranged
      fields:
        - 382  01$aguitar$n1$s1$2lcmpt

  - name: 'record: a transcriber is no editor when the cataloguer says arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port /$ctranscribed by Ben Sample.
      =650  \0$aGuitar music.
    work: {arranged: yes}
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port; arranged

  - name: 'record: the transcriber of a known opera for piano is no editor'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aFidelio :$bfor piano /$ctranscribed by Ben Sample.
      =650  \0$aPiano music.
    expect:
      access_point: Beethoven, Ludwig van, 1770-1827. Fidelio; arranged

  - name: 'record: a transcription in the subtitle is an arrangement'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$btranscription
      =650  \0$aGuitar music.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port; arranged
      medium: ''

  - name: 'record: a popular song that passes to instruments is arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =500  \\$aOriginally for voice and guitar; arr. for band.
      =650  \0$aPopular music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights; arranged
      problems: []

  - name: 'record: the stated medium of a popular song''s arrangement outranks field 382'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =382  01$asinger$n1$aguitar$n1
      =650  \0$aPopular music.
    work: {medium: "voice, guitar", arranged_for: band}
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights; arranged
      fields:
        - 382  01$aband$e1$t1$2lcmpt

  - name: 'record: the stated idiom outranks a subject heading for popular music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =500  \\$aOriginally for piano; arr. for band.
      =650  \0$aJazz.
    work: {idiom: art}
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights; arranged

  - name: 'record: the title''s work is arranged, by a note on the first of two composers'' items'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir
      =500  \\$aThe 1st work originally for orchestra.
      =505  0\$aLe soir / Example -- La nuit / Test.
      =650  \0$aPiano music.
      =650  \0$aPiano music, Arranged.
      =700  1\$aTest, Cleo,$d1850-1899,$ecomposer.
    expect:
      access_point: Example, Anna, 1840-1890. Soir; arranged
      contained:
        - Example, Anna, 1840-1890. Soir; arranged
        - Test, Cleo, 1850-1899. Nuit

  - name: 'record: a note and an arranger for the other composer''s item leave the title''s work alone'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir
      =500  \\$aThe 2nd work originally for orchestra.
      =505  0\$aLe soir / Example -- La nuit / Test.
      =700  1\$aTest, Cleo,$d1850-1899,$ecomposer.
      =700  1\$aSample, Ben,$earranger of music.
    expect:
      access_point: Example, Anna, 1840-1890. Soir
      contained:
        - Example, Anna, 1840-1890. Soir
        - Test, Cleo, 1850-1899. Nuit; arranged

  - name: 'record: the title''s work is reduced, by a note on the first of two composers'' items'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir
      =500  \\$aThe 1st work acc. arr. for piano.
      =505  0\$aLe soir / Example -- La nuit / Test.
      =700  1\$aTest, Cleo,$d1850-1899,$ecomposer.
    expect:
      access_point: Example, Anna, 1840-1890. Soir; arranged

  - name: 'record: the statement after the first title does not hold for another composer''s'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir /$cAnna Example ; orchestrated by Ben Sample. La nuit / Cleo Test.
      =700  1\$aTest, Cleo,$d1850-1899,$ecomposer.
    expect:
      contained:
        - Example, Anna, 1840-1890. Soir; arranged
        - Test, Cleo, 1850-1899. Nuit

  - name: 'record: the statement after the first title does not hold for a title with its own'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir /$cAnna Example ; orchestrated by Ben Sample. La nuit / Anna Example.
    expect:
      contained:
        - Example, Anna, 1840-1890. Soir; arranged
        - Example, Anna, 1840-1890. Nuit

  - name: 'record: a collection is not arranged because the work that it is called after is'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir
      =500  \\$aThe 1st work originally for orchestra.
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections
      contained:
        - Example, Anna, 1840-1890. Soir; arranged
        - Example, Anna, 1840-1890. Nuit
        - Example, Anna, 1840-1890. Aube

  - name: 'record: a general note of arranging holds for every work, beside a note on one'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =500  \\$aArranged for guitar.
      =500  \\$aThe 2nd work originally for piano.
      =650  \0$aGuitar music.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections; arranged
      contained:
        - Example, Anna, 1840-1890. Soir; arranged
        - Example, Anna, 1840-1890. Nuit; arranged
        - Example, Anna, 1840-1890. Aube; arranged

  - name: 'record: a general note of reduction holds for every work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =500  \\$aAcc. arr. for piano.
      =650  \0$aViolin with orchestra.
    expect:
      contained:
        - Example, Anna, 1840-1890. Soir; arranged
        - Example, Anna, 1840-1890. Nuit; arranged
        - Example, Anna, 1840-1890. Aube; arranged

  - name: 'record: a collection that the title page calls arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe Anna Example album /$carranged for guitar.
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aGuitar music.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections; arranged

  - name: 'record: general notes do not make every work arranged when a subject heading is for originals'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe best of Example :$btranscriptions
      =500  \\$aTranscribed for piano.
      =500  \\$aPiano reduction.
      =500  \\$aThe 2nd work piano reduction.
      =505  0\$aLe soir -- La nuit -- Nocturne no. 2 (arranged for piano) -- Rondo no. 3 : guitar version.
      =650  \0$aPiano music.
      =650  \0$aPiano music, Arranged.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections
      contained:
        - Example, Anna, 1840-1890. Soir
        - Example, Anna, 1840-1890. Nuit; arranged
        - Example, Anna, 1840-1890. Nocturnes, no. 2; arranged
        - Example, Anna, 1840-1890. Rondos, no. 3; arranged

  - name: 'record: a collection with one transcription, by a note'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe best of Example :$btranscriptions
      =500  \\$aThe 2nd work originally for orchestra.
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: a collection with one reduction, by a note'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe best of Example :$btranscriptions
      =500  \\$aThe 2nd work piano reduction.
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: a collection of transcriptions with no subject heading for originals'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe best of Example :$btranscriptions
      =500  \\$aThe 2nd work originally for orchestra.
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections; arranged

  - name: 'record: the cataloguer says that a partly arranged collection is arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aPiano music.
      =650  \0$aPiano music, Arranged.
    work: {arranged: yes, medium: orchestra}
    expect:
      access_point: Example, Anna, 1840-1890. Orchestra music. Selections; arranged
      fields:
        - 382  01$apiano$n1$s1$2lcmpt

  - name: 'record: a general note holds for masses whose own subject heading has no medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aMass no. 1 ;$bMass no. 3
      =500  \\$aArranged for organ.
      =650  \0$aMasses.
      =650  \0$aOrgan music, Arranged.
    expect:
      contained:
        - Example, Anna, 1840-1890. Masses, no. 1; arranged
        - Example, Anna, 1840-1890. Masses, no. 3; arranged

  - name: 'record: an arrangement''s subject heading for another work leaves a mass alone'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aMass no. 2
      =650  \0$aMasses.
      =650  \0$aOrgan music, Arranged.
    expect:
      access_point: Example, Anna, 1840-1890. Masses, no. 2

  - name: "record: a two-piano score keeps the medium of the concerto"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2
      =650  \0$aConcertos (Piano)$v2-piano scores.
    expect: {access_point: "Example, Anna, 1840-1890. Concertos, piano, orchestra, no. 2; arranged"}
