# Original and parallel titles in a record, and what outranks them.
version: 1
cases:
  - name: 'record: of two original titles, the first field''s is chosen'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour
      =246  1\$iOriginal title:$aDie Lichter im Hafen
      =500  \\$aTranslation of: Die Nacht am Meer.
    expect:
      preferred_title: Lichter im Hafen

  - name: 'record: the cataloguer''s original title outranks that in a note'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour
      =500  \\$aTranslation of: Die Lichter im Hafen.
    work: {original_title: Les lumières du port}
    expect:
      preferred_title: Lumières du port

  - name: 'record: the title of the first edition outranks a note'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour
      =500  \\$aTranslation of: Die Lichter im Hafen.
    work: {first_edition_title: Les lumières du port}
    expect:
      preferred_title: Lumières du port

  - name: 'record: neither a note nor a parallel title displaces a title that is said to be original'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aHarbour lights
      =500  \\$aTranslation of: Die Lichter im Hafen.
    work: {title_original: yes}
    expect:
      preferred_title: Harbour lights

  - name: 'record: a parallel title does not displace the record''s heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$ager$aeng$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aLights of the harbour
      =245  10$aHarbour lights =$bDie Lichter im Hafen
    expect:
      preferred_title: Lights of the harbour

  - name: 'record: the original title of a compilation does not undo its claim to be complete'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe complete piano sonatas
      =246  1\$iOriginal title:$aKlaviersonaten
      =505  0\$aNo. 1 in E major -- No. 2 in C minor -- No. 3 in A major.
      =650  \0$aSonatas (Piano)
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, piano

  - name: 'record: the language of the original words outweighs the composer''s usual one'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$ager$aeng$heng
      =100  1\$aReger, Max,$d1873-1916.
      =245  10$aDas Licht und die Nacht =$bThe light and the night
    expect:
      preferred_title: Light and the night

  - name: 'record: with no original language coded, a song''s parallel title in the composer''s language is chosen'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$aeng$ager
      =100  1\$aReger, Max,$d1873-1916.
      =245  10$aThe light and the night =$bDas Licht und die Nacht
    expect:
      preferred_title: Licht und die Nacht

  - name: 'record: a parallel title in a third language is not the original, nor is a variant'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$aeng$afre$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour =$bLes lumières du port
    work: {variant_titles: [Die Lichter im Hafen]}
    expect:
      preferred_title: Lights of the harbour

  - name: 'record: a parallel title that only names a type does not displace a distinctive title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$aeng$ager$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour =$bLieder für Singstimme und Klavier
    expect:
      preferred_title: Lights of the harbour

  - name: 'record: the title proper stays when the words were written in both languages'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$aeng$ager$heng$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour =$bDie Lichter im Hafen
    expect:
      preferred_title: Lights of the harbour

  - name: 'record: a title that a note calls the original outranks a parallel title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$aeng$ager$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe lights of the harbour =$bDie Lichter im Hafen
      =500  \\$aOriginal title: Die Nacht am Meer.
    expect:
      preferred_title: Nacht am Meer

  - name: 'record: a wordier parallel title does not displace the name of a type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$aeng$ager$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aCantata no. 2 =$bZweite Kantate, der Gemeinde dargebracht
    expect:
      preferred_title: Cantatas

  - name: 'record: a type with a preposition gives way to the parallel original'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$aeng$ager$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aDances by the sea =$bDie Sommernacht am Meer
    expect:
      preferred_title: Sommernacht am Meer

  - name: 'record: a title of plain words gives way to the parallel original'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  1\$aeng$ager$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe shining harbour =$bDie Lichter im Hafen
    expect:
      preferred_title: Lichter im Hafen
