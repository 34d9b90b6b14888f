% Whether an answer can be trusted. These rules are the project's own judgement, not RDA.
% doubt(Work, Kind, Otherwise) names one thing to look at. Otherwise is none; or if(Fact, Value), the fact that would
% give the other heading; or if(Fact, Value, Title), where only the title would differ and nothing need be solved again.

%! to-be-judged
%  instruction: confidence
%  means: No cataloguer has yet made the access point of {W}.
unsettled(W) :- work(W), not stated(W, established, _), not from_heading(W).

% Problems and assumptions. A doubt without a sentence of its own borrows theirs.

%! doubt-from-problem
%  instruction: confidence
%  means: There is a problem over the {Kind}, so the answer is not sure.
doubt(W, Kind, none) :- problem(W, Kind), Kind != variant.

%! doubt-from-assumption
%  instruction: confidence
%  means: The fact {Fact:fact} is only assumed, and may well be otherwise.
doubt(W, Fact, if(Fact, Other)) :- unsafe(W, Fact, Value), opposite(Value, Other), Fact != several_works.
doubt(W, Fact, none) :- unsafe(W, Fact, Value), not opposite(Value, _).

%! doubt-singular-or-plural
%  instruction: confidence
%  means: Nothing shows how many works of this type the composer wrote.
doubt(W, several_works, if(several_works, Other, type(Name, Number))) :-
    unsafe(W, several_works, Value), type_name(W, Name),
    (Value, Other, Number) = ((yes, no, singular); (no, yes, plural)).

%! opposite-answers
%  instruction: confidence
%  means: The other answer to {Value} is {Other}.
opposite(Value, Other) :-
    (Value, Other) = ((yes, no); (no, yes); (minor, major); (titled, same_title); (same_title, titled)).

%! unsafe-assumption
%  instruction: confidence
%  means: The assumption about {Fact:fact} is too often wrong to rely on.
unsafe(W, Fact, Value) :- assumed(W, Fact, Value), not routine(W, Fact), not safe(W, Fact).

%! routine-assumption
%  instruction: confidence
%  means: Nearly every answer assumes this about {Fact:fact}, so the assumption alone is no doubt.
routine(W, Fact) :- assumed(W, Fact, none), Fact = (original_title; opus; key).

%! safe-assumption
%  instruction: confidence
%  means: The assumption about {Fact:fact} is seldom wrong.
safe(W, Fact) :- assumed(W, Fact, Value), (Fact, Value) = ((mode, major); (arranged, yes); (concert_work, yes)).
safe(W, Fact) :- assumed(W, Fact, _), Fact = composer.
safe(W, Fact) :- usual_accompaniment(W, orchestra), Fact = accompanied.

%! prolific-period
%  instruction: confidence
%  means: A composer who gave such a work a number or a key, before the 19th century was far gone, wrote others.
safe(W, several_works) :-
    sole_type(W, name(Type, _, _)), usually_several(Type), period(W, _, To), To < 1830, recorded(W, number, _, _).

% A title that is not distinctive.

%! doubt-number-missing
%  instruction: confidence
%  says: No opus or index number is given. Look for one, since it would be added.
doubt(W, number, none) :-
    single_generic(W), unsettled(W), not cited_by_number(W), not needs_no_opus(W), not problem(W, index),
    not fully_known(W), not first_of_own(W, _).

%! cited-by-number
%  instruction: confidence
%  means: The work has an opus or index number.
cited_by_number(W) :- recorded(W, (opus; index), _, _).

%! needs-no-opus
%  instruction: confidence
%  means: The work is told from the composer's others, and is unlikely to have an opus number.
needs_no_opus(W) :- no_opus_numbers(W), recorded(W, serial, _, _).
needs_no_opus(W) :- no_opus_numbers(W), singular(W).

%! no-opus-numbers
%  instruction: confidence
%  means: The composer is known not to use opus numbers, or is of a time when few do.
no_opus_numbers(W) :- opus_numbers(W, no).
no_opus_numbers(W) :- born(W, Year), Year >= 1900, not opus_numbers(W, yes).

