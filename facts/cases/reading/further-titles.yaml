# Whether what follows a title is another work, a parallel title or an alternative title.
# Expected values are model-labelled. Anna Example, Ben Sample and most of the distinctive titles are invented.
version: 1
cases:
  # Another work.
  - name: "reading: two works told by their opus numbers"
    work: "Sonata op. 1 Sonata op. 2"
    expect: {access_points: ["Sonatas, op. 1", "Sonatas, op. 2"]}
  - name: "reading: two works told by their index numbers"
    work: "Sonata RV 1, Sonata RV 2"
    expect: {access_points: ["Sonatas, RV 1", "Sonatas, RV 2"]}
  - name: "reading: a second work told by its ordinal"
    work: "Sonata no. 1 and second sonata"
    expect: {access_points: ["Sonatas, no. 1", "Sonatas, no. 2"]}
  - name: "reading: two works told by their modes"
    work: "Waltzes in C major and Waltzes in C minor"
    expect: {access_points: ["Waltzes, C major", "Waltzes, C minor"]}
  - name: "reading: a second work after the nickname of the first"
    work: "Sonata no. 1 Pathetic Sonata no. 2"
    expect: {access_points: ["Sonatas, no. 1", "Sonatas, no. 2"], does_not_apply: [ends-at-parallel-title]}
  - name: "reading: a second work after variations on a theme"
    work: "Variations on a theme op. 2, Sonata no. 3"
    expect: {access_points: ["Variations on a theme", "Sonatas, no. 3"]}
  - name: "reading: a second work after the source of the first"
    policy: lc-pcc
    work: "Waltz no. 1 from Zorbania; Waltz no. 2"
    expect: {access_points: ["Waltzes, no. 1", "Waltzes, no. 2"]}
  - name: "reading: two numbered types, said to be one work"
    work: {title: "Harp sonata no. 2; Serenade no. 3", one_work: yes}
    expect: {access_points: ["Sonatas, harp, no. 2"]}
  - name: "reading: a numbered type in parentheses is no second work"
    work: "Sonata no. 2 (Serenade no. 3)"
    expect: {access_points: ["Sonatas, no. 2"]}
  - name: "reading: a numbered type in quotation marks is no second work"
    work: "Symphony no. 2 \"Serenade no. 3\""
    expect: {access_points: ["Symphonies, no. 2"]}
  - name: "reading: the concerto that cadenzas are for is no second work"
    work: "Cadenzas op. 2 to flute concerto no. 3"
    expect: {access_points: ["Cadenzas to flute concerto no. 3"]}
  - name: "reading: an ordinal within a pair is no second work"
    work: "Prelude, second fugue"
    expect: {chosen_title: "Prelude, second fugue"}
  - name: "reading: a pair with two keys is one work"
    work: "Prelude and fugue in C major and A minor"
    expect: {access_points: ["Prelude and fugue"], chosen_title: Prelude and fugue in C major and A minor}
  - name: "reading: a song in a list of types begins no parallel title"
    work: "Prelude, song and dance"
    expect: {access_points: ["Prelude, song and dance"]}
  - name: "reading: two words for songs joined by and are one title"
    work: "Songs and Lieder"
    expect: {chosen_title: "Songs and Lieder"}

  # A parallel title.
  - name: "reading: a parallel title repeats the opus number"
    work: "Sonate op. 6 Sonata for harp op. 6"
    expect: {access_points: ["Sonatas, harp, op. 6"]}
  - name: "reading: a parallel title repeats the number as an ordinal"
    work: "Sonate Nr. 2 Second sonata"
    expect: {access_points: ["Sonatas, no. 2"], chosen_title: Sonate Nr. 2, otherwise: []}
  - name: "reading: a parallel title gives the key more fully"
    work: {title: "Serenade in Es Serenade in E flat major", medium: harp, several_works: yes}
    expect: {access_points: ["Serenades, harp, E♭ major"], doubts: [number]}
  - name: "reading: a parallel title cites the opus that is varied"
    work: "Variationen op. 2 Variations on a theme of op. 9"
    expect: {access_points: ["Variations, op. 2"]}
  - name: "reading: a parallel title does not take the next work's number"
    work: "Sonate Nr. 2 Sonata, Serenade no. 3"
    expect: {access_points: ["Sonatas, no. 2", "Serenades, no. 3"]}
  - name: "reading: a parallel title does not take a number after a semicolon"
    work: "Sonate op. 6 Sonata in D major; formerly op. 2"
    expect: {access_points: ["Sonatas, op. 6, D major"]}
  - name: "reading: a parallel title before another work's opus number"
    work: "Sonaten op. 6 Sonatas op. 6 ; Serenades op. 9"
    expect: {access_points: ["Sonatas, op. 6", "Serenades, op. 9"], chosen_title: Sonaten op. 6}

  # An alternative title.
  - name: "reading: an alternative title after o between commas"
    work: "La fontana, o, amore vince"
    expect: {access_points: ["La fontana"]}
  - name: "reading: an alternative title after ossia"
    work: "La fontana ossia amore vince"
    expect: {access_points: ["La fontana"]}
  - name: "reading: or between two instruments opens no alternative title"
    work: "Sonata for flute, or, violin, op. 3"
    expect: {chosen_title: "Sonata for flute, or, violin, op. 3"}
  - name: "reading: or after a comma alone opens no alternative title"
    work: "Sooner, or later"
    expect: {access_points: ["Sooner, or later"]}

  # After a dash.
  - name: "reading: words after a key and a dash are plainly a subtitle"
    work: {title: "Serenade for harp in D major - rustic evening", several_works: yes}
    expect: {access_points: ["Serenades, harp, D major"], doubts: [number, unexplained]}
  - name: "reading: words after an opus number and a dash are plainly a subtitle"
    work: {title: "Serenade op. 4 for harp - rustic evening", several_works: yes}
    expect: {access_points: ["Serenades, harp, op. 4"], doubts: [key, unexplained]}
  - name: "reading: words after a type and a dash may belong to the title"
    work: "River waltz - rustic evening"
    expect: {access_points: ["River waltz"], otherwise: [River waltz - rustic evening]}
