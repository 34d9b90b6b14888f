# Additions and conflicts, beyond the examples in the documents. Expected values are model-labelled, from the
# instructions and from present practice. Anna Example is an invented composer.
version: 1
cases:
  # Titles that are not distinctive.
  - name: 'additions: medium, number, key'
    source: Model-labelled from the instruction
    instructions: [additions-generic]
    work: {title: 'Sonata in G minor, op. 3, for piano', several_works: true}
    expect:
      access_point: Sonatas, piano, op. 3, G minor
      assumes: []
      problems: []

  - name: 'additions: nothing is given'
    source: Model-labelled from the instruction
    instructions: [additions-generic]
    work: {title: Sonata, several_works: true}
    expect:
      access_point: Sonatas
      assumes: [medium=none, opus=none, key=none]
      does_not_apply: [add-medium, add-number, add-key]

  - name: 'additions: a set has no one key'
    source: Model-labelled from the instruction
    instructions: [additions-generic]
    work: {title: 'Six sonatas for piano, op. 3', several_works: true}
    expect:
      access_point: Sonatas, piano, op. 3
      assumes: []

  - name: 'additions: a distinctive title takes none'
    source: Model-labelled from the instruction
    instructions: [additions-generic]
    work: {title: 'Winter dreams in G minor, op. 3, for piano', several_works: true}
    expect:
      access_point: Winter dreams
      assumes: [original_title]
      does_not_apply: [distinctive-title-in-series]

  - name: 'additions: an established heading leaves nothing open'
    source: Model-labelled from the instruction
    instructions: [additions-generic]
    work: {title: Sonata, several_works: true, established: '$a Sonatas, $m piano'}
    expect:
      access_point: Sonatas, piano
      assumes: []

  - name: 'additions: a tempo mark under lc-pcc'
    source: Model-labelled from the instruction
    instructions: [additions-generic]
    policy: lc-pcc
    work: {title: Adagietto in F major for organ, several_works: false}
    expect: {access_point: 'Adagietto, organ, F major'}

  - name: 'additions: a pair under lc-pcc'
    source: Model-labelled from the instruction
    instructions: [additions-generic]
    policy: lc-pcc
    work: Präludium und Fuge D-Dur für Orgel
    expect: {access_point: 'Präludium und Fuge, organ, D major'}

  # When the medium is left out.
  - name: 'additions: a symphony for orchestra'
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    work: {title: Symphony for orchestra, several_works: true}
    expect:
      access_point: Symphonies
      assumes: [opus, key]

  - name: 'additions: a symphony with no medium'
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    work: {title: Symphony, several_works: true}
    expect:
      access_point: Symphonies
      assumes: [opus, key]

  - name: 'additions: a symphony for band'
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    work: Symphony for band
    expect: {access_point: 'Symphonies, band'}

  - name: 'additions: a symphony with a soloist'
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    work: Symphony for organ and orchestra
    expect: {access_point: 'Symphonies, organ, orchestra'}

  - name: 'additions: a symphony in parts'
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    work: Sinfonia a 4
    expect: {access_point: Symphonies}

  - name: 'additions: chorale preludes for piano'
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    work: Chorale preludes for piano
    expect: {access_point: 'Chorale preludes, piano'}

  - name: 'additions: a mass for voices and orchestra'
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    work: Mass for mixed chorus and orchestra
    expect: {access_point: Masses}

  - name: 'additions: a mass for a soloist'
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    work: Mass for soprano and organ
    expect: {access_point: Masses}

  - name: 'additions: a mass with an accompaniment'
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    work: Mass with orchestra
    expect: {access_point: Masses}

  - name: 'additions: a mass for instruments'
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    work: Mass for organ
    expect: {access_point: 'Masses, organ'}

  - name: 'additions: a pair of vocal types'
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    policy: lc-pcc
    work: Magnificat and Nunc dimittis in G major for mixed chorus and organ
    expect: {access_point: 'Magnificat and Nunc dimittis, G major'}

  - name: 'additions: a pair that is not vocal'
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    policy: lc-pcc
    work: Recitative and aria for soprano and piano
    expect: {access_point: 'Recitative and aria, soprano, piano'}

  - name: 'additions: a numbered pair takes its number once'
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    policy: lc-pcc
    work: Prelude and fugue no. 2 for organ
    expect: {access_point: 'Prelude and fugue, organ, no. 2'}

  - name: 'additions: a set for different media'
    source: Model-labelled from the instruction
    instructions: [medium-various]
    work: {title: 'Sonatas for violin and continuo, op. 2', several_works: true, various_media: true}
    expect:
      access_point: Sonatas, op. 2
      assumes: []

  - name: 'additions: a set for one medium'
    source: Model-labelled from the instruction
    instructions: [medium-various]
    work: {title: 'Sonatas for violin and continuo, op. 2', various_media: false}
    expect: {access_point: 'Sonatas, violin, continuo, op. 2'}

  - name: 'additions: the composer named no medium'
    source: Model-labelled from the instruction
    instructions: [medium-not-designated]
    work: {title: Fugues for organ, medium_designated: false}
    expect: {access_point: Fugues}

  - name: 'additions: the composer named it'
    source: Model-labelled from the instruction
    instructions: [medium-not-designated]
    work: {title: Fugues for organ, medium_designated: true}
    expect: {access_point: 'Fugues, organ'}

  - name: 'additions: a complex medium'
    source: Model-labelled from the instruction
    instructions: [medium-complex]
    work: {title: 'Serenades for oboe and horn, op. 2', complex_medium: true}
    expect: {access_point: 'Serenades, op. 2'}

  - name: 'additions: a simple medium'
    source: Model-labelled from the instruction
    instructions: [medium-complex]
    work: {title: 'Serenades for oboe and horn, op. 2', complex_medium: false}
    expect: {access_point: 'Serenades, oboe, horn, op. 2'}

  - name: 'additions: voices and viols'
    source: Model-labelled from the instruction
    instructions: [no-medium-statement]
    work: Madrigals for voices and viols
    expect: {access_point: Madrigals}

  - name: 'additions: voices and instruments'
    source: Model-labelled from the instruction
    instructions: [no-medium-statement]
    work: Motets for voices and instruments
    expect: {access_point: Motets}

  - name: 'additions: a voice and viols'
    source: Model-labelled from the instruction
    instructions: [no-medium-statement]
    work: Motets for voice and viols
    expect: {access_point: 'Motets, voice, viols'}

  - name: 'additions: voices and a viol'
    source: Model-labelled from the instruction
    instructions: [no-medium-statement]
    work: Motets for voices and viol
    expect: {access_point: 'Motets, voices, viol'}

  - name: 'additions: a medium stated to be indeterminate'
    source: Model-labelled from the instruction
    instructions: [no-medium-statement]
    work: {title: Fantasias for viols, medium_indeterminate: true}
    expect: {access_point: Fantasias}

  - name: 'additions: its number of parts still counts'
    source: Model-labelled from the instruction
    instructions: [no-medium-statement]
    work: {title: Madrigals for five voices, medium_indeterminate: true}
    expect: {access_point: 'Madrigals, voices (5)'}

  # Conflicts between titles that are not distinctive.
  - name: 'additions: no conflict, no year'
    source: Model-labelled from the instruction
    instructions: [additions-last-resort, conflicts]
    work:
      title: Sonata for piano
      composer: Example, Anna
      year: 1901
      published: 1905
      place: Paris
      publisher: Durand
    others:
      - title: Sonata for organ
        composer: Example, Anna
        year: 1902
        published: 1906
        place: Lyon
        publisher: Heugel
    expect: {access_point: 'Example, Anna. Sonatas, piano'}

  - name: 'additions: the year of composition'
    source: Model-labelled from the instruction
    instructions: [additions-last-resort, conflicts]
    work:
      title: Sonata for piano
      composer: Example, Anna
      year: 1901
      published: 1905
      place: Paris
      publisher: Durand
    others:
      - title: Sonata for piano
        composer: Example, Anna
        year: 1902
        published: 1906
        place: Lyon
        publisher: Heugel
    expect:
      access_point: Example, Anna. Sonatas, piano (1901)
      problems: []
      applies: [add-to-generic-title]
      does_not_apply: [add-to-distinctive-title]

  - name: 'additions: the year of publication'
    source: Model-labelled from the instruction
    instructions: [additions-last-resort, conflicts]
    work:
      title: Sonata for piano
      composer: Example, Anna
      year: 1901
      published: 1905
      place: Paris
      publisher: Durand
    others:
      - title: Sonata for piano
        composer: Example, Anna
        year: 1901
        published: 1906
        place: Lyon
        publisher: Heugel
    expect: {access_point: 'Example, Anna. Sonatas, piano (1905)'}

  - name: 'additions: the place'
    source: Model-labelled from the instruction
    instructions: [additions-last-resort, conflicts]
    work:
      title: Sonata for piano
      composer: Example, Anna
      year: 1901
      published: 1905
      place: Paris
      publisher: Durand
    others:
      - title: Sonata for piano
        composer: Example, Anna
        year: 1901
        published: 1905
        place: Lyon
        publisher: Heugel
    expect: {access_point: 'Example, Anna. Sonatas, piano (Paris)'}

  - name: 'additions: the publisher'
    source: Model-labelled from the instruction
    instructions: [additions-last-resort, conflicts]
    work:
      title: Sonata for piano
      composer: Example, Anna
      year: 1901
      published: 1905
      place: Paris
      publisher: Durand
    others:
      - title: Sonata for piano
        composer: Example, Anna
        year: 1901
        published: 1905
        place: Paris
        publisher: Heugel
    expect:
      access_point: Example, Anna. Sonatas, piano (Durand)
      problems: []

  - name: 'additions: the year in the title'
    source: Model-labelled from the instruction
    instructions: [additions-last-resort, conflicts]
    work: {title: Sonata for piano (1951), composer: 'Example, Anna'}
    others:
      - {title: Sonata for piano (1960), composer: 'Example, Anna'}
    expect: {access_point: 'Example, Anna. Sonatas, piano (1951)'}

  - name: 'additions: a stated year wins'
    source: Model-labelled from the instruction
    instructions: [additions-last-resort, conflicts]
    work: {title: Sonata for piano (1951), composer: 'Example, Anna', year: 1950}
    others:
      - {title: Sonata for piano (1951), composer: 'Example, Anna', year: 1960}
    expect: {access_point: 'Example, Anna. Sonatas, piano (1950)'}

  - name: 'additions: a year, then a place'
    source: Model-labelled from the instruction
    instructions: [additions-last-resort, conflicts]
    work: {title: Sonata for piano, composer: 'Example, Anna', year: 1901, place: Paris}
    others:
      - {title: Sonata for piano, composer: 'Example, Anna', year: 1901, place: Lyon}
      - {title: Sonata for piano, composer: 'Example, Anna', year: 1902}
    expect: {access_point: 'Example, Anna. Sonatas, piano (1901) (Paris)'}

  - name: 'additions: one of three has no year'
    source: Model-labelled from the instruction
    instructions: [additions-last-resort, conflicts]
    work: {title: Sonata for piano, composer: 'Example, Anna'}
    others:
      - {title: Sonata for piano, composer: 'Example, Anna', year: 1901}
      - {title: Sonata for piano, composer: 'Example, Anna', year: 1902}
    expect:
      access_point: Example, Anna. Sonatas, piano
      problems: [conflict]
      applies: [conflict-found, order-for-generic-titles]
      does_not_apply: [add-to-generic-title]

  - name: 'additions: a form does not break it'
    source: Model-labelled from the instruction
    instructions: [additions-last-resort, conflicts]
    work: {title: Sonata for piano, composer: 'Example, Anna', form: Ballet}
    others:
      - {title: Sonata for piano, composer: 'Example, Anna', form: Opera}
    expect:
      access_point: Example, Anna. Sonatas, piano
      problems: [conflict]

  - name: 'additions: two works that nothing tells apart'
    source: Model-labelled from the instruction
    instructions: [additions-last-resort, conflicts]
    work: {title: Sonata for piano, composer: 'Example, Anna', id: a}
    others:
      - {title: Sonata for piano, composer: 'Example, Anna', id: b}
    expect:
      access_point: Example, Anna. Sonatas, piano
      problems: [conflict]
      applies: [generic-conflict-stands]
      does_not_apply: [distinctive-conflict-stands]

  - name: 'additions: a stated conflict'
    source: Model-labelled from the instruction
    instructions: [additions-last-resort, conflicts]
    work: {title: Sonata for piano, conflict: true, year: 1901, published: 1905, place: Paris, publisher: Durand}
    expect:
      access_point: Sonatas, piano (1901)
      problems: []

  - name: 'additions: a stated conflict that nothing breaks'
    source: Model-labelled from the instruction
    instructions: [additions-last-resort, conflicts]
    work: {title: Sonata for piano, conflict: true}
    expect:
      access_point: Sonatas, piano
      problems: [conflict]
      applies: [stated-conflict-stands]
      does_not_apply: [generic-conflict-stands]

  # Conflicts between distinctive titles.
  - name: 'additions: a form is not added without a conflict'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams, form: Opera, medium: piano}
    expect: {access_point: Winter dreams}

  - name: 'additions: the form comes first'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams, composer: 'Example, Anna', form: Ballet, medium: piano}
    others:
      - {title: Winter dreams, composer: 'Example, Anna', form: Opera, medium: orchestra}
    expect:
      access_point: Example, Anna. Winter dreams (Ballet)
      problems: []
      applies: [add-to-distinctive-title]
      does_not_apply: [add-to-generic-title]

  - name: 'additions: one form, two media'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams, composer: 'Example, Anna', form: Ballet, medium: piano}
    others:
      - {title: Winter dreams, composer: 'Example, Anna', form: Ballet, medium: orchestra}
    expect: {access_point: 'Example, Anna. Winter dreams, piano'}

  - name: 'additions: the medium before the number'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams, composer: 'Example, Anna', medium: piano, opus: '1'}
    others:
      - {title: Winter dreams, composer: 'Example, Anna', medium: organ, opus: '2'}
    expect: {access_point: 'Example, Anna. Winter dreams, piano'}

  - name: 'additions: the number before the key'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams, composer: 'Example, Anna', medium: piano, opus: '1', key: C major}
    others:
      - {title: Winter dreams, composer: 'Example, Anna', medium: piano, opus: '2', key: D major}
    expect: {access_point: 'Example, Anna. Winter dreams, op. 1'}

  - name: 'additions: the key before the year'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams, composer: 'Example, Anna', key: C major, year: 1901}
    others:
      - {title: Winter dreams, composer: 'Example, Anna', key: D major, year: 1902}
    expect: {access_point: 'Example, Anna. Winter dreams, C major'}

  - name: 'additions: then the year of composition'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work:
      title: Winter dreams
      composer: Example, Anna
      year: 1901
      published: 1905
      place: Paris
      publisher: Durand
    others:
      - {title: Winter dreams, composer: 'Example, Anna', year: 1902, published: 1906, place: Lyon, publisher: Heugel}
    expect: {access_point: 'Example, Anna. Winter dreams (1901)'}

  - name: 'additions: then the year of publication'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work:
      title: Winter dreams
      composer: Example, Anna
      year: 1901
      published: 1905
      place: Paris
      publisher: Durand
    others:
      - {title: Winter dreams, composer: 'Example, Anna', year: 1901, published: 1906, place: Lyon, publisher: Heugel}
    expect: {access_point: 'Example, Anna. Winter dreams (1905)'}

  - name: 'additions: then the place'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work:
      title: Winter dreams
      composer: Example, Anna
      year: 1901
      published: 1905
      place: Paris
      publisher: Durand
    others:
      - {title: Winter dreams, composer: 'Example, Anna', year: 1901, published: 1905, place: Lyon, publisher: Heugel}
    expect: {access_point: 'Example, Anna. Winter dreams (Paris)'}

  - name: 'additions: then the publisher'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work:
      title: Winter dreams
      composer: Example, Anna
      year: 1901
      published: 1905
      place: Paris
      publisher: Durand
    others:
      - {title: Winter dreams, composer: 'Example, Anna', year: 1901, published: 1905, place: Paris, publisher: Heugel}
    expect: {access_point: 'Example, Anna. Winter dreams (Durand)'}

  - name: 'additions: a form, then no medium'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams, composer: 'Example, Anna', form: Cantata, medium: soprano, opus: '1'}
    others:
      - {title: Winter dreams, composer: 'Example, Anna', form: Cantata, medium: tenor, opus: '2'}
      - {title: Winter dreams, composer: 'Example, Anna', form: Opera}
    expect: {access_point: 'Example, Anna. Winter dreams (Cantata), op. 1'}

  - name: 'additions: a work for several instruments needs its form'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams, composer: 'Example, Anna', medium: 'violin, piano'}
    others:
      - {title: Winter dreams, composer: 'Example, Anna', form: Opera}
    expect:
      access_point: Example, Anna. Winter dreams
      problems: [conflict]
      says: [told apart by their form]
      applies: [conflict-needs-form]
      does_not_apply: [conflict-needs-fact]

  - name: 'additions: nothing breaks it'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams, composer: 'Example, Anna', id: a}
    others:
      - {title: Winter dreams, composer: 'Example, Anna', id: b}
    expect:
      access_point: Example, Anna. Winter dreams
      problems: [conflict]
      applies: [distinctive-conflict-stands]
      does_not_apply: [generic-conflict-stands]

  - name: 'additions: a form, and nothing known of the other'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams, composer: 'Example, Anna', id: a, form: Opera}
    others:
      - {title: Winter dreams, composer: 'Example, Anna', id: b}
    expect:
      access_point: Example, Anna. Winter dreams
      problems: [conflict]

  - name: 'additions: one of three has no medium'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams, composer: 'Example, Anna'}
    others:
      - {title: Winter dreams, composer: 'Example, Anna', medium: piano}
      - {title: Winter dreams, composer: 'Example, Anna', medium: organ}
    expect:
      access_point: Example, Anna. Winter dreams
      problems: [conflict]
      does_not_apply: [add-to-distinctive-title]

  - name: 'additions: a stated conflict takes the form'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams, conflict: true, form: Opera, medium: orchestra}
    expect:
      access_point: Winter dreams (Opera)
      problems: []

  - name: 'additions: the form of a compilation is already its title'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work:
      title: Complete posters
      composer: Example, Anna
      kind: compilation
      form: Posters
      complete: true
      conflict: true
      year: 1950
    expect:
      access_point: Example, Anna. Posters (1950)
      problems: []

  - name: 'additions: a stated conflict takes the medium'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams, conflict: true, medium: piano, opus: '1'}
    expect: {access_point: 'Winter dreams, piano'}

  - name: 'additions: the publisher is part of a confused opus number'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: 'Winter dreams, op. 5', composer: 'Example, Anna', opus_confused: true, publisher: Artaria}
    others:
      - {title: 'Winter dreams, op. 5', composer: 'Example, Anna', opus_confused: true, publisher: Sieber}
    expect: {access_point: 'Example, Anna. Winter dreams, op. 5 (Artaria)'}

  - name: 'additions: a cadenza''s conflict is that of its alternative name'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work:
      title: Cadenza to a favourite concerto
      composer: Example, Anna
      kind: cadenza
      conflict: true
      written_for: {title: 'Flute concerto, K. 313', composer: 'Mozart, Wolfgang Amadeus, 1756-1791'}
    expect:
      access_point: Example, Anna. Cadenza to a favourite concerto
      problems: []

  - name: 'additions: another composer is no conflict'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams, composer: 'Example, Anna', medium: piano}
    others:
      - {title: Winter dreams, composer: 'Example, Bea', medium: organ}
    expect:
      access_point: Example, Anna. Winter dreams
      problems: []

  - name: 'additions: titles that differ only in accents and capitals'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Rêves perdus, composer: 'Example, Anna', medium: piano}
    others:
      - {title: Reves Perdus, composer: 'Example, Anna', medium: organ}
    expect: {access_point: 'Example, Anna. Rêves perdus, piano'}

  - name: 'additions: a serial number of a title that is not distinctive is added once'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: Symphony no. 2
    expect:
      access_point: Symphonies, no. 2
      subfields: $a Symphonies, $n no. 2

  - name: 'additions: a serial number shows that there are others'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: Winter dreams no. 2
    expect: {access_point: 'Winter dreams, no. 2'}

  - name: 'additions: it is not added twice'
    source: Model-labelled from the instruction
    instructions: [additions-distinctive, same-addition, conflicts]
    work: {title: Winter dreams no. 2, composer: 'Example, Anna', opus: '1'}
    others:
      - {title: Winter dreams no. 2, composer: 'Example, Anna', opus: '2'}
    expect: {access_point: 'Example, Anna. Winter dreams, no. 2, op. 1'}

  # What joins the usual performers.
  - name: a symphony with wind instruments is still for orchestra
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    work: {title: Symphony no. 2 with 2 oboes and 2 horns}
    expect: {access_point: 'Symphonies, no. 2'}

  - name: 'a symphony for strings, with oboes, is not for orchestra'
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    work: {title: Symphony no. 2 with 2 oboes, medium: string orchestra}
    expect: {access_point: 'Symphonies, string orchestra, no. 2'}

  - name: the parts of a concerto are not added
    source: Model-labelled from the instruction
    instructions: [indeterminate-medium]
    work: {title: 'Concerto a 5, op. 9', several_works: true}
    expect: {access_point: 'Concertos, op. 9'}

  # Conflicts.
  - name: a date under a distinctive title may date anything
    source: Model-labelled from the instruction
    instructions: [additions-last-resort]
    work: {title: 'Winterlied : 1901', conflict: true}
    expect: {access_point: Winterlied, problems: [conflict]}

  - name: a date under the name of a type is the work's
    source: Model-labelled from the instruction
    instructions: [additions-last-resort]
    work: {title: 'Sonata for piano : 1901', several_works: true, conflict: true}
    expect: {access_point: 'Sonatas, piano (1901)', problems: []}

  - name: the cataloguer denies a conflict
    source: Model-labelled from the instruction
    instructions: [conflicts]
    work: {title: Winterlied for piano, composer: 'Example, Anna', conflict: false}
    others: [{title: Winterlied for organ, composer: 'Example, Anna'}]
    expect: {access_point: 'Example, Anna. Winterlied', problems: []}

  - name: two titles with different media are taken to be two works
    source: Model-labelled from the instruction
    instructions: [conflicts]
    work: {title: Winterlied for piano, composer: 'Example, Anna'}
    others: [{title: Winterlied for organ, composer: 'Example, Anna'}]
    expect: {access_point: 'Example, Anna. Winterlied, piano', assumes: [original_title, conflict=yes]}

  - name: a stated original medium shows that they are two works
    source: Model-labelled from the instruction
    instructions: [conflicts]
    work: {title: Winterlied, composer: 'Example, Anna', medium: piano}
    others: [{title: Winterlied, composer: 'Example, Anna', medium: organ}]
    expect: {access_point: 'Example, Anna. Winterlied, piano', assumes: [original_title]}

  - name: a stated conflict shows that they are two works
    source: Model-labelled from the instruction
    instructions: [conflicts]
    work: {title: Winterlied for piano, composer: 'Example, Anna', conflict: true}
    others: [{title: Winterlied for organ, composer: 'Example, Anna'}]
    expect: {access_point: 'Example, Anna. Winterlied, piano', assumes: [original_title]}

  - name: different opus numbers show that they are two works
    source: Model-labelled from the instruction
    instructions: [conflicts]
    work: {title: Winterlied op. 1, composer: 'Example, Anna'}
    others: [{title: Winterlied op. 2, composer: 'Example, Anna'}]
    expect: {access_point: 'Example, Anna. Winterlied, op. 1', assumes: [original_title]}

  - name: a conflict of distinctive titles cites their instruction
    source: Model-labelled from the instruction
    instructions: [additions-distinctive]
    work: {title: Winter ferry, composer: 'Example, Anna', year: 1950}
    others: [{title: Winter ferry, composer: 'Example, Anna', year: 1960}]
    expect: {applies: [add-to-distinctive-title], does_not_apply: [add-to-generic-title]}

  - name: a conflict of generic titles cites their instruction
    source: Model-labelled from the instruction
    instructions: [additions-last-resort]
    work: {title: Sonatas for flute, composer: 'Example, Anna', year: 1950}
    others: [{title: Sonatas for flute, composer: 'Example, Anna', year: 1960}]
    expect: {applies: [add-to-generic-title], does_not_apply: [add-to-distinctive-title]}

  - name: a liturgical text named after the numbers does not imply the medium of a cantata
    source: Model-labelled from the instruction
    instructions: [medium-implied]
    work: {title: 'Cantata for soprano and organ, op. 5 Magnificat', several_works: yes}
    expect: {access_point: 'Cantatas, soprano, organ, op. 5'}
