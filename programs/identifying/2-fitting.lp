% Which of the known works fit, and which fits best.

%! not-one-known-work
%  instruction: identifying
%  means: What is described is several works, or something made from a work, and so is not that work.
no_known_work(W) :- stated(W, kind, Kind), Kind != incidental, Kind != ballet.
no_known_work(W) :- stated(W, alteration, _).
no_known_work(W) :- contains(W, _).
no_known_work(W) :- sign(W, title, O, several), taken(W, title, O, _, _, (index; selected)).
no_known_work(W) :- called(W, name(cadenza, _, _), _).

%! by-number
%  instruction: identifying
%  means: The known work has {Kind:kind} that the title gives.
points_to(W, K, number) :- tells(W, K, Kind, (same; within; beyond)), Kind = (opus; index).

%! by-name
%  instruction: identifying
%  means: The title has one of the known work's names.
points_to(W, K, name) :- name_found(W, K, _, (own; other)).

%! by-nickname
%  instruction: identifying
%  means: The title has the known work's type and its nickname.
points_to(W, K, name) :- name_found(W, K, _, nickname), tells(W, K, type, same).

%! by-serial
%  instruction: identifying
%  means: The known work has the title's type and serial number.
points_to(W, K, serial) :- tells(W, K, serial, same), tells(W, K, type, same), not of_another_series(W, K).

%! another-series
%  instruction: identifying
%  means: With another medium, the serial number may count other works.
of_another_series(W, K) :- scored_otherwise(W, K), not tells(W, K, key, same), not known_as(W, K, implied_medium),
    not series_named(W, K).

%! series-named
%  instruction: identifying
%  means: The {Medium} before the type tells the series, and a second statement what it is now for.
series_named(W, K) :-
    stands_for(W, K, Medium, Own), phrase(W, S, P, proper, medium, (bare; compound)), named(W, S, P, _, Medium, _),
    phrase(W, S, P + 1, _, type, _), phrase(W, S, _, _, medium, introduced), not other_soloist(W, K, Own).

%! other-soloist
%  instruction: identifying
%  means: The known work is for {Other} too, which does more than accompany.
other_soloist(W, K, Own) :-
    stands_for(W, K, _, Own), known_medium(W, K, Other, _), Other != Own, family(Other, (string; woodwind; brass)).

%! by-description
%  instruction: identifying
%  means: The title only describes a work, and the known work answers to the description.
points_to(W, K, description) :-
    tells(W, K, type, same), called(W, _, Number), typed(W, K, Number), not own_words(W), not scored_otherwise(W, K),
    not beyond_the_row(W, K), not collected(W, K), not too_bare(W, K).

%! too-bare-for-a-record
%  instruction: identifying
%  means: A type alone does not lead to an authority record, whose heading would be used as it stands.
too_bare(W, K) :- known_as(W, K, established), not tells(W, K, key, same), not medium_agrees(W, K).

%! known-by-type
%  instruction: identifying
%  means: The known work is called by a type, as one work or as a set.
typed(W, K, singular) :- known_as(W, K, single), not known_as(W, K, pair).
typed(W, K, singular) :- known_as(W, K, pair), #count { Name : called(W, Name, _) } > 1.
typed(W, K, plural) :- known_as(W, K, set).

%! number-beyond-the-row
%  instruction: identifying
%  means: The title gives a number that the known work lacks, so it may be one that is not in the table.
beyond_the_row(W, K) :- known(W, K, _), cited(W, (opus; index), _, _), not points_to(W, K, number).
beyond_the_row(W, K) :-
    known(W, K, _), cited(W, serial, _, _), not tells(W, K, serial, same), not tells(W, K, key, same).

%! may-be-collected
%  instruction: identifying
%  means: A type in the plural may gather several of the composer's works.
collected(W, K) :- known_as(W, K, set), not known_as(W, K, alone).
collected(W, K) :-
    known_as(W, K, set), not medium_agrees(W, K), not known_as(W, K, sole_of_its_type), not pieces_counted(W).
collected(W, K) :- known(W, K, _), own_source(W, S), phrase(W, S, _, _, (complete; selected; works), _).

%! pieces-counted
%  instruction: identifying
%  means: {P:phrase} counts the pieces, as the title of one set does.
pieces_counted(W) :- own_source(W, S), phrase(W, S, P, proper, cardinal, _).

%! whole-given
%  instruction: identifying
%  means: The description names {Whole} as the work that it is from.
from_work(W, Whole) :- part_of(W, Whole), not supplied(W, whole).
from_work(W, Whole) :- cites_whole(W, Whole), not stated(W, is_part, no).

