# Which assumptions and problems are doubts, the other heading that each offers, and what a finished heading settles.
version: 1
cases:
  - name: a problem is a doubt
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Sonata no. 2 in D major for piano, op. 5", composer: "Example, Anna, 1840-1890", conflict: yes}
    expect: {problems: [conflict], doubts: [conflict], otherwise: []}

  - name: a problem with a variant leaves the heading sure
    source: Model-labelled from what a cataloguer would have to look up
    others: [{title: Moonrise, composer: "Example, Anna, 1840-1890"}]
    work: {original_title: Orlando, composer: "Example, Anna, 1840-1890", variant_titles: [Moonrise]}
    expect: {problems: [variant], doubts: []}

  - name: an assumed plural offers the singular
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Nocturne in D major for piano, op. 5", composer: "Example, Anna, 1840-1890"}
    expect:
      access_point: "Example, Anna, 1840-1890. Nocturnes, piano, op. 5, D major"
      doubts: [several_works]
      otherwise: ["Example, Anna, 1840-1890. Nocturne, piano, op. 5, D major"]

  - name: each language of the words is offered its own singular
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Cantata in D major for soprano and piano, op. 5"
      composer: "Example, Anna, 1840-1890"
      languages: [French, German]
    expect:
      otherwise:
        - "Example, Anna, 1840-1890. Cantata, soprano, piano, op. 5, D major. French"
        - "Example, Anna, 1840-1890. Cantata, soprano, piano, op. 5, D major. German"

  - name: a small letter is taken for minor, and major is offered
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Sonate Nr. 2 in d für Klavier, op. 5", composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [mode], otherwise: ["Example, Anna, 1840-1890. Sonatas, piano, no. 2, op. 5, D major"]}

  - name: a capital letter is safely taken for major
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Sonata no. 2 in D for piano, op. 5", composer: "Example, Anna, 1840-1890"}
    expect: {assumes: [mode=major], doubts: []}

  - name: the orchestra of a concerto is safely assumed
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Violin concerto no. 2 in D major, op. 5", composer: "Example, Anna, 1840-1890", arranged: no}
    expect: {assumes: [accompanied=yes], doubts: []}

  - name: a title not taken for a numbered sequence is offered as one
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Sonate lumineuse : pour piano, op. 5", composer: "Example, Anna, 1840-1890", language: French}
    expect: {doubts: [numbered_sequence], otherwise: ["Example, Anna, 1840-1890. Sonatas, piano, op. 5"]}

  - name: a part taken to have its own title is offered by its number
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Le soir, number: 2, part_of: {title: Les lumières du port, composer: "Example, Anna, 1840-1890"}}
    expect: {otherwise: ["Example, Anna, 1840-1890. Les lumières du port. No 2"]}

  - name: a part taken to be called like the others is offered by its title
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Prelude no. 2, part_of: {title: Harbour lights, composer: "Example, Anna, 1840-1890"}}
    expect:
      access_point: "Example, Anna, 1840-1890. Harbour lights. No. 2"
      otherwise: ["Example, Anna, 1840-1890. Harbour lights. Prelude"]

  - name: études are safely taken for concert works
    source: Model-labelled from what a cataloguer would have to look up
    edition: "2014"
    work: {title: "Zwölf Etüden für Klavier, op. 10", composer: "Example, Anna, 1840-1890"}
    expect: {assumes: [concert_work=yes], doubts: []}

  - name: a completed name is no doubt
    source: Model-labelled from what a cataloguer would have to look up
    known_works: no
    work: {title: "Sonata no. 2 in D major for piano, op. 500", composer: Brahms}
    expect: {assumes: [composer], doubts: []}

  # Whether the composer wrote others of the type.

  - name: a composer who died before 1830 wrote more than one nocturne with a number
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Nocturne no. 1 in D major for piano", composer: "Example, Anna, 1770-1829"}
    expect: {assumes: [several_works=yes], doubts: [number]}

  - name: a composer who lived until 1830 may have written only one
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Nocturne in D major for piano, op. 5", composer: "Example, Anna, 1770-1830"}
    expect: {doubts: [several_works]}

  - name: an early work with no number may be the only one
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Nocturne in D major for piano, composer: "Example, Johann, 1750-1810"}
    expect: {doubts: [number, several_works]}

  - name: an early work of a type that is often written once may be the only one
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Serenade in D major for piano, op. 5"
      composer: "Example, Johann, 1750-1810"
      variant_titles: [Nocturne]
    expect: {doubts: [several_works]}

  # An access point that a cataloguer has made is not questioned.

  - name: an established heading is not asked for a key
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: Sonata no. 2 for piano
      composer: "Example, Anna, 1840-1890"
      established: "$a Sonatas, $m piano, $n no. 2"
    expect: {doubts: []}

  - name: an established title is not questioned for being bare
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Les lumières du port, composer: "Example, Anna, 1840-1890", established: "$a Lumières du port"}
    expect: {doubts: []}

  - name: words left in a heading are not questioned
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Symphonies : a keepsake", composer: "Example, Anna, 1840-1890", local_facts: {from_heading: yes}}
    expect: {doubts: []}

  - name: a concerto's heading is not asked for a number, or whether it is arranged
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Concertos, medium: "2 violins, orchestra", local_facts: {from_heading: yes}}
    expect: {doubts: []}

  - name: a book in a heading is not taken for a part of the opus
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: Etudes
      medium: horn
      serial: book 2
      opus: 7
      composer: "Example, Anna, 1920-1990"
      local_facts: {from_heading: yes}
    expect: {doubts: []}

  - name: an established concerto of an early opus is not taken for a part
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Concerto grosso in D major, op. 6, no. 5, HWV 323"
      composer: "Handel, George Frideric, 1685-1759"
      established: "$a Concerti grossi, $n op. 6. $n No. 5"
    expect: {doubts: []}

  - name: an established sonata of an early opus is not taken for a part
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Sonata in D major for violin and continuo, op. 5, no. 2"
      composer: "Example, Johann, 1660-1720"
      several_works: yes
      established: "$a Sonatas, $m violin, continuo, $n op. 5. $n No. 2"
    expect: {doubts: []}

  - name: an established movement is not questioned
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: Sonata for horn and piano 1st movement
      composer: "Example, Anna, 1920-1990"
      several_works: no
      established: "$a Sonata, $m horn, piano. $n 1st movement"
    expect: {doubts: []}

  - name: established études are not taken for a translation
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Etüden, op. 10"
      composer: "Chopin, Frédéric, 1810-1849"
      established: "$a Etudes, $m piano, $n op. 10"
    expect: {doubts: []}

  - name: an established set is not asked about its namesakes
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Trois duos concertants pour deux flûtes, op. 10"
      composer: "Example, Anna, 1840-1890"
      established: "$a Duos concertants, $n op. 10"
    expect: {doubts: []}

  - name: an established cantata is not looked for in a printed set
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Il pianto della notte : cantata"
      composer: "Example, Johann, 1660-1720"
      established: "$a Pianto della notte"
    expect: {doubts: []}

  - name: an established opera is not asked about its title or its score
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Les lumières de la valse triste : opéra"
      composer: "Example, Anna, 1840-1890"
      established: "$a Lumières de la valse triste"
    expect: {doubts: []}

  - name: an established collective title is not asked whether it is complete
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Complete piano sonatas, composer: "Example, Anna, 1840-1890", established: "$a Sonatas, $m piano"}
    expect: {doubts: []}

  - name: a heading for selections is not asked what its volume holds
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: Selected piano sonatas. Volume 2
      composer: "Example, Anna, 1840-1890"
      local_facts: {from_heading: yes}
    expect: {doubts: []}

  - name: a heading for selections is not asked whether its numbers are all
    source: Model-labelled from what a cataloguer would have to look up
    policy: lc-pcc
    work: {title: "Symphonies no. 2, 4 and 7", composer: "Example, Anna, 1840-1890", local_facts: {from_heading: yes}}
    expect: {doubts: []}
