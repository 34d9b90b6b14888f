# Where one phrase of a title ends and the next begins, and which work each belongs to.
# Model-labelled, from the instructions and docs/reading.md. The distinctive titles are made up or commonly known.
version: 1
cases:
  # The title proper and what surrounds it.
  - name: "phrase: an alternative title is left out"
    work: "Canzonets, or, Little short songs to three voices"
    expect: {access_point: "Canzonets, voices (3)"}
  - name: "phrase: a remark may open with a preposition"
    work: Songs of evening (after Turner)
    expect: {access_point: Songs of evening}
  - name: "phrase: the first word of a subtitle is not in the title"
    work: "Winter morning : northern lights"
    expect: {chosen_title: Winter morning, access_point: Winter morning}
  - name: "phrase: a label that is no type does not run into the first line"
    work: "Collect, Lighten our darkness, op. 4"
    expect: {access_point: Lighten our darkness}
  - name: "phrase: a note does not run into the title before it"
    work: "Softly falls the snow Bodl. Lib."
    expect: {access_point: Softly falls the snow}
  - name: "phrase: a remark in parentheses does not run into the title"
    work: "Winter morning (northern lights)"
    expect: {access_point: Winter morning, assumes: [epithet_original=no, original_title]}
  - name: "phrase: unexplained words are quoted phrase by phrase"
    work: "Sonatas for harp, op. 4 : echoes of evening in winter : quiet hours after dark : by moonlight"
    expect:
      access_point: "Sonatas, harp, op. 4"
      says: [“echoes”, “of evening in winter”, “quiet hours”, “after dark”, “by moonlight”]
  - name: "phrase: words on both sides of an article are one phrase"
    work: "Sonatas for harp, op. 4 : softly, the snow falls"
    expect: {says: ["“softly, the snow falls”"]}
  - name: "phrase: the larger work does not run into a title with and"
    work: "Love and sorrow from the opera Zorbania"
    expect: {access_point: Zorbania. Love and sorrow}
  - name: "phrase: a comma further on does not part a number from its words"
    work: "No. 9 dream, the morning after"
    expect: {access_point: "No. 9 dream, the morning after"}
  - name: "phrase: a medium before a church tone is omitted"
    work: "Meditazione per organo sul secondo tono"
    expect: {access_point: Meditazione sul secondo tono}

  # Language, capitals and length are those of the title itself.
  - name: "phrase: a label does not hide the language of the line"
    work: {title: "Aria : Lascia ch'io pianga la mia sorte", composer: "Example, Anna, 1890-1960", is_part: no}
    expect: {doubts: []}
  - name: "phrase: a label in English does not make the line a translation"
    tables: [../tables]
    work: {title: "Song : Mein Herz ist im Wald", composer: "Doe, Jo, 1850-1930", is_part: no}
    expect: {access_point: "Doe, Jo, 1850-1930. Mein Herz ist im Wald", doubts: []}
  - name: "phrase: plainly Italian words are no translation"
    work: {title: "Il giardino della notte, op. 4", composer: "Example, Anna, 1890-1960"}
    expect: {doubts: []}
  - name: "phrase: the capitals of the composer's name are not the title's"
    work: {title: "ANNA EXAMPLE : Winter morning", composer: "Example, Anna, 1890-1960"}
    expect:
      access_point: "Example, Anna, 1890-1960. Winter morning"
      does_not_apply: [ordinary-capitals, capitals-found]
  - name: "phrase: a title of twelve words is long"
    work:
      title: "O how amiable are thy dwellings thou mighty Lord of hosts above"
      composer: "Example, Anna, 1890-1960"
      title_original: yes
      one_work: yes
    expect: {doubts: [title_end]}
  - name: "phrase: a label and a subtitle do not make a title long"
    work:
      title: "Anthem, O how amiable are thy dwellings thou mighty Lord above us : for four voices"
      composer: "Example, Anna, 1890-1960"
      title_original: yes
    expect: {doubts: []}

  # Voices and instruments with one name.
  - name: "phrase: the French alto with a soprano sings"
    policy: lc-pcc
    work: "Nocturnes pour soprano et alto"
    expect: {performers: "soprano, alto"}
  - name: "phrase: the French alto with a chorus sings"
    policy: lc-pcc
    work: "Nocturnes pour alto et chœur"
    expect: {performers: "alto, chorus"}
  - name: "phrase: an English alto between violins and cello is a viola"
    policy: lc-pcc
    work: "Quartets for two violins, alto and violoncello"
    expect: {performers: "violins (2), viola, cello"}
  - name: "phrase: a tenor between violins and continuo is a viola"
    policy: lc-pcc
    work: "Sonatas for two violins, tenor and continuo"
    expect: {performers: "violins (2), viola, continuo"}
  - name: "phrase: a bassoon between violin and continuo is no viola"
    policy: lc-pcc
    work: "Sonatas for violin, bassoon and continuo"
    expect: {performers: "violin, bassoon, continuo"}
  - name: "phrase: a tenor after a flute sings"
    policy: lc-pcc
    work: "Arias for flute, tenor and continuo"
    expect: {performers: "flute, tenor, continuo"}
  - name: "phrase: a tenor between violin and organ sings"
    policy: lc-pcc
    work: "Arias for violin, tenor and organ"
    expect: {performers: "violin, tenor, organ"}
  - name: "phrase: a tenor among strings sings if a soprano does"
    policy: lc-pcc
    work: "Duets for soprano, violin, tenor and continuo"
    expect: {performers: "soprano, violin, tenor, continuo"}
  - name: "phrase: the bass of a trio with a viola is a cello"
    policy: lc-pcc
    work: "Trios for flute, viola and bass"
    expect: {performers: "flute, viola, cello"}
  - name: "phrase: the bass below a cello is a double bass"
    policy: lc-pcc
    work: "Quintets for two violins, viola, cello and bass"
    expect: {access_point: "Quintets, violins (2), viola, cello, double bass"}
  - name: "phrase: an alternative instrument is no fifth player of a quartet"
    policy: lc-pcc
    work: "Quartets for flute or oboe, violin, viola and bass"
    expect: {performers: "flute, violin, viola, cello"}
  - name: "phrase: a bass beyond the players of a trio is the continuo"
    policy: lc-pcc
    work: {title: "Trios for flute, violin, viola and bass", composer: "Example, Johann, 1690-1750"}
    expect: {medium: "flute, violin, viola, continuo"}
  - name: "phrase: the bass of a sonata in four parts is the continuo"
    policy: lc-pcc
    work:
      title: "Sonatas for two violins, viola and bass"
      composer: "Example, Johann, 1690-1750"
      variant_titles: [Quartets]
    expect: {medium: "violins (2), viola, continuo"}
  - name: "phrase: the bass of a quartet with a soprano sings"
    policy: lc-pcc
    work: "Quartetti per soprano, violino, viola e basso"
    expect: {performers: "soprano, violin, viola, bass"}

  # Further works, larger works and lists of numbers.
  - name: "phrase: the medium of the next work is not this one's"
    work: "Nocturnes, op. 4 ; Harp sonatas, op. 9"
    expect: {access_points: ["Nocturnes, op. 4", "Sonatas, harp, op. 9"]}
  - name: "phrase: only the second work is from a larger one"
    work: "Winter morning ; Air from Zorbania"
    expect: {access_points: [Winter morning, Zorbania. Air]}
  - name: "phrase: a second title may begin with from"
    work: "Winter morning ; From Zorbania"
    expect: {access_points: [Winter morning, From Zorbania]}
  - name: "phrase: a variant title does not make from name a larger work"
    work: {title: Postcard from Zorbania, variant_titles: [Waltz]}
    expect: {access_point: Postcard from Zorbania}
  - name: "phrase: numbers with an opus are one set"
    policy: lc-pcc
    work: "Sonatas nos. 1-3 for harp, op. 4"
    expect: {access_points: ["Sonatas, harp, no. 1-3, op. 4"]}
  - name: "phrase: numbers with an index number are one set"
    policy: lc-pcc
    work: "Minuets nos. 1-3 for harp, WoO 4"
    expect: {serial: no. 1-3, not: ["Minuets, harp. Selections"]}
  - name: "phrase: numbers with a key are one set"
    policy: lc-pcc
    work: "Minuets nos. 1-2 for harp in G major"
    expect: {access_points: ["Minuets, harp, no. 1-2, G major"]}
  - name: "phrase: numbers with a type only in the subtitle list no works"
    policy: lc-pcc
    work: "Harmonium nos. 1-2 : two pieces"
    expect: {access_points: ["Harmonium, no. 1-2"]}
  - name: "phrase: the numbers of the next work list no parts of this one"
    policy: lc-pcc
    work: "Winter morning from the opera Zorbania ; Sonatas nos. 1 and 3"
    expect: {access_points: [Zorbania. Winter morning, Sonatas. Selections]}
  - name: "phrase: parts listed by number may be all the parts"
    policy: lc-pcc
    work:
      title: "Baltische Tänze : Nr. 3/4, für Harfe"
      composer: "Example, Anna, 1890-1960"
      title_original: yes
      distinctive: yes
    expect:
      access_point: "Example, Anna, 1890-1960. Baltische Tänze. Selections"
      doubts: [complete]
      otherwise: ["Example, Anna, 1890-1960. Baltische Tänze"]
  - name: "phrase: parts listed by number, said not to be all"
    policy: lc-pcc
    work:
      title: "Baltische Tänze : Nr. 3/4, für Harfe"
      composer: "Example, Anna, 1890-1960"
      title_original: yes
      complete: no
    expect: {access_point: "Example, Anna, 1890-1960. Baltische Tänze. Selections", doubts: []}
  - name: "phrase: a list of parts leaves a known work its own number"
    policy: lc-pcc
    tables: [../tables]
    work: {title: "Suite champêtre, op. 7, in A major : nos. 3-4", composer: "Doe, Jo, 1850-1930", known_work: op-7}
    expect: {access_point: "Doe, Jo, 1850-1930. Suites, flute, piano, no. 2, op. 7, A major. Selections"}
  - name: "phrase: an act with no comma stays with the work"
    work: "The glass orchard act 2"
    expect: {serial: act 2}
  - name: "phrase: a scene is not the number of the larger work"
    work: "Air from The glass orchard, scene 2"
    expect: {access_point: The glass orchard. Air}
  - name: "phrase: a part number stays with a larger work that is not known"
    work: "Air from River scenes, part 2"
    expect: {access_point: "River scenes, part 2. Air"}
  - name: "phrase: a part number before a known part is not the work's own"
    tables: [../tables]
    work: {title: "Waldbilder, op. 9, Teil 1: Am Bach", composer: "Doe, Jo, 1850-1930"}
    expect: {access_point: "Doe, Jo, 1850-1930. Waldbilder. Am Bach"}
