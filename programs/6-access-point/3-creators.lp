% Whose name the access point begins with.

%! adaptation
%  instruction: adaptations
%  says: The music is altered so far ({How}) that it is a new work by the adapter.
adaptation(W) :- stated(W, alteration, How), How != doubtful.

%! alteration-in-doubt
%  instruction: adaptations
%  means: It is not clear that the altered music is a new work.
alteration_in_doubt(W) :- stated(W, alteration, doubtful).
alteration_in_doubt(W) :- listed(W, adapters, _, _), not stated(W, alteration, _).

%! assume-no-new-work
%  instruction: adaptations
%  says: An adapter is named, but not how far the music was altered, so it is taken to be an arrangement.
%  asks: How was the music altered?
assumed(W, alteration, doubtful) :- alteration_in_doubt(W), not stated(W, alteration, _).

%! those-responsible
%  instruction: one-creator
%  means: {Name} is responsible for the work.
responsible(W, 1, Name) :-
    stated(W, composer, Name), not adaptation(W), not listed(W, creators, _, _), not by_writer(W).
responsible(W, I, Name) :- listed(W, creators, I, Name), not adaptation(W).

%! composer-of-contents
%  instruction: one-creator
%  means: Every work in the contents is by {Name}.
responsible(W, 1, Name) :-
    compilation(W), first_member(W, First), stated(First, composer, Name), not names_anyone(W),
    #count { Member : contains(W, Member), not stated(Member, composer, Name) } = 0.

%! creator-throughout
%  instruction: one-creator
%  says: No one else is named for this work, so it goes under {Name} too.
creator(W, I, Name) :- contains(Other, W), creator(Other, I, Name), not names_anyone(W).
creator(W, I, Name) :- part(Other, W), creator(Other, I, Name), not names_anyone(W), not title_alone(W).

%! names-anyone
%  instruction: one-creator
%  means: The facts say whose work {W} is.
names_anyone(W) :- stated(W, composer, _).
names_anyone(W) :- listed(W, (creators; adapters), _, _).
names_anyone(W) :- by_writer(W).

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
%  says: Words without music are not a musical work: they are their writer's.
responsible(W, 1, Name) :- by_writer(W), stated(W, writer, Name), not listed(W, creators, _, _).

%! by-writer
%  instruction: librettos
%  means: {W} is the work of a writer, not of a composer.
by_writer(W) :- words_alone(W).
by_writer(W) :- writings(W), stated(W, writer, _).

%! writer-missing
%  instruction: librettos
%  says: A libretto or song text goes under its writer, and none is named. State the writer, if known.
problem(W, writer) :- words_alone(W), not responsible(W, _, _), not under_composer(W, _).

%! collaboration
%  instruction: collaborations
%  means: Several people are responsible.
collaboration(W) :- responsible(W, 2, _).

%! one-responsible
%  instruction: one-creator
%  means: {Name} alone is responsible.
sole(W, Name) :- responsible(W, 1, Name), not collaboration(W), not title_alone(W).

%! sole-creator
%  instruction: one-creator
%  says: The access point begins with the name of the one person or body responsible.
creator(W, 1, Name) :- sole(W, Name), not special_case(W).

%! special-case
%  instruction: musical-access-point
%  means: An instruction for this kind of music names the creator.
special_case(W) :- stated(W, kind, (incidental; ballet; cadenza; pasticcio)).
special_case(W) :- with_words(W).
special_case(W) :- stands_alone(W).

%! music-with-words
%  instruction: words-and-music
%  means: The music has words by a writer.
with_words(W) :-
    stated(W, writer, _), not by_writer(W), not stated(W, kind, incidental), not stated(W, kind, ballet).

%! composer-not-writer
%  instruction: words-and-music
%  says: Music with words goes under its composer, not under the writer.
creator(W, 1, Name) :- with_words(W), sole(W, Name).

%! composer-of-incidental-music
%  instruction: incidental-music
%  says: Music for a play or film goes under its composer.
creator(W, 1, Name) :- stated(W, kind, incidental), sole(W, Name).

%! composer-of-ballet
%  instruction: ballets
%  says: Music for dance or mime goes under its composer, not under the choreographer.
creator(W, 1, Name) :- stated(W, kind, ballet), sole(W, Name).

%! composer-of-cadenza
%  instruction: cadenzas
%  says: A cadenza goes under its own composer, not under the composer of the work that it is for.
creator(W, 1, Name) :- stated(W, kind, cadenza), sole(W, Name).

