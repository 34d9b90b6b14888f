# Counts, numbers and types that take their sense from their neighbours.
# Expected values are model-labelled. Anna Example, Ben Sample and most of the distinctive titles are invented.
version: 1
cases:
  # A plural that is spelt like a singular.
  - name: "reading: a count in Roman numerals makes sonate plural"
    work: "VI sonate, op. 1"
    expect: {access_points: ["Sonatas, op. 1"]}
  - name: "reading: a count makes sonate plural across the medium"
    work: "6 piano sonate, op. 1"
    expect: {access_points: ["Sonatas, piano, op. 1"]}
  - name: "reading: a count of one leaves Sonate singular"
    work: {title: "Flussnebel : 1 Sonate", title_original: yes}
    expect: {access_points: ["Flussnebel"], doubts: []}
  - name: "reading: a Roman numeral with a period numbers one Sonate"
    work: "II. Sonate für Violine und Klavier, op. 30"
    expect: {access_points: ["Sonatas, violin, piano, no. 2, op. 30"]}
  - name: "reading: a number after a type does not count the parallel title"
    work: "Harp sonata II Sonate II für Harfe"
    expect: {preferred_title: Sonatas}
  - name: "reading: a count does not reach past its own type"
    work: "2 preludes op. 3 and Sonate op. 5"
    expect: {access_points: ["Preludes, op. 3", "Sonatas, op. 5"]}

  # Numbers.
  - name: "reading: a list of bare numbers after a plural and its medium"
    policy: lc-pcc
    work: {title: "Waltzes for piano 1, 3 and 5", composer: "Example, Anna"}
    expect: {access_points: ["Example, Anna. Waltzes, piano. Selections"]}
  - name: "reading: a list of figures before a type is wording"
    work: "1, 2, 3 waltz"
    expect: {access_points: ["1, 2, 3 waltz"]}
  - name: "reading: ordinals before ordinary words are wording"
    work: "First and second thoughts : waltzes"
    expect: {access_points: ["First and second thoughts"]}
  - name: "reading: I after a type is its number"
    work: "Sonata I for flute and piano"
    expect: {access_points: ["Sonatas, flute, piano, no. 1"]}
  - name: "reading: I after a preposition is no number"
    work: "Return to I"
    expect: {access_points: ["Return to I"]}
  - name: "reading: opera I after a medium is the opus number"
    work: "Sonate per violino opera I Venezia"
    expect: {access_points: ["Sonatas, violin, op. 1"]}
  - name: "reading: a number in the subtitle stands before a parallel title"
    work: "Serenade : no. 2 = Abendständchen"
    expect: {access_points: ["Serenades, no. 2"]}
  - name: "reading: N. with a figure is a serial number"
    work: "Sonata per arpa, N. 4"
    expect: {access_points: ["Sonatas, harp, no. 4"]}
  - name: "reading: a preposition and a count open the title"
    work: "In 80 winters"
    expect: {access_points: ["In 80 winters"]}
  - name: "reading: a year after of goes with the type"
    work: {title: "Serenade of 1920", several_works: no}
    expect: {access_points: ["Serenade"], chosen_title: Serenade of 1920}
  - name: "reading: a year after ordinary words stays"
    work: "Waltz memories, of 1920 and after"
    expect: {access_points: ["Waltz memories, of 1920 and after"]}
  - name: "reading: a span of years after a plural is no list of numbers"
    work: "Waltzes 1920-1921 for piano"
    expect: {access_points: ["Waltzes, piano"]}
  - name: "reading: a list of bare numbers is no span of years"
    policy: lc-pcc
    work: {title: "Waltzes 1, 3 and 5 for piano (1920)", composer: "Example, Anna"}
    expect: {access_points: ["Example, Anna. Waltzes, piano. Selections"]}
  - name: "reading: a preposition before a comma does not introduce the opus"
    work: "Waltz on, op. 4"
    expect: {access_points: ["Waltz on"]}
  - name: "reading: a medium follows two keys joined by and"
    work: "Sonatas in G major and D major harp solo"
    expect: {after_omissions: Sonatas, medium: harp}
  - name: "reading: a medium follows a year after of"
    work: "Sonata of 1920 harp solo"
    expect: {after_omissions: Sonata, medium: harp}
  - name: "reading: two keys after a distinctive title leave no and behind"
    work: "River mist in G major and in D major"
    expect: {access_points: ["River mist"]}

  # Works, or a type.
  - name: "reading: works for a medium are a collection"
    policy: lc-pcc
    work: {title: "Works for piano", composer: "Example, Anna"}
    expect: {access_points: ["Example, Anna. Piano music. Selections"]}
  - name: "reading: complete compositions are the works"
    policy: lc-pcc
    work: {title: "Complete compositions", composer: "Example, Anna"}
    expect: {access_points: ["Example, Anna. Works"]}
  - name: "reading: selected compositions are some of the works"
    policy: lc-pcc
    work: {title: "Selected compositions", composer: "Example, Anna"}
    expect: {access_points: ["Example, Anna. Works. Selections"]}
  - name: "reading: compositions after a medium are a collection"
    policy: lc-pcc
    work: {title: "Piano compositions", composer: "Example, Anna"}
    expect: {access_points: ["Example, Anna. Piano music. Selections"]}
  - name: "reading: opere scelte are works, not operas"
    policy: lc-pcc
    work: {title: "Opere scelte", composer: "Example, Anna"}
    expect: {access_points: ["Example, Anna. Works. Selections"]}
  - name: "reading: composizioni scelte are some of the works"
    policy: lc-pcc
    work: {title: "Composizioni scelte", composer: "Example, Anna"}
    expect: {access_points: ["Example, Anna. Works. Selections"]}
  - name: "reading: counted opere are operas"
    work: "Due opere"
    expect: {preferred_title: Operas}
  - name: "reading: music for a medium is the name of a type"
    work: "Music for violin and piano, op. 4"
    expect: {access_points: ["Music, violin, piano, op. 4"]}
  - name: "reading: chamber music with a comma and a number is one work"
    work: {title: "Chamber music, no. 3", composer: "Example, Anna"}
    expect: {access_points: ["Example, Anna. Chamber music, no. 3"]}
  - name: "reading: a number after a comma numbers an issue of the works"
    policy: lc-pcc
    work: {title: "Organ works, no. 3", composer: "Example, Anna"}
    expect: {access_points: ["Example, Anna. Organ music. Selections"]}

  # Types side by side, and joined by "and".
  - name: "reading: a type that qualifies another leaves it its key"
    work: "Waltz rondo in D"
    expect: {access_points: ["Waltz rondo"], key: D major}
  - name: "reading: in French the second of two types is the adjective"
    policy: lc-pcc
    work: {title: "Trois valses caprices pour piano, op. 4", title_original: yes}
    expect: {access_points: ["Valses caprices"], doubts: [conflict]}
  - name: "reading: a tempo mark and a type are two generic terms"
    work: "Andante pastorale e rondò"
    expect: {access_points: ["Andante pastorale e rondò"], assumes: [distinctive=yes, original_title]}
  - name: "reading: types joined by a hyphen are a pair"
    work: "Polka-galop"
    expect: {access_points: ["Polka-galop"], assumes: [distinctive=yes, original_title]}
  - name: "reading: types joined by a slash are a pair"
    work: "Concerto/fantasy"
    expect: {access_points: ["Concerto/fantasy"], assumes: [distinctive=yes, original_title]}
  - name: "reading: one type in two languages is a parallel title"
    work: "Walzer Waltzes op. 4"
    expect: {access_points: ["Waltzes, op. 4"]}
  - name: "reading: and joins two types"
    policy: lc-pcc
    work: "Prelude and fugue for organ, op. 4"
    expect: {access_points: ["Prelude and fugue, organ, op. 4"]}
  - name: "reading: and joins two counted types"
    policy: lc-pcc
    work: "2 preludes and 3 fugues for organ, op. 4"
    expect: {access_points: ["Preludes and fugues, organ, op. 4"]}
  - name: "reading: a number after and counts nothing without a type"
    work: "Waltz and two dreams"
    expect: {access_points: ["Waltz and two dreams"]}
  - name: "reading: a medium after and is wording"
    work: "Dances and piano pieces"
    expect: {access_points: ["Dances and piano pieces"]}
  - name: "reading: a symphony after words and and is not the work's type"
    work: "Storm and symphony"
    expect: {access_points: ["Storm and symphony"], assumes: [original_title]}
  - name: "reading: a French adjective is not joined to the next type"
    work: "Valse caprice et sonate"
    expect: {access_points: ["Valse caprice et sonate"], assumes: [original_title]}
  - name: "reading: an English noun is joined to the next type"
    work: "Waltz rondo and sonata"
    expect: {access_points: ["Waltz rondo and sonata"], assumes: [numbered_sequence=no, original_title]}
  - name: "reading: And before a type is a word of the title"
    work: {title: "And dance", one_work: yes}
    expect: {access_points: ["And dance"], doubts: [distinctive, translation]}
  - name: "reading: an article after a comma is no preposition"
    work: {title: "Morning, the waltz ends", title_original: yes, one_work: yes}
    expect: {access_points: ["Morning, the waltz ends"], doubts: []}
  - name: "reading: the article of a part follows its number"
    policy: lc-pcc
    work: {title: "No. 2 The ferry", part_of: {title: River scenes}}
    expect: {access_points: ["River scenes. Ferry"]}
  - name: "reading: the composer's name after a type is not omitted"
    policy: lc-pcc
    work: {title: "Air called Example's hornpipe", composer: "Example, Anna"}
    expect: {access_points: ["Example, Anna. Air called Example's hornpipe"]}

  # Old spellings.
  - name: "reading: an old spelling is the type, though the subtitle has another"
    work: {title: "Galyarde : a dance", several_works: yes}
    expect: {access_points: ["Galliards"], says: ["Galyarde is taken to be another spelling of “galliard”"]}
  - name: "reading: a near word beside a type stays, whatever the subtitle"
    work: {title: "Pavan galyarde : for lute", title_original: yes}
    expect: {access_points: ["Pavan galyarde"], doubts: []}

  # Words that can be two things.
  - name: "reading: the Dutch en is a conjunction before it is a preposition"
    policy: lc-pcc
    work: "Preludium en fuga voor orgel, op. 4"
    expect: {access_points: ["Preludium en fuga, organ, op. 4"]}
  - name: "reading: the A of an excerpted title is an article before it is a preposition"
    work: "Excerpts from A little flute sonata in D"
    expect: {key: D major, medium: flute}
  - name: "reading: a chorus by itself is a type before it is a medium"
    work: "Choruses, op. 4"
    expect: {access_points: ["Choruses, op. 4"]}
