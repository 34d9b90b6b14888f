# Compilations. Some lists of contents are abridged.
version: 1
works:
  - id: everything
    composer: Webern, Anton, 1883-1945
    title: Complete works
    complete: works

  - id: violin-sonatas
    composer: Grieg, Edvard, 1843-1907
    complete: yes
    contents:
      - Sonata no. 1 in F major for violin and piano, op. 8
      - Sonata no. 2 in G major for violin and piano, op. 13
      - Sonata no. 3 in C minor for violin and piano, op. 45

  - id: piano
    composer: Ravel, Maurice, 1875-1937
    complete: yes
    contents:
      - Sonatine pour piano
      - {title: Miroirs, form: Suite, medium: piano}

  - id: chamber
    composer: Debussy, Claude, 1862-1918
    complete: yes
    contents:
      - String quartet in G minor, op. 10
      - Sonata for cello and piano

  - id: symphonies
    composer: Beethoven, Ludwig van, 1770-1827
    title: First, Second, and Third symphonies
    complete: no
    contents:
      - Symphony no. 1 in C major, op. 21
      - Symphony no. 2 in D major, op. 36
      - Symphony no. 3 in E flat major, op. 55

  - id: operas
    composer: Wagner, Richard, 1813-1883
    kind: compilation
    form: Opera
    complete: yes
    score: vocal_score
