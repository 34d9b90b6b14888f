% Whose name the access point begins with.

%! adaptation
%  instruction: adaptations
%  says: The music is altered so far ({How}) that it is a new work by the adapter.
adaptation(W) :- stated(W, alteration, How), How != doubtful.

%! those-responsible
%  instruction: one-creator
%  means: {Name} is responsible for the work.
responsible(W, 1, Name) :- stated(W, composer, Name), not adaptation(W), not listed(W, creators, _, _), not words_alone(W).
responsible(W, I, Name) :- listed(W, creators, I, Name), not adaptation(W).

%! adapters-responsible
%  instruction: adaptations
%  means: {Name} made the adaptation.
responsible(W, I, Name) :- adaptation(W), listed(W, adapters, I, Name).

%! words-alone
%  instruction: librettos
%  means: The resource has the words without the music.
words_alone(W) :- stated(W, kind, (libretto; song_text)).

%! writer-responsible
%  instruction: librettos
%  says: A libretto or song text is not a musical work: it is its writer's.
responsible(W, 1, Name) :- words_alone(W), stated(W, writer, Name).

%! collaboration
%  instruction: collaborations
%  means: Several people are responsible.
collaboration(W) :- responsible(W, 2, _).

%! sole-creator
%  instruction: one-creator
%  says: The access point begins with the name of the one person or body responsible.
creator(W, 1, Name) :- responsible(W, 1, Name), not collaboration(W), not special_case(W), not title_alone(W).

%! special-case
%  instruction: musical-access-point
%  means: An instruction for this kind of music names the creator.
special_case(W) :- stated(W, kind, (incidental; ballet; cadenza)).
special_case(W) :- with_words(W).
special_case(W) :- stands_alone(W).

%! music-with-words
%  instruction: words-and-music
%  means: The music has words by a writer.
with_words(W) :- stated(W, writer, _), not stated(W, kind, _).

%! composer-not-writer
%  instruction: words-and-music
%  says: Music with words goes under its composer, not under the writer.
creator(W, 1, Name) :- with_words(W), responsible(W, 1, Name), not collaboration(W), not title_alone(W).

%! composer-of-incidental-music
%  instruction: incidental-music
%  says: Music for a play or film goes under its composer.
creator(W, 1, Name) :- stated(W, kind, incidental), responsible(W, 1, Name), not collaboration(W).

%! composer-of-ballet
%  instruction: ballets
%  says: Music for dance or mime goes under its composer, not under the choreographer.
creator(W, 1, Name) :- stated(W, kind, ballet), responsible(W, 1, Name), not collaboration(W).

%! composer-of-cadenza
%  instruction: cadenzas
%  says: A cadenza goes under its own composer, not under the composer of the work that it is for.
creator(W, 1, Name) :- stated(W, kind, cadenza), responsible(W, 1, Name), not collaboration(W).

%! devise-cadenza-title
%  instruction: cadenzas
%  says: The cadenza has no title of its own. Devise one, such as "Cadenza for" and the work's title.
contradiction(W, title) :- stated(W, kind, cadenza), not chosen(W, _).

%! one-name-wanted
%  instruction: collaborations
%  means: One of the collaborators is named.
one_name(W) :- collaboration(W), not title_alone(W), not pasticcio(W), not option(all_creators).

%! principal-creator
%  instruction: collaborations
%  says: {Name} has principal responsibility, or is named first of those who have.
creator(W, 1, Name) :- one_name(W), listed(W, principal, 1, Name).

%! first-in-first-resource
%  instruction: collaborations
%  says: Sources name the creators in varying order, so the first named in the first resource received is used.
creator(W, 1, Name) :- one_name(W), stated(W, first_received, Name), not listed(W, principal, _, _).

%! first-named-creator
%  instruction: collaborations
%  says: No one is shown to have principal responsibility, so the first named is used.
creator(W, 1, Name) :- one_name(W), responsible(W, 1, Name), not listed(W, principal, _, _), not stated(W, first_received, _).

%! all-creators
%  instruction: all-creators
%  says: The agency has chosen to name every creator, in the order of the source.
creator(W, I, Name) :- collaboration(W), responsible(W, I, Name), option(all_creators), not title_alone(W), not pasticcio(W).

%! film-under-title
%  instruction: motion-pictures
%  says: A film or video goes under its title alone.
title_alone(W) :- stated(W, kind, film).

%! settings-under-title
%  instruction: several-composers
%  says: One writer's words set by several composers go under the compilation's title alone.
title_alone(W) :- stated(W, kind, settings).

%! adaptation-cited-by-title
%  instruction: adaptations
%  says: The adaptation is commonly cited by its title, which stands alone.
title_alone(W) :- adaptation(W), stated(W, cited_by_title, yes).

%! adapter-missing
%  instruction: adaptations
%  says: The work is an adaptation, but no adapter is named. State who made it.
contradiction(W, adapters) :- adaptation(W), not listed(W, adapters, _, _), not title_alone(W).

%! pasticcio
%  instruction: pasticcios
%  means: {W} is a pasticcio or ballad opera.
pasticcio(W) :- stated(W, kind, pasticcio).

%! pasticcio-of-existing-music
%  instruction: pasticcios
%  says: The pasticcio is made of existing music by various composers, so it goes under its title alone.
title_alone(W) :- pasticcio(W), not stated(W, newly_composed, yes).

%! assume-existing-music
%  instruction: pasticcios
%  says: The music of the pasticcio is taken to have existed before it.
%  asks: Was the music composed for this pasticcio?
assumed(W, newly_composed, no) :- pasticcio(W), not stated(W, newly_composed, _).

%! pasticcio-of-new-music
%  instruction: pasticcios
%  says: The music was composed for the pasticcio, so it goes under the composer named first.
creator(W, 1, Name) :- pasticcio(W), collaboration(W), responsible(W, 1, Name), not title_alone(W).

%! pasticcio-excerpts
%  instruction: pasticcio-excerpts
%  says: Several excerpts from a pasticcio take the access point of the pasticcio itself.
pasticcio_excerpts(W) :- several_parts(W), part_of(W, Whole), pasticcio(Whole).

%! single-pasticcio-excerpt
%  instruction: pasticcio-excerpts
%  says: A single excerpt from a pasticcio is a work of its own, under its own composer if that is known.
stands_alone(W) :- part_of(W, Whole), pasticcio(Whole), not several_parts(W).

%! composer-of-excerpt
%  instruction: pasticcio-excerpts
%  means: {Name} composed the excerpt.
creator(W, 1, Name) :- stands_alone(W), responsible(W, 1, Name), not collaboration(W).

%! record-creator
%  instruction: musical-access-point
%  means: {Name} begins the access point.
recorded(W, creator, I, Name) :- creator(W, I, Name), not part(W, _).

%! assume-composer
%  instruction: one-creator
%  says: The composer {Typed} is taken to be {Name}.
%  asks: Who is the composer?
assumed(W, composer, Name) :- name_completed(W, Typed), stated(W, composer, Name), described(W).

%! composer-ambiguous
%  instruction: one-creator
%  says: The composer's name is used as typed, since it fits several: {Candidates}.
problem(W, composer) :- namesakes(W, Candidates), described(W).

%! outside-these-instructions
%  instruction: musical-access-point
%  says: Official liturgical music, laws and treaties have instructions of their own, which are not among these rules.
contradiction(W, kind) :- stated(W, kind, (liturgy; legal)).
