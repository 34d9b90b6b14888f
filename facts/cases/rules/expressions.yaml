# Cases for the instructions on expressions, model-written from the instructions.
version: 1
cases:
  - name: An arrangement is taken to be art music
    instructions: [arrangements, arranged-art-music]
    work: {original_title: Orlando, arranged: yes}
    expect:
      access_points: ["Orlando; arranged"]
      subfields: "$a Orlando; $o arranged"
      assumes: ["idiom=art"]
      problems: []

  - name: An old work is art music
    instructions: [arranged-art-music]
    work: {original_title: Orlando, arranged: yes, year: "1899"}
    expect: {access_points: ["Orlando; arranged"], assumes: []}

  - name: A work of 1900 may be popular
    instructions: [arranged-art-music]
    work: {original_title: Orlando, arranged: yes, year: "1900"}
    expect: {assumes: ["idiom=art"]}

  - name: A movement of a sonata is art music
    instructions: [arranged-art-music]
    work: {title: Adagio, arranged: yes, part_of: {title: "Sonata no. 2 for piano, op. 9, in D major"}}
    expect: {access_points: ["Sonatas, piano, no. 2, op. 9, D major. Adagio; arranged"], assumes: []}

  - name: Songs may be popular
    instructions: [arranged-art-music]
    work: {title: Complete songs, arranged_for: band}
    expect: {access_points: ["Songs; arranged"], assumes: ["idiom=art"]}

  - name: Musicals may be popular
    instructions: [arranged-art-music]
    work: {kind: compilation, form: Musical, complete: yes, arranged_for: band}
    expect: {access_points: ["Musicals; arranged"], assumes: ["idiom=art"]}

  - name: A simplified version
    instructions: [arrangements]
    work: {original_title: Orlando, simplified: yes, idiom: art}
    expect: {access_points: ["Orlando; arranged"], assumes: []}

  - name: The page says arranged
    instructions: [arrangements]
    work: {title: "Orlando : arranged"}
    expect: {access_points: ["Orlando; arranged"]}

  - name: "The page says arranged, and the cataloguer denies it"
    instructions: [arrangements]
    work: {title: "Orlando : arranged", arranged: no}
    expect: {access_points: [Orlando]}

  - name: The page names the new medium
    instructions: [arrangements]
    work: {title: "Orlando, arranged for piano"}
    expect: {access_points: ["Orlando; arranged"]}

  - name: "The page names a new medium, and the cataloguer denies it"
    instructions: [arrangements]
    work: {title: "Orlando, arranged for piano", arranged: no}
    expect: {access_points: [Orlando]}

  - name: A concerto's piano reduction
    instructions: [arrangements]
    work: {title: Concerto no. 2 for violin and piano}
    expect: {access_points: ["Concertos, violin, orchestra, no. 2; arranged"]}

  - name: "Not arranged, yet arranged for a medium"
    instructions: [arrangements]
    work: {original_title: Orlando, arranged: no, arranged_for: piano}
    expect: {error: stated not to be arranged}

  - name: An arrangement of an adaptation
    instructions: [arrangements, adaptations]
    work: {original_title: Orlando, alteration: paraphrase, adapters: ["Bell, Ben"], arranged: yes}
    expect: {access_points: ["Bell, Ben. Orlando; arranged"]}

  - name: An added accompaniment
    instructions: [added-accompaniment]
    work: {original_title: Orlando, arranged: yes, added_accompaniment: yes}
    expect: {access_points: [Orlando], assumes: []}

  - name: A popular song for instruments
    instructions: [arranged-popular]
    work: {original_title: Moonrise, idiom: popular, medium: "voice, guitar", arranged_for: piano}
    expect: {access_points: ["Moonrise; arranged"], assumes: [], problems: []}

  - name: A popular song for other voices
    instructions: [arranged-popular]
    work: {original_title: Moonrise, idiom: popular, medium: "voice, guitar", arranged_for: "2 sopranos, piano"}
    expect: {access_points: [Moonrise], problems: []}

  - name: A popular instrumental for a singer
    instructions: [arranged-popular]
    work: {original_title: Moonrise, idiom: popular, medium: guitar, arranged_for: "voice, piano"}
    expect: {access_points: ["Moonrise; arranged"], problems: []}

  - name: A popular song with only an optional voice
    instructions: [arranged-popular]
    work: {original_title: Moonrise, idiom: popular, medium: "voice, guitar", arranged_for: piano with optional voice}
    expect: {access_points: ["Moonrise; arranged"]}

  - name: A popular work simplified
    instructions: [arranged-popular]
    work: {original_title: Moonrise, idiom: popular, simplified: yes}
    expect: {access_points: [Moonrise], problems: []}

  - name: A popular song whose new medium is not given
    instructions: [arranged-popular]
    work: {original_title: Moonrise, idiom: popular, medium: "voice, guitar", arranged: yes}
    expect: {access_points: [Moonrise], problems: [arranged_for]}

  - name: A popular work whose first medium is not given
    instructions: [arranged-popular]
    work: {original_title: Moonrise, idiom: popular, arranged_for: piano}
    expect: {access_points: [Moonrise], problems: [arranged_for]}

  - name: Popular vocal music for band
    instructions: [arranged-popular]
    work: {broad_medium: vocal_music, complete: yes, idiom: popular, arranged_for: band}
    expect: {access_points: ["Vocal music; arranged"], problems: []}

  - name: A number of a musical for chorus
    instructions: [arranged-popular]
    work:
      title: Moonrise
      arranged_for: mixed chorus
      part_of: {original_title: Orlando, form: Musical, idiom: popular}
    expect: {access_points: [Orlando. Moonrise], problems: []}

  - name: A musical's instrumental number for band
    instructions: [arranged-popular]
    work:
      title: Moonrise
      medium: orchestra
      arranged_for: band
      part_of: {original_title: Orlando, form: Musical, idiom: popular}
    expect: {access_points: [Orlando. Moonrise]}

  - name: A part's own idiom wins
    instructions: [arranged-popular]
    work:
      title: Moonrise
      idiom: art
      arranged_for: mixed chorus
      part_of: {original_title: Orlando, form: Musical, idiom: popular}
    expect: {access_points: ["Orlando. Moonrise; arranged"]}

  - name: The contents share the compilation's idiom
    instructions: [arranged-popular]
    work:
      idiom: popular
      contents:
        - {title: Moonrise, medium: guitar, arranged_for: piano}
        - {title: Orlando, idiom: art, medium: guitar, arranged_for: piano}
    expect: {access_points: [Moonrise, "Orlando; arranged"]}

  - name: Each work of an arranged compilation
    instructions: [arranged-art-music]
    work: {arranged: yes, contents: [Moonrise, {title: Orlando, arranged: yes}]}
    expect: {access_points: ["Moonrise; arranged", "Orlando; arranged"]}

  - name: Sketches named on the page
    instructions: [sketches]
    work: {title: Sketches for Symphony no. 2}
    expect: {access_points: ["Symphonies, no. 2. Sketches"], subfields: "$a Symphonies, $n no. 2. $k Sketches"}

  - name: Sketches that the cataloguer denies
    instructions: [sketches]
    work: {title: Sketches for Symphony no. 2, sketches: no}
    expect: {not: ["Symphonies, no. 2. Sketches"]}

  - name: Sketches under lc-pcc
    instructions: [practice-sketches]
    policy: lc-pcc
    work: {original_title: Orlando, sketches: yes}
    expect: {access_points: ["Orlando (Sketches)"]}

  - name: A vocal score is no arrangement
    instructions: [vocal-scores]
    work: {title: "Orlando : vocal score", arranged: yes}
    expect: {access_points: [Orlando. Vocal score], subfields: "$a Orlando. $s Vocal score"}

  - name: A stated score wins over the page
    instructions: [vocal-scores]
    work: {title: "Orlando : vocal score", score: chorus_score}
    expect: {access_points: [Orlando. Chorus score]}

  - name: A chorus score named on the page
    instructions: [vocal-scores]
    work: {title: "Orlando : chorus score"}
    expect: {access_points: [Orlando. Chorus score]}

  - name: Chorus scores of a compilation
    instructions: [vocal-scores]
    work: {kind: compilation, form: Opera, complete: yes, score: chorus_score}
    expect: {access_points: [Operas. Chorus scores]}

  - name: Works identified separately are each one score
    instructions: [vocal-scores]
    work: {contents: [Moonrise, Orlando], score: vocal_score}
    expect: {access_points: [Moonrise. Vocal score, Orlando. Vocal score]}

  - name: "Selections and each work, in vocal score"
    instructions: [vocal-scores]
    options: [selections-also]
    work: {contents: [{title: Moonrise, form: Opera}, {title: Orlando, form: Opera}], score: vocal_score}
    expect: {access_points: [Operas. Selections. Vocal scores, Moonrise. Vocal score, Orlando. Vocal score]}

  - name: One language is taken to be a translation
    instructions: [translations]
    work: {original_title: Orlando, languages: [German]}
    expect: {access_points: [Orlando. German], subfields: "$a Orlando. $l German", assumes: [original_language]}

  - name: The original language alone
    instructions: [translations]
    work: {original_title: Orlando, languages: [Italian], original_language: Italian}
    expect: {access_points: [Orlando], assumes: []}

  - name: Two languages assume nothing
    instructions: [translations]
    work: {original_title: Orlando, languages: [Italian, German]}
    expect: {access_points: [Orlando. Italian, Orlando. German], assumes: []}

  - name: The original beside a translation
    instructions: [translations]
    work: {original_title: Orlando, languages: [Italian, German], original_language: Italian}
    expect: {access_points: [Orlando. Italian, Orlando. German]}

  - name: A member's languages win over the compilation's
    instructions: [translations]
    work:
      languages: [German]
      contents:
        - Moonrise
        - {title: Orlando, languages: [French]}
        - {title: Dawn, languages: [English], original_language: English}
    expect: {access_points: [Moonrise. German, Orlando. French, Dawn]}

  - name: Selections comes before the language
    instructions: [translations, parts-selections]
    policy: lc-pcc
    work: {original_title: Orlando, complete: no, score: vocal_score, languages: [German], original_language: Italian}
    expect: {access_points: [Orlando. Selections. Vocal score. German]}

  - name: Every addition in its place
    instructions: [expression-access-point]
    work:
      original_title: Orlando
      languages: [German]
      content_type: Performed music
      expression_date: "1990"
      expression_note: Abridged
      arranged: yes
      sketches: yes
    expect: {access_points: ["Orlando. Sketches. German. Performed music. 1990. Abridged; arranged"]}

  - name: A member's date wins over the compilation's
    instructions: [expression-access-point]
    work: {expression_date: "1990", contents: [Moonrise, {title: Orlando, expression_date: "1980"}]}
    expect: {access_points: [Moonrise. 1990, Orlando. 1980]}

  - name: A member's own kind of score wins
    instructions: [vocal-scores]
    work: {score: vocal_score, contents: [Moonrise, {title: Orlando, score: chorus_score}]}
    expect: {access_points: [Moonrise. Vocal score, Orlando. Chorus score]}

  # Further cases.
  - name: 'a part of popular instrumental music, arranged for instruments'
    source: Model-labelled from the instruction
    instructions: [arranged-popular]
    work: {title: Sunrise, arranged_for: guitar, part_of: {title: Winter dreams, medium: piano, idiom: popular}}
    expect: {access_point: Winter dreams. Sunrise}

  - name: the word sketches is taken to mean drafts
    source: Model-labelled from the instruction
    instructions: [sketches]
    work: {title: 'Winterlied : sketches'}
    expect: {access_point: Winterlied. Sketches, assumes: [original_title, sketches=yes]}

  - name: stated sketches need no assumption
    source: Model-labelled from the instruction
    instructions: [sketches]
    work: {title: 'Winterlied : sketches', sketches: true}
    expect: {access_point: Winterlied. Sketches, assumes: [original_title]}

  - name: sketches in another title do not describe the resource
    source: Model-labelled from the instruction
    instructions: [sketches]
    work: {title: Winterlied, original_title: Winterlied, variant_titles: ['Winterlied : sketches']}
    expect: {access_point: Winterlied, assumes: []}

  - name: 'with no language, no step adds one'
    source: Model-labelled from the instruction
    instructions: [translations]
    work: {title: Winterlied}
    expect:
      access_point: Winterlied
      variants: []
      does_not_apply: [authorized-language, variant-of-expression, other-titles, record-part-as-variant]

  - name: an unknown medium leaves a popular arrangement to be checked
    source: Model-labelled from the instruction
    instructions: [arranged-popular]
    work: {title: Winter ferry, idiom: popular, medium: 'voice, piano', arranged_for: blorps and piano}
    expect: {access_point: Winter ferry, problems: [arranged_for], confidence: check}

  - name: an unknown medium beside a voice changes nothing
    source: Model-labelled from the instruction
    instructions: [arranged-popular]
    work: {title: Winter ferry, idiom: popular, medium: 'voice, piano', arranged_for: voice and blorps}
    expect: {access_point: Winter ferry, problems: []}

  - name: a popular song for band cites its own instruction
    source: Model-labelled from the instruction
    instructions: [arranged-popular]
    work: {title: Winter ferry, idiom: popular, medium: 'voice, piano', arranged_for: band}
    expect: {applies: [arranged-across]}

  - name: art music for band cites its own instruction
    source: Model-labelled from the instruction
    instructions: [arranged-art-music]
    work: {title: Winter ferry, medium: 'voice, piano', arranged_for: band}
    expect: {does_not_apply: [arranged-across]}

  - name: a medium of arrangement for what is not arranged
    source: Model-labelled from the instruction
    instructions: [arrangements]
    work: {title: Winter ferry, arranged: no, arranged_for: band}
    expect: {error: Correct one, problems: [arranged]}

  # The cataloguer's word against the title's.
  - name: a version for another instrument may be stated to be the composer's own
    source: Model-labelled from the instruction
    instructions: [arrangements, arranged-popular]
    work: {title: 'Winter ferry : viola version', idiom: popular, medium: 'voice, piano', arranged: no}
    expect: {access_point: Winter ferry}

  - name: a part may be stated not to be arranged, whatever follows its whole
    source: Model-labelled from the instruction
    instructions: [arrangements]
    work: {title: 'Moonrise : from Orlando, arranged for band', arranged: no}
    expect: {access_point: Orlando. Moonrise}

  - name: a concerto's piano score may be stated not to be arranged
    source: Model-labelled from the instruction
    instructions: [arrangements]
    work: {title: 'Violinkonzert Nr. 2 : Klavierauszug', arranged: no}
    expect: {access_point: 'Concertos, violin, orchestra, no. 2', all_variants: []}

  - name: the piano score of a mass is a vocal score
    source: Model-labelled from the instruction
    instructions: [vocal-scores]
    work: {title: 'Messe Nr. 2 : Klavierauszug'}
    expect: {access_point: 'Masses, no. 2. Vocal score'}

  # Popular music.
  - name: popular choral music for band is arranged
    source: Model-labelled from the instruction
    instructions: [arranged-popular]
    work: {broad_medium: choral_music, complete: yes, idiom: popular, arranged_for: band}
    expect: {access_point: Choral music; arranged, problems: []}

  - name: an unknown instrument does not hold up an arrangement of art music
    source: Model-labelled from the instruction
    instructions: [arranged-art-music]
    work: {title: Winter ferry, idiom: art, arranged_for: blorps}
    expect: {access_point: Winter ferry; arranged, problems: []}

  - name: a band that is only added to a popular song makes no arrangement
    source: Model-labelled from the instruction
    instructions: [arranged-popular, added-accompaniment]
    work: {title: Winter ferry, idiom: popular, medium: voice, arranged_for: band, added_accompaniment: yes}
    expect: {access_point: Winter ferry}

  # The keyboard of a vocal score.
  - name: a vocal score keeps the medium of the work and loses that of the reduction
    source: Model-labelled from the instruction
    instructions: [vocal-scores]
    work: {title: 'Cantata no. 2 for soprano and orchestra : with piano accompaniment', score: vocal_score}
    expect: {access_point: 'Cantatas, soprano, orchestra, no. 2. Vocal score'}

  - name: the piano of a record's vocal score is not the work's medium
    source: Model-made record, model-labelled
    instructions: [vocal-scores]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aMass no. 2, op. 9 :$bwith piano accompaniment
      =300  \\$a1 vocal score (80 pages)
    expect: {access_point: 'Example, Anna, 1840-1890. Masses, no. 2, op. 9. Vocal score', medium: ''}

  - name: the organ stays when the record's vocal score is stated to be a chorus score
    source: Model-made record, model-labelled
    instructions: [vocal-scores]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aCantata no. 2 for mixed voices and organ, op. 9
      =300  \\$a1 vocal score (20 pages)
    work: {score: chorus_score}
    expect: {access_point: 'Example, Anna, 1840-1890. Cantatas, mixed voices, organ, no. 2, op. 9. Chorus score'}

  - name: the organ stays when the subject heading shows that nothing was reduced
    source: Model-made record, model-labelled
    instructions: [vocal-scores]
    record: |
      =LDR  00000ccm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aAria no. 2 for soprano and organ, op. 9
      =300  \\$a1 vocal score (20 pages)
      =650  \0$aSacred songs (High voice) with organ.
    expect:
      access_point: Example, Anna, 1840-1890. Arias, soprano, organ, no. 2, op. 9
      does_not_apply: [own-vocal-score]

  - name: a recording is no vocal score, and keeps its piano
    source: Model-made record, model-labelled
    instructions: [vocal-scores]
    record: |
      =LDR  00000cjm a2200000 i 4500
      =100  1\$aExample, Anna,$d1840-1890.
      =245  10$aCantata no. 2 for soprano and piano, op. 9 :$bvocal score
      =300  \\$a1 audio disc +$e1 vocal score (20 pages)
      =500  \\$aVocal score.
    expect: {access_point: 'Example, Anna, 1840-1890. Cantatas, soprano, piano, no. 2, op. 9'}

  # Additions that pass to the contents.
  - name: each work among the composer's sketches takes the word after its title
    source: Model-labelled from the instruction
    instructions: [sketches]
    work: {composer: 'Ames, Ada', sketches: yes, contents: [Moonrise, Orlando]}
    expect: {access_points: ['Ames, Ada. Moonrise. Sketches', 'Ames, Ada. Orlando. Sketches']}

  - name: one language is assumed to be a translation from an unknown one
    source: Model-labelled from the instruction
    instructions: [translations]
    work: {original_title: Orlando, languages: [German]}
    expect: {access_point: Orlando. German, assumes: [original_language=none]}
