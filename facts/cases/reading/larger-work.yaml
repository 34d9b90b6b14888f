# Whether a title names a larger work: after "from", or before the title of a part.
# Expected values are model-labelled. Anna Example, Ben Sample and most of the distinctive titles are invented.
version: 1
cases:
  # From.
  - name: "reading: a type from a work"
    work: "Minuet from Zorbania"
    expect: {access_points: ["Zorbania. Minuet"]}
  - name: "reading: a type with its article from a work"
    policy: lc-pcc
    work: "The nocturne from Zorbania"
    expect: {access_points: ["Zorbania. Nocturne"]}
  - name: "reading: a type with its key from a work"
    work: "Minuet in G from Zorbania"
    expect: {access_points: ["Zorbania. Minuet"]}
  - name: "reading: a type with its medium from a work"
    work: "Elegy for cello from Zorbania"
    expect: {access_points: ["Zorbania. Elegy"]}
  - name: "reading: a type with its opus number from a work"
    work: "Waltz op. 2 from Zorbania"
    expect: {access_points: ["Zorbania. Waltz"]}
  - name: "reading: a preposition before the colon does not govern from"
    work: "Hymn to the sun : from Zorbania"
    expect: {access_points: ["Zorbania. Hymn to the sun"]}
  - name: "reading: a plural before the colon does not govern from"
    work: "Dances : from the opera Zorbania"
    expect: {access_points: ["Zorbania. Dances"]}
  - name: "reading: a title from an opera so called"
    work: "Evening prayer from the opera Zorbania"
    expect: {access_points: ["Zorbania. Evening prayer"]}
  - name: "reading: a title from a work in quotation marks"
    work: "Evening prayer from \"Zorbania\""
    expect: {access_points: ["Zorbania. Evening prayer"]}
  - name: "reading: a title from a work after a comma"
    work: "Evening prayer, from Zorbania"
    expect: {access_points: ["Zorbania. Evening prayer"]}
  - name: "reading: a theme from an opera is only drawn on"
    work: "Fantasia on a theme from the opera Zorbania"
    expect: {access_points: ["Fantasia on a theme from the opera Zorbania"]}
  - name: "reading: songs from a place are no part"
    work: "Songs from Zorbania"
    expect: {access_points: ["Songs from Zorbania"]}
  - name: "reading: from before one unknown name is wording"
    work: "Postcard from Zorbania"
    expect: {access_points: ["Postcard from Zorbania"]}
  - name: "reading: from before small words names no work"
    work: "Air from the old country, op. 4"
    expect: {access_points: ["Air from the old country"]}
  - name: "reading: from after a type and further words is wording"
    work: "Waltz dreams from Zorbania"
    expect: {access_points: ["Waltz dreams from Zorbania"]}
  - name: "reading: from after a numbered distinctive title is wording"
    work: "Postcard no. 2 from Zorbania"
    expect: {preferred_title: Postcard from Zorbania}
  - name: "reading: from before the composer's known work"
    policy: lc-pcc
    work: {title: "Sentry's call from Lohengrin", composer: "Wagner, Richard, 1813-1883"}
    expect: {access_points: ["Wagner, Richard, 1813-1883. Lohengrin. Sentry's call"]}
  - name: "reading: from before a translated name of the composer's known work"
    policy: lc-pcc
    work: {title: "Sentry's call from The flying Dutchman", composer: "Wagner, Richard, 1813-1883"}
    expect: {access_points: ["Wagner, Richard, 1813-1883. Fliegende Holländer. Sentry's call"]}
  - name: "reading: from before a known name that is also a type is wording"
    policy: lc-pcc
    work: {title: "Distant echo from Capriccio", composer: "Strauss, Richard, 1864-1949"}
    expect: {access_points: ["Strauss, Richard, 1864-1949. Distant echo from Capriccio"]}

  # What follows a close colon, and is no part.
  - name: "reading: a key after a numbered title is no part"
    work: "River scenes, op. 4: D minor"
    expect: {access_points: ["River scenes"], key: D minor}
  - name: "reading: an opus number after a numbered title is no part"
    work: "River scenes no. 2: Op. 4"
    expect: {preferred_title: River scenes, opus: op. 4}
  - name: "reading: an index number after a numbered title is no part"
    work: {title: "River scenes no. 4: BWV 1999", composer: "Bach, Johann Sebastian, 1685-1750"}
    expect: {preferred_title: River scenes}
  - name: "reading: a serial number after a numbered title is no part"
    work: "River scenes, op. 4: Book 2"
    expect: {chosen_title: "River scenes, op. 4"}
  - name: "reading: a date after a numbered title is no part"
    work: "River scenes, op. 4: June 1920"
    expect: {access_points: ["River scenes"]}
  - name: "reading: an arranger after a numbered title is no part"
    work: "River scenes, op. 4: Arranged by Ben Sample"
    expect: {access_points: ["River scenes; arranged"]}
  - name: "reading: a version after a numbered title is no part"
    work: "River scenes, op. 4: Version for guitar"
    expect: {access_points: ["River scenes; arranged"]}
  - name: "reading: an edition after a numbered title is no part"
    work: "River scenes, op. 4: New edition"
    expect: {access_points: ["River scenes"]}
  - name: "reading: a vocal score after a numbered title is no part"
    work: "River scenes, op. 4: Vocal score"
    expect: {access_points: ["River scenes. Vocal score"]}
  - name: "reading: a chorus score after a numbered title is no part"
    work: "River scenes, op. 4: Chorus score"
    expect: {access_points: ["River scenes. Chorus score"]}
  - name: "reading: highlights after a numbered title are no part"
    work: "River scenes, op. 4: Highlights"
    expect: {access_points: ["River scenes. Selections"]}
  - name: "reading: a dedication after a numbered title is no part"
    work: "River scenes, op. 4: Dedicated to Ben Sample"
    expect: {access_points: ["River scenes"]}
  - name: "reading: a bare medium after a numbered title is no part"
    work: "River scenes, op. 4: Harp"
    expect: {access_points: ["River scenes"], medium: harp}
  - name: "reading: a medium after a captioned number is no part"
    work: "River scenes. No. 2. For harp"
    expect: {preferred_title: River scenes, medium: harp}
  - name: "reading: a subtitle after an ISBD colon is no part"
    work: "River scenes, op. 4 : The ferry"
    expect: {access_points: ["River scenes"]}
  - name: "reading: a nickname after a type with its medium is no part"
    work: "Piano sonata no. 3: Rustic"
    expect: {access_points: ["Sonatas, piano, no. 3"]}
  - name: "reading: a nickname after a qualified type is no part"
    work: "Sonata eroica, op. 4: Homage"
    expect: {access_points: ["Sonata eroica"]}
  - name: "reading: a nickname after a rondo is no movement"
    work: "Rondo no. 3: Rustic"
    expect: {access_points: ["Rondos, no. 3"]}
  - name: "reading: a tempo mark that is stated to be no part"
    work: {title: "Symphony no. 3, op. 21: Andante", is_part: no}
    expect: {access_points: ["Symphonies, no. 3, op. 21"]}
  - name: "reading: a subtitle that only begins like a movement"
    work: "Suite no. 2 for harp : Prelude and dances"
    expect: {access_points: ["Suites, harp, no. 2"]}
  - name: "reading: a tempo mark after the symphony that a work is on"
    work: "Fantasy on a symphony, op. 4 : Andante"
    expect: {access_points: ["Fantasy on a symphony"]}
  - name: "reading: a stated whole leaves the tempo mark a description"
    work: {title: "Evening prayer, op. 4: Andante", part_of: {title: Zorbania}}
    expect: {access_points: ["Zorbania. Evening prayer"]}
  - name: "reading: a stated whole leaves the act a description"
    work: {title: "Evening prayer, Act 2", part_of: {title: Zorbania}}
    expect: {access_points: ["Zorbania. Evening prayer"]}
  - name: "reading: a sonata in a stated whole keeps its own title"
    work: {title: "Sonata no. 2 : Andante", part_of: {title: Winter album}}
    expect: {chosen_title: "Sonata no. 2"}

  # Parts.
  - name: "reading: a part whose title begins with an instrument"
    work: "River scenes, op. 4: Trumpet call"
    expect: {access_points: ["River scenes. Trumpet call"]}
  - name: "reading: a part of a set whose title has an article"
    policy: lc-pcc
    work: "The river, op. 4, for piano: The ferry"
    expect: {access_points: ["River. Ferry"]}
  - name: "reading: a numbered movement with a title of its own"
    work: "Serenade no. 3, op. 21: II. Evening bells"
    expect: {access_points: ["Serenades, no. 3, op. 21. Evening bells"]}
  - name: "reading: a tempo mark after a close colon is a movement of any type"
    work: "Serenade no. 3: Andante"
    expect: {access_points: ["Serenades, no. 3. Andante"]}
  - name: "reading: a numbered piece of a set with an index number"
    work: "Preludes for piano, RV 12: No. 2, Ferry"
    expect: {access_points: ["Preludes, piano, RV 12. Ferry"]}
  - name: "reading: a part within a finale"
    work: "River scenes, op. 4: Finale: Ferry"
    expect: {access_points: ["River scenes. Ferry"]}
  - name: "reading: a numbered part within a finale, after a period"
    work: "River scenes, op. 4: Finale. II. Ferry"
    expect: {access_points: ["River scenes. Ferry"]}
  - name: "reading: a captioned part within a finale, after a period"
    work: "River scenes, op. 4: Finale. No. 2, Ferry"
    expect: {access_points: ["River scenes. Ferry"]}
  - name: "reading: a part of a cantata that opens with its label"
    policy: lc-pcc
    work: "Cantata : The night is long : No. 2, Ferry"
    expect: {access_points: ["Night is long. Ferry"]}

  # The usual name of a movement ends the title.
  - name: "reading: the finale of a symphony"
    work: "Symphony no. 2 : Finale"
    expect: {access_points: ["Symphonies, no. 2. Finale"]}
  - name: "reading: the scherzo of a sonata"
    work: "Harp sonata no. 2 : Scherzo"
    expect: {access_points: ["Sonatas, harp, no. 2. Scherzo"]}
  - name: "reading: the rondo of a concerto"
    work: "Violin concerto no. 2 : Rondo"
    expect: {access_points: ["Concertos, violin, orchestra, no. 2. Rondo"]}
  - name: "reading: the minuet of a quartet"
    work: "String quartet no. 2 : Minuet"
    expect: {access_points: ["Quartets, violins (2), viola, cello, no. 2. Minuet"]}
  - name: "reading: the aria of a quintet"
    work: "Quintet no. 2 : Aria"
    expect: {access_points: ["Quintets, no. 2. Aria"]}
  - name: "reading: the sarabande of a partita"
    work: "Violin partita no. 2 : Sarabande"
    expect: {access_points: ["Partitas, violin, no. 2. Sarabande"]}
  - name: "reading: the prelude of a suite"
    work: "Cello suite no. 2, Prelude"
    expect: {access_points: ["Suites, cello, no. 2. Prelude"]}
  - name: "reading: the overture of a suite"
    work: "Cello suite no. 2, Overture"
    expect: {access_points: ["Suites, cello, no. 2. Overture"]}
  - name: "reading: the air of a suite"
    work: "Cello suite no. 2, Air"
    expect: {access_points: ["Suites, cello, no. 2. Air"]}
  - name: "reading: the gigue of a suite"
    work: "Cello suite no. 2, Gigue"
    expect: {access_points: ["Suites, cello, no. 2. Gigue"]}
  - name: "reading: the gavotte of a suite"
    work: "Cello suite no. 2, Gavotte"
    expect: {access_points: ["Suites, cello, no. 2. Gavotte"]}
  - name: "reading: the allemande of a suite"
    work: "Cello suite no. 2, Allemande"
    expect: {access_points: ["Suites, cello, no. 2. Allemande"]}
  - name: "reading: the courante of a suite"
    work: "Cello suite no. 2, Courante"
    expect: {access_points: ["Suites, cello, no. 2. Courante"]}
  - name: "reading: the bourrée of a partita"
    work: "Violin partita no. 2, Bourrée"
    expect: {access_points: ["Partitas, violin, no. 2. Bourrée"]}
