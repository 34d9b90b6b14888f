# What a phrase does in the title: states a medium, counts, numbers the work, or is a remark.
# Model-labelled, from the instructions and docs/reading.md. The distinctive titles are made up or commonly known.
version: 1
cases:
  # A medium with no preposition.
  - name: "role: an instrument before the type is the medium, after a number too"
    work: "No. 2, Harp sonata"
    expect: {access_point: "Sonatas, harp, no. 2"}
  - name: "role: an instrument after the type is the medium"
    work: "Sonatas harp op. 4"
    expect: {access_point: "Sonatas, harp, op. 4"}
  - name: "role: a type after a number is no nickname"
    work: "No. 2, Sonata for harp"
    expect: {access_point: "Sonatas, harp, no. 2"}
  - name: "role: an instrument set off from the type is a title"
    work: "The harp, ballade"
    expect: {medium: ""}
  - name: "role: an instrument that closes a title with a type is the medium"
    work: "Dances of the north, harp"
    expect: {access_point: Dances of the north, medium: harp}
  - name: "role: an instrument that closes a title with no type is a word"
    work: "Goodnight, harp"
    expect: {access_point: "Goodnight, harp", medium: ""}
  - name: "role: the parentheses of a title not chosen state no medium"
    work: {title: Gute Nacht (Harfe), original_title: "Goodnight, harp"}
    expect: {access_point: "Goodnight, harp"}
  - name: "role: a medium in parentheses after the opus number"
    work: "Winter morning, op. 4 (harp)"
    expect: {access_point: Winter morning, medium: harp}
  - name: "role: an instrument that ends a remark is no medium"
    work: {title: Waltz at dawn (distant trumpet), epithet_original: yes}
    expect: {access_point: Waltz at dawn (distant trumpet), medium: ""}
  - name: "role: instruments that begin a remark are no medium"
    work: {title: Winter morning (flute and harp calling), epithet_original: yes}
    expect: {access_point: Winter morning (flute and harp calling), medium: ""}
  - name: "role: a flute song is about a flute"
    work: Flute song
    expect: {access_point: Flute song}
  - name: "role: a trumpet song is about a trumpet"
    work: Trumpet song
    expect: {access_point: Trumpet song}
  - name: "role: a violin song is about a violin"
    work: Violin song
    expect: {access_point: Violin song}
  - name: "role: soprano songs are for a soprano, though a flute joins"
    work: Soprano songs with flute
    expect: {after_omissions: Songs}

  # Counts.
  - name: "role: a count after the composer's name"
    work: {title: "Example's six waltzes for harp", composer: "Example, Anna, 1890-1960", epithet_original: no}
    expect: {preferred_title: Waltzes}
  - name: "role: a count after complete"
    work: Complete six waltzes for harp
    expect: {after_omissions: Waltzes}
  - name: "role: the pause in a title not chosen does not count"
    work: {title: "Gute Nacht, Harfe", original_title: No. 9 dream}
    expect: {access_point: No. 9 dream}
  - name: "role: a count after selected"
    work: Selected twelve waltzes for harp
    expect: {after_omissions: Waltzes}
  - name: "role: a count after the number of a book"
    work: Second book of six waltzes for harp
    expect: {access_point: "Waltzes, harp, book 2"}
  - name: "role: a count before a medium and a type"
    work: "Six grand harp sonatas, op. 4"
    expect: {after_omissions: Grand sonatas}
  - name: "role: an ordinal before a medium and a type"
    work: Second harp sonata
    expect: {access_point: "Sonatas, harp, no. 2"}
  - name: "role: a medium after a title and its book"
    work: "Winter mornings, book 2, for harp"
    expect: {access_point: "Winter mornings, book 2", medium: harp}
  - name: "role: a single piece after and is counted, not numbered"
    work: 2 preludes and 1 fugue for harp
    expect: {access_point: Preludes and fugue, serial: ""}
  - name: "role: a conjunction between plurals counts nothing"
    work: {title: Preludes and fugues, composer: "Example, Anna, 1890-1960", title_original: yes, distinctive: yes}
    expect: {doubts: [several]}
  - name: "role: a number before no plural is no count"
    work: One summer night
    expect: {access_point: One summer night}
  - name: "role: an ordinal before a plural is no count"
    work: Second thoughts
    expect: {access_point: Second thoughts}
  - name: "role: an ordinal before a qualifying type is not doubted as a count"
    work: Second waltz evenings
    expect: {assumes: [original_title]}
  - name: "role: a number that qualifies a single piece is no count"
    work: Three sisters waltz
    expect: {access_point: Three sisters waltz, assumes: [original_title]}
  - name: "role: the plural of a title not chosen makes no count"
    work: {title: 3 soirs de valse, original_title: One waltz evening}
    expect: {access_point: One waltz evening}
  - name: "role: figures before a plural are a count"
    work: 3 days in Porto
    expect: {access_point: Days in Porto, assumes: [number_integral=no, original_title]}
  - name: "role: figures further on make no count"
    work: Three days in 7 cities
    expect: {access_point: Three days in 7 cities}
  - name: "role: the figures and medium of a title not chosen make no count"
    work: {title: "3 jours à Porto : pour guitare", original_title: Three days in Porto}
    expect: {access_point: Three days in Porto}
  - name: "role: a number is a count if a type describes the set"
    work: "Three days in Porto : suite"
    expect: {access_point: Days in Porto}
  - name: "role: a number is a count if the set has an opus number"
    work: "Three days in Porto, op. 4"
    expect: {access_point: Days in Porto}
  - name: "role: a number is a count if the set has an index number"
    work: "Three days in Porto, WoO 4"
    expect: {access_point: Days in Porto}

  # Serial numbers.
  - name: "role: a figure after the type is a serial number"
    work: Sonata 3 for harp
    expect: {access_point: "Sonatas, harp, no. 3"}
  - name: "role: the number of a psalm stays"
    work: Psalm 23 for harp
    expect: {preferred_title: Psalm 23}
  - name: "role: a numeral before one type numbers it, and is no count"
    work: {title: II Sonata for harp, number_integral: no}
    expect: {access_point: "Sonatas, harp, no. 2"}
  - name: "role: a numeral that ends the wording is taken for a serial number"
    work: Landscape II
    expect: {access_point: "Landscape, no. 2", assumes: [number_integral=no, original_title]}
  - name: "role: a numeral before more words stays"
    work: Landscape II remembered
    expect: {access_point: Landscape II remembered}
  - name: "role: a numeral before a type stays within the wording"
    work: Landscape II suite
    expect: {access_point: Landscape II suite}
  - name: "role: a numeral stays if words follow its medium"
    work: Landscape II for harp after Turner
    expect: {access_point: Landscape II after Turner}
  - name: "role: a numeral after an epithet is a name"
    work: March of the famous XII
    expect: {access_point: March of the famous XII}
  - name: "role: a type further on after a preposition is not the work's own"
    work: Thoughts on an old harp waltz
    expect: {access_point: Thoughts on an old harp waltz}
  - name: "role: a year after of goes with the type"
    work: Sonata of 1920
    expect: {after_omissions: Sonata}

  # Titles of little more than a medium or a number.
  - name: "role: a medium with a preposition is a title"
    work: "For harp at dusk, op. 4"
    expect: {access_point: For harp at dusk, problems: []}
  - name: "role: an instrument alone is a title"
    work: "Harmonium, op. 4"
    expect: {access_point: Harmonium, problems: []}
  - name: "role: an instrument after a number is a title"
    work: "No. 2, Harmonium"
    expect: {access_point: "Harmonium, no. 2", problems: []}
  - name: "role: a count, a key and an instrument are no title"
    work: "3 in C major, harp"
    expect: {problems: [title]}
  - name: "role: an article and an opus number are no title"
    work: The op. 5 in C major
    expect: {problems: [title]}
  - name: "role: words after a number are a title, though an ordinal opens them"
    work: "No. 2, Second thoughts"
    expect: {access_point: "Second thoughts, no. 2", problems: []}
  - name: "role: words after a number are no remark"
    work: "No. 2, Winter morning"
    expect: {access_point: "Winter morning, no. 2", problems: []}
  - name: "role: a compound with works is a title"
    policy: lc-pcc
    work: Klavierwerke
    expect: {access_point: Piano music. Selections}
  - name: "role: a part may have its title in parentheses"
    work: {title: No. 2 (Winter morning), part_of: {title: River scenes}}
    expect: {problems: []}
  - name: "role: an article after highlights claims no completeness"
    policy: lc-pcc
    work: Highlights from the piano works
    expect: {access_point: Piano music. Selections}
  - name: "role: a type with its article is a name"
    work: The waltz
    expect: {access_point: The waltz, assumes: [distinctive=yes, original_title]}
  - name: "role: an article goes with the count after it"
    work: The six waltzes for harp
    expect: {access_point: "Waltzes, harp", after_omissions: Waltzes}

  # Nicknames and remarks.
  - name: "role: a remark may open with a number"
    work: Winter morning (second setting)
    expect: {access_point: Winter morning}
  - name: "role: a quoted nickname of a work with a medium"
    work: 'Harp sonata "Northern lights"'
    expect: {after_omissions: Sonata}
  - name: "role: a nickname of a numbered work needs no assumption"
    work: "Symphony no. 3 in D major, op. 4 (Northern lights)"
    expect: {access_point: "Symphonies, no. 3, op. 4, D major", doubts: []}
  - name: "role: a title wholly in parentheses has no remark"
    work: "(Echoes of winter)"
    expect: {access_point: (Echoes of winter)}
  - name: "role: words after a medium go on with a distinctive title"
    work: Rustic dances for harp remembered
    expect: {access_point: Rustic dances remembered}
  - name: "role: words after a medium that follows other words are no remark"
    work: Dances of the north for harp and piano, remembered
    expect: {not: [Dances of the north]}
  - name: "role: a preposition after the opus number opens a remark"
    work: Winter morning op. 4 after Turner
    expect: {access_point: Winter morning}
  - name: "role: a type after the opus number opens a remark"
    work: Evening op. 4 nocturne
    expect: {access_point: Evening}
  - name: "role: words after the index number are a remark"
    work: "Winter morning, WoO 4, northern lights"
    expect: {access_point: Winter morning}
  - name: "role: a preposition after the serial number goes on with the title"
    work: "Landscape no. 2, after Turner"
    expect: {preferred_title: Landscape after Turner}
  - name: "role: a type after the key is a nickname"
    work: Sonatas for harp in C major Fantasia
    expect: {access_point: "Sonatas, harp, C major"}
  - name: "role: a type after the serial number is a nickname"
    work: Sonata for harp no. 2 Fantasia
    expect: {access_point: "Sonatas, harp, no. 2"}
  - name: "role: a type after the index number is a nickname"
    work: "Sonatas for harp, WoO 4 Fantasia"
    expect: {access_point: "Sonatas, harp, WoO 4"}
  - name: "role: a type after the year is a nickname"
    work: Sonatas for harp 1920 Fantasia
    expect: {access_point: "Sonatas, harp"}

  # What a subtitle says of the work, and what it says of something else.
  - name: "role: a serial number in the subtitle, before a nickname"
    work: "Sonata for harp : no. 3, northern lights"
    expect: {access_point: "Sonatas, harp, no. 3"}
  - name: "role: an index number in the subtitle"
    work: "Sonatas : for harp, WoO 4"
    expect: {access_point: "Sonatas, harp, WoO 4"}
  - name: "role: a medium after the words of a subtitle"
    work: "Winter morning : impressions for harp"
    expect: {medium: harp}
  - name: "role: a medium before the type in a subtitle"
    work: "Winter morning : harp sonata"
    expect: {medium: harp}
  - name: "role: an opus number before the words of a subtitle"
    work: "Sonatas for harp : op. 4 rediscovered"
    expect: {access_point: "Sonatas, harp, op. 4"}
  - name: "role: a number before the words of a subtitle is not the work's"
    work: "Sonatas for harp : no. 1 bestseller"
    expect: {access_point: "Sonatas, harp"}
  - name: "role: the key of another type is not the work's"
    work: "Sonatas for harp, op. 4 : with a fugue in C major"
    expect: {access_point: "Sonatas, harp, op. 4"}
  - name: "role: the opus number of another type is not the work's"
    work: "Sonatas for harp : with a fugue op. 7"
    expect: {access_point: "Sonatas, harp"}
  - name: "role: a number after the medium in a subtitle is the work's"
    work: "Winter morning : for harp no. 2"
    expect: {access_point: "Winter morning, no. 2"}
  - name: "role: a number set off from the type in a subtitle is the work's"
    work: "Winter morning : suite, no. 2"
    expect: {access_point: "Winter morning, no. 2"}
  - name: "role: the instrument of a theme is not the medium"
    work: "Variations, op. 4 : after an old harp tune"
    expect: {access_point: "Variations, op. 4"}
  - name: "role: nor is it in a compound word"
    work: "Variationen, op. 4 : nach einem alten Harfenlied"
    expect: {access_point: "Variations, op. 4"}
  - name: "role: a year among the words of a subtitle is not the work's"
    work: {title: "Sonatas for harp : memories of summer 1920", conflict: yes}
    expect: {access_point: "Sonatas, harp"}
