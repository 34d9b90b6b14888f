# The doubts that are raised where another reading of a title comes close, and the facts that settle them.
# Model-labelled, from the instructions and docs/reading.md. The distinctive titles are made up or commonly known.
version: 1
cases:
  # Where the title ends.
  - name: "close call: a label may be part of the title"
    work: {title: When day is done Glee, title_original: yes}
    expect:
      access_point: When day is done
      doubts: [subtitle]
      otherwise: [When day is done Glee]
      assumes: [original_title, subtitle=yes]
  - name: "close call: a label said to be a description"
    work: {title: When day is done Glee, title_original: yes, subtitle: yes}
    expect: {access_point: When day is done, doubts: []}
  - name: "close call: a label with its medium is no doubt"
    work: {title: When day is done Glee for four voices, title_original: yes}
    expect: {access_point: When day is done, doubts: []}
  - name: "close call: a label is doubted if the medium comes later"
    work: {title: "When day is done Glee, op. 4, for four voices", title_original: yes}
    expect: {doubts: [subtitle]}
  - name: "close call: a genre with its acts is no doubt"
    work: {title: River mist ballet in one act, title_original: yes}
    expect: {access_point: River mist, doubts: []}
  - name: "close call: a type after a comma is no doubt"
    work: {title: "Hélène, ballade", title_original: yes}
    expect: {access_point: Hélène, doubts: []}
  - name: "close call: words after a dash may be part of the title"
    work: {title: River mist - northern lights, title_original: yes, one_work: yes}
    expect: {access_point: River mist, doubts: [subtitle], otherwise: [River mist - northern lights]}
  - name: "close call: so may an article after a dash"
    work: {title: River mist - the northern lights, title_original: yes, one_work: yes}
    expect: {doubts: [subtitle]}
  - name: "close call: so may a type after a dash"
    work: {title: River mist - nocturne, title_original: yes}
    expect: {doubts: [subtitle]}
  - name: "close call: so may a preposition after a dash"
    work: {title: Postcard - from Zorbania, title_original: yes, one_work: yes, is_part: no}
    expect: {doubts: [subtitle]}
  - name: "close call: a medium after a dash is no doubt"
    work: {title: River mist - for harp, title_original: yes}
    expect: {doubts: []}
  - name: "close call: words after a number and a dash are no doubt"
    work: {title: River mist op. 4 - northern lights, title_original: yes}
    expect: {doubts: []}
  - name: "close call: a dash within the subtitle is no doubt"
    work: {title: "River mist : for harp - northern lights", title_original: yes}
    expect: {doubts: []}
  - name: "close call: a form word may end the line"
    work: {title: Gently flows the evening song, title_original: yes, one_work: yes}
    expect: {doubts: [subtitle], otherwise: [Gently flows the evening], assumes: [original_title, subtitle=no]}
  - name: "close call: a form word said to belong to the line"
    work: {title: Gently flows the evening song, title_original: yes, one_work: yes, subtitle: no}
    expect: {doubts: []}
  - name: "close call: a form word in the subtitle is no doubt"
    work: {title: "River mist : gently flows the evening song", title_original: yes}
    expect: {doubts: []}
  - name: "close call: a form word before a clear description is no doubt"
    work: {title: "Gently flows the evening song of love, a reverie for organ", title_original: yes}
    expect: {access_point: Gently flows the evening song of love, doubts: []}
  - name: "close call: the end of a title past the limit of words"
    work:
      title: "Winter morning : la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la"
      title_original: yes
      one_work: yes
    expect: {access_point: Winter morning, doubts: [title_end]}

  # Movements and parts.
  - name: "close call: a tempo mark after a colon may name a part"
    work: "Serenade no. 3 for harp in D major, op. 21 : Andante"
    expect: {doubts: [is_part], otherwise: ["Serenades, harp, no. 3, op. 21, D major. Andante"], assumes: [is_part=no]}
  - name: "close call: that tempo mark, said to be no part"
    work: {title: "Serenade no. 3 for harp in D major, op. 21 : Andante", is_part: no}
    expect: {doubts: []}
  - name: "close call: a nickname after a colon is not taken for a part"
    work: "Serenade no. 3 for harp in D major, op. 21 : Rustic"
    expect: {doubts: [unexplained]}
  - name: "close call: a list of movements is not taken for a part"
    work: "Suite no. 2 for harp in D major, op. 4 : I. Prelude, II. Air"
    expect: {assumes: []}
  - name: "close call: a movement with no number is assumed to be a part"
    work: "Symphony No. 3 in D Minor, Op. 21: Andante"
    expect: {doubts: [is_part], assumes: [is_part=yes]}
  - name: "close call: a numbered part of a distinctive title is doubted, whatever follows"
    work: "River scenes, Op. 4: II. The ferry ; Symphony no. 3 in D minor, op. 21"
    expect: {says: [Is this a part of]}
  - name: "close call: a list of movements does not vouch for the larger work"
    work: "Suite from Symphony no. 2 : I. Andante, II. Scherzo"
    expect: {says: [Is this a part of]}
  - name: "close call: pieces from an opus may be only some of it"
    work: Three etudes for piano from op. 10
    expect: {doubts: [part_of], otherwise: []}
  - name: "close call: so may pieces from an index number"
    work: Three minuets for piano from WoO 10
    expect: {says: [The pieces are said to be from]}
  - name: "close call: pieces from an opus, said to be no part"
    work: {title: Three etudes for piano from op. 10, is_part: no}
    expect: {doubts: []}
  - name: "close call: pieces from an opus, with the whole stated"
    work: {title: Three etudes from op. 10, part_of: {title: River scenes, title_original: yes, one_work: yes}}
    expect: {doubts: []}
  - name: "close call: pieces from an opus, with an established heading"
    work: {title: Three etudes for piano from op. 10, established: "$a Etudes, $m piano, $n op. 10"}
    expect: {doubts: []}
  - name: "close call: another preposition before an opus number names no source"
    work: {title: Postscript to op. 10, title_original: yes}
    expect: {doubts: []}
  - name: "close call: from before ordinary words names no opus"
    work: {title: "Songs from home, op. 10", title_original: yes}
    expect: {doubts: []}

  # Pitches, spellings, versions and names.
  - name: "close call: a clarinet's pitch may be the key"
    work: "Third sonata, op. 4, for piano and clarinet in A"
    expect: {assumes: [pitch_of_instrument=yes, key], otherwise: ["Sonatas, clarinet, piano, no. 3, op. 4, A major"]}
  - name: "close call: a pitch said to be the clarinet's"
    work: {title: "Third sonata, op. 4, for piano and clarinet in A", pitch_of_instrument: yes}
    expect: {doubts: [key]}
  - name: "close call: a pitch said to be the key"
    work: {title: "Third sonata, op. 4, for piano and clarinet in A", pitch_of_instrument: no}
    expect: {doubts: []}
  - name: "close call: a clarinet's pitch beside a key is no doubt"
    work: "Third sonata in D minor, op. 4, for piano and clarinet in A"
    expect: {doubts: []}
  - name: "close call: a clarinet's pitch does not bear on a distinctive title"
    work: {title: River mist for clarinet in A, title_original: yes}
    expect: {doubts: []}
  - name: "close call: a concerto's key may be the clarinet's pitch"
    work: {title: "Third concerto, op. 4, for clarinet in A", arranged: no}
    expect: {doubts: [pitch_of_instrument], otherwise: ["Concertos, clarinet, orchestra, no. 3, op. 4"]}
  - name: "close call: a slip may be meant"
    work: "Third sonata in D major, op. 4, for cello and pinao"
    expect: {doubts: [misspelt], assumes: [misspelt=yes]}
  - name: "close call: a slip said to be one"
    work: {title: "Third sonata in D major, op. 4, for cello and pinao", misspelt: yes}
    expect: {doubts: []}
  - name: "close call: a version may be the composer's own"
    work: "Third sonata in D major for harp, op. 4 : version for guitar"
    expect: {doubts: [arranged], otherwise: ["Sonatas, harp, no. 3, op. 4, D major"]}
  - name: "close call: a version said to be an arrangement"
    work: {title: "Third sonata in D major for harp, op. 4 : version for guitar", arranged: yes}
    expect: {doubts: []}
  - name: "close call: an original version is no arrangement"
    work: "Third sonata in D major, op. 4 : original version for guitar"
    expect: {access_point: "Sonatas, guitar, no. 3, op. 4, D major", doubts: []}
  - name: "close call: a known composer's name before the title"
    work: "Brahms: Sonata no. 3 in D major for harp, op. 4"
    expect: {doubts: [composer]}
  - name: "close call: the stated composer's name before the title"
    work: {title: "Example: Sonata no. 3 in D major for harp, op. 4", composer: "Example, Anna, 1890-1960"}
    expect: {doubts: []}
  - name: "close call: a composer's name that is the title"
    work: {title: "Chopin : a ballet", title_original: yes}
    expect: {doubts: []}

  # Several works, and words left over.
  - name: "close call: another work after the slash"
    work: "Symphony no. 2 in D major, op. 4 / Symphony no. 3"
    expect: {doubts: [several]}
  - name: "close call: another work after the slash, with its arranger"
    work: "Symphony no. 2 in D major, op. 4 / Symphony no. 3 arranged by Ben Sample"
    expect: {says: [seems to name another work]}
  - name: "close call: a list of opus numbers"
    work: "Sonatas for harp, op. 9, 10, 11"
    expect: {doubts: [several]}
  - name: "close call: a list of opus numbers, with an established heading"
    work: {title: "Sonatas for harp, op. 9, 10, 11", established: "$a Sonatas, $m harp, $n op. 9-11"}
    expect: {doubts: []}
  - name: "close call: a list of opus numbers in a collection"
    work: {title: "Complete sonatas for harp, op. 9, 10, 11", complete: yes}
    expect: {doubts: []}
  - name: "close call: a list of opus numbers, said to be one known work"
    tables: [../tables]
    work: {title: "Suite for flute and piano, op. 7 and 8", composer: "Doe, Jo, 1850-1930", known_work: op-7}
    expect: {does_not_apply: [doubt-several-numbers]}
  - name: "close call: one song and others may be a set"
    work: {title: The mill and other songs, composer: "Example, Anna, 1890-1960"}
    expect: {doubts: [several]}
  - name: "close call: one song and others, said to be a compilation"
    work: {title: The mill and other songs, composer: "Example, Anna, 1890-1960", kind: compilation}
    expect: {doubts: []}
  - name: "close call: one song and others, in an access point"
    work: {title: The mill and other songs, composer: "Example, Anna, 1890-1960", local_facts: {from_heading: yes}}
    expect: {doubts: []}
  - name: "close call: one song and others, in a record"
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1890-1960.
      =245  14$aThe mill and other songs
    expect: {does_not_apply: [doubt-one-and-others]}
  - name: "close call: one song of such a set is not several"
    work: {title: "The mill and other songs, op. 4: No. 2, The ferry", composer: "Example, Anna, 1890-1960"}
    expect: {does_not_apply: [doubt-several-numbers]}
  - name: "close call: selected works are no set"
    work: {title: Selected piano works, composer: "Example, Anna, 1890-1960"}
    expect: {doubts: []}
  - name: "close call: a word left over, with an established heading"
    work: {title: "Sonata no. 2 for harp zorb", established: "$a Sonatas, $m harp, $n no. 2"}
    expect: {doubts: []}
  - name: "close call: a word left over after a distinctive title"
    work: {title: "Landscape no. 2, northern lights", title_original: yes}
    expect: {doubts: []}
  - name: "close call: a word that the composer gave is not left over"
    work: {title: "Nocturnes for harp, op. 4 zorb", epithet_original: yes, distinctive: no}
    expect: {doubts: []}
  - name: "close call: a word left over after a known work"
    tables: [../tables]
    work:
      title: "Suite no. 2 in A major for flute and piano, op. 7 champêtre"
      composer: "Doe, Jo, 1850-1930"
      title_original: yes
    expect: {known_work: op-7, doubts: []}
  - name: "close call: a nickname that opens with a type is not left over"
    work: "Sonata no. 2 in D major for harp, op. 4 Fantasia of spring"
    expect: {doubts: []}
  - name: "close call: a nickname with from is not left over"
    work: {title: "Symphony no. 9 in E minor, op. 4 from the New World", is_part: no}
    expect: {doubts: []}
  - name: "close call: a nickname that is assumed to be one is not left over too"
    work: "Sonatas for harp, op. 4 zorb"
    expect: {doubts: [epithet_original]}

  # Only the title that is chosen raises these doubts.
  - name: "close call: a label in a title not chosen"
    work: {title: When day is done Glee, original_title: Abendruhe, one_work: yes}
    expect: {doubts: []}
  - name: "close call: a form word in a title not chosen"
    work: {title: Gently flows the evening song, original_title: Abendruhe}
    expect: {doubts: []}
  - name: "close call: a tempo mark in a title not chosen"
    work: {title: "Serenade no. 3, op. 21 : Andante", original_title: Abendruhe}
    expect: {doubts: []}
  - name: "close call: a name and a pitch in a title not chosen"
    work: {title: "Brahms: Sonata no. 3 for piano and clarinet in A", original_title: "Sonate Nr. 3 d-Moll, op. 4"}
    expect: {doubts: []}
  - name: "close call: a concerto's pitch in a title not chosen"
    work: {title: "Concerto for clarinet in A / Symphony no. 2", original_title: Abendruhe, arranged: no}
    expect: {doubts: []}
  - name: "close call: a slip and a list in a title not chosen"
    work: {title: "Sonatas for cello and pinao, op. 9, 10, 11", original_title: Abendruhe}
    expect: {doubts: []}
  - name: "close call: variant titles raise no doubt"
    work:
      title: "Sonatas for harp, op. 4"
      variant_titles: ["Sonatas : version for guitar", Three etudes from op. 10, The mill and other songs, "Winter morning : la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la la"]
    expect: {doubts: []}