%! devise-cadenza-title
%  instruction: cadenzas
%  says: The cadenza has no title of its own. Devise one, such as "Cadenza for" and the work's title.
contradiction(W, title) :- stated(W, kind, cadenza), not chosen(W, _), not stated(W, established, _).

%! collaborators-named
%  instruction: collaborations
%  means: The work goes under one or all of its collaborators.
joint(W) :- collaboration(W), not title_alone(W), not pasticcio(W).

%! one-name-wanted
%  instruction: collaborations
%  means: One of the collaborators is named.
one_name(W) :- joint(W), not option(all_creators).

%! candidate
%  instruction: collaborations
%  means: No one has more responsibility than {Name}.
candidate(W, I, Name) :- one_name(W), responsible(W, I, Name), listed(W, principal, _, Name).
candidate(W, I, Name) :- one_name(W), responsible(W, I, Name), not listed(W, principal, _, _).

%! first-received
%  instruction: collaborations
%  means: {Name} is named first in the first resource received.
first_received(W, Name) :- candidate(W, _, Name), stated(W, first_received, Name).

%! first-candidate
%  instruction: collaborations
%  means: {Name} is the first named of those most responsible.
first_candidate(W, Name) :- candidate(W, I, Name), I = #min { J : candidate(W, J, _) }, not first_received(W, _).

%! not-among-creators
%  instruction: collaborations
%  says: {Name} is given as principal or first named, but is not among the creators. Spell the name alike in both.
contradiction(W, creators) :- listed(W, principal, _, Name), not responsible(W, _, Name).
contradiction(W, creators) :- stated(W, first_received, Name), not responsible(W, _, Name).

%! principal-creator
%  instruction: collaborations
%  says: {Name} has principal responsibility, or is named first of those who have.
creator(W, 1, Name) :- first_candidate(W, Name), listed(W, principal, _, _).

%! first-in-first-resource
%  instruction: collaborations
%  says: Sources name the creators in varying order, so the first named in the first resource received is used.
creator(W, 1, Name) :- first_received(W, Name).

%! first-named-creator
%  instruction: collaborations
%  says: No one is shown to have principal responsibility, so the first named is used.
creator(W, 1, Name) :- first_candidate(W, Name), not listed(W, principal, _, _).

%! all-creators
%  instruction: all-creators
%  says: The agency has chosen to name every creator, in the order of the source.
creator(W, I, Name) :- joint(W), responsible(W, I, Name), option(all_creators).

%! film-under-title
%  instruction: motion-pictures
%  says: A film or video goes under its title alone, unless one person made it all.
title_alone(W) :- stated(W, kind, film), collaboration(W).
title_alone(W) :- stated(W, kind, film), not listed(W, creators, _, _).

%! settings-under-title
%  instruction: several-composers
%  says: No one composer is responsible for the compilation, so no name comes before its title.
title_alone(W) :- several_composers(W).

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
creator(W, 1, Name) :- pasticcio(W), responsible(W, 1, Name), not title_alone(W).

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
%  says: The excerpt goes under its own composer.
creator(W, 1, Name) :- stands_alone(W), sole(W, Name).

%! record-creator
%  instruction: musical-access-point
%  means: {Name} begins the access point.
recorded(W, creator, I, Name) :- creator(W, I, Name), not part(W, _).

%! composer-typed-for
%  instruction: one-creator
%  means: The composer's name was given for {W}.
composer_typed_for(W) :- described(W).
composer_typed_for(W) :- described(Part), whole(Part, W), stated(W, composer, Name), not stated(Part, composer, Name).
composer_typed_for(W) :- contains(Other, W), stated(W, composer, Name), not stated(Other, composer, Name).
composer_typed_for(W) :- under_composer(_, W).

%! assume-composer
%  instruction: one-creator
%  says: The composer {Typed} is taken to be {Name}.
%  asks: Who is the composer?
assumed(W, composer, Name) :- name_completed(W, Typed), stated(W, composer, Name), composer_typed_for(W).

%! composer-ambiguous
%  instruction: one-creator
%  says: The composer's name is used as typed, since it fits several: {Candidates}.
problem(W, composer) :- namesakes(W, Candidates), composer_typed_for(W).

%! outside-these-instructions
%  instruction: musical-access-point
%  says: Official liturgical music, laws and treaties have instructions of their own, which are not among these rules.
contradiction(W, kind) :- stated(W, kind, (liturgy; legal)).
