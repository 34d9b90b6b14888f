# Which of a record's fields and subject headings gives the medium.
version: 1
cases:
  - name: 'record: only the subject heading of the title''s type speaks of the work'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =041  1\$deng$hger
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major, op. 5
      =650  \0$aSongs with guitar.
      =650  \0$aOperas$vExcerpts.
      =650  \0$aSonatas (Viola and piano)
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, viola, piano, no. 2, op. 5, D major
      doubts: []

  - name: 'record: a subject heading for songs speaks of Lieder'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aDrei Lieder, op. 5
      =650  \0$aPiano music.
      =650  \0$aSongs (High voice) with guitar.
    expect:
      access_point: Example, Anna, 1840-1890. Lieder, guitar accompaniment, op. 5

  - name: 'record: a ballet''s subject heading does not contradict the medium of another'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =650  \0$aBallets.
      =650  \0$aPiano music.
    expect:
      fields:
        - 382  01$apiano$n1$s1$2lcmpt

  - name: 'record: of alternative media for a score, the first subject heading is the reason'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major, op. 5
      =650  \0$aSonatas (Clarinet and piano)
      =650  \0$aSonatas (Viola and piano)
    expect:
      medium: clarinet, piano
      applies: [first-of-several-media, first-subject-with-medium, media-of-subjects-differ]

  - name: 'record: alternative media that do not name the title''s type give no medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aNocturne no. 2 in D major, op. 5
      =650  \0$aFlute and piano music.
      =650  \0$aViolin and piano music.
    expect:
      access_point: Example, Anna, 1840-1890. Nocturnes, no. 2, op. 5, D major
      doubts: [medium]

  - name: 'record: on a recording, field 382 chooses between two subject headings'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major, op. 5
      =382  01$aviola$n1$apiano$n1
      =650  \0$aSonatas (Clarinet and piano)
      =650  \0$aSonatas (Viola and piano)
    expect:
      medium: viola, piano

  - name: 'record: no medium is taken for one of several sonatas whose media differ'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 1, op. 5 /$cAnna Example. Sonata no. 2, op. 9 / Cleo Test.
      =382  01$aflute$n1$apiano$n1
      =650  \0$aSonatas (Flute and piano)
      =650  \0$aSonatas (Oboe and piano)
      =700  1\$aTest, Cleo,$d1850-1899,$ecomposer.
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, no. 1, op. 5
      contained:
        - Example, Anna, 1840-1890. Sonatas, no. 1, op. 5
        - Test, Cleo, 1850-1899. Sonatas, no. 2, op. 9

  - name: 'record: field 382 gives the medium of a collection and of its works'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =382  01$aharp$n1
      =505  0\$aSonata no. 1, op. 5 -- Nocturne no. 2, op. 9 -- Le soir.
      =650  \0$aInstrumental music.
    expect:
      access_point: Example, Anna, 1840-1890. Harp music. Selections
      contained:
        - Example, Anna, 1840-1890. Sonatas, harp, no. 1, op. 5
        - Example, Anna, 1840-1890. Nocturnes, harp, no. 2, op. 9
        - Example, Anna, 1840-1890. Soir

  - name: 'record: two fields 382 give no one medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2
      =382  01$aflute$n1
      =382  01$aoboe$n1
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, no. 2

  - name: 'record: a field 382 for one movement shows that the other is not for the whole'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2
      =382  01$aflute$n1
      =382  01$3Finale:$aoboe$n1
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, no. 2

  - name: 'record: a code that names no medium gives way to the performers'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =048  \\$azn01
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2
      =511  0\$aBen Sample, harp.
    expect:
      medium: harp

  - name: 'record: the subject heading outranks a longer list of performers'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 in D major, op. 5
      =511  0\$aBen Sample, violin ; Cleo Test, piano.
      =650  \0$aSonatas (Piano)
    expect:
      medium: piano
      doubts: []

  - name: 'record: the original medium in a note is not the one in hand'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2
      =500  \\$aOriginally for harp.
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, harp, no. 2; arranged
      fields:
        - 383  \\$ano. 2

  - name: 'record: a note of the original medium outranks the subject heading of a reduction'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2
      =500  \\$aOriginally for cello and orchestra.
      =650  \0$aConcertos (Viola)$vSolo with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Concertos, cello, orchestra, no. 2; arranged

  - name: 'record: the reduction of an arrangement does not show the original medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2
      =650  \0$aConcertos (Viola), Arranged$vSolo with piano.
    expect:
      access_point: Example, Anna, 1840-1890. Concertos, no. 2; arranged

  - name: 'record: the original medium of some works is not that of the collection'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir ;$bLa nuit ; L'aube
      =500  \\$aSome originally for harp.
      =650  \0$aPiano music.
    expect:
      access_point: Example, Anna, 1840-1890. Piano music. Selections

  - name: 'record: a subject heading for cadenzas has the concerto''s medium, which is not in hand'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aConcerto no. 2
      =650  \0$aConcertos (Piano)$vCadenzas.
    expect:
      medium: piano, orchestra
      fields:
        - 383  \\$ano. 2
      applies: [original-medium-noted]

  - name: 'record: in what is said to be no arrangement, field 382 outranks an arranged subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2
      =382  01$aharpsichord$n1
      =650  \0$aSonatas (Piano), Arranged.
    work: {arranged: no}
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, harpsichord, no. 2

  - name: 'record: the piano of a vocal score in field 382 is not the cantata''s medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aCantata no. 2
      =300  \\$a1 vocal score (20 pages)
      =382  01$asoprano voice$n1$apiano$n1
    expect:
      access_point: Example, Anna, 1840-1890. Cantatas, no. 2. Vocal score

  - name: 'record: field 382 is not the cantata''s medium when the title says vocal score'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aCantata no. 2 :$bvocal score
      =382  01$asoprano voice$n1$apiano$n1
    expect:
      access_point: Example, Anna, 1840-1890. Cantatas, no. 2. Vocal score

  - name: 'record: the medium that the title calls arranged is not taken from the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 :$bguitar version
      =650  \0$aSonatas (Guitar)
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, no. 2; arranged
      authority_fields:
        - 380  \\$aSonatas$2lcgft
        - 383  \\$ano. 2

  - name: 'record: the composer''s own version, though the title calls it a version'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 :$bguitar version
      =382  01$aguitar$n1$aflute$n1
    work: {arranged: no}
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, flute, guitar, no. 2
      fields:
        - 382  01$aguitar$n1$aflute$n1$s2$2lcmpt
        - 383  \\$ano. 2

  - name: 'record: the composer''s own version, though the title says transcription'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2 :$btranscription
      =382  01$aguitar$n1
    work: {arranged: no}
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, guitar, no. 2

  - name: 'record: one electronic work has the medium in field 382'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aSonata no. 2
      =382  01$aflute$n1$aelectronics
      =650  \0$aElectronic music.
    expect:
      medium: flute, electronics

  - name: 'record: one work may have a range of players'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aEarly, Otto,$d1700-1760.
      =245  10$aFantasia no. 2
      =500  \\$aFor 3-5 viols.
    expect:
      medium: viols (3-5)

  - name: 'record: the medium of a known work is not taken from the record'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aBeethoven, Ludwig van,$d1770-1827.
      =245  10$aSonata no. 3
      =650  \0$aSonatas (Cello and piano)
    expect:
      medium: cello, piano
      does_not_apply: [clue-from-record, heading-may-lack-medium]

  - name: 'record: the medium of an excerpt is not recorded as that of the part'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLe soir
      =650  \0$aPiano music.
    work: {part_of: {title: Le port}}
    expect:
      access_point: Example, Anna, 1840-1890. Port. Soir
      authority_fields: []

  - name: 'record: a work that is said to conflict with no other takes the record''s medium'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSonata no. 2
      =650  \0$aSonatas (Piano)
    work: {conflict: no}
    expect:
      access_point: Example, Anna, 1840-1890. Sonatas, piano, no. 2

  - name: 'record: the performers in hand do not tell a work from its namesake'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aLes lumières du port
      =382  01$apiano$n1
    work: {conflict: yes, year: 1870}
    expect:
      access_point: Example, Anna, 1840-1890. Lumières du port (1870)

  - name: 'record: a symphony''s soloist in the subject heading is added'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 2
      =650  \0$aSymphonies (Organ with orchestra)
    expect:
      medium: organ, orchestra

  - name: 'record: a symphony for band, by field 382'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aSymphony no. 2
      =382  01$aband$e1
    expect:
      access_point: Example, Anna, 1840-1890. Symphonies, band, no. 2

  - name: 'record: the soloist and orchestra of a rhapsody, by field 382'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aRhapsody no. 2
      =382  01$bviolin$n1$aorchestra$e1
    expect:
      access_point: Example, Anna, 1840-1890. Rhapsodies, violin, orchestra, no. 2

  - name: 'record: field 382 stands though it has only the voice'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =382  01$asoprano voice$n1
      =650  \0$aSongs (Soprano) with piano.
    expect:
      fields:
        - 382  01$asoprano voice$n1$s1$2lcmpt

  - name: 'record: a note names the voice more exactly than the subject heading'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =500  \\$aFor soprano.
      =650  \0$aSongs (High voice), Unaccompanied.
    expect:
      fields:
        - 382  01$asoprano voice$n1$s1$2lcmpt

  - name: 'record: a note names the voice and the instruments of the ensemble'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =500  \\$aFor low voice, flute and guitar.
      =650  \0$aSongs (Low voice) with instrumental ensemble.
    expect:
      fields:
        - 382  01$alow voice$n1$aflute$n1$aguitar$n1$s3

  - name: 'record: a note gives the one instrument of a transcription'
    source: Model-made record, model-labelled
    policy: lc-pcc
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aRecent, Rosa,$d1950-
      =245  10$aHarbour lights
      =500  \\$aTranscribed for piano.
      =650  \0$aPiano with orchestra.
    expect:
      fields:
        - 382  01$apiano$n1$s1$2lcmpt
