% What a description says for or against each known work that Python has offered. K is such a work.
% These rules are the project's own judgement, not RDA. They read only what the cataloguer gave, never the chosen
% title, since that depends on which work it is.

%! own-source
%  instruction: identifying
%  means: The {S} comes from the cataloguer, not from a known work.
own_source(W, S) :-
    known(W, _, _), given(W, S), not supplied(W, S),
    S = (title; original_title; known_title; medium; serial; opus; index; key; number; form).

%! cited
%  instruction: identifying
%  means: {P:phrase} gives {Kind:kind}.
cited(W, Kind, Value, at(S, P)) :-
    own_source(W, S), phrase(W, S, P, _, Kind, Value), Kind = (serial; opus; index; key; date; type),
    not overruled(W, S, Kind).

%! overruled
%  instruction: identifying
%  means: The cataloguer states {Kind:kind}, which outranks the title's.
overruled(W, S, Kind) :- own_source(W, Kind), own_source(W, S), S != Kind, Kind = (medium; serial; opus; index; key).

%! numeral-cited
%  instruction: identifying
%  means: {P:phrase} stands beside one work's type, and is its serial number.
cited(W, serial, N, at(S, P)) :-
    called(W, _, singular), own_source(W, S), phrase(W, S, P, proper, (ordinal; roman; cardinal), N),
    not phrase(W, S, _, _, serial, _), not overruled(W, S, serial).

%! called-by-type
%  instruction: identifying
%  means: The title proper names the type {Name}.
called(W, Name, Number) :- own_source(W, S), phrase(W, S, _, proper, type, form(Name, Number)).

%! more-than-described
%  instruction: identifying
%  means: The title proper has words beyond a type, medium, numbers and key.
own_words(W) :- own_source(W, S), phrase(W, S, P, proper, (words; link; size), Value), Value != source, Value != multiple.

%! compared-with-known
%  instruction: identifying
%  means: {At} is compared with the known work: {Verdict}.
tells(W, K, Kind, Verdict) :- cited(W, Kind, Value, At), compares(W, K, Value, Verdict), Verdict != differs.

%! at-odds
%  instruction: identifying
%  means: {At} is not what the known work has.
at_odds(W, K, Kind, At) :-
    cited(W, Kind, Value, At), compares(W, K, Value, differs), Kind != type, not excused(W, K, Kind).
at_odds(W, K, type, At) :-
    cited(W, type, Value, At), Value = form(Name, Number), called(W, Name, Number), compares(W, K, Value, differs),
    not excused(W, K, type).
at_odds(W, K, type, At) :- cited(W, type, Value, At), At = at(form, _), compares(W, K, Value, (differs; akin)), known_fact(W, K, form, _).

%! stated-medium-at-odds
%  instruction: identifying
%  means: The original medium is stated, and is not the known work's.
at_odds(W, K, medium, At) :-
    own_source(W, medium), foreign(W, K, _), At = at(medium, 1), not reduced(W, K), not points_to(W, K, number).

%! one-value-agrees
%  instruction: identifying
%  means: The title also gives {Kind:kind} that agrees.
excused(W, K, Kind) :- tells(W, K, Kind, (same; within; beyond)), Kind != type.

%! index-outweighs
%  instruction: identifying
%  means: The index number agrees. Editions differ in the numbers and type that they give such a work.
excused(W, K, (serial; opus; type)) :- tells(W, K, index, same).

%! opus-outweighs-type
%  instruction: identifying
%  means: The opus number agrees, and a title page may call a work by more types than its own.
excused(W, K, type) :- tells(W, K, opus, same), known_as(W, K, titled), not known_as(W, K, type_in_title).
excused(W, K, type) :- tells(W, K, opus, same), known_as(W, K, titled), own_words(W).
excused(W, K, type) :- tells(W, K, opus, same), tells(W, K, type, same).

%! other-key-expected
%  instruction: identifying
%  means: The resource is transposed or arranged, so its key need not be the work's.
excused(W, K, key) :- known(W, K, _), stated(W, (transposed; arranged), yes), not own_source(W, key).

%! whole-explains
%  instruction: identifying
%  means: The title's {Kind:kind} is that of the whole work.
excused(W, K, Kind) :- known_part(W, K, Whole), tells(W, Whole, Kind, same), Kind = (serial; key).

% The medium.

%! medium-cited
%  instruction: identifying
%  means: {P:phrase} names {Medium}.
cited_medium(W, Medium, Count) :-
    own_source(W, S), phrase(W, S, P, Zone, medium, How), How != arranged, named(W, S, P, I, Medium, Named),
    family(Medium, _), Count = #max { Named; Hands / 2 : marked(W, S, P, I, hands(Hands)), Hands < left },
    not overruled(W, S, medium), not incidental_medium(W, S, P, I).

