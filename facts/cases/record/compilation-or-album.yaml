# What follows from several works: a compilation or an album, the medium that is its own, and two works before RDA.
version: 1
cases:
  - name: 'record: a recorded album of popular songs keeps its title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aHarbour lights -- Night -- Dawn.
      =650  \0$aPopular music.
      =650  \0$aSongs with piano.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: a recent score of favourites with no subject heading is a compilation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aFavourites
      =505  0\$aEvening -- Night -- Dawn.
    expect:
      access_point: Recent, Rosa, 1950- Works. Selections

  - name: 'record: a recent recording with several titles is a compilation, and the first one''s medium is not that of all'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEvening for flute and piano ;$bNight ; Dawn
    expect:
      access_point: Recent, Rosa, 1950- Works. Selections

  - name: 'record: the medium of the first of several titles is not that of all'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata for flute and piano ;$bLe soir ; La nuit
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections

  - name: 'record: a recent recording under a plural type is a compilation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aNocturnes
      =505  0\$aEvening -- Night -- Dawn.
    expect:
      access_point: Recent, Rosa, 1950- Nocturnes. Selections

  - name: 'record: a recent recording of works with opus numbers is a compilation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =505  0\$aEvening, op. 1 -- Night, op. 2 -- Dawn, op. 3.
    expect:
      access_point: Recent, Rosa, 1950- Works. Selections

  - name: 'record: items of a stated whole are its parts'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
    work: {part_of: {title: Le port}}
    expect:
      access_point: Example, Anna, 1840-1890. Port. Selections

  - name: 'record: the first title keeps its medium beside another composer''s work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata for flute and piano, op. 5 /$cAnna Example. La nuit / Cleo Test.
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, flute, piano, op. 5

  - name: 'record: the subtitle gives the medium of one vocal work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bfor soprano and harp
      =650  \0$aVocal music.
    expect:
      performers: soprano, harp

  - name: 'record: the subtitle gives the medium of a compilation that is not vocal'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aFavourites :$bfor piano
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: the title proper gives the medium of a vocal compilation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSongs for soprano and harp :$ba recital
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aSongs.
    expect:
      performers: soprano, harp

  - name: 'record: a stated medium stands though the subject headings differ'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =650  \0$aPiano music.
      =650  \0$aHarpsichord music.
    work: {medium: piano}
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: two works that only the cataloguer lists follow the agency''s policy'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
    work: {contents: [{title: Sonata for piano}, {title: Rondo for piano}]}
    expect:
      access_points:
        - Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: two works that are said to be a selection take a collective title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 1, op. 5 ;$bLe soir
      =650  \0$aPiano music.
    work: {complete: no}
    expect:
      access_points:
        - Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: a singular type and a numbered set are two works, before RDA'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aRondo ;$bNocturnes, op. 5
      =650  \0$aPiano music.
    expect:
      access_points:
        - Recent, Rosa, 1950- Rondos, piano
        - Recent, Rosa, 1950- Nocturnes, piano, op. 5

  - name: 'record: a plural with only a medium is several works, before RDA'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata in A minor, op. 4 ;$bWaltzes for piano
      =650  \0$aPiano music.
    expect:
      access_points:
        - Example, Anna, 1840-1890. Piano music. Selections

  - name: "record: a stated compilation takes no number or key from the one work in its title"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano concerto no. 2 in D minor, op. 9
    work: {kind: compilation}
    expect: {access_point: "Example, Anna, 1840-1890. Concertos, piano, orchestra. Selections"}

  - name: "record: a stated compilation keeps the opus of a title in the plural"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano sonatas, op. 9
    work: {kind: compilation}
    expect: {does_not_apply: [first-work-is-not-the-whole]}
