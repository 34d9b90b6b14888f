# Whether the works on a record are all of one type, by its title, items and subject headings.
version: 1
cases:
  - name: 'record: the cataloguer''s form outranks the type of the items'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aNocturne, op. 1 -- Nocturne, op. 2 -- Nocturne, op. 3.
      =650  \0$aPiano music.
    work: {form: Piece}
    expect:
      access_point: Example, Anna, 1840-1890. Pieces, piano. Selections

  - name: 'record: items that only open with Song or Music, and a tempo mark, are of no other type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes
      =505  0\$aSong of the harbour -- Music of the night -- Andante -- Le soir.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, piano. Selections

  - name: 'record: songs may be called serenades, and field 382 is no subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSongs
      =382  01$asoprano voice$n1$apiano$n1
      =505  0\$aSerenade no. 2 -- Serenade no. 5 -- Serenade no. 7.
    expect:
      access_point: Example, Anna, 1840-1890. Songs. Selections
      doubts: []

  - name: 'record: a motet may have the name of another type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aMotets
      =505  0\$aSalve Regina -- Magnificat -- Ecce dies.
    expect:
      access_point: Early, Otto, 1700-1760. Motets. Selections

  - name: 'record: a madrigal may have the name of another type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aMadrigals
      =505  0\$aCanzonetta -- Amor mio -- Ecco l'aurora.
      =650  \0$aMadrigals.
    expect:
      access_point: Early, Otto, 1700-1760. Madrigals. Selections
      doubts: []

  - name: 'record: an overture may have the name of another type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOvertures
      =505  0\$aFantasia on harbour tunes -- Le port -- La mer.
      =650  \0$aOvertures.
    expect:
      access_point: Example, Anna, 1840-1890. Overtures. Selections
      doubts: []

  - name: 'record: chorale preludes may have other names, and are for an instrument'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aChorale preludes
      =505  0\$aFantasia super Komm, heiliger Geist -- Wachet auf -- Nun danket.
      =650  \0$aOrgan music.
    expect:
      access_point: Early, Otto, 1700-1760. Chorale preludes. Selections

  - name: 'record: an opera may have the name of another type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOperas
      =505  0\$aIntermezzo -- Ariane -- Le port.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections

  - name: 'record: the title''s type fails on an odd item in first place'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe mazurkas
      =505  0\$aRondo in A major -- Mazurka in E major -- Mazurka in C minor.
      =650  \0$aPiano music.
      =650  \0$aOrgan music.
    expect:
      access_point: Example, Anna, 1840-1890. Keyboard music. Selections

  - name: 'record: a type inside an album''s own title is not that of its works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aWaltzes of the night
      =505  0\$aLe soir, op. 1 -- La nuit, op. 2 -- L'aube, op. 3.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections

  - name: 'record: a type after the composer''s name'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aAnna Example and her waltzes
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: Example, Anna, 1840-1890. Waltzes. Selections

  - name: 'record: a type after a word for an album, whose article claims no completeness'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aA treasured collection of waltzes
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: Example, Anna, 1840-1890. Waltzes. Selections

  - name: 'record: an album''s type does not hold for the titles after it'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aA treasured collection of waltzes ;$bLe soir ; La nuit
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections

  - name: 'record: an album of two types has neither'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aA treasured collection of waltzes and polkas
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections

  - name: 'record: songs in an album''s title may be any tunes'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample plays songs of the sea
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections

  - name: 'record: a subject heading outranks the type in an album''s title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample plays waltzes
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: a subject heading for quartets gives only the medium of fugues'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aFugues
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aString quartets.
    expect:
      access_point: Example, Anna, 1840-1890. Fugues, violins (2), viola, cello. Selections

  - name: 'record: overtures beside excerpts from symphonies'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOvertures
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aOvertures.
      =650  \0$aSymphonies$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Orchestra music. Selections

  - name: 'record: overtures beside whole ballets'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOvertures
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aOvertures.
      =650  \0$aBallets.
    expect:
      access_point: Example, Anna, 1840-1890. Orchestra music. Selections

  - name: 'record: suites, songs, duets and film music only tell what the excerpts from musicals are'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThe best of Rosa Recent
      =382  01$asinger$n1$apiano$n1
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aMusicals$vExcerpts.
      =650  \0$aSuites (Piano)
      =650  \0$aSongs with orchestra.
      =650  \0$aVocal duets.
      =650  \0$aMotion picture music$vExcerpts.
      =650  \0$aPopular music.
    expect:
      access_point: Recent, Rosa, 1950- Musicals. Selections
      doubts: []

  - name: 'record: arranged subject headings only tell how the excerpts are played'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe best of Example
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aOperas$vExcerpts, Arranged.
      =650  \0$aPiano music, Arranged.
      =650  \0$aSongs with piano, Arranged.
      =650  \0$aSongs.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections; arranged

  - name: 'record: excerpts from musicals after whole film scores'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThe best of Rosa Recent
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aMotion picture music.
      =650  \0$aMusicals$vExcerpts.
    expect:
      not:
        - Musicals. Selections

  - name: 'record: whole operas beside overtures'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aAriane ;$bLe port ; La mer
      =650  \0$aOperas.
      =650  \0$aOvertures.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections

  - name: 'record: excerpts from operas beside symphonies'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aAriane ;$bLe port ; La mer
      =650  \0$aOperas$vExcerpts.
      =650  \0$aSymphonies.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections

  - name: 'record: a general subject heading leaves the type of motets alone'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aEcce dies ;$bSalve mundi ; O lux
      =650  \0$aMotets.
      =650  \0$aPsalms (Music)
    expect:
      access_point: Early, Otto, 1700-1760. Motets. Selections

  - name: 'record: the first of several titles does not outweigh the others'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonatas ;$bFantasia in C minor ; Rondo in A major
      =650  \0$aSonatas (Piano)
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: most items do not outweigh a subject heading of another type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes
      =505  0\$aNo. 1 -- No. 2 -- No. 3 -- No. 4 -- No. 5 -- No. 6 -- Sonata in D major.
      =650  \0$aSonatas (Piano)
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: five items in six are not enough'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes
      =505  0\$aNo. 1 -- No. 2 -- No. 3 -- No. 4 -- No. 5 -- Rondo in D major.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: opera overtures with no subject heading for overtures'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOpera overtures
      =505  0\$aAriane -- Le port -- La mer.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections

  - name: 'record: opera overtures beside other orchestral music'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOpera overtures
      =505  0\$aAriane -- Le port -- La mer.
      =650  \0$aOvertures.
      =650  \0$aOperas$vExcerpts.
      =650  \0$aOrchestral music.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections

  - name: 'record: overtures as the first of several titles from operas'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOvertures ;$bAriane ; Le port
      =650  \0$aOvertures.
      =650  \0$aOperas$vExcerpts.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections

  - name: 'record: arias from operas, with an overture among them'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOpera arias
      =505  0\$aAriane -- Le port -- La mer.
      =650  \0$aOperas$vExcerpts.
      =650  \0$aOvertures.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections

  - name: 'record: overtures and marches from operas'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aFamous overtures and marches of the stage
      =505  0\$aAriane -- Le port -- La mer.
      =650  \0$aOperas$vExcerpts.
      =650  \0$aOvertures.
    expect:
      access_point: Example, Anna, 1840-1890. Operas. Selections

  - name: 'record: a voice in a note does not make a set of nocturnes a collection'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes
      =500  \\$aFor soprano and piano.
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, soprano, piano

  - name: 'record: a title''s claim stands on a score whose subject heading has a wider type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aComplete sonatinas
      =650  \0$aSonatas (Piano)
    expect:
      access_point: Recent, Rosa, 1950- Sonatinas, piano

  - name: 'record: a type in the subtitle does not narrow selected works that are not listed'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aSelected piano works :$bincluding two sonatas
      =650  \0$aSonatas (Piano)
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections

  - name: 'record: an opera called Intermezzo is not one of the intermezzi'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =700  12$aExample, Anna,$d1840-1890.$tIntermezzo (Opera)
      =700  12$aExample, Anna,$d1840-1890.$tIntermezzos,$mpiano,$nop. 1.
      =700  12$aExample, Anna,$d1840-1890.$tIntermezzos,$mpiano,$nop. 2.
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections

  - name: 'record: the title''s type fails on an odd item that no subject heading shows'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aMazurkas
      =505  0\$aLe soir -- Rondo in A major -- Mazurka in C minor.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: excerpts that are known by their own title need no one stage work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe best of Example :$bscenes from the harbour
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aOperas$vExcerpts.
    work: {known_by_title: yes}
    expect:
      doubts: []
