# What shows that a title is that of an album, a collected edition or a list of works, and what shows that it is not.
# Model-labelled, from the instructions and docs/reading.md. The distinctive titles are made up or commonly known.
version: 1
cases:
  # The composer's name with a word for an album.
  - name: "album: the name alone may be one work"
    policy: lc-pcc
    work: {title: Anna Example, composer: "Example, Anna, 1890-1960"}
    expect:
      access_point: "Example, Anna, 1890-1960. Works. Selections"
      doubts: [several]
      otherwise: ["Example, Anna, 1890-1960. Anna Example"]
  - name: "album: the name alone, said to be one work"
    policy: lc-pcc
    work: {title: Anna Example, composer: "Example, Anna, 1890-1960", one_work: yes}
    expect: {access_point: "Example, Anna, 1890-1960. Anna Example"}
  - name: "album: the composer's waltzes, said to be one work"
    policy: lc-pcc
    work: {title: "Example's famous waltzes", composer: "Example, Anna, 1890-1960", one_work: yes}
    expect: {access_point: "Example, Anna, 1890-1960. Waltzes"}
  - name: "album: a recital with no composer's name is one work"
    policy: lc-pcc
    work: {title: Evening recital, composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Evening recital"}
  - name: "album: a known title shows one work"
    policy: lc-pcc
    work: {title: The Example album, composer: "Example, Anna, 1890-1960", known_title: Hausbuch}
    expect: {access_point: "Example, Anna, 1890-1960. Hausbuch"}
  - name: "album: an original title shows one work"
    policy: lc-pcc
    work: {title: The Example album, composer: "Example, Anna, 1890-1960", original_title: Hausbuch}
    expect: {access_point: "Example, Anna, 1890-1960. Hausbuch"}
  - name: "album: a title said to be the original is one work's"
    policy: lc-pcc
    work: {title: The Example album, composer: "Example, Anna, 1890-1960", title_original: yes}
    expect: {access_point: "Example, Anna, 1890-1960. Example album"}
  - name: "album: a ballet is one work"
    policy: lc-pcc
    work: {title: The Example album, composer: "Example, Anna, 1890-1960", kind: ballet}
    expect: {access_point: "Example, Anna, 1890-1960. Example album"}
  - name: "album: a part is one work"
    policy: lc-pcc
    work: {title: The Example album, composer: "Example, Anna, 1890-1960", is_part: yes}
    expect: {access_point: "Example, Anna, 1890-1960. Example album"}
  - name: "album: other facts leave it an album"
    policy: lc-pcc
    work: {title: The Example album, composer: "Example, Anna, 1890-1960", arranged: yes, variant_titles: [Hausbuch]}
    expect: {access_point: "Example, Anna, 1890-1960. Works. Selections; arranged"}
  - name: "album: a stated compilation takes the type in the title, with no doubt"
    policy: lc-pcc
    work: {title: Rosa Recent plays Example nocturnes, composer: "Example, Anna, 1890-1960", kind: compilation}
    expect: {access_point: "Example, Anna, 1890-1960. Nocturnes. Selections", doubts: []}
  - name: "album: an established heading is not doubted as a collection"
    policy: lc-pcc
    work: {title: The Example album, composer: "Example, Anna, 1890-1960", established: $a Example album}
    expect: {doubts: []}
  - name: "album: an access point is no album"
    policy: lc-pcc
    work: {title: Example album, composer: "Example, Anna, 1890-1960", local_facts: {from_heading: yes}}
    expect: {access_point: "Example, Anna, 1890-1960. Example album"}
  - name: "album: a record is judged by its own fields"
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1890-1960.
      =245  14$aThe Example album :$bfor piano
      =500  \\$aDuration: 4:10.
    expect: {does_not_apply: [album-by-wording, only-a-title]}
  - name: "album: an item in the contents is no album"
    work: {title: Two works, composer: "Example, Anna, 1890-1960", contents: [The Example album, Winter morning]}
    expect: {access_points: ["Example, Anna, 1890-1960. The Example album", "Example, Anna, 1890-1960. Winter morning"]}
  - name: "album: an opus number shows one work"
    policy: lc-pcc
    work: {title: "The Example album, op. 7", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Example album"}
  - name: "album: an index number shows one work"
    policy: lc-pcc
    work: {title: "The Example album, WoO 7", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Example album"}
  - name: "album: a key shows one work"
    policy: lc-pcc
    work: {title: The Example album in C major, composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Example album"}
  - name: "album: a stated index number shows one work"
    policy: lc-pcc
    work: {title: The Example album, composer: "Example, Anna, 1890-1960", index: WoO 7}
    expect: {access_point: "Example, Anna, 1890-1960. Example album"}
  - name: "album: a stated serial number shows one work"
    policy: lc-pcc
    work: {title: The Example album, composer: "Example, Anna, 1890-1960", serial: 2}
    expect: {access_point: "Example, Anna, 1890-1960. Example album, no. 2"}
  - name: "album: a stated key shows one work"
    policy: lc-pcc
    work: {title: The Example album, composer: "Example, Anna, 1890-1960", key: C major}
    expect: {access_point: "Example, Anna, 1890-1960. Example album"}
  - name: "album: a single type shows one work"
    policy: lc-pcc
    work: {title: "Rosa Recent plays Example : symphony in one movement", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Rosa Recent plays Example", doubts: [translation]}
  - name: "album: the first of two titles is one work"
    policy: lc-pcc
    work: {title: The Example album ; Winter morning, composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Example album", "Example, Anna, 1890-1960. Winter morning"]}
  - name: "album: a piece from a larger work is no album"
    policy: lc-pcc
    work: {title: Example portrait from the opera Zorbania, composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Zorbania. Example portrait", does_not_apply: [may-be-an-album]}
  - name: "album: another name of a known work shows one work"
    policy: lc-pcc
    work: {title: "Schumann's Album for the young", composer: "Schumann, Robert, 1810-1856"}
    expect: {access_point: "Schumann, Robert, 1810-1856. Album für die Jugend"}
  - name: "album: a known work in the subtitle may be one of several"
    policy: lc-pcc
    tables: [../tables]
    work: {title: "Rosa Recent plays Doe : Waldbilder", composer: "Doe, Jo, 1850-1930"}
    expect: {says: [Only the title shows that this is a collection]}
  - name: "album: so may a work that is named by its nickname"
    policy: lc-pcc
    work: {title: "Rosa Recent plays Beethoven : Eroica", composer: "Beethoven, Ludwig van, 1770-1827"}
    expect: {says: [Only the title shows that this is a collection]}
  - name: "album: music for an instrument is not one piece"
    policy: lc-pcc
    work: {title: "Rosa Recent plays Example : music for piano", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Piano music. Selections"}
  - name: "album: chamber music is not one piece"
    policy: lc-pcc
    work: {title: "Rosa Recent spielt Example : Kammermusik", composer: "Example, Anna, 1890-1960"}
    expect: {says: [Only the title shows that this is a collection]}
  - name: "album: pieces are no one type"
    policy: lc-pcc
    work: {title: "Rosa Recent plays Example : pieces for piano", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Piano music. Selections"}
  - name: "album: two types are no one type"
    policy: lc-pcc
    work: {title: Rosa Recent plays Example waltzes and polkas, composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Works. Selections"}
  - name: "album: a stated form outranks the type in the title"
    policy: lc-pcc
    work: {title: "Example's famous arias", composer: "Example, Anna, 1890-1960", form: Cantata}
    expect: {access_point: "Example, Anna, 1890-1960. Cantatas. Selections"}
  - name: "album: a part takes no collective title from its type"
    edition: "2008"
    work:
      title: "Example's famous waltzes"
      composer: "Example, Anna, 1890-1960"
      part_of: {title: River scenes}
      epithet_original: yes
    expect: {access_point: "Example, Anna, 1890-1960. River scenes. Example's famous waltzes"}
  - name: "album: the volume of an album is not added to its own title"
    edition: official
    work: {title: "Example favourites, vol. 2", composer: "Example, Anna, 1890-1960"}
    expect: {serial: "", access_point: "Example, Anna, 1890-1960. Example favourites, vol. 2"}
  - name: "album: the year of a recital is not that of the works"
    policy: lc-pcc
    work: {title: "Rosa Recent plays Example, 1955", composer: "Example, Anna, 1890-1960", conflict: yes}
    expect: {access_point: "Example, Anna, 1890-1960. Works. Selections"}

  # Collected editions.
  - name: "album: complete works in the subtitle"
    policy: lc-pcc
    work: {title: "Kritische Gesamtschau : sämtliche Werke", composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Works"}
  - name: "album: the words for complete works alone need no guess"
    policy: lc-pcc
    work: {title: Complete works, composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Works", doubts: [complete]}
  - name: "album: one type of an edition is not all the works"
    policy: lc-pcc
    work: {title: "Kritische Ausgabe sämtlicher Werke : Lieder", composer: "Example, Anna, 1890-1960"}
    expect: {not: [Works, Songs], does_not_apply: [edition-of-the-works]}
  - name: "album: one medium of an edition is not all the works"
    policy: lc-pcc
    work: {title: "Kritische Ausgabe sämtlicher Werke : für Harfe", composer: "Example, Anna, 1890-1960"}
    expect: {not: [Works, Harp music]}
  - name: "album: a volume of an edition is not all the works"
    policy: lc-pcc
    work: {title: "Kritische Ausgabe sämtlicher Werke : Band 2", composer: "Example, Anna, 1890-1960"}
    expect: {not: [Works]}
  - name: "album: a figure after an edition numbers a volume"
    policy: lc-pcc
    work: {title: "Kritische Ausgabe sämtlicher Werke : 2", composer: "Example, Anna, 1890-1960"}
    expect: {not: [Works]}
  - name: "album: a Roman numeral after an edition numbers a volume"
    policy: lc-pcc
    work: {title: "Kritische Ausgabe sämtlicher Werke : IV", composer: "Example, Anna, 1890-1960"}
    expect: {not: [Works]}
  - name: "album: an opus in an edition is not all the works"
    policy: lc-pcc
    work: {title: "Kritische Ausgabe sämtlicher Werke : op. 4", composer: "Example, Anna, 1890-1960"}
    expect: {not: [Works]}
  - name: "album: an index number in an edition is not all the works"
    policy: lc-pcc
    work: {title: "Kritische Ausgabe sämtlicher Werke, WoO 4", composer: "Example, Anna, 1890-1960"}
    expect: {not: [Works]}

  # Only the plural of a type.
  - name: "album: songs with a medium and a dedication are still a collection"
    policy: lc-pcc
    work:
      title: "Songs for voice and piano, dedicated to Clara Sample / Johannes Brahms"
      composer: "Brahms, Johannes, 1833-1897"
    expect: {says: [Only the title shows that this is a collection]}
  - name: "album: overtures"
    policy: lc-pcc
    work: {title: Overtures, composer: "Beethoven, Ludwig van, 1770-1827"}
    expect: {access_point: "Beethoven, Ludwig van, 1770-1827. Overtures. Selections"}
  - name: "album: songs of a composer who may have written one set"
    policy: lc-pcc
    work: {title: Songs, composer: "Example, Anna, 1890-1960"}
    expect: {access_point: "Example, Anna, 1890-1960. Songs"}
  - name: "album: one song is no collection"
    policy: lc-pcc
    work: {title: Lied, composer: "Brahms, Johannes, 1833-1897"}
    expect: {not: [Songs. Selections]}
  - name: "album: songs said to be one work"
    policy: lc-pcc
    work: {title: Lieder, composer: "Brahms, Johannes, 1833-1897", one_work: yes}
    expect: {not: [Songs. Selections]}
  - name: "album: songs with a stated opus are a set"
    policy: lc-pcc
    work: {title: Lieder, composer: "Brahms, Johannes, 1833-1897", opus: "105"}
    expect: {access_point: "Brahms, Johannes, 1833-1897. Lieder, op. 105"}
  - name: "album: songs said to be a known set"
    policy: lc-pcc
    work: {title: Lieder, composer: "Brahms, Johannes, 1833-1897", known_work: op-105}
    expect: {access_point: "Brahms, Johannes, 1833-1897. Lieder, op. 105"}

  # Three titles or more.
  - name: "album: three titles are a selection, with a doubt"
    policy: lc-pcc
    work:
      title: "Sonata no. 1 : for harp ; Sonata no. 2 : for harp ; Sonata no. 4 : for harp"
      composer: "Example, Anna, 1890-1960"
      complete: no
    expect:
      access_points: ["Example, Anna, 1890-1960. Sonatas, harp. Selections"]
      doubts: [several]
      otherwise: []
      applies: [collection-by-title]
  - name: "album: two titles are not"
    policy: lc-pcc
    work: {title: "Harp sonata no. 1 ; Harp sonata no. 2", composer: "Example, Anna, 1890-1960"}
    expect:
      access_points: ["Example, Anna, 1890-1960. Sonatas, harp, no. 1", "Example, Anna, 1890-1960. Sonatas, harp, no. 2"]
  - name: "album: three titles with no composer are not"
    policy: lc-pcc
    work: "Winter morning ; River mist ; Heron"
    expect: {access_points: [Winter morning, River mist, Heron]}
  - name: "album: a stated medium holds for all the titles"
    policy: lc-pcc
    work: {title: "Winter morning ; River mist ; Heron", composer: "Example, Anna, 1890-1960", medium: harp}
    expect: {access_points: ["Example, Anna, 1890-1960. Harp music. Selections"]}
  - name: "album: a stated compilation with one title keeps its medium"
    policy: lc-pcc
    work: {title: Piano sonatas, composer: "Example, Anna, 1890-1960", kind: compilation}
    expect: {access_points: ["Example, Anna, 1890-1960. Sonatas, piano. Selections"]}
  - name: "album: the movements of a suite are no works"
    policy: lc-pcc
    work: {title: "Suite no. 1 : Prelude ; Allemande ; Courante ; Gigue", composer: "Example, Anna, 1890-1960"}
    expect: {not: [Works. Selections, Suites. Selections], preferred_title: Suites}
  - name: "album: a small piece has no movements to list"
    policy: lc-pcc
    work:
      title: "Evening song : waltz for harp ; Polka for harp ; March for harp"
      composer: "Example, Anna, 1890-1960"
    expect: {access_points: ["Example, Anna, 1890-1960. Harp music. Selections"]}
  - name: "album: a suite in the subtitle opens no list of movements"
    policy: lc-pcc
    work: {title: "River mist : suite for harp ; Polka for harp ; March for harp", composer: "Example, Anna, 1890-1960"}
    expect: {access_points: ["Example, Anna, 1890-1960. Harp music. Selections"]}
  - name: "album: a second type in the title opens no list of movements"
    policy: lc-pcc
    work:
      title: "Sonata and fugue for harp ; Polka for harp ; March for harp"
      composer: "Example, Anna, 1890-1960"
      variant_titles: ["Sonata : fugue"]
    expect: {access_points: ["Example, Anna, 1890-1960. Harp music. Selections"]}
