# Omissions from the chosen title, beyond the examples in the documents. Expected values are model-labelled, from the
# instructions and from present practice.
version: 1
cases:
  # Medium of performance.
  - name: a medium after a distinctive title
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Syrinx pour flûte}
    expect: {access_point: Syrinx, assumes: [original_title], problems: []}

  - name: a medium that runs on into other words
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Hints for piano students}
    expect: {access_point: Hints for piano students}

  - name: a medium after a type is omitted though words follow
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Sonata for piano Les adieux, several_works: true}
    expect: {access_point: 'Sonatas, piano', assumes: [epithet_original=no, opus, key]}

  - name: 'with, in a title that names no type'
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Still life with guitar}
    expect: {access_point: Still life with guitar}

  - name: 'with, after a type'
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Concertino with orchestra, several_works: false}
    expect: {preferred_title: Concertino}

  - name: a medium that opens the title
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: 'For violin, with love'}
    expect: {access_point: 'For violin, with love'}

  - name: 'a medium that opens the title, before a type'
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: 'Für Klavier, Sonate', several_works: true}
    expect: {access_point: 'Sonatas, piano'}

  - name: an instrument as the subject
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: The magic flute}
    expect: {access_point: The magic flute}

  - name: an instrument as the whole title
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: The trumpet}
    expect: {access_point: The trumpet, does_not_apply: [nothing-would-remain]}

  - name: an instrument as the subject of a song
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Drum song}
    expect: {access_point: Drum song}

  - name: a voice before song is the medium
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Trumpet songs, original_title: Soprano songs with trumpet}
    expect: {preferred_title: Songs}

  - name: an instrument before another type is the medium
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Trumpet fanfare, several_works: false}
    expect: {access_point: 'Fanfare, trumpet'}

  - name: an instrument set off from the type that follows
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: 'The golden harp, waltz'}
    expect: {access_point: 'The golden harp, waltz'}

  - name: a bare medium after the type
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: 'Sonata, organ', several_works: true}
    expect: {access_point: 'Sonatas, organ'}

  - name: an instrument after the type that runs on
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Waltz violin dreams}
    expect: {access_point: Waltz violin dreams}

  - name: a bare medium set off at the end
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: 'Valse triste, piano'}
    expect: {access_point: Valse triste}

  - name: 'an instrument set off at the end, with no type'
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: 'Bell, book, trumpet'}
    expect: {access_point: 'Bell, book, trumpet'}

  - name: an instrument set off among other words
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: 'Valse triste, violon, larmes'}
    expect: {access_point: 'Valse triste, violon, larmes'}

  - name: 'an instrument at the end, not set off'
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Song of the lonely trumpet}
    expect: {access_point: Song of the lonely trumpet}

  - name: music for an instrument is a distinctive title
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Night piano music}
    expect: {access_point: Night piano music}

  - name: a compound whose rest is no type
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Orgelbüchlein}
    expect: {access_point: Orgelbüchlein}

  - name: a compound with a type that a preposition governs
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Gedanken über Klavierstücke}
    expect: {access_point: Gedanken über Klavierstücke}

  - name: the number of soloists is part of the medium
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: 'Double concerto for violin, cello and orchestra', several_works: false}
    expect: {access_point: 'Concerto, violin, cello, orchestra', assumes: [opus, key]}

  - name: the composer's own Double concerto
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: 'Double concerto for violin, cello and orchestra', epithet_original: true}
    expect: {access_point: Double concerto, assumes: [original_title]}

  - name: double before a type with no soloists
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Double variations for piano}
    expect: {access_point: Double variations, assumes: [original_title, epithet_original=yes]}

  - name: an unknown word where the medium would stand
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Sonata for zorbaphone}
    expect: {problems: [unknown_word]}

  - name: an unknown word after ordinary ones is no medium
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Little march for beginners}
    expect: {problems: []}

  - name: an unknown word in a title with no type
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Album for beginners}
    expect: {access_point: Album for beginners, problems: []}

  - name: an unknown word in a title not chosen
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Sonata for zorbaphone, original_title: Sonata on Greensleeves}
    expect: {access_point: Sonata on Greensleeves, problems: []}

  - name: a word before concerto that counts no soloists
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Italian concerto for harpsichord}
    expect: {access_point: Italian concerto, assumes: [original_title, numbered_sequence=no]}

  - name: a cadenza's own count and medium are omitted
    source: Model-labelled from the instruction
    instructions: [omit-medium]
    work: {title: Three cadenzas for piano, kind: cadenza}
    expect: {preferred_title: Cadenzas}

  # Key.
  - name: a key after a distinctive title
    source: Model-labelled from the instruction
    instructions: [omit-key]
    work: {title: Moment triste in A minor}
    expect: {access_point: Moment triste}

  - name: a bare pitch with no type is no key
    source: Model-labelled from the instruction
    instructions: [omit-key]
    work: {title: Meditation-time in C}
    expect: {access_point: Meditation-time in C}

  - name: a bare pitch after a type is the key
    source: Model-labelled from the instruction
    instructions: [omit-key]
    work: {title: Valse triste in C}
    expect: {access_point: Valse triste}

  - name: a key that runs on into other words
    source: Model-labelled from the instruction
    instructions: [omit-key]
    work: {title: My D minor mood}
    expect: {access_point: My D minor mood}

  - name: a key after a type is omitted though words follow
    source: Model-labelled from the instruction
    instructions: [omit-key]
    work: {title: Sonata in D minor Tempest, several_works: true}
    expect: {access_point: 'Sonatas, D minor', assumes: [epithet_original=no, medium, opus]}

  # Serial, opus and thematic index numbers.
  - name: an opus number after a distinctive title
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Kinderszenen op. 15}
    expect: {access_point: Kinderszenen, does_not_apply: [omit-serial, omit-key, omit-medium, omit-number, omit-date]}

  - name: an ordinal before the type
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Troisième sonate pour piano}
    expect: {access_point: 'Sonatas, piano, no. 3', assumes: [key], does_not_apply: [omit-number]}

  - name: an ordinal after ordinary words
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: My first waltz}
    expect: {access_point: My first waltz}

  - name: an ordinal after the type
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Sonata seconda per violino}
    expect: {access_point: 'Sonatas, violin, no. 2'}

  - name: a number after the type that runs on
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Suite four seasons}
    expect: {access_point: Suite four seasons}

  - name: a Roman numeral before the type
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: III Sonata per violino}
    expect: {access_point: 'Sonatas, violin, no. 3', assumes: [key]}

  - name: a Roman numeral that counts
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: 'VI Sonate per violino e cembalo, op. 1', language: it}
    expect: {access_point: 'Sonatas, violin, harpsichord, op. 1'}

  - name: a Roman numeral that ends a distinctive title
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Sequenza III}
    expect: {access_point: 'Sequenza, no. 3', assumes: [original_title, number_integral=no]}

  - name: a Roman numeral stated not to be integral
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Sequenza III, number_integral: false}
    expect: {access_point: 'Sequenza, no. 3', assumes: [original_title]}

  - name: a Roman numeral stated to be integral
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Henry VIII, number_integral: true}
    expect: {access_point: Henry VIII, assumes: [original_title]}

  - name: a Roman numeral among ordinary words
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Henry VIII at home}
    expect: {access_point: Henry VIII at home, assumes: [original_title]}

  - name: a Roman numeral between ordinary words and a type
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Henry VIII march}
    expect: {access_point: Henry VIII march}

  - name: 'a serial number that runs on, with no type'
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Platform no. 9 revisited}
    expect: {access_point: Platform no. 9 revisited}

  - name: a serial number that runs on after a type
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Symphony no. 6 Pathétique}
    expect: {access_point: 'Symphonies, no. 6', assumes: [key]}

  - name: a serial number that ends a distinctive title
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Chamber-dream no. 2}
    expect: {access_point: 'Chamber-dream, no. 2', subfields: '$a Chamber-dream, $n no. 2', assumes: [original_title]}

  - name: a serial number stated to be integral
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Mambo no. 5, number_integral: true}
    expect: {access_point: Mambo no. 5}

  - name: an ordinal after the type that runs on
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Sonata first love}
    expect: {access_point: Sonata first love}

  - name: an ordinal after the medium
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Sonata per violino seconda}
    expect: {access_point: 'Sonatas, violin, no. 2'}

  - name: a Roman numeral that opens a title with no type
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: XX century dream}
    expect: {access_point: XX century dream}

  - name: a medium after the opus number is no remark
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Kinderszenen op. 15 for piano}
    expect: {access_point: Kinderszenen, assumes: [original_title]}

  - name: a medium after the key is no remark
    source: Model-labelled from the instruction
    instructions: [omit-numbering]
    work: {title: Sonata in D major for piano, several_works: true}
    expect: {access_point: 'Sonatas, piano, D major', assumes: [opus]}

  # Other numbers.
  - name: the number of a psalm
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Psalm 150 for chorus}
    expect: {access_point: Psalm 150}

  - name: a psalm's number stays and the setting's goes
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: 'Psalm 23 for chorus, no. 2'}
    expect: {access_point: 'Psalm 23, no. 2'}

  - name: the ordinal of a psalm keeps its article
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Der 42. Psalm}
    expect: {access_point: Der 42. Psalm}

  - name: two counts in one title
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: 3 marches and 2 waltzes}
    expect: {access_point: Marches and waltzes}

  - name: 'a number after and, with no type before it'
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: A thousand and one nights}
    expect: {access_point: A thousand and one nights}

  - name: a number before a plural may count the pieces
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Five flower-pictures}
    expect: {access_point: Flower-pictures, assumes: [original_title, number_integral=no]}

  - name: a count that is stated needs no assumption
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Five flower-pictures, number_integral: false}
    expect: {access_point: Flower-pictures, assumes: [original_title]}

  - name: a number stated to be integral
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Three sisters, number_integral: true}
    expect: {access_point: Three sisters, assumes: [original_title]}

  - name: a number after an article is taken as integral
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: The four seasons}
    expect: {access_point: The four seasons, assumes: [original_title, number_integral=yes]}

  - name: 'an integral number after an article, stated'
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: The four seasons, number_integral: true}
    expect: {access_point: The four seasons, assumes: [original_title]}

  - name: an article goes with the count after it
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: The six sonatas for flute}
    expect: {access_point: 'Sonatas, flute', applies: [omit-article-with-number]}

  - name: an article stays with an integral count
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: The three marches, number_integral: true}
    expect: {access_point: The three marches}

  - name: an article goes with the ordinal after it
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: The second sonata for flute}
    expect: {access_point: 'Sonatas, flute, no. 2', applies: [omit-article-with-number]}

  - name: a number before a singular is integral
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: One fine day}
    expect: {access_point: One fine day, assumes: [original_title]}

  - name: a number before a singular type is integral
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: One last waltz}
    expect: {access_point: One last waltz}

  - name: a leading number stated not to be integral
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: 12 Kinderspiel, number_integral: false}
    expect: {access_point: Kinderspiel}

  - name: only the leading number is a count
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Six pictures of the seven seas, number_integral: false}
    expect: {access_point: Pictures of the seven seas}

  - name: a number inside the title counts nothing
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Tales of three cities}
    expect: {access_point: Tales of three cities, assumes: [original_title]}

  - name: 'a number inside the title, before a plural type'
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Homage to three waltzes}
    expect: {access_point: Homage to three waltzes}

  - name: 'a number after ordinary words, before a plural type'
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Little Jack's three waltzes}
    expect: {access_point: Little Jack's three waltzes}

  - name: 'a number after an article, stated not to be integral'
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: The four seasons, number_integral: false}
    expect: {access_point: Seasons}

  - name: an epithet does not go with the count after it
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: Famous six sonatas}
    expect: {access_point: Famous sonatas}

  - name: a number after an epithet that does not open the title
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: My favorite three waltzes}
    expect: {access_point: My favorite three waltzes}

  - name: a number that does not count the type that follows
    source: Model-labelled from the instruction
    instructions: [omit-numbers]
    work: {title: One in a whirl of waltzes}
    expect: {access_point: One in a whirl of waltzes}

  # Dates.
  - name: a date after the type
    source: Model-labelled from the instruction
    instructions: [omit-date]
    work: {title: Sonata 1963 for piano, several_works: false}
    expect: {access_point: 'Sonata, piano', applies: [omit-date]}

  - name: a date set off
    source: Model-labelled from the instruction
    instructions: [omit-date]
    work: {title: Nachtstimmen (1963)}
    expect: {access_point: Nachtstimmen}

  - name: a date in the wording
    source: Model-labelled from the instruction
    instructions: [omit-date]
    work: {title: Summer of 1915}
    expect: {access_point: Summer of 1915}

  - name: a date stated to be integral
    source: Model-labelled from the instruction
    instructions: [omit-date]
    work: {title: Overture 1812, number_integral: true}
    expect: {access_point: Overture 1812}

  # Epithets.
  - name: a publisher's epithet in the older wording
    source: Model-labelled from the instruction
    instructions: [omit-epithets]
    edition: '2014'
    work: {title: Celebrated minuet for piano, several_works: true}
    expect: {access_point: 'Minuets, piano', assumes: [epithet_original=no, opus, key]}
    editions:
      current: {access_point: Celebrated minuet, assumes: [original_title, epithet_original=yes]}

  - name: an epithet after the type
    source: Model-labelled from the instruction
    instructions: [omit-epithets]
    edition: '2014'
    work: {title: Menuet célèbre pour piano, several_works: true}
    expect: {access_point: 'Minuets, piano', assumes: [epithet_original=no, opus, key]}

  - name: the composer's own epithet
    source: Model-labelled from the instruction
    instructions: [omit-epithets]
    edition: '2014'
    work: {title: Celebrated minuet for piano, epithet_original: true}
    expect: {access_point: Celebrated minuet, assumes: [original_title]}

  - name: an epithet stated to be added
    source: Model-labelled from the instruction
    instructions: [omit-epithets]
    edition: '2014'
    work: {title: Celebrated minuet for piano, epithet_original: false, several_works: true}
    expect: {access_point: 'Minuets, piano', assumes: [opus, key]}

  - name: a word of praise with no type
    source: Model-labelled from the instruction
    instructions: [omit-epithets]
    edition: '2014'
    work: {title: My favorite things}
    expect: {access_point: My favorite things, assumes: [original_title]}

  - name: 'grand, stated to be added'
    source: Model-labelled from the instruction
    instructions: [omit-epithets]
    work: {title: Grande sonate pour piano, epithet_original: false, several_works: true}
    expect: {access_point: 'Sonatas, piano', assumes: [opus, key]}

  - name: grand is assumed to be the composer's
    source: Model-labelled from the instruction
    instructions: [omit-epithets]
    work: {title: Grande sonate pour piano}
    expect: {access_point: Grande sonate, assumes: [original_title, epithet_original=yes]}

  - name: grand with no type raises no question
    source: Model-labelled from the instruction
    instructions: [omit-epithets]
    work: {title: Grand Canyon}
    expect: {access_point: Grand Canyon, assumes: [original_title]}

  - name: a publisher's epithet in practice
    source: Model-labelled from present practice
    instructions: [practice-epithets]
    policy: lc-pcc
    work: {title: Celebrated minuet for piano, several_works: true}
    expect: {access_point: 'Minuets, piano', assumes: [epithet_original=no, opus, key]}

  - name: the composer's own epithet in practice
    source: Model-labelled from present practice
    instructions: [practice-epithets]
    policy: lc-pcc
    work: {title: Celebrated minuet for piano, epithet_original: true}
    expect: {access_point: Celebrated minuet}

  - name: grand before a bare type and its medium
    source: Model-labelled from present practice
    instructions: [practice-epithets]
    policy: lc-pcc
    work: {title: Grande sonate pour piano, several_works: true}
    expect: {access_point: 'Sonatas, piano', assumes: [epithet_original=no, opus, key]}

  - name: grand with other wording stays
    source: Model-labelled from present practice
    instructions: [practice-epithets]
    policy: lc-pcc
    work: {title: Grande valse brillante pour piano}
    expect: {access_point: Grande valse brillante}

  - name: grand with no medium or key stays
    source: Model-labelled from present practice
    instructions: [practice-epithets]
    policy: lc-pcc
    work: {title: Grande valse}
    expect: {access_point: Grande valse}

  - name: grand after the type stays
    source: Model-labelled from present practice
    instructions: [practice-epithets]
    policy: lc-pcc
    work: {title: Sonata grande per pianoforte}
    expect: {access_point: Sonata grande}

  # Nicknames and remarks.
  - name: a nickname in parentheses
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Sonata for piano (Moonlight), several_works: true}
    expect: {access_point: 'Sonatas, piano', assumes: [epithet_original=no, opus, key]}

  - name: a nickname stated to be added
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Sonata for piano (Moonlight), several_works: true, epithet_original: false}
    expect: {access_point: 'Sonatas, piano', assumes: [opus, key]}

  - name: a nickname that is the composer's own
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Sonata (Moonlight), epithet_original: true}
    expect: {preferred_title: Sonata (Moonlight)}

  - name: a nickname that opens with a number
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Sonata for piano (Three rivers), several_works: true}
    expect: {access_point: 'Sonatas, piano'}

  - name: a medium in parentheses before a nickname
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Sonata (piano) (Moonlight), several_works: true}
    expect: {access_point: 'Sonatas, piano'}

  - name: a type in parentheses is a remark
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Sonata for piano (Fantasia), several_works: true}
    expect: {access_point: 'Sonatas, piano'}

  - name: a type in parentheses does not make a key of a pitch
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Daydream in C (waltz)}
    expect: {access_point: Daydream in C}

  - name: parentheses in mid-title are no nickname
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Songs (mostly sad) of the sea}
    expect: {access_point: Songs (mostly sad) of the sea}

  - name: parentheses that open the title are no nickname
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: (Sittin' on) the dock}
    expect: {access_point: (Sittin' on) the dock}

  - name: a quoted nickname of an identified work
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Quartet in D minor "Death and the maiden", several_works: true}
    expect: {access_point: 'Quartets, D minor'}

  - name: a quoted name that alone tells the work
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Overture "Leonore"}
    expect: {access_point: Overture "Leonore"}

  - name: a quoted name after ordinary words
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Variations on "America" for organ}
    expect: {access_point: Variations on "America"}

  - name: a quoted name after an article
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: The "Trout" for piano}
    expect: {access_point: The "Trout"}

  - name: words after the opus number of a distinctive title
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Kinderszenen op. 15 leichte Stücke}
    expect: {access_point: Kinderszenen, assumes: [original_title, epithet_original=no]}

  - name: words after an opus number that opens the title
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Opus 1 revisited}
    expect: {not: [Opus 1], does_not_apply: [omit-aside]}

  - name: words set off after the serial number of a distinctive title
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: 'Dream-picture no. 2, Evening'}
    expect: {access_point: 'Dream-picture, no. 2', assumes: [original_title]}

  - name: 'words after a medium, in a distinctive title'
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: 'Valse triste pour piano, souvenir'}
    expect: {does_not_apply: [omit-aside]}

  - name: a preposition after the medium belongs to the title
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Variations for piano on a theme of Haydn}
    expect: {access_point: Variations on a theme of Haydn, assumes: [original_title]}

  - name: the type repeated after the work is identified
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Sonata in D major Sonate in D-Dur, several_works: true}
    expect: {access_point: 'Sonatas, D major'}

  - name: an ordinal that opens a nickname
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Sonata in D major first love, several_works: true}
    expect: {access_point: 'Sonatas, D major'}

  - name: the source of a numbered work
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Suite no. 2 from Daphnis, is_part: false}
    expect: {preferred_title: Suites}

  - name: a dedication is no part of the title
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Sonata for piano dedicated to Joseph Haydn, several_works: true}
    expect: {access_point: 'Sonatas, piano'}

  - name: a literary title keeps its parentheses
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Ode (first version), kind: literature}
    expect: {access_point: Ode (first version), assumes: [original_title]}

  - name: an ordinal is enough to make a quoted name a nickname
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Second overture "Leonore"}
    expect: {access_point: 'Overtures, no. 2', after_omissions: Overture}

  - name: the number of a psalm does not make a quoted name a nickname
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Psalm 23 "Shepherd"}
    expect: {access_point: Psalm 23 "Shepherd"}

  - name: a source stays in the title of an unnumbered work that is no part
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Waltz from Faust, is_part: false}
    expect: {access_point: Waltz from Faust}

  # Initial articles.
  - name: an initial article by edition
    source: Model-labelled from the instruction
    instructions: [initial-article]
    work: {title: La mer}
    expect: {access_point: La mer}
    editions:
      '2008': {access_point: Mer}

  - name: an initial article in practice
    source: Model-labelled from present practice
    instructions: [initial-article]
    policy: lc-pcc
    work: {title: Die schöne Müllerin}
    expect: {access_point: Schöne Müllerin, assumes: [original_title]}

  - name: a title that files under its article
    source: Model-labelled from present practice
    instructions: [initial-article]
    policy: lc-pcc
    work: {title: El Salón México, files_under_article: true}
    expect: {access_point: El Salón México}

  - name: a title that files under its article in the draft
    source: Model-labelled from the instruction
    instructions: [initial-article]
    edition: '2008'
    work: {title: Los Angeles nights, files_under_article: true, language: es}
    expect: {access_point: Los Angeles nights}

  - name: an article of a doubtful language is an assumption
    source: Model-labelled from present practice
    instructions: [initial-article]
    policy: lc-pcc
    work: {title: A Chloris}
    expect: {assumes: [original_title, language]}

  - name: a doubtful article that stays is no assumption
    source: Model-labelled from the instruction
    instructions: [initial-article]
    work: {title: A Chloris}
    expect: {access_point: A Chloris, assumes: [original_title]}

  - name: a stated language shows that the word is no article
    source: Model-labelled from present practice
    instructions: [initial-article]
    policy: lc-pcc
    work: {title: A Chloris, language: fr}
    expect: {access_point: A Chloris, assumes: [original_title]}
