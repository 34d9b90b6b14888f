# What is taken from a known work, and what the cataloguer's facts keep back. The works are the made-up ones in tables/.
version: 1
cases:
  # The explanation names what is filled in

  - name: Only the title is filled in
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Heimkehr : for piano"}
    expect: {applies: [fill-in-fact], access_point: "Roe, Rita, 1800-1880. Heimkehr"}

  - name: Only the medium is filled in
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata no. 1 in A major, op. 1"}
    expect: {applies: [fill-in-fact], access_point: "Roe, Rita, 1800-1880. Sonatas, piano, no. 1, op. 1, A major"}

  - name: Only the serial number is filled in
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Piano sonata in A major, op. 1"}
    expect: {applies: [fill-in-fact], serial: no. 1}

  - name: Only the opus is filled in
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Piano sonata no. 1 in A major"}
    expect: {applies: [fill-in-fact], opus: op. 1}

  - name: Only the index number is filled in
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Barcarolle for piano"}
    expect: {applies: [fill-in-fact], access_point: "Roe, Rita, 1800-1880. Barcarolle, piano, RWV 26"}

  - name: Only the key is filled in
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Piano sonata no. 1, op. 1"}
    expect: {applies: [fill-in-fact], key: A major}

  - name: The orchestra of a reduction is filled in
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Concerto in G minor for violin and piano, op. 5"}
    expect: {applies: [fill-in-fact], medium: "violin, orchestra"}

  - name: Nothing is filled in where the title gives it all
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Piano sonata no. 1 in A major, op. 1"}
    expect: {does_not_apply: [fill-in-fact], chosen_title: "Piano sonata no. 1 in A major, op. 1", doubts: []}

  - name: An implied medium is not filled in
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Symphony no. 3 in F major, op. 23"}
    expect: {does_not_apply: [fill-in-fact], known_work: symphony-3}

  - name: The medium of a distinctive title is not filled in
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Heimkehr", title_original: yes}
    expect: {does_not_apply: [fill-in-fact], known_work: heimkehr}

  - name: A stated medium leaves nothing to an unconfirmed row
    source: Model-labelled
    work: {composer: "Locatelli", title: "Sonatas, op. 6", medium: "flute, continuo"}
    expect: {doubts: [], medium: "flute, continuo"}

  # The title

  - name: A title that only describes the work makes no variant
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Suite, op. 41"}
    expect: {access_point: "Roe, Rita, 1800-1880. Waldbilder", all_variant_titles: []}

  - name: Other words beside the opus are a variant
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Woodland scenes, op. 41"}
    expect: {access_point: "Roe, Rita, 1800-1880. Waldbilder", all_variant_titles: ["Woodland scenes, op. 41"]}

  - name: Other words beside a stated serial number make no variant
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Rainy symphony", serial: 3}
    expect: {known_work: symphony-3, all_variant_titles: []}

  - name: A title as found is a variant of the stated one
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Rainy symphony no. 3", original_title: Sinfonie}
    expect: {all_variant_titles: [Rainy symphony no. 3]}

  - name: A nickname gives way to the row's type
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Birthday scherzo, op. 25"}
    expect: {chosen_title: Scherzo}

  - name: A name that reads as a type and a number gives way to the row's type
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Rondo no. 7"}
    expect: {chosen_title: Rondo, access_point: "Roe, Rita, 1800-1880. Rondos, piano, op. 57, C major"}

  - name: An article gives way to the row's type
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "The scherzo, op. 25"}
    expect: {chosen_title: Scherzo, access_point: "Roe, Rita, 1800-1880. Scherzo, piano, op. 25, B minor"}

  - name: Praise gives way to the row's type
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Celebrated scherzo, op. 25"}
    expect: {chosen_title: Scherzo}

  - name: A complete set is the set
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Complete nocturnes, op. 30"}
    expect: {chosen_title: Nocturnes}

  - name: Selections from a set take the set's title
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Selected nocturnes, op. 30"}
    expect: {chosen_title: Nocturnes}

  - name: A known title keeps words that look like a medium or number
    source: Model-labelled
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "BWV 988"}
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Goldberg-Variationen", applies: [known-title-stands]}

  - name: An epithet stated to be the composer's stays
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Grand scherzo, op. 25", epithet_original: yes}
    expect: {access_point: "Roe, Rita, 1800-1880. Grand scherzo"}

  - name: A number stated to be integral stays
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Three forest pictures, op. 41", number_integral: yes}
    expect: {access_point: "Roe, Rita, 1800-1880. Three forest pictures"}

  - name: A title stated to be distinctive stays
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Suite, op. 41", distinctive: yes}
    expect: {access_point: "Roe, Rita, 1800-1880. Suite"}

  - name: A stated original title takes no serial number from the row
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata, op. 1", original_title: Frühlingsklänge}
    expect: {access_point: "Roe, Rita, 1800-1880. Frühlingsklänge", serial: ""}

  - name: A stated type takes the row's serial number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata, op. 1", original_title: Sonate}
    expect: {access_point: "Roe, Rita, 1800-1880. Sonatas, piano, no. 1, op. 1, A major"}

  - name: Several that fit lend no title where one is stated
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Dämmerung", first_edition_title: Abenddämmerung}
    expect: {access_point: "Roe, Rita, 1800-1880. Abenddämmerung"}

  - name: Several that fit lend the title that they share
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Daemmerung"}
    expect: {chosen_title: Dämmerung}

  # A title that the cataloguer has looked up keeps the row's out

  - name: A better known title
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Forest pictures", known_title: Im Walde}
    expect: {all_variant_titles: [Forest pictures]}

  - name: A brief title
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Forest pictures", brief_title: Bilder}
    expect: {access_point: "Roe, Rita, 1800-1880. Bilder", all_variant_titles: [Forest pictures]}

  - name: A devised title
    source: Model-labelled
    edition: "2012"
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Forest pictures", devised_title: Bilder}
    expect: {chosen_title: Bilder, all_variant_titles: [Forest pictures]}

  - name: The title of the first edition
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Forest pictures", first_edition_title: Bilder aus dem Walde}
    expect: {access_point: "Roe, Rita, 1800-1880. Bilder aus dem Walde"}

  - name: The title in a modern reference source
    source: Model-labelled
    work: {composer: "Machaut", title: "Notre Dame mass", modern_source_title: Messe de Notre Dame}
    expect: {chosen_title: Messe de Notre Dame, all_variant_titles: [Notre Dame mass]}

  - name: The title in a modern edition
    source: Model-labelled
    work: {composer: "Machaut", title: "Notre Dame mass", modern_edition_title: Messe de Notre Dame}
    expect: {chosen_title: Messe de Notre Dame, all_variant_titles: [Notre Dame mass]}

  - name: The title in an early edition
    source: Model-labelled
    work: {composer: "Machaut", title: "Notre Dame mass", early_edition_title: Messe de Notre Dame}
    expect: {chosen_title: Messe de Notre Dame, all_variant_titles: [Notre Dame mass]}

  - name: The title in a manuscript
    source: Model-labelled
    work: {composer: "Machaut", title: "Notre Dame mass", manuscript_title: La messe}
    expect: {chosen_title: La messe, all_variant_titles: [Notre Dame mass]}

  # Numbers in the title that are not the work's

  - name: The number of a cantata is not added to its title
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: 'Cantata no. 12 : "Herr, bleibe bei uns"'}
    expect: {access_point: "Roe, Rita, 1800-1880. Herr, bleibe bei uns"}

  - name: A stated serial number is added to a known title
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: 'Cantata no. 12 : "Herr, bleibe bei uns"', serial: 13}
    expect: {access_point: "Roe, Rita, 1800-1880. Herr, bleibe bei uns, no. 13"}

  - name: A work called by its type keeps the title's number
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: 'Serenade no. 2 : "Evening bells"'}
    expect:
      access_point: "Roe, Rita, 1800-1880. Serenades, piano, violin, viola, cello, no. 2, op. 20, C major"
      chosen_title: Serenade

  - name: A number after the work's own title is kept
    source: Model-labelled
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Suite rustique, no. 2"}
    expect: {access_point: "Doe, Jo, 1850-1930. Suite rustique, no. 2", all_variant_titles: ["Suite rustique, no. 2"]}

  - name: A number after a title in the plural is kept
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Die Serenaden, no. 2"}
    expect: {known_work: serenaden, serial: no. 2}

  - name: A number is kept where only the opus leads to the title
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Suite no. 2, op. 43"}
    expect: {known_work: elfen, serial: no. 2}

  - name: A number that the row has is no label
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: 'Piece no. 2 : "Jagdszene"'}
    expect: {access_point: "Roe, Rita, 1800-1880. Jagdszene, no. 2", does_not_apply: [number-of-a-label]}

  - name: The number of a part is no label
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: 'Song no. 5 : "O Mond, du stiller"'}
    expect: {known_work: o-mond, assumes: [other_parts=titled]}

  - name: A number before a title that it contradicts is kept
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: 'Cantata no. 12, op. 99 : "Herr, bleibe bei uns"'}
    expect: {known_work: "", serial: no. 12}

  - name: A former number is kept where another work is meant
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Rondo no. 7, op. 58"}
    expect: {known_work: rondo-58, serial: no. 7}

  - name: A set's index number outweighs a place in its opus
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Bagatelles, RWV 49, op. 49, no. 2", is_part: no}
    expect: {access_point: "Roe, Rita, 1800-1880. Bagatelles, piano, op. 49"}

  - name: The opus of a set outweighs a place in it that is named beside it
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Nocturnes, op. 30 : op. 30, no. 2", is_part: no}
    expect: {opus: op. 30, doubts: [known_work]}

  - name: A version with no year has nothing to tell it from like titles
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Karl, 1830-1900", title: "Galop fantastique"}
    expect: {access_point: "Roe, Karl, 1830-1900. Galop fantastique", doubts: [distinctive]}

  # The medium of all the works of a type

  - name: All the mazurkas are for piano, in whatever key
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Mazurkas in A minor", serial: 1}
    expect: {medium: piano, applies: [take-medium-of-the-type]}

  - name: A short table does not show the medium of a type
    source: Model-labelled
    tables: [tables]
    work: {composer: "Moe, Mia, 1840-1910", title: "Galops"}
    expect: {access_point: "Moe, Mia, 1840-1910. Galops"}

  - name: Another bearer's table does not show the medium of a type
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe", title: "Galops"}
    expect: {access_point: "Roe, Rita, 1800-1880. Galops"}

  - name: Mazurkas with a title of their own may be for anything
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Village mazurkas"}
    expect: {medium: ""}

  - name: Mazurkas for guitar are not for piano
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Mazurkas for guitar"}
    expect: {access_point: "Roe, Rita, 1800-1880. Mazurkas, guitar"}

  - name: Mazurkas of an opus that the table lacks may be for anything
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Mazurkas, op. 99"}
    expect: {access_point: "Roe, Rita, 1800-1880. Mazurkas, op. 99"}

  - name: Mazurkas of an index number that the table lacks may be for anything
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Mazurkas, RWV 99"}
    expect: {access_point: "Roe, Rita, 1800-1880. Mazurkas, RWV 99"}

  - name: Mazurkas from a larger work may be for anything
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Mazurkas", part_of: {title: Hausmusik}}
    expect: {medium: ""}

  - name: A stated medium is not replaced by that of the type
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Mazurkas", medium: zorbaphone}
    expect: {does_not_apply: [take-medium-of-the-type]}

  - name: A set that is picked needs no medium from the others
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Mazurkas", known_work: op-39}
    expect: {access_point: "Roe, Rita, 1800-1880. Mazurkas, piano, op. 39", does_not_apply: [take-medium-of-the-type]}

  # Early vocal works that only their voices tell apart

  - name: A mass of 1640 takes its voices, though they are stated
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Spring mass", medium: 4 voices}
    expect: {access_point: "Poe, Piero, 1610-1690. Masses, voices (4)"}

  - name: A mass of 1650 does not
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Mass for 5 voices", known_work: mass-5}
    expect: {access_point: "Poe, Piero, 1610-1690. Masses"}

  - name: An opus number tells a mass without its voices
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Mass, op. 8"}
    expect: {access_point: "Poe, Piero, 1610-1690. Masses, op. 8"}

  - name: A serial number tells a mass without its voices
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Spring mass", serial: 2}
    expect: {access_point: "Poe, Piero, 1610-1690. Masses, no. 2"}

  - name: A key tells a mass without its voices
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Mass in G minor"}
    expect: {access_point: "Poe, Piero, 1610-1690. Masses, G minor"}

  - name: The only requiem needs no voices
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Requiem", several_works: yes}
    expect: {access_point: "Poe, Piero, 1610-1690. Requiems"}

  - name: A mass stated to be the only one needs no voices
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Spring mass", several_works: no}
    expect: {access_point: "Poe, Piero, 1610-1690. Mass"}

  - name: A voluntary does not take its organ
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Cuckoo voluntary"}
    expect: {access_point: "Poe, Piero, 1610-1690. Voluntaries"}

  # The only one of its type

  - name: A scherzo that the table lacks is not the only one
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Scherzo for piano, RWV 99"}
    expect: {access_point: "Roe, Rita, 1800-1880. Scherzos, piano, RWV 99"}

  - name: The only scherzo in a short table may not be
    source: Model-labelled
    tables: [tables]
    work: {composer: "Moe, Mia, 1840-1910", title: "Scherzo, op. 6"}
    expect: {access_point: "Moe, Mia, 1840-1910. Scherzos, piano, op. 6", assumes: [several_works=yes, key]}

  - name: A fugue is not the only one where another ends a pair
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Fugue, op. 28"}
    expect: {access_point: "Roe, Rita, 1800-1880. Fugues, piano, op. 28"}

  - name: The only quartet of an early composer may not be
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Quartet, op. 7"}
    expect: {access_point: "Poe, Piero, 1610-1690. Quartets, flute, violin, viola, cello, op. 7"}
