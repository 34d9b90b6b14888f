# Cases for the instructions on whose work it is, model-written from the instructions. Ames, Bell and Cole are invented.
version: 1
cases:
  - name: One composer
    instructions: [one-creator, musical-access-point]
    work: {original_title: Orlando, composer: "Ames, Ada"}
    expect: {access_points: ["Ames, Ada. Orlando"], assumes: [], problems: [], applies: [sole-creator]}

  - name: No creator
    instructions: [musical-access-point]
    work: {original_title: Orlando}
    expect: {access_points: [Orlando], problems: []}

  - name: No title
    instructions: [musical-access-point]
    work: {composer: "Ames, Ada", form: Opera}
    expect: {error: No title can be chosen}

  - name: Official liturgy
    instructions: [musical-access-point]
    work: {original_title: Orlando, kind: liturgy}
    expect: {error: instructions of their own}

  - name: A law
    instructions: [musical-access-point]
    work: {original_title: Orlando, kind: legal}
    expect: {error: instructions of their own}

  - name: A completed name
    instructions: [one-creator]
    work: {original_title: Orlando, composer: Handel}
    expect: {access_points: ["Handel, George Frideric, 1685-1759. Orlando"], assumes: [composer]}

  - name: A completed name given on the whole work
    instructions: [one-creator]
    work: {title: Moonrise, part_of: {original_title: Orlando, composer: Handel}}
    expect: {access_points: ["Handel, George Frideric, 1685-1759. Orlando. Moonrise"], assumes: [composer]}

  - name: A completed name given in the contents
    instructions: [one-creator]
    work: {contents: [{original_title: Orlando, composer: Handel}, {original_title: Moonrise, composer: "Ames, Ada"}]}
    expect:
      access_points: ["Handel, George Frideric, 1685-1759. Orlando", "Ames, Ada. Moonrise"]
      assumes: [composer]

  - name: A name that fits several
    instructions: [one-creator]
    work: {original_title: Orlando, composer: Strauss}
    expect: {access_points: [Strauss. Orlando], problems: [composer]}

  - name: An established heading
    instructions: [established-heading]
    work:
      composer: "Ames, Ada"
      title: Piano sonata no. 2
      new_title: Moonrise
      established: "$a Sonatas, $m harpsichord, $n op. 7"
    expect:
      access_points: ["Ames, Ada. Sonatas, harpsichord, op. 7"]
      subfields: "$a Sonatas, $m harpsichord, $n op. 7"

  - name: The first named collaborator
    instructions: [collaborations]
    work: {original_title: Orlando, creators: ["Ames, Ada", "Bell, Ben", "Cole, Cy"], composer: "Cole, Cy"}
    expect:
      access_points: ["Ames, Ada. Orlando"]
      applies: [first-named-creator]
      does_not_apply: [principal-creator, sole-creator]

  - name: The principal collaborator
    instructions: [collaborations]
    work: {original_title: Orlando, creators: ["Ames, Ada", "Bell, Ben", "Cole, Cy"], principal: ["Bell, Ben"]}
    expect:
      access_points: ["Bell, Ben. Orlando"]
      applies: [principal-creator]
      does_not_apply: [first-named-creator]

  - name: The first named of two principals
    instructions: [collaborations]
    work:
      original_title: Orlando
      creators: ["Ames, Ada", "Bell, Ben", "Cole, Cy"]
      principal: ["Cole, Cy", "Bell, Ben"]
    expect: {access_points: ["Bell, Ben. Orlando"]}

  - name: The first resource received
    instructions: [collaborations]
    work: {original_title: Orlando, creators: ["Ames, Ada", "Bell, Ben", "Cole, Cy"], first_received: "Cole, Cy"}
    expect: {access_points: ["Cole, Cy. Orlando"]}

  - name: The first resource decides among principals
    instructions: [collaborations]
    work:
      original_title: Orlando
      creators: ["Ames, Ada", "Bell, Ben", "Cole, Cy"]
      principal: ["Bell, Ben", "Cole, Cy"]
      first_received: "Cole, Cy"
    expect: {access_points: ["Cole, Cy. Orlando"]}

  - name: The first resource does not displace a principal
    instructions: [collaborations]
    work:
      original_title: Orlando
      creators: ["Ames, Ada", "Bell, Ben", "Cole, Cy"]
      principal: ["Bell, Ben"]
      first_received: "Cole, Cy"
    expect: {access_points: ["Bell, Ben. Orlando"]}

  - name: A principal who is not a creator
    instructions: [collaborations]
    work: {original_title: Orlando, creators: ["Ames, Ada", "Bell, Ben"], principal: ["Cole, Cy"]}
    expect: {error: not among the creators}

  - name: A first named who is not a creator
    instructions: [collaborations]
    work: {original_title: Orlando, creators: ["Ames, Ada", "Bell, Ben"], first_received: "Cole, Cy"}
    expect: {error: not among the creators}

  - name: Every collaborator
    instructions: [all-creators]
    options: [all-creators]
    work: {original_title: Orlando, creators: ["Ames, Ada", "Bell, Ben", "Cole, Cy"], principal: ["Bell, Ben"]}
    expect: {access_points: ["Ames, Ada; Bell, Ben; Cole, Cy. Orlando"]}

  - name: A pasticcio names one composer even so
    instructions: [all-creators, pasticcios]
    options: [all-creators]
    work:
      original_title: Orlando
      creators: ["Ames, Ada", "Bell, Ben", "Cole, Cy"]
      kind: pasticcio
      newly_composed: yes
    expect: {access_points: ["Ames, Ada. Orlando"], assumes: []}

  - name: A film names no one even so
    instructions: [all-creators, motion-pictures]
    options: [all-creators]
    work: {original_title: Orlando, creators: ["Ames, Ada", "Bell, Ben", "Cole, Cy"], kind: film}
    expect: {access_points: [Orlando]}

  - name: A film does not go under its composer
    instructions: [motion-pictures]
    work: {original_title: Orlando, kind: film, composer: "Ames, Ada"}
    expect: {access_points: [Orlando]}

  - name: A film by one person
    instructions: [motion-pictures, one-creator]
    work: {original_title: Orlando, kind: film, creators: ["Ames, Ada"]}
    expect: {access_points: ["Ames, Ada. Orlando"]}

  - name: Collaborators named on the part
    instructions: [collaborations, part-access-point]
    work:
      title: Moonrise
      creators: ["Ames, Ada", "Bell, Ben", "Cole, Cy"]
      principal: ["Bell, Ben"]
      part_of: {original_title: Orlando}
    expect: {access_points: ["Bell, Ben. Orlando. Moonrise"]}

  - name: The whole work's creator wins over the part's
    instructions: [part-access-point]
    work: {title: Moonrise, creators: ["Ames, Ada"], part_of: {original_title: Orlando, composer: "Bell, Ben"}}
    expect: {access_points: ["Bell, Ben. Orlando. Moonrise"]}

  - name: A member's own creator wins over the compilation's
    instructions: [other-literary-compilations]
    work:
      kind: literature
      creators: ["Ames, Ada"]
      contents: [Dawn, {title: Dusk, creators: ["Bell, Ben"]}, {title: Noon, writer: "Cole, Cy"}]
    expect: {access_points: ["Ames, Ada. Dawn", "Bell, Ben. Dusk", "Cole, Cy. Noon"]}

  - name: Words and music
    instructions: [words-and-music]
    work: {original_title: Orlando, composer: "Ames, Ada", writer: "Bell, Ben"}
    expect: {access_points: ["Ames, Ada. Orlando"], applies: [composer-not-writer], does_not_apply: [sole-creator]}

  - name: Words with music by no one known
    instructions: [words-and-music]
    work: {original_title: Orlando, writer: "Bell, Ben"}
    expect: {access_points: [Orlando]}

  - name: Incidental music
    instructions: [incidental-music]
    work: {original_title: Orlando, composer: "Ames, Ada", writer: "Bell, Ben", kind: incidental}
    expect:
      access_points: ["Ames, Ada. Orlando"]
      applies: [composer-of-incidental-music]
      does_not_apply: [sole-creator, composer-not-writer]

  - name: A ballet
    instructions: [ballets]
    work: {original_title: Orlando, composer: "Ames, Ada", writer: "Bell, Ben", kind: ballet}
    expect:
      access_points: ["Ames, Ada. Orlando"]
      applies: [composer-of-ballet]
      does_not_apply: [sole-creator, composer-not-writer]

  - name: A ballet by several composers
    instructions: [ballets, collaborations]
    work:
      original_title: Orlando
      creators: ["Ames, Ada", "Bell, Ben", "Cole, Cy"]
      principal: ["Cole, Cy"]
      kind: ballet
    expect: {access_points: ["Cole, Cy. Orlando"]}

  - name: A cadenza
    instructions: [cadenzas]
    work: {title: Cadenza for Orlando, composer: "Ames, Ada", kind: cadenza}
    expect:
      access_points: ["Ames, Ada. Cadenza for Orlando"]
      variants: []
      applies: [composer-of-cadenza]
      does_not_apply: [sole-creator]

  - name: A cadenza without a title
    instructions: [cadenzas]
    work: {composer: "Ames, Ada", kind: cadenza, written_for: {original_title: Orlando, composer: "Bell, Ben"}}
    expect: {error: Devise one}

  - name: A cadenza with an established heading
    instructions: [cadenzas]
    work: {composer: "Ames, Ada", kind: cadenza, established: "$a Cadenzas"}
    expect: {access_points: ["Ames, Ada. Cadenzas"]}

  - name: A pasticcio is taken to be of existing music
    instructions: [pasticcios]
    work: {original_title: Orlando, creators: ["Ames, Ada", "Bell, Ben", "Cole, Cy"], kind: pasticcio}
    expect: {access_points: [Orlando], assumes: ["newly_composed=no"]}

  - name: A pasticcio in excerpts
    instructions: [pasticcio-excerpts]
    work: {original_title: Orlando, kind: pasticcio, newly_composed: no, complete: no}
    expect: {access_points: [Orlando], assumes: []}

  - name: Listed excerpts from a pasticcio
    instructions: [pasticcio-excerpts]
    work: {part_of: {original_title: Orlando, kind: pasticcio}, contents: [No. 1, No. 2]}
    expect:
      access_points: [Orlando]
      applies: [heading-of-pasticcio, heading-of-title-alone]
      does_not_apply: [heading-of-whole, heading-of-work]
    editions:
      "2012": {access_points: [Orlando]}

  - name: An excerpt from a pasticcio by a known composer
    instructions: [pasticcio-excerpts]
    work: {title: Moonrise, composer: "Bell, Ben", part_of: {original_title: Orlando, kind: pasticcio}}
    expect: {access_points: ["Bell, Ben. Moonrise"], applies: [composer-of-excerpt], does_not_apply: [sole-creator]}

  - name: An excerpt from a pasticcio by no one known
    source: "5JSC/LC/12/LC follow-up, 6.28.1.1.3d.2"
    instructions: [pasticcio-excerpts]
    work:
      title: Moonrise
      part_of:
        original_title: Orlando
        kind: pasticcio
        newly_composed: yes
        creators: ["Ames, Ada", "Bell, Ben", "Cole, Cy"]
    expect: {access_points: [Moonrise]}

  - name: An adaptation
    instructions: [adaptations]
    work:
      original_title: Orlando
      composer: "Ames, Ada"
      alteration: improvisation
      adapters: ["Bell, Ben"]
      arranged_for: piano
    expect: {access_points: ["Bell, Ben. Orlando"], assumes: []}

  - name: "An adaptation of a collaboration, by collaborators"
    instructions: [adaptations, collaborations]
    work:
      original_title: Orlando
      creators: ["Ames, Ada"]
      alteration: paraphrase
      adapters: ["Bell, Ben", "Cole, Cy"]
    expect: {access_points: ["Bell, Ben. Orlando"]}

  - name: An adaptation by no one named
    instructions: [adaptations]
    work: {original_title: Orlando, composer: "Ames, Ada", alteration: paraphrase}
    expect: {error: no adapter is named}

  - name: An adaptation cited by title needs no adapter
    instructions: [adaptations]
    work: {original_title: Orlando, composer: "Ames, Ada", alteration: paraphrase, cited_by_title: yes}
    expect: {access_points: [Orlando]}

  - name: Being cited by title matters only for an adaptation
    instructions: [adaptations]
    work: {original_title: Orlando, composer: "Ames, Ada", cited_by_title: yes}
    expect: {access_points: ["Ames, Ada. Orlando"]}

  - name: A doubtful adaptation
    source: "5JSC/LC/12/LC follow-up, 6.28.1.3.5"
    instructions: [adaptations]
    work: {original_title: Orlando, composer: "Ames, Ada", alteration: doubtful, adapters: ["Bell, Ben"], idiom: art}
    expect: {access_points: ["Ames, Ada. Orlando; arranged"], assumes: []}

  - name: An adapter but no alteration
    instructions: [adaptations]
    work: {original_title: Orlando, composer: "Ames, Ada", adapters: ["Bell, Ben"], idiom: art}
    expect: {access_points: ["Ames, Ada. Orlando; arranged"], assumes: ["alteration=doubtful"]}

  - name: "New words, with the agency's omission of articles"
    instructions: [altered-text]
    policy: lc-pcc
    work:
      original_title: Orlando
      composer: "Ames, Ada"
      new_title: The mad knight
      languages: [English]
      original_language: Italian
    expect: {access_points: ["Ames, Ada. Orlando (Mad knight). English"], variants: []}

  - name: A libretto goes under its writer
    instructions: [librettos]
    work: {original_title: Orlando, kind: libretto, composer: "Ames, Ada", writer: "Bell, Ben"}
    expect: {access_points: ["Bell, Ben. Orlando"], problems: [], variants: []}

  - name: A libretto by two writers
    instructions: [librettos, collaborations]
    work: {original_title: Orlando, kind: libretto, creators: ["Bell, Ben", "Cole, Cy"], writer: "Cole, Cy"}
    expect: {access_points: ["Bell, Ben. Orlando"]}

  - name: A libretto whose writer is not named
    instructions: [librettos]
    work: {original_title: Orlando, kind: libretto, composer: "Ames, Ada"}
    expect: {access_points: [Orlando], problems: [writer]}

  - name: A libretto under its composer
    instructions: [struck-librettos]
    options: [libretto-under-composer]
    work: {kind: libretto, written_for: {original_title: Orlando, composer: Handel}}
    expect:
      access_points: ["Handel, George Frideric, 1685-1759. Orlando. Libretto"]
      problems: []
      variants: []
      assumes: [composer]

  - name: A libretto whose music is not given
    instructions: [struck-librettos]
    options: [libretto-under-composer]
    work: {original_title: Orlando, kind: libretto, writer: "Bell, Ben"}
    expect: {access_points: ["Bell, Ben. Orlando"], problems: [written_for]}

  - name: A literary edition needs no music
    instructions: [struck-librettos]
    options: [libretto-under-composer]
    work: {original_title: Orlando, kind: libretto, writer: "Bell, Ben", literary_edition: yes}
    expect: {access_points: ["Bell, Ben. Orlando"], problems: []}

  - name: The older practice leaves cadenzas alone
    instructions: [struck-librettos, cadenzas]
    options: [libretto-under-composer]
    work:
      title: Cadenza for Orlando
      kind: cadenza
      composer: "Bell, Ben"
      written_for: {original_title: Orlando, composer: "Ames, Ada"}
    expect: {access_points: ["Bell, Ben. Cadenza for Orlando"]}

  - name: The older practice leaves music alone
    instructions: [struck-librettos]
    options: [libretto-under-composer]
    work: {original_title: Orlando, composer: "Ames, Ada"}
    expect: {access_points: ["Ames, Ada. Orlando"], problems: []}

  - name: Excerpts give a pasticcio no creator
    instructions: [pasticcio-excerpts]
    work: {creators: ["Ames, Ada"], complete: no, part_of: {original_title: Orlando, kind: pasticcio}}
    expect: {access_points: [Orlando]}

  # Whose names count.
  - name: one work's composer is not that of the whole compilation
    source: Model-labelled from the instruction
    instructions: [one-creator]
    work: {complete: true, contents: [{title: Toccata for organ, composer: 'Example, Anna'}, {title: Fugue for organ}]}
    expect: {access_point: Organ music}

  - name: the compilation's own composer outranks that of its contents
    source: Model-labelled from the instruction
    instructions: [one-creator]
    work:
      composer: 'Example, Anna, 1950-'
      complete: true
      contents:
        - {title: Toccata for organ, composer: 'Example, Anna'}
        - {title: Fugue for organ, composer: 'Example, Anna'}
    expect: {access_point: 'Example, Anna, 1950- Organ music'}

  - name: a libretto's writer is its one creator
    source: Model-labelled from the instruction
    instructions: [one-creator]
    work: {title: Winterlied, kind: libretto, writer: 'Poet, Paul'}
    expect: {access_point: 'Poet, Paul. Winterlied', applies: [sole-creator], does_not_apply: [composer-not-writer]}

  - name: a name outside the access point is no assumption
    source: Model-labelled from the instruction
    instructions: [one-creator]
    work:
      title: Winter thoughts
      composer: 'Example, Anna'
      kind: cadenza
      written_for: {title: Fidelio, composer: Beethoven, original_title: Fidelio}
    expect:
      access_point: Example, Anna. Winter thoughts
      assumes: [original_title]
      applies: [composer-of-cadenza]
      does_not_apply: [assume-composer]

  - name: an ambiguous name outside the access point is no problem
    source: Model-labelled from the instruction
    instructions: [one-creator]
    work:
      title: Winter thoughts
      composer: 'Example, Anna'
      kind: cadenza
      written_for: {title: Winterlied, composer: Strauss}
    expect: {access_point: 'Example, Anna. Winter thoughts', problems: [], does_not_apply: [composer-ambiguous]}

  - name: music with words cites its own instruction
    source: Model-labelled from the instruction
    instructions: [words-and-music]
    work: {title: Winter ferry, composer: 'Example, Anna', writer: 'Doe, Jane'}
    expect: {applies: [composer-not-writer], does_not_apply: [sole-creator, composer-of-incidental-music, composer-of-ballet, composer-of-cadenza, composer-of-excerpt]}

  - name: incidental music cites its own instruction
    source: Model-labelled from the instruction
    instructions: [incidental-music]
    work: {title: Winter ferry, composer: 'Example, Anna', kind: incidental}
    expect: {applies: [composer-of-incidental-music], does_not_apply: [sole-creator, composer-not-writer, composer-of-ballet, composer-of-cadenza, composer-of-excerpt]}

  - name: a ballet cites its own instruction
    source: Model-labelled from the instruction
    instructions: [ballets]
    work: {title: Winter ferry, composer: 'Example, Anna', kind: ballet}
    expect: {applies: [composer-of-ballet], does_not_apply: [sole-creator, composer-not-writer, composer-of-incidental-music, composer-of-cadenza, composer-of-excerpt]}

  - name: a cadenza cites its own instruction
    source: Model-labelled from the instruction
    instructions: [cadenzas]
    work: {title: Winter ferry, composer: 'Example, Anna', kind: cadenza}
    expect: {applies: [composer-of-cadenza], does_not_apply: [sole-creator, composer-not-writer, composer-of-incidental-music, composer-of-ballet, composer-of-excerpt]}

  - name: an excerpt of a pasticcio cites its own instruction
    source: Model-labelled from the instruction
    instructions: [pasticcio-excerpts]
    work: {title: Winter ferry, composer: 'Example, Anna', part_of: {title: Salt marsh, kind: pasticcio}}
    expect: {applies: [composer-of-excerpt], does_not_apply: [sole-creator, composer-not-writer, composer-of-incidental-music, composer-of-ballet, composer-of-cadenza]}

  - name: the first named is not called principal
    source: Model-labelled from the instruction
    instructions: [collaborations]
    work: {title: Winter ferry, creators: ['Ames, Ada', 'Bell, Ben']}
    expect: {applies: [first-named-creator], does_not_apply: [principal-creator]}

  - name: a cadenza with no title must be given one
    source: Model-labelled from the instruction
    instructions: [cadenzas]
    work: {composer: 'Example, Anna', kind: cadenza, written_for: {title: Winter ferry}}
    expect: {error: Devise one, problems: [title], does_not_apply: [no-access-point]}

  - name: a principal who is no creator
    source: Model-labelled from the instruction
    instructions: [collaborations]
    work: {title: Winter ferry, creators: ['Ames, Ada', 'Bell, Ben'], principal: ['Cole, Cy']}
    expect: {error: not among, problems: [creators]}

  - name: a first named who is no creator
    source: Model-labelled from the instruction
    instructions: [collaborations]
    work: {title: Winter ferry, creators: ['Ames, Ada', 'Bell, Ben'], first_received: 'Cole, Cy'}
    expect: {error: not among, problems: [creators]}

  - name: an adaptation needs its adapter
    source: Model-labelled from the instruction
    instructions: [adaptations]
    work: {title: Winter ferry, alteration: paraphrase}
    expect: {error: no adapter, problems: [adapters]}

  - name: a law is outside these instructions
    source: Model-labelled from the instruction
    instructions: [musical-access-point]
    work: {title: Winter ferry, kind: legal}
    expect: {error: instructions of their own, problems: [kind]}

  # Which instruction names the composer.
  - name: music for a play cites its own instruction, though it has words
    source: Model-labelled from the instruction
    instructions: [incidental-music]
    work: {original_title: Orlando, kind: incidental, composer: 'Ames, Ada', writer: 'Bell, Ben'}
    expect:
      access_point: Ames, Ada. Orlando
      applies: [composer-of-incidental-music]
      does_not_apply: [music-with-words]

  - name: a ballet cites its own instruction, though it has a scenario
    source: Model-labelled from the instruction
    instructions: [ballets]
    work: {original_title: Orlando, kind: ballet, composer: 'Ames, Ada', writer: 'Bell, Ben'}
    expect: {access_point: 'Ames, Ada. Orlando', applies: [composer-of-ballet], does_not_apply: [music-with-words]}

  - name: an opera cites the instruction for words and music
    source: Model-labelled from the instruction
    instructions: [words-and-music]
    work: {original_title: Orlando, composer: 'Ames, Ada', writer: 'Bell, Ben'}
    expect: {access_point: 'Ames, Ada. Orlando', applies: [composer-not-writer, music-with-words]}

  - name: a libretto is not music with words
    source: Model-labelled from the instruction
    instructions: [librettos]
    work: {original_title: Orlando, kind: libretto, writer: 'Bell, Ben'}
    expect: {access_point: 'Bell, Ben. Orlando', applies: [sole-creator], does_not_apply: [music-with-words]}

  - name: a new pasticcio by one composer cites its own instruction
    source: Model-labelled from the instruction
    instructions: [pasticcios]
    work: {original_title: Orlando, kind: pasticcio, newly_composed: yes, composer: 'Ames, Ada'}
    expect: {access_point: 'Ames, Ada. Orlando', applies: [pasticcio-of-new-music]}

  - name: an excerpt from a pasticcio cites its own instruction
    source: Model-labelled from the instruction
    instructions: [pasticcio-excerpts]
    work: {title: Moonrise, composer: 'Ames, Ada', part_of: {original_title: Orlando, kind: pasticcio}}
    expect: {access_point: 'Ames, Ada. Moonrise', applies: [composer-of-excerpt]}

  # A composer whom two instructions name is named once.
  - name: a new pasticcio with a librettist names its composer once
    source: Model-labelled from the instruction
    instructions: [pasticcios, words-and-music]
    work: {original_title: Orlando, kind: pasticcio, newly_composed: yes, composer: 'Ames, Ada', writer: 'Bell, Ben'}
    expect: {access_point: 'Ames, Ada. Orlando'}

  - name: a ballet from a pasticcio names its composer once
    source: Model-labelled from the instruction
    instructions: [pasticcio-excerpts, ballets]
    work: {title: Moonrise, kind: ballet, composer: 'Ames, Ada', part_of: {original_title: Orlando, kind: pasticcio}}
    expect: {access_point: 'Ames, Ada. Moonrise'}

  - name: incidental music from a pasticcio names its composer once
    source: Model-labelled from the instruction
    instructions: [pasticcio-excerpts, incidental-music]
    work: {title: Moonrise, kind: incidental, composer: 'Ames, Ada', part_of: {original_title: Orlando, kind: pasticcio}}
    expect: {access_point: 'Ames, Ada. Moonrise'}

  # Names between wholes, parts and contents.
  - name: the maker of one part gives a film no creator
    source: Model-labelled from the instruction
    instructions: [motion-pictures]
    work: {title: Moonrise, creators: ['Bell, Ben'], part_of: {original_title: Orlando, kind: film}}
    expect: {access_point: Orlando. Moonrise}

  - name: a film of several makers has no name before its variant either
    source: Model-labelled from the instruction
    instructions: [motion-pictures, collaborations]
    work: {original_title: Orlando, kind: film, creators: ['Ames, Ada', 'Bell, Ben'], variant_titles: [Roland]}
    expect: {access_point: Orlando, all_variants: [Roland]}

  - name: an adaptation in a compilation goes under its adapter alone
    source: Model-labelled from the instruction
    instructions: [adaptations]
    work:
      creators: ['Ames, Ada']
      contents: [Orlando, {title: Moonrise, alteration: paraphrase, adapters: ['Bell, Ben']}]
    expect: {access_points: ['Ames, Ada. Orlando', 'Bell, Ben. Moonrise']}

  - name: a paraphrase with orchestra may still be in a reduction
    source: Model-labelled from the instruction
    instructions: [adaptations]
    work: {title: 'Moonrise : for piano and orchestra', alteration: paraphrase, adapters: ['Bell, Ben']}
    expect: {access_point: 'Bell, Ben. Moonrise', says: [ensemble reduced for piano]}

  - name: a compilation known by its title goes under the composer of all its works
    source: Model-labelled from the instruction
    instructions: [one-creator]
    work:
      title: Evenings at home
      known_by_title: yes
      contents: [{title: Moonrise, composer: 'Ames, Ada'}, {title: Orlando, composer: 'Ames, Ada'}]
    expect: {access_points: ['Ames, Ada. Evenings at home']}

  - name: the composer of cadenzas is not taken for that of the concertos
    source: Model-labelled from the instruction
    instructions: [one-creator]
    work: {title: Cadenzas, kind: cadenza, composer: 'Bell, Ben', written_for: {title: Complete concertos}}
    expect: {all_variants: [Concertos. Cadenzas]}

  - name: the parts of one excerpt from a pasticcio are identified one by one
    source: Model-labelled from the instruction
    instructions: [pasticcio-excerpts, several-parts]
    work:
      contents: [Moonrise, Dawn]
      part_of: {title: Winter dreams, composer: 'Ames, Ada', part_of: {original_title: Orlando, kind: pasticcio}}
    expect: {access_points: ['Ames, Ada. Winter dreams. Moonrise', 'Ames, Ada. Winter dreams. Dawn']}

  # Names that the table of composers completes.
  - name: the completed name of the whole work's other composer is an assumption
    source: Model-labelled from the instruction
    instructions: [one-creator]
    known_works: no
    work: {original_title: Moonrise, composer: 'Bell, Ben', part_of: {original_title: Orlando, composer: Beethoven}}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Orlando. Moonrise', assumes: [composer]}

  - name: the part's full name settles the surname given for the whole
    source: Model-labelled from the instruction
    instructions: [one-creator]
    known_works: no
    work:
      original_title: Moonrise
      composer: Beethoven, Ludwig van, 1770-1827
      part_of: {original_title: Orlando, composer: Beethoven}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Orlando. Moonrise', assumes: []}

  - name: an ambiguous name in another composer's compilation is a problem
    source: Model-labelled from the instruction
    instructions: [one-creator]
    known_works: no
    work: {composer: 'Ames, Ada', contents: [{title: Orlando, composer: Strauss}, Moonrise]}
    expect: {access_points: [Strauss. Orlando, 'Ames, Ada. Moonrise'], problems: [composer]}

  - name: the compilation's full name settles the surname given for one work
    source: Model-labelled from the instruction
    instructions: [one-creator]
    known_works: no
    work:
      composer: Beethoven, Ludwig van, 1770-1827
      complete: no
      contents: [{original_title: Orlando, composer: Beethoven}, {original_title: Moonrise}]
    expect: {assumes: []}

  - name: the whole of the music that a cadenza is for raises no question of its composer
    source: Model-labelled from the instruction
    instructions: [one-creator]
    known_works: no
    work:
      original_title: Winter thoughts
      kind: cadenza
      composer: Bell, Ben
      written_for: {original_title: Moonrise, part_of: {original_title: Orlando, composer: Beethoven}}
    expect: {access_point: 'Bell, Ben. Winter thoughts', does_not_apply: [assume-composer, composer-typed-for]}

  # Putting the access point together.
  - name: a film's established title stands alone
    source: Model-labelled from the instruction
    instructions: [established-heading, motion-pictures]
    work: {title: Orlando, kind: film, established: Orlando (Motion picture)}
    expect: {access_point: Orlando (Motion picture)}

  - name: established excerpts from a pasticcio do not repeat its title
    source: Model-labelled from the instruction
    instructions: [established-heading, pasticcio-excerpts]
    work: {established: '$a Orlando. $k Selections', complete: no, part_of: {original_title: Orlando, kind: pasticcio}}
    expect: {access_point: Orlando. Selections}

  - name: a libretto under its composer does not take its writer's name
    source: Model-labelled from the instruction
    instructions: [struck-librettos]
    options: [libretto-under-composer]
    work:
      title: Roland
      kind: libretto
      writer: Bell, Ben
      written_for: {original_title: Orlando, composer: 'Ames, Ada'}
    expect: {access_points: ['Ames, Ada. Orlando. Libretto']}

  - name: excerpts within complete works have no access points of their own
    source: Model-labelled from the instruction
    instructions: [parts-access-points]
    work:
      composer: Ames, Ada
      complete: works
      contents: [Winter dreams, {part_of: {original_title: Orlando}, contents: [Moonrise, Dawn]}]
    expect: {access_points: ['Ames, Ada. Works']}

  - name: a work with all its parts is one entry of a compilation
    source: Model-labelled from the instruction
    instructions: [parts-access-points]
    work:
      composer: Ames, Ada
      contents: [Winter dreams, {part_of: {original_title: Orlando}, contents: [Moonrise, Dawn], complete: yes}]
    expect: {access_points: ['Ames, Ada. Winter dreams', 'Ames, Ada. Orlando']}

  - name: a work with only an early source's title after 1500 has no title
    source: Model-labelled from the instruction
    instructions: [musical-access-point]
    work: {manuscript_title: Orlando, year: 1700}
    expect: {error: No title can be chosen, problems: [title]}
