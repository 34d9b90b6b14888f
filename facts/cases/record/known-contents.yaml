# What known works tell of a record's contents, excerpts and languages. Roe is made up in ../tables/.
version: 1
cases:
  # One work or several

  - name: 'record: the name of a known work outweighs items that are called as whole works are'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aWaldbilder
      =505  0\$aSonatina -- Suite -- Im Moos.
    expect: {access_points: ["Roe, Ida, 1850-1930. Waldbilder"]}

  - name: 'record: a name that is only a type and medium does not show one work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    tables: [../tables]
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aViolin pieces
      =505  0\$aRomance, op. 26 -- Sonata, op. 19 -- Suite, op. 43.
    expect: {not: [Aus der Jugendzeit]}

  - name: 'record: an item with the work''s name, beside one with the work''s opus'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aWaldbilder
      =505  0\$aWaldbilder : Vorspiel -- Im Moos, op. 9, no. 2.
    expect: {access_points: ["Roe, Ida, 1850-1930. Waldbilder"]}

  - name: 'record: an item with the work''s name, beside others with no number or no title'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aWaldbilder
      =505  0\$aWaldbilder : Vorspiel -- Im Moos -- Op. 99.
    expect: {access_points: ["Roe, Ida, 1850-1930. Waldbilder"]}

  - name: 'record: a known work whose items include one with a number of its own'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aWaldbilder
      =505  0\$aIm Moos, WoO 7 -- Heimweg.
    expect: {access_point: "Roe, Ida, 1850-1930. Waldbilder"}

  - name: 'record: a work found by its opus, and named only by an item'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aSkovbilleder, op. 9
      =505  0\$aWaldbilder : Vorspiel -- Im Moos, WoO 7.
    expect: {access_points: ["Roe, Ida, 1850-1930. Waldbilder"]}

  - name: 'record: a known piece whose opening section has its title'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aAllegro rustico
      =505  0\$aAllegro rustico -- Im Moos -- Heimweg.
    expect: {access_point: "Roe, Ida, 1850-1930. Waldbilder. Allegro rustico"}

  - name: 'record: a known minuet with its trio'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aMinuet :$bop. 14, no. 1
      =505  0\$aMinuet -- Trio.
    expect: {access_point: "Roe, Ida, 1850-1930. Minuets, piano, op. 14. No. 1"}

  - name: 'record: a known set that is called after one of its pieces'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aHeimkehr
      =505  0\$aAufbruch -- Heimkehr.
    expect: {does_not_apply: [known-part-among-items]}

  - name: 'record: one known work among the items does not make a compilation'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aHafenbilder
      =505  0\$aWinterstille -- Im Moos.
    expect: {access_point: "Roe, Ida, 1850-1930. Hafenbilder"}

  - name: 'record: two known works among the items make a compilation'
    source: Model-made record, model-labelled
    policy: lc-pcc
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aHafenbilder
      =505  0\$aWinterstille -- Waldbilder -- Im Moos.
      =650  \0$aPiano music.
    expect: {access_point: "Roe, Ida, 1850-1930. Piano music. Selections"}

  - name: 'record: known parts among the items are no works of their own'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aNebelbraut
      =505  0\$aLeise zieht der Abend -- Fern am Ufer.
      =650  \0$aOperas$vScores.
    expect: {access_point: "Roe, Ida, 1850-1930. Nebelbraut", doubts: []}

  # Parts and excerpts

  - name: 'record: a piece from another work is not the known work of its title'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aWinterstille
      =500  \\$aFrom the opera Nebelbraut.
    expect: {access_point: "Roe, Ida, 1850-1930. Nebelbraut. Winterstille", known_work: ""}

  - name: 'record: the known work, where it is stated to be no part of the one in the note'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aWinterstille
      =500  \\$aFrom the opera Nebelbraut.
    work: {is_part: no}
    expect: {access_point: "Roe, Ida, 1850-1930. Winterstille", known_work: op-48}

  - name: 'record: excerpts under the name of a whole opera are selections'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aNebelbraut
      =650  \0$aOperas$vExcerpts$vScores.
    expect: {access_point: "Roe, Ida, 1850-1930. Nebelbraut. Selections"}

  - name: 'record: excerpts under the name of a mass may be one or several'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aZur Kirchweih
      =650  \0$aMasses$vExcerpts$vScores.
    expect: {access_point: "Roe, Ida, 1850-1930. Zur Kirchweih", says: [See whether this is only a part]}

  - name: 'record: an excerpt with a title that two operas have is not selections'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aFüllt die Becher
      =650  \0$aOperas$vExcerpts$vScores.
    expect:
      access_point: "Roe, Ida, 1850-1930. Füllt die Becher"
      doubts: [known_work, part_of]
      otherwise:
        - "Roe, Ida, 1850-1930. Nebelbraut. Füllt die Becher"
        - "Roe, Ida, 1850-1930. Jahrmarkt. Füllt die Becher"

  - name: 'record: a ballet beside excerpts from operas is whole'
    source: Model-made record, model-labelled
    policy: lc-pcc
    tables: [../tables]
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aMusic for the stage
      =505  0\$aZaubergarten, op. 37 -- Waldbilder, op. 9 -- Fern am Ufer.
      =650  \0$aBallets.
      =650  \0$aOperas$vExcerpts.
    expect:
      contained:
        - "Roe, Ida, 1850-1930. Zaubergarten"
        - "Roe, Ida, 1850-1930. Waldbilder"
        - "Roe, Ida, 1850-1930. Nebelbraut. Fern am Ufer"

  # Languages

  - name: 'record: the fixed field has the language of the known work'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =008  \\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\ger\\
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aAbendfriede
    expect: {access_point: "Roe, Ida, 1850-1930. Abendfriede", doubts: []}

  - name: 'record: only a translation of the known work'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  0\$aeng
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aAbendfriede
    expect: {access_points: ["Roe, Ida, 1850-1930. Abendfriede. English"], doubts: []}

  - name: 'record: a language code on an arrangement for instruments'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  0\$aeng
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aAbendfriede
      =650  \0$aPiano music, Arranged.
    expect: {access_points: ["Roe, Ida, 1850-1930. Abendfriede; arranged"]}

  - name: 'record: the language code beside a heading is not doubted'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =008  \\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\eng\\
      =100  1\$aRoe, Ida,$d1850-1930.
      =240  10$aAbendfriede
      =245  10$aAbendfriede
    work: {original_language: German}
    expect: {access_point: "Roe, Ida, 1850-1930. Abendfriede", doubts: []}

  - name: 'record: its own original language outranks the known work''s'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  0\$adan$hdan
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aAbendfriede
    expect: {access_points: ["Roe, Ida, 1850-1930. Abendfriede"]}

  - name: 'record: a stated language outranks the code'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  0\$aeng
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aAbendfriede
    work: {languages: [French]}
    expect: {access_points: ["Roe, Ida, 1850-1930. Abendfriede. French"], doubts: []}

  - name: 'record: a recording that is partly sung in the original is no translation'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000cjm a2200000 i 4500
      =041  0\$dger$deng
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aAbendfriede
    expect: {access_points: ["Roe, Ida, 1850-1930. Abendfriede"]}

  - name: 'record: a translated title on a recording shows no translated words'
    source: Model-made record, model-labelled
    tables: [../tables]
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aEvening peace
    expect: {access_point: "Roe, Ida, 1850-1930. Abendfriede", doubts: []}

  # Series

  - name: 'record: a whole series that is stated to be incomplete'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBrahms, Johannes,$d1833-1897.
      =245  10$aSymphonies
      =505  0\$aNo. 1, op. 68 -- No. 2, op. 73 -- No. 3, op. 90 -- No. 4, op. 98.
      =650  \0$aSymphonies.
    work: {complete: no}
    expect: {access_point: "Brahms, Johannes, 1833-1897. Symphonies. Selections", doubts: []}

  - name: 'record: a work beyond the known series shows that the table cannot count it'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBrahms, Johannes,$d1833-1897.
      =245  10$aSymphonies
      =505  0\$aNo. 1, op. 68 -- No. 2, op. 73 -- No. 3, op. 90 -- No. 4, op. 98 -- Symphony in B major.
      =650  \0$aSymphonies.
    expect: {access_point: "Brahms, Johannes, 1833-1897. Symphonies. Selections", doubts: [complete]}

  - name: 'record: as many items as the series has, but one of them twice'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBrahms, Johannes,$d1833-1897.
      =245  10$aSymphonies
      =505  0\$aNo. 1, op. 68 -- No. 2, op. 73 -- No. 4, op. 98 -- No. 4, op. 98 (rehearsal).
      =650  \0$aSymphonies.
    expect: {access_point: "Brahms, Johannes, 1833-1897. Symphonies. Selections"}

  - name: 'record: the series is not counted from an unknown first item'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSymphonies
      =505  0\$aNo. 10 in E flat major -- No. 1, op. 21 -- No. 3, op. 55.
      =650  \0$aSymphonies.
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Symphonies. Selections", doubts: [complete]}

  - name: 'record: the series is not counted from a first item of another type'
    source: Model-made record, model-labelled
    policy: lc-pcc
    tables: [../tables]
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aRoe, Ida,$d1850-1930.
      =245  10$aQuartets
      =505  0\$aEtude, op. 61 -- Quartet no. 1, op. 11 -- Quartet no. 2, op. 12.
      =650  \0$aString quartets.
    expect: {doubts: [complete, form]}
