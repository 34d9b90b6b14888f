# Cases for the instructions on parts, model-written from the instructions. Ames, Bell and Cole are invented.
version: 1
cases:
  - name: A bare number takes the abbreviation only from 2015
    instructions: [part-number-only, part-number-abbreviation]
    work: {composer: "Ames, Ada", number: 5, part_of: {original_title: Winterbilder, language: German}}
    expect:
      access_points: ["Ames, Ada. Winterbilder. Nr. 5"]
      subfields: "$a Winterbilder. $n Nr. 5"
      assumes: []
      problems: []
      variants: []
    editions:
      "2014": {access_points: ["Ames, Ada. Winterbilder. 5"]}
      "2015": {access_points: ["Ames, Ada. Winterbilder. Nr. 5"]}

  - name: "The abbreviation follows the whole work, not the page"
    instructions: [part-number-abbreviation]
    work: {number: No. 5, part_of: {original_title: Winterbilder, language: German}}
    expect: {access_points: [Winterbilder. Nr. 5]}
    editions:
      "2014": {access_points: [Winterbilder. No. 5]}

  - name: A translated type takes the agency's abbreviation
    instructions: [part-number-abbreviation]
    work: {number: Nr. 3, part_of: {title: "Präludien für Klavier, op. 28"}}
    expect: {access_points: ["Preludes, piano, op. 28. No. 3"]}

  - name: "A type that stays German takes Nr."
    instructions: [part-number-abbreviation]
    work: {number: 3, part_of: {title: "Klavierstücke, op. 76"}}
    expect: {access_points: ["Stücke, piano, op. 76. Nr. 3"], problems: []}

  - name: A collective title takes the agency's abbreviation
    instructions: [part-number-abbreviation]
    work: {number: 3, part_of: {title: Sämtliche Werke}}
    expect: {access_points: [Works. No. 3], problems: []}

  - name: A number with its own term becomes a numeral
    instructions: [part-number-abbreviation]
    work: {number: Act III, part_of: {original_title: Orlando}}
    expect: {access_points: [Orlando. Act 3], assumes: [], subfields: "$a Orlando. $n Act 3"}
    editions:
      "2014": {access_points: [Orlando. Act III]}

  - name: The language of the whole is guessed
    instructions: [part-number-abbreviation]
    work: {number: 2, part_of: {original_title: Zyx}}
    expect: {access_points: [Zyx. No. 2], assumes: [language]}
    editions:
      "2014": {access_points: [Zyx. 2], assumes: []}

  - name: The whole work has only an established heading
    instructions: [part-number-abbreviation, established-heading]
    work: {composer: "Ames, Ada", number: 2, part_of: {established: "$a Winterbilder"}}
    expect:
      access_points: ["Ames, Ada. Winterbilder. No. 2"]
      problems: [language]
      subfields: "$a Winterbilder. $n No. 2"

  - name: A part with its own established heading
    instructions: [established-heading]
    work:
      title: Schnee
      number: 2
      part_of: {composer: "Ames, Ada", original_title: Winterbilder}
      established: "$a Winterbilder. $p Schneefall"
    expect: {access_points: ["Ames, Ada. Winterbilder. Schneefall"]}

  - name: An established part needs no title
    instructions: [established-heading]
    work:
      composer: "Ames, Ada"
      part_of: {original_title: Winterbilder, language: German}
      established: "$a Winterbilder. $p Schneefall"
    expect: {access_points: ["Ames, Ada. Winterbilder. Schneefall"]}

  - name: The number stands alone in the title
    instructions: [part-number-only]
    work: {title: Nr. 7, part_of: {original_title: Winterbilder, language: German}}
    expect: {access_points: [Winterbilder. Nr. 7], assumes: []}

  - name: A stated number wins over the title's
    instructions: [part-number-only]
    work: {title: Nr. 7, number: 8, part_of: {original_title: Winterbilder, language: German}}
    expect: {access_points: [Winterbilder. Nr. 8]}

  - name: A stated number wins over one beside the words
    instructions: [part-some-titled]
    work:
      title: "Schnee, Nr. 7"
      number: 8
      other_parts: some_untitled
      part_of: {original_title: Winterbilder, language: German}
    expect: {access_points: ["Winterbilder. Nr. 8, Schnee"]}

  - name: A part's title is neither translated nor made plural
    instructions: [part-title-only]
    work: {composer: "Ames, Ada", title: Walzer für Klavier, part_of: {original_title: Winterbilder, language: German}}
    expect:
      access_points: ["Ames, Ada. Winterbilder. Walzer"]
      subfields: "$a Winterbilder. $p Walzer"
      assumes: []
      variants: []

  - name: A part with neither number nor title
    instructions: [one-part]
    work: {part_of: {original_title: Winterbilder, language: German}}
    expect: {error: neither a number nor a title, problems: [part]}

  - name: A part that is stated not to be one
    instructions: [one-part]
    work: {title: Schnee, part_of: {original_title: Winterbilder, language: German}, is_part: no}
    expect: {error: stated not to be a part}

  - name: A part's number without a whole work
    instructions: [one-part]
    work: {original_title: Schnee, number: 3}
    expect: {access_points: [Schnee], problems: [part_of]}

  - name: A title that cites its whole work
    instructions: [one-part]
    work: {composer: "Ames, Ada", title: Waltz from Orlando}
    expect: {access_points: ["Ames, Ada. Orlando. Waltz"], assumes: [is_part=yes, original_title]}

  - name: A cited whole that is confirmed
    instructions: [one-part]
    work: {composer: "Ames, Ada", title: Waltz from Orlando, is_part: yes}
    expect: {access_points: ["Ames, Ada. Orlando. Waltz"], assumes: [original_title]}

  - name: "A title with \"from\" that names no whole"
    instructions: [one-part]
    work: {composer: "Ames, Ada", title: Waltz from Orlando, is_part: no}
    expect: {access_points: ["Ames, Ada. Waltz from Orlando"]}

  - name: A numbered work's nickname is no whole
    instructions: [one-part]
    work: {composer: "Ames, Ada", title: Symphony no. 9 in E minor from Bohemia}
    expect: {access_points: ["Ames, Ada. Symphonies, no. 9, E minor"]}

  - name: A book's title cites no whole
    instructions: [one-part]
    work: {kind: literature, title: Waltz from Orlando}
    expect: {access_points: [Waltz from Orlando], assumes: [original_title]}

  - name: Unknown siblings are taken to be titled
    instructions: [part-number-and-title]
    work: {title: Schnee, number: 2, part_of: {original_title: Winterbilder, language: German}}
    expect: {access_points: [Winterbilder. Schnee], assumes: ["other_parts=titled"]}

  - name: A movement goes by its tempo mark
    instructions: [part-number-and-title]
    work: {title: Adagio, number: 2, part_of: {title: "Symphony no. 2, op. 9, D major"}}
    expect: {access_points: ["Symphonies, no. 2, op. 9, D major. Adagio"], assumes: ["other_parts=titled"]}

  - name: A prelude among preludes goes by number
    instructions: [part-number-and-title]
    work: {title: Prelude, number: 20, part_of: {title: "Preludes for piano, op. 28"}}
    expect: {access_points: ["Preludes, piano, op. 28. No. 20"], assumes: ["other_parts=same_title"]}

  - name: A number that counts pieces so called
    instructions: [part-number-and-title]
    work: {title: Walzer Nr. 8, part_of: {original_title: Winterbilder, language: German}}
    expect: {access_points: [Winterbilder. Nr. 8], assumes: ["other_parts=same_title"]}

  - name: Siblings stated to share a title
    instructions: [part-number-and-title]
    work: {title: Bild, number: 2, other_parts: same_title, part_of: {original_title: Winterbilder, language: German}}
    expect: {access_points: [Winterbilder. Nr. 2], assumes: [], variants: []}

  - name: Siblings stated to be titled
    instructions: [part-number-and-title]
    work: {title: Walzer Nr. 8, other_parts: titled, part_of: {original_title: Winterbilder, language: German}}
    expect: {access_points: [Winterbilder. Walzer], assumes: []}

  - name: A statement about the siblings wins over their list
    instructions: [part-some-titled]
    work:
      title: Schnee
      number: 1
      other_parts: titled
      part_of: {original_title: Winterbilder, parts: [{number: 1, title: Schnee}, 2]}
    expect: {access_points: [Winterbilder. Schnee]}

  - name: Listed siblings all titled
    instructions: [part-number-and-title]
    work:
      number: 2
      part_of: {original_title: Winterbilder, parts: [{number: 1, title: Schnee}, {number: 2, title: Eis}]}
    expect: {access_points: [Winterbilder. Eis], assumes: []}

  - name: Listed siblings all alike
    instructions: [part-number-and-title]
    work:
      number: 2
      part_of:
        original_title: Winterbilder
        language: German
        parts: [{number: 1, title: Bild}, {number: 2, title: Bild}]
    expect: {access_points: [Winterbilder. Nr. 2], assumes: []}

  - name: "Listed siblings, one untitled"
    instructions: [part-some-titled]
    work:
      title: Schnee
      part_of: {original_title: Winterbilder, language: German, parts: [{number: 1, title: Schnee}, 2]}
    expect:
      access_points: ["Winterbilder. Nr. 1, Schnee"]
      subfields: "$a Winterbilder. $n Nr. 1, $p Schnee"
      assumes: []

  - name: A title that some numbered parts share
    instructions: [part-some-titled]
    work:
      number: 3
      part_of:
        original_title: Winterbilder
        language: German
        parts: [{number: 1, title: Schnee}, {number: 2, title: Eis}, {number: 3, title: Schnee}]
    expect: {access_points: ["Winterbilder. Nr. 3, Schnee"]}

  - name: The list supplies the words that the title lacks
    instructions: [part-some-titled]
    work:
      title: Nr. 1
      part_of: {original_title: Winterbilder, language: German, parts: [{number: 1, title: Schnee}, 2]}
    expect: {access_points: ["Winterbilder. Nr. 1, Schnee"]}

  - name: Siblings known from other entries
    instructions: [part-some-titled]
    work: {title: Schnee, number: 1, part_of: whole}
    others: [{id: whole, original_title: Winterbilder, language: German}, {number: 2, part_of: whole}]
    expect: {access_points: ["Winterbilder. Nr. 1, Schnee"], assumes: ["other_parts=some_untitled"]}

  - name: "Siblings from other entries, and a statement"
    instructions: [part-number-and-title]
    work: {title: Schnee, number: 1, part_of: whole, other_parts: titled}
    others: [{id: whole, original_title: Winterbilder, language: German}, {number: 2, part_of: whole}]
    expect: {access_points: [Winterbilder. Schnee], assumes: []}

  - name: An untitled part assumes nothing of other entries
    instructions: [part-number-only]
    work: {number: 2, part_of: whole}
    others: [{id: whole, original_title: Winterbilder, language: German}, {number: 1, title: Schnee, part_of: whole}]
    expect: {access_points: [Winterbilder. Nr. 2], assumes: []}

  - name: Two numbered divisions are passed over
    instructions: [larger-part]
    work: {title: Moonrise, part_of: {number: Scene 2, part_of: {number: Act 1, part_of: {original_title: Orlando}}}}
    expect: {access_points: [Orlando. Moonrise], assumes: []}

  - name: A distinctive division above a numbered one stays
    instructions: [larger-part]
    work:
      title: Moonrise
      part_of:
        number: Act 1
        part_of: {title: The forest, part_of: {number: Part 2, part_of: {original_title: Orlando}}}
    expect: {access_points: [Orlando. The forest. Moonrise]}

  - name: A generic part is taken to need its act
    instructions: [larger-part]
    work: {title: Prelude, part_of: {number: Act 3, part_of: {original_title: Orlando}}}
    expect: {access_points: [Orlando. Act 3. Prelude], assumes: ["needs_larger_part=yes"]}

  - name: A generic part stated to need its act
    instructions: [larger-part]
    work: {title: Prelude, needs_larger_part: yes, part_of: {number: Act 3, part_of: {original_title: Orlando}}}
    expect: {access_points: [Orlando. Act 3. Prelude], assumes: []}

  - name: A generic part stated not to need its act
    instructions: [larger-part]
    work: {title: Prelude, needs_larger_part: no, part_of: {number: Act 3, part_of: {original_title: Orlando}}}
    expect: {access_points: [Orlando. Prelude], assumes: []}

  - name: A generic part under a distinctive division assumes nothing
    instructions: [larger-part]
    work: {title: Prelude, part_of: {title: Moonrise, part_of: {original_title: Orlando}}}
    expect: {access_points: [Orlando. Moonrise. Prelude], assumes: []}

  - name: A generic part that the lists show to be the only one
    instructions: [larger-part]
    work:
      title: Waltz
      part_of:
        number: Act 2
        part_of:
          original_title: Orlando
          parts: [{number: Act 1, parts: [Prelude]}, {number: Act 2, parts: [Prelude, Waltz]}]
    expect: {access_points: [Orlando. Waltz], assumes: []}

  - name: A generic part that the lists show to recur
    instructions: [larger-part]
    work:
      title: Prelude
      part_of:
        number: Act 2
        part_of:
          original_title: Orlando
          parts: [{number: Act 1, parts: [Prelude]}, {number: Act 2, parts: [Prelude]}, Act 3]
    expect: {access_points: [Orlando. Act 2. Prelude], assumes: []}

  - name: A distinctive title that recurs in another act
    instructions: [larger-part]
    work:
      title: Moonrise
      part_of:
        number: Act 2
        part_of:
          original_title: Orlando
          parts: [{number: Act 1, parts: [Moonrise]}, {number: Act 2, parts: [Moonrise]}]
    expect: {access_points: [Orlando. Act 2. Moonrise], assumes: []}

  - name: A scene's number needs its act
    instructions: [larger-part]
    work:
      number: Scene 2
      part_of:
        number: Act 2
        part_of:
          original_title: Orlando
          parts: [{number: Act 1, parts: [Scene 1]}, {number: Act 2, parts: [Scene 2]}]
    expect: {access_points: [Orlando. Act 2. Scene 2]}

  - name: A division stated not to be distinctive
    instructions: [larger-part]
    work: {title: Moonrise, part_of: {title: Evening session, distinctive: no, part_of: {original_title: Orlando}}}
    expect: {access_points: [Orlando. Moonrise]}

  - name: A division stated to be distinctive
    instructions: [larger-part]
    work: {title: Moonrise, part_of: {title: Serenade, distinctive: yes, part_of: {original_title: Orlando}}}
    expect: {access_points: [Orlando. Serenade. Moonrise]}

  - name: Like parts told by medium alone
    instructions: [parts-same-term]
    work:
      title: Sonata
      medium: flute
      key: G major
      part_of:
        original_title: Orlando
        parts: [{title: Sonata, medium: flute, key: G major}, {title: Sonata, medium: oboe, key: A minor}]
    expect: {access_points: ["Orlando. Sonata, flute"], problems: []}

  - name: Like parts told by key
    instructions: [parts-same-term]
    work:
      title: Sonata for flute in G major
      part_of: {original_title: Orlando, parts: [Sonata for flute in G major, Sonata for flute in A minor]}
    expect: {access_points: ["Orlando. Sonata, G major"]}

  - name: Like parts told by opus before key
    instructions: [parts-same-term]
    work:
      title: "Sonata in G major, op. 3"
      part_of: {original_title: Orlando, parts: ["Sonata in G major, op. 3", "Sonata in A minor, op. 4"]}
    expect: {access_points: ["Orlando. Sonata, op. 3"]}

  - name: Like parts told by medium before opus
    instructions: [parts-same-term]
    work:
      title: "Sonata for flute, op. 3"
      part_of: {original_title: Orlando, parts: ["Sonata for flute, op. 3", "Sonata for oboe, op. 4"]}
    expect: {access_points: ["Orlando. Sonata, flute"]}

  - name: Like parts told by medium and key together
    instructions: [parts-same-term]
    work:
      title: Sonata for flute in G major
      part_of:
        original_title: Orlando
        parts: [Sonata for flute in G major, Sonata for flute in A minor, Sonata for oboe in G major]
    expect: {access_points: ["Orlando. Sonata, flute, G major"]}

  - name: Like parts in one medium and key go by position
    instructions: [parts-same-term]
    work:
      title: Sonata for flute in G major
      position: 2
      part_of: {original_title: Orlando, parts: [Sonata for flute in G major, Sonata for flute in G major]}
    expect: {access_points: ["Orlando. Sonata (No. 2)"], problems: []}

  - name: The position follows from the list
    instructions: [parts-same-term]
    work: {title: Pavana, part_of: {original_title: Orlando, parts: [Galliard, Pavana for lute, Pavana]}, medium: lute}
    expect: {access_points: ["Orlando. Pavana, lute"]}

  - name: Like parts that nothing tells apart
    instructions: [parts-same-term]
    work: {title: Pavana, part_of: {original_title: Orlando, parts: [Pavana, Pavana]}}
    expect: {access_points: [Orlando. Pavana], problems: [position]}

  - name: "Like parts, unlisted, with a position"
    instructions: [parts-same-term]
    work: {title: Pavana for lute, other_parts: same_title, position: 4, part_of: {original_title: Orlando}}
    expect: {access_points: ["Orlando. Pavana (No. 4)"], problems: []}

  - name: "Like parts, unlisted, with a medium"
    instructions: [parts-same-term]
    work: {title: Pavana for lute, other_parts: same_title, part_of: {original_title: Orlando}}
    expect: {access_points: ["Orlando. Pavana, lute"]}

  - name: A part with a term of its own takes no additions
    instructions: [parts-same-term]
    work: {title: Pavana for lute, part_of: {original_title: Orlando, parts: [Pavana for lute, Galliard]}}
    expect: {access_points: [Orlando. Pavana], problems: []}

  - name: A run of parts given as one number
    instructions: [several-parts, parts-access-points]
    work: {number: Nr. 5-7, part_of: {original_title: Winterbilder, language: German}}
    expect: {access_points: [Winterbilder. Nr. 5, Winterbilder. Nr. 6, Winterbilder. Nr. 7]}
    editions:
      "2012": {access_points: [Winterbilder. Nr. 5-7]}

  - name: A run of parts in any order
    instructions: [several-parts]
    edition: "2012"
    work: {part_of: {original_title: Orlando}, contents: [Act 3, Act 2]}
    expect: {access_points: [Orlando. Act 2-3], assumes: []}

  - name: Parts with a gap
    instructions: [several-parts]
    edition: "2012"
    work: {part_of: {original_title: Winterbilder, language: German}, contents: [Nr. 1, Nr. 2, Nr. 4, Nr. 5]}
    expect: {access_points: [Winterbilder. Nr. 1, Winterbilder. Nr. 2, Winterbilder. Nr. 4, Winterbilder. Nr. 5]}

  - name: A run and an unnumbered part
    instructions: [several-parts]
    edition: "2012"
    work: {part_of: {original_title: Winterbilder, language: German}, contents: [Nr. 1, Nr. 2, Schnee]}
    expect: {access_points: [Winterbilder. Nr. 1, Winterbilder. Nr. 2, Winterbilder. Schnee]}

  - name: An act and a number make no run
    instructions: [several-parts]
    edition: "2012"
    work: {part_of: {original_title: Orlando}, contents: [Act 1, No. 2]}
    expect: {access_points: [Orlando. Act 1, Orlando. No. 2]}

  - name: Scenes of different acts make no run
    instructions: [several-parts]
    edition: "2012"
    work:
      part_of: {original_title: Orlando}
      contents:
        - {number: Scene 1, part_of: {number: Act 1, part_of: {original_title: Orlando}}}
        - {number: Scene 2, part_of: {number: Act 2, part_of: {original_title: Orlando}}}
    expect: {access_points: [Orlando. Act 1. Scene 1, Orlando. Act 2. Scene 2]}

  - name: One listed part is no run
    instructions: [several-parts]
    edition: "2012"
    work: {part_of: {original_title: Winterbilder, language: German}, contents: [Nr. 2]}
    expect: {access_points: [Winterbilder. Nr. 2]}

  - name: All the parts are the whole work
    instructions: [several-parts]
    work: {part_of: {original_title: Winterbilder, language: German}, contents: [1, 2], complete: yes}
    expect: {access_points: [Winterbilder], assumes: []}
    editions:
      "2012": {access_points: [Winterbilder]}

  - name: Several parts under lc-pcc
    instructions: [parts-selections]
    policy: lc-pcc
    work: {composer: "Ames, Ada", part_of: {original_title: Winterbilder, language: German}, contents: [Schnee, Eis]}
    expect:
      access_points: ["Ames, Ada. Winterbilder. Selections"]
      subfields: "$a Winterbilder. $k Selections"
      assumes: []

  - name: One listed part is not Selections
    instructions: [parts-selections]
    policy: lc-pcc
    work: {part_of: {original_title: Winterbilder, language: German}, contents: [Schnee]}
    expect: {access_points: [Winterbilder. Schnee]}

  - name: Selections as well as each part
    instructions: [parts-selections]
    options: [selections-also]
    work: {part_of: {original_title: Winterbilder, language: German}, contents: [Schnee, Eis]}
    expect: {access_points: [Winterbilder. Selections, Winterbilder. Schnee, Winterbilder. Eis]}

  - name: Unlisted parts
    instructions: [parts-selections]
    work: {title: Schnee und anderes, part_of: {original_title: Winterbilder, language: German}, complete: no}
    expect: {access_points: [Winterbilder. Selections]}

  - name: A work stated to be incomplete
    instructions: [parts-selections]
    work: {original_title: Orlando, complete: no}
    expect: {access_points: [Orlando. Selections], assumes: []}

  - name: Excerpts named on the page
    instructions: [parts-selections]
    work: {title: "Orlando : excerpts"}
    expect: {access_points: [Orlando. Selections]}

  - name: Excerpts from a cited work
    instructions: [parts-selections]
    work: {title: Excerpts from Orlando}
    expect: {access_points: [Orlando. Selections]}

  - name: "The page says excerpts, but the work is stated to be whole"
    instructions: [parts-selections]
    work: {title: "Orlando : excerpts", complete: yes}
    expect: {access_points: [Orlando]}

  - name: A suite is taken to be the composer's
    instructions: [composers-suite]
    work: {title: Suite, part_of: {original_title: Orlando}}
    expect: {access_points: [Orlando. Suite], assumes: ["composers_suite=yes"]}

  - name: A suite with its number stated
    instructions: [composers-suite]
    work: {title: Suite, number: 2, composers_suite: yes, part_of: {original_title: Orlando}}
    expect: {access_points: ["Orlando. Suite, no. 2"], assumes: []}

  - name: The composer's suite is never Selections
    instructions: [composers-suite]
    policy: lc-pcc
    work: {part_of: {original_title: Orlando}, contents: [Moonrise, Waltz], composers_suite: yes}
    expect: {access_points: [Orlando. Suite]}

  - name: Another's suite is Selections
    instructions: [composers-suite]
    work: {title: Suite, part_of: {original_title: Orlando}, composers_suite: no}
    expect: {access_points: [Orlando. Selections], assumes: []}

  - name: A suite that is no part
    instructions: [composers-suite]
    work: {title: "Suite for piano, op. 3, in G major", several_works: no}
    expect: {access_points: ["Suite, piano, op. 3, G major"], assumes: []}

  - name: A type's language is not in doubt
    instructions: [part-number-abbreviation]
    work: {number: 2, part_of: {title: Toccata, medium: piano, opus: 3, key: C major, several_works: no}}
    expect: {access_points: ["Toccata, piano, op. 3, C major. No. 2"], assumes: []}

  - name: Numbered parts with one title need no position
    instructions: [part-some-titled, parts-same-term]
    work:
      number: 3
      title: Dawn
      other_parts: titled
      part_of: {original_title: Orlando, parts: [{number: 1, title: Dawn}, {number: 3, title: Dawn}]}
    expect: {access_points: [Orlando. Dawn], problems: []}

  - name: An opus makes medium and key needless
    instructions: [parts-same-term]
    work:
      title: "Sonata for flute in G major, op. 3"
      part_of:
        original_title: Orlando
        parts: ["Sonata for flute in G major, op. 3", Sonata for flute in A minor, Sonata for oboe in G major]
    expect: {access_points: ["Orlando. Sonata, op. 3"], does_not_apply: [part-number-over-title]}

  - name: A suite's number in its title wins
    instructions: [composers-suite]
    work: {title: Suite no. 2, number: 9, part_of: {original_title: Orlando}}
    expect: {access_points: ["Orlando. Suite, no. 2"]}

  - name: Parts of different works make no numbered group
    instructions: [inclusive-works]
    edition: "2012"
    work:
      contents:
        - {title: Waltz no. 1, part_of: {original_title: Orlando, language: English}}
        - {title: Waltz no. 2, part_of: {original_title: Dawn, language: English}}
    expect: {access_points: [Orlando. No. 1, Dawn. No. 2]}

  - name: One part listed out of several
    instructions: [parts-selections]
    policy: lc-pcc
    work: {part_of: {original_title: Orlando}, contents: [Moonrise], complete: no}
    expect: {access_points: [Orlando. Selections]}

  - name: A part that is called works
    instructions: [one-part]
    work: {title: Piano works, part_of: {original_title: Orlando}}
    expect: {does_not_apply: [compilation-by-title], problems: []}

  - name: Parts by different composers stay with their whole
    instructions: [several-parts]
    policy: lc-pcc
    work:
      part_of: {original_title: Orlando, composer: "Cole, Cy"}
      contents: [{title: Dawn, composer: "Ames, Ada"}, {title: Dusk, composer: "Bell, Ben"}]
    expect: {access_points: ["Cole, Cy. Orlando. Selections"], assumes: []}

  - name: An established suite takes no further number
    instructions: [established-heading, composers-suite]
    work: {title: Suite no. 2, part_of: {original_title: Orlando}, established: "$a Orlando. $p Suite, $n no. 2"}
    expect: {access_points: ["Orlando. Suite, no. 2"]}

  # Facts that do not make a part, or do not change one.
  - name: a numbered piece stated to be from a larger work
    source: Model-labelled from the instruction
    instructions: [one-part]
    work: {title: Second waltz from Winter dreams, is_part: true, other_parts: same_title}
    expect: {access_point: Winter dreams. No. 2}

  - name: a number inside a part's title is not its number
    source: Model-labelled from the instruction
    instructions: [one-part]
    work: {title: Platform no. 9 revisited, part_of: {title: Winterlied}, other_parts: some_untitled}
    expect: {access_point: Winterlied. Platform no. 9 revisited}

  - name: an untitled part among titled ones
    source: Model-labelled from the instruction
    instructions: [one-part]
    work: {number: '3', part_of: {title: Winter songs for children}, other_parts: titled}
    expect:
      access_point: Winter songs for children. No. 3
      does_not_apply: [part-title-over-number, record-part-title]
      problems: []

  - name: the number of a part of a collection
    source: Model-labelled from the instruction
    instructions: [part-number-abbreviation]
    work: {number: '3', part_of: {title: Sämtliche Lieder, composer: 'Example, Anna'}}
    expect: {access_point: 'Example, Anna. Songs. No. 3', problems: []}

  - name: only the chosen title of the whole decides the language
    source: Model-labelled from the instruction
    instructions: [part-number-abbreviation]
    work: {number: '3', part_of: {title: Zorba, original_title: Lieder für die Jugend}}
    expect: {access_point: Lieder für die Jugend. Nr. 3, assumes: [], subfields: '$a Lieder für die Jugend. $n Nr. 3'}

  - name: a suite that is no part is not Selections
    source: Model-labelled from the instruction
    instructions: [composers-suite]
    work: {title: Suite for orchestra, composers_suite: false, several_works: true}
    expect: {access_point: 'Suites, orchestra'}

  - name: a suite that is no part is not a part's designation
    source: Model-labelled from the instruction
    instructions: [composers-suite]
    work: {title: Suite for orchestra, composers_suite: true, several_works: true}
    expect: {access_point: 'Suites, orchestra'}

  - name: the whole of another's suite is still Selections
    source: Model-labelled from the instruction
    instructions: [composers-suite]
    work: {title: Suite, part_of: {title: Winterlied}, composers_suite: false, complete: true}
    expect: {access_point: Winterlied. Selections}

  - name: a lettered part ends no run of numbers
    source: Model-labelled from the instruction
    instructions: [several-parts]
    edition: '2012'
    work: {part_of: {title: Winterlied}, contents: [{number: '1'}, {number: 2a}]}
    expect:
      does_not_apply: [parts-inclusive]
      applies: [parts-one-by-one]
      access_points: [Winterlied. 1, Winterlied. 2a]

  - name: the larger part is stated to be needed for a distinctive title
    source: Model-labelled from the instruction
    instructions: [larger-part]
    work: {title: Im Walde, needs_larger_part: true, part_of: {number: Akt 2, part_of: {title: Winterlied}}}
    expect: {access_point: Winterlied. Akt 2. Im Walde}

  - name: a distinctive title that is not recorded gives no variant
    source: Model-labelled from the instruction
    instructions: [larger-part]
    work:
      title: Im Walde
      number: '3'
      other_parts: same_title
      distinctive: true
      part_of: {title: Winterlied, language: de}
    expect: {access_point: Winterlied. Nr. 3, variants: [], problems: []}

  - name: a numbered part needs no addition
    source: Model-labelled from the instruction
    instructions: [parts-same-term]
    work:
      title: Gavotte
      number: '3'
      other_parts: same_title
      medium: piano
      part_of: {title: Winterlied, language: de}
    expect: {access_point: Winterlied. Nr. 3, problems: []}

  - name: a part told by its medium needs no position
    source: Model-labelled from the instruction
    instructions: [parts-same-term]
    work: {title: Gavotte, other_parts: same_title, medium: piano, part_of: {title: Winterlied}}
    expect: {access_point: 'Winterlied. Gavotte, piano', problems: []}

  - name: a part that is stated not to be one
    source: Model-labelled from the instruction
    instructions: [one-part]
    work: {title: Dawn, part_of: {title: Winter ferry}, is_part: no}
    expect: {error: not to be a part, problems: [is_part]}

  # What a title says of its whole work.
  - name: an act after a title is taken to be a part, and nothing else is assumed of it
    source: Model-labelled from the instruction
    instructions: [one-part]
    work: {title: 'The glass orchard, Act 2'}
    expect: {access_point: The glass orchard. Act 2, assumes: [is_part=yes, original_title]}

  - name: a numbered piece from another work is taken to be no part
    source: Model-labelled from the instruction
    instructions: [one-part]
    work: {title: Waltz no. 2 from Winterlied}
    expect: {access_point: 'Waltzes, no. 2', assumes: [is_part=no, medium, key]}

  - name: an act in a title stated to be no part cites no whole
    source: Model-labelled from the instruction
    instructions: [one-part]
    work: {title: 'Waltz from Orlando, Act 2', is_part: no}
    expect: {does_not_apply: [part-cited]}

  - name: numbers after a set stated to be complete are no excerpts
    source: Model-labelled from the instruction
    instructions: [parts-selections]
    work: {title: 'Baltische Tänze : Nr. 1/2, für Harfe', complete: yes}
    expect: {access_points: [Baltische Tänze]}

  # Parts beside other parts.
  - name: a part's ampersand is recorded as found
    source: Model-labelled from the instruction
    instructions: [part-title-only]
    work: {title: Prelude & fugue, part_of: {original_title: Orlando}}
    expect: {access_point: Orlando. Prelude & fugue}

  - name: a number is recorded once, though other parts have titles
    source: Model-labelled from the instruction
    instructions: [part-some-titled]
    work: {title: Nr. 2, other_parts: some_untitled, part_of: {original_title: Winterbilder, language: German}}
    expect: {access_point: Winterbilder. Nr. 2}

  - name: a title that only some of the other entries share
    source: Model-labelled from the instruction
    instructions: [part-some-titled]
    work: {title: Schnee, number: 1, part_of: whole}
    others:
      - {id: whole, original_title: Winterbilder, language: German}
      - {title: Eis, number: 2, part_of: whole}
      - {title: Schnee, number: 3, part_of: whole}
    expect: {access_point: 'Winterbilder. Nr. 1, Schnee', assumes: [other_parts=some_untitled]}

  - name: a run of scenes within one act
    source: Model-labelled from the instruction
    instructions: [several-parts]
    edition: '2012'
    work: {part_of: {number: Act 1, part_of: {original_title: Orlando}}, contents: [Scene 1, Scene 2]}
    expect: {access_points: [Orlando. Act 1. Scene 1-2], assumes: []}

  - name: a part listed elsewhere in the compilation does not break a run
    source: Model-labelled from the instruction
    instructions: [several-parts]
    edition: '2012'
    work: {contents: [{part_of: whole, contents: [Nr. 1, Nr. 2]}, {number: Nr. 4, part_of: whole}]}
    others: [{id: whole, original_title: Winterbilder, language: German}]
    expect: {access_points: [Winterbilder. Nr. 1-2, Winterbilder. Nr. 4]}

  - name: excerpts called like two of the parts need no position
    source: Model-labelled from the instruction
    instructions: [parts-same-term]
    work: {title: Pavana, complete: no, part_of: {original_title: Orlando, parts: [Pavana, Pavana]}}
    expect: {access_point: Orlando. Selections, problems: []}

  - name: like parts in one key and no medium go by position
    source: Model-labelled from the instruction
    instructions: [parts-same-term]
    work:
      title: Sonata in G major
      position: 2
      part_of: {original_title: Orlando, parts: [Sonata in G major, Sonata in G major]}
    expect: {access_point: Orlando. Sonata (No. 2)}

  - name: like parts for one medium and in no key go by position
    source: Model-labelled from the instruction
    instructions: [parts-same-term]
    work:
      title: Pavana for lute
      position: 2
      part_of: {original_title: Orlando, parts: [Pavana for lute, Pavana for lute]}
    expect: {access_point: Orlando. Pavana (No. 2)}

  - name: like parts that are numbered take no medium and key
    source: Model-labelled from the instruction
    instructions: [parts-same-term]
    work:
      number: 1
      part_of:
        original_title: Winterbilder
        language: German
        parts:
          - {number: 1, title: Sonata for flute in G major}
          - {number: 2, title: Sonata for flute in A minor}
          - {number: 3, title: Sonata for oboe in G major}
    expect: {access_point: Winterbilder. Nr. 1}
