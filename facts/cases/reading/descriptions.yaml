# Whether a form word with no ISBD punctuation before it describes the work, or belongs to the title.
# Expected values are model-labelled. Anna Example, Ben Sample and most of the distinctive titles are invented.
version: 1
cases:
  # After a comma.
  - name: "reading: a type after a comma ends the page"
    work: "River mist, ballade"
    expect: {access_points: ["River mist"]}
  - name: "reading: a type between commas"
    work: "River mist, ballade, homage"
    expect: {access_points: ["River mist"]}
  - name: "reading: a type after a comma runs on, though the subtitle has another"
    work: "River mist, suite royale : a waltz"
    expect: {access_points: ["River mist, suite royale"]}
  - name: "reading: a type in a list of nouns"
    work: "Sunlight, song and laughter"
    expect: {access_points: ["Sunlight, song and laughter"]}
  - name: "reading: in French a tango is no verb"
    work: "Brume du soir, tango"
    expect: {access_points: ["Brume du soir"]}
  - name: "reading: a waltz with a capital is no verb"
    work: "River mist, Waltz"
    expect: {access_points: ["River mist"]}
  - name: "reading: a verb after a line and a comma is no close call"
    work: "Come along now, dance"
    expect: {access_points: ["Come along now, dance"], assumes: [original_title]}
  - name: "reading: a label after a comma may run on"
    work: "River mist, Glee sung at Bath"
    expect: {access_points: ["River mist"]}

  # With "a" or "an".
  - name: "reading: any type with a capital A"
    work: "River mist A Nocturne"
    expect: {access_points: ["River mist"]}
  - name: "reading: any type with a and a medium"
    work: "River mist a nocturne for harp"
    expect: {access_points: ["River mist"]}
  - name: "reading: any type with a and an editor"
    work: "River mist a nocturne revised by Ben Sample"
    expect: {access_points: ["River mist"]}
  - name: "reading: a genre straight after an"
    work: "River mist an operetta"
    expect: {access_points: ["River mist"]}
  - name: "reading: a waltz as an object, with the medium in the subtitle"
    work: "Play me a waltz : for piano"
    expect: {access_points: ["Play me a waltz"]}
  - name: "reading: a waltz as an object, with the medium further on"
    work: "Play me a waltz tonight for piano"
    expect: {access_points: ["Play me a waltz tonight"]}
  - name: "reading: a waltz as an object, with a label after the line"
    work: "Play me a waltz before you go Glee"
    expect: {access_points: ["Play me a waltz before you go"]}
  - name: "reading: a genre with an adjective as an object"
    work: "Life makes a pretty operetta"
    expect: {access_points: ["Life makes a pretty operetta"]}
  - name: "reading: a song as an object"
    work: "Sing me a song"
    expect: {access_points: ["Sing me a song"]}
  - name: "reading: a ballet as an object"
    work: "Make me a ballet"
    expect: {access_points: ["Make me a ballet"]}

  # After a line.
  - name: "reading: a number of players with a capital"
    work: "River mist Trio"
    expect: {access_points: ["River mist"]}
  - name: "reading: a stage genre with a capital"
    work: "River mist Operetta"
    expect: {access_points: ["River mist"]}
  - name: "reading: a tempo mark with a capital"
    work: "River mist Andante"
    expect: {access_points: ["River mist"]}
  - name: "reading: a genre with its own adjective in small letters"
    work: "River mist comic opera"
    expect: {access_points: ["River mist"]}
  - name: "reading: another type with a capital after only two words"
    work: "River mist Waltz"
    expect: {chosen_title: "River mist Waltz"}
  - name: "reading: another type with a capital after three words"
    work: "Golden summer evening Waltz"
    expect: {access_points: ["Golden summer evening"]}
  - name: "reading: a type with a capital that runs on"
    work: "Golden summer evening Waltz dreams"
    expect: {chosen_title: "Golden summer evening Waltz dreams"}
  - name: "reading: the label ends the title, not an earlier type with a capital"
    work: "River mist Waltz forever Glee"
    expect: {chosen_title: "River mist Waltz forever"}
  - name: "reading: the label ends the title, not an earlier song"
    work: "Sing to me the old song again cavatina"
    expect: {access_points: ["Sing to me the old song again"]}
  - name: "reading: a label that runs on is part of the sentence"
    work: "When you hear the last madrigal fade"
    expect: {access_points: ["When you hear the last madrigal fade"]}
  - name: "reading: a label that is a plural in the title's language"
    work: "Deh torna a me mio ben Arie"
    expect: {access_points: ["Deh torna a me mio ben"]}
  - name: "reading: a song after two words is no close call"
    work: "Sweet evening song"
    expect: {access_points: ["Sweet evening song"], assumes: [original_title]}
  - name: "reading: a song after three words is a close call"
    work: "Golden summer evening song"
    expect: {access_points: ["Golden summer evening song"], otherwise: [Golden summer evening]}
  - name: "reading: a stated subtitle is the clear description, not the close call"
    work: {title: "Gently flows the evening song, a daydream for organ", subtitle: yes}
    expect: {access_points: ["Gently flows the evening song"]}
  - name: "reading: movements in the subtitle do not make a song a description"
    work: "Sweet evening song : in two movements"
    expect: {access_points: ["Sweet evening song"]}
  - name: "reading: movements after the medium do not make a song a description"
    work: "Sweet evening song for harp in two movements"
    expect: {access_points: ["Sweet evening song"]}
  - name: "reading: an edition statement does not make a song a description"
    work: "Sweet evening song new edition"
    expect: {access_points: ["Sweet evening song"]}
  - name: "reading: a genre after nothing but a number and a medium"
    work: "Second piano festival trio"
    expect: {chosen_title: "Second piano festival trio"}
  - name: "reading: a label in parentheses does not end the title"
    work: "River mist (slow evening Glee)"
    expect: {chosen_title: "River mist (slow evening Glee)"}
  - name: "reading: a label in quotation marks does not end the title"
    work: "Thoughts on 'When day is done Glee'"
    expect: {access_points: ["Thoughts on 'When day is done Glee'"]}
  - name: "reading: a label before a line, said to be part of the title"
    work: {title: "Cantata, The night is long", subtitle: no}
    expect: {access_points: ["Cantata, The night is long"]}

  # What the work is on.
  - name: "reading: a label in small letters is what variations are on"
    work: "Variations on the old Venetian cavatina"
    expect: {access_points: ["Variations on the old Venetian cavatina"]}
  - name: "reading: a song is what counted variations are on"
    work: "Three variations on some old rustic Song"
    expect: {chosen_title: "Three variations on some old rustic Song"}
  - name: "reading: a minuet is what variations are on"
    work: "Variations on some old rustic Minuet"
    expect: {chosen_title: "Variations on some old rustic Minuet"}
  - name: "reading: a capital on another type makes no clear label"
    work: "Fantasy on the old Waltz and the last cavatina"
    expect: {chosen_title: "Fantasy on the old Waltz and the last cavatina"}
  - name: "reading: a type in the middle of a line does not keep the label"
    work: "The merry dance of spring Song"
    expect: {access_points: ["The merry dance of spring"]}

  # Notes.
  - name: "reading: a note follows a quoted title"
    work: "\"Gently flows\" sung at Bath"
    expect: {access_points: ["Gently flows"]}
  - name: "reading: a capital after a type begins no note"
    work: "Waltz dreams tonight In Vienna"
    expect: {chosen_title: "Waltz dreams tonight In Vienna"}
  - name: "reading: a capital within a dedication begins no note"
    work: "Evening prayer, dedicated to my friends At home"
    expect: {access_points: ["Evening prayer"], assumes: [original_title]}
  - name: "reading: an index number begins no note"
    work: "Gently flows the stream FaWV. 12"
    expect: {access_points: ["Gently flows the stream"], assumes: [original_title]}
