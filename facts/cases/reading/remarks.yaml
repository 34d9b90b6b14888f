# Words about the publication (edition, dedication, arrangement, source of the text), and the same words in a title.
# Expected values are model-labelled. Anna Example, Ben Sample and most of the distinctive titles are invented.
version: 1
cases:
  - name: "reading: revised after one word is wording"
    work: "Plans revised"
    expect: {access_points: ["Plans revised"]}
  - name: "reading: an edition word after a preposition is wording"
    work: "Back to urtext"
    expect: {access_points: ["Back to urtext"]}
  - name: "reading: an edition word after and is wording"
    work: "Lost and revised"
    expect: {access_points: ["Lost and revised"]}
  - name: "reading: an edition word after the initial article is wording"
    work: "The revised plan"
    expect: {access_points: ["The revised plan"]}
  - name: "reading: arranged after the initial article is wording"
    work: "The arrangement"
    expect: {access_points: ["The arrangement"]}
  - name: "reading: an edition word straight after the type"
    work: "Nocturnes urtext op. 8"
    expect: {access_points: ["Nocturnes, op. 8"]}
  - name: "reading: an edition statement of two words needs no punctuation"
    work: "River mist new edition"
    expect: {access_points: ["River mist"]}
  - name: "reading: an edition word after a dash, said to be part of the title"
    work: {title: "Moonrise - revised", subtitle: no}
    expect: {access_points: ["Moonrise - revised"]}
  - name: "reading: highlights after ordinary words are no excerpts"
    work: "Evening highlights"
    expect: {access_points: ["Evening highlights"]}
  - name: "reading: movements after the medium only describe the work"
    work: "Suite for harp in three movements, op. 4"
    expect: {access_points: ["Suites, harp, op. 4"]}
  - name: "reading: movements after a comma only describe the work"
    work: "Suite, in three movements, op. 4"
    expect: {access_points: ["Suites, op. 4"]}
  - name: "reading: the composer's name after a title with a preposition"
    work: {title: "Mist on the river by Anna Example", composer: "Example, Anna"}
    expect: {access_points: ["Example, Anna. Mist on the river"]}
  - name: "reading: an arranger is named without by"
    work: "River mist / Anna Example ; arrangement Ben Sample"
    expect: {access_points: ["River mist; arranged"]}
  - name: "reading: arranged as an adjective after a comma"
    work: "Love, arranged marriages"
    expect: {access_points: ["Love, arranged marriages"]}
  - name: "reading: transcriptions straight after a type are the title"
    work: "Waltz transcriptions, op. 4"
    expect: {access_points: ["Waltz transcriptions"]}
  - name: "reading: a prophet and chapter after a short line"
    work: "Comfort ye, Isaiah 40"
    expect: {access_points: ["Comfort ye"]}
  - name: "reading: a prophet and chapter after a line with an article"
    work: "The heavens are telling, Isaiah 40"
    expect: {access_points: ["The heavens are telling"]}
  - name: "reading: sketches in the subtitle are the composer's drafts"
    work: {title: "River mist : sketches", title_original: yes, sketches: yes, medium: piano}
    expect: {access_points: ["River mist. Sketches"], doubts: []}
  - name: "reading: a year in parentheses is no number"
    work: {title: "Serenade (1920)", several_works: no}
    expect: {access_points: ["Serenade"]}

  # After a semicolon.
  - name: "reading: a chorus score after a semicolon is no other work"
    work: "Flussnebel ; Chorpartitur"
    expect: {access_points: ["Flussnebel. Chorus score"]}
  - name: "reading: an arranger after a semicolon is no other work"
    work: "River mist ; Arranged by Ben Sample"
    expect: {access_points: ["River mist; arranged"]}
  - name: "reading: an edition after a semicolon is no other work"
    work: "River mist ; New edition"
    expect: {access_points: ["River mist"]}
  - name: "reading: a dedication after a semicolon is no other work"
    work: "River mist ; Dedicated to Ben Sample"
    expect: {access_points: ["River mist"]}

  # The composer's name before the title.
  - name: "reading: a known name before a type with an opus number"
    work: "Brahms: Sonata for harp, op. 4"
    expect: {access_points: ["Sonatas, harp, op. 4"]}
  - name: "reading: a known name before a type with an index number"
    work: "Vivaldi: Sonata for harp, RV 12"
    expect: {access_points: ["Sonatas, harp, RV 12"]}
  - name: "reading: a known name before a type with a key"
    work: "Brahms: Sonata for harp in D major"
    expect: {access_points: ["Sonatas, harp, D major"]}
  - name: "reading: a known name with only a number after it is the title"
    work: "Chopin : op. 4"
    expect: {access_points: ["Chopin"]}

  # A title that is taken as it stands.
  - name: "reading: an access point keeps arranged"
    work: {title: "Flowers, arranged", local_facts: {from_heading: yes}}
    expect: {access_points: ["Flowers, arranged"]}
  - name: "reading: an access point keeps a dedication"
    work: {title: "Elegy, dedicated to the fallen", local_facts: {from_heading: yes}}
    expect: {access_points: ["Elegy, dedicated to the fallen"]}
  - name: "reading: an access point keeps highlights"
    work: {title: "Highlights from Moonrise", local_facts: {from_heading: yes}}
    expect: {access_points: ["Highlights from Moonrise"]}
  - name: "reading: an access point keeps sketches"
    work: {title: "Sketches for Moonrise", local_facts: {from_heading: yes}}
    expect: {access_points: ["Sketches for Moonrise"]}
  - name: "reading: an access point keeps the composer's name"
    work: {title: "Example variations", composer: "Example, Anna", local_facts: {from_heading: yes}}
    expect: {access_points: ["Example, Anna. Example variations"]}
  - name: "reading: a film keeps an edition word"
    work: {title: "Moonrise, revised", kind: film}
    expect: {access_points: ["Moonrise, revised"]}
  - name: "reading: a book keeps a reference to scripture"
    work: {title: "Comfort ye, Isaiah 40", kind: literature}
    expect: {access_points: ["Comfort ye, Isaiah 40"]}
  - name: "reading: a film keeps what follows a dash"
    work: {title: "Moonrise - the return", kind: film}
    expect: {access_points: ["Moonrise - the return"]}
  - name: "reading: a film keeps an opening label"
    work: {title: "Aria, The night is long", kind: film}
    expect: {access_points: ["Aria, The night is long"]}
  - name: "reading: a film keeps a repeated type"
    work: {title: "Song, song of the south", kind: film}
    expect: {access_points: ["Song, song of the south"]}
  - name: "reading: a film keeps its act"
    work: {title: "Moonrise, Act 2", kind: film}
    expect: {access_points: ["Moonrise, Act 2"]}
  - name: "reading: a book's semicolon sets off no second work"
    work: {title: "River mist ; Heron", kind: literature}
    expect: {access_points: ["River mist"]}
  - name: "reading: a book keeps a form word with a capital"
    work: {title: "River mist A Nocturne for harp", kind: literature}
    expect: {access_points: ["River mist A Nocturne for harp"]}
  - name: "reading: a book keeps a noun with a medium"
    work: {title: "River mist, a daydream for harp", kind: literature}
    expect: {access_points: ["River mist, a daydream for harp"]}
