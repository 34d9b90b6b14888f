# A title in each language that is read.
# Model-written: the titles are made up or commonly known, and the headings follow from the instructions.
version: 1
cases:
  - name: "reading: German compound and key"
    policy: lc-pcc
    work: "Streichquartett Nr. 3 B-Dur"
    expect: {access_point: "Quartets, violins (2), viola, cello, no. 3, B♭ major"}
  - name: "reading: German hands"
    policy: lc-pcc
    work: "Sonate für Klavier zu vier Händen D-Dur"
    expect: {access_point: "Sonatas, piano, 4 hands, D major"}
  - name: "reading: German small letter for minor"
    policy: lc-pcc
    work: "Violinkonzert in cis"
    expect: {access_point: "Concertos, violin, orchestra, C♯ minor"}
  - name: "reading: French quartet"
    policy: lc-pcc
    work: "Deuxième quatuor à cordes en sol mineur, œuvre 10"
    expect: {access_point: "Quartets, violins (2), viola, cello, no. 2, op. 10, G minor"}
  - name: "reading: French alto among instruments"
    policy: lc-pcc
    work: "Trio pour flûte, alto et harpe"
    expect: {access_point: "Trios, flute, viola, harp"}
  - name: "reading: Italian abbreviations"
    policy: lc-pcc
    work: "Tre pezzi per vc. e pf."
    expect: {access_point: "Pieces, cello, piano"}
  - name: "reading: Italian concerto with continuo"
    policy: lc-pcc
    work: "Concerto in sol minore per flauto, archi e b.c."
    expect: {access_point: "Concertos, flute, string orchestra, G minor"}
  - name: "reading: Spanish"
    policy: lc-pcc
    work: "Cuarteto de cuerda n.º 1 en re menor"
    expect: {access_point: "Quartets, violins (2), viola, cello, no. 1, D minor"}
  - name: "reading: Portuguese"
    policy: lc-pcc
    work: "Sonata para violino e piano em lá menor"
    expect: {access_point: "Sonatas, violin, piano, A minor"}
  - name: "reading: Dutch"
    policy: lc-pcc
    work: "Strijkkwartet nr. 3 in bes klein"
    expect: {access_point: "Quartets, violins (2), viola, cello, no. 3, B♭ minor"}
  - name: "reading: Swedish"
    policy: lc-pcc
    work: "Stråkkvartett nr 2 c-moll"
    expect: {access_point: "Quartets, violins (2), viola, cello, no. 2, C minor"}
  - name: "reading: Danish"
    policy: lc-pcc
    work: "Symfoni nr. 4, op. 29 \"Det uudslukkelige\""
    expect: {access_point: "Symphonies, no. 4, op. 29"}
  - name: "reading: Norwegian"
    policy: lc-pcc
    work: "Sonate for fiolin og klaver, op. 8"
    expect: {access_point: "Sonatas, violin, piano, op. 8"}
  - name: "reading: Polish"
    policy: lc-pcc
    work: "Koncert fortepianowy e-moll op. 11"
    expect: {access_point: "Concertos, piano, orchestra, op. 11, E minor"}
  - name: "reading: Polish type before Op."
    policy: lc-pcc
    work: "4 Nokturny, Op.27"
    expect: {access_point: "Nocturnes, op. 27"}
  - name: "reading: Czech"
    policy: lc-pcc
    work: "Smyčcový kvartet č. 2 d moll"
    expect: {access_point: "Quartets, violins (2), viola, cello, no. 2, D minor"}
  - name: "reading: Hungarian"
    policy: lc-pcc
    work: "Szonáta hegedűre és zongorára"
    expect: {access_point: "Sonatas, violin, piano"}
  - name: "reading: Latin"
    policy: lc-pcc
    work: "Missa in D a quatuor vocibus"
    expect: {access_point: "Masses, D major"}
  - name: "reading: Russian"
    policy: lc-pcc
    work: "Соната для скрипки и фортепиано № 2 ре мажор, соч. 94"
    expect: {access_point: "Sonatas, violin, piano, no. 2, op. 94, D major"}
  - name: "reading: Russian romanized"
    policy: lc-pcc
    work: "Kontsert dli︠a︡ fortepiano s orkestrom no. 1"
    expect: {access_point: "Concertos, piano, orchestra, no. 1"}
  - name: "reading: a foreign type in an English title"
    policy: lc-pcc
    work: "Ballada no. 2 for oboe and piano"
    expect: {access_point: "Ballades, oboe, piano, no. 2"}
  - name: "reading: German an is no article"
    policy: lc-pcc
    work: "An Bertha"
    expect: {access_point: "An Bertha"}
  - name: "reading: English an"
    policy: lc-pcc
    work: "An old romance of the sea"
    expect: {access_point: "Old romance of the sea"}
  - name: "reading: a pronoun before a verb"
    policy: lc-pcc
    work: "Das ist der Tag des Herrn"
    expect: {access_point: "Das ist der Tag des Herrn"}
  - name: "reading: an accent makes another word"
    policy: lc-pcc
    work: "Là dove il sole"
    expect: {access_point: "Là dove il sole"}
  - name: "reading: Italian il is not the French pronoun"
    policy: lc-pcc
    work: "Il Mida"
    expect: {access_point: "Mida"}
  - name: "reading: English a before French-looking words"
    policy: lc-pcc
    work: "A young country maid"
    expect: {access_point: "Young country maid"}
  - name: "reading: a letter is no article"
    policy: lc-pcc
    work: "A is for apple"
    expect: {access_point: "A is for apple"}
  - name: "reading: what is left of a compound is a noun"
    policy: lc-pcc
    work: "6 leichte Klavierstücke"
    expect: {access_point: "Leichte Stücke"}
