# What to check in the access point of each work that a record contains.
version: 1
cases:
  - name: a contained work is sure if it is generic and numbered
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano favourites
      =505  0\$aSonata no. 2 in D major, op. 5 -- Sonata no. 3 in C major -- Sonatas -- Les lumières du port, op. 4.
      =650  \0$aPiano music.
    expect:
      contained_doubts: [none, number, "number, part_of", part_of]
      says: [seldom names the set that a piece is from]

  - name: a recent contained work is sure
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aPiano works
      =505  0\$aEvening -- Night -- Harbour lights.
      =650  \0$aPiano music.
    expect: {contained_doubts: [none, none, none]}

  - name: a recent contained work that is arranged may be from a set
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aPiano works
      =500  \\$aArranged for piano.
      =505  0\$aEvening -- Night -- Harbour lights.
    expect: {contained_doubts: ["idiom, part_of", "idiom, part_of", "idiom, part_of"]}

  - name: a contained song may be from a set, though it is recent or numbered
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aVocal works
      =505  0\$aEvening -- Night -- Songs, op. 5.
      =650  \0$aSongs with piano.
    expect: {contained_doubts: [part_of, part_of, part_of]}

  - name: a known contained work is sure unless it is sung, or its title is built on a type
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aFavourite works
      =505  0\$aSonata, op. 13 -- Fidelio, op. 72 -- Variations on God save the King, WoO 78 -- Wellingtons Sieg, op. 91.
    expect: {contained_doubts: [none, part_of, distinctive, none], says: [built on the name of a type]}

  - name: a known contained work may be sung, where the record has songs
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aDebussy, Claude,$d1862-1918.
      =245  10$aFavourite works
      =505  0\$aBeau soir -- Estampes -- Syrinx.
      =650  \0$aSongs with piano.
      =650  \0$aInstrumental music.
    expect: {contained_doubts: [part_of, part_of, part_of]}

  - name: a recent known work keeps a title that is built on a type
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aCopland, Aaron,$d1900-1990.
      =245  10$aOrchestral works
      =505  0\$aFanfare for the common man -- Quiet city -- Appalachian spring.
    expect:
      does_not_apply: [doubt-item-wording]
      contained:
        - "Copland, Aaron, 1900-1990. Fanfare for the common man"
        - "Copland, Aaron, 1900-1990. Quiet city"
        - "Copland, Aaron, 1900-1990. Appalachian spring"

  - name: a title built on a type that fits two known works is asked only which it is
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBrahms, Johannes,$d1833-1897.
      =245  10$aFavourite works
      =505  0\$aVariationen über ein Thema von Robert Schumann -- Sonata, op. 5.
    expect:
      does_not_apply: [doubt-item-wording]
      contained:
        - "Brahms, Johannes, 1833-1897. Variationen über ein Thema von Robert Schumann"
        - "Brahms, Johannes, 1833-1897. Sonatas, piano, no. 3, op. 5, F minor"

  - name: a known part is asked about its name, not its wording
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aSibelius, Jean,$d1865-1957.
      =245  10$aFavourite works
      =505  0\$aValse triste -- Symphony no. 2 in D major, op. 43.
    expect: {contained_doubts: [part_of, none]}

  - name: contained parts are asked only about their names
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aFavourite arias
      =505  0\$aLe port du nord. Le soir -- La mer du sud. La nuit -- Les filles du roi. Le fil.
      =650  \0$aOperas$vExcerpts.
    expect:
      contained_doubts: [part_of, part_of, part_of]
      says: [A part goes by many names]
      does_not_apply: [doubt-item-of-a-set, doubt-item-movement]

  - name: a subject heading for excerpts casts doubt only on works of its type that seem whole
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aOrchestral favourites
      =505  0\$aSymphony no. 2 in D major, op. 5 -- Symphony no. 3 in C major, op. 9 (excerpts) -- Overture no. 2 in F major, op. 12.
      =650  \0$aSymphonies$vExcerpts.
      =650  \0$aOvertures.
    expect:
      contained_doubts: [part_of, several, none]
      says: [speaks of excerpts from works of this type, Several parts of this work are listed]

  - name: an entry that names one movement may be for the whole work
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano favourites
      =505  0\$aSuite no. 2 in D major, op. 5. Gigue -- Sonata no. 3 in C major, op. 9.
      =650  \0$aPiano music.
    expect:
      contained:
        - "Example, Anna, 1840-1890. Suites, piano, no. 2, op. 5, D major"
        - "Example, Anna, 1840-1890. Sonatas, piano, no. 3, op. 9, C major"
      contained_doubts: [part_of, none]
      says: ["The entry also names “Gigue”"]

  - name: a composer told only by a credit is to be checked, unless the work is known or the record names the role
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aSample, Ben,$eperformer.
      =245  10$aEncores
      =505  0\$aSonata no. 2 in D major, op. 5 / Anna Example -- Le soir / Cleo Test -- Sonata, op. 13 / Beethoven.
      =650  \0$aPiano music.
      =700  1\$aExample, Anna,$d1840-1890,$ecomposer.
      =700  1\$aTest, Cleo,$d1901-1980.
    expect: {contained_doubts: [none, composer, none], says: [told only by the credit in field 505]}

  - name: a range of players in a note leaves each generic title's medium to be checked
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aConsort favourites
      =500  \\$aFor 3-7 viols.
      =505  0\$aFantasias for viols -- Sonata no. 2 for viols -- Harbour lights.
      =650  \0$aViol ensembles.
    expect: {contained_doubts: ["medium, number", medium, none], says: [differs from work to work]}

  - name: a range of players in a work's own title is its medium
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aConsort favourites
      =505  0\$aSonata no. 2 for 3-5 viols -- Sonata no. 4 for 2 viols -- Harbour lights.
    expect: {contained_doubts: [none, none, none]}

  - name: a complete series may take one entry, but not the works beside it
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThe complete suites
      =505  0\$aSuite no. 1 -- Suite no. 2 -- Suite no. 3 -- Evening.
      =650  \0$aSuites (Piano)
      =650  \0$aPiano music.
    expect: {contained_doubts: [several, several, several, none], says: [one entry together]}

  - name: a series that is not called complete takes an entry for each work
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aPiano works
      =505  0\$aSonata no. 1 -- Sonata no. 2 -- Sonata no. 3 -- Evening.
      =650  \0$aSonatas (Piano)
      =650  \0$aPiano music.
    expect: {contained_doubts: [none, none, none, none]}

  - name: two works of a type are no series
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThe complete sonatas
      =505  0\$aSonata no. 1 -- Sonata no. 2 -- Evening.
      =650  \0$aSonatas (Piano)
      =650  \0$aPiano music.
    expect: {contained_doubts: [none, none, none]}

  - name: a complete series that fills the record takes an entry for each work
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aThe complete sonatas
      =505  0\$aSonata no. 1 -- Sonata no. 2 -- Sonata no. 3.
      =650  \0$aSonatas (Piano)
    expect: {contained_doubts: [none, none, none]}

  - name: a serial number beside an opus number may be the label's
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aHummel, Johann Nepomuk,$d1778-1837.
      =245  10$aFavourite works
      =505  0\$aPiano sonata no. 4 in C major, op. 38 -- Sonata in D major for flute and piano, op. 50.
    expect: {contained_doubts: [serial, none], says: ["may be an editor's or the label's"]}

  - name: a serial number is trusted if it stands alone, or the series is fully known or numbered
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aSample, Ben,$eperformer.
      =245  10$aConcert favourites
      =505  0\$aSonata no. 1 for violin and piano / Ernest Bloch -- Sonata no. 1 in A major for violin and piano, op. 13 / Gabriel Fauré -- Symphony no. 1 in C minor, op. 11 / Felix Mendelssohn.
    expect: {contained_doubts: [none, none, none]}

  - name: a serial number is not questioned for the record's own work
    source: Model-made record, model-labelled
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aHummel, Johann Nepomuk,$d1778-1837.
      =245  10$aPiano sonata no. 4 in C major, op. 38
    expect: {doubts: []}

  - name: a serial number does not matter to an established heading
    source: Model-made record, model-labelled
    policy: lc-pcc
    tables: [../tables]
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aDoe, Jo,$d1850-1930.
      =245  10$aChamber favourites
      =505  0\$aPiano trio no. 1 in D minor, op. 1 -- Suite no. 2 in A major for flute and piano, op. 7.
    expect: {contained_doubts: [none, serial]}

  - name: without analytics, the works of a record are not questioned as contained works
    source: Model-made record, model-labelled
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConsort favourites
      =500  \\$aFor 3-7 viols.
      =505  0\$aLes lumières du port -- Sonata no. 2 in D major for viols, op. 5.
      =650  \0$aViol ensembles.
    work: {complete: no}
    expect:
      access_points:
        - "Example, Anna, 1840-1890. Les lumières du port"
        - "Example, Anna, 1840-1890. Sonatas, viols, no. 2, op. 5, D major"
      doubts: []

  - name: a further work in the title is questioned as a contained work
    source: Model-made record, model-labelled
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata in D major and Sonata in F major
      =650  \0$aSonatas (Piano)
    expect: {contained: [], says: [seldom names the set that a piece is from]}

  - name: "record: the whole of a recent composer's part is neither a translation nor a collection"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aRosa Recent portrait
      =505  0\$aSonata no. 1 in C major, op. 2 -- Sonata no. 2 in D major, op. 5 -- Harbour lights. The last ferry.
      =650  \0$aPiano music.
    expect: {contained_doubts: [none, none, part_of]}

  - name: "record: the whole of an older composer's part may be a translation"
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aAnna Example portrait
      =505  0\$aSonata no. 1 in C major, op. 2 -- Sonata no. 2 in D major, op. 5 -- Harbour lights. The last ferry.
      =650  \0$aPiano music.
    expect: {contained_doubts: [none, none, "part_of, translation"]}
