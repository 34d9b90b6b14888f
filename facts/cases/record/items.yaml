# Which items of the contents may be works, and what they show of the whole.
version: 1
cases:
  - name: 'record: divisions and bare tempo marks are not contained works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aPiano favourites
      =505  0\$aPreface -- Finale -- Adagio -- Evening -- Two by the sea -- Harbour andante -- Two after the adagio.
    expect:
      contained:
        - Recent, Rosa, 1950- Evening
        - Recent, Rosa, 1950- Two by the sea
        - Recent, Rosa, 1950- Harbour andante
        - Recent, Rosa, 1950- Two after the adagio

  - name: 'record: a tempo mark or a finale with a number, medium, key or source is a work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aFavourites
      =505  0\$aFinale, op. 7 -- Adagio, op. 11 -- Andante for harp -- Allegro in B minor -- Largo from Harbour lights.
    expect:
      contained:
        - Recent, Rosa, 1950- Finale, op. 7
        - Recent, Rosa, 1950- Adagio, op. 11
        - Recent, Rosa, 1950- Andante, harp
        - Recent, Rosa, 1950- Allegro, B minor
        - Recent, Rosa, 1950- Harbour lights. Largo

  - name: 'record: a tempo mark that is credited to another composer is a work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aEncores
      =505  0\$aLe soir / Anna Example -- Adagio / Rosa Recent.
      =700  1\$aRecent, Rosa,$d1950-$ecomposer.
    expect:
      contained:
        - Example, Anna, 1840-1890. Soir
        - Recent, Rosa, 1950- Adagio

  - name: 'record: tempo marks among the titles on the title page are works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening ;$bAdagio ; Dawn
      =650  \0$aPiano music.
    expect:
      contained:
        - Recent, Rosa, 1950- Evening
        - Recent, Rosa, 1950- Adagio, piano
        - Recent, Rosa, 1950- Dawn

  - name: 'record: items that name only a medium are versions, not works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aFor flute and piano -- For violin and piano.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      contained: []

  - name: 'record: added entries for collective titles are contents too'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =700  12$aExample, Anna,$d1840-1890.$tPiano music.$kSelections.
      =700  12$aExample, Anna,$d1840-1890.$tVocal music.$kSelections.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections

  - name: 'record: added entries for three works make a score a compilation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =650  \0$aPiano music.
      =700  12$aRecent, Rosa,$d1950-$tEvening.
      =700  12$aRecent, Rosa,$d1950-$tNight.
      =700  12$aRecent, Rosa,$d1950-$tDawn.
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections
      doubts: []

  - name: 'record: added entries for the parts of one work make no compilation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =650  \0$aPiano music.
      =700  12$aRecent, Rosa,$d1950-$tHarbour lights.$pEvening.
      =700  12$aRecent, Rosa,$d1950-$tHarbour lights.$pNight.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: one item with an opus and an index number is not two numbered works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aEvening, op. 5, K. 21 -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      doubts: []

  - name: 'record: one title among tempo marks does not list an album''s works'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe Anna Example album
      =505  0\$aAllegro -- Adagio -- Le soir.
      =650  \0$aPiano music.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: a division after the title is no second work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights ;$bAct 2
    expect:
      not: [Works. Selections]

  - name: 'record: a score whose title is that of one item with movements'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening
      =505  0\$aEvening. Prelude ; Fugue -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections
      doubts: []

  - name: 'record: a printed set may be named after one of its pieces, and another may have sections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening
      =505  0\$aEvening -- Night. Prelude ; Fugue -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Evening
      doubts: []

  - name: 'record: a cycle that is named after its last division'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEpilogue
      =500  \\$aSong cycle.
      =505  0\$aEvening -- Night -- Epilogue. Dawn ; Noon.
      =650  \0$aSongs with piano.
    expect:
      access_point: Recent, Rosa, 1950- Epilogue

  - name: 'record: several items with movements are several works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aEvening. Prelude ; Fugue -- Night. March ; Waltz -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections
      doubts: []

  - name: 'record: an item with another opus number than the title''s'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port, op. 5
      =505  0\$aLe soir -- La nuit -- L'aube, op. 9.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: items that share the title''s opus number are its parts'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port, op. 5
      =505  0\$aLe soir, op. 5, no. 1 -- La nuit, op. 5, no. 2.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port

  - name: 'record: a second opus number in the subtitle is not an item''s'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port, op. 5 :$bformerly op. 3
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port

  - name: 'record: one piece of a set keeps an earlier opus number'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes, op. 5
      =505  0\$aLe soir -- La nuit -- L'aube, op. 2.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, piano, op. 5

  - name: 'record: a sonata and a concerto among the items'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aSonata -- Concerto -- Evening.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections
      doubts: []

  - name: 'record: a suite and a partita among the items'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aSuite -- Partita -- Evening.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections

  - name: 'record: a cantata and a mass among the items'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aCantata -- Mass -- Evening.
      =650  \0$aChoral music.
    expect:
      access_point: Recent, Rosa, 1950- Choral music. Selections

  - name: 'record: a sonatina and a trio with its key among the items'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aSonatina -- Trio in D minor -- Evening.
      =650  \0$aChamber music.
    expect:
      access_point: Recent, Rosa, 1950- Chamber music. Selections

  - name: 'record: a symphony and a sextet with their media among the items'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aSymphony for strings -- Sextet for winds -- Evening.
      =650  \0$aInstrumental music.
    expect:
      access_point: Recent, Rosa, 1950- Instrumental music. Selections

  - name: 'record: a quartet and a quintet with their media among the items'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aString quartet -- Piano quintet -- Evening.
      =650  \0$aChamber music.
    expect:
      access_point: Recent, Rosa, 1950- Chamber music. Selections

  - name: 'record: one sonata, a bare trio and a waltz in a key may be parts of one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aSonata -- Trio -- Waltz in D major -- Evening.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      doubts: []

  - name: 'record: half the items are movements'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aAllegro -- Evening -- Night -- Finale.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      doubts: []

  - name: 'record: a score with items by two composers contains their works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aEncores
      =505  0\$aLe soir / Anna Example -- La nuit / Rosa Recent.
      =700  1\$aRecent, Rosa,$d1950-$ecomposer.
    expect:
      contained:
        - Example, Anna, 1840-1890. Soir
        - Recent, Rosa, 1950- Nuit

  - name: 'record: a joint work that is said to be one contains no others'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aLe soir / Anna Example -- La nuit / Rosa Recent.
      =700  1\$aRecent, Rosa,$d1950-$ecomposer.
    work: {one_work: yes}
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port
      contained: []

  - name: 'record: poets who also composed do not make a cycle several works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aEvening / Peter Cornelius -- Night / Richard Wagner.
      =650  \0$aSongs with piano.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      contained: []

  - name: 'record: with no main entry, items by one composer may be one work''s parts'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =245  00$aHarbour lights
      =505  0\$aEvening / Rosa Recent -- Night / Rosa Recent.
      =700  1\$aRecent, Rosa,$d1950-$ecomposer.
    expect:
      contained: []

  - name: 'record: a collective title for a type shows that a score''s items are works'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =240  10$aNocturnes,$mpiano.$kSelections
      =245  10$aHarbour lights
      =505  0\$aEvening -- Night -- Allegro -- Adagio.
    expect:
      access_points:
        - Recent, Rosa, 1950- Nocturnes, piano. Selections
      contained:
        - Recent, Rosa, 1950- Evening
        - Recent, Rosa, 1950- Night

  - name: 'record: a collective title for a medium shows that the items are works, though half are tempo marks'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =240  10$aPiano music.$kSelections
      =245  10$aHarbour lights
      =505  0\$aEvening -- Night -- Allegro -- Adagio.
    expect:
      contained:
        - Recent, Rosa, 1950- Evening
        - Recent, Rosa, 1950- Night

  - name: 'record: Selections after a distinctive title with the word works is no collective title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =240  10$aHarbour works.$kSelections
      =245  10$aHarbour works
      =505  0\$aEvening -- Night -- Dawn.
    expect:
      contained: []

  - name: 'record: a stated kind of work is no collective title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aEvening -- Night -- Dawn.
    work: {kind: ballet}
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights
      contained: []

  - name: 'record: the opus number in a heading does not hide the sonatas of the set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aSonatas,$mpiano,$nop. 2
      =245  10$aTwo sonatas
      =505  0\$aSonata in F minor, op. 2, no. 1 -- Sonata in A major, op. 2, no. 2.
      =650  \0$aSonatas (Piano)
    expect:
      contained:
        - Example, Anna, 1840-1890. Sonatas, piano, op. 2, no. 1, F minor
        - Example, Anna, 1840-1890. Sonatas, piano, op. 2, no. 2, A major

  - name: 'record: works that both the title and the contents list are given once'
    source: Model-made record, model-labelled
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphonies nos. 2 and 5
      =505  0\$aSymphony no. 2 -- Symphony no. 5.
      =650  \0$aSymphonies.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Symphonies, no. 2
        - Example, Anna, 1840-1890. Symphonies, no. 5
      says: [The resource holds just two works]

  - name: 'record: a set of songs among the items is no editor''s collection'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aFavourites
      =505  0\$aLe soir -- 24 songs, for voice and piano.
    expect:
      contained:
        - Example, Anna, 1840-1890. Soir
        - Example, Anna, 1840-1890. Songs

  - name: 'record: items that are all credited to the composer take a collective title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano favourites
      =505  0\$aLe soir / Anna Example -- La nuit / Anna Example -- L'aube / Anna Example.
      =650  \0$aPiano music.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: an album of several composers is answered by the main composer''s first work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano favourites
      =505  0\$aLa nuit / Cleo Test -- Le soir / Anna Example -- L'aube / Anna Example.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Soir

  - name: 'record: a recording that is named after the main composer is answered by her first work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample and friends
      =505  0\$aLa nuit / Cleo Test -- Le soir / Anna Example.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Soir

  - name: 'record: the heading of a record of several composers is not replaced by its first work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =240  10$aNocturnes,$mpiano
      =245  10$aNocturnes
      =505  0\$aLe soir / Anna Example -- La nuit / Rosa Recent.
      =700  1\$aRecent, Rosa,$d1950-$ecomposer.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Nocturnes, piano
      contained:
        - Example, Anna, 1840-1890. Soir
        - Recent, Rosa, 1950- Nuit

  - name: 'record: an album of several composers with no contents is still answered, to be checked'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aFavourites
      =700  12$aRecent, Rosa,$d1950-$tNight.
    expect:
      says: [shows works by another composer too, "No medium, number or form shows"]

  - name: 'record: a plural title that is one item''s is the work, beside another composer''s'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes
      =505  0\$aLe soir / Anna Example -- Nocturnes / Anna Example -- La nuit / Cleo Test.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, piano

  - name: 'record: a plural title with an opus number is the work, beside another composer''s'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes, op. 5
      =505  0\$aLe soir / Anna Example -- L'aube / Anna Example -- La nuit / Cleo Test.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, piano, op. 5
