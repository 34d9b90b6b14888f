# Whether an instrument, a count or a pitch in a title describes the work, or is part of its wording.
# Expected values are model-labelled. Anna Example, Ben Sample and most of the distinctive titles are invented.
version: 1
cases:
  # A medium without "for".
  - name: "reading: an Italian a ties a medium to the type"
    work: "Sonata a flauto e cembalo, op. 3"
    expect: {access_points: ["Sonatas, flute, harpsichord, op. 3"]}
  - name: "reading: an Italian a ties a medium after the key"
    work: "Sonata in re maggiore a flauto e cembalo"
    expect: {access_points: ["Sonatas, flute, harpsichord, D major"]}
  - name: "reading: an Italian a ties a medium after the serial number"
    work: "Sonata n. 3 a flauto e cembalo"
    expect: {access_points: ["Sonatas, flute, harpsichord, no. 3"]}
  - name: "reading: an Italian a ties a medium after the opus number"
    work: "Sonata op. 3 a flauto e cembalo"
    expect: {access_points: ["Sonatas, flute, harpsichord, op. 3"]}
  - name: "reading: an Italian a ties a medium after the index number"
    work: "Sonata RV 12 a flauto e cembalo"
    expect: {access_points: ["Sonatas, flute, harpsichord, RV 12"]}
  - name: "reading: an Italian a opens a medium in the subtitle"
    work: "La fontana : a flauto e cembalo"
    expect: {access_points: ["La fontana"], medium: "flute, harpsichord"}
  - name: "reading: on an English page, a after the type is still Italian"
    work: {title: "Six sonatas a violino solo", language: English}
    expect: {access_points: ["Sonatas, violin"]}
  - name: "reading: a count of parts opens the subtitle"
    work: "Madrigals : in five parts"
    expect: {access_points: ["Madrigals, voices (5)"]}
  - name: "reading: a count of voices follows a one-word title"
    work: "Hodie 5 voc."
    expect: {access_points: ["Hodie"]}
  - name: "reading: instruments after of are what a dance is about"
    work: "Dance of the flutes : a trio"
    expect: {access_points: ["Dance of the flutes"], medium: ""}
  - name: "reading: an instrument straight after of stays in the title"
    work: "Dance of flutes"
    expect: {access_points: ["Dance of flutes"], medium: ""}
  - name: "reading: counted instruments after of, with no type before them"
    work: "Tale of two violins : a waltz"
    expect: {access_points: ["Tale of two violins"], medium: ""}
  - name: "reading: counted instruments in the wording of a subtitle"
    work: "Suite : the tale of two violins abroad"
    expect: {medium: ""}
  - name: "reading: an English subtitle that opens with a and an instrument"
    work: "River mist : a flute in the fog"
    expect: {access_points: ["River mist"], medium: ""}
  - name: "reading: a French à after ordinary words is a preposition"
    work: "Hommage à la flûte"
    expect: {access_points: ["Hommage à la flûte"], medium: ""}
  - name: "reading: an English a before a figure is an article"
    work: "Give me a 5"
    expect: {access_points: ["Give me a 5"]}
  - name: "reading: counted instruments end a distinctive title"
    work: "The last 3 trumpets : march"
    expect: {access_points: ["The last 3 trumpets"], medium: ""}
  - name: "reading: counted instruments after a comma in the title proper"
    work: "Moonlight, 2 guitars and you : a tango"
    expect: {access_points: ["Moonlight, 2 guitars and you"]}
  - name: "reading: counted instruments after a preposition"
    work: "March behind 76 trombones"
    expect: {access_points: ["March behind 76 trombones"], medium: ""}
  - name: "reading: counted instruments in the middle of a subtitle"
    work: "River mist : behind 76 trombones marching"
    expect: {access_points: ["River mist"], medium: ""}
  - name: "reading: a count of voices after a preposition"
    work: "Lost among 5 voices"
    expect: {access_points: ["Lost among 5 voices"]}
  - name: "reading: a count of voices can be the whole title"
    work: {title: "3 voices, op. 4", number_integral: yes}
    expect: {access_points: ["3 voices"], opus: op. 4}

  # An instrument by itself.
  - name: "reading: an instrument between an adjective and the type is the medium"
    work: "Little flute sonatas"
    expect: {access_points: ["Little sonatas"], medium: flute}
  - name: "reading: an instrument after a comma, before the opus number"
    work: "Sonata, harp op. 3"
    expect: {access_points: ["Sonatas, harp, op. 3"]}
  - name: "reading: an instrument between two colons"
    work: "Sonata no. 3 : harp : homage"
    expect: {access_points: ["Sonatas, harp, no. 3"]}
  - name: "reading: an instrument joined to the number by a hyphen"
    work: "Sonata no. 3-harp"
    expect: {access_points: ["Sonatas, harp, no. 3"]}
  - name: "reading: an instrument after the article of a subtitle"
    work: "River mist : the piano pieces"
    expect: {access_points: ["River mist"], medium: piano}
  - name: "reading: an instrument within what a fantasy is on is a doubt"
    work: {title: "Fantasy on old horn signals", title_original: yes, one_work: yes}
    expect: {access_points: ["Fantasy on old horn signals"], doubts: [title_end]}
  - name: "reading: a list of instruments that runs on into words is a doubt"
    work: {title: "Fantasy on a name, flute and harp alternating", title_original: yes, one_work: yes}
    expect: {doubts: [title_end]}

  # A word that is both a type and a medium.
  - name: "reading: a chorus in a list of types is no medium"
    policy: lc-pcc
    work: "Chorus, waltz and finale for orchestra, op. 4"
    expect: {access_points: ["Chorus, waltz and finale, orchestra, op. 4"]}
  - name: "reading: a chorus stays a type when another work has a medium"
    policy: lc-pcc
    work: "Chorus no. 1 and Piano sonata no. 2"
    expect: {access_points: ["Choruses, no. 1", "Sonatas, piano, no. 2"]}
  - name: "reading: a German Choral before a type is no medium"
    work: "Choral Variationen für Orgel"
    expect: {access_points: ["Choral Variationen"], medium: organ}
  - name: "reading: a type that begins with an instrument is no medium"
    work: "Trumpet tune/processional"
    expect: {access_points: ["Trumpet tune/processional"], assumes: [distinctive=yes, original_title]}
  - name: "reading: a chorus before works is their medium"
    policy: lc-pcc
    work: {title: "Complete chorus works", composer: "Example, Anna"}
    expect: {access_points: ["Example, Anna. Choral music"]}

  # A pitch.
  - name: "reading: a bare pitch in a subtitle is no key"
    work: "Rooms to let : A flat, a house"
    expect: {access_points: ["Rooms to let"], key: ""}
  - name: "reading: a trumpet in B flat"
    work: "Sonata no. 3 for piano and trumpet in B flat"
    expect: {access_points: ["Sonatas, trumpet, piano, no. 3"]}
  - name: "reading: a trumpet in C"
    work: "Sonata no. 3 for piano and trumpet in C"
    expect: {access_points: ["Sonatas, trumpet, piano, no. 3"]}
  - name: "reading: a cornet in B flat"
    work: "Sonata no. 3 for piano and cornet in B flat"
    expect: {access_points: ["Sonatas, cornet, piano, no. 3"]}
  - name: "reading: a horn in F"
    work: "Sonata no. 3 for piano and horn in F"
    expect: {access_points: ["Sonatas, horn, piano, no. 3"]}
  - name: "reading: a saxophone in E flat"
    work: "Sonata no. 3 for piano and saxophone in E flat"
    expect: {access_points: ["Sonatas, saxophone, piano, no. 3"]}
  - name: "reading: a saxophone in B flat"
    work: "Sonata no. 3 for piano and saxophone in B flat"
    expect: {access_points: ["Sonatas, saxophone, piano, no. 3"]}
  - name: "reading: a concerto is known by its key, though a horn is built in it"
    work: {title: "Concerto no. 3 for horn in F", arranged: no}
    expect:
      access_points: ["Concertos, horn, orchestra, no. 3, F major"]
      otherwise: ["Concertos, horn, orchestra, no. 3"]
  - name: "reading: a concerto's key straight after the instrument's pitch"
    work: {title: "Concerto no. 3 for clarinet in A, in D minor", arranged: no}
    expect: {access_points: ["Concertos, clarinet, orchestra, no. 3, D minor"], otherwise: []}
