# A title's medium held against a known work's: which work it is, and whether it is arranged.
# The works are the made-up ones in tables/.
version: 1
cases:
  # Performers who do not count

  - name: An alternative soloist makes no arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Concerto op. 5 for violin or flute and orchestra"}
    expect: {access_point: "Roe, Rita, 1800-1880. Concertos, violin, orchestra, op. 5, G minor"}

  - name: A doubling instrument makes no arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata op. 4 for flute doubling piccolo and piano"}
    expect: {access_point: "Roe, Rita, 1800-1880. Sonatas, flute, piano, no. 1, op. 4, G major"}

  - name: An optional instrument makes no arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata op. 3 for violin, piano and cello ad libitum"}
    expect: {access_point: "Roe, Rita, 1800-1880. Sonatas, violin, piano, no. 1, op. 3, E minor"}

  - name: The instrument that realizes a continuo makes no arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Sonata op. 1 for violin and continuo (guitar)"}
    expect: {access_point: "Poe, Piero, 1610-1690. Sonatas, violin, continuo, op. 1, D minor"}

  - name: A number of parts is no other medium
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Sonata a 2 for violin and continuo, op. 1"}
    expect: {access_point: "Poe, Piero, 1610-1690. Sonatas, violin, continuo, op. 1, D minor"}

  - name: An instrument among the words of a subtitle does not rule a work out
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Symphony in F major : idyll, horn, far away"}
    expect: {access_point: "Roe, Rita, 1800-1880. Symphonies, no. 3, op. 23, F major"}

  - name: An instrument among the words of a subtitle does not choose a work
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Dämmerung : idyll, horn, far away"}
    expect: {known_work: "", says: ["Several known works fit"]}

  - name: A version for another instrument is said to be arranged
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Piano sonata op. 1 : guitar version"}
    expect:
      access_point: "Roe, Rita, 1800-1880. Sonatas, piano, no. 1, op. 1, A major; arranged"
      assumes: []
      known_work: sonata-1

  # Performers who do

  - name: A statement of medium after a subtitle
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Waldbilder : scenes of my youth : for guitar"}
    expect:
      access_point: "Roe, Rita, 1800-1880. Waldbilder; arranged"
      assumes: [arranged=yes]
      doubts: [arranged]
      otherwise: ["Roe, Rita, 1800-1880. Waldbilder"]

  - name: An instrument that is the whole subtitle
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Waldbilder : guitar"}
    expect: {access_point: "Roe, Rita, 1800-1880. Waldbilder; arranged"}

  - name: Four hands are not two
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Waldbilder : for piano, four hands"}
    expect: {access_point: "Roe, Rita, 1800-1880. Waldbilder; arranged", doubts: [arranged]}

  # Continuo and orchestra

  - name: A cello plays the continuo
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Sonata op. 1 for violin, cello and continuo"}
    expect: {access_point: "Poe, Piero, 1610-1690. Sonatas, violin, continuo, op. 1, D minor"}

  - name: A second cello plays the continuo
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Sonata op. 2 for violin, 2 cellos and continuo"}
    expect: {access_point: "Poe, Piero, 1610-1690. Sonatas, violin, cello, continuo, op. 2, F major"}

  - name: A flute does not play the continuo
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Sonata op. 1 for flute, violin and continuo"}
    expect: {access_point: "Poe, Piero, 1610-1690. Sonatas, violin, continuo, op. 1, D minor; arranged"}

  - name: A string orchestra has its continuo
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Suite in D major for strings and continuo"}
    expect: {known_work: suite}

  - name: A continuo in place of the orchestra is an arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Concerto op. 4 for oboe and continuo"}
    expect: {access_point: "Poe, Piero, 1610-1690. Concertos, oboe, string orchestra, op. 4, C major; arranged"}

  - name: Timpani belong to the orchestra
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Concerto op. 5 for violin, timpani and orchestra"}
    expect: {access_point: "Roe, Rita, 1800-1880. Concertos, violin, orchestra, op. 5, G minor"}

  - name: An organ belongs to the orchestra
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Concerto op. 5 for violin, organ and orchestra"}
    expect: {access_point: "Roe, Rita, 1800-1880. Concertos, violin, orchestra, op. 5, G minor"}

  - name: A chorus may join the soloist and orchestra
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Abschied vom Walde : for soprano, mixed chorus and orchestra"}
    expect: {access_point: "Roe, Rita, 1800-1880. Abschied vom Walde"}

  - name: A second soloist is an arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Concerto op. 5 for flute, violin and orchestra"}
    expect: {access_point: "Roe, Rita, 1800-1880. Concertos, violin, orchestra, op. 5, G minor; arranged"}

  - name: A second piano is an arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Concerto op. 6 for 2 pianos and orchestra"}
    expect: {access_point: "Roe, Rita, 1800-1880. Concertos, piano, orchestra, op. 6, E♭ major; arranged"}

  - name: Percussion added to a duo is an arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata op. 3 for violin, percussion and piano"}
    expect: {access_point: "Roe, Rita, 1800-1880. Sonatas, violin, piano, no. 1, op. 3, E minor; arranged"}

  - name: A symphony for piano and orchestra is an arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Symphony no. 1 for piano and orchestra"}
    expect: {access_point: "Roe, Rita, 1800-1880. Symphonies, no. 1, op. 21, C major; arranged"}

  - name: An overture with chorus is no arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Overture with chorus, op. 9"}
    expect: {access_point: "Roe, Rita, 1800-1880. Overture, op. 9, D major"}

  - name: An overture with piano is an arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Overture with piano, op. 9"}
    expect: {access_point: "Roe, Rita, 1800-1880. Overture, op. 9, D major; arranged"}

  - name: An overture for organ is an arrangement, whoever joins in
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Overture for organ, op. 9, with chorus"}
    expect: {access_point: "Roe, Rita, 1800-1880. Overture, op. 9, D major; arranged"}

  # Performers whom a title leaves out

  - name: One horn is not the concerto's two
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Concerto in F major for horn and orchestra"}
    expect: {known_work: ""}

  - name: Two horns are
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Concerto in F major for 2 horns"}
    expect: {known_work: horn-concerto}

  - name: A quintet need not count its violins
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Quintet in A major for clarinet, violin, viola and cello"}
    expect: {known_work: clarinet-quintet}

  - name: A violin sonata need not name its continuo
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Violin sonata in D minor"}
    expect: {known_work: violin-sonata}

  - name: A violin sonata need not name its piano
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Violin sonata in E minor"}
    expect: {access_point: "Roe, Rita, 1800-1880. Sonatas, violin, piano, no. 1, op. 3, E minor"}

  - name: A piano sonata is not the violin sonata in its key
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Piano sonata in E minor"}
    expect: {known_work: ""}

  - name: A sextet for strings is not the one for piano and strings
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sextet in E major for strings"}
    expect: {known_work: ""}

  - name: A quintet for strings is not the clarinet quintet
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Quintet in A major for strings"}
    expect: {known_work: ""}

  - name: A serenade for string trio is not the one with piano
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Serenade in C major for violin, viola and cello"}
    expect: {known_work: ""}

  - name: A violin concerto is not the concerto for violin and piano
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Violin concerto in D major"}
    expect: {known_work: ""}

  # Reductions

  - name: A concerto with piano is found by its description
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Concerto in G minor for violin and piano"}
    expect: {access_point: "Roe, Rita, 1800-1880. Concertos, violin, orchestra, op. 5, G minor; arranged", doubts: []}

  - name: A guitar in place of the orchestra is more than a reduction
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Concerto op. 5 for violin and guitar"}
    expect:
      access_point: "Roe, Rita, 1800-1880. Concertos, violin, orchestra, op. 5, G minor; arranged"
      doubts: [arranged]

  - name: A further instrument beside the piano is more than a reduction
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Concerto op. 5 for violin, guitar and piano"}
    expect: {doubts: [arranged]}

  - name: A missing soloist is more than a reduction
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Concertino op. 13 for violin and piano", several_works: no}
    expect:
      says: ["not written for piano"]
      otherwise: ["Roe, Rita, 1800-1880. Concertino, violin, cello, orchestra, op. 13, A minor"]

  - name: A piano added to a solo is no reduction
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Suite no. 1 for cello and piano, op. 16", several_works: no}
    expect:
      access_point: "Roe, Rita, 1800-1880. Suite, cello, no. 1, op. 16, C major; arranged"
      otherwise: ["Roe, Rita, 1800-1880. Suite, cello, no. 1, op. 16, C major"]

  - name: An overture for piano alone is more than a reduction
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Overture for piano, op. 9", several_works: no}
    expect: {otherwise: ["Roe, Rita, 1800-1880. Overture, op. 9, D major"]}

  # The medium and the series

  - name: With the work's key, a serial number holds for another medium
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata no. 2 in B minor for guitar"}
    expect: {access_point: "Roe, Rita, 1800-1880. Sonatas, piano, no. 2, op. 2, B minor; arranged"}

  - name: A compound names the series, and no sonata with another soloist is meant
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Klaviersonate Nr. 1 für Gitarre"}
    expect:
      known_work: sonata-1
      access_point: "Roe, Rita, 1800-1880. Sonatas, piano, no. 1, op. 1, A major; arranged"

  - name: A piano that accompanies does not name the series
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Oboe sonata no. 2 for oboe and piano"}
    expect: {known_work: ""}

  - name: Two instruments before the type are one statement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Oboe and piano sonata no. 2"}
    expect: {known_work: ""}

  - name: A medium after the type does not name the series
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata, oboe and piano, no. 2 : for oboe and piano"}
    expect: {known_work: "", serial: no. 2}

  - name: A medium before a parallel title does not name the series
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sonata no. 2 for oboe and piano = Sonate Nr. 2"}
    expect: {known_work: ""}

  # What the cataloguer and the title say of arranging

  - name: Stated not to be arranged
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Waldbilder : for guitar", arranged: no}
    expect: {access_point: "Roe, Rita, 1800-1880. Waldbilder", assumes: []}

  - name: Said to be arranged, so that nothing is assumed
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Waldbilder : for guitar : arranged"}
    expect: {access_point: "Roe, Rita, 1800-1880. Waldbilder; arranged", assumes: [], doubts: []}

  - name: An article does not say that the music is arranged
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "The elves : for guitar"}
    expect: {access_point: "Roe, Rita, 1800-1880. Elfenreigen; arranged", assumes: [arranged=yes]}

  - name: A piece of a set for another medium
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Nocturne op. 30, no. 2, for guitar"}
    expect: {access_point: "Roe, Rita, 1800-1880. Nocturnes, piano, op. 30. No. 2; arranged"}

  - name: A row with no medium and no words shows no arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Irrlichter : for guitar"}
    expect: {access_point: "Roe, Rita, 1800-1880. Irrlichter"}

  - name: A song's own piano is no arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sehnsucht : mit Klavier"}
    expect: {access_point: "Roe, Rita, 1800-1880. Sehnsucht"}

  - name: A song for flute is an arrangement, not a vocal score
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Sehnsucht : for flute and piano"}
    expect: {access_point: "Roe, Rita, 1800-1880. Sehnsucht; arranged"}

  - name: A stated medium of an opera is the original one
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Melusine", medium: 2 pianos}
    expect: {access_point: "Roe, Rita, 1800-1880. Melusine"}

  - name: An opera's orchestra is no arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Roe, Rita, 1800-1880", title: "Melusine : with orchestra"}
    expect: {access_point: "Roe, Rita, 1800-1880. Melusine"}

  - name: An opera's continuo is no arrangement
    source: Model-labelled
    tables: [tables]
    work: {composer: "Poe, Piero, 1610-1690", title: "Arianna : with continuo"}
    expect: {access_point: "Poe, Piero, 1610-1690. Arianna"}