%! doubt-serial-missing
%  instruction: confidence
%  says: No serial number is given, though a {Type} most often has one. Look for one, since it would be added.
doubt(W, serial, none) :-
    one_numbered_work(W, Type), plural(W), recorded(W, opus, _, opus(_, none)), not recorded(W, serial, _, _),
    not by_index(W).

%! one-work-often-numbered
%  instruction: confidence
%  means: This is one {Type}, a type that is often numbered.
one_numbered_work(W, Type) :- one_piece(W, Type), often_numbered(Type).

%! one-piece
%  instruction: confidence
%  means: The title names one {Type}, not a set.
one_piece(W, Type) :- sole_type(W, name(Type, _, _)), unsettled(W), not word(W, _, type, form(_, plural)),
    not fully_known(W).

%! doubt-key-missing
%  instruction: confidence
%  says: No key is given. A {Type} of this time is usually known by its key, which would be added.
doubt(W, key, none) :-
    one_piece(W, Type), not recorded(W, key, _, _), not implies(Type, song), not type_kind(Type, stage),
    not after_tonality(W).

%! after-tonality
%  instruction: confidence
%  means: The work is of the 20th century or later, when a key is seldom named.
after_tonality(W) :- period(W, From, _), From >= 1895.

%! doubt-piece-of-a-set
%  instruction: confidence
%  says: The {Type} has a number within its opus. If the opus is one set of pieces, this is a part of it, and goes under
%    the title of the set.
doubt(W, part_of, none) :-
    one_piece(W, Type), recorded(W, number, _, opus(_, Within)), Within != none, not stands_by_itself(Type),
    not stated(W, is_part, no).

%! doubt-early-opus
%  instruction: confidence
%  says: The work is one of an early printed opus. Libraries most often enter it as a numbered part of the set.
doubt(W, part_of, none) :-
    unsettled(W), generic(W), recorded(W, number, _, opus(_, Within)), Within != none, in_printed_sets(W),
    not stated(W, is_part, no).

%! doubt-early-opus-with-index
%  instruction: confidence
%  says: The title cites the work within its printed opus. Libraries often enter it as a numbered part of that set, and
%    not by its index number.
doubt(W, part_of, none) :-
    unsettled(W), generic(W), by_index(W), phrase(W, title, _, _, opus, opus(_, Within)), Within != none,
    born(W, Year), Year < 1715, not stated(W, is_part, no).

%! time-of-printed-sets
%  instruction: confidence
%  means: The composer is of the time when works were printed in sets. In a library's record the habit lasts longer.
in_printed_sets(W) :- born(W, Year), Year < 1715.
in_printed_sets(W) :- in_record(W), born(W, Year), Year < 1765.

%! doubt-division-as-number
%  instruction: confidence
%  says: {At} numbers a division of a work. If the resource holds only that, state the work as the whole.
doubt(W, part_of, none) :- unsettled(W), best(W, serial, serial((act; scene; movement), _), At), not part(W, _).

%! doubt-book-of-an-opus
%  instruction: confidence
%  says: {At} may be only a part of the opus. If so, state the opus as the whole.
doubt(W, part_of, none) :-
    single_generic(W), unsettled(W), best(W, serial, serial((book; volume; part; set), _), At), best(W, opus, _, _),
    not fully_known(W), not stated(W, is_part, _), period(W, From, _), From > 1700.

%! stands-by-itself
%  instruction: confidence
%  means: Each {Type} of an opus is a work of its own.
stands_by_itself(Type) :- Type = (sonata; sonatina; symphony; trio; quartet; quintet).

%! doubt-two-values
%  instruction: confidence
%  says: The title gives both {At} and {Rival}. The first is used; see which belongs to this work.
doubt(W, Kind, if(Kind, Rival)) :-
    best(W, Kind, Value, At), clue(W, Kind, Value, At, Tier), offer(W, Kind, Other, Rival, (Tier, _, _)),
    disagree(W, Value, Other), affects_heading(W, Kind).

