% The work that is meant, and the facts that are taken from it. Python adds those to the description as if they had
% been stated, each with its row as the source, and marks them with supplied/2.

%! identified-by-number
%  instruction: identifying
%  says: Its {Kind} shows this to be the known work {Work}.
same_work(W, K) :-
    only_fit(W, K), known(W, K, Work), tells(W, K, Kind, (same; within)), Kind = (opus; index).

%! identified-by-name
%  instruction: identifying
%  says: The title has a name of the known work {Work}.
same_work(W, K) :- only_fit(W, K), known(W, K, Work), points_to(W, K, name).

%! identified-by-description
%  instruction: identifying
%  says: Of the composer's known works, only {Work} fits what is given.
same_work(W, K) :- only_fit(W, K), known(W, K, Work).

%! only-fit
%  instruction: identifying
%  means: One known work fits best.
only_fit(W, K) :- best_fit(W, K), not several_fit(W), not piece_of(W, K, _, _).

% A piece that has no row, in a set that has one.

%! piece-of-known-set
%  instruction: identifying
%  says: This is number {N} of the known work {Work}.
piece_of(W, K, N, How) :-
    best_fit(W, K), not several_fit(W), known(W, K, Work), piece_number(W, K, N), piece_called(W, K, How),
    not stated(W, is_part, no), not opus_of_works(W, K).

%! piece-number
%  instruction: identifying
%  means: The number {N} lies within the known work.
piece_number(W, K, N) :- cited(W, opus, Value, _), Value = opus(_, N), N != none, compares(W, K, Value, beyond).
piece_number(W, K, N) :-
    cited(W, index, Value, at(S, _)), compares(W, K, Value, beyond), span(W, S, O, _, _, index, Value),
    sign(W, S, O, within(N)), not tells(W, K, opus, beyond).
piece_number(W, K, N) :-
    cited(W, serial, Value, _), Value = serial(number, N), in_pieces(W, K), not compares(W, K, Value, _),
    not tells(W, K, opus, beyond), #count { Other : cited(W, serial, Other, _) } = 1.

%! known-in-pieces
%  instruction: identifying
%  means: The known work is a set of pieces.
in_pieces(W, K) :- known_as(W, K, (set; divided; numbered_parts)).

%! piece-called
%  instruction: identifying
%  means: The pieces of the set are told apart as {How}.
piece_called(W, K, How) :- piece_titled(W, K), How = titled.
piece_called(W, K, How) :- piece_number(W, K, _), not piece_titled(W, K), How = same_title.

%! piece-titled
%  instruction: identifying
%  means: The words of the title are not the set's, and so are the piece's own.
piece_titled(W, K) :- known(W, K, _), own_words(W), not points_to(W, K, name), not known_as(W, K, numbered_parts).

%! opus-of-works
%  instruction: identifying
%  means: Each {Type} of an opus is a work of its own, not a part.
opus_of_works(W, K) :-
    known_as(W, K, form(Type)), Type = (sonata; sonatina; trio_sonata; symphony; concerto; duet; trio; quartet; quintet),
    not known_as(W, K, titled), not known_as(W, K, numbered_parts).

% The facts.

%! fill-in-fact
%  instruction: identifying
%  says: The known work gives the {Fact}: {Value}.
takes(W, K, Fact) :-
    same_work(W, K), known_fact(W, K, Fact, Value), Fact = (title; medium; serial; opus; index; key),
    not withheld(W, K, Fact), not title_gives(W, K, Fact).

%! title-gives-it
%  instruction: identifying
%  means: The title as found already gives this.
title_gives(W, K, Kind) :- tells(W, K, Kind, same).
title_gives(W, K, medium) :- medium_agrees(W, K), not reduced(W, K).
title_gives(W, K, medium) :- known_as(W, K, (titled; implied_medium)).

%! take-fact
%  instruction: identifying
%  means: The known work's {Fact} is used.
takes(W, K, Fact) :- same_work(W, K), known_fact(W, K, Fact, _), not withheld(W, K, Fact).

%! take-shared-fact
%  instruction: identifying
%  says: Several known works fit. They all have the same {Fact}, which is used.
takes(W, K, Fact) :-
    several_fit(W), K = #min { Other : best_fit(W, Other) }, known_fact(W, K, Fact, _), not unshared(W, Fact),
    not withheld(W, K, Fact), not many_alike(W, _).

%! take-medium-of-the-type
%  instruction: identifying
%  says: All the composer's known works of this type are for {Medium}, which is used.
takes(W, K, medium) :-
    medium_of_all(W, K), known_fact(W, K, medium, Medium), known_as(W, K, well_covered), not fits(W, _), not own_words(W),
    not cited_medium(W, _, _), not cited(W, opus, _, _), not cited(W, index, _, _), not withheld(W, K, medium),
    not from_work(W, _), not known_as(W, K, another_bearers).

%! take-composer-of-set
%  instruction: identifying
%  means: The piece is by the composer of the set.
takes(W, K, composer) :- piece_of(W, K, _, _).

%! fact-not-shared
%  instruction: identifying
%  means: The works that fit differ in this fact.
unshared(W, Fact) :-
    best_fit(W, K), known_fact(W, K, Fact, Value), best_fit(W, Other), not known_fact(W, Other, Fact, Value).
unshared(W, (serial; opus; index; key; year; established)) :- several_fit(W), best_fit(W, K), within_only(W, K).
unshared(W, (whole; title)) :- several_fit(W), best_fit(W, K), known_part(W, K, _).

%! stated-fact-wins
%  instruction: identifying
%  means: The cataloguer has given this fact, which outranks the known work's.
withheld(W, K, Fact) :- known(W, K, _), own_source(W, Fact), Fact != title.
withheld(W, K, title) :- known(W, K, _), title_decided(W).
withheld(W, K, whole) :- known(W, K, _), from_work(W, _).

%! own-title-not-numbered
%  instruction: identifying
%  means: The cataloguer's title is distinctive, and takes no number from the series of its type.
withheld(W, K, serial) :- known_as(W, K, single), title_decided(W), own_words(W).

%! title-decided
%  instruction: identifying
%  means: The cataloguer has said what the title is.
title_decided(W) :- given(W, S), not supplied(W, S), title_of_work(S).
title_decided(W) :- stated(W, (title_original; epithet_original; number_integral; distinctive), yes).
title_decided(W) :- stated(W, numbered_sequence, no).

%! titles-of-a-work
%  instruction: identifying
%  means: This is a title that the cataloguer has looked up.
title_of_work(S) :-
    S = (original_title; known_title; brief_title; devised_title; first_edition_title; modern_source_title;
         modern_edition_title; early_edition_title; manuscript_title).

%! title-already-its-own
%  instruction: identifying
%  means: The title as found already calls the work by its own type, and by nothing else.
withheld(W, K, title) :- known_as(W, K, same_word), not own_words(W), not name_found(W, K, _, _), not other_phrase(W).

%! other-phrase
%  instruction: identifying
%  means: {P:phrase} is neither a type nor a medium, number or key.
other_phrase(W) :- own_source(W, S), phrase(W, S, P, proper, (article; praise; owner; complete; selected), _).

%! established-for-the-set
%  instruction: identifying
%  means: The record is of the set, and this is one work within it.
withheld(W, K, established) :- tells(W, K, _, beyond), not tells(W, K, index, same).

%! finer-number-kept
%  instruction: identifying
%  means: The title's {Kind:kind} says which work of the set this is.
withheld(W, K, Kind) :- tells(W, K, Kind, beyond), not tells(W, K, Kind, same).
