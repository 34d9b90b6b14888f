# Which first words an audit may take off as articles, and which raise a doubt when they are omitted.
# Model-labelled, from the instructions and docs/reading.md. The distinctive titles are made up or commonly known.
version: 1
cases:
  # With a record's nonfiling count.
  - name: "certain article: the needs no count"
    policy: lc-pcc
    work: The salt marsh
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: ein with its count, before a short word"
    policy: lc-pcc
    work: {title: Ein Ei im Garten, local_facts: {nonfiling: 4}}
    expect: {for_audit: [certain_article=title], otherwise: []}
  - name: "certain article: eine with its count"
    policy: lc-pcc
    work: {title: Eine Nacht in Bremen, local_facts: {nonfiling: 5}}
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: eine with a count of none may be a numeral"
    policy: lc-pcc
    work: {title: Eine Nacht in Bremen, local_facts: {nonfiling: 0}}
    expect: {for_audit: []}
  - name: "certain article: ein before a pronoun, whatever the count"
    policy: lc-pcc
    work: {title: Ein ich und du, local_facts: {nonfiling: 4}}
    expect: {for_audit: [], otherwise: [Ein ich und du]}
  - name: "certain article: un with its count"
    policy: lc-pcc
    work: {title: Un soir de neige, local_facts: {nonfiling: 3}}
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: une with its count"
    policy: lc-pcc
    work: {title: Une barque sur la mer, local_facts: {nonfiling: 4}}
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: uno with its count"
    policy: lc-pcc
    work: {title: Uno sguardo della notte, local_facts: {nonfiling: 4}}
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: una with its count"
    policy: lc-pcc
    work: {title: Una notte di primavera, local_facts: {nonfiling: 4}}
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: the Portuguese uma with its count"
    policy: lc-pcc
    work: {title: Uma noite em Lisboa, language: pt, local_facts: {nonfiling: 4}}
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: the Dutch een with its count"
    policy: lc-pcc
    work: {title: Een avond aan zee, language: nl, local_facts: {nonfiling: 4}}
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: the Hungarian egy with its count"
    policy: lc-pcc
    work: {title: Egy este a faluban, language: hu, local_facts: {nonfiling: 4}}
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: le with its count, before a lone noun"
    policy: lc-pcc
    work: {title: Le Printemps, local_facts: {nonfiling: 3}}
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: la with its count, before a lone noun"
    policy: lc-pcc
    work: {title: La Mare, local_facts: {nonfiling: 3}}
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: les with its count, though the noun is English"
    policy: lc-pcc
    work: {title: Les Lights, language: fr, local_facts: {nonfiling: 4}}
    expect: {for_audit: [certain_article=title], otherwise: []}
  - name: "certain article: an elided article with its count"
    policy: lc-pcc
    work: {title: L'Automne, local_facts: {nonfiling: 2}}
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: il with its count, before a lone noun"
    policy: lc-pcc
    work: {title: Il Giardino, local_facts: {nonfiling: 3}}
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: gli with its count, before a lone noun"
    policy: lc-pcc
    work: {title: Gli Uccelli, local_facts: {nonfiling: 4}}
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: la before a verb, whatever the count"
    policy: lc-pcc
    work: {title: La rivedrò, language: it, local_facts: {nonfiling: 3}}
    expect: {for_audit: []}
  - name: "certain article: la before a name and more words, whatever the count"
    policy: lc-pcc
    work: {title: La Rochelle en fête, local_facts: {nonfiling: 3}}
    expect: {for_audit: []}
  - name: "certain article: las of a place, whatever the count"
    policy: lc-pcc
    work: {title: Las Vegas, language: es, local_facts: {nonfiling: 4}}
    expect: {for_audit: [], otherwise: [Las Vegas]}

  # German.
  - name: "certain article: der before a German noun"
    policy: lc-pcc
    work: Der Mond
    expect: {for_audit: [certain_article=title], otherwise: []}
  - name: "certain article: die before a short German noun"
    policy: lc-pcc
    work: Die Nacht der Sterne
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: das before a German noun"
    policy: lc-pcc
    work: Das Leben
    expect: {for_audit: [certain_article=title], otherwise: []}
  - name: "certain article: der before a noun of no evident language"
    policy: lc-pcc
    work: Der Torero
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: die before a long noun of no evident language"
    policy: lc-pcc
    work: Die Fledermaus
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: das before a noun of no evident language"
    policy: lc-pcc
    work: Das Echo
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: die before a short word may be English"
    policy: lc-pcc
    work: Die Hard
    expect: {for_audit: []}
  - name: "certain article: die before English words is a verb"
    policy: lc-pcc
    work: {title: Die Another day, language: de}
    expect: {for_audit: [], otherwise: [Die Another day]}
  - name: "certain article: die before a participle may be English"
    policy: lc-pcc
    work: Die Trusting
    expect: {for_audit: []}
  - name: "certain article: die before a word in -a may be Latin"
    policy: lc-pcc
    work: Die Sanctissima
    expect: {for_audit: []}
  - name: "certain article: die before a word in -i may be Latin"
    policy: lc-pcc
    work: Die Iudicii
    expect: {for_audit: []}
  - name: "certain article: die before a word in -o may be Latin"
    policy: lc-pcc
    work: Die Dominico
    expect: {for_audit: []}
  - name: "certain article: die before a word in -is may be Latin"
    policy: lc-pcc
    work: Die Nativitatis
    expect: {for_audit: []}
  - name: "certain article: der before an adjective and its noun"
    policy: lc-pcc
    work: Der fliegende Gärtner
    expect: {for_audit: [certain_article=title], otherwise: []}
  - name: "certain article: die before an adjective and its noun"
    policy: lc-pcc
    work: Die kleine Blume
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: die before an adjective and a plural"
    policy: lc-pcc
    work: Die lustigen Gärtner
    expect: {for_audit: [certain_article=title], otherwise: []}
  - name: "certain article: das before a word that could be a verb"
    policy: lc-pcc
    work: Das walte Gott
    expect: {for_audit: []}
  - name: "certain article: die before a verb and a noun is a pronoun"
    policy: lc-pcc
    work: Die bringt Freude
    expect: {for_audit: []}
  - name: "certain article: die before a verb and a pronoun is a pronoun"
    policy: lc-pcc
    work: Die liebe ich noch
    expect: {for_audit: []}
  - name: "certain article: der before an inflected adjective is a genitive"
    policy: lc-pcc
    work: Der schönen Gärtnerin
    expect: {for_audit: [], otherwise: [Der schönen Gärtnerin]}
  - name: "certain article: der before an inflected noun is a dative"
    policy: lc-pcc
    work: Der Entfernten
    expect: {for_audit: [], otherwise: [Der Entfernten]}
  - name: "certain article: der before two nouns is a genitive"
    policy: lc-pcc
    work: Der Liebe Leid
    expect: {for_audit: [], otherwise: [Der Liebe Leid]}
  - name: "certain article: das before two nouns is neither certain nor doubted"
    policy: lc-pcc
    work: Das Wunder Gottes
    expect: {for_audit: [], otherwise: []}
  - name: "certain article: der before a pronoun with a capital"
    policy: lc-pcc
    work: Der Du die Welt in Händen hast
    expect: {for_audit: [], otherwise: [Der Du die Welt in Händen hast]}
  - name: "certain article: die before a preposition is a pronoun"
    policy: lc-pcc
    work: Die von der Liebe singen
    expect: {for_audit: [], otherwise: [Die von der Liebe singen]}

  # English.
  - name: "certain article: a before an English noun"
    policy: lc-pcc
    work: A ceremony of bells
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: an before an English word of three letters"
    policy: lc-pcc
    work: An old man of the sea
    expect: {for_audit: [certain_article=title], otherwise: []}
  - name: "certain article: a before a capital may belong to a name"
    policy: lc-pcc
    work: A Shropshire morning by the sea
    expect: {for_audit: []}
  - name: "certain article: a before a foreign word"
    policy: lc-pcc
    work: A petite house for the rest of the year
    expect: {for_audit: []}
  - name: "certain article: a before a mode may be a key"
    policy: lc-pcc
    work: a minor matter of the heart
    expect: {for_audit: []}
  - name: "certain article: a before a participle may be its prefix"
    policy: lc-pcc
    work: A hunting we will go
    expect: {for_audit: []}
  - name: "certain article: a before a word in -a may be a preposition"
    policy: lc-pcc
    work: A fiesta for the end of the day
    expect: {for_audit: []}
  - name: "certain article: a before a word in -i may be a preposition"
    policy: lc-pcc
    work: A safari in the night
    expect: {for_audit: []}
  - name: "certain article: a before a word in -o may be a preposition"
    policy: lc-pcc
    work: A volcano in the night
    expect: {for_audit: [], access_point: Volcano in the night}

  # French, Italian and Spanish.
  - name: "certain article: il before Italian words"
    policy: lc-pcc
    work: Il giardino della notte
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: el before Spanish words"
    policy: lc-pcc
    work: El sueño de la noche
    expect: {for_audit: [certain_article=title], otherwise: []}
  - name: "certain article: el before Italian words is doubted"
    policy: lc-pcc
    work: {title: El dolce fiore della notte, language: es}
    expect: {for_audit: [], otherwise: [El dolce fiore della notte]}
  - name: "certain article: el before a relative is a pronoun"
    policy: lc-pcc
    work: El que canta por la noche
    expect: {for_audit: [], otherwise: [El que canta por la noche]}
  - name: "certain article: el before a name"
    policy: lc-pcc
    work: {title: El Paso, language: es}
    expect: {for_audit: [], otherwise: [El Paso]}
  - name: "certain article: la before a word that is in no list of nouns"
    policy: lc-pcc
    work: "La lumière du soir : the evening light"
    expect: {for_audit: []}
  - name: "certain article: le before the name of a type"
    policy: lc-pcc
    work: Le quatuor du soir
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: la before the name of a type"
    policy: lc-pcc
    work: La sonate du soir
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: les before the name of a type"
    policy: lc-pcc
    work: Les chansons du soir
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: an elided article before the name of a type"
    policy: lc-pcc
    work: L'ouverture du soir
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: gli before the name of a type"
    policy: lc-pcc
    work: Gli intermezzi della notte
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: los before the name of a medium"
    policy: lc-pcc
    work: Los violines de la noche
    expect: {for_audit: [certain_article=title], otherwise: []}
  - name: "certain article: las before the name of a type"
    policy: lc-pcc
    work: Las canciones de la noche
    expect: {for_audit: [certain_article=title]}
  - name: "certain article: la before a short type that is also a verb"
    policy: lc-pcc
    work: La valse du soir
    expect: {for_audit: []}
  - name: "certain article: la before a type with a capital may belong to a name"
    policy: lc-pcc
    work: La Chanson du soir
    expect: {for_audit: []}
  - name: "certain article: une before a type may be a numeral"
    policy: lc-pcc
    work: Une chanson du soir
    expect: {for_audit: []}
