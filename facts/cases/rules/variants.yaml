# Cases for the instructions on variants, model-written from the instructions. Ames and Bell are invented.
version: 1
cases:
  - name: A variant keeps its article from 2012
    instructions: [variant-titles, variant-access-point]
    work: {original_title: Orlando, composer: "Ames, Ada", variant_titles: [The mad knight]}
    expect:
      variant_titles: [The mad knight]
      all_variants: ["Ames, Ada. The mad knight"]
      not: ["Ames, Ada. Mad knight"]
      problems: []
    editions:
      "2008": {all_variants: ["Ames, Ada. Mad knight"], not: ["Ames, Ada. The mad knight"]}

  - name: A variant loses its article under lc-pcc
    instructions: [variant-access-point]
    policy: lc-pcc
    work: {original_title: Orlando, composer: "Ames, Ada", variant_titles: [The mad knight]}
    expect: {variants: ["Ames, Ada. Mad knight"], not: ["Ames, Ada. The mad knight"]}

  - name: A work with one title has no variant
    instructions: [variant-titles]
    work: {title: Moonrise, composer: "Ames, Ada"}
    expect: {variant_titles: [], variants: []}

  - name: A title that was not chosen
    instructions: [other-variant-titles]
    work: {original_title: Orlando, title: "Roland : an opera", composer: "Ames, Ada"}
    expect: {variant_titles: [Roland], variants: ["Ames, Ada. Roland"]}

  - name: A title that gave way to its type
    instructions: [other-variant-titles]
    work: {title: Sinfonia eroica, composer: "Beethoven, Ludwig van, 1770-1827", serial: 3}
    expect: {variants: ["Beethoven, Ludwig van, 1770-1827. Sinfonia eroica"]}

  - name: A numbered work without distinctive words has no variant
    instructions: [other-variant-titles]
    work: {title: Sinfonie Nr. 3, composer: "Beethoven, Ludwig van, 1770-1827"}
    expect: {variants: []}

  - name: A variant that is another work's
    instructions: [variant-additions]
    work: {original_title: Orlando, composer: "Ames, Ada", variant_titles: [Moonrise]}
    others: [{title: Moonrise, composer: "Ames, Ada"}]
    expect: {variants: ["Ames, Ada. Moonrise"], problems: [variant], does_not_apply: [variant-told-by-year]}

  - name: A variant told by its year
    instructions: [variant-additions]
    work: {original_title: Orlando, composer: "Ames, Ada", year: "1901", variant_titles: [Moonrise, Roland]}
    others: [{title: Moonrise, composer: "Ames, Ada"}]
    expect:
      access_points: ["Ames, Ada. Orlando"]
      variants: ["Ames, Ada. Moonrise (1901)", "Ames, Ada. Roland"]
      problems: []

  - name: A variant takes the work's qualifier
    instructions: [variant-additions]
    work: {original_title: Orlando, composer: "Ames, Ada", form: Opera, conflict: yes, variant_titles: [Roland]}
    expect: {access_points: ["Ames, Ada. Orlando (Opera)"], variants: ["Ames, Ada. Roland (Opera)"]}

  - name: A part's variant has the whole work's composer
    instructions: [variant-part]
    work: {title: Moonrise, part_of: {original_title: Orlando, composer: "Ames, Ada"}}
    expect: {variants: ["Ames, Ada. Moonrise"]}

  - name: A distinctive part of an anonymous work
    source: "5JSC/LC/12/LC follow-up, 6.28.4.2.2"
    instructions: [variant-part]
    work: {title: Moonrise, part_of: {original_title: Orlando}}
    expect: {variants: [Moonrise], not: ["Moonrise (Orlando)"]}

  - name: A generic part of a composer's work has no variant
    instructions: [variant-part]
    work: {title: Overture, part_of: {original_title: Orlando, composer: "Ames, Ada"}}
    expect: {variants: []}

  - name: A generic part of a generic work has no variant
    instructions: [variant-part]
    work: {title: Adagio, part_of: {title: Symphony no. 2}}
    expect: {variants: []}

  - name: A numbered part of an anonymous work has no variant
    instructions: [variant-part]
    work: {title: Dance, number: 2, other_parts: same_title, part_of: {original_title: Orlando}}
    expect: {variants: []}

  - name: A compilation's own title
    instructions: [variant-compilation]
    work: {title: Evenings at home, composer: "Ames, Ada", complete: works}
    expect: {access_points: ["Ames, Ada. Works"], variants: ["Ames, Ada. Evenings at home"]}

  - name: A collective title in another language
    instructions: [variant-compilation]
    work: {title: Sämtliche Werke, composer: "Ames, Ada"}
    expect: {access_points: ["Ames, Ada. Works"], variants: ["Ames, Ada. Sämtliche Werke"]}

  - name: A title much like the collective one
    instructions: [variant-compilation]
    work: {title: Complete works, composer: "Ames, Ada"}
    expect: {access_points: ["Ames, Ada. Works"], variants: []}

  - name: "No collective title, so no variant"
    instructions: [variant-compilation]
    work: {title: Evenings at home, composer: "Ames, Ada", contents: [Moonrise, Orlando]}
    expect: {variants: []}

  - name: The title of one expression
    source: "5JSC/LC/12/LC follow-up, 6.28.4.4.2"
    instructions: [variant-expression]
    work: {original_title: Orlando, composer: "Ames, Ada", languages: [German], expression_title: Der rasende Roland}
    expect: {access_points: ["Ames, Ada. Orlando. German"], variants: ["Ames, Ada. Der rasende Roland"]}
    editions:
      "2008": {variants: ["Ames, Ada. Rasende Roland"]}

  - name: The title of one expression of an anonymous work
    source: "5JSC/LC/12/LC follow-up, 6.28.4.4.1"
    instructions: [variant-expression]
    work: {original_title: Orlando, languages: [German], expression_title: Roland}
    expect: {variants: [Roland]}

  - name: One cadenza
    instructions: [alternative-name-cadenza, alternative-names]
    work:
      title: Cadenza for Orlando
      movement: Finale
      kind: cadenza
      composer: "Bell, Ben"
      written_for: {original_title: Orlando, composer: "Ames, Ada"}
    expect: {variants: ["Ames, Ada. Orlando. Cadenza"], problems: []}

  - name: A cadenza for one of several movements
    instructions: [alternative-name-cadenza]
    work:
      title: Cadenzas for Orlando
      movement: Finale
      several_cadenzas: yes
      kind: cadenza
      composer: "Bell, Ben"
      written_for: {original_title: Orlando, composer: "Ames, Ada"}
    expect: {variants: ["Ames, Ada. Orlando. Finale. Cadenzas"], problems: []}

  - name: A cadenza whose movement is not given
    instructions: [alternative-name-cadenza]
    work:
      title: Cadenza for Orlando
      several_cadenzas: yes
      kind: cadenza
      composer: "Bell, Ben"
      written_for: {original_title: Orlando, composer: "Ames, Ada"}
    expect: {variants: ["Ames, Ada. Orlando. Cadenza"], problems: [movement]}

  - name: A song text
    instructions: [alternative-name-libretto]
    work:
      title: Moonrise
      kind: song_text
      writer: "Bell, Ben"
      written_for: {original_title: Orlando, composer: "Ames, Ada"}
    expect: {access_points: ["Bell, Ben. Moonrise"], variants: ["Ames, Ada. Orlando. Text"]}

  - name: A libretto in two languages
    instructions: [alternative-name-libretto]
    work:
      title: Orlando
      kind: libretto
      writer: "Bell, Ben"
      languages: [Italian, German]
      written_for: {original_title: Orlando, composer: "Ames, Ada"}
    expect:
      variants: ["Ames, Ada. Orlando. Libretto. Italian", "Ames, Ada. Orlando. Libretto. German"]
      not: ["Ames, Ada. Orlando. Libretto"]

  - name: Librettos of some operas
    instructions: [alternative-name-libretto]
    work:
      title: Two dramas
      kind: libretto
      writer: "Bell, Ben"
      written_for: {composer: "Ames, Ada", contents: [{title: Orlando, form: Opera}, {title: Dawn, form: Opera}]}
    expect: {variants: ["Ames, Ada. Operas. Selections. Librettos"]}

  - name: Librettos with a song among them are Texts
    instructions: [alternative-name-libretto]
    work:
      title: Words
      kind: libretto
      writer: "Bell, Ben"
      written_for:
        composer: "Ames, Ada"
        complete: yes
        contents: [{title: Orlando, form: Opera}, {title: Dawn, form: Lied}]
    expect: {variants: ["Ames, Ada. Vocal music. Texts"]}

  - name: Other music written for a work has no alternative name
    instructions: [alternative-names]
    work: {title: Moonrise, composer: "Bell, Ben", written_for: {original_title: Orlando, composer: "Ames, Ada"}}
    expect: {variants: []}

  - name: A nickname gives no variant
    instructions: [other-variant-titles]
    work: {title: "Symphony no. 6 \"Rainy afternoon\"", composer: "Beethoven, Ludwig van, 1770-1827"}
    expect: {variants: []}

  # Whose variants they are.
  - name: the whole work's other titles are not the part's variants
    source: Model-labelled from the instruction
    instructions: [variant-titles]
    work:
      number: '3'
      part_of:
        title: Winter song
        original_title: Lieder für den Winter
        variant_titles: [Schneelieder]
        expression_title: Snow song
    expect: {access_point: Lieder für den Winter. Nr. 3, variants: [], variant_titles: []}

  - name: a title as found is not an expression's title
    source: Model-labelled from the instruction
    instructions: [variant-titles]
    work: {title: Winter song, original_title: Winterlied, composer: 'Example, Anna'}
    expect: {variants: ['Example, Anna. Winter song'], does_not_apply: [variant-of-expression]}

  - name: a variant title has only its own creator
    source: Model-labelled from the instruction
    instructions: [variant-titles]
    work:
      title: Winter thoughts
      composer: 'Example, Anna'
      kind: cadenza
      variant_titles: [Snow thoughts]
      written_for: {title: Winterlied, composer: 'Other, Otto'}
    expect:
      all_variants: ['Example, Anna. Snow thoughts', 'Other, Otto. Winterlied. Cadenza']
      does_not_apply: [alternative-name-language]

  - name: a variant of an anonymous work has no creator
    source: Model-labelled from the instruction
    instructions: [variant-titles]
    work: {title: Winter song, original_title: Winterlied}
    expect: {variants: [Winter song], does_not_apply: [variant-heading-creator]}

  - name: a libretto in conflict does not take its writer's name as a cadenza does
    source: Model-labelled from the instruction
    instructions: [alternative-name-libretto]
    work:
      title: Winterlied
      kind: libretto
      writer: 'Poet, Paul'
      conflict: true
      written_for: {title: Winterlied, composer: 'Example, Anna'}
    expect: {variants: ['Example, Anna. Winterlied. Libretto']}

  - name: a libretto under its composer has no alternative name
    source: Model-labelled from the instruction
    instructions: [alternative-name-libretto]
    options: [libretto-under-composer]
    work:
      title: Winterlied
      kind: libretto
      writer: 'Poet, Paul'
      written_for: {title: Winterlied, composer: 'Example, Anna'}
    expect: {access_point: 'Example, Anna. Winterlied. Libretto', does_not_apply: [alternative-name]}

  - name: cadenzas for a collection are not its texts
    source: Model-labelled from the instruction
    instructions: [alternative-name-cadenza]
    work:
      title: Cadenzas for the concertos
      composer: 'Example, Anna'
      kind: cadenza
      written_for: {title: Complete concertos, composer: 'Other, Otto'}
    expect: {variants: ['Other, Otto. Concertos. Cadenzas']}

  - name: a cadenza for no named work has no alternative name
    source: Model-labelled from the instruction
    instructions: [alternative-name-cadenza]
    work: {title: Winter thoughts, composer: 'Example, Anna', kind: cadenza}
    expect:
      access_point: 'Example, Anna. Winter thoughts'
      variants: []
      does_not_apply: [alternative-name, larger-work-elements]

  - name: two composers' cadenzas are told apart
    source: Model-labelled from the instruction
    instructions: [alternative-name-cadenza]
    work: {title: Cadenzas, kind: cadenza, composer: 'Example, Anna', written_for: {title: Winter ferry, composer: 'Doe, Jane'}}
    others: [{title: Cadenzas, kind: cadenza, composer: 'Roe, Jo', written_for: {title: Winter ferry, composer: 'Doe, Jane'}}]
    expect: {variants: ['Doe, Jane. Winter ferry. Cadenzas (Example)'], problems: []}

  - name: a title that gave way to its type is a variant
    source: Model-labelled from the instruction
    instructions: [other-variant-titles]
    work: {title: Sinfonia della notte, composer: 'Example, Anna', numbered_sequence: yes, serial: 3}
    expect: {variant_titles: [Sinfonia della notte]}

  - name: the agency's choice to omit articles holds for a variant
    source: Model-labelled from the instruction
    instructions: [initial-article, variant-access-point]
    options: [omit-article]
    work: {original_title: Orlando, composer: 'Ames, Ada', variant_titles: [The mad knight]}
    expect: {all_variants: ['Ames, Ada. Mad knight']}

  - name: the works of a compilation bring no variant titles
    source: Model-labelled from the instruction
    instructions: [variant-titles]
    work:
      composer: Ames, Ada
      contents:
        - {original_title: Orlando, title: Roland, variant_titles: [The mad knight]}
        - {title: Sinfonia della notte, numbered_sequence: yes, serial: 3}
        - {title: Evenings at home, kind: compilation, form: Song, complete: yes}
        - {title: Sämtliche Klavierwerke}
    expect: {all_variant_titles: [], all_variants: []}

  - name: a title that loses only its medium gives no variant
    source: Model-labelled from the instruction
    instructions: [other-variant-titles]
    work: {title: Träume im Winter für Klavier, composer: 'Ames, Ada'}
    expect: {access_point: 'Ames, Ada. Träume im Winter', all_variant_titles: [], all_variants: []}

  - name: a nickname after the opus number gives no variant
    source: Model-labelled from the instruction
    instructions: [other-variant-titles]
    work: {title: Sinfonie Nr. 3 op. 55 Winterabend, composer: 'Ames, Ada', numbered_sequence: yes}
    expect: {access_point: 'Ames, Ada. Symphonies, no. 3, op. 55', all_variants: []}

  - name: a compilation's title that only links two types is a variant
    source: Model-labelled from the instruction
    instructions: [variant-compilation]
    work: {title: Arias from operas, composer: 'Ames, Ada', kind: compilation, form: Opera, complete: no}
    expect: {access_point: 'Ames, Ada. Operas. Selections', all_variants: ['Ames, Ada. Arias from operas']}

  - name: a part's variant keeps its ampersand
    source: Model-labelled from the instruction
    instructions: [variant-part]
    work: {title: Winter march & dance, part_of: {original_title: Orlando, composer: 'Ames, Ada'}}
    expect: {all_variants: ['Ames, Ada. Winter march & dance']}

  - name: an anonymous play does not make its composer's overture anonymous
    source: Model-labelled from the instruction
    instructions: [variant-part]
    work:
      title: Overture
      part_of: {original_title: Orlando, composer: 'Ames, Ada', kind: incidental, written_for: {title: Everyman}}
    expect: {access_point: 'Ames, Ada. Orlando. Overture', all_variants: []}

  - name: a piece called Cadenzas is not named through the work that it goes with
    source: Model-labelled from the instruction
    instructions: [alternative-name-cadenza]
    work: {title: Cadenzas, composer: 'Bell, Ben', written_for: {original_title: Orlando, composer: 'Ames, Ada'}}
    expect: {all_variants: []}

  - name: two librettos for one opera are told apart by neither writer nor year
    source: Model-labelled from the instruction
    instructions: [alternative-name-libretto]
    work:
      title: Roland
      kind: libretto
      writer: Bell, Ben
      year: 1901
      written_for: {original_title: Orlando, composer: 'Ames, Ada'}
    others:
      - title: The mad knight
        kind: libretto
        writer: Cole, Cy
        written_for: {original_title: Orlando, composer: 'Ames, Ada'}
    expect: {all_variants: ['Ames, Ada. Orlando. Libretto']}

  - name: the libretto of one opera in a collected set is in the singular
    source: Model-labelled from the instruction
    instructions: [alternative-name-libretto]
    work:
      title: Roland
      kind: libretto
      writer: Bell, Ben
      written_for: {original_title: Orlando, part_of: {title: Complete operas, composer: 'Ames, Ada'}}
    expect: {all_variants: ['Ames, Ada. Operas. Orlando. Libretto']}

  - name: joint cadenzas are told by the first named
    source: Model-labelled from the instruction
    instructions: [collaborations, alternative-name-cadenza]
    work:
      title: Cadenzas
      kind: cadenza
      conflict: yes
      creators: ['Bell, Ben', 'Cole, Cy']
      written_for: {original_title: Orlando, composer: 'Ames, Ada'}
    expect: {all_variants: ['Ames, Ada. Orlando. Cadenzas (Bell)']}

  - name: joint cadenzas are told by their principal composer
    source: Model-labelled from the instruction
    instructions: [collaborations, alternative-name-cadenza]
    work:
      title: Cadenzas
      kind: cadenza
      conflict: yes
      creators: ['Bell, Ben', 'Cole, Cy']
      principal: ['Cole, Cy']
      written_for: {original_title: Orlando, composer: 'Ames, Ada'}
    expect: {all_variants: ['Ames, Ada. Orlando. Cadenzas (Cole)']}

  - name: joint cadenzas are told by the first named in the first resource
    source: Model-labelled from the instruction
    instructions: [collaborations, alternative-name-cadenza]
    work:
      title: Cadenzas
      kind: cadenza
      conflict: yes
      creators: ['Bell, Ben', 'Cole, Cy']
      first_received: Cole, Cy
      written_for: {original_title: Orlando, composer: 'Ames, Ada'}
    expect: {all_variants: ['Ames, Ada. Orlando. Cadenzas (Cole)']}
