# The work that a part is from, and when a record's excerpts take Selections.
version: 1
cases:
  - name: 'record: neither a note of the whole nor a subject heading for excerpts changes a heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aSoir
      =245  10$aLe soir
      =500  \\$aFrom the opera Le port.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Soir
      doubts: []

  - name: 'record: a subject heading for excerpts does not add Selections to a heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aLumières du port
      =245  10$aLes lumières du port
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port
      doubts: []

  - name: 'record: the whole that the cataloguer states outranks a note'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir
      =500  \\$aFrom the opera Ariane.
    work: {part_of: {title: Le port}}
    expect:
      access_points:
        - Example, Anna, 1840-1890. Port. Soir

  - name: 'record: the whole that the title names outranks a note'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir :$bfrom the opera Le port
      =500  \\$aFrom the opera Ariane.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Port. Soir

  - name: 'record: a piece that is said to be no part ignores the note of its source'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir
      =500  \\$aFrom the opera Le port.
    work: {is_part: no}
    expect:
      access_point: Example, Anna, 1840-1890. Soir

  - name: 'record: a note of one source does not make a compilation a part'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =500  \\$aFrom the suite Le port.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: with two composers, a note of the whole may speak of either work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir /$cAnna Example. La nuit / Cleo Test.
      =500  \\$aFrom the opera Le port.
    expect:
      access_point: Example, Anna, 1840-1890. Soir

  - name: 'record: of two notes that name a whole, the first is used'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir
      =500  \\$aFrom the opera Le port.
      =500  \\$aFrom the suite Ariane.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Port. Soir

  - name: 'record: the genre term Excerpts, with contents, gives Selections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe port :$bopera
      =505  0\$aLe soir -- La nuit -- L'aube.
      =655  \7$aExcerpts.$2lcgft
    expect:
      access_point: Example, Anna, 1840-1890. Port. Selections

  - name: 'record: a suite from a ballet takes no Selections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$bsuite
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aBallets$vExcerpts.
    expect:
      not: [Lumières du port. Selections]
      doubts: [part_of]

  - name: 'record: the overture to an opera takes no Selections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$bouverture
      =650  \0$aOperas$vExcerpts.
    expect:
      not: [Lumières du port. Selections]
      doubts: [part_of]

  - name: 'record: one aria takes no Selections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir :$baria
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Soir
      doubts: [part_of]

  - name: 'record: a recording of one excerpt whose whole is in a note'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir
      =500  \\$aFrom the opera Le port.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Port. Soir

  - name: 'record: several excerpts whose whole is in a note'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes adieux
      =500  \\$aFrom the opera Le port.
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Port. Selections

  - name: 'record: the cataloguer''s word that it is complete outweighs a subject heading for excerpts'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aOperas$vExcerpts.
    work: {complete: yes}
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port

  - name: 'record: an anthology of several composers'' excerpts takes no Selections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =245  00$aLes adieux
      =505  0\$aLe soir / Anna Example -- La nuit / Rosa Recent.
      =650  \0$aOperas$vExcerpts.
      =700  1\$aExample, Anna,$d1840-1890.$ecomposer.
      =700  1\$aRecent, Rosa,$d1950-$ecomposer.
    expect:
      access_point: Adieux
      contained:
        - Example, Anna, 1840-1890. Soir
        - Recent, Rosa, 1950- Nuit

  - name: 'record: high numbers in an anthology of several composers do not show a partial set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =245  00$aRussian nocturnes
      =505  0\$aNocturne no. 4 / Anna Example -- Nocturne no. 7 / Rosa Recent.
      =700  1\$aExample, Anna,$d1840-1890.$ecomposer.
      =700  1\$aRecent, Rosa,$d1950-$ecomposer.
    expect:
      access_point: Russian nocturnes

  - name: 'record: gaps in the numbers do not add Selections to a heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aNocturnes,$mpiano,$nop. 5
      =245  10$aNocturnes, op. 5
      =505  0\$aNo. 2 in C minor -- No. 6 in D major.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, piano, op. 5
      contained: []

  - name: 'record: gaps in the numbers of a set that is said to be complete'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes, op. 5
      =505  0\$aNo. 2 in C minor -- No. 6 in D major.
      =650  \0$aPiano music.
    work: {complete: yes}
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, piano, op. 5

  - name: 'record: a numbered piece within a titled work shows no gap'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aEvening -- Nocturne no. 4.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: the second book of a set goes on counting from the first'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPreludes.$nBook 2
      =505  0\$aNo. 7 in C minor -- No. 8 in D major -- No. 9 in E major.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Preludes, piano, book 2

  - name: 'record: a recorded excerpt of instrumental music is not taken for the whole'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aSuites (Piano)$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port
      doubts: [part_of]

  - name: 'record: excerpts that the cataloguer states need no check'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port :$bopéra
      =650  \0$aOperas.
    work: {complete: no}
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Selections
      doubts: []

  - name: 'record: highlights in a note leave no doubt that the title is the opera''s'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =500  \\$aHighlights.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Selections
      doubts: []

  - name: 'record: excerpts under the name of a known opera need no check'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aVerdi, Giuseppe,$d1813-1901.
      =245  10$aRigoletto
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Verdi, Giuseppe, 1813-1901. Rigoletto. Selections
      doubts: []

  - name: 'record: highlights keep Selections beside one added entry for another composer'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =500  \\$aHighlights.
      =700  12$aRecent, Rosa,$d1950-$tNight.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Selections

  - name: 'record: a suite''s subject heading beside the ballet that it is drawn from'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aBallets$vExcerpts.
      =650  \0$aSuites (Orchestra)
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port. Selections
      doubts: []

  - name: 'record: excerpts from three operas, each named before its numbers'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes adieux
      =505  0\$aLe port. Le soir ; La nuit -- La mer. L'aube ; Le midi -- Ariane. Le fil.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections
      doubts: []

  - name: 'record: asking for the contained works does not turn three operas into one'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes adieux
      =505  0\$aLe port. Le soir -- La mer. La nuit -- Ariane. Le fil.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections
      contained:
        - Example, Anna, 1840-1890. Port. Soir
        - Example, Anna, 1840-1890. Mer. Nuit
        - Example, Anna, 1840-1890. Ariane. Fil

  - name: 'record: two scenes with their numbers are excerpts of one opera'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes adieux
      =505  0\$aLe port. Le soir ; La nuit -- La mer. L'aube ; Le midi.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Adieux. Selections

  - name: 'record: a whole opera in three named scenes'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes adieux
      =505  0\$aLe port. Le soir ; La nuit -- La mer. L'aube ; Le midi -- La ville. Le fil ; Le bal.
      =650  \0$aOperas.
    expect:
      access_point: Example, Anna, 1840-1890. Adieux

  - name: 'record: arias and a subject heading for excerpts'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aArias
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections
      doubts: []

  - name: 'record: excerpts from a set of suites are of one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour suites
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aSuites (Piano)$vExcerpts.
    expect:
      access_point: Recent, Rosa, 1950- Harbour suites. Selections

  - name: 'record: operas in the plural, with no excerpts, may be one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aPocket operas
      =650  \0$aOperas.
    expect:
      access_point: Recent, Rosa, 1950- Pocket operas

  - name: 'record: the dances of one ballet'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour dances
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aBallets$vExcerpts.
    expect:
      access_point: Recent, Rosa, 1950- Harbour dances. Selections

  - name: 'record: opera fantasies for piano are not excerpts from operas'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aOpera fantasies
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aSuites (Piano)$vExcerpts.
    expect:
      access_point: Recent, Rosa, 1950- Opera fantasies. Selections

  - name: 'record: a whole stage work whose title begins with opera and a plural'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aOpera sketches
      =650  \0$aOperas.
    expect:
      access_point: Recent, Rosa, 1950- Opera sketches

  - name: 'record: excerpts from one work whose title begins with opera'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aOpera of the harbour
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Recent, Rosa, 1950- Opera of the harbour. Selections
      doubts: [distinctive]

  - name: 'record: the composer''s opera arias from one named work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOpera arias by Example :$bfrom the opera Le port
      =650  \0$aOperas$vExcerpts.
    expect:
      not: [Operas. Selections]

  - name: 'record: arias under the name of one opera'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aAriane arias
      =650  \0$aOperas$vExcerpts.
    expect:
      not: [Operas. Selections]

  - name: 'record: an excerpt that bears the composer''s name'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample's farewell
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Example's farewell

  - name: 'record: the composer''s arias from cantatas'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample arias
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aCantatas, Secular$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Cantatas. Selections
      does_not_apply: [arias-of-the-composer]

  - name: 'record: the composer''s arias, with a subject heading that lacks Excerpts'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample arias
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aOperas.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections
      does_not_apply: [arias-of-the-composer]

  - name: 'record: an item that speaks of operas is no compilation itself'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening ;$bPocket operas ; Opera sketches
      =650  \0$aOperas$vExcerpts.
    expect:
      contained:
        - Recent, Rosa, 1950- Evening
        - Recent, Rosa, 1950- Pocket operas
        - Recent, Rosa, 1950- Opera sketches

  - name: "record: Selections in place of a part is recorded once"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  14$aLes lumières du port.$pSelections
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port. Selections"}

  - name: "record: selections as the last word of a title proper is not dropped"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aHarbour selections
    expect: {does_not_apply: [selections-in-title]}

  - name: "record: selections that opens the name of a part is not dropped"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  14$aLes lumières du port.$pSelections of the tide
    expect: {does_not_apply: [selections-in-title]}