%! work-indicated
%  instruction: identifying
%  means: The title names or numbers the known work, whatever else it names.
indicated(W, K) :- points_to(W, K, (number; name; serial)), not contradicted(W, K).

%! contradicted
%  instruction: identifying
%  means: A number or the key is not the known work's.
contradicted(W, K) :- at_odds(W, K, Kind, _), Kind != type.

%! whole-indicated
%  instruction: identifying
%  means: The description names the work that the known work is a part of.
whole_indicated(W, K) :- known_part(W, K, Whole), indicated(W, Whole).
whole_indicated(W, K) :- known_part(W, K, Whole), from_work(W, Other), points_to(Other, Whole, _), not contradicted(Other, Whole).

%! work-sought
%  instruction: identifying
%  means: The description could be of this known work.
sought(W, K) :- points_to(W, K, _), not known_part(W, K, _), not from_work(W, _), not set_aside(W, K).

%! part-sought
%  instruction: identifying
%  means: The description could be of this known part.
sought(W, K) :- marks_part(W, K), not stated(W, is_part, no), not set_aside(W, K).

%! part-by-own-name
%  instruction: identifying
%  means: The part has a name or a number that the title gives.
marks_part(W, K) :- known_part(W, K, _), points_to(W, K, (name; number)), not from_work(W, _), not within_only(W, K).
marks_part(W, K) :- points_to(W, K, name), whole_indicated(W, K).

%! opus-of-the-whole
%  instruction: identifying
%  means: The title gives only the opus of the whole, and does not speak of one piece.
within_only(W, K) :- tells(W, K, _, within), not points_to(W, K, name), not one_piece_of_set(W, K).

%! one-piece-of-set
%  instruction: identifying
%  means: The title speaks of one piece, which may be this one.
one_piece_of_set(W, K) :- called(W, _, singular), tells(W, K, type, same), known_part(W, K, Whole), known_as(W, Whole, set).
one_piece_of_set(W, K) :- called(W, _, singular), known(W, K, _), not known_part(W, K, _).
one_piece_of_set(W, K) :- tells(W, K, (opus; index), same).
one_piece_of_set(W, K) :- tells(W, K, serial, same), not whole_has_the_number(W, K).

%! part-by-type
%  instruction: identifying
%  means: The title names the whole work, and the type that its part is called by.
marks_part(W, K) :-
    whole_indicated(W, K), known_as(W, K, single), known_fact(W, K, title, _), cited(W, type, Value, _),
    Value = form(_, singular), compares(W, K, Value, same).

%! part-by-its-number
%  instruction: identifying
%  means: The title names the whole work or its type, and the number of the part.
marks_part(W, K) :- whole_indicated(W, K), tells(W, K, serial, same), not whole_has_the_number(W, K).
marks_part(W, K) :-
    known_part(W, K, _), points_to(W, K, serial), not known_as(W, K, titled), not own_words(W), not from_work(W, _),
    not beyond_the_row(W, K), not whole_has_the_number(W, K).

%! part-by-its-key
%  instruction: identifying
%  means: The title gives the type and the key of a piece in a set.
marks_part(W, K) :- known_part(W, K, _), points_to(W, K, description), tells(W, K, key, same), not from_work(W, _).

%! whole-has-the-number
%  instruction: identifying
%  means: The serial number is that of the whole work.
whole_has_the_number(W, K) :- known_part(W, K, Whole), tells(W, Whole, serial, (same; in_name)).

%! set-aside
%  instruction: identifying
%  means: The known work is not in question.
set_aside(W, K) :- known(W, K, _), no_known_work(W).
set_aside(W, K) :- within_only(W, K), known_as(W, K, titled).
set_aside(W, K) :- known(W, K, _), picked(W, Other), Other != K.

%! one-of-several-opus-numbers
%  instruction: identifying
%  means: The title has a type in the plural and several opus numbers, so it names more than this one work.
set_aside(W, K) :-
    known_as(W, K, single), called(W, _, plural), sign(W, title, O, several), taken(W, title, O, _, _, opus).

%! other-bearer-set-aside
%  instruction: identifying
%  means: A description alone does not show that another than the usual bearer of the name is meant.
set_aside(W, K) :- known_as(W, K, another_bearers), not namesakes(W, _), not points_to(W, K, name),
    not points_to(W, K, number).

%! only-title-shared
%  instruction: identifying
%  means: The record's heading tells it from other works with this title, and nothing given shows that this is the one.
only_title_shared(W, K) :-
    known_as(W, K, qualified), name_found(W, K, _, own), not points_to(W, K, number), not tells(W, K, type, same),
    not tells(W, K, key, same), not tells(W, K, date, same), not medium_agrees(W, K).

