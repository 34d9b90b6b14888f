# Whose name a contained work goes under, and whether its entry is for the whole, a part or excerpts.
version: 1
cases:
  - name: poets credited in the contents leave the songs to the composer
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aMélodies
      =505  0\$aLe chemin du soir / Paul Rimeur -- La nuit sur la mer / Jeanne Versifie -- Les filles du roi.
      =650  \0$aSongs with piano.
    expect:
      contained:
        - "Example, Anna, 1840-1890. Chemin du soir"
        - "Example, Anna, 1840-1890. Nuit sur la mer"
        - "Example, Anna, 1840-1890. Filles du roi"
      contained_doubts: [part_of, part_of, part_of]

  - name: beside another composer, only a credit shows a work to be the first composer's
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aEncores
      =505  0\$aLe soir / Anna Example -- La nuit / Cleo Test -- L'aube.
      =650  \0$aPiano music.
      =700  1\$aTest, Cleo,$d1901-1980,$ecomposer.
    expect: {contained: ["Example, Anna, 1840-1890. Soir", "Test, Cleo, 1901-1980. Nuit", "(none)"]}

  - name: the title work is not the first composer's if it is credited to someone unknown
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLa nuit
      =505  0\$aLa nuit / Dan Unknown -- Le soir / Anna Example.
      =650  \0$aPiano music.
    expect: {contained: ["(none)", "Example, Anna, 1840-1890. Soir"]}

  - name: on a performer's record, the title work has no composer without a credit
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aSample, Ben,$eperformer.
      =245  10$aLa nuit
      =505  0\$aLa nuit -- Le soir / Anna Example -- L'aube / Cleo Test.
      =650  \0$aPiano music.
      =700  1\$aExample, Anna,$d1840-1890,$ecomposer.
      =700  1\$aTest, Cleo,$d1901-1980,$ecomposer.
    expect: {contained: ["(none)", "Example, Anna, 1840-1890. Soir", "Test, Cleo, 1901-1980. Aube"]}

  - name: works that the title lists by number are the composer's
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphonies no. 2 and 4
    expect: {contained: ["Example, Anna, 1840-1890. Symphonies, no. 2", "Example, Anna, 1840-1890. Symphonies, no. 4"]}

  - name: the work that gives the main heading gets no second entry
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano favourites
      =505  0\$aLe soir / Anna Example -- La nuit / Cleo Test.
      =650  \0$aPiano music, Arranged.
      =700  1\$aTest, Cleo,$d1901-1980,$ecomposer.
    expect:
      access_points: ["Example, Anna, 1840-1890. Soir; arranged"]
      contained: ["Test, Cleo, 1901-1980. Nuit; arranged"]

  - name: a tempo mark in one entry does not make a movement of another's part
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aPiano favourites
      =505  0\$aLe port. Le soir -- La mer. Allegro -- Adagio -- Ariane.
      =650  \0$aPiano music.
    expect:
      contained:
        - "Example, Anna, 1840-1890. Port. Soir"
        - "Example, Anna, 1840-1890. Mer"
        - "Example, Anna, 1840-1890. Ariane"

  - name: an opera with its scenes listed is whole, though other works are excerpted
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aFavourite works
      =505  0\$aLa mer. La nuit ; L'aube -- Symphony no. 2 in D major, op. 5. Adagio.
      =650  \0$aOperas.
      =650  \0$aSymphonies$vExcerpts.
    expect:
      contained:
        - "Example, Anna, 1840-1890. Mer"
        - "Example, Anna, 1840-1890. Symphonies, no. 2, op. 5, D major. Adagio"

  - name: a symphony with its movements listed is whole, though the operas are excerpted
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aFavourite works
      =505  0\$aLa mer. La nuit ; L'aube -- Symphony no. 2 in D major, op. 5. Allegro ; Adagio ; Presto.
      =650  \0$aOperas$vExcerpts.
      =650  \0$aSymphonies.
    expect:
      contained:
        - "Example, Anna, 1840-1890. Mer. Selections"
        - "Example, Anna, 1840-1890. Symphonies, no. 2, op. 5, D major"
