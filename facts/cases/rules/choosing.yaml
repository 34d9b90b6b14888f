# Choosing and recording the title, beyond the examples in the documents. Expected values are model-labelled, from the
# instructions and from present practice. Anna Example is an invented composer.
version: 1
cases:
  # Which title is chosen.
  - name: the title as found is assumed to be the original
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Verklärte Nacht}
    expect:
      access_point: Verklärte Nacht
      assumes: [original_title=none]
      problems: []
      applies: [title-as-found]
      does_not_apply: [other-title-information, alternative-title, ordinary-capitals, types-in-small-letters]

  - name: a stated original title needs no assumption
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Transfigured night, original_title: Verklärte Nacht}
    expect: {access_point: Verklärte Nacht, assumes: [], problems: []}
    editions:
      '2014': {access_point: Verklärte Nacht, assumes: []}

  - name: an established title needs no assumption
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Verklärte Nacht, established: $a Verklärte Nacht}
    expect: {access_point: Verklärte Nacht, assumes: []}

  - name: the better known title outranks the original
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Nebuchadnezzar, original_title: Nabucodonosor, known_title: Nabucco}
    expect: {access_point: Nabucco}
    editions:
      '2014': {access_point: Nabucco}

  - name: other title information is left out
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: 'Winterreise : ein Cyclus von Liedern'}
    expect: {access_point: Winterreise, applies: [other-title-information]}

  - name: a subtitle of a title not chosen takes no step
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: 'Winter journey : a cycle, or, The wanderer', original_title: Winterreise}
    expect: {access_point: Winterreise, does_not_apply: [other-title-information, alternative-title]}

  - name: the punctuation of a title not chosen does not count
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: 'Lied, Nr. 1, Trompete', original_title: Song of the lonely trumpet}
    expect: {preferred_title: Song of the lonely trumpet}

  - name: the parentheses of a title not chosen do not count
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Sonata (Moonlight), original_title: Klaviersonate, several_works: true}
    expect: {access_point: 'Sonatas, piano'}

  - name: the quotation marks of a title not chosen do not count
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Overture "Leonore", original_title: Ouvertüre (zweite Fassung), several_works: true}
    expect: {access_point: Overtures}

  - name: nor do its quotation marks after ordinary words
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work:
      title: Waltz lugubrious "Kuolema"
      original_title: Valse triste (version originale)
      opus: '44'
      key: G major
      medium: orchestra
    expect: {access_point: Valse triste}

  - name: a plural in a title not chosen does not make a count
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Three sisters, original_title: One fine day}
    expect: {access_point: One fine day}

  - name: a part's title is not assumed to be the original
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: Im Walde, part_of: {title: Winterlied, original_title: Winterlied}}
    expect: {access_point: Winterlied. Im Walde, assumes: []}

  - name: an alternative title
    source: Model-labelled from the instruction
    instructions: [alternative-title]
    work: {title: 'H.M.S. Pinafore, or, The lass that loved a sailor'}
    expect: {access_point: H.M.S. Pinafore, applies: [alternative-title]}
    editions:
      '2014': {access_point: 'H.M.S. Pinafore, or, The lass that loved a sailor'}

  - name: the alternative title of a title not chosen takes no step
    source: Model-labelled from the instruction
    instructions: [alternative-title]
    work: {title: 'The marriage of Figaro, or, The follies of a day', original_title: Le nozze di Figaro}
    expect: {access_point: Le nozze di Figaro, does_not_apply: [alternative-title]}

  - name: 'in doubt, the first edition decides'
    source: Model-labelled from the instruction
    instructions: [first-edition-title]
    work:
      title: The moon
      original_title: Mondnacht
      known_title: Mondlied
      first_edition_title: An den Mond
      title_in_doubt: true
    expect: {access_point: An den Mond, assumes: [], applies: [title-in-doubt]}
    editions:
      '2014': {access_point: Mondlied}

  - name: 'with no doubt, the first edition yields'
    source: Model-labelled from the instruction
    instructions: [first-edition-title]
    work: {title: The moon, original_title: Mondnacht, first_edition_title: An den Mond}
    expect: {access_point: Mondnacht}

  - name: doubt without a first edition changes nothing
    source: Model-labelled from the instruction
    instructions: [first-edition-title]
    work: {title: The moon, original_title: Mondnacht, title_in_doubt: true}
    expect: {access_point: Mondnacht}

  - name: the first edition outranks a later one
    source: Model-labelled from the instruction
    instructions: [first-edition-title]
    work: {title: The moon, first_edition_title: An den Mond}
    expect: {access_point: An den Mond}
    editions:
      '2008': {access_point: An den Mond}

  - name: the draft leaves out an alternative title
    source: Model-labelled from the instruction
    instructions: [alternative-title]
    edition: '2008'
    work: {title: 'Winter ferry, or, The last crossing'}
    expect: {access_point: Winter ferry}

  - name: the draft takes no step for the alternative title of a title not chosen
    source: Model-labelled from the instruction
    instructions: [alternative-title]
    edition: '2008'
    work: {title: 'Winter ferry, or, The last crossing', original_title: 'Winterfähre : Ballett'}
    expect: {access_point: Winterfähre, does_not_apply: [alternative-title-in-draft]}

  - name: the composer's name before a title not chosen takes no step
    source: Model-labelled from the instruction
    instructions: [choose-title]
    work: {title: 'Anna Example: Winter ferry', original_title: Winterfähre, composer: 'Example, Anna'}
    expect: {preferred_title: Winterfähre, does_not_apply: [words-around-the-title]}

  # Works from before 1501.
  - name: modern reference sources come first
    source: Model-labelled from the instruction
    instructions: [title-sources]
    work:
      title: Hélas
      year: 1480
      modern_source_title: Hélas madame
      modern_edition_title: Helas ma dame
      manuscript_title: Elas madamme
    expect: {access_point: Hélas madame, assumes: []}

  - name: an early edition outranks a manuscript
    source: Model-labelled from the instruction
    instructions: [title-sources]
    work: {title: Hélas, year: 1500, early_edition_title: Helas ma dame, manuscript_title: Elas madamme}
    expect: {access_point: Helas ma dame}

  - name: a work of 1501 follows the ordinary order
    source: Model-labelled from the instruction
    instructions: [title-sources]
    work: {title: Hélas madame, year: 1501, manuscript_title: Elas madamme}
    expect: {access_point: Hélas madame, applies: [after-1500]}

  - name: a composer born after 1500 wrote no early work
    source: Model-labelled from the instruction
    instructions: [title-sources]
    work: {title: Hélas madame, composer: 'Example, Anna, 1520-1580', manuscript_title: Elas madamme}
    expect: {preferred_title: Hélas madame}

  - name: a composer known only by a late birth
    source: Model-labelled from the instruction
    instructions: [title-sources]
    work: {title: Hélas madame, composer: 'Example, Anna, 1920-', manuscript_title: Elas madamme}
    expect: {preferred_title: Hélas madame}

  - name: a composer known only by a late death
    source: Model-labelled from the instruction
    instructions: [title-sources]
    work: {title: Hélas madame, composer: 'Example, Anna, -1620', manuscript_title: Elas madamme}
    expect: {preferred_title: Hélas madame}

  - name: a stated year outranks the composer's two dates
    source: Model-labelled from the instruction
    instructions: [title-sources]
    work: {title: Hélas madame, composer: 'Example, Anna, 1487-1550', year: 1500, manuscript_title: Elas madamme}
    expect: {preferred_title: Elas madamme}

  - name: a stated year outranks the composer's birth
    source: Model-labelled from the instruction
    instructions: [title-sources]
    work: {title: Hélas madame, composer: 'Example, Anna, 1487-', year: 1500, manuscript_title: Elas madamme}
    expect: {preferred_title: Elas madamme}

  - name: a stated year outranks the composer's death
    source: Model-labelled from the instruction
    instructions: [title-sources]
    work: {title: Hélas madame, composer: 'Example, Anna, -1560', year: 1500, manuscript_title: Elas madamme}
    expect: {preferred_title: Elas madamme}

  - name: a long life that began early
    source: Model-labelled from the instruction
    instructions: [title-sources]
    work: {title: Hélas madame, composer: 'Example, Anna, 1475-1560', manuscript_title: Elas madamme}
    expect: {preferred_title: Elas madamme}

  - name: a modern edition outranks a manuscript
    source: Model-labelled from the instruction
    instructions: [title-sources]
    work: {title: Hélas, year: 1480, modern_edition_title: Helas ma dame, manuscript_title: Elas madamme}
    expect: {access_point: Helas ma dame}

  - name: a composer who was a child in 1500 wrote no early work
    source: Model-labelled from the instruction
    instructions: [title-sources]
    work: {title: Hélas madame, composer: 'Example, Anna, 1490-1550', manuscript_title: Elas madamme}
    expect: {preferred_title: Hélas madame}

  - name: nor did such a composer whose death is not known
    source: Model-labelled from the instruction
    instructions: [title-sources]
    work: {title: Hélas madame, composer: 'Example, Anna, 1490-', manuscript_title: Elas madamme}
    expect: {preferred_title: Hélas madame}

  - name: a composer who died in 1530 may have written an early work
    source: Model-labelled from the instruction
    instructions: [title-sources]
    work: {title: Hélas madame, composer: 'Example, Anna, -1530', manuscript_title: Elas madamme}
    expect: {preferred_title: Elas madamme}

  # Long titles.
  - name: a brief title from reference sources outranks a devised one
    source: Model-labelled from the instruction
    instructions: [long-title]
    edition: '2014'
    work:
      title: Musicalische Exequien wie solche bey herrlicher Leichbestattung gehalten
      brief_title: Musikalische Exequien
      devised_title: Exequien
    expect: {access_point: Musikalische Exequien, problems: []}

  - name: a very long title asks for a brief one
    source: Model-labelled from the instruction
    instructions: [long-title]
    edition: '2014'
    work:
      title: >-
        Sacred melodies gathered from many lands, newly fitted with plain and easy words, that all good people
        may sing them daily at home
    expect: {problems: [brief_title]}
    editions:
      current:
        preferred_title: >-
          Sacred melodies gathered from many lands, newly fitted with plain and easy words, that all good people
          may sing them daily at home
        problems: []
        assumes: [original_title]

  - name: twenty words are not very long
    source: Model-labelled from the instruction
    instructions: [long-title]
    edition: '2014'
    work:
      title: >-
        Sacred melodies gathered from many lands, newly fitted with plain and easy words, that all good people
        may sing daily
    expect: {problems: []}

  - name: a long title that is not chosen is no problem
    source: Model-labelled from the instruction
    instructions: [long-title]
    edition: '2014'
    work:
      title: >-
        Sacred melodies gathered from many lands, newly fitted with plain and easy words, that all good people
        may sing them daily at home
      brief_title: Sacred melodies
    expect: {access_point: Sacred melodies, problems: []}

  - name: a long literary title is no problem
    source: Model-labelled from the instruction
    instructions: [long-title]
    edition: '2014'
    work:
      title: >-
        Sacred poems gathered from many lands, newly put into plain and easy words, that all good people may
        read them daily at home
      kind: literature
    expect: {problems: []}

  - name: a long title that comes down to a type is no problem
    source: Model-labelled from the instruction
    instructions: [long-title]
    edition: '2014'
    work:
      title: >-
        Concerto in D major for two flutes, two oboes, two clarinets, two bassoons, two horns, two trumpets,
        timpani and string orchestra, op. 12, no. 3
    expect: {preferred_title: Concertos, problems: []}

  - name: abridged at the first clause
    source: Model-labelled from the instruction
    instructions: [abridge]
    edition: 2014-proposal
    options: [abridge]
    work:
      title: >-
        Sacred melodies from many lands, newly fitted with plain and easy words, that all good people may sing
        them daily in their own homes
    expect: {access_point: Sacred melodies from many lands, assumes: [original_title, essential_words=5]}

  - name: the essential words are stated
    source: Model-labelled from the instruction
    instructions: [abridge]
    edition: 2014-proposal
    options: [abridge]
    work:
      title: >-
        Sacred melodies from many lands, newly fitted with plain and easy words, that all good people may sing
        them daily in their own homes
      essential_words: 12
    expect:
      access_point: 'Sacred melodies from many lands, newly fitted with plain and easy words'
      assumes: [original_title]
      does_not_apply: [never-the-first-five]

  - name: the first five words stay
    source: Model-labelled from the instruction
    instructions: [abridge]
    edition: 2014-proposal
    options: [abridge]
    work: {title: Sacred melodies from many lands newly fitted with plain words, essential_words: 2}
    expect: {access_point: Sacred melodies from many lands, assumes: [original_title], applies: [never-the-first-five]}

  - name: five words are the least that can be essential
    source: Model-labelled from the instruction
    instructions: [abridge]
    edition: 2014-proposal
    options: [abridge]
    work: {title: Sacred melodies from many lands newly fitted with plain words, essential_words: 5}
    expect: {access_point: Sacred melodies from many lands, applies: [never-the-first-five]}

  - name: a long title with no clause to stop at stays whole
    source: Model-labelled from the instruction
    instructions: [abridge]
    edition: 2014-proposal
    options: [abridge]
    work:
      title: >-
        Sacred melodies from many lands newly fitted with plain and easy words that all good people may sing
        them daily in their own homes
    expect:
      access_point: >-
        Sacred melodies from many lands newly fitted with plain and easy words that all good people may sing
        them daily in their own homes
      assumes: [original_title]

  - name: a short title is not abridged
    source: Model-labelled from the instruction
    instructions: [abridge]
    edition: 2014-proposal
    options: [abridge]
    work: {title: 'Sacred melodies from many lands, newly fitted'}
    expect: {access_point: 'Sacred melodies from many lands, newly fitted', assumes: [original_title]}

  - name: a type is not abridged
    source: Model-labelled from the instruction
    instructions: [abridge]
    edition: 2014-proposal
    options: [abridge]
    work: {title: 'Sonata for flute, viola and harp', several_works: false, essential_words: 6}
    expect: {access_point: 'Sonata, flute, viola, harp', does_not_apply: [abridge-title]}

  - name: a long title in capitals is not abridged at a clause of under five words
    source: Model-labelled from the instruction
    instructions: [abridge]
    edition: 2014-proposal
    options: [abridge]
    work:
      title: >-
        SACRED MELODIES, GATHERED FROM MANY LANDS, NEWLY FITTED WITH PLAIN AND EASY WORDS THAT ALL GOOD PEOPLE
        MAY SING THEM DAILY AT HOME
    expect:
      access_point: 'Sacred melodies, gathered from many lands'
      assumes: [original_title=none, essential_words=6]

  # Capitals, and titles that are no titles.
  - name: a title in capitals
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: SONGS OF TRAVEL}
    expect: {access_point: Songs of travel, assumes: [original_title]}

  - name: a capital on every word is settled by the word lists
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: Songs Of The Open Road}
    expect: {assumes: [original_title]}

  - name: a type takes no capital inside a title
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: Three little Preludes}
    expect: {access_point: Little preludes, assumes: [original_title]}

  - name: a type in capitals needs no check
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: SONATA FOR PIANO, several_works: true}
    expect: {access_point: 'Sonatas, piano', assumes: [opus, key], does_not_apply: [ordinary-capitals]}

  - name: a pair of types in capitals needs no check
    source: Model-labelled from present practice
    instructions: [record-title]
    policy: lc-pcc
    work: {title: PRELUDE AND FUGUE FOR ORGAN}
    expect: {access_point: 'Prelude and fugue, organ', assumes: [opus, key]}

  - name: the capitals of a title not chosen do not count
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: SONGS OF A WAYFARER, original_title: Lieder eines fahrenden Gesellen}
    expect: {access_point: Lieder eines fahrenden Gesellen, assumes: [], does_not_apply: [ordinary-capitals]}

  - name: a key and a number are no title
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: Op. 12 in D major}
    expect: {access_point: Op. 12 in D major, problems: [title]}

  - name: a medium alone is kept as the title
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: For two pianos}
    expect: {access_point: For two pianos, problems: []}

  - name: a literary title keeps its numbers
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: Three sonnets for piano, kind: literature}
    expect: {access_point: Three sonnets for piano}

  - name: the capital of a type in a title not chosen does not count
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: Three little Preludes, original_title: Kleine Präludien}
    expect: {access_point: Kleine Präludien, does_not_apply: [types-in-small-letters]}

  - name: a number alone is title enough for a part
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: No. 3, part_of: {title: Winter songs for children}}
    expect: {access_point: Winter songs for children. No. 3, problems: []}

  - name: a literary title keeps its serial number
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: Letter no. 5, kind: literature}
    expect: {access_point: Letter no. 5, serial: ''}

  - name: a literary title has no key
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: Poem in D major, kind: literature}
    expect: {access_point: Poem in D major, key: ''}

  - name: a word that may be a name is asked about
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: Bright Zorbanian Morning Light}
    expect: {assumes: [original_title, title=none], says: [whether Zorbanian is a name]}

  - name: a word that may be a name after a preposition is asked about
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: Variations On Zorbania}
    expect: {access_point: Variations on Zorbania, assumes: [original_title, title=none]}

  - name: a book's capitals are left alone and not asked about
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: A Morning In Zorbania, kind: literature}
    expect: {access_point: A Morning In Zorbania, assumes: [original_title]}

  - name: a possible name in a title not chosen is not asked about
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: A Morning In Zorbania, original_title: Songs Of The Open Road}
    expect: {access_point: Songs of the open road, assumes: []}

  - name: a possible name in an omitted nickname is not asked about
    source: Model-labelled from the instruction
    instructions: [record-title]
    work: {title: PRELUDE AND FUGUE (ZORBANIA), distinctive: true, epithet_original: false}
    expect: {access_point: Prelude and fugue, assumes: [original_title]}

  - name: a title that is only an index number
    source: Model-labelled from the instruction
    instructions: [record-title]
    known_works: no
    work: {title: K. 545, composer: 'Mozart, Wolfgang Amadeus, 1756-1791'}
    expect: {problems: [title]}

  # Where the medium, numbers and key come from.
  - name: a stated key outranks the title's
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: Sonata for piano in D major, several_works: true, key: E flat major}
    expect: {access_point: 'Sonatas, piano, E♭ major', otherwise: []}

  - name: the chosen title outranks the title as found
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Sonata for piano in D major, op. 4', several_works: true, original_title: Klaviersonate Es-Dur}
    expect: {access_point: 'Sonatas, piano, op. 4, E♭ major'}

  - name: the subtitle supplies the additions
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Sonata : for violin and piano, op. 9, in A major', several_works: true}
    expect: {access_point: 'Sonatas, violin, piano, op. 9, A major'}

  - name: the fuller statement of medium wins
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Violin sonata : for violin and harpsichord', several_works: true}
    expect: {access_point: 'Sonatas, violin, harpsichord'}

  - name: a number that follows another type in the subtitle is not this work's
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Serenade for orchestra : suite no. 2', several_works: false}
    expect: {access_point: 'Serenade, orchestra'}

  - name: a number that follows the same type in the subtitle is this work's
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Suite for orchestra : suite no. 2'}
    expect: {access_point: 'Suites, orchestra, no. 2'}

  - name: a medium after another type in the subtitle still counts
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Serenade : suite for orchestra', several_works: false}
    expect: {access_point: 'Serenade, orchestra'}

  - name: an instrument that ends a subtitle's wording is no medium
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Sonata : the enchanted flute', several_works: true}
    expect: {access_point: Sonatas}

  - name: an instrument that opens a subtitle's wording is no medium
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Sonata : trumpet calls', several_works: true}
    expect: {access_point: Sonatas}

  - name: a number set off from the subtitle's wording counts
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Sonata for piano : homage, no. 2, revised version'}
    expect: {access_point: 'Sonatas, piano, no. 2'}

  - name: a number inside the subtitle's wording does not count
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Sonata for piano : memories of platform no. 2', several_works: false}
    expect: {access_point: 'Sonata, piano'}

  - name: a key inside a remark is not the work's
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: Sonata for piano (after a sketch in D major), several_works: true}
    expect: {access_point: 'Sonatas, piano'}

  - name: a number inside a remark is not the work's
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: Sonata for piano (formerly no. 2), several_works: false}
    expect: {access_point: 'Sonata, piano'}

  - name: a key after a nickname is the work's
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: Symphony no. 3 (Rhenish) in E flat major}
    expect: {access_point: 'Symphonies, no. 3, E♭ major'}

  - name: an opus number set off inside a remark is the work's
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Sonata for piano (Pastoral, op. 28)', several_works: true}
    expect: {access_point: 'Sonatas, piano, op. 28'}

  - name: parentheses that hold only medium and key are no remark
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: Sonata (for piano in D major), several_works: true}
    expect: {access_point: 'Sonatas, piano, D major', assumes: [opus]}

  - name: a nickname set off in the same parentheses
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Sonata (for piano in D major, Pastoral)', several_works: true}
    expect: {access_point: 'Sonatas, piano, D major'}

  - name: a key after a nickname with no parentheses
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: Sonata for piano Les adieux in E flat major, several_works: true}
    expect: {access_point: 'Sonatas, piano, E♭ major'}

  - name: a manuscript's title that is not chosen supplies no key
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work:
      title: Fantasia
      year: 1490
      modern_source_title: Fantasia
      manuscript_title: Fantasia in D major
      several_works: true
    expect: {access_point: Fantasias}

  - name: a subtitle's medium after ordinary words
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Sonata : a homage for violin and piano', several_works: true}
    expect: {access_point: 'Sonatas, violin, piano'}

  - name: a subtitle's key before ordinary words
    source: Model-labelled from the instruction
    instructions: [identifying-sources]
    work: {title: 'Sonata for piano : in D major newly revised', several_works: true}
    expect: {access_point: 'Sonatas, piano, D major'}

  # Numbered sequences.
  - name: a nickname gives way to the composer's sequence
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    known_works: no
    work: {title: Symphonie héroïque, composer: 'Beethoven, Ludwig van, 1770-1827', serial: '3'}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Symphonies, no. 3', problems: [], assumes: [key]}

  - name: the number in the sequence is asked for
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    known_works: no
    work: {title: Sonate pathétique pour piano, composer: 'Beethoven, Ludwig van, 1770-1827'}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Sonatas, piano', problems: [serial]}

  - name: a sequence with no medium to contradict it
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Sonate pathétique, composer: 'Beethoven, Ludwig van, 1770-1827', serial: '8'}
    expect: {preferred_title: Sonatas, problems: []}

  - name: a work for another medium is outside the sequence
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Sonate brillante pour cor, composer: 'Beethoven, Ludwig van, 1770-1827'}
    expect:
      access_point: 'Beethoven, Ludwig van, 1770-1827. Sonate brillante'
      problems: []
      assumes: [original_title]

  - name: a sequence for any medium
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    known_works: no
    work: {title: Sinfonia eroica per orchestra, composer: 'Beethoven, Ludwig van, 1770-1827', serial: '3'}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Symphonies, no. 3'}

  - name: the cataloguer denies the sequence
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    known_works: no
    work: {title: Sinfonia eroica, composer: 'Beethoven, Ludwig van, 1770-1827', numbered_sequence: false}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Sinfonia eroica', problems: []}

  - name: a composer whose symphonies are not numbered
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    known_works: no
    work: {title: Symphonie fantastique, composer: 'Berlioz, Hector, 1803-1869'}
    expect:
      access_point: 'Berlioz, Hector, 1803-1869. Symphonie fantastique'
      assumes: [original_title]
      problems: []

  - name: an unknown composer is assumed to have no sequence
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Symphonie cévenole, composer: 'Example, Anna'}
    expect: {access_point: 'Example, Anna. Symphonie cévenole', assumes: [original_title, numbered_sequence=no]}

  - name: a stated absence of sequence needs no assumption
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Symphonie cévenole, numbered_sequence: false}
    expect: {access_point: Symphonie cévenole, assumes: [original_title]}

  - name: a stated sequence
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Symphonie cévenole, numbered_sequence: true, serial: '1'}
    expect: {access_point: 'Symphonies, no. 1', assumes: [key], problems: []}

  - name: a type that is seldom numbered raises no question
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Valse triste}
    expect: {access_point: Valse triste, assumes: [original_title]}

  - name: a part's title is not reduced
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Sinfonia funebre, part_of: {title: Messiah}, numbered_sequence: true}
    expect: {access_point: Messiah. Sinfonia funebre, problems: []}

  - name: a part's title raises no question of sequence
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Sinfonia funebre, part_of: {title: Messiah}, other_parts: titled}
    expect: {access_point: Messiah. Sinfonia funebre, does_not_apply: [assume-no-sequence]}

  - name: an established work needs no number
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work:
      title: Sinfonia eroica
      composer: 'Beethoven, Ludwig van, 1770-1827'
      established: '$a Symphonies, $n op. 55'
    expect: {problems: []}

  - name: the title itself shows the sequence
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Grande sonate no. 2 pour piano}
    expect: {access_point: 'Sonatas, piano, no. 2', assumes: [key]}

  - name: the sequence shown by the title is denied
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Grande sonate no. 2 pour piano, numbered_sequence: false}
    expect: {access_point: 'Grande sonate, no. 2'}

  - name: a number with ordinary words shows no sequence
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Grande sonate dramatique no. 2 pour piano}
    expect:
      access_point: 'Grande sonate dramatique, no. 2'
      assumes: [original_title, epithet_original=yes, numbered_sequence=no]

  - name: a second type in the title gives way too
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    known_works: no
    work: {title: Sonata quasi una fantasia, composer: 'Beethoven, Ludwig van, 1770-1827', medium: piano, serial: '14'}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 14'}

  - name: a type in a nickname is not the work's
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Serenade for strings op. 8 little symphony, composer: 'Beethoven, Ludwig van, 1770-1827'}
    expect: {preferred_title: Serenades, problems: []}

  - name: the composer's own nickname gives way to the sequence
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    known_works: no
    work: {title: Symphony no. 6 (Pastoral), composer: 'Beethoven, Ludwig van, 1770-1827', epithet_original: true}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Symphonies, no. 6'}

  - name: a date in the wording gives way to the sequence
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Symphony of the year 1905, numbered_sequence: true, serial: '11'}
    expect: {access_point: 'Symphonies, no. 11'}

  - name: a compilation of the sequence needs no number
    source: Model-labelled from the instruction
    instructions: [numbered-sequence]
    work: {title: Complete symphonies, composer: 'Beethoven, Ludwig van, 1770-1827'}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Symphonies', problems: []}

  - name: a title that is outranked is not said to be chosen
    source: Model-labelled from the instruction
    instructions: [choose-title]
    edition: '2008'
    work: {title: Winter ferry, original_title: Winterfähre, first_edition_title: Die Fähre}
    expect: {chosen_title: Winterfähre}

  - name: the first edition stands for the original before the proposal
    source: Model-labelled from the instruction
    instructions: [choose-title]
    edition: '2008'
    work: {title: Winter ferry, first_edition_title: Winterfähre}
    expect: {chosen_title: Winterfähre, applies: [first-edition-as-original]}

  - name: a better known title gives way to a brief one
    source: Model-labelled from the instruction
    instructions: [long-title]
    edition: '2012'
    work: {title: Winter ferry, known_title: The ferry, brief_title: Ferry}
    expect: {chosen_title: Ferry}

  - name: a brief title gives way to the sources for an early work
    source: Model-labelled from the instruction
    instructions: [title-sources]
    edition: '2012'
    work: {title: Winter ferry, brief_title: Ferry, manuscript_title: Navis, year: 1450}
    expect: {chosen_title: Navis}
