# What the wording of a record's title shows of one work or several.
version: 1
cases:
  - name: 'record: a plural with a word of its own is one work''s title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour songs
      =650  \0$aSongs with piano.
    expect:
      access_point: Recent, Rosa, 1950- Harbour songs

  - name: 'record: a plural with a preposition is one work''s title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aVariations on a ground
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Variations on a ground

  - name: 'record: a number after the plural does not count the pieces'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe nocturnes 2
      =505  0\$aLe soir -- La nuit.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, piano. Selections

  - name: 'record: a recorded set that counts its pieces'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThree harbour lights
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: on a score the count outweighs pieces that have sections'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThree harbour lights
      =505  0\$aEvening. Prelude ; Fugue -- Night. March ; Waltz -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: on a recording items with movements outweigh the count'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThree harbour lights
      =505  0\$aEvening. Prelude ; Fugue -- Night. March ; Waltz -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections
      doubts: [several]

  - name: 'record: an ordinal before a plural counts nothing'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aSecond thoughts
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections

  - name: 'record: a number before a singular counts nothing'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aOne summer night
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections

  - name: without a record, a count in the subtitle does not show one set
    source: Model-labelled
    policy: lc-pcc
    work: {title: "Harbour lights : three songs", composer: "Recent, Rosa, 1950-"}
    expect:
      says: [speaks of several works]

  - name: without a record, a count in the title proper does not show one set
    source: Model-labelled
    policy: lc-pcc
    work: {title: "Three harbour lights : songs", composer: "Recent, Rosa, 1950-"}
    expect:
      says: [speaks of several works]

  - name: without a record, a large type within a title does not show one work
    source: Model-labelled
    policy: lc-pcc
    work: {title: The ferryman's opera, composer: "Recent, Rosa, 1950-"}
    expect:
      says: ["No medium, number or form shows this to be the title of one work"]

  - name: 'record: an album that counts its pieces is no set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThree waltzes :$ban album
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Waltzes, piano. Selections
      doubts: []

  - name: 'record: a score of consecutive works, before RDA'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano sonatas nos. 3, 4, 5
      =650  \0$aSonatas (Piano)
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, piano. Selections
      doubts: [serial]

  - name: 'record: a plural with two opus numbers'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes, op. 5, op. 9
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, piano. Selections

  - name: 'record: a plural with an opus and an index number is one set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturnes, op. 5, K. 21
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, piano, op. 5

  - name: 'record: a bare number after an index number is a second work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBach, Johann Sebastian,$d1685-1750.
      =245  10$aCantatas BWV 82 · 56
      =650  \0$aSolo cantatas, Sacred (Low voice)
    expect:
      subfields: $a Cantatas. $k Selections

  - name: 'record: a count before an index number is no second work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$a6 nocturnes K. 21
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect:
      contained: []

  - name: 'record: a large work and a plural with two opus numbers, before RDA'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 a 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aRequiem and motets, op. 5, op. 9
    expect:
      says: [field 245 has others too]

  - name: 'record: with no composer, a volume of a plural type is to be checked'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =245  00$aKlaviersonaten.$nBand I
    expect:
      says: [Field 245 points to several works]

  - name: 'record: many songs under a title of their own are a set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$a24 harbour songs
      =650  \0$aSongs with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Harbour songs

  - name: 'record: many pieces of another type are a set, though they are sung'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$a24 vocalises
      =650  \0$aSongs with piano.
    expect:
      preferred_title: Vocalises
      not: [Songs. Selections, Vocal music. Selections]
      otherwise: []

  - name: 'record: twelve songs are a set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$a12 songs
      =650  \0$aSongs with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Songs

  - name: 'record: a recent composer''s many songs are a set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$a15 songs
      =650  \0$aSongs with piano.
    expect:
      access_point: Recent, Rosa, 1950- Songs

  - name: 'record: a score of music for a medium is one work with its movements'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aMusic for piano
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      contained: []

  - name: 'record: incidental music that is one of its own items is one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aIncidental music
      =505  0\$aOverture -- Incidental music -- Dawn.
      =650  \0$aIncidental music.
    expect:
      contained: []

  - name: 'record: incidental music to several plays'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aIncidental music
      =505  0\$aLe port, op. 3 -- La mer, op. 9 -- Ariane, op. 12.
      =650  \0$aIncidental music.
    expect:
      access_point: Example, Anna, 1840-1890. Incidental music. Selections

  - name: 'record: music with a word of its own is one work''s title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour music
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aSuites (Piano)
    expect:
      access_point: Recent, Rosa, 1950- Harbour music

  - name: 'record: music with a preposition is one work''s title'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aMusic after Verlaine
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aSuites (Piano)
    expect:
      access_point: Recent, Rosa, 1950- Music after Verlaine
      says: [Field 505 lists items]

  - name: 'record: a score of favourites with contents'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aFavourites
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections
      doubts: []

  - name: 'record: a recorded symphonic poem that bears the composer''s name is to be checked'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aRecent's farewell
      =650  \0$aSymphonic poems.
    expect:
      access_point: Recent, Rosa, 1950- Recent's farewell
      says: [Field 245 points to several works]

  - name: 'record: a recorded symphonic poem that is called a portrait is to be checked'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aPortrait of a harbour
      =650  \0$aSymphonic poems.
    expect:
      access_point: Recent, Rosa, 1950- Portrait of a harbour
      says: [Field 245 points to several works]

  - name: 'record: the score of an older symphonic poem that is called a portrait is to be checked'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPortrait of a harbour
      =650  \0$aSymphonic poems.
    expect:
      access_point: Example, Anna, 1840-1890. Portrait of a harbour
      says: [Field 245 points to several works]

  - name: 'record: the composer''s name alone, with no subject heading, makes no compilation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample's farewell
    expect:
      access_point: Example, Anna, 1840-1890. Example's farewell

  - name: 'record: a word for an album alone, with no subject heading, makes no compilation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPortrait of a harbour
    expect:
      access_point: Example, Anna, 1840-1890. Portrait of a harbour

  - name: 'record: a recent composer''s printed album is her own work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour album
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour album

  - name: 'record: a named part of a complete edition is not all the works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSämtliche Werke.$pLieder
      =650  \0$aSongs with piano.
    expect:
      not: [Works]

  - name: 'record: the complete works for one medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSämtliche Werke für Klavier
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music

  - name: 'record: one volume of a complete edition'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSämtliche Werke.$nBand 3
    expect:
      access_point: Example, Anna, 1840-1890. Works. Selections

  - name: 'record: one numbered work, after the complete edition'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port, op. 5 :$bnach der Gesamtausgabe
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port

  - name: 'record: a score of motets with contents'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aMotets
      =505  0\$aSalve mundi -- Ecce dies -- Lux venit.
      =650  \0$aMotets.
    expect:
      access_point: Early, Otto, 1700-1760. Motets. Selections
      doubts: []

  - name: 'record: a plural in a score''s subtitle describes one set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights :$bnocturnes
      =505  0\$aEvening -- Night -- Dawn.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Harbour lights

  - name: 'record: a recent composer''s volume of studies is her own'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aEtudes.$nVolume 1
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Études, piano, v. 1

  - name: 'record: a volume of a collection that counts its sonatas'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$a12 sonatas :$ba collection.$nVolume 1
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas. Selections

  - name: 'record: an index number in field 383 outweighs items that are called as works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =383  \\$cK. 21
      =505  0\$aSonata -- Partita -- Le soir.
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port

  - name: 'record: a number that only the known work supplies does not settle that it is one'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBach, Johann Sebastian,$d1685-1750.
      =245  10$aThe six cello suites
      =505  0\$aNo. 1, BWV 1007 -- No. 2, BWV 1008 -- No. 3, BWV 1009 -- No. 4, BWV 1010 -- No. 5, BWV 1011 -- No. 6, BWV 1012.
      =650  \0$aSuites (Cello)
    expect:
      says: [points to several works]

  - name: 'record: a book of an album is an editor''s'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPreludes :$ban album.$nBook 1
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Preludes, piano. Selections

  - name: 'record: a book with the composer''s name in its title is an editor''s'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aExample's preludes.$nBook 1
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect:
      contained:
        - Example, Anna, 1840-1890. Soir
        - Example, Anna, 1840-1890. Nuit
        - Example, Anna, 1840-1890. Aube

  - name: 'record: a book of music of no one type is no set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aMusic for piano.$nBook 1
      =505  0\$aLe soir -- La nuit -- L'aube.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: a count that is not that of the items shows no whole set'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aThe six nocturnes
      =505  0\$aLe soir, op. 1 -- La nuit, op. 2 -- L'aube, op. 3.
      =650  \0$aPiano music.
    expect:
      says: [but other signs point to one]
      contained:
        - Example, Anna, 1840-1890. Soir
        - Example, Anna, 1840-1890. Nuit
        - Example, Anna, 1840-1890. Aube

  - name: 'record: a fanciful title that counts works with different numbers'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThe three harbour lights
      =505  0\$aEvening, op. 1 -- Night, op. 2 -- Dawn, op. 3.
      =650  \0$aPiano music.
    expect:
      access_point: Recent, Rosa, 1950- Piano music. Selections

  - name: 'record: a subject heading for a large type does not make its plural one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphonies :$ba collection
      =650  \0$aSymphonies.
    expect:
      access_point: Example, Anna, 1840-1890. Symphonies. Selections

  - name: "record: index numbers joined by an ampersand are several works"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBach, Johann Sebastian,$d1685-1750.
      =245  10$aCantatas BWV 82 & 56
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Cantatas. Selections"}

  - name: "record: index numbers joined by a comma are several works"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBach, Johann Sebastian,$d1685-1750.
      =245  10$aCantatas BWV 82, 56
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Cantatas. Selections"}

  - name: "record: index numbers joined by a plus sign are several works"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBach, Johann Sebastian,$d1685-1750.
      =245  10$aCantatas BWV 82 + 56
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Cantatas. Selections"}

  - name: "record: a range of index numbers may be one set"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBach, Johann Sebastian,$d1685-1750.
      =245  10$aBrandenburg concertos BWV 1046 - 1051
    expect: {does_not_apply: [numbers-in-title]}

  - name: "record: one index number after a plural is one work"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBach, Johann Sebastian,$d1685-1750.
      =245  10$aVariations, BWV 988
    expect: {does_not_apply: [numbers-in-title]}

  - name: "record: two index numbers after a singular are no sign of several works"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBach, Johann Sebastian,$d1685-1750.
      =245  10$aCantata BWV 82 & 56
    expect: {does_not_apply: [numbers-in-title]}