%! medium-incidental
%  instruction: identifying
%  means: {P:phrase} names an alternative, or only speaks of an instrument.
incidental_medium(W, S, P, I) :- marked(W, S, P, I, (alternative; doubling; optional; realizes)).
incidental_medium(W, S, P, I) :-
    phrase(W, S, P, other, medium, (bare; with)), phrase(W, S, _, other, words, _), named(W, S, P, I, _, _).

%! medium-of-its-own
%  instruction: identifying
%  means: The title states {Medium} outside the work's name.
performs(W, K, Medium, Count) :- cited_medium(W, Medium, Count), known(W, K, _), not medium_in_name(W, K, Medium).

%! medium-shared
%  instruction: identifying
%  means: The title names the known work's {Own}.
medium_named(W, K, Own) :- performs(W, K, Medium, _), stands_for(W, K, Medium, Own).

%! foreign-medium
%  instruction: identifying
%  means: The known work is not for {Medium}, or not for so many.
foreign(W, K, Medium) :-
    performs(W, K, Medium, _), known_medium(W, K, _, _), not stands_for(W, K, Medium, _), not fills_out(W, K, Medium).
foreign(W, K, Medium) :-
    performs(W, K, Medium, Count), Count > 1, known_medium(W, K, Medium, Own), Own != Count,
    not fills_out(W, K, Medium).

%! medium-fills-out
%  instruction: identifying
%  means: {Medium} plays the known work's continuo, or is part of its ensemble.
fills_out(W, K, Medium) :- performs(W, K, Medium, _), known_medium(W, K, continuo, _), trait(Medium, bass).
fills_out(W, K, Medium) :-
    performs(W, K, Medium, _), medium_named(W, K, Own), family(Own, ensemble), medium_named(W, K, Soloist),
    Soloist != Own, not stands_for(W, K, Medium, _), family(Medium, (keyboard; percussion; chorus)).
fills_out(W, K, Medium) :- medium_named(W, K, Own), family(Own, ensemble), Medium = continuo.

%! medium-joins-orchestra
%  instruction: identifying
%  means: {Medium} is said to join the orchestra that the known work's type implies.
fills_out(W, K, Medium) :-
    known_as(W, K, implied_medium), phrase(W, S, P, _, medium, with), named(W, S, P, _, Medium, _), Medium != piano.

%! performer-unnamed
%  instruction: identifying
%  means: The title names a medium, but leaves out the known work's {Own}.
unnamed(W, K, Own) :-
    performs(W, K, _, _), known_medium(W, K, Own, _), not medium_named(W, K, Own), not goes_unsaid(W, K, Own).
unnamed(W, K, Own) :-
    performs(W, K, Own, 1), known_medium(W, K, Own, Count), not performs(W, K, Own, Count), not chamber_group(W).

%! goes-unsaid
%  instruction: identifying
%  means: A title need not name {Own}, which accompanies or makes up the usual group.
goes_unsaid(W, K, Own) :- known_medium(W, K, Own, _), family(Own, (ensemble; continuo)), medium_named(W, K, _).
goes_unsaid(W, K, Own) :-
    known_medium(W, K, Own, _), family(Own, keyboard), medium_named(W, K, Other), not trait(Other, group),
    not medium_named(W, K, viola), not with_ensemble(W, K).
goes_unsaid(W, K, Own) :- known_medium(W, K, Own, _), family(Own, string), chamber_group(W).

%! chamber-group
%  instruction: identifying
%  means: The title counts the players, as a trio or quintet does.
chamber_group(W) :- called(W, name(Type, _, _), _), players(Type, _).

%! known-with-ensemble
%  instruction: identifying
%  means: The known work is for {Own}.
with_ensemble(W, K) :- known_medium(W, K, Own, _), family(Own, ensemble).

%! ensemble-reduced
%  instruction: identifying
%  means: A piano stands in the place of the known work's ensemble.
reduced(W, K) :-
    with_ensemble(W, K), foreign(W, K, piano), not unnamed(W, K, _), #count { Medium : foreign(W, K, Medium) } = 1.

%! other-medium-than-known
%  instruction: identifying
%  means: The medium named is not that of the known work.
scored_otherwise(W, K) :- foreign(W, K, _), not reduced(W, K).
scored_otherwise(W, K) :- unnamed(W, K, _).

%! medium-agrees
%  instruction: identifying
%  means: The medium named is that of the known work.
medium_agrees(W, K) :- medium_named(W, K, _), not scored_otherwise(W, K).