%! doubt-opus-of-another-work
%  instruction: confidence
%  says: The subtitle gives {At}, which is not the opus number of the known work. See whether it names a second work.
doubt(W, several, none) :-
    same_work(W, K), not compilation(W), tells(W, K, opus, same), cited(W, opus, Value, At),
    compares(W, K, Value, differs), At = at(title, P), phrase(W, title, P, other, _, _).

%! values-disagree
%  instruction: confidence
%  means: {Value} and {Other} cannot both be this work's.
disagree(W, Value, Other) :- best(W, Kind, Value, _), offer(W, Kind, Other, _, _), Value != Other, not agrees(W, Other).

%! values-agree
%  instruction: confidence
%  means: {Other} says the same as the best evidence, or less, or more.
agrees(W, Other) :-
    recorded(W, key, _, key(Letter, Accidental, Mode)), Said = (Mode; unsaid; small),
    Other = key(Letter, Accidental, Said).
agrees(W, Other) :- best(W, opus, opus(Number, _), _), Other = opus(Number, none).

%! affects-heading
%  instruction: confidence
%  means: The element in question is in the access point of {W}.
affects_heading(W, key) :- added(W, key).
affects_heading(W, (opus; serial)) :- added(W, number), not by_index(W).

%! doubt-unexplained-words
%  instruction: confidence
%  says: Nothing explains {P:phrase}. See whether it belongs to the title, or names a medium, a part or another work.
doubt(W, unexplained, none) :-
    single_generic(W), unsettled(W), chosen(W, S), phrase(W, S, P, other, (words; link), _), not bracketed(W, S, P, _),
    not fully_known(W).

%! doubt-type-in-other-language
%  instruction: confidence
%  says: {Own:found} keeps the language of the composer's own title, and {Language:language} is not the composer's usual
%    one. If this is a translation, give the original title.
doubt(W, translation, none) :-
    keeps_own_language(W), sole_type(W, Own), Own = name(_, Language, _), chosen(W, title), unsettled(W),
    writes_in(W, _), not writes_in(W, Language), not title_vouched_for(W), not spelt_alike(W).

%! type-spelt-alike
%  instruction: confidence
%  means: English has borrowed {Own:found} as it stands, so it shows no translation.
spelt_alike(W) :- keeps_own_language(W), sole_type(W, Own), Own = name(_, en, 0).

%! doubt-piano-reduction
%  instruction: confidence
%  says: Music for soloist and ensemble is often published with the ensemble reduced for piano. See whether it is here.
doubt(W, arranged, if(arranged, yes)) :-
    soloist_and_ensemble(W), unsettled(W), not arrangement(W), not stated(W, arranged, _), not as_written(W),
    not known_as_whole(W).

%! soloist-and-ensemble
%  instruction: confidence
%  means: The work is for an instrument with a large ensemble.
soloist_and_ensemble(W) :- kind_of(W, _, ensemble), class(W, _, (3; 4)), not class(W, _, 1).

% A distinctive title.

%! title-taken-as-found
%  instruction: confidence
%  means: The heading has the words of the title as found.
as_found(W) :- chosen(W, title), unsettled(W), recorded(W, title, 0, words), not generic(W), not own_title(W).

%! doubt-article
%  instruction: confidence
%  says: {P:word} is omitted as an article, but it may be a pronoun, a preposition, inflected, or part of a name. If so,
%    it stays.
doubt(W, files_under_article, if(files_under_article, yes)) :-
    initial_article(W, P, _), omitted(W, P), chosen(W, S), doubtful_article(W, S), unsettled(W),
    not stated(W, files_under_article, _).

%! doubt-not-composers-language
%  instruction: confidence
%  says: The title seems to be in {Language:language}, which is not the composer's usual language. If it is a
%    translation, give the original title.
doubt(W, translation, none) :-
    as_found(W), language(W, Language), writes_in(W, _), not writes_in(W, Language), not title_vouched_for(W),
    not title_in_own_language(W).

%! doubt-may-be-translation
%  instruction: confidence
%  says: Nothing shows that the title is in the work's original language. If it is a translation, give the original
%    title.
doubt(W, translation, none) :-
    as_found(W), not writes_in(W, _), not seems_original(W), not title_vouched_for(W), not title_in_own_language(W).

