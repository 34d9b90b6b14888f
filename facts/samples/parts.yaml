# Parts of works. The lists of parts are abridged.
version: 1
works:
  - id: album
    composer: Schumann, Robert, 1810-1856
    title: Album für die Jugend
    parts:
      - {number: 1, title: Melodie}
      - {number: 2, title: Soldatenmarsch}
      - {number: 21}
      - {number: 32, title: Sheherazade}
  - {id: soldatenmarsch, title: Soldatenmarsch, part_of: album}
  - {id: untitled, number: 21, part_of: album}

  - id: estro
    composer: Vivaldi, Antonio, 1678-1741
    title: L'estro armonico
    parts:
      - {number: 7, title: Concerto}
      - {number: 8, title: Concerto}
  - {id: concerto, number: 8, part_of: estro}

  - {id: traviata, composer: "Verdi, Giuseppe, 1813-1901", title: La traviata}
  - {id: act-1, number: Atto 1o, part_of: traviata}
  - {id: act-3, number: Atto 3o, part_of: traviata}
  - {id: first-prelude, title: Preludio, part_of: act-1}
  - {id: third-prelude, title: Preludio, part_of: act-3}
  - {id: addio, title: Addio del passato, part_of: act-3}

  - id: dances
    composer: Brahms, Johannes, 1833-1897
    part_of: {title: Ungarische Tänze}
    contents: [Nr. 5, Nr. 6]

  - id: suite
    composer: Grieg, Edvard, 1843-1907
    title: Suite no. 2
    part_of: {title: Peer Gynt}
    composers_suite: yes
