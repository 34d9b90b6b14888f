# Titles that are those of collections, with no record to say what the resource holds.
# Model-written: the titles are made up or commonly known, and the headings follow from the instructions.
version: 1
cases:
  - name: "collection: three titles under the policy"
    policy: lc-pcc
    work: {title: "Piano sonata no. 1, op. 3 ; Piano sonata no. 2, op. 9 ; Piano sonata no. 4, op. 20", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Sonatas, piano. Selections", applies: [doubt-titles-listed], does_not_apply: [doubt-list-of-numbers, doubt-titled-as-collection]}
  - name: "collection: three titles, one by one"
    work: {title: "Piano sonata no. 1, op. 3 ; Piano sonata no. 2, op. 9 ; Piano sonata no. 4, op. 20", composer: "Example, Anna, 1890-1960"}
    expect: {does_not_apply: [three-titles-listed]}
  - name: "collection: two titles keep an access point each"
    policy: lc-pcc
    work: {title: "Piano sonata no. 1, op. 3 ; Piano sonata no. 2, op. 9", composer: "Example, Anna, 1890-1960"}
    expect: {does_not_apply: [three-titles-listed]}
  - name: "collection: the first title's type is not that of all"
    policy: lc-pcc
    work: {title: "Sonata for piano, op. 3 ; Evening bells : for piano ; The mill : for piano", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Piano music. Selections"}
  - name: "collection: the first title's medium is not that of all"
    policy: lc-pcc
    work: {title: "Sonata for piano, op. 3 ; Evening bells : for voice and harp ; The mill : for orchestra", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Works. Selections"}
  - name: "collection: the first title is not the known work that all are"
    policy: lc-pcc
    work: {title: "Violin sonata K. 301 ; Violin sonata K. 304 ; Violin sonata K. 378", composer: "Mozart, Wolfgang Amadeus, 1756-1791"}
    expect: {access_point: "Mozart, Wolfgang Amadeus, 1756-1791. Sonatas, violin, piano. Selections"}
  - name: "collection: a stated compilation of two titles"
    policy: lc-pcc
    work: {title: "Piano sonata no. 1, op. 3 ; Piano sonata no. 4, op. 9", composer: "Example, Anna, 1890-1960", kind: compilation}
    expect: {access_point: "Example, Anna, 1890-1960. Sonatas, piano. Selections", does_not_apply: [doubt-titles-listed]}
  - name: "collection: a list of movements"
    policy: lc-pcc
    work: {title: "Suite no. 1 : Prelude ; Allemande ; Courante ; Gigue", composer: "Example, Anna, 1890-1960"}
    expect: {does_not_apply: [three-titles-listed]}
  - name: "collection: the composer's name alone"
    policy: lc-pcc
    work: {title: "Anna Example", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Works. Selections", applies: [doubt-titled-as-collection], does_not_apply: [doubt-from-assumption]}
  - name: "collection: a performer plays the composer"
    policy: lc-pcc
    work: {title: "Rosa Recent plays Example", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Works. Selections"}
  - name: "collection: an album with a medium"
    policy: lc-pcc
    work: {title: "Example favourites for piano", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Piano music. Selections"}
  - name: "collection: an album with a type"
    policy: lc-pcc
    work: {title: "Rosa Recent plays Example nocturnes", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Nocturnes. Selections"}
  - name: "collection: an album of songs"
    policy: lc-pcc
    work: {title: "Rosa Recent sings Example Lieder", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Songs. Selections"}
  - name: "collection: the songs of the composer, in the subtitle"
    policy: lc-pcc
    work: {title: "Evening light : the songs of Anna Example", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Songs. Selections"}
  - name: "collection: an album of arias, with a volume"
    policy: lc-pcc
    work: {title: "Example's famous arias II", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Operas. Selections"}
  - name: "collection: a performer plays one work"
    policy: lc-pcc
    work: {title: "Rosa Recent plays Example : symphony in one movement", composer: "Example, Anna, 1890-1960"}
    expect: {does_not_apply: [album-by-wording]}
  - name: "collection: said to be one work"
    policy: lc-pcc
    work: {title: "Example's greatest hits", composer: "Example, Anna, 1890-1960", one_work: yes}
    expect: {does_not_apply: [album-by-wording]}
  - name: "collection: an album with a stated opus is one work"
    policy: lc-pcc
    work: {title: "The Example album", composer: "Example, Anna, 1890-1960", opus: '7'}
    expect: {access_point: "Example, Anna, 1890-1960. Example album"}
  - name: "collection: an album with an original title is one work"
    policy: lc-pcc
    work: {title: "The Example album", composer: "Example, Anna, 1890-1960", original_title: Hausbuch}
    expect: {access_point: "Example, Anna, 1890-1960. Hausbuch"}
  - name: "collection: an album whose title is said to be distinctive"
    policy: lc-pcc
    work: {title: "The Example album", composer: "Example, Anna, 1890-1960", distinctive: yes}
    expect: {access_point: "Example, Anna, 1890-1960. Example album"}
  - name: "collection: a known work beside its composer's name"
    policy: lc-pcc
    work: {title: "Album für die Jugend von Schumann", composer: "Schumann, Robert, 1810-1856"}
    expect: {access_point: "Schumann, Robert, 1810-1856. Album für die Jugend"}
  - name: "collection: an album keeps its title under Official RDA"
    edition: official
    work: {title: "Rosa Recent plays Example", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Rosa Recent plays Example"}
  - name: "collection: an edition of the complete works"
    policy: lc-pcc
    work: {title: "Kritische Ausgabe sämtlicher Werke", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Works"}
  - name: "collection: opera in Latin are works"
    policy: lc-pcc
    work: {title: "Opera omnia", composer: "Example, Johann, 1520-1590"}
    expect: {access_point: "Example, Johann, 1520-1590. Works"}
  - name: "collection: opere for an instrument are works"
    policy: lc-pcc
    work: {title: "Opere per chitarra", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Guitar music. Selections"}
  - name: "collection: pieces are no one type"
    policy: lc-pcc
    work: {title: "Selected piano pieces", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Piano music. Selections"}
  - name: "collection: only the word for songs"
    policy: lc-pcc
    work: {title: "Lieder", composer: "Brahms, Johannes, 1833-1897"}
    expect: {access_point: "Brahms, Johannes, 1833-1897. Songs. Selections", confidence: check}
  - name: "collection: only the word for cantatas"
    policy: lc-pcc
    work: {title: "Cantatas", composer: "Telemann, Georg Philipp, 1681-1767"}
    expect: {access_point: "Telemann, Georg Philipp, 1681-1767. Cantatas. Selections"}
  - name: "collection: songs with a count are a set"
    policy: lc-pcc
    work: {title: "Fünf Lieder", composer: "Brahms, Johannes, 1833-1897"}
    expect: {does_not_apply: [collection-of-songs]}

  - name: "collection: a count after the word complete is no volume number"
    source: Model-labelled
    policy: lc-pcc
    work: {title: "The complete 32 piano sonatas", composer: "Example, Anna, 1840-1890"}
    expect: {access_point: "Example, Anna, 1840-1890. Sonatas, piano"}

  - name: "collection: a count before the word complete claims only so many"
    source: Model-labelled
    policy: lc-pcc
    work: {title: "3 complete piano sonatas", composer: "Example, Anna, 1840-1890"}
    expect: {access_point: "Example, Anna, 1840-1890. Sonatas, piano. Selections"}

  - name: "collection: a number after the type and the word complete is a volume"
    source: Model-labelled
    policy: lc-pcc
    work: {title: "Piano sonatas complete 2", composer: "Example, Anna, 1840-1890"}
    expect: {access_point: "Example, Anna, 1840-1890. Sonatas, piano. Selections"}

  - name: "collection: a subtitle claims the complete works for a medium"
    source: Model-labelled
    policy: lc-pcc
    work: {title: "The river years : complete piano works", composer: "Example, Anna, 1840-1890", kind: compilation}
    expect: {access_point: "Example, Anna, 1840-1890. Piano music"}

  - name: "collection: a volume of the complete works in a subtitle"
    source: Model-labelled
    policy: lc-pcc
    work: {title: "The river years : complete piano works, vol. 2", composer: "Example, Anna, 1840-1890", kind: compilation}
    expect: {access_point: "Example, Anna, 1840-1890. Piano music. Selections"}

  - name: "collection: a subtitle that only draws on the complete works"
    source: Model-labelled
    policy: lc-pcc
    work: {title: "The river years : highlights of the complete piano works", composer: "Example, Anna, 1840-1890", kind: compilation}
    expect: {does_not_apply: [subtitle-claims-complete]}

  - name: "collection: a subtitle that calls the pieces unabridged"
    source: Model-labelled
    policy: lc-pcc
    work: {title: "The river years : complete and unabridged", composer: "Example, Anna, 1840-1890", kind: compilation}
    expect: {access_point: "Example, Anna, 1840-1890. Works. Selections"}

  - name: "collection: the complete works after a type may name the edition"
    source: Model-labelled
    policy: lc-pcc
    work: {title: "Piano sonatas : complete works", composer: "Example, Anna, 1840-1890", kind: compilation}
    expect: {does_not_apply: [subtitle-claims-complete]}

  - name: "collection: only the word for operas"
    source: Model-labelled
    policy: lc-pcc
    work: {title: "Operas", composer: "Verdi, Giuseppe, 1813-1901"}
    expect: {access_point: "Verdi, Giuseppe, 1813-1901. Operas. Selections", confidence: check}

  - name: "collection: operas with no composer keep their title"
    source: Model-labelled
    policy: lc-pcc
    work: {title: Operas}
    expect: {access_point: Operas, does_not_apply: [collection-of-songs]}

  - name: "collection: overtures by an unknown composer may be one set"
    source: Model-labelled
    policy: lc-pcc
    work: {title: "Overtures", composer: "Example, Anna, 1840-1890"}
    expect: {does_not_apply: [collection-of-songs]}
