# What a record leaves open of the title, the larger work and the language of the words.
version: 1
cases:
  - name: 'record: a song that is also called a musical keeps the doubt about its type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThe harbour song
      =650  \0$aSongs with piano.
      =650  \0$aMusicals.
    expect: {access_point: "Recent, Rosa, 1950- Harbour song", doubts: [distinctive]}

  - name: 'record: an excerpt from a musical may well be called by its type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThe harbour song
      =650  \0$aMusicals$vExcerpts.
    expect: {access_point: "Recent, Rosa, 1950- Harbour song", doubts: [distinctive, part_of]}

  - name: 'record: excerpts from operas that are named one by one are no part of one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOpera arias
      =650  \0$aOperas$vExcerpts.
    work: {complete: yes}
    expect: {doubts: []}

  - name: 'record: beside excerpts, only an item with a type and an opus number is whole'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aPiano favourites
      =505  0\$aSonata no. 2 for piano, op. 5 -- Sonata no. 3 for piano -- Evening, op. 7.
      =650  \0$aPiano music.
      =650  \0$aBallets$vExcerpts.
    expect: {contained_doubts: [none, part_of, part_of]}

  - name: 'record: highlights of a part already have Selections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port.$pLe soir
      =500  \\$aHighlights.
    expect: {does_not_apply: [doubt-record-part]}

  - name: 'record: a recorded overture of a stated opera is not the opera''s excerpts'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir
      =650  \0$aOperas$vExcerpts.
    work: {part_of: {title: Les lumières du port}}
    expect:
      access_point: "Example, Anna, 1840-1890. Lumières du port. Soir"
      does_not_apply: [doubt-record-excerpts-presumed, doubt-record-part]

  - name: 'record: a cataloguer''s heading settles that a recording holds several excerpts'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aHafenlichter.$kSelections
      =245  10$aHafenlichter
      =650  \0$aOperas$vExcerpts.
    expect: {access_point: "Example, Anna, 1840-1890. Hafenlichter. Selections", doubts: []}

  - name: 'record: a cataloguer''s heading settles whose cadenzas they are'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aHafenlichter
      =245  10$aHafenlichter
      =650  \0$aConcertos (Piano)$vCadenzas.
    expect: {access_point: "Example, Anna, 1840-1890. Hafenlichter", doubts: []}

  - name: 'record: nocturnes are seldom cited by the number in a subtitle'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bnocturne no. 2
      =650  \0$aPiano music.
    expect: {doubts: []}

  - name: 'record: a subtitle without a number suggests no sequence'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$ba symphony
      =650  \0$aSymphonies$vScores.
    expect: {access_point: "Recent, Rosa, 1950- Harbour lights", doubts: []}

  - name: 'record: the cataloguer''s word settles that the symphonies are no sequence'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bsymphony no. 2
      =650  \0$aSymphonies$vScores.
    work: {numbered_sequence: no}
    expect: {doubts: []}

  - name: 'record: a number in an album''s subtitle does not touch its collective title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bsymphony no. 2 and other works
      =505  0\$aSymphony no. 2 -- Evening -- Night.
      =650  \0$aSymphonies.
      =650  \0$aOrchestral music.
    expect: {access_point: "Recent, Rosa, 1950- Orchestra music. Selections", doubts: []}

  - name: 'without a record: a number in the subtitle suggests no sequence'
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Recent, Rosa, 1950-", title: "Harbour lights : symphony no. 2", title_original: yes}
    expect: {doubts: []}

  - name: 'record: a parallel title that is not chosen raises no doubt'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port =$bThe lights of the harbour
      =650  \0$aPiano music.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port", doubts: []}

  - name: 'record: the language of the words does not show that a parallel title is the original'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  0\$ager
      =100  1\$aReger, Max,$d1873-1916.
      =245  10$aThe lights of the harbour =$bDie Lichter im Hafen
      =650  \0$aSongs with piano.
    expect:
      preferred_title: Lichter im Hafen
      doubts: [translation]
      otherwise: ["Reger, Max, 1873-1916. Lights of the harbour"]

  - name: 'record: a title in the original language of a bilingual edition'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$aeng$ager$heng
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour
      =650  \0$aSongs with piano.
    expect: {doubts: [languages]}

  - name: 'record: a name does not show that the title is in the original language'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$aeng$ager$heng
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aAriadne
      =650  \0$aSongs with piano.
    expect: {doubts: [languages, translation]}

  - name: 'record: English words vouch for an English title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour
      =546  \\$aEnglish words.
      =650  \0$aSongs with piano.
    expect: {access_point: "Example, Anna, 1840-1890. Lights of the harbour", doubts: []}

  - name: 'record: French words do not vouch for an English title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour
      =546  \\$aFrench words.
      =650  \0$aSongs with piano.
    expect: {access_point: "Example, Anna, 1840-1890. Lights of the harbour", doubts: [translation]}

  - name: 'record: languages and a translator in piano music are those of the preface'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  0\$aeng$ager
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour /$cpreface translated by Ben Sample.
      =650  \0$aPiano music.
    expect: {access_point: "Example, Anna, 1840-1890. Lights of the harbour", doubts: [translation]}

  - name: 'record: with a parallel title, neither the words nor a recent composer vouch for the title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThe lights of the harbour =$bDie Lichter im Hafen
      =546  \\$aEnglish words.
      =650  \0$aSongs with piano.
    expect: {access_point: "Recent, Rosa, 1950- Lights of the harbour", doubts: [translation]}

  - name: 'record: a recent composer''s title may be translated with the words'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$aeng$hger
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThe lights of the harbour /$ctranslated by Ben Sample.
      =650  \0$aSongs with piano.
    expect:
      access_point: "Recent, Rosa, 1950- Lights of the harbour. English"
      doubts: [translation]
      says: [Nothing shows that the title is in the work's original language]

  - name: 'record: a recent German composer''s English title may be a translation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aHenze, Hans Werner,$d1926-2012.
      =245  10$aThe lights of the harbour
      =650  \0$aPiano music.
    expect: {doubts: [translation]}

  - name: 'record: a composer born in 1890 is recent'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aSample, Ben,$d1890-1960.
      =245  10$aThe lights of the harbour
      =650  \0$aPiano music.
    expect: {doubts: []}

  - name: 'record: a composer with only an early year of birth is not recent'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aSample, Ben,$d1840-
      =245  10$aThe lights of the harbour
      =650  \0$aPiano music.
    expect: {doubts: [translation]}

  - name: 'record: a composer with only a year of death is not recent'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aSample, Ben,$d-1890.
      =245  10$aThe lights of the harbour
      =650  \0$aPiano music.
    expect: {doubts: [translation]}

  - name: 'record: a work of no known composer is not recent'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =245  10$aThe lights of the harbour
      =650  \0$aPiano music.
    expect: {doubts: [composer, translation]}

  - name: 'without a record: a recent composer''s English title may be a translation'
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Recent, Rosa, 1950-", title: "The lights of the harbour : for piano"}
    expect: {doubts: [translation]}

  - name: 'without a record: an undated composer''s English title may be a translation'
    source: Model-labelled
    policy: lc-pcc
    work: {composer: "Recent, Rosa", title: "The lights of the harbour : for piano"}
    expect: {doubts: [translation]}

  - name: 'record: a cataloguer''s heading settles words in two languages'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  0\$ager$aeng
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aHafenlichter
      =245  10$aHafenlichter
      =650  \0$aSongs with piano.
    expect: {access_point: "Example, Anna, 1840-1890. Hafenlichter", doubts: []}

  - name: 'record: a stated original language makes both languages translations'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port /$ctranslated by Ben Sample.
      =546  \\$aFrench and English words.
      =650  \0$aSongs with piano.
    work: {original_language: Italian}
    expect:
      access_points:
        - "Example, Anna, 1840-1890. Lumières du port. French"
        - "Example, Anna, 1840-1890. Lumières du port. English"
      does_not_apply: [doubt-record-languages, doubt-record-translator]

  - name: 'record: stated languages settle words in two languages, and a translator'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port /$ctranslated by Ben Sample.
      =546  \\$aFrench and English words.
      =650  \0$aSongs with piano.
    work: {languages: [French, English]}
    expect:
      access_points:
        - "Example, Anna, 1840-1890. Lumières du port. French"
        - "Example, Anna, 1840-1890. Lumières du port. English"
      doubts: []

  - name: 'record: a recording is often sung in several original languages'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =546  \\$aSung in French and English.
      =650  \0$aSongs with piano.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port", doubts: []}

  - name: 'record: a complete edition has words in several original languages'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  0\$ager$alat
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNeue Ausgabe sämtlicher Werke
    expect: {access_point: "Example, Anna, 1840-1890. Works", doubts: []}

  - name: 'record: words in the original alone, so the translator worked on the notes'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$afre$hfre
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port /$cnotes translated by Ben Sample.
      =650  \0$aSongs with piano.
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port", doubts: []}

  - name: 'record: the language code of a recording is often that of its notes'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =008  \\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\eng\\
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aFidelio
      =650  \0$aOperas.
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Fidelio", doubts: []}

  - name: 'record: field 041 shows a translation of a known opera beyond doubt'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  0\$aeng
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aFidelio
      =650  \0$aOperas$vScores.
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Fidelio. English", doubts: []}
