# A short piece from the time of printed sets is often entered under the set or the stage work that it is from.
version: 1
cases:
  # Composers born before 1790: a piece that the title shows to be short and sung.

  - name: an early aria
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Il pianto della notte : aria", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: [part_of], says: [A piece of this time]}

  - name: an early arietta
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Il pianto della notte : arietta", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: [part_of]}

  - name: an early piece for an instrument is not sung
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les adieux du berger : pour violon", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: []}

  - name: an early cavatina
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Il pianto della notte : cavatina", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: [part_of]}

  - name: an early cantata, by a composer born in 1789
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Il pianto della notte : cantata", composer: "Example, Johann, 1789-1850"}
    expect: {doubts: [part_of]}

  - name: a cantata by a composer born in 1790 is not early
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Il pianto della notte : cantata", composer: "Example, Johann, 1790-1850"}
    expect: {doubts: []}

  - name: an early anthem
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Hear the voice of my calling : anthem", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: [part_of, translation]}

  - name: an early motet
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Der Herr ist mein Licht : Motette", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: [part_of]}

  - name: an early madrigal
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Il pianto della notte : madrigale", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: [part_of]}

  - name: an early canon
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Der Abend ist gekommen : Kanon", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: [part_of]}

  - name: an early catch
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Come fill the bowl : catch", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: [part_of, translation]}

  - name: an early duet
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Il pianto della notte : duetto", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: [part_of]}

  - name: an early trio
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les adieux du berger : trio", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: [part_of]}

  - name: an early hymn
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Hear the voice of my calling : hymn", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: [part_of, translation]}

  - name: an early song
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "The lass of the mill : song", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: [part_of, translation]}

  - name: an early setting of scripture
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Arise and shine, Isaiah 60", composer: "Example, Johann, 1750-1810"}
    expect: {says: [A piece of this time]}

  - name: an early piece for a voice
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Il pianto della notte : per soprano e pianoforte", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: [part_of]}

  - name: an early rondo for flute is not sung, whatever its variant titles say
    source: Model-labelled from what a cataloguer would have to look up
    work:
      title: "Les adieux du berger : rondeau pour flûte"
      composer: "Example, Johann, 1750-1810"
      variant_titles: ["The shepherd's farewell : song for soprano", "Arise and shine, Isaiah 60"]
    expect: {doubts: []}

  - name: an early cantata in a record is not questioned
    source: Model-made record, model-labelled
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Johann,$d1660-1720.
      =245  10$aIl pianto della notte :$bcantata
    expect: {doubts: []}

  - name: an early cantata said to be no part
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Il pianto della notte : cantata", composer: "Example, Johann, 1750-1810", is_part: no}
    expect: {doubts: []}

  - name: an early cantata whose title is vouched for
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Il pianto della notte : cantata", composer: "Example, Johann, 1750-1810", title_original: yes}
    expect: {doubts: []}

  - name: an early cantata with an opus number
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Il pianto della notte : cantata, op. 5", composer: "Example, Johann, 1750-1810"}
    expect: {doubts: []}

  # Before 1730: any piece that is not shown to be played.

  - name: any first line before 1730
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Il pianto della notte, composer: "Example, Johann, 1690-1760", year: 1729, one_work: yes}
    expect: {doubts: [part_of], says: [A piece of this time]}

  - name: a first line of 1730 is not early
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Il pianto della notte, composer: "Example, Johann, 1690-1760", year: 1730, one_work: yes}
    expect: {doubts: []}

  - name: an early piece that is played
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: "Les adieux du berger : pour clavecin", composer: "Example, Johann, 1660-1720"}
    expect: {doubts: []}

  - name: a known opera before 1730 is no piece from a set
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Griselda, composer: "Scarlatti, Alessandro, 1660-1725", distinctive: yes}
    expect: {doubts: [score]}

  - name: an early piece that may be translated is asked only for its original title
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: The lass of the mill, composer: "Example, Johann, 1660-1720", one_work: yes}
    expect: {doubts: [translation]}

  # Composers born before 1600: a known work with words too.

  - name: a known motet of the sixteenth century may go under its printed set
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Sicut cervus, composer: "Palestrina, Giovanni Pierluigi da, 1525?-1594"}
    expect: {doubts: [part_of], says: [A piece of this time]}

  - name: a known early work without words
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Browning, composer: "Byrd, William, 1539 or 1540-1623"}
    expect: {doubts: []}

  - name: a known early set is no piece from a set
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Canzonets, known_work: canzonets-2-voices, composer: "Morley, Thomas", distinctive: yes}
    expect: {doubts: [arranged]}

  - name: a known early opera is asked only about its score
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Euridice, composer: "Peri, Jacopo, 1561-1633"}
    expect: {doubts: [score]}

  - name: a known early piece that already goes under its whole
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Nigra sum, composer: "Monteverdi, Claudio, 1567-1643"}
    expect: {known_work: sv-206-nigra-sum, does_not_apply: [doubt-early-piece]}

  - name: a known song of a later time
    source: Model-labelled from what a cataloguer would have to look up
    work: {title: Beau soir, composer: "Debussy, Claude, 1862-1918"}
    expect: {doubts: []}

  - name: an early title that two known works share is asked only which it is
    source: Model-labelled from what a cataloguer would have to look up
    work: {original_title: Scherzi musicali, composer: "Monteverdi, Claudio, 1567-1643"}
    expect: {doubts: [known_work]}
