# What to check of a distinctive title: its article, language and end, and whether it names one work as it was written.
version: 1
cases:
  - name: a title said not to be distinctive is asked only for its additions
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Harbour lights, composer: "Example, Anna, 1920-1990", distinctive: no}
    expect: {doubts: [medium, number]}

  - name: a compilation known by its title is not taken for a translation or an album
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Harbour lights, composer: "Example, Anna, 1920-1990", kind: compilation, known_by_title: yes}
    expect: {doubts: []}

  # The article.

  - name: an article that may begin a name is offered back
    source: Model-labelled from what a cataloguer would have to look up
    policy: lc-pcc
    work: {title: "Los Alamos : for piano", composer: "Example, Anna, 1920-1990", title_original: yes}
    expect:
      access_point: "Example, Anna, 1920-1990. Alamos"
      doubts: [files_under_article]
      otherwise: ["Example, Anna, 1920-1990. Los Alamos"]

  - name: an article that is kept is not questioned
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Los Alamos for piano, composer: "Example, Anna, 1920-1990", title_original: yes}
    expect: {access_point: "Example, Anna, 1920-1990. Los Alamos", doubts: []}

  # The language.

  - name: the language of the words vouches for a title in another than the composer's
    source: Model-made record, model-labelled
    known_works: no
    record: |
      =LDR  00000ccm a2200000 i 4500
      =041  0\$aeng
      =100  1\$aHaydn, Joseph,$d1732-1809.
      =245  10$aThe lights of the harbour :$bfor voice and piano
      =650  \0$aSongs with piano.
    expect: {doubts: []}

  - name: a title vouched for in another language than the composer's
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: Les lumières du port, composer: "Brahms, Johannes, 1833-1897", title_original: yes}
    expect: {doubts: []}

  - name: an English title of a composer who wrote in English
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: "The lights of the harbour : for piano", composer: "Persichetti, Vincent, 1915-1987"}
    expect: {doubts: []}

  - name: a title whose language is only guessed may be a translation
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "La fontana, op. 5", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [translation]}

  - name: without a composer, any title may be a translation
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port : pour piano"}
    expect: {doubts: [translation]}

  # One work, or an album.

  - name: a serial number shows one work
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port, no. 2", composer: "Example, Anna, 1920-1990"}
    expect: {doubts: []}

  - name: an opus number shows one work
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port, op. 5", composer: "Example, Anna, 1920-1990"}
    expect: {doubts: []}

  - name: an index number shows one work
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Les lumières du port, index: H. 12, composer: "Example, Anna, 1920-1990"}
    expect: {doubts: []}

  - name: a key shows one work
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port : en ré majeur", composer: "Example, Anna, 1920-1990"}
    expect: {doubts: []}

  - name: a count shows one set, which may still be arranged
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Trois danses du port, composer: "Example, Anna, 1920-1990"}
    expect: {doubts: [arranged]}

  - name: a type in the subtitle shows one work, and a ballet has no vocal score
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port : ballet", composer: "Example, Anna, 1920-1990"}
    expect: {doubts: []}

  - name: a stated form shows one work, which may still be arranged
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Les lumières du port, form: Ballet, composer: "Example, Anna, 1920-1990"}
    expect: {doubts: [arranged], says: [The title gives no medium or number]}

  - name: a bare title of 1900 may name an album
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Les lumières du port, composer: "Example, Anna, 1860-1930", year: 1900}
    expect: {doubts: [several]}

  - name: a bare English title of an early composer may name a later collection
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: The lights of the harbour, composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [several, translation]}

  - name: a subtitle of plain words may describe a collection of an early composer
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port : un soir en mer", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [several]}

  - name: contents under a bare title of an early composer may be several works
    source: Model-made record, model-labelled
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =505  0\$aLe soir -- La nuit -- L'aube.
    expect: {doubts: [several], says: ["No medium, number or form shows"]}

  - name: a subtitle in the plural, said to be of one work
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port : valses pour piano", composer: "Example, Anna, 1840-1890", one_work: yes}
    expect: {doubts: []}

  - name: a subtitle in the plural with an opus number is of one set
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port : valses pour piano, op. 5", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: []}

  - name: a subtitle in the plural with an index number is of one set
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port : valses pour piano", index: H. 12, composer: "Example, Anna, 1840-1890"}
    expect: {doubts: []}

  - name: a subtitle in the plural may list the movements of a suite
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Suite no. 2 in D major for piano : dances", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [number]}

  - name: what the variant titles call the work raises no doubt
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Les lumières du port : pour piano"
      composer: "Example, Anna, 1840-1890"
      variant_titles: ["Harbour lights : waltzes", "Le port : ouverture", "Hafenlichter : Oper"]
    expect: {doubts: []}

  # A bare title.

  - name: an instrument that the title is about is no medium
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: La flûte du berger, composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [arranged]}

  - name: a compound that the title is about is no medium
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Gedanken über Klavierstücke, composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [arranged]}

  - name: a bare title said not to be arranged
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Les lumières du port, composer: "Example, Anna, 1840-1890", arranged: no}
    expect: {doubts: []}

  - name: a bare title with its kind of score
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Les lumières du port, composer: "Example, Anna, 1840-1890", score: vocal_score}
    expect: {doubts: []}

  - name: a bare title with its kind of work
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Les lumières du port, composer: "Example, Anna, 1840-1890", kind: ballet}
    expect: {doubts: []}

  - name: a bare title with the original title
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Harbour lights, original_title: Les lumières du port, composer: "Example, Anna, 1840-1890"}
    expect: {doubts: []}

  - name: a title from reference sources alone describes no resource
    source: Model-labelled from what a cataloguer would have to look up
    work: {known_title: Les lumières du port, composer: "Example, Anna, 1840-1890"}
    expect: {doubts: []}

  - name: the bare title of a whole is not questioned for its part
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Le soir, part_of: {title: Les lumières du port, composer: "Example, Anna, 1840-1890"}}
    expect: {doubts: []}

  - name: what a known work supplies says nothing of the resource
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Introduction and allegro, composer: "Elgar, Edward, 1857-1934", distinctive: yes}
    expect: {known_work: op-47, says: [The title gives no medium or number]}

  - name: a title that a known work supplies says nothing of the resource
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Introduktion und Allegro, composer: "Elgar, Edward, 1857-1934"}
    expect: {known_work: op-47, says: [The title gives no medium or number]}

  - name: the bare title of a known opera is asked only about its score
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: La serva padrona, composer: "Pergolesi, Giovanni Battista, 1710-1736", distinctive: yes}
    expect: {doubts: [score]}

  - name: a bare title that may or may not be of an opera is still questioned
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Goyescas, composer: "Granados, Enrique, 1867-1916", distinctive: yes}
    expect: {says: [The title gives no medium or number]}

  # Where the title ends.

  - name: a medium inside the title may end it
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: Tales of the town for piano lovers
      composer: "Example, Anna, 1840-1890"
      one_work: yes
      title_original: yes
    expect: {doubts: [title_end], says: [stands inside the title]}

  - name: a key inside the title may end it
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: Lights of the harbour in D major revisited
      composer: "Example, Anna, 1840-1890"
      title_original: yes
      one_work: yes
    expect: {doubts: [title_end]}

  - name: a serial number inside the title may end it
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: Letters from house no. 5 revisited
      composer: "Example, Anna, 1840-1890"
      title_original: yes
      one_work: yes
    expect: {doubts: [title_end]}

  - name: a type that closes the title is no doubt
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Les lumières de la valse, composer: "Example, Anna, 1840-1890", one_work: yes}
    expect: {doubts: []}

  - name: a plain number inside the title is no doubt
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Tales of three cities, composer: "Example, Anna, 1840-1890", title_original: yes, one_work: yes}
    expect: {doubts: []}

  - name: a type inside the title of a book is no doubt
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Les lumières de la valse triste, kind: literature, writer: "Sample, Ben"}
    expect: {does_not_apply: [doubt-title-runs-on]}

  - name: a long title may end sooner
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: Les lumières du port que le voyageur a vues au soir de son retour
      composer: "Example, Anna, 1840-1890"
      one_work: yes
    expect: {doubts: [title_end], says: [The title is long]}

  - name: a long title whose essential words are stated
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: Les lumières du port que le voyageur a vues au soir de son retour
      composer: "Example, Anna, 1840-1890"
      one_work: yes
      essential_words: 14
    expect: {doubts: []}

  # Little more than a type.

  - name: a qualified type said to be distinctive
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Valse lumineuse : pour piano"
      composer: "Example, Anna, 1840-1890"
      language: French
      distinctive: yes
    expect: {doubts: []}

  - name: a qualified type vouched for
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Valse lumineuse : pour piano", composer: "Example, Anna, 1840-1890", title_original: yes}
    expect: {doubts: []}

  - name: a type with the composer's own epithet is still little more than a type
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Grande valse lumineuse : pour piano"
      composer: "Example, Anna, 1840-1890"
      language: French
      epithet_original: yes
    expect: {doubts: [distinctive], says: [little more than the type]}

  - name: a pair of types is asked only once whether it is distinctive
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Toccata und Fuge für Orgel d-Moll, composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [distinctive], does_not_apply: [doubt-qualified-type]}

  - name: a type that is left out does not qualify the title
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: Waldbilder op. 15 leichte Stücke
      composer: "Example, Anna, 1840-1890"
      language: German
      epithet_original: no
    expect: {access_point: "Example, Anna, 1840-1890. Waldbilder", doubts: []}

  - name: a counted set with an opus may have namesakes
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Trois grands duos concertants pour deux flûtes, op. 10"
      composer: "Example, Anna, 1840-1890"
      epithet_original: yes
    expect: {doubts: [conflict], says: [is of a numbered set]}

  - name: a counted set without an opus is not asked about namesakes
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Trois duos concertants pour deux flûtes, composer: "Example, Anna, 1840-1890"}
    expect: {doubts: []}

  - name: a counted set said to have no namesake
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Trois duos concertants pour deux flûtes, op. 10", composer: "Example, Anna, 1840-1890", conflict: no}
    expect: {doubts: []}

  - name: a counted set said to be distinctive
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Trois duos concertants pour deux flûtes, op. 10"
      composer: "Example, Anna, 1840-1890"
      distinctive: yes
    expect: {doubts: []}

  - name: a counted set that its book tells apart
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Trois duos concertants pour deux flûtes, op. 10, livre 2", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: []}

  - name: a counted set whose title says more than its type
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Trois danses du port : pour piano, op. 10", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: []}

  - name: a counted set whose type is left out
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: 3 Waldbilder op. 15 leichte Stücke
      composer: "Example, Anna, 1840-1890"
      language: German
      epithet_original: no
      number_integral: no
    expect: {access_point: "Example, Anna, 1840-1890. Waldbilder", doubts: []}

  - name: a counted set whose type is only in parentheses
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "3 Waldbilder (Walzer), op. 15"
      composer: "Example, Anna, 1840-1890"
      language: German
      epithet_original: yes
      number_integral: no
    expect: {doubts: []}

  - name: a counted set that is a known work is not asked about namesakes
    source: Model-labelled from what a cataloguer would have to look up
    tables: [../tables]
    work: {title: "3 leichte Stücke für Klavier, op. 6", composer: "Doe, Jo, 1850-1930", title_original: yes}
    expect: {known_work: op-6, does_not_apply: [doubt-set-with-namesakes]}

  # What the subtitle calls the work.

  - name: an opera is offered as a vocal score
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port : opéra", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [score], otherwise: ["Example, Anna, 1840-1890. Les lumières du port. Vocal score"]}

  - name: an opera said to be as the composer wrote it
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port : opéra", composer: "Example, Anna, 1840-1890", arranged: no}
    expect: {doubts: []}

  - name: a suite may be from a larger work
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port : suite", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [part_of], says: [may be a part of a larger work with this title]}

  - name: an aria of any time may be from a larger work
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Il pianto della notte : aria", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [part_of]}

  - name: an overture said to be no part
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les lumières du port : ouverture", composer: "Example, Anna, 1840-1890", is_part: no}
    expect: {doubts: []}
