# What to check when a title names several works, a complete collection or a volume of one.
version: 1
cases:
  - name: two works on a title page are offered a collective title
    source: Model-labelled from what a cataloguer would have to look up
    policy: lc-pcc
    work:
      title: "Sonata no. 2 in D major for piano, op. 5 ; Sonata no. 4 in F major for piano, op. 6"
      composer: "Example, Anna, 1840-1890"
    expect: {doubts: [several], otherwise: ["Example, Anna, 1840-1890. Sonatas, piano. Selections"]}

  - name: works listed by number may be all of their kind
    source: Model-labelled from what a cataloguer would have to look up
    policy: lc-pcc
    work: {title: "Symphonies no. 2, 4 and 7", composer: "Example, Anna, 1840-1890"}
    expect: {access_point: "Example, Anna, 1840-1890. Symphonies. Selections", doubts: [several]}

  - name: works listed by number, said not to be all
    source: Model-labelled from what a cataloguer would have to look up
    policy: lc-pcc
    work: {title: "Symphonies no. 2, 4 and 7", composer: "Example, Anna, 1840-1890", complete: no}
    expect: {doubts: []}

  - name: stated contents are asked only once whether they are all
    source: Model-labelled from what a cataloguer would have to look up
    policy: lc-pcc
    work: {composer: "Example, Anna, 1840-1890", contents: [Symphony no. 2, Symphony no. 4]}
    expect: {access_point: "Example, Anna, 1840-1890. Symphonies. Selections", doubts: [complete]}

  - name: stated contents that are entered one by one are not asked about their numbers
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Symphonies no. 2, 4 and 7", composer: "Example, Anna, 1920-1990"}
    expect:
      access_points:
        - "Example, Anna, 1920-1990. Symphonies, no. 2"
        - "Example, Anna, 1920-1990. Symphonies, no. 4"
        - "Example, Anna, 1920-1990. Symphonies, no. 7"
      doubts: []

  - name: several parts of one work are no list of works
    source: Model-labelled from what a cataloguer would have to look up
    policy: lc-pcc
    work: {part_of: {title: Les lumières du port, composer: "Example, Anna, 1840-1890"}, contents: [2, 5]}
    expect: {access_point: "Example, Anna, 1840-1890. Lumières du port. Selections", doubts: []}

  - name: the titles of a stated compilation are no list of numbers
    source: Model-labelled from what a cataloguer would have to look up
    policy: lc-pcc
    work:
      title: "Piano sonata no. 1, op. 3 ; Piano sonata no. 4, op. 9"
      composer: "Example, Anna, 1840-1890"
      kind: compilation
    expect: {doubts: []}

  - name: a claim of completeness is offered as selections
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Complete piano sonatas, composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [complete], otherwise: ["Example, Anna, 1840-1890. Sonatas, piano. Selections"]}

  - name: a claim of completeness that is confirmed
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Complete piano sonatas, composer: "Example, Anna, 1840-1890", complete: yes}
    expect: {doubts: []}

  - name: the word complete in a distinctive title claims nothing
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "The complete angler : for piano", composer: "Example, Anna, 1840-1890", title_original: yes}
    expect: {doubts: []}

  - name: a volume of a collection may hold one work
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Complete piano sonatas. Volume 2, composer: "Example, Anna, 1840-1890"}
    expect: {doubts: [several], says: [one volume of a collection]}

  - name: a volume that is said to hold selections
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Complete piano sonatas. Volume 2, composer: "Example, Anna, 1840-1890", complete: no}
    expect: {doubts: []}
