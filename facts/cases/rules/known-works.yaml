# Identifying a work. The headings are those of the Library of Congress, from general knowledge, or follow from
# the rows of ../tables/.
version: 1
cases:
  # By a name

  - name: A nickname
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Moonlight sonata"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 14, op. 27, no. 2, C♯ minor"
      confidence: sure
      applies: [identified-by-name]

  - name: A nickname after the type
    policy: lc-pcc
    work: {composer: "Schubert, Franz, 1797-1828", title: "Quintet \"Trout\""}
    expect:
      access_point: "Schubert, Franz, 1797-1828. Quintets, piano, violin, viola, cello, double bass, D. 667, A major"
      confidence: sure

  - name: A translation
    policy: lc-pcc
    work: {composer: "Stravinsky, Igor, 1882-1971", title: "The rite of spring"}
    expect:
      access_point: "Stravinsky, Igor, 1882-1971. Vesna svi︠a︡shchennai︠a︡"
      confidence: sure

  - name: An instrument in a name is no medium
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "The magic flute", arranged: no}
    expect:
      access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Zauberflöte"
      confidence: sure

  - name: An opera may be in vocal score
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Die Zauberflöte : an opera in two acts"}
    expect:
      access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Zauberflöte"
      confidence: check
      applies: [doubt-known-vocal-score]

  - name: A slip in a name
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Moonlihgt sonata"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 14, op. 27, no. 2, C♯ minor"
      confidence: check
      applies: [doubt-slip-in-name]

  - name: A shared word makes no match
    policy: lc-pcc
    work: {composer: "Schumann, Robert, 1810-1856", title: "Carnaval des enfants"}
    expect:
      access_point: "Schumann, Robert, 1810-1856. Carnaval des enfants"
      does_not_apply: [identified-by-name]

  - name: A name that is only a subtitle
    policy: lc-pcc
    work: {composer: "Schumann, Robert, 1810-1856", title: "Masks and faces : Carnaval"}
    expect:
      access_point: "Schumann, Robert, 1810-1856. Carnaval"
      confidence: check
      applies: [doubt-name-in-subtitle]

  - name: A title stays whole, whatever its words
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Exsultate, jubilate, K. 165", arranged: no}
    expect:
      access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Exsultate, jubilate"
      confidence: sure

  - name: A number in a name is no serial number
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Cantata no. 82", arranged: no}
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Ich habe genug"}

  - name: A version
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Fidelio : Fassung 1805"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Fidelio (1805)"
      applies: [version-dated]

  - name: The usual version
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Fidelio"}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Fidelio"}

  - name: Works of one title go by their numbers
    policy: lc-pcc
    work: {composer: "Schubert, Franz, 1797-1828", title: "Ständchen, D. 889"}
    expect: {access_point: "Schubert, Franz, 1797-1828. Ständchen, D. 889"}

  - name: A cantata on a chorale
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Christ lag in Todesbanden, BWV 4"}
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Christ lag in Todesbanden (Cantata)"}

  # By a number

  - name: An opus number alone
    policy: lc-pcc
    work: {composer: "Brahms, Johannes, 1833-1897", title: "op. 115"}
    expect:
      access_point: "Brahms, Johannes, 1833-1897. Quintets, clarinet, violins (2), viola, cello, op. 115, B minor"
      confidence: sure
      applies: [identified-by-number]

  - name: An index number alone
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "KV 467"}
    expect: {access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Concertos, piano, orchestra, K. 467, C major"}

  - name: An index outweighs an old serial number
    policy: lc-pcc
    work: {composer: "Schubert, Franz, 1797-1828", title: "Symphony no. 7, D. 944"}
    expect:
      access_point: "Schubert, Franz, 1797-1828. Symphonies, D. 944, C major"
      confidence: sure

  - name: A serial number
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphony No. 5"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 5, op. 67, C minor"
      confidence: sure
      applies: [identified-by-description]

  - name: An ordinal
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Beethoven's fifth symphony"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 5, op. 67, C minor"
      confidence: sure

  - name: A nickname that the table lacks
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphony no. 6 \"Rainy afternoon\""}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 6, op. 68, F major"}

  - name: A former number is a rival
    policy: lc-pcc
    work: {composer: "Dvořák, Antonín, 1841-1904", title: "Symphony no. 5"}
    expect:
      access_point: "Dvořák, Antonín, 1841-1904. Symphonies, no. 5, op. 76, F major"
      confidence: check
      applies: [doubt-rival-work]

  - name: A former number with its key
    policy: lc-pcc
    work: {composer: "Dvořák, Antonín, 1841-1904", title: "Symphony no. 5 in E minor"}
    expect: {access_point: "Dvořák, Antonín, 1841-1904. Symphonies, no. 9, op. 95, E minor"}

  - name: A translation that the table lacks
    policy: lc-pcc
    work: {composer: "Schumann, Robert, 1810-1856", title: "Barnescener, op. 15"}
    expect:
      access_point: "Schumann, Robert, 1810-1856. Kinderscenen"
      confidence: check
      applies: [doubt-number-alone]

  - name: A titled work under another type
    policy: lc-pcc
    work: {composer: "Schumann, Robert, 1810-1856", title: "Suite, op. 9"}
    expect:
      access_point: "Schumann, Robert, 1810-1856. Carnaval"
      confidence: check
      applies: [doubt-number-alone]

  - name: A further type beside the opus
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Variations and fugue, op. 35"}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Variations, piano, op. 35, E♭ major"}

  - name: The numbers of two works
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Sonata, op. 13 : op. 57"}
    expect:
      applies: [doubt-several-fit]
      confidence: check

  - name: Two opus numbers, and one key
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Sonata in C minor, op. 13, op. 10"}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 8, op. 13, C minor"}

  - name: Other words, and only the opus of a sonata
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Abendgedanken, op. 13"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Abendgedanken"
      confidence: check
      applies: [doubt-opus-of-another-title]

  - name: A whole opus
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Sechs Streichquartette op. 18"}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Quartets, violins (2), viola, cello, op. 18"}

  - name: One work of an opus, by its key
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Sonata in F minor, op. 2"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 1, op. 2, no. 1, F minor"
      confidence: sure

  # By description

  - name: The only violin concerto
    policy: lc-pcc
    work: {composer: "Brahms, Johannes, 1833-1897", title: "Violin concerto", arranged: no}
    expect:
      access_point: "Brahms, Johannes, 1833-1897. Concertos, violin, orchestra, op. 77, D major"
      confidence: sure

  - name: A key and a medium
    policy: lc-pcc
    work: {composer: "Brahms, Johannes, 1833-1897", title: "Clarinet quintet in B minor"}
    expect:
      access_point: "Brahms, Johannes, 1833-1897. Quintets, clarinet, violins (2), viola, cello, op. 115, B minor"
      confidence: sure

  - name: A type that implies its medium
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphony in C minor"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 5, op. 67, C minor"
      confidence: sure

  - name: The medium tells the series
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Violin sonata no. 5"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, violin, piano, no. 5, op. 24, F major"
      confidence: sure

  - name: Two soloists are not one
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Concerto for two violins in D minor"}
    expect:
      access_point: "Bach, Johann Sebastian, 1685-1750. Concertos, violins (2), string orchestra, BWV 1043, D minor"
      confidence: check
      applies: [doubt-description-alone]

  - name: One soloist is not two
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Violin concerto, BWV 1043"}
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Concertos, violins (2), string orchestra, BWV 1043, D minor"}

  - name: A pair of types
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Prelude and fugue in D major, BWV 532"}
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Präludium und Fuge, organ, BWV 532, D major"}

  - name: A pair by description
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Prelude and fugue in E flat major for organ"}
    expect: {applies: [identified-by-description]}

  - name: A continuo's instruments
    policy: lc-pcc
    work: {composer: "Handel, George Frideric, 1685-1759", title: "Sonata for recorder and harpsichord or piano, with cello, HWV 360"}
    expect: {does_not_apply: [arranged-from-known], applies: [identified-by-number]}

  - name: An orchestra's continuo
    policy: lc-pcc
    work: {composer: "Vivaldi, Antonio, 1678-1741", title: "Concerto for bassoon, strings and continuo, RV 498", arranged: no}
    expect:
      access_point: "Vivaldi, Antonio, 1678-1741. Concertos, bassoon, string orchestra, RV 498, A minor"
      confidence: sure

  - name: An orchestra's harpsichord
    policy: lc-pcc
    work: {composer: "Vivaldi, Antonio, 1678-1741", title: "Concerto for bassoon, strings and harpsichord, RV 498", arranged: no}
    expect: {access_point: "Vivaldi, Antonio, 1678-1741. Concertos, bassoon, string orchestra, RV 498, A minor"}

  - name: An instrument that a subtitle only speaks of
    policy: lc-pcc
    work: {composer: "Schumann, Robert, 1810-1856", title: "Carnaval : scenes with horn calls"}
    expect: {access_point: "Schumann, Robert, 1810-1856. Carnaval"}

  - name: A plural may gather several sets
    policy: lc-pcc
    work: {composer: "Chopin, Frédéric, 1810-1849", title: "Nocturnes"}
    expect:
      access_point: "Chopin, Frédéric, 1810-1849. Nocturnes, piano"
      confidence: check

  - name: Complete works are no one set
    policy: lc-pcc
    work: {composer: "Chopin, Frédéric, 1810-1849", title: "Complete preludes"}
    expect: {does_not_apply: [identified-by-description]}

  - name: A serial number that the row lacks
    policy: lc-pcc
    work: {composer: "Brahms, Johannes, 1833-1897", title: "Violin concerto no. 2"}
    expect:
      access_point: "Brahms, Johannes, 1833-1897. Concertos, violin, orchestra, no. 2"
      confidence: check

  - name: An opus that the row lacks
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Suite for flute and piano, op. 70"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Suites, flute, piano, op. 70"
      confidence: check

  - name: An index number for a row with none
    policy: lc-pcc
    work: {composer: "Brahms, Johannes, 1833-1897", title: "Violin concerto, WoO 99"}
    expect: {access_point: "Brahms, Johannes, 1833-1897. Concertos, violin, orchestra, WoO 99"}

  # Several fit, or none

  - name: Several fit
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Piano sonata in C major"}
    expect:
      access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Sonatas, piano, C major"
      confidence: check
      applies: [doubt-several-fit]

  - name: Several fit, and share their medium
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Sonata quasi una fantasia"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, piano"
      confidence: check
      applies: [take-shared-fact]

  - name: Too many fit to list
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Piano sonata"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, piano"
      confidence: check
      applies: [doubt-many-fit]

  - name: One is picked
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Piano sonata in C major", known_work: k-545}
    expect:
      access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Sonatas, piano, K. 545, C major"
      confidence: sure
      applies: [work-picked]

  - name: None is picked
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphony no. 5", known_work: none}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 5"
      confidence: check

  - name: The key contradicts the work
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphony no. 5 in D major"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 5, D major"
      confidence: check
      applies: [doubt-contradicts-known]

  - name: The type contradicts the opus
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Trio, op. 67"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Trios, op. 67"
      confidence: check
      applies: [doubt-contradicts-known]

  - name: A number beyond a complete series
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphony no. 10"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 10"
      confidence: check
      applies: [doubt-no-such-number]

  - name: An ordinal beyond a complete series
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Tenth symphony"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 10"
      confidence: check
      applies: [doubt-no-such-number]

  - name: Another of a numbered title
    policy: lc-pcc
    work: {composer: "Rachmaninoff", title: "Trio élégiaque no. 3"}
    expect: {does_not_apply: [doubt-contradicts-known, identified-by-name]}

  # What is stated outranks the table

  - name: A stated serial number
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphony no. 5", serial: 6}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 6, op. 68, F major"}

  - name: A stated original title
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "The magic flute", original_title: Il flauto magico}
    expect: {access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Flauto magico"}

  - name: A title stated to be the original
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "The magic flute", title_original: yes}
    expect: {access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Magic flute"}

  - name: No numbered sequence
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Sinfonia eroica", numbered_sequence: no}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Sinfonia eroica"}

  - name: A stated medium of another work
    policy: lc-pcc
    work: {composer: "Schumann, Robert, 1810-1856", title: "Carnaval", medium: band}
    expect:
      access_point: "Schumann, Robert, 1810-1856. Carnaval"
      confidence: check
      applies: [doubt-contradicts-known]

  - name: A stated form of another work
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Die Zauberflöte", form: Ballet}
    expect: {does_not_apply: [identified-by-name]}

  - name: A stated form of the work
    policy: lc-pcc
    work: {composer: "Granados", title: "Goyescas", form: Opera}
    expect: {access_point: "Granados, Enrique, 1867-1916. Goyescas (Opera)"}

  - name: A transposed key
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Sonata op. 13 in D minor", transposed: yes}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 8, op. 13, C minor"}

  - name: A libretto is not the opera
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "The magic flute", kind: libretto}
    expect: {does_not_apply: [identified-by-name]}

  - name: An adaptation is not the work
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "The magic flute", alteration: paraphrase, adapters: ["Doe, Jo"]}
    expect: {does_not_apply: [identified-by-name]}

  # Arrangements

  - name: A concerto with piano
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Concerto for violin and piano, op. 61"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Concertos, violin, orchestra, op. 61, D major; arranged"
      confidence: sure
      applies: [arranged-from-known]

  - name: A symphony for piano
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphony no. 5 for piano, four hands"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 5, op. 67, C minor; arranged"
      confidence: check
      applies: [doubt-rescored]

  - name: An opera for instruments
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "The magic flute : for two flutes"}
    expect:
      access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Zauberflöte; arranged"
      confidence: check

  - name: An opera with its voices
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "The magic flute : for voices and piano"}
    expect:
      access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Zauberflöte"
      confidence: check

  - name: Said to be arranged
    policy: lc-pcc
    work: {composer: "Schumann, Robert, 1810-1856", title: "Carnaval for orchestra : arranged"}
    expect: {access_point: "Schumann, Robert, 1810-1856. Carnaval; arranged"}

  - name: Voices with piano are no arrangement
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Alcandro, lo confesso : for bass and piano, K. 512"}
    expect:
      access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Alcandro, lo confesso, K. 512"
      confidence: check
      applies: [doubt-known-vocal-score]

  - name: Another medium is another series
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Flute sonata no. 5"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, flute, piano, no. 5"
      confidence: check

  # Parts

  - name: A part by its own title
    policy: lc-pcc
    work: {composer: "Debussy, Claude, 1862-1918", title: "Clair de lune : for piano"}
    expect:
      access_point: "Debussy, Claude, 1862-1918. Suite bergamasque. Clair de lune"
      confidence: sure

  - name: An aria
    policy: lc-pcc
    work: {composer: "Puccini, Giacomo, 1858-1924", title: "Nessun dorma"}
    expect:
      access_point: "Puccini, Giacomo, 1858-1924. Turandot. Nessun dorma"
      confidence: check

  - name: An aria from its opera
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Der Hölle Rache from The magic flute"}
    expect: {access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Zauberflöte. Hölle Rache"}

  - name: A part of a stated whole
    policy: lc-pcc
    work: {composer: "Schumann, Robert, 1810-1856", title: "Dreaming", part_of: {title: Scenes from childhood}}
    expect: {access_point: "Schumann, Robert, 1810-1856. Kinderscenen. Träumerei"}

  - name: A part by its type
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Overture to The magic flute"}
    expect: {access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Zauberflöte. Ouvertüre"}

  - name: A movement of a numbered work
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphony no. 7 in A major : Allegretto"}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 7, op. 92, A major. Allegretto"}

  - name: A piece of a set by its name
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Brandenburg concerto no. 3"}
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Brandenburgische Konzerte. Nr. 3"}

  - name: A piece by its place in the opus
    policy: lc-pcc
    work: {composer: "Chopin, Frédéric, 1810-1849", title: "op. 28 no. 15"}
    expect: {access_point: "Chopin, Frédéric, 1810-1849. Preludes, piano, op. 28. No. 15"}

  - name: A piece by its type and number
    policy: lc-pcc
    work: {composer: "Chopin, Frédéric, 1810-1849", title: "Prelude no. 15"}
    expect: {access_point: "Chopin, Frédéric, 1810-1849. Preludes, piano, op. 28. No. 15"}

  - name: A piece by its key
    policy: lc-pcc
    work: {composer: "Chopin, Frédéric, 1810-1849", title: "Prelude in D flat major, op. 28"}
    expect: {access_point: "Chopin, Frédéric, 1810-1849. Preludes, piano, op. 28. No. 15"}

  - name: A partita among sonatas
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "BWV 1004"}
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Sonaten und Partiten, violin, BWV 1001-1006. Partita, no. 2"}

  - name: A numbered suite
    policy: lc-pcc
    work: {composer: "Grieg, Edvard, 1843-1907", title: "Peer Gynt suite no. 1"}
    expect: {access_point: "Grieg, Edvard, 1843-1907. Peer Gynt. Suite, no. 1"}

  - name: A part that the table lacks
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Waldbilder : minuet"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Waldbilder"
      confidence: check
      applies: [doubt-part-not-known]

  - name: A type beside the name
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Waldbilder overture"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Waldbilder overture"
      confidence: check
      applies: [doubt-part-not-known]

  - name: A book of a set
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Pieces op. 6, book 2"}
    expect:
      confidence: check
      applies: [doubt-part-not-known]

  - name: A number after a name
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Suite rustique no. 2"}
    expect:
      confidence: check
      applies: [doubt-part-not-known]

  - name: A piece without a row
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Waldbilder no. 2"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Waldbilder. Nr. 2"
      confidence: check
      applies: [piece-of-known-set]

  - name: A titled piece without a row
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Im Moos, op. 9, no. 3"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Waldbilder. Im Moos"
      confidence: check
      applies: [doubt-piece-not-listed]

  - name: One piece of a set, unnumbered
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Piece, op. 6"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Pieces, piano, op. 6"
      confidence: check
      applies: [doubt-one-of-a-set]

  - name: A sonata without a row is no part
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Sonata, op. 3, no. 2"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Sonatas, piano, op. 3, no. 2"
      confidence: check

  - name: An opus of which one work is known
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Three quartets, op. 4"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Quartets, violins (2), viola, cello, op. 4"
      confidence: check

  - name: One of an opus, but which
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Quartet, op. 4"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Quartets, violins (2), viola, cello, op. 4, no. 2, G major"
      confidence: check
      applies: [doubt-description-alone]

  - name: An opus is not its one known song
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Sechs Lieder, op. 5"}
    expect: {access_point: "Doe, Jo, 1850-1930. Lieder, op. 5"}

  # How far a row is trusted

  - name: The table has only the English type
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "op. 6"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Pieces, piano, op. 6"
      confidence: check
      applies: [doubt-type-in-english]

  - name: A late key and an editor's number
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "op. 7"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Suites, flute, piano, no. 2, op. 7, A major"
      confidence: check
      applies: [doubt-late-key, doubt-editors-serial]

  - name: A title like a type
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Suite rustique"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Suite rustique"
      confidence: check
      applies: [doubt-known-title-like-type]

  - name: A set with no one medium
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Motets, op. 11"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Motets, op. 11"
      confidence: sure

  - name: Masses told by their voices
    policy: lc-pcc
    work: {composer: "Byrd, William, 1539 or 1540-1623", title: "Mass for four voices"}
    expect: {access_point: "Byrd, William, 1539 or 1540-1623. Masses, voices (4)"}

  - name: The only one of its type
    policy: lc-pcc
    work: {composer: "Fauré", title: "Piano trio"}
    expect: {preferred_title: Trio}

  - name: An unconfirmed title
    policy: lc-pcc
    work: {composer: "Puccini, Giacomo, 1858-1924", title: "Nessun dorma", arranged: no}
    expect:
      access_point: "Puccini, Giacomo, 1858-1924. Turandot. Nessun dorma"
      confidence: check
      applies: [doubt-row-unconfirmed]

  - name: An unconfirmed key
    policy: lc-pcc
    work: {composer: "Rheinberger", title: "Organ sonata no. 19, op. 193"}
    expect:
      confidence: check
      applies: [doubt-row-unconfirmed]

  - name: An unconfirmed medium
    policy: lc-pcc
    work: {composer: "Locatelli", title: "Sonatas, op. 6"}
    expect:
      confidence: check
      applies: [doubt-row-unconfirmed]

  # Established headings

  - name: An established heading by its key
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Trio in D minor"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Trios, piano, strings, op. 1, D minor"
      confidence: sure

  - name: A type alone leads to no established heading
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Trio"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Trios"
      confidence: check

  - name: The title of an established work, and no more
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Undine"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Undine"
      confidence: check
      applies: [assume-other-than-established]

  # Composers

  - name: The usual bearer of a name
    policy: lc-pcc
    work: {composer: "Bach", title: "Goldberg variations"}
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Goldberg-Variationen"}

  - name: The bearer whose work it is
    policy: lc-pcc
    work: {composer: "Strauss", title: "Der Rosenkavalier"}
    expect: {access_point: "Strauss, Richard, 1864-1949. Rosenkavalier"}

  - name: Another than the usual bearer
    policy: lc-pcc
    work: {composer: "Schumann", title: "Piano trio, op. 17"}
    expect: {access_point: "Schumann, Clara, 1819-1896. Trio, piano, violin, cello, op. 17, G minor"}

  # An audit

  - name: A heading that contradicts the work
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphonies", serial: 5, opus: 67, key: D major, local_facts: {audited: yes}}
    expect: {applies: [report-contradicted-heading]}

  - name: A heading that is another name
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Magic flute", local_facts: {audited: yes}}
    expect: {applies: [report-another-name]}

  # Rarer turns

  - name: An index number, and an opus that is another work's
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Rondo for piano, op. 129, WoO 49"}
    expect: {confidence: check, applies: [doubt-rival-work]}

  - name: Several works by number are not one known work, but each of them is
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphonies nos. 1 and 5"}
    expect:
      access_points:
        - "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 1, op. 21, C major"
        - "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 5, op. 67, C minor"

  - name: An aria from a whole that the title names
    work: {composer: "Puccini, Giacomo, 1858-1924", title: "Nessun dorma : from Turandot"}
    expect: {access_point: "Puccini, Giacomo, 1858-1924. Turandot. Nessun dorma", applies: [identified-by-name]}

  - name: A description alone leaves the usual bearer of a name
    work: {composer: Schumann, title: "Piano trio in G minor"}
    expect: {access_point: "Schumann, Robert, 1810-1856. Trios, piano, violin, cello, no. 3, op. 110, G minor"}

  - name: A common surname alone names no one
    work: {composer: Smith, title: "Evening hymn"}
    expect: {access_point: "Smith. Evening hymn"}

  - name: Several parts fit, and share no title
    work: {composer: "Grieg, Edvard, 1843-1907", title: "Peer Gynt suite"}
    expect: {confidence: check, applies: [doubt-several-fit]}

  - name: The same row gives the German form
    language: de
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Dissonance quartet"}
    expect: {access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Quartette, Violine (2), Viola, Violoncello, KV 465, C-Dur"}

  - name: The same row follows the edition
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Archduke trio"}
    editions:
      "2012": {access_point: "Beethoven, Ludwig van, 1770-1827. Trios, piano, strings, no. 7, op. 97, B♭ major"}
      current: {access_point: "Beethoven, Ludwig van, 1770-1827. Trios, piano, violin, cello, no. 7, op. 97, B♭ major"}

  - name: Two entries for one known work do not conflict
    work: {composer: "Schumann, Robert, 1810-1856", title: "Carnaval"}
    others: [{composer: "Schumann, Robert, 1810-1856", title: "Carnaval, op. 9"}]
    expect: {access_point: "Schumann, Robert, 1810-1856. Carnaval", problems: []}

  - name: A numbered name in another language
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Kantate Nr. 82"}
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Ich habe genug"}

  - name: The name of a set is no rival to one of its works
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Cello suite no. 1"}
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Suites, cello, BWV 1007, G major", confidence: sure}

  - name: A set whose works have index numbers of their own
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Six suites for violoncello"}
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Suites, cello, BWV 1007-1012"}

  - name: Pieces of several sets by their key
    work: {composer: "Chopin, Frédéric, 1810-1849", title: "Nocturne in E flat major"}
    expect: {access_point: "Chopin, Frédéric, 1810-1849. Nocturnes, piano, E♭ major", applies: [doubt-several-fit]}

  - name: A cadenza is not the concerto
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Cadenzas to the piano concerto K. 466"}
    expect: {does_not_apply: [identified-by-number]}

  - name: Parts by their numbers, whatever the words of their name
    policy: lc-pcc
    work: {composer: "Vivaldi, Antonio, 1678-1741", title: "The four seasons", arranged: no}
    expect:
      access_point: "Vivaldi, Antonio, 1678-1741. Cimento dell'armonia e dell'inventione. N. 1-4"
      does_not_apply: [doubt-piano-reduction, doubt-from-assumption]

  - name: A translated title may come with translated words
    work: {composer: "Schubert, Franz, 1797-1828", title: "The erl king"}
    expect: {access_point: "Schubert, Franz, 1797-1828. Erlkönig", applies: [doubt-words-translated]}

  - name: A mass with orchestra may be in vocal score
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Coronation mass"}
    expect: {confidence: check, applies: [doubt-known-vocal-score]}

  - name: The players of an orchestra make no arrangement
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Suite for flute and strings, BWV 1067"}
    expect: {access_point: "Bach, Johann Sebastian, 1685-1750. Suites, orchestra, BWV 1067, B minor"}

  - name: A ballet is for orchestra
    work: {composer: "Delibes, Léo, 1836-1891", title: "Coppélia : for piano"}
    expect: {access_point: "Delibes, Léo, 1836-1891. Coppélia; arranged"}

  - name: A bare plural is not the one set for some medium
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Variations"}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Variations"}

  - name: A bare type that is not the one in the work's own title
    work: {composer: "Berlioz, Hector, 1803-1869", title: "Sonata, op. 14"}
    expect: {preferred_title: Sonatas, applies: [doubt-contradicts-known]}

  - name: A title that the composer's table lacks
    policy: lc-pcc
    tables: [../tables]
    work: {composer: "Doe, Jo, 1850-1930", title: "Hafen am Abend, für Cello und Harfe"}
    expect:
      access_point: "Doe, Jo, 1850-1930. Hafen am Abend"
      doubts: [part_of]

  - name: A name within a longer name of another work
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "The well-tempered clavier, book 1"}
    expect:
      access_point: "Bach, Johann Sebastian, 1685-1750. Wohltemperierte Klavier, 1. T."

  - name: A plural tells two names apart
    policy: lc-pcc
    work: {composer: "Mendelssohn-Bartholdy, Felix, 1809-1847", title: "Songs without words"}
    expect:
      access_point: "Mendelssohn-Bartholdy, Felix, 1809-1847. Lieder ohne Worte"

  - name: One of a run of parts that has a name
    policy: lc-pcc
    work: {composer: "Vivaldi, Antonio, 1678-1741", title: "Summer from The four seasons"}
    expect:
      access_point: "Vivaldi, Antonio, 1678-1741. Cimento dell'armonia e dell'inventione. N. 2"

  - name: All the works of a type have one medium
    policy: lc-pcc
    work: {composer: "Chopin, Frédéric, 1810-1849", title: "Mazurkas"}
    expect:
      access_point: "Chopin, Frédéric, 1810-1849. Mazurkas, piano"
      confidence: check
      applies: [take-medium-of-the-type]

  - name: The number of a label is not added to a known title
    policy: lc-pcc
    work: {composer: "Telemann, Georg Philipp, 1681-1767", title: "Kantate Nr. 160 : \"Ich weiss, dass mein Erlöser lebt\""}
    expect:
      access_point: "Telemann, Georg Philipp, 1681-1767. Ich weiss, dass mein Erlöser lebt"

  - name: An act between a work and its aria
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Le nozze di Figaro, K. 492, Act II: \"Voi che sapete\""}
    expect:
      access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Nozze di Figaro. Voi che sapete"

  - name: A numbered part between a work and its aria
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Matthäus-Passion, BWV 244, Pt. 2: No. 39, Erbarme dich, mein Gott"}
    expect:
      access_point: "Bach, Johann Sebastian, 1685-1750. Matthäuspassion. Erbarme dich"

  - name: A numbered movement of a known work
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Eine kleine Nachtmusik, K. 525: I. Allegro"}
    expect:
      access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Kleine Nachtmusik. Allegro"
      confidence: sure

  - name: Words after a known work may name a part
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Symphony No. 6 in F Major, Op. 68: Peasants making merry"}
    expect:
      confidence: check
      applies: [doubt-words-after-known-work]

  - name: A dated version that the table lacks
    policy: lc-pcc
    work: {composer: "Bruckner, Anton, 1824-1896", title: "Symphony no. 4 (1888 version)"}
    expect:
      confidence: check
      applies: [doubt-version-not-known]

  - name: A part after a numbered suite
    policy: lc-pcc
    work: {composer: "Bizet, Georges, 1838-1875", title: "Carmen Suite No. 1: Aragonaise"}
    expect:
      access_point: "Bizet, Georges, 1838-1875. Carmen. Aragonaise"

  - name: A chorus that joins the orchestra is no arrangement
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Neuvième symphonie avec choeurs"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Symphonies, no. 9, op. 125, D minor"

  - name: A version for another instrument
    policy: lc-pcc
    work: {composer: "Brahms, Johannes, 1833-1897", title: "Clarinet sonata op. 120 no. 1 : viola version"}
    expect:
      access_point: "Brahms, Johannes, 1833-1897. Sonatas, clarinet, piano, no. 1, op. 120, no. 1, F minor; arranged"
      confidence: check

  - name: A former number with a nickname
    policy: lc-pcc
    work: {composer: "Dvořák, Antonín, 1841-1904", title: "Symphonie Nr. 5 \"Aus der neuen Welt\""}
    expect:
      access_point: "Dvořák, Antonín, 1841-1904. Symphonies, no. 9, op. 95, E minor"

  - name: The name of a second work does not count for the first
    policy: lc-pcc
    work: {composer: "Tchaikovsky, Peter Ilich, 1840-1893", title: "Nutcracker suite ; Swan lake suite"}
    expect:
      access_points:
        - "Tchaikovsky, Peter Ilich, 1840-1893. Shchelkunchik. Suite"
        - "Tchaikovsky, Peter Ilich, 1840-1893. Lebedinoe ozero. Suite"

  - name: A remark that is no name of the work
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Prelude in C minor, BWV 999 (Sample)"}
    expect:
      confidence: check
      applies: [doubt-remark-on-known-work]

  - name: The medium before the type tells the series
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Cello suite no. 1 for guitar"}
    expect:
      access_point: "Bach, Johann Sebastian, 1685-1750. Suites, cello, BWV 1007, G major; arranged"

  - name: A piano sonata for another instrument is no violin sonata
    policy: lc-pcc
    work: {composer: "Beethoven, Ludwig van, 1770-1827", title: "Piano sonata no. 8 for guitar"}
    expect:
      access_point: "Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 8, op. 13, C minor; arranged"

  - name: A movement of a work within a set
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Partita No. 3 in E Major, BWV 1006: III. Gavotte en rondeau"}
    expect:
      access_point: "Bach, Johann Sebastian, 1685-1750. Sonaten und Partiten, violin, BWV 1001-1006. Partita, no. 3. Gavotte en rondeau"

  - name: A part named after the number of its whole
    policy: lc-pcc
    work: {composer: "Chopin, Frédéric, 1810-1849", title: "Piano sonata no. 2 in B flat minor : Marche funèbre"}
    expect:
      access_point: "Chopin, Frédéric, 1810-1849. Sonatas, piano, no. 2, op. 35, B♭ minor. Marche funèbre"

  - name: A medium after the whole work is that of the part
    policy: lc-pcc
    work: {composer: "Mozart, Wolfgang Amadeus, 1756-1791", title: "Andante from Piano concerto no. 21 for flute and piano"}
    expect:
      access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Concertos, piano, orchestra, K. 467, C major. Andante; arranged"

  - name: Two index numbers are no one work
    policy: lc-pcc
    work: {composer: "Bach, Johann Sebastian, 1685-1750", title: "Cantatas BWV 140 & 147"}
    expect:
      confidence: check
      applies: [doubt-several-numbers]

  - name: Instruments that only the record names leave nothing to assume of an opera
    source: Model-made record, model-labelled
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aFidelio
      =382  01$aflute$n2
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Fidelio; arranged", assumes: []}
