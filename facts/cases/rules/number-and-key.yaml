# Numbers and keys, beyond the examples in the documents. Expected values are model-labelled, from the instructions
# and from present practice.
version: 1
cases:
  # Serial numbers.
  - name: 'number and key: an ordinal'
    source: Model-labelled from the instruction
    instructions: [serial-number]
    work: {title: Troisième symphonie, several_works: true}
    expect:
      access_point: Symphonies, no. 3
      assumes: [key]

  - name: 'number and key: a roman numeral'
    source: Model-labelled from the instruction
    instructions: [serial-number]
    work: Sinfonia IV
    expect: {access_point: 'Symphonies, no. 4'}

  - name: 'number and key: a stated number wins'
    source: Model-labelled from the instruction
    instructions: [serial-number]
    work: {title: Symphony no. 5, serial: '9'}
    expect: {access_point: 'Symphonies, no. 9'}

  - name: 'number and key: a caption follows a translated title'
    source: Model-labelled from the instruction
    instructions: [serial-number]
    work: Préludes pour piano, livre 2
    expect: {access_point: 'Preludes, piano, book 2'}

  - name: 'number and key: a caption stays with an untranslated title'
    source: Model-labelled from the instruction
    instructions: [serial-number]
    work: Klavierstücke, Heft 2
    expect: {access_point: 'Stücke, piano, Heft 2'}

  - name: 'number and key: but not the word for number'
    source: Model-labelled from the instruction
    instructions: [serial-number]
    work: Klavierstück Nr. 2
    expect: {access_point: 'Stücke, piano, no. 2'}

  - name: 'number and key: a book under lc-pcc'
    source: Model-labelled from the instruction
    instructions: [serial-number]
    policy: lc-pcc
    work: Il terzo libro de madrigali a quattro voci
    expect: {access_point: 'Madrigals, voices (4), book 3'}

  - name: 'number and key: a compilation has no serial number of its own'
    source: Model-labelled from the instruction
    instructions: [serial-number]
    work: {title: 'Symphonies, book 2', composer: 'Example, Anna', complete: true, kind: compilation}
    expect:
      access_point: Example, Anna. Symphonies
      serial: ''

  - name: 'number and key: a German agency'
    source: Model-labelled from the instruction
    instructions: [serial-number]
    language: de
    work: Symphony no. 5 in A minor, op. 7 no. 2
    expect: {access_point: 'Sinfonien, Nr. 5, op. 7, Nr. 2, a-Moll'}

  # Opus numbers.
  - name: 'number and key: serial, opus and number in the opus'
    source: Model-labelled from the instruction
    instructions: [opus-number]
    policy: lc-pcc
    work: {title: 'Klaviersonate Nr. 14 cis-Moll, Opus 27 Nr. 2', composer: 'Beethoven, Ludwig van, 1770-1827'}
    expect:
      access_point: Beethoven, Ludwig van, 1770-1827. Sonatas, piano, no. 14, op. 27, no. 2, C♯ minor
      problems: []

  - name: 'number and key: a stated opus wins'
    source: Model-labelled from the instruction
    instructions: [opus-number]
    work: {title: 'Symphony, op. 5', opus: 9 no. 1}
    expect: {access_point: 'Symphonies, op. 9, no. 1'}

  - name: 'number and key: a publisher is not named without a conflict'
    source: Model-labelled from the instruction
    instructions: [opus-number]
    work: {title: 'Symphony, op. 5', publisher: Artaria}
    expect: {access_point: 'Symphonies, op. 5'}

  - name: 'number and key: confused opus numbers'
    source: Model-labelled from the instruction
    instructions: [opus-number]
    work: {title: 'Symphony, op. 5', publisher: Artaria, opus_confused: true}
    expect:
      access_point: Symphonies, op. 5 (Artaria)
      problems: []

  - name: 'number and key: confused opus numbers and no publisher'
    source: Model-labelled from the instruction
    instructions: [opus-number]
    work: {title: 'Symphony, op. 5', opus_confused: true}
    expect:
      access_point: Symphonies, op. 5
      problems: [publisher]

  - name: 'number and key: confused opus numbers, but none here'
    source: Model-labelled from the instruction
    instructions: [opus-number]
    work: {title: Symphony no. 2, opus_confused: true, publisher: Artaria}
    expect: {access_point: 'Symphonies, no. 2'}

  - name: 'number and key: confused opus numbers, displaced by an index'
    source: Model-labelled from the instruction
    instructions: [opus-number]
    known_works: no
    work:
      title: Symphony, op. 7, K. 385
      composer: Mozart, Wolfgang Amadeus, 1756-1791
      opus_confused: true
      publisher: Artaria
    expect: {access_point: 'Mozart, Wolfgang Amadeus, 1756-1791. Symphonies, K. 385'}

  - name: 'number and key: confused opus numbers and a distinctive title'
    source: Model-labelled from the instruction
    instructions: [opus-number]
    work: {title: 'Winter dreams, op. 5', opus_confused: true}
    expect:
      access_point: Winter dreams
      problems: []

  - name: 'number and key: the publisher comes before the year'
    source: Model-labelled from the instruction
    instructions: [opus-number]
    work: {title: 'Symphony, op. 5', composer: 'Example, Anna', publisher: Artaria, year: 1780}
    others:
      - {title: 'Symphony, op. 5', composer: 'Example, Anna', publisher: Sieber, year: 1785}
    expect:
      access_point: Example, Anna. Symphonies, op. 5 (Artaria)
      problems: []

  - name: 'number and key: one publisher for both'
    source: Model-labelled from the instruction
    instructions: [opus-number]
    work: {title: 'Symphony, op. 5', composer: 'Example, Anna', publisher: Artaria, year: 1780}
    others:
      - {title: 'Symphony, op. 5', composer: 'Example, Anna', publisher: Artaria, year: 1785}
    expect: {access_point: 'Example, Anna. Symphonies, op. 5 (1780)'}

  - name: 'number and key: confused opus numbers, then the year'
    source: Model-labelled from the instruction
    instructions: [opus-number]
    work: {title: 'Symphony, op. 5', composer: 'Example, Anna', publisher: Artaria, opus_confused: true, year: 1780}
    others:
      - {title: 'Symphony, op. 5', composer: 'Example, Anna', publisher: Artaria, opus_confused: true, year: 1785}
    expect: {access_point: 'Example, Anna. Symphonies, op. 5 (Artaria) (1780)'}

  - name: 'number and key: the publisher is not named twice'
    source: Model-labelled from the instruction
    instructions: [opus-number]
    work: {title: 'Symphony, op. 5', publisher: Artaria, opus_confused: true, conflict: true}
    expect:
      access_point: Symphonies, op. 5 (Artaria)
      problems: [conflict]

  - name: 'number and key: distinctive titles are told by medium first'
    source: Model-labelled from the instruction
    instructions: [opus-number]
    work: {title: 'Winter dreams, op. 5', composer: 'Example, Anna', publisher: Artaria, medium: piano}
    others:
      - {title: 'Winter dreams, op. 5', composer: 'Example, Anna', publisher: Sieber, medium: organ}
    expect: {access_point: 'Example, Anna. Winter dreams, piano'}

  # Thematic indexes.
  - name: 'number and key: an index displaces the other numbers'
    source: Model-labelled from the instruction
    instructions: [index-number]
    known_works: no
    work:
      title: Symphony no. 35, op. 7, KV 385
      composer: Mozart, Wolfgang Amadeus, 1756-1791
      several_works: true
    expect:
      access_point: Mozart, Wolfgang Amadeus, 1756-1791. Symphonies, K. 385
      assumes: [key]
      problems: []

  - name: 'number and key: the German citation'
    source: Model-labelled from the instruction
    instructions: [index-number]
    language: de
    work: {title: 'Piano concerto no. 19 in F major, K. 459', composer: 'Mozart, Wolfgang Amadeus, 1756-1791'}
    expect: {access_point: 'Mozart, Wolfgang Amadeus, 1756-1791. Konzerte, Klavier, Orchester, KV 459, F-Dur'}

  - name: 'number and key: the approved index is missing'
    source: Model-labelled from the instruction
    instructions: [index-number]
    known_works: no
    work: {title: Symphony no. 35, composer: 'Mozart, Wolfgang Amadeus, 1756-1791'}
    expect:
      access_point: Mozart, Wolfgang Amadeus, 1756-1791. Symphonies, no. 35
      problems: [index]

  - name: 'number and key: a distinctive title needs no index'
    source: Model-labelled from the instruction
    instructions: [index-number]
    work: {title: Die Zauberflöte, composer: 'Mozart, Wolfgang Amadeus, 1756-1791'}
    expect:
      access_point: Mozart, Wolfgang Amadeus, 1756-1791. Die Zauberflöte
      problems: []

  - name: 'number and key: an established heading needs none'
    source: Model-labelled from the instruction
    instructions: [index-number]
    work:
      title: Symphony no. 35
      composer: Mozart, Wolfgang Amadeus, 1756-1791
      established: $a Symphonies, $n K. 385, $r D major
    expect:
      access_point: Mozart, Wolfgang Amadeus, 1756-1791. Symphonies, K. 385, D major
      problems: []

  - name: 'number and key: an index that follows the serial number'
    source: Model-labelled from the instruction
    instructions: [index-number]
    policy: lc-pcc
    known_works: no
    work: {title: Symphony no. 96, composer: 'Haydn, Joseph, 1732-1809'}
    expect:
      access_point: Haydn, Joseph, 1732-1809. Symphonies, H. I, 96
      problems: []

  - name: 'number and key: only for the type that the index numbers so'
    source: Model-labelled from the instruction
    instructions: [index-number]
    work: {title: 'Winter dreams no. 2 : symphony', composer: 'Haydn, Joseph, 1732-1809'}
    expect: {access_point: 'Haydn, Joseph, 1732-1809. Winter dreams, no. 2', index: ''}

  - name: 'number and key: but a given index number wins'
    source: Model-labelled from the instruction
    instructions: [index-number]
    known_works: no
    work: {title: 'Symphony no. 2, Hob. I:94', composer: 'Haydn, Joseph, 1732-1809'}
    expect: {access_point: 'Haydn, Joseph, 1732-1809. Symphonies, H. I, 94'}

  - name: 'number and key: a book is no serial number of the index'
    source: Model-labelled from the instruction
    instructions: [index-number]
    work: {title: 'Symphony, book 2', composer: 'Haydn, Joseph, 1732-1809'}
    expect:
      access_point: Haydn, Joseph, 1732-1809. Symphonies, book 2
      problems: [index]

  - name: 'number and key: the approved one of two indexes'
    source: Model-labelled from the instruction
    instructions: [index-number]
    known_works: no
    work: {title: 'Sonata for harpsichord, L. 23, K. 380', composer: 'Scarlatti, Domenico, 1685-1757'}
    expect: {access_point: 'Scarlatti, Domenico, 1685-1757. Sonatas, harpsichord, K. 380'}

  - name: 'number and key: an index for works without opus'
    source: Model-labelled from the instruction
    instructions: [index-number]
    known_works: no
    work: {title: 'Rondo for piano, WoO 49', composer: 'Beethoven, Ludwig van, 1770-1827', several_works: true}
    expect:
      access_point: Beethoven, Ludwig van, 1770-1827. Rondos, piano, WoO 49
      assumes: [key]

  - name: 'number and key: it gives way to an opus'
    source: Model-labelled from the instruction
    instructions: [index-number]
    known_works: no
    work: {title: 'Rondo for piano, op. 51, WoO 49', composer: 'Beethoven, Ludwig van, 1770-1827', several_works: true}
    expect: {access_point: 'Beethoven, Ludwig van, 1770-1827. Rondos, piano, op. 51'}

  - name: 'number and key: another index gives way to an opus'
    source: Model-labelled from the instruction
    instructions: [index-number]
    known_works: no
    work: {title: 'Symphony, op. 95, B. 178', composer: 'Dvořák, Antonín, 1841-1904'}
    expect: {access_point: 'Dvořák, Antonín, 1841-1904. Symphonies, op. 95'}

  - name: 'number and key: another index gives way to a serial number'
    source: Model-labelled from the instruction
    instructions: [index-number]
    known_works: no
    work: {title: 'Symphony no. 9, B. 178', composer: 'Dvořák, Antonín, 1841-1904'}
    expect: {access_point: 'Dvořák, Antonín, 1841-1904. Symphonies, no. 9'}

  - name: 'number and key: another index serves when there is no other number'
    source: Model-labelled from the instruction
    instructions: [index-number]
    known_works: no
    work: {title: 'Symphony, B. 178', composer: 'Dvořák, Antonín, 1841-1904'}
    expect: {access_point: 'Dvořák, Antonín, 1841-1904. Symphonies, B. 178'}

  - name: 'number and key: but not under lc-pcc'
    source: Model-labelled from the instruction
    instructions: [practice-index]
    policy: lc-pcc
    known_works: no
    work: {title: 'Symphony, B. 178', composer: 'Dvořák, Antonín, 1841-1904'}
    expect: {access_point: 'Dvořák, Antonín, 1841-1904. Symphonies'}

  - name: 'number and key: an approved index under lc-pcc'
    source: Model-labelled from the instruction
    instructions: [practice-index]
    policy: lc-pcc
    known_works: no
    work: {title: 'Symphony no. 8, D 759', composer: 'Schubert, Franz, 1797-1828'}
    expect: {access_point: 'Schubert, Franz, 1797-1828. Symphonies, D. 759'}

  - name: 'number and key: an index of an unknown composer'
    source: Model-labelled from the instruction
    instructions: [index-number]
    work: {title: 'Symphony, K. 385', several_works: true}
    expect:
      access_point: Symphonies, K. 385
      assumes: [index=none, key]

  - name: 'number and key: such an index, stated'
    source: Model-labelled from the instruction
    instructions: [index-number]
    work: {title: Symphony, several_works: true, index: K. 385}
    expect:
      access_point: Symphonies, K. 385
      assumes: [key]

  - name: 'number and key: such an index beside an opus'
    source: Model-labelled from the instruction
    instructions: [index-number]
    work: {title: 'Symphony, op. 7, K. 385', several_works: true}
    expect:
      access_point: Symphonies, op. 7
      assumes: [key]

  - name: 'number and key: such an index in a distinctive title'
    source: Model-labelled from the instruction
    instructions: [index-number]
    work: {title: 'Winter dreams, K. 385', several_works: true}
    expect:
      access_point: Winter dreams
      assumes: [original_title]

  # Keys.
  - name: 'number and key: German H'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Sinfonie h-Moll, several_works: true}
    expect:
      access_point: Symphonies, B minor
      assumes: [opus]

  - name: 'number and key: German B'
    source: Model-labelled from the instruction
    instructions: [record-key]
    policy: lc-pcc
    work: Sinfonie B-Dur
    expect: {access_point: 'Symphonies, B♭ major'}

  - name: 'number and key: a French key'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: Symphonie en mi bémol majeur
    expect: {access_point: 'Symphonies, E♭ major'}

  - name: 'number and key: a stated key wins'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Symphony in C major, key: C minor}
    expect: {access_point: 'Symphonies, C minor'}

  - name: 'number and key: a transposed resource'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Sonata for piano in D major, several_works: true, transposed: true}
    expect:
      access_point: Sonatas, piano
      assumes: [opus, key]

  - name: 'number and key: a transposed resource, with the original key stated'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Sonata for piano in D major, transposed: true, key: E major}
    expect: {access_point: 'Sonatas, piano, E major'}

  - name: 'number and key: a transposed resource, with the key in the original title'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Sonata for piano in D major, transposed: true, original_title: Klaviersonate E-Dur}
    expect: {access_point: 'Sonatas, piano, E major'}

  - name: 'number and key: a pitch alone'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Symphony in D, several_works: true}
    expect:
      access_point: Symphonies, D major
      assumes: [mode=major, opus]

  - name: 'number and key: a small German pitch'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Sinfonie in d, several_works: true}
    expect:
      access_point: Symphonies, D minor
      assumes: [mode=minor, opus]

  - name: 'number and key: a stated mode'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Symphony in D, several_works: true, mode: minor}
    expect:
      access_point: Symphonies, D minor
      assumes: [opus]

  - name: 'number and key: neither mode'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Symphony in D, mode: neither}
    expect: {access_point: 'Symphonies, D'}

  - name: 'number and key: the mode from another source'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Symphony in D minor, several_works: true, key: D}
    expect:
      access_point: Symphonies, D minor
      assumes: [opus]

  - name: 'number and key: another pitch does not dispute it'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Symphony in D minor, key: D, original_title: Sinfonie E-Dur}
    expect: {access_point: 'Symphonies, D minor'}

  - name: 'number and key: the mode of another pitch does not count'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Symphony in E minor, several_works: true, key: D}
    expect:
      access_point: Symphonies, D major
      assumes: [mode, opus]

  - name: 'number and key: sources that disagree on the mode'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Symphony in D minor, several_works: true, key: D, original_title: Sinfonie D-Dur}
    expect:
      access_point: Symphonies, D major
      assumes: [mode, opus]

  - name: 'number and key: a mode that is not added is not assumed'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Winter dreams, several_works: true, key: D}
    expect:
      access_point: Winter dreams
      assumes: [original_title]

  - name: 'number and key: a stated mode that agrees'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Symphony in D minor, mode: minor}
    expect:
      access_point: Symphonies, D minor
      does_not_apply: [mode-stated]

  - name: 'number and key: a stated mode that disagrees'
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Symphony in D minor, mode: major}
    expect: {error: Correct one of the two}

  - name: a key and a mode that disagree
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Sonata in C minor, mode: major}
    expect: {error: Correct one, problems: [mode]}

  - name: an index number that displaces nothing follows the serial number
    source: Model-labelled from the instruction
    instructions: [index-number, serial-number]
    known_works: no
    work: {title: 'Piano sonata no. 2 in F minor, WoO 47', composer: 'Beethoven, Ludwig van, 1770-1827'}
    expect: {subfields: '$a Sonatas, $m piano, $n no. 2, WoO 47, $r F minor'}

  - name: an unknown index gives way to a serial number
    source: Model-labelled from the instruction
    instructions: [index-number]
    work: {title: 'Symphony no. 35, K. 385'}
    expect: {access_point: 'Symphonies, no. 35', assumes: [key]}

  - name: a confirmed work that has no index number is not asked for one
    source: Model-labelled from the instruction
    instructions: [index-number]
    work: {title: 'Sonata in E minor for violin and guitar, op. 3, no. 6', composer: 'Paganini, Nicolò, 1782-1840'}
    expect: {problems: []}

  - name: a church mode agrees with a mode stated to be neither
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: {title: Toccata for organ in D dorian, mode: neither, several_works: yes}
    expect: {access_point: 'Toccatas, organ, D', problems: []}

  - name: a parallel title confirms that a small letter is minor
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: Sinfonie Nr. 2 in d = Symphony no. 2 in D minor
    expect: {key: D minor, assumes: []}

  - name: a parallel title confirms that a capital is major
    source: Model-labelled from the instruction
    instructions: [record-key]
    work: Sinfonie Nr. 2 in D = Symphony no. 2 in D major
    expect: {key: D major, assumes: []}

  - name: a serial number from the known work, beside an opus number, may be an editor's
    source: Model-labelled from the instruction
    instructions: [serial-number, opus-number]
    work: {title: 'Piano sonata, op. 82', composer: 'Albéniz, Isaac, 1860-1909'}
    expect: {subfields: '$a Sonatas, $m piano, $n no. 5, op. 82, $r G♭ major', says: ["It may be an editor's"]}
