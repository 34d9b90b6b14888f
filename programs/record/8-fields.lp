% What fields 380 to 384 need beyond the heading: the medium and key in hand, every index number, and the form.

%! performers-implied
%  instruction: record-medium
%  means: A {Type} with no medium named is for {Medium}.
recorded(W, implied_performers, 0, performer(Medium, 1, part)) :-
    sole_type(W, name(Type, _, _)), implies(Type, Medium), Medium = (orchestra; organ), not forces(W, _, _, _),
    not implies(Type, string_orchestra).

%! performers-from-record
%  instruction: reading-record
%  means: {S} gives {Medium} ({Count}) for the resource in hand.
recorded(W, in_hand, (I, Place), performer(Medium, Count, Role)) :- in_statement(W, S, I, Place, Medium, Count, Role).

%! hands-in-hand
%  instruction: hands
%  means: In the resource, {Medium} is played with {Hands} hands.
recorded(W, in_hand, (I, 0), note(Medium, hands(Hands))) :-
    in_hand_at(W, S, P), named(W, S, P, I, Medium, _), marked(W, S, P, I, hands(Hands)).

%! uncounted-in-hand
%  instruction: number-of-parts
%  means: The number of parts for {Medium} in the resource is not given.
recorded(W, in_hand, (I, 0), note(Medium, uncounted)) :-
    in_hand_at(W, S, P), named(W, S, P, I, Medium, _), marked(W, S, P, I, uncounted).

%! notes-on-performers
%  instruction: record-medium
%  means: The full list of performers notes of {Medium}: {Note}.
recorded(W, performer_notes, 0, note(Medium, Note)) :- has_hands(W, Medium, Hands), Note = hands(Hands).
recorded(W, performer_notes, 0, note(Medium, Note)) :- item(W, I, Medium, _), mark(W, I, uncounted), Note = uncounted.

%! performers-partial
%  instruction: record-medium
%  means: The list of performers is not complete.
recorded(W, performer_notes, 0, partial) :- problem(W, medium).
recorded(W, performer_notes, 0, partial) :- only_with(W).

%! resource-rescored
%  instruction: record-medium
%  means: The resource is not for the work's own medium.
other_medium_in_hand(W) :- arrangement_for_medium(W).
other_medium_in_hand(W) :- score(W, _).
other_medium_in_hand(W) :- subject_says(W, _, cadenzas).
other_medium_in_hand(W) :- subject_says(W, _, (arranged; reduced; vocal_score)), not unarranged(W, _).

%! medium-in-hand-differs
%  instruction: record-medium
%  means: The work's own performers are not those of the resource.
recorded(W, in_hand, (0, 0), rescored) :- other_medium_in_hand(W).

%! best-medium-in-hand
%  instruction: reading-record
%  means: Of the record's statements of the medium in hand, that in {S} is the best.
in_hand_from(W, S) :-
    resource_medium(W, S, Rank), (Rank, S) = #min { (R, T) : resource_medium(W, T, R) }, not of_several_media(W).

%! statement-in-hand
%  instruction: record-medium
%  means: {P:phrase} gives the medium of the resource in hand.
in_hand_at(W, S, P) :- arranged_for_at(W, S, P).
in_hand_at(W, S, P) :-
    in_hand_from(W, S), phrase(W, S, P, _, medium, _), not arranged_for_at(W, _, _), not own_list_serves(W).

%! medium-of-arrangement
%  instruction: record-medium
%  means: {P:phrase} is the medium of the arrangement.
arranged_for_at(W, S, P) :- phrase(W, S, P, _, medium, arranged), S = arranged_for.
arranged_for_at(W, S, P) :-
    phrase(W, S, P, _, medium, arranged), S = title, not given(W, arranged_for), not stated(W, arranged, no),
    P = #max { Q : phrase(W, S, Q, _, medium, arranged) }.

%! own-list-serves
%  instruction: reading-record
%  means: The work's own list of performers is as good as any other in the record.
own_list_serves(W) :-
    in_hand_from(W, S), resource_medium(W, S, Rank), Rank > 5, forces(W, _, _, _), not other_medium_in_hand(W).

%! performer-in-statement
%  instruction: record-medium
%  means: {P:phrase} has {Medium} ({Count}).
in_statement(W, S, I, 0, Medium, Count, Role) :-
    in_hand_at(W, S, P), named(W, S, P, I, Medium, Count), marked(W, S, P, I, Role), Role = (alternative; doubling).
in_statement(W, S, I, 0, Medium, Count, Role) :-
    in_hand_at(W, S, P), named(W, S, P, I, Medium, Count), not not_a_part(W, S, P, I), Role = part, Medium != parts.
in_statement(W, S, I, Place, Medium, Count, part) :-
    in_hand_at(W, S, P), named(W, S, P, I, Lead, _), marked(W, S, P, I, ensemble(Type)),
    combination(Combination, Lead, Type), member(Combination, Medium, Count), score_order(Medium, Place).
in_statement(W, S, I, 0, Medium, Count, part) :-
    in_hand_at(W, S, P), named(W, S, P, I, Medium, _), marked(W, S, P, I, ensemble(Type)),
    not combination(_, Medium, Type), players(Type, Count).

%! not-a-plain-part
%  instruction: record-medium
%  means: Medium number {I} of {P:phrase} is not simply one of the parts.
not_a_part(W, S, P, I) :- marked(W, S, P, I, (alternative; doubling; optional; realizes; ensemble(_))).

%! soloists-with-piano
%  instruction: solo-with-ensemble
%  means: In the reduction, {Medium} plays with a piano in place of the ensemble.
recorded(W, in_hand, (1, I), performer(Medium, Count, soloist)) :-
    piano_for_ensemble(W), forces(W, I, Medium, Count), not family(Medium, ensemble), not family(Medium, continuo).
recorded(W, in_hand, (2, 0), performer(Medium, 1, part)) :- piano_for_ensemble(W), Medium = piano.

%! piano-for-ensemble
%  instruction: solo-with-ensemble
%  means: The ensemble is reduced for piano, and no field lists the performers.
piano_for_ensemble(W) :- reduces(W, _), not in_hand_at(W, _, _).
piano_for_ensemble(W) :-
    subject_medium(W, S), subject_mark(W, S, reduced), arrangement_for_medium(W), soloist_and_ensemble(W),
    not in_hand_at(W, _, _).

%! key-in-hand
%  instruction: record-key
%  means: The resource is transposed to {At}.
recorded(W, key_in_hand, 0, key(Letter, Accidental, Mode)) :-
    clue(W, key, key(Letter, Accidental, Mode), At, _), discounted(W, key, At), Mode = (major; minor), transposed(W),
    not recorded(W, key, 0, key(Letter, Accidental, Mode)).

%! resource-transposed
%  instruction: record-key
%  means: The resource is transposed.
transposed(W) :- stated(W, transposed, yes).
transposed(W) :- shows(W, transposed, _).

%! further-index-number
%  instruction: index-number
%  means: {At} is the work's number in another thematic index.
recorded(W, other_indexes, Number, Number) :-
    recorded(W, index, 0, Own), clue(W, index, index(_, Number), At, _), Number != Own.

%! form-for-authority-record
%  instruction: one-type
%  means: The work's form is {Type}. A number of players, a tempo mark or "piece" names no form.
recorded(W, genre, 0, Type) :-
    form(W, Type), type_kind(Type, (form; stage; liturgical)), Type != piece, Type != music, not distinctive(W).