%! seems-original
%  instruction: confidence
%  means: The title is plainly in a language other than English, into which far fewer titles are translated.
seems_original(W) :- language(W, Language), Language != en, not language_guessed(W, title), stated(W, composer, _).

%! title-vouched-for
%  instruction: confidence
%  means: The cataloguer has said that the title is the original one.
title_vouched_for(W) :- stated(W, title_original, yes).

%! doubt-may-be-collection
%  instruction: confidence
%  says: No medium, number or form shows this to be the title of one work. If the resource holds several, list them.
doubt(W, several, none) :- as_found(W), not shown_as_one_work(W), not before_albums(W).

%! shown-as-one-work
%  instruction: confidence
%  means: Something beside the title describes it as a work.
shown_as_one_work(W) :- clue(W, (medium; serial; opus; index; key), _, _, _).
shown_as_one_work(W) :- count(W, _).
shown_as_one_work(W) :- phrase(W, title, _, other, type, form(_, singular)).
shown_as_one_work(W) :- given(W, form).
shown_as_one_work(W) :- stated(W, one_work, yes).
shown_as_one_work(W) :- whole_of_item(_, W).

%! before-albums
%  instruction: confidence
%  means: The composer is too early to have named an album, and others' collections are mostly titled in English.
before_albums(W) :-
    period(W, From, _), From < 1900, not language(W, en), not noted(W, contents, _),
    not phrase(W, title, _, other, words, _).

%! doubt-bare-title
%  instruction: confidence
%  says: The title gives no medium or number. See that the resource is this one work, whole and not arranged.
doubt(W, arranged, none) :-
    described(W), unsettled(W), recorded(W, title, 0, words), given(W, title), not generic(W), not verbatim(W),
    not more_than_a_title(W), not doubted_otherwise(W).

%! more-than-a-title
%  instruction: confidence
%  means: The cataloguer or the record says more of the resource than its bare title.
more_than_a_title(W) :-
    phrase(W, S, _, _, Kind, Value), identifying(Kind), Value != bare, Value != compound, not supplied(W, S).
more_than_a_title(W) :- stated(W, Fact, _), Fact = (arranged; one_work; title_original; score; kind).
more_than_a_title(W) :- given(W, original_title), not supplied(W, original_title).
more_than_a_title(W) :- phrase(W, title, _, other, type, _).
more_than_a_title(W) :- in_record(W).

%! doubted-otherwise
%  instruction: confidence
%  means: Another doubt already sends the cataloguer back to the resource.
doubted_otherwise(W) :- as_found(W), not shown_as_one_work(W), not before_albums(W).
doubted_otherwise(W) :- from_known(W, K), voices_with_orchestra(W, K).

%! doubt-collection-described
%  instruction: confidence
%  says: {P:phrase} speaks of several works. If this is the title of a collection, a collective title may be wanted.
doubt(W, several, none) :-
    as_found(W), S = title, phrase(W, S, P, other, type, form(_, plural)), not stated(W, one_work, yes),
    not clue(W, opus, _, _, _), not clue(W, index, _, _, _), not one_set(W).

%! doubt-title-runs-on
%  instruction: confidence
%  says: {P:word} stands inside the title. See whether the title proper ends before it, or the work is from a larger
%    one.
doubt(W, title_end, none) :-
    as_found(W), kept(W, P, Kind), Kind = (type; medium; key; serial), governed(W, P), not verbatim(W),
    runs_on(W, P).

%! doubt-long-title
%  instruction: confidence
%  says: The title is long. See whether the title proper ends sooner.
doubt(W, title_end, none) :- as_found(W), long_title(W, title, _), not stated(W, essential_words, _).

%! doubt-qualified-type
%  instruction: confidence
%  says: The title is little more than the type {P:word}. If the composer wrote others so called, or the rest is only
%    description, the heading differs.
doubt(W, distinctive, none) :-
    as_found(W), own_type(W, P, _), kept(W, P, type), not count(W, _), not stated(W, distinctive, _),
    not unsafe(W, distinctive, _), not unsafe(W, numbered_sequence, _), not title_vouched_for(W), not form_in_record(W).

