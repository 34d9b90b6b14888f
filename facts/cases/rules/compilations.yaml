# Cases for the instructions on compilations, model-written from the instructions. Ames, Bell and Cole are invented.
version: 1
cases:
  - name: "Complete works, whatever they are"
    instructions: [complete-works]
    work: {composer: "Ames, Ada", complete: works, contents: [Sonata for piano, Moonrise]}
    expect: {access_points: ["Ames, Ada. Works"], assumes: []}

  - name: Complete works of one type stay Works
    instructions: [complete-works]
    edition: "2008"
    work: {complete: works, contents: [Sonata no. 1 for piano, Sonata no. 2 for piano]}
    expect: {access_points: [Works]}

  - name: "Complete works in one type, by the alternative"
    instructions: [complete-works-alternative]
    edition: "2008"
    options: [sole-medium-for-works]
    work: {complete: works, contents: [Sonata no. 1 for piano, Sonata no. 2 for piano]}
    expect: {access_points: ["Sonatas, piano"]}

  - name: A title that claims completeness
    instructions: [compilations, collective-medium]
    work: {composer: "Ames, Ada", title: Complete piano works}
    expect: {access_points: ["Ames, Ada. Piano music"], assumes: [], variants: []}

  - name: A title that claims it with an article
    instructions: [compilations]
    work: {title: The piano works}
    expect: {access_points: [Piano music]}

  - name: A claim that the cataloguer denies
    instructions: [compilations]
    work: {title: Complete piano works, complete: no}
    expect: {access_points: [Piano music. Selections], assumes: []}

  - name: One volume of a complete edition
    instructions: [compilations]
    work: {title: "Complete piano works, volume 2"}
    expect: {access_points: [Piano music. Selections], assumes: []}

  - name: One volume of the works
    instructions: [compilations]
    work: {title: "The piano works, volume 2"}
    expect: {access_points: [Piano music. Selections]}

  - name: Selected works
    instructions: [compilation-selections]
    work: {title: The selected piano works}
    expect: {access_points: [Piano music. Selections], assumes: []}

  - name: Works that claim nothing
    instructions: [compilation-selections]
    work: {title: Piano works}
    expect: {access_points: [Piano music. Selections], assumes: ["complete=no"]}
    editions:
      "2008": {access_points: [Piano music], assumes: []}

  - name: A distinctive title with the word works
    instructions: [compilations]
    work: {title: Works and days}
    expect: {access_points: [Works and days]}

  - name: Complete sonatas
    instructions: [collective-type]
    work: {title: Complete piano sonatas}
    expect: {access_points: ["Sonatas, piano"], subfields: "$a Sonatas, $m piano", assumes: []}

  - name: Complete chamber music
    instructions: [collective-broad-medium]
    work: {title: Complete chamber music}
    expect: {access_points: [Chamber music]}

  - name: Complete choral works
    instructions: [collective-broad-medium]
    work: {title: Complete choral works}
    expect: {access_points: [Choral music]}

  - name: A stated broad medium wins over the title
    instructions: [collective-broad-medium]
    work: {title: Complete choral works, broad_medium: vocal_music}
    expect: {access_points: [Vocal music]}

  - name: A stated broad medium wins over the contents
    instructions: [collective-broad-medium]
    work: {broad_medium: instrumental_music, complete: yes, contents: [Sonata for piano, Waltz for piano]}
    expect: {access_points: [Instrumental music]}

  - name: A stated broad medium wins over brass
    instructions: [collective-broad-medium]
    work: {broad_medium: instrumental_music, complete: yes, contents: [Sonata for horn, Fanfare for 3 trumpets]}
    expect: {access_points: [Instrumental music]}

  - name: A broad medium without contents
    instructions: [collective-broad-medium]
    work: {broad_medium: keyboard_music, complete: yes}
    expect: {access_points: [Keyboard music], assumes: []}

  - name: A broad medium needs no member's medium
    instructions: [collective-broad-medium]
    work: {broad_medium: keyboard_music, complete: yes, contents: [Sonata, Waltz]}
    expect: {access_points: [Keyboard music], assumes: []}

  - name: An unnamed keyboard is a broad medium
    instructions: [collective-broad-medium]
    work: {kind: compilation, medium: keyboard instrument, complete: yes}
    expect: {access_points: [Keyboard music]}

  - name: Two hands and four
    instructions: [collective-broad-medium]
    work: {complete: yes, contents: [Sonata for piano, "March for piano, 4 hands"]}
    expect: {access_points: [Keyboard music]}

  - name: Two pianos and an organ are not chamber music
    instructions: [collective-broad-medium]
    work: {complete: yes, contents: [Sonata for 2 pianos, Fugue for 2 organs]}
    expect: {access_points: [Keyboard music]}

  - name: A solo is not chamber music
    instructions: [collective-broad-medium]
    work: {complete: yes, contents: [Suite for cello, Sonata for violin and piano]}
    expect: {access_points: [Instrumental music]}

  - name: A concerto is not chamber music
    instructions: [collective-broad-medium]
    work: {complete: yes, contents: [Concerto for violin and orchestra, Sonata for violin and piano]}
    expect: {access_points: [Instrumental music]}

  - name: An added instrument is another medium
    instructions: [collective-medium]
    work: {complete: yes, contents: [Suite for flute and harp, "Sonata for flute, viola and harp"]}
    expect: {access_points: [Chamber music]}

  - name: A missing instrument is another medium
    instructions: [collective-medium]
    work: {complete: yes, contents: ["Sonata for flute, viola and harp", Suite for flute and harp]}
    expect: {access_points: [Chamber music]}

  - name: One medium too long to name
    instructions: [collective-broad-medium]
    work: {complete: yes, contents: ["Suite for flute, oboe, viola and harp", "Fugue for flute, oboe, viola and harp"]}
    expect: {access_points: [Chamber music]}

  - name: "Operas, masses and songs are vocal"
    instructions: [collective-broad-medium]
    work: {complete: yes, contents: [{title: Orlando, form: Opera}, Mass, Songs]}
    expect: {access_points: [Vocal music], assumes: []}

  - name: A ballet is not vocal
    instructions: [collective-broad-medium]
    work: {complete: yes, contents: [{title: Orlando, form: Ballet, medium: orchestra}, Symphony]}
    expect: {access_points: [Orchestra music]}

  - name: A mass for organ is not vocal
    instructions: [collective-medium]
    work: {complete: yes, contents: [Mass for organ, Chorale prelude]}
    expect: {access_points: [Organ music]}

  - name: A symphony for organ is not orchestral
    instructions: [collective-medium]
    work: {complete: yes, contents: [Symphony for organ, Fugue for organ]}
    expect: {access_points: [Organ music]}

  - name: A bass line is no singer
    instructions: [collective-broad-medium]
    work: {complete: yes, contents: [Sonata for violin and bass, Suite for flute and harp]}
    expect: {access_points: [Chamber music]}

  - name: A soloist with orchestra
    instructions: [collective-medium]
    work: {complete: yes, contents: [Concerto for piano and orchestra, Rondo for piano and orchestra]}
    expect: {access_points: ["Piano, orchestra music"], assumes: []}

  - name: A standard combination with orchestra
    instructions: [collective-medium]
    work: {kind: compilation, complete: yes, medium: "piano, violin, cello, orchestra"}
    expect: {access_points: ["Piano trio, orchestra music"]}

  - name: The agency's word for cello
    instructions: [collective-medium]
    work: {complete: yes, contents: [Suite for cello, Sonata for cello]}
    expect: {access_points: [Cello music]}
    editions:
      "2008": {access_points: [Violoncello music]}

  - name: One brass instrument is named
    instructions: [collective-medium]
    work: {complete: yes, contents: [Suite for horn, Fanfare for horn]}
    expect: {access_points: [Horn music]}

  - name: Brass beside a work of unknown medium
    instructions: [collective-medium]
    work: {complete: yes, contents: [Suite for horn, Fanfare for trumpet, Waltz]}
    expect: {access_points: [Works], assumes: [medium]}

  - name: A stated medium serves for the contents
    instructions: [collective-medium]
    work: {complete: yes, medium: guitar, contents: [Suite, Waltz for lute]}
    expect: {access_points: [Guitar music], assumes: []}

  - name: A stated brass medium
    instructions: [collective-medium]
    work: {complete: yes, kind: compilation, medium: "2 trumpets, horn, trombone, tuba"}
    expect: {access_points: [Brass music]}

  - name: A work of unknown type
    instructions: [collective-medium]
    work: {complete: yes, contents: [Sonata for piano, {title: Moonrise, medium: piano}]}
    expect: {access_points: [Piano music], assumes: [form=none]}

  - name: "Sonatas, one of unknown medium"
    instructions: [collective-type]
    work: {complete: yes, contents: [Sonata for piano, Sonata]}
    expect: {access_points: [Sonatas], assumes: [medium]}

  - name: The title supplies the type
    instructions: [collective-type]
    work: {title: Lieder, complete: yes, medium: "voice, piano", contents: [Schnee, Eis]}
    expect: {access_points: [Songs], assumes: []}

  - name: The contents belie the title's type
    instructions: [collective-medium]
    work: {title: Sonatas, complete: yes, contents: [Sonata for piano, Waltz for piano]}
    expect: {access_points: [Piano music]}

  - name: A stated form wins over title and contents
    instructions: [collective-type]
    work: {title: Sonatas, form: Dance, complete: yes, contents: [Waltz for piano, Waltz for piano in A minor]}
    expect: {access_points: ["Dances, piano"]}

  - name: A form that the vocabulary lacks
    instructions: [collective-type, complete-form]
    work: {kind: compilation, form: Soundscapes, complete: yes}
    expect: {access_points: [Soundscapes], assumes: [form]}

  - name: "A form that the vocabulary lacks, incomplete"
    instructions: [collective-type]
    work: {kind: compilation, form: Soundscapes, complete: no}
    expect: {access_points: [Soundscapes. Selections]}
    editions:
      "2008": {access_points: [Soundscapes]}

  - name: A type that the agency's language lacks
    instructions: [collective-type]
    language: de
    work: {kind: compilation, form: Cebell, complete: yes}
    expect: {error: has no German name, problems: [term]}

  - name: A German agency's collective title
    instructions: [complete-works]
    language: de
    work: {title: Complete works, complete: no}
    expect: {access_points: [Werke. Auswahl]}

  - name: A mixed compilation
    instructions: [incomplete-compilation]
    work:
      composer: "Ames, Ada"
      contents: [{original_title: Moonrise, medium: piano, form: Nocturne}, {original_title: Orlando, form: Opera}]
    expect: {access_points: ["Ames, Ada. Moonrise", "Ames, Ada. Orlando"], assumes: ["complete=no"]}
    editions:
      "2008": {access_points: ["Ames, Ada. Moonrise", "Ames, Ada. Orlando"]}

  - name: A mixed compilation under lc-pcc
    instructions: [compilation-selections]
    policy: lc-pcc
    work:
      composer: "Ames, Ada"
      contents: [{original_title: Moonrise, medium: piano, form: Nocturne}, {original_title: Orlando, form: Opera}]
      complete: no
    expect: {access_points: ["Ames, Ada. Works. Selections"], assumes: []}

  - name: A complete compilation under lc-pcc
    instructions: [compilation-selections]
    policy: lc-pcc
    work: {contents: [Sonata no. 1 for piano, Sonata no. 2 for piano], complete: yes}
    expect: {access_points: ["Sonatas, piano"]}

  - name: One listed work is no compilation to select from
    instructions: [compilation-selections]
    policy: lc-pcc
    work: {contents: [{original_title: Moonrise}]}
    expect: {access_points: [Moonrise], assumes: []}

  - name: Selections as well as each work
    instructions: [compilation-selections]
    options: [selections-also]
    work:
      contents: [{original_title: Moonrise, medium: piano, form: Nocturne}, {original_title: Orlando, form: Opera}]
    expect: {access_points: [Works. Selections, Moonrise, Orlando]}

  - name: Selections alone
    instructions: [bare-selections]
    edition: "2008"
    options: [bare-selections]
    work:
      contents: [{original_title: Moonrise, medium: piano, form: Nocturne}, {original_title: Orlando, form: Opera}]
    expect: {access_points: [Selections], assumes: ["complete=no"]}
    editions:
      "2012": {access_points: [Moonrise, Orlando]}

  - name: Selections alone is not for one medium
    instructions: [bare-selections]
    edition: "2008"
    options: [bare-selections]
    work: {contents: [Sonata for piano, Waltz for piano]}
    expect: {access_points: [Piano music]}

  - name: Selections alone is not for complete works
    instructions: [bare-selections]
    edition: "2008"
    options: [bare-selections]
    work: {complete: works}
    expect: {access_points: [Works]}

  - name: The draft's alternative for one type
    instructions: [compilation-selections]
    edition: "2008"
    options: [selections]
    work: {contents: [Sonata no. 1 for piano, Sonata no. 3 for piano]}
    expect: {access_points: ["Sonatas, piano. Selections"]}

  - name: A numbered group
    instructions: [inclusive-works]
    edition: "2012"
    work: {contents: [Sonata no. 1 for piano, Sonata no. 2 for piano]}
    expect: {access_points: ["Sonatas, piano, no. 1-2"], assumes: ["complete=no"]}
    editions:
      "2013": {access_points: ["Sonatas, piano, no. 1", "Sonatas, piano, no. 2"]}

  - name: A complete group takes no numbers
    instructions: [inclusive-works]
    edition: "2012"
    work: {contents: [Sonata no. 1 for piano, Sonata no. 2 for piano], complete: yes}
    expect: {access_points: ["Sonatas, piano"]}

  - name: Numbers in different media make no group
    instructions: [inclusive-works]
    edition: "2012"
    work: {contents: [Sonata no. 2 for piano, Sonata no. 3 for organ]}
    expect: {access_points: ["Sonatas, piano, no. 2", "Sonatas, organ, no. 3"]}
    editions:
      "2008": {access_points: [Sonatas]}

  - name: Numbers of different types make no group
    instructions: [inclusive-works]
    edition: "2012"
    work: {contents: [Sonata no. 2 for piano, Waltz no. 3 for piano]}
    expect: {access_points: ["Sonatas, piano, no. 2", "Waltzes, piano, no. 3"]}

  - name: A title that lists numbers
    instructions: [incomplete-compilation, inclusive-works]
    work: {title: Symphonies nos. 2 and 3}
    expect: {access_points: ["Symphonies, no. 2", "Symphonies, no. 3"]}
    editions:
      "2012": {access_points: ["Symphonies, no. 2-3"]}

  - name: A page that names two works
    instructions: [incomplete-compilation]
    work: {title: "Moonrise ; Orlando"}
    expect: {access_points: [Moonrise, Orlando]}

  - name: A compilation that holds several parts
    instructions: [incomplete-compilation, parts-access-points]
    work: {contents: [Moonrise, {part_of: {title: Orlando}, contents: [Act 1, Act 3]}]}
    expect: {access_points: [Moonrise, Orlando. Act 1, Orlando. Act 3]}

  - name: A part of an incomplete compilation
    instructions: [compilation-selections]
    work: {title: Moonrise, part_of: {contents: [Sonata no. 1 for piano, Sonata no. 2 for piano]}}
    expect: {access_points: ["Sonatas, piano. Selections. Moonrise"]}

  - name: A compilation that is also a part
    instructions: [compilations]
    work: {kind: compilation, part_of: {title: Orlando}, contents: [Act 1, Act 3]}
    expect: {error: both a compilation of works and a part, problems: [part_of]}

  - name: A compilation known by its title
    source: "6JSC/MusicWG/6, appendix, 6.14.2.6.1"
    instructions: [compilation-known-by-title]
    work:
      composer: "Ames, Ada"
      title: Twenty evenings at the piano
      known_by_title: yes
      contents: [Sonata for piano, Waltz for piano]
    expect: {access_points: ["Ames, Ada. Twenty evenings at the piano"], variants: [], medium: ""}
    editions:
      "2008": {access_points: ["Ames, Ada. Piano music"]}
      "2014-proposal": {access_points: ["Ames, Ada. Twenty evenings at the piano"]}

  - name: Known by a title that is not given
    instructions: [compilation-known-by-title]
    work: {known_by_title: yes, complete: yes, contents: [Sonata no. 1 for piano, Sonata no. 2 for piano]}
    expect: {access_points: ["Sonatas, piano"]}

  - name: Several composers under the compilation's title
    instructions: [several-composers]
    policy: lc-pcc
    work:
      title: Two piano sonatas
      contents:
        - {title: Sonata no. 2 for piano, composer: "Ames, Ada"}
        - {title: Sonata no. 3 for piano, composer: "Bell, Ben"}
    expect: {access_points: [Two piano sonatas]}

  - name: Several composers without a title
    instructions: [several-composers]
    policy: lc-pcc
    work: {contents: [{title: Moonrise, composer: "Ames, Ada"}, {title: Orlando, composer: "Bell, Ben"}]}
    expect: {access_points: ["Ames, Ada. Moonrise", "Bell, Ben. Orlando"]}

  - name: "One composer, named only in the contents"
    instructions: [compilations]
    policy: lc-pcc
    work:
      contents:
        - {title: Sonata no. 2 for piano, composer: "Ames, Ada"}
        - {title: Sonata no. 3 for piano, composer: "Ames, Ada"}
    expect: {access_points: ["Ames, Ada. Sonatas, piano. Selections"]}

  - name: Settings without title or contents
    instructions: [several-composers]
    work: {kind: settings}
    expect: {error: No title can be chosen}

  - name: A writer's works keep their numbers
    instructions: [other-literary-compilations]
    work: {kind: literature, writer: "Ames, Ada", contents: [Three sisters, Sonnet 18]}
    expect: {access_points: ["Ames, Ada. Three sisters", "Ames, Ada. Sonnet 18"]}

  - name: Some of a writer's poems under lc-pcc
    instructions: [other-literary-compilations, complete-form]
    policy: lc-pcc
    work:
      kind: literature
      writer: "Ames, Ada"
      complete: no
      contents: [{title: Dawn, form: Poem}, {title: Dusk, form: Poem}]
    expect: {access_points: ["Ames, Ada. Poems. Selections"], assumes: []}

  - name: Some of a writer's works under lc-pcc
    instructions: [other-literary-compilations, complete-literary-works]
    policy: lc-pcc
    work: {kind: literature, writer: "Ames, Ada", contents: [{title: Dawn, form: Poem}, {title: Dusk, form: Novel}]}
    expect: {access_points: ["Ames, Ada. Works. Selections"]}

  - name: A writer's stated form wins over the contents
    instructions: [complete-form]
    work:
      kind: literature
      form: Play
      complete: yes
      contents: [{title: Dawn, form: Novel}, {title: Dusk, form: Novel}]
    expect: {access_points: [Plays]}

  - name: A writer's complete works in one form stay Works
    instructions: [complete-literary-works]
    work: {kind: literature, complete: works, form: Poem}
    expect: {access_points: [Works]}

  - name: One novel is no compilation
    instructions: [one-creator]
    work: {kind: literature, title: Dawn, form: Novel, complete: yes}
    expect: {access_points: [Dawn]}

  - name: A writer's songs are not collected as music
    instructions: [complete-form]
    work: {kind: literature, complete: yes, contents: [{title: Dawn, form: Song}, {title: Dusk, form: Song}]}
    expect: {access_points: [Works]}

  - name: A book that is called Works
    instructions: [one-creator]
    work: {kind: literature, title: Selected works}
    expect: {access_points: [Selected works]}

  - name: Chamber music stated as the form
    instructions: [collective-broad-medium]
    work: {kind: compilation, form: Chamber music, complete: yes}
    expect: {access_points: [Chamber music], assumes: []}

  - name: A stated broad medium wins over the form
    instructions: [collective-broad-medium]
    work: {form: Chamber music, broad_medium: instrumental_music, complete: yes}
    expect: {access_points: [Instrumental music]}

  - name: A stated broad medium wins over a title's choral music
    instructions: [collective-broad-medium]
    work: {title: Complete choral music, broad_medium: instrumental_music}
    expect: {access_points: [Instrumental music]}

  - name: A stated form wins over mixed prose
    instructions: [complete-form]
    work:
      kind: literature
      form: Play
      complete: yes
      contents: [{title: Dawn, form: Novel}, {title: Dusk, form: Essay}]
    expect: {access_points: [Plays]}

  - name: Complete works in an unlisted form stay Works
    instructions: [complete-works]
    work: {complete: works, form: Soundscapes}
    expect: {access_points: [Works], assumes: []}

  - name: Brass music is not Works
    instructions: [collective-medium]
    work: {complete: yes, contents: [Suite for horn, Fanfare for trumpet]}
    expect: {access_points: [Brass music]}

  - name: Selections alone is not doubled
    instructions: [bare-selections]
    edition: "2008"
    options: [bare-selections, selections]
    work:
      contents: [{original_title: Moonrise, medium: piano, form: Nocturne}, {original_title: Orlando, form: Opera}]
    expect: {access_points: [Selections]}

  # What makes a compilation, and what its title shows.
  - name: a form and completeness without a title make no musical compilation
    source: Model-labelled from the instruction
    instructions: [compilations]
    work: {composer: 'Example, Anna', form: Sonata, complete: true}
    expect: {error: title}

  - name: complete writings of no form need a title
    source: Model-labelled from the instruction
    instructions: [compilations]
    work: {composer: 'Example, Anna', kind: literature, complete: true}
    expect: {error: title}

  - name: a literary form alone is no compilation
    source: Model-labelled from the instruction
    instructions: [compilations]
    work: {composer: 'Example, Anna', kind: literature, form: Poem}
    expect: {error: title}

  - name: an article before ordinary words claims no completeness
    source: Model-labelled from the instruction
    instructions: [compilations]
    work: {title: The golden hours, composer: 'Example, Anna', contents: [{title: Winterlied}, {title: Herbstlied}]}
    expect:
      access_points: ['Example, Anna. Winterlied', 'Example, Anna. Herbstlied']
      variants: []
      variant_titles: []

  - name: a work with words stays its composer's in a compilation
    source: Model-labelled from the instruction
    instructions: [compilations]
    work: {composer: 'Example, Anna', contents: [{title: Winterlied, writer: 'Poet, Paul'}, {title: Herbstlied}]}
    expect: {access_points: ['Example, Anna. Winterlied', 'Example, Anna. Herbstlied']}

  - name: music is no type to collect by
    source: Model-labelled from the instruction
    instructions: [collective-type]
    work: {title: Music, composer: 'Example, Anna', kind: compilation, medium: piano, complete: true}
    expect: {access_point: 'Example, Anna. Piano music'}

  - name: a work of unknown type does not belie the title
    source: Model-labelled from the instruction
    instructions: [collective-type]
    work:
      title: Sonatas
      composer: 'Example, Anna'
      complete: true
      contents: [{title: Sonata for piano}, {title: Winterlied}]
    expect: {preferred_title: Sonatas, assumes: [medium=none]}

  - name: a title that the contents belie gives no type
    source: Model-labelled from the instruction
    instructions: [collective-type]
    work:
      title: Sonatas
      composer: 'Example, Anna'
      complete: true
      contents: [{title: Sonata for piano}, {title: March for orchestra}]
    expect: {access_point: 'Example, Anna. Instrumental music'}

  - name: 'a type with no name in the agency''s language, listed one by one'
    source: Model-labelled from the instruction
    instructions: [collective-type]
    language: de
    work: {composer: 'Example, Anna', contents: [{title: Winterlied, form: Glee}, {title: Herbstlied, form: Glee}]}
    expect: {access_points: ['Example, Anna. Winterlied', 'Example, Anna. Herbstlied']}

  - name: complete works of a type with no name in the agency's language
    source: Model-labelled from the instruction
    instructions: [collective-type]
    language: de
    work: {composer: 'Example, Anna', complete: works, form: Glee}
    expect: {access_point: 'Example, Anna. Werke'}

  - name: an unnumbered work breaks a run
    source: Model-labelled from the instruction
    instructions: [inclusive-works]
    edition: '2012'
    work:
      composer: 'Example, Anna'
      contents: [{title: Piano sonata no. 1}, {title: Piano sonata no. 2}, {title: Piano sonata in D major}]
    expect:
      does_not_apply: [works-inclusive]
      applies: [works-one-by-one]
      access_point: 'Example, Anna. Sonatas, piano, no. 1'

  - name: a lettered work ends no run
    source: Model-labelled from the instruction
    instructions: [inclusive-works]
    edition: '2012'
    work: {composer: 'Example, Anna', contents: [{title: Piano sonata no. 1}, {title: Piano sonata, serial: 2a}]}
    expect: {does_not_apply: [works-inclusive], applies: [works-one-by-one]}

  - name: the stated medium outranks that of the contents
    source: Model-labelled from the instruction
    instructions: [collective-medium]
    work:
      composer: 'Example, Anna'
      complete: true
      medium: piano
      contents: [{title: Toccata for organ}, {title: Fugue for organ}]
    expect: {access_point: 'Example, Anna. Piano music'}

  - name: stated brass outranks the contents
    source: Model-labelled from the instruction
    instructions: [collective-medium]
    work:
      composer: 'Example, Anna'
      complete: true
      medium: 'trumpet, trombone'
      contents: [{title: Toccata for organ}, {title: Fugue for piano}]
    expect: {access_point: 'Example, Anna. Brass music'}

  - name: musical essays are no prose
    source: Model-labelled from the instruction
    instructions: [collective-medium]
    work:
      composer: 'Example, Anna'
      complete: true
      contents: [{title: Winter, form: Essay, medium: orchestra}, {title: Spring, form: Essay, medium: orchestra}]
    expect: {access_point: 'Example, Anna. Orchestra music', assumes: [form]}

  - name: a volume number is not added to a collective title
    source: Model-labelled from the instruction
    instructions: [collective-medium]
    work: {title: 'Piano works, book 2', composer: 'Example, Anna'}
    expect: {access_point: 'Example, Anna. Piano music. Selections'}

  - name: four hands with a violin are not keyboard music
    source: Model-labelled from the instruction
    instructions: [collective-broad-medium]
    work:
      composer: 'Example, Anna'
      complete: true
      contents: [{title: March, medium: 'violin, piano 4 hands'}, {title: Waltz for organ}]
    expect: {access_point: 'Example, Anna. Instrumental music'}

  - name: an unknown instrument is not a keyboard
    source: Model-labelled from the instruction
    instructions: [collective-broad-medium]
    work:
      composer: 'Example, Anna'
      complete: true
      contents: [{title: March, medium: zorbaphone}, {title: Waltz for organ}]
    expect: {not: [Keyboard music], access_point: 'Example, Anna. Instrumental music'}

  - name: stated voices outrank instrumental contents
    source: Model-labelled from the instruction
    instructions: [collective-broad-medium]
    work:
      composer: 'Example, Anna'
      complete: true
      medium: 'voice, piano'
      contents: [{title: Toccata for organ}, {title: Fugue for piano}]
    expect: {access_point: 'Example, Anna. Vocal music'}

  - name: a stated broad medium outranks a stated instrument
    source: Model-labelled from the instruction
    instructions: [collective-broad-medium]
    work: {composer: 'Example, Anna', complete: true, medium: piano, broad_medium: instrumental_music}
    expect: {access_point: 'Example, Anna. Instrumental music'}

  - name: a broad medium among ordinary words does not count
    source: Model-labelled from the instruction
    instructions: [collective-broad-medium]
    work:
      title: Vocal music reimagined
      composer: 'Example, Anna'
      complete: true
      contents: [{title: Toccata for organ}, {title: Fugue for piano}]
    expect: {access_point: 'Example, Anna. Keyboard music'}

  - name: a stated form leaves the contents' types unasked
    source: Model-labelled from the instruction
    instructions: [complete-form]
    work:
      composer: 'Example, Anna'
      kind: literature
      complete: true
      form: Epigrams
      contents: [{title: Winter}, {title: Spring}]
    expect: {access_point: 'Example, Anna. Epigrams', assumes: [form=Epigrams]}

  - name: writings of an unlisted form are identified one by one
    source: Model-labelled from the instruction
    instructions: [complete-form]
    work:
      composer: 'Example, Anna'
      kind: literature
      complete: false
      form: Epigrams
      contents: [{title: Winter, original_title: Winter}, {title: Spring, original_title: Spring}]
    expect: {access_points: ['Example, Anna. Winter', 'Example, Anna. Spring'], assumes: []}
    editions:
      '2008': {access_points: ['Example, Anna. Winter', 'Example, Anna. Spring']}

  - name: short stories and novels are prose works
    source: Model-labelled from the instruction
    instructions: [complete-form]
    work: {composer: 'Example, Anna', kind: literature, complete: yes, contents: [{title: Dawn, form: Short story}, {title: Dusk, form: Novel}]}
    expect: {access_point: 'Example, Anna. Prose works', applies: [complete-form]}

  - name: a writer's complete works cite the general instruction
    source: Model-labelled from the instruction
    instructions: [complete-literary-works]
    work: {composer: 'Example, Anna', kind: literature, complete: works}
    expect: {preferred_title: Works, applies: [title-literary-works], does_not_apply: [title-works]}

  - name: a composer's complete works cite the music instruction
    source: Model-labelled from the instruction
    instructions: [complete-works]
    work: {composer: 'Example, Anna', complete: works}
    expect: {preferred_title: Works, applies: [title-works], does_not_apply: [title-literary-works]}

  - name: a writer's selected works cite the general instruction
    source: Model-labelled from the instruction
    instructions: [other-literary-compilations]
    work: {composer: 'Example, Anna', kind: literature, complete: no, contents: [Dawn, Dusk]}
    expect: {applies: [writings-one-by-one], does_not_apply: [works-one-by-one]}

  - name: selected works by their title
    source: Model-labelled from the instruction
    instructions: [compilations]
    work: {title: Selected sonatas, composer: 'Example, Anna'}
    expect: {access_point: 'Example, Anna. Sonatas. Selections', after_omissions: Sonatas}
