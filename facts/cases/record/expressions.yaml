# Arrangements, scores, translations, original titles and parts, from the rest of a record.
version: 1
cases:
  - name: 'record: a solo with piano'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aRomance no. 2 for violin and piano, op. 5
      =650  \0$aViolin with orchestra$vSolo with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Romances, violin, orchestra, no. 2, op. 5; arranged
      fields:
        - 382  01$bviolin$n1$apiano$n1$s2$2lcmpt
        - 383  \\$ano. 2$bop. 5

  - name: 'record: a reduction, by a note'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2 for oboe and orchestra
      =500  \\$aAcc. arr. for piano.
    expect:
      access_point: Example, Anna, 1840-1890. Concertos, oboe, orchestra, no. 2; arranged

  - name: 'record: Klavierauszug of a concerto'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aKonzert Nr. 2 für Oboe und Orchester :$bKlavierauszug
      =650  \0$aConcertos (Oboe)
    expect:
      access_point: Example, Anna, 1840-1890. Concertos, oboe, orchestra, no. 2; arranged

  - name: 'record: Klavierauszug of an opera'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aHafenlichter
      =250  \\$aKlavierauszug.
      =650  \0$aOperas.
    expect:
      access_point: Example, Anna, 1840-1890. Hafenlichter. Vocal score

  - name: 'record: a full score issued with its reduction'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2 in D major for oboe and orchestra, op. 5
      =500  \\$aIssued with a piano reduction.
      =650  \0$aConcertos (Oboe)$vScores.
      =650  \0$aConcertos (Oboe)$vSolo with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Concertos, oboe, orchestra, no. 2, op. 5, D major
      doubts: [arranged]

  - name: 'record: an arranger and nothing more'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =700  1\$aSample, Ben,$earranger of music.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port; arranged
      doubts: [arranged]

  - name: 'record: an arranger, and a note that says so'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port /$carranged for two guitars by Ben Sample.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port; arranged
      fields:
        - 382  01$aguitar$n2$s2$2lcmpt
      doubts: []

  - name: 'record: an arrangement of a recent work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bfor band
      =500  \\$aOriginally for piano.
      =650  \0$aBand music, Arranged.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights; arranged
      confidence: sure

  - name: 'record: a popular song is not marked as arranged'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =500  \\$aOriginally for voice and guitar; arr. for mixed chorus.
      =650  \0$aPopular music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: a vocal score by its extent'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$bopéra
      =300  \\$a1 vocal score (90 pages)
      =650  \0$aOperas$vVocal scores with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Vocal score
      confidence: sure
      fields: []

  - name: 'record: a chorus score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =008  \\\\\\\\\\\\\\\\\\\\h\\\\\\\\\\\\\\zxx\\
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =300  \\$a1 vocal score (20 pages)
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Chorus score

  - name: 'record: a song with piano is no vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =300  \\$a1 vocal score (4 pages)
      =650  \0$aSongs (High voice) with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port
      doubts: [score]
      otherwise: ["Example, Anna, 1840-1890. Lumières du port. Vocal score"]
      says: [but field 650 has this accompaniment as the original]

  - name: 'record: a stage work whose title names a type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThe harbour song :$ba musical play
      =650  \0$aMusicals$vScores.
    expect:
      access_point: Recent, Rosa, 1950- Harbour song
      confidence: sure

  - name: 'record: codes beside a heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =008  \\\\\\\\\\\\\\\\\\\\k\\\\\\\\\\\\\\eng\\
      =041  1\$aeng$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aHafenlichter
      =245  10$aHarbour lights
    expect:
      access_point: Example, Anna, 1840-1890. Hafenlichter. Vocal score. English
      doubts: []

  - name: 'record: a transposed key'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in F major for horn and piano
      =500  \\$aTransposed from the original key.
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, horn, piano, no. 2
      fields:
        - 382  01$ahorn$n1$apiano$n1$s2$2lcmpt
        - 383  \\$ano. 2
        - 384  1\$aF major

  - name: 'record: the original title, and so the original language'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour
      =500  \\$aTranslation of: Die Lichter im Hafen.
      =546  \\$aEnglish words.
    expect:
      access_point: Example, Anna, 1840-1890. Lichter im Hafen. English

  - name: 'record: a parallel title in the original language'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$ager$aeng$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour =$bDie Lichter im Hafen
    expect:
      access_points:
        - Example, Anna, 1840-1890. Lichter im Hafen. English
        - Example, Anna, 1840-1890. Lichter im Hafen. German
      doubts: [languages]

  - name: 'record: a parallel title in the composer''s language'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aReger, Max,$d1873-1916.
      =245  10$aThe lights of the harbour =$bDie Lichter im Hafen
      =650  \0$aPiano music.
    expect:
      preferred_title: Lichter im Hafen
      doubts: [translation]

  - name: 'record: a translation with no original title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$aeng$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour
      =650  \0$aSongs with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Lights of the harbour. English
      doubts: [translation]
      says: [Field 041 shows a translation, Nothing shows that the title is in the work's original language]

  - name: 'record: the languages of the notes and libretto do not count'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =041  1\$dfre$eeng$hfre$geng$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aOperas.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port
      confidence: sure

  - name: 'record: a recording sung partly in the original'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =041  1\$dfre$deng$hfre
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aOperas.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Lumières du port

  - name: 'record: two languages, and a translator'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port /$ctranslated by Ben Sample.
      =546  \\$aFrench and English words.
      =650  \0$aSongs with piano.
    expect:
      doubts: [original_language]
      says: [Field 546 has words in several languages, Field 245 names a translator]

  - name: 'record: a part, from a note'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe ferryman's song
      =500  \\$aFrom the opera Harbour lights.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Harbour lights. Ferryman's song

  - name: 'record: excerpts'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aOuverture -- Le soir -- La nuit.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Selections
      doubts: []

  - name: 'record: one excerpt of a work that is not named'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major for piano, op. 5
      =650  \0$aSonatas (Piano)$vExcerpts.
    expect:
      doubts: [part_of]

  - name: 'record: a chorus score on the title page'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$bchorus score
      =300  \\$a1 vocal score (20 pages)
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Chorus score

  - name: 'record: excerpts, by a note'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =500  \\$aHighlights from the opera.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Selections

  - name: 'record: one excerpt of a stated work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir
      =500  \\$aExcerpts.
    work:
      part_of: {title: Le port}
    expect:
      access_point: Example, Anna, 1840-1890. Port. Soir

  - name: 'record: a part in field 245'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port.$pLe soir
    expect:
      confidence: check
      applies: [doubt-record-part]

  - name: 'record: a composer without dates'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa.
      =245  10$aHarbour lights
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa. Harbour lights
      confidence: sure

  - name: 'record: one excerpt of a work that the title names'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir :$bfrom the opera Le port
      =500  \\$aExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Port. Soir

  - name: 'record: a transcriber who is an editor'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port /$ctranscribed and edited by Ben Sample.
      =650  \0$aHarpsichord music.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port
      doubts: [arranged]

  - name: 'record: scores of songs with piano are no piano scores'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bfor voice and piano
      =650  \0$aSongs with piano$vScores.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      confidence: sure

  - name: 'record: a reduction for rehearsal'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bfor mixed chorus
      =500  \\$aIncludes keyboard reduction for rehearsal.
      =650  \0$aChoruses, Secular (Mixed voices), Unaccompanied.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      confidence: sure

  - name: 'record: harpsichord music on the piano'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aSonata no. 2 in D major, op. 5
      =500  \\$aOriginally for harpsichord.
      =650  \0$aSonatas (Piano)
    expect:
      access_point: Early, Otto, 1700-1760. Sonatas, harpsichord, no. 2, op. 5, D major

  - name: 'record: transcriptions beside an original work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano transcriptions
      =505  0\$aSonata, op. 4 -- Pastorale, op. 19 -- Prelude, op. 18.
      =650  \0$aSonatas (Piano)
      =650  \0$aPiano music, Arranged.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: words in the original and a translation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$ager$aeng$hger
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHafenlichter :$bOper in zwei Akten
      =650  \0$aOperas$vVocal scores with piano.
    expect:
      doubts: [languages, translation]

  - name: 'record: cadenzas'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2 in D minor, op. 9
      =650  \0$aConcertos (Piano)$vCadenzas.
    expect:
      confidence: check
      doubts: [arranged, part_of]
      says: [Field 650 is for cadenzas]

  - name: 'record: a quoted note names the whole'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aSnow :$bfor voice and piano
      =500  \\$a"From the song cycle Harbour lights"--Caption.
      =650  \0$aSongs with piano.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights. Snow

  - name: 'record: a movement of a whole'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aSnow :$bfor piano
      =500  \\$aThird movement of the composer's Harbour lights.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights. Snow
      does_not_apply: [doubt-record-part]

  - name: 'record: a note that may name the whole'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aSnow :$bfor piano
      =500  \\$aFrom Harbour lights.
      =650  \0$aPiano music.
    expect:
      doubts: [part_of]

  - name: 'record: a score and one part'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aConcerto no. 1 for trombone and orchestra
      =300  \\$a1 score (24 pages) +$e1 part
      =650  \0$aConcertos (Trombone)$vScores and parts.
    expect:
      doubts: [arranged]
      otherwise: ["Recent, Rosa, 1950- Concertos, trombone, orchestra, no. 1; arranged"]

  - name: 'record: the piano of a vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aRequiem, op. 9, in D minor :$bwith piano accompaniment
      =300  \\$a1 vocal score (80 pages)
      =650  \0$aRequiems$vVocal scores with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Requiem, op. 9, D minor. Vocal score