%! other-title-set-aside
%  instruction: identifying
%  means: The title has words of its own and not the known work's type, so only the opus number is shared.
only_opus_shared(W, K) :-
    tells(W, K, opus, _), own_words(W), not known_as(W, K, titled), not tells(W, K, type, same),
    not tells(W, K, type, akin),
    not tells(W, K, index, same), not name_found(W, K, _, _), not tells(W, K, opus, beyond), not known_part(W, K, _).

%! work-picked
%  instruction: identifying
%  says: The cataloguer has said which known work this is.
fits(W, K) :- picked(W, K).

%! work-fits
%  instruction: identifying
%  means: Nothing in the description speaks against the known work.
fits(W, K) :- sought(W, K), not at_odds(W, K, _, _), not only_opus_shared(W, K), not only_title_shared(W, K).

% Weighing. A number counts for more than a name, and a name for more than a description.

%! weight-of-number
%  instruction: identifying
%  means: The agreement in {Kind:kind} counts {Weight}.
weighs(W, K, Kind, Weight) :-
    tells(W, K, Kind, Verdict),
    (Kind, Verdict, Weight) = ((index, same, 9); (index, within, 6); (index, beyond, 4); (opus, same, 8); (opus, within, 6);
                               (opus, beyond, 4); (serial, same, 4); (key, same, 1); (type, same, 1); (date, same, 2)).

%! weight-of-name
%  instruction: identifying
%  means: The name counts {Weight}.
weighs(W, K, name, Weight) :- points_to(W, K, name), name_found(W, K, _, plain), Weight = 2.
weighs(W, K, name, Weight) :- points_to(W, K, name), not name_found(W, K, _, plain), Weight = 5.

%! weight-of-own-title
%  instruction: identifying
%  means: A work's own title counts for more than another name.
weighs(W, K, own_title, 1) :- name_found(W, K, title, own).

%! weight-of-medium
%  instruction: identifying
%  means: The agreement in medium counts.
weighs(W, K, medium, 2) :- medium_agrees(W, K).

%! weight-of-record
%  instruction: identifying
%  means: An authority record outranks the table of known works.
weighs(W, K, record, 2) :- known_as(W, K, established).

%! weight-against
%  instruction: identifying
%  means: It counts against a known work that it is a lesser version, or another bearer's of the name.
against(W, K, version, 1) :- known_as(W, K, version).
against(W, K, bearer, 4) :- known_as(W, K, another_bearers), not namesakes(W, _).

%! weight-against-a-loose-name
%  instruction: identifying
%  means: It counts against a known work that its name differs by a plural, or covers a run of parts.
against(W, K, name, 1) :- name_found(W, K, _, inflected).
against(W, K, run, 2) :- known_as(W, K, run_of_parts).

%! weight-of-grammatical-number
%  instruction: identifying
%  means: It counts against a known work that it is a set where the title names one work, or the reverse.
against(W, K, number, 2) :- known_as(W, K, set), called(W, _, singular), not called(W, _, plural), not known_as(W, K, single).
against(W, K, number, 2) :- known_as(W, K, single), called(W, _, plural), not called(W, _, singular), not known_as(W, K, established).

%! evidence-counted
%  instruction: identifying
%  means: A part has the evidence for its whole too.
counts_for(W, K, K) :- fits(W, K).
counts_for(W, K, Whole) :- known_part(W, K, Whole), indicated(W, Whole).

%! support
%  instruction: identifying
%  means: The evidence for the known work adds up to {Total}.
support(W, K, Total) :-
    fits(W, K),
    Total = #sum { Weight, What, Of : counts_for(W, K, Of), weighs(W, Of, What, Weight);
                   -Weight, What : against(W, K, What, Weight) }.

%! better-supported
%  instruction: identifying
%  means: Another known work has more evidence.
outweighed(W, K) :- support(W, K, Total), support(W, _, More), More > Total.

%! best-fit
%  instruction: identifying
%  means: No known work fits better than {Work}.
best_fit(W, K) :- fits(W, K), known(W, K, Work), not outweighed(W, K).

%! several-fit
%  instruction: identifying
%  means: Several known works fit equally well.
several_fit(W) :- best_fit(W, K), best_fit(W, Other), K < Other.

%! opus-holds-others
%  instruction: identifying
%  means: The known work is one of several in the opus that the title gives.
several_fit(W) :- best_fit(W, K), within_only(W, K), not picked(W, K).

%! more-than-were-offered
%  instruction: identifying
%  means: The description fits more works than were offered.
several_fit(W) :- many_alike(W, _), best_fit(W, K), not indicated(W, K), not picked(W, K).