%! doubt-set-with-namesakes
%  instruction: confidence
%  says: The title is little more than the type {P:word}, and is of a numbered set. If the composer wrote other sets so
%    called, the medium or the opus number is added.
doubt(W, conflict, none) :-
    as_found(W), own_type(W, P, _), kept(W, P, type), count(W, _), clue(W, opus, _, _, _), not kept(W, _, link),
    not from_known(W, _), not stated(W, conflict, _), not stated(W, distinctive, _), not added(W, _).

%! doubt-vocal-score
%  instruction: confidence
%  says: {P:phrase} is most often published in vocal score. See whether this is one.
doubt(W, score, if(score, vocal_score)) :-
    as_found(W), S = title, phrase(W, S, P, other, type, form(name(Type, _, _), _)), type_kind(Type, stage),
    not unsung_stage_music(Type), not score(W, _), not stated(W, arranged, _), not as_written(W).

%! doubt-overture
%  instruction: confidence
%  says: {P:phrase} may be a part of a larger work with this title. If so, state that work.
doubt(W, part_of, none) :-
    as_found(W), S = title, phrase(W, S, P, other, type, form(name((overture; suite; aria), _, _), _)),
    not stated(W, is_part, _).

%! doubt-early-piece
%  instruction: confidence
%  says: A piece of this time is often entered under the printed set or the stage work that it is from, and a vocal one
%    by its whole first line. Look it up.
doubt(W, part_of, none) :-
    early_piece(W), distinctive_title(W), not stated(W, is_part, no), not title_vouched_for(W), not cited_by_number(W).

%! early-piece
%  instruction: confidence
%  means: This may be a short piece, from the time of printed sets and manuscript copies.
early_piece(W) :- as_found(W), not in_record(W), born(W, Year), Year < 1790, short_and_sung(W).
early_piece(W) :-
    as_found(W), not in_record(W), period(W, From, _), From < 1730, not played(W), not from_known(W, _),
    not doubt(W, translation, none).
early_piece(W) :-
    same_work(W, K), unsettled(W), known_fact(W, K, words, _), born(W, Year), Year < 1600,
    not known_as(W, K, set), not voices_with_orchestra(W, K).

%! short-and-sung
%  instruction: confidence
%  means: {P:phrase} shows a short piece for voices.
short_and_sung(W) :-
    S = title, phrase(W, S, P, other, type, form(name(Type, _, _), singular)),
    Type = (aria; arietta; cavatina; cantata; anthem; motet; madrigal; canon; catch; duet; trio; hymn; song).
short_and_sung(W) :- S = title, phrase(W, S, P, _, reference, _).
short_and_sung(W) :- S = title, named(W, S, P, _, Medium, _), family(Medium, voice).

% Several works.

%! doubt-several-on-page
%  instruction: confidence
%  says: The title names several works. Each has an access point here; a collective title may be wanted too.
doubt(W, several, if(kind, compilation)) :- beside(W, _), not anthology(W).

%! doubt-list-of-numbers
%  instruction: confidence
%  says: The title lists works by number. See whether they are all that the composer wrote of the kind.
doubt(W, several, none) :-
    selections(W), contains(W, _), unsettled(W), not stated(W, complete, _), not unsafe(W, complete, _),
    not part(W, _), not anthology(W), not titles_listed(W).

%! doubt-claims-complete
%  instruction: confidence
%  says: The title claims completeness. See whether the resource also holds other works, or lacks some.
doubt(W, complete, if(complete, no)) :-
    claims_complete(W), together(W), unsettled(W), not stated(W, complete, _), not edition_of_all(W, _).

%! doubt-volume
%  instruction: confidence
%  says: This is one volume of a collection. See what it holds: a single work has a heading of its own.
doubt(W, several, none) :- collective_wording(W), one_volume(W), unsettled(W), not stated(W, complete, _).
