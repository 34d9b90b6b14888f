% Going through the title from left to right, and taking at each place the best span that fits.

%! span-fits
%  instruction: reading
%  means: {O:span} fits where it stands.
span_fits(W, S, O, A, B, Kind) :- span(W, S, O, A, B, Kind, _), not unfit(W, S, O).

%! longer-span-wins
%  instruction: reading
%  means: A longer span begins where {O:span} does.
beaten(W, S, O) :- span_fits(W, S, O, A, B, _), span_fits(W, S, _, A, C, _), C > B.

%! likelier-kind-wins
%  instruction: reading
%  means: The words of {O:span} are more likely to be something else.
beaten(W, S, O) :-
    span_fits(W, S, O, A, B, Kind), span_fits(W, S, Other, A, B, Rival), likelihood(Kind, Rank), likelihood(Rival, Better),
    (Better, Other) < (Rank, O).

%! order-of-kinds
%  instruction: reading
%  means: Where the same words can be several things, {Kind:kind} has place {Rank}.
likelihood(Kind, Rank) :-
    (Kind, Rank) = (
        ((opus; index; serial; key; words), 1); ((vocal_score; chorus_score; composer), 2);
        ((arranged; dedication; edition; reference; excerpts; sketches; incidental), 3); ((complete; selected; works), 4);
        (type, 5); (medium, 6); (date, 7); (article, 8); ((cardinal; ordinal; roman), 9); ((praise; size; owner), 10);
        (and, 11); ((link; responsibility), 12)).

%! reading-proceeds
%  instruction: reading
%  means: The reading comes to {B:place}.
reached(W, S, B) :- offered(W, S, _), B = 0.
reached(W, S, B) :- taken(W, S, _, _, B, _).

%! span-taken
%  instruction: reading
%  means: The words at {A:place} are taken as {Kind:kind}.
taken(W, S, O, A, B, Kind) :- reached(W, S, A), span_fits(W, S, O, A, B, Kind), not beaten(W, S, O).

%! ordinary-words-taken
%  instruction: reading
%  means: The words at {A:place} can be nothing but ordinary words.
taken(W, S, 0, A, A + 1, words) :- reached(W, S, A), offered(W, S, Count), A < Count, not span_fits(W, S, _, A, _, _).

% Some words take their sense from the neighbours that were chosen.

%! article-within-title
%  instruction: reading
%  means: The article at {A:place} opens no title.
reread(W, S, A, words) :- taken(W, S, _, A, _, article), not opens_wording(W, S, A).

%! wording-opens
%  instruction: reading
%  means: A title's own wording can open at {A:place}.
opens_wording(W, S, A) :- title_starts(W, S, A).
opens_wording(W, S, A) :- cue(W, S, A, punctuated).
opens_wording(W, S, A) :- taken(W, S, O, _, A, _), sign(W, S, O, before_title).
opens_wording(W, S, A) :- taken(W, S, _, 0, A, serial).

%! type-qualifies-type
%  instruction: reading
%  means: Of two types side by side, one only qualifies the other: Duo sonata, Sinfonia pastorale.
reread(W, S, A, words) :- side_by_side(W, S, O, A, _), not sign(W, S, O, noun_first).
reread(W, S, B, words) :- side_by_side(W, S, O, _, B), sign(W, S, O, noun_first).

%! types-side-by-side
%  instruction: reading
%  means: {O:span} stands directly before another type, and the two make one name.
side_by_side(W, S, O, A, B) :-
    adjoining_types(W, S, O, A, B, Type), not type_kind(Type, tempo), not cue(W, S, B, hyphen), not cue(W, S, B, tight).
side_by_side(W, S, O, A, B) :- adjoining_types(W, S, O, A, B, concerto), cue(W, S, B, hyphen).

%! types-adjoin
%  instruction: reading
%  means: Another type follows {O:span} with no pause.
adjoining_types(W, S, O, A, B, Type) :-
    type_taken(W, S, O, A, B, Type), type_taken(W, S, _, B, _, Other), Other != Type, not clause_opens(W, S, B).

%! type-taken
%  instruction: reading
%  means: {O:span} is taken as the type {Type}.
type_taken(W, S, O, A, B, Type) :- taken(W, S, O, A, B, type), span(W, S, O, A, B, type, form(name(Type, _, _), _)).

%! and-as-link
%  instruction: reading
%  means: The conjunction at {A:place} does not join two types, and so only links further words.
reread(W, S, A, link) :- taken(W, S, _, A, _, and), not joins_types(W, S, A), goes_on(W, S, _, A).
reread(W, S, A, words) :- taken(W, S, _, A, _, and), not goes_on(W, S, _, A).

%! and-joins-types
%  instruction: reading
%  means: The conjunction at {A:place} joins two types.
joins_types(W, S, A) :- taken(W, S, _, A, B, and), own_name_ends(W, S, A), names_type(W, S, B).

%! name-of-type-ends
%  instruction: reading
%  means: The name of a type ends before {B:place}.
own_name_ends(W, S, B) :- taken(W, S, _, _, B, type), not side_by_side_second(W, S, B).

%! qualifying-type-ends
%  instruction: reading
%  means: The type that ends before {B:place} only qualifies another.
side_by_side_second(W, S, B) :- side_by_side(W, S, O, _, A), sign(W, S, O, noun_first), taken(W, S, _, A, B, _).

%! type-or-count-begins
%  instruction: reading
%  means: A type, or a count and a type, begins at {A:place}.
names_type(W, S, A) :- taken(W, S, _, A, _, type).
names_type(W, S, A) :- taken(W, S, _, A, B, cardinal), taken(W, S, _, B, _, type).

%! connective-goes-with-element
%  instruction: reading
%  means: The connecting word at {A:place} goes with the element that it introduces: "in G and in D", "of 1920".
connective(W, S, A, B) :-
    taken(W, S, _, A, B, (and; link)), taken(W, S, _, B, _, Kind), identifying(Kind), Kind != medium,
    taken(W, S, _, _, A, Before), term_kind(Before), not clause_opens(W, S, B).

%! kinds-of-term
%  instruction: reading
%  means: {Kind:kind} names or identifies a work.
term_kind(Kind) :- identifying(Kind).
term_kind(Kind) :- Kind = type.

% The pieces of the title, each with what it is read as.

%! piece-as-taken
%  instruction: reading
%  means: The words at {A:place} are read as {Kind:kind}.
piece(W, S, O, A, B, Kind) :-
    taken(W, S, O, A, B, Kind), not reread(W, S, A, _), not connective(W, S, A, B), not connective(W, S, _, A).

%! piece-reread
%  instruction: reading
%  means: Beside their neighbours, the words at {A:place} are read as {Kind:kind}.
piece(W, S, O, A, B, Kind) :- taken(W, S, _, A, B, _), reread(W, S, A, Kind), not connective(W, S, A, B), O = 0.

%! piece-with-connective
%  instruction: reading
%  means: The words at {A:place} are read together as {Kind:kind}.
piece(W, S, O, A, C, Kind) :- connective(W, S, A, B), taken(W, S, O, B, C, Kind).

%! word-respelt
%  instruction: reading
%  says: {Word} is not in the vocabulary, and is read as “{Usual}”.
read_otherwise(W, S, O, Word, Usual) :- taken(W, S, O, _, _, _), sign(W, S, O, respelt(Word, Usual)).
