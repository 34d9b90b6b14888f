% The reading, as the instructions are given it: numbered phrases, and the works that the title names.

%! title-is-given
%  instruction: reading
%  means: There is a {S}.
given(W, S) :- offered(W, S, _), work(W).

%! zone-of-piece
%  instruction: reading
%  means: The words at {A:place} are in the title proper, in an alternative title, or beyond both.
zone(W, S, A, proper) :- in_title(W, S, A), not in_alternative(W, S, A).
zone(W, S, A, alternative) :- in_alternative(W, S, A).
zone(W, S, A, other) :- piece(W, S, _, A, _, _), not in_title(W, S, A).

%! within-the-title
%  instruction: reading
%  means: The words at {A:place} are within the title.
in_title(W, S, A) :- title_starts(W, S, Start), title_ends(W, S, End), A = Start..End - 1.

%! within-alternative-title
%  instruction: reading
%  means: The words at {B:place} follow the opening of an alternative title.
in_alternative(W, S, B) :- alternative_at(W, S, A), in_title(W, S, B), B >= A.

%! phrase-must-open
%  instruction: reading
%  means: A new phrase must open at {A:place}.
wall(W, S, A) :- cue(W, S, A, (punctuated; bracket)).
wall(W, S, A) :- title_starts(W, S, A).
wall(W, S, A) :- title_ends(W, S, A).
wall(W, S, A) :- alternative_at(W, S, A).

%! plain-piece
%  instruction: reading
%  means: The words at {A:place} are ordinary wording.
plain_piece(W, S, A, B, Kind) :- piece(W, S, O, A, B, Kind), Kind = (words; link), not span(W, S, O, A, B, link, source).

%! within-a-link
%  instruction: reading
%  means: The words before {B:place} depend on a preposition.
within_link(W, S, B) :- plain_piece(W, S, _, B, link).
within_link(W, S, B) :- within_link(W, S, A), plain_piece(W, S, A, B, words), not wall(W, S, A).

%! words-run-together
%  instruction: reading
%  means: The words at {A:place} continue the phrase before them, since the instructions have no need to tell them
%    apart.
continues(W, S, A) :- plain_piece(W, S, A, _, words), plain_piece(W, S, _, A, _), not wall(W, S, A).
continues(W, S, A) :- plain_piece(W, S, A, _, link), within_link(W, S, A), not wall(W, S, A).

%! next-piece
%  instruction: reading
%  means: {B:place} is read after {A:place}. What stands before the title comes last.
next_piece(W, S, A, B) :- piece(W, S, _, A, B, _), work_ends(W, S, End), B < End, not title_starts(W, S, B).
next_piece(W, S, A, B) :- piece(W, S, _, A, End, _), work_ends(W, S, End), starts_later(W, S, _), B = 0.

%! phrases-numbered
%  instruction: reading
%  means: The words at {B:place} are in phrase {P}.
phrase_number(W, S, B, P) :- title_starts(W, S, B), work(W), P = 1.
phrase_number(W, S, B, P) :- phrase_number(W, S, A, P), next_piece(W, S, A, B), continues(W, S, B).
% The bound matters only when a fact is left open, and the title has several possible beginnings.
phrase_number(W, S, B, P + 1) :-
    phrase_number(W, S, A, P), next_piece(W, S, A, B), not continues(W, S, B), offered(W, S, Count), P < Count.

%! piece-placed
%  instruction: reading
%  means: The words at {A:place} have their phrase and their zone.
placed(W, S, P, A, B, O, Zone, Kind) :- phrase_number(W, S, A, P), piece(W, S, O, A, B, Kind), zone(W, S, A, Zone).

%! phrase-opens
%  instruction: reading
%  means: {P:phrase} opens at {A:place}.
opens(W, S, P, A, O) :- placed(W, S, P, A, _, O, _, _), not continues(W, S, A).

%! phrase-of-span
%  instruction: reading
%  means: {P:phrase} in the {S} is read as {Kind:kind}.
phrase(W, S, P, Zone, Kind, Value) :- placed(W, S, P, A, _, O, Zone, Kind), span(W, S, O, _, _, Kind, Value), not continues(W, S, A).
phrase(W, S, P, Zone, Kind, none) :- placed(W, S, P, A, _, 0, Zone, Kind), not continues(W, S, A).

%! phrase-after-pause
%  instruction: reading
%  means: Punctuation comes before {P:phrase}.
pause(W, S, P) :- opens(W, S, P, A, _), clause_opens(W, S, A), not title_starts(W, S, A).

%! phrase-in-brackets
%  instruction: reading
%  means: {P:phrase} stands in {Marks}.
bracketed(W, S, P, Marks) :- opens(W, S, P, A, _), cue(W, S, A, Marks), Marks = (parentheses; quotation_marks).

%! number-before-plural
%  instruction: reading
%  means: A word soon after {P:phrase} looks plural.
plural_follows(W, S, P) :- opens(W, S, P, _, O), sign(W, S, O, plural_follows).

%! word-in-no-table
%  instruction: reading
%  means: {Word} stands where a medium would, and is not in the vocabulary.
unknown_word(W, S, P, Word) :- opens(W, S, P, _, O), sign(W, S, O, unknown(Word)).

%! wording-of-title
%  instruction: reading
%  means: The title's own wording is that from {A:place}.
title_wording(W, S, A) :- title_starts(W, S, A), work(W).

%! language-found
%  instruction: reading
%  means: The {S} is in {Language:language}.
title_language(W, S, Language) :- title_wording(W, S, A), wording_from(W, S, A, Language, _).

%! language-only-guessed
%  instruction: reading
%  means: Few words of the {S} show its language.
language_guessed(W, S) :- title_wording(W, S, A), wording_from(W, S, A, _, guessed).

%! capitals-found
%  instruction: reading
%  means: The {S} has unusual capitals ({Which}).
capitals(W, S, Which) :- title_wording(W, S, A), capitals_from(W, S, A, Which).

%! title-is-long
%  instruction: reading
%  means: The {S} has {Count} words.
long_title(W, S, Count) :-
    title_wording(W, S, A), title_ends(W, S, B), words_before(W, S, A, First), words_before(W, S, B, Last),
    Count = Last - First, Count >= 12.

% Performers.

%! statement-taken
%  instruction: reading
%  means: {P:phrase} states a medium.
medium_phrase(W, S, P, O) :- opens(W, S, P, _, O), span_detail(W, S, O, _).

%! performers-counted
%  instruction: reading
%  means: {P:phrase} specifies {Count} media.
detail(W, S, P, Count) :- medium_phrase(W, S, P, O), span_detail(W, S, O, Count).

%! performer-marked
%  instruction: reading
%  means: {P:phrase} says of medium number {Item}: {Mark}.
marked(W, S, P, Item, Mark) :- medium_phrase(W, S, P, O), performer_mark(W, S, O, Item, Mark).

%! performer-named
%  instruction: reading
%  means: {P:phrase} names {Medium} ({Count}).
named(W, S, P, Item, Medium, Count) :-
    medium_phrase(W, S, P, O), performer(W, S, O, Item, Medium, Count), not played_on(W, S, O, Item, _).
named(W, S, P, Item, Medium, Count) :-
    medium_phrase(W, S, P, O), performer(W, S, O, Item, _, Count), played_on(W, S, O, Item, Medium).

%! voice-or-instrument
%  instruction: reading
%  says: No one sings in {O:span}, so the word that could name a voice names the {Medium}.
played_on(W, S, O, Item, Medium) :- instrument_too(W, S, O, Item, Medium), not someone_sings(W, S, O).

%! someone-sings
%  instruction: reading
%  means: {O:span} names a voice or chorus that cannot be an instrument.
someone_sings(W, S, O) :-
    performer(W, S, O, Item, Medium, _), family(Medium, (voice; chorus)), not middle_or_bass(W, S, O, Item).

%! middle-or-bass
%  instruction: reading
%  means: Medium number {Item} in {O:span} can be played as well as sung.
middle_or_bass(W, S, O, Item) :- instrument_too(W, S, O, Item, _).
middle_or_bass(W, S, O, Item) :- performer(W, S, O, Item, bass, _).
middle_or_bass(W, S, O, Item) :- among_strings(W, S, O, Item).

%! middle-part-among-strings
%  instruction: reading
%  means: Medium number {Item} in {O:span} stands between violins and a bass instrument.
among_strings(W, S, O, Item) :-
    performer(W, S, O, Item, (alto; tenor), _), performer(W, S, O, Item - 1, violin, _),
    performer(W, S, O, Item + 1, (bass; cello; continuo), _), not instrument_too(W, S, O, Item, _).

%! viola-among-strings
%  instruction: reading
%  says: Between violins and a bass, the alto or tenor in {O:span} is a viola.
played_on(W, S, O, Item, viola) :- among_strings(W, S, O, Item), not someone_sings(W, S, O).

%! bass-of-a-quartet
%  instruction: reading
%  says: A {Type} has {Count} players, so the bass below the viola in {O:span} is one of them.
bass_is_a_player(W, S, O, Item) :-
    performer(W, S, O, Item, bass, _), viola_in(W, S, O), type_taken(W, S, _, _, _, Type), players(Type, Count),
    not someone_sings(W, S, O), #sum { N, I : performer(W, S, O, I, _, N), not performer_mark(W, S, O, I, alternative) } = Count.

%! cello-or-double-bass
%  instruction: reading
%  says: The bass in {O:span} is a cello, or a double bass if a cello is named too.
played_on(W, S, O, Item, cello) :- bass_is_a_player(W, S, O, Item), not performer(W, S, O, _, cello, _).
played_on(W, S, O, Item, double_bass) :- bass_is_a_player(W, S, O, Item), performer(W, S, O, _, cello, _).

%! viola-in-statement
%  instruction: reading
%  means: {O:span} names a viola.
viola_in(W, S, O) :- performer(W, S, O, _, viola, _).
viola_in(W, S, O) :- instrument_too(W, S, O, _, viola).
viola_in(W, S, O) :- among_strings(W, S, O, _).

% The works that the title names.

%! whole-cited
%  instruction: reading
%  means: The title says that it is from {Whole}.
cites_whole(W, Whole) :- offered_work(W, whole(O), Whole), of_this_work(W, O), work(W).

%! span-of-this-work
%  instruction: reading
%  means: {O:span} is taken, and comes before any further work.
of_this_work(W, O) :- offered_work(W, (whole(O); member(O)), _), S = title, taken(W, S, O, A, _, _), work_ends(W, S, End), A < End.

%! work-beside
%  instruction: reading
%  means: The page also names {Other}.
beside(W, Other) :- further_work(W, Other), not titles_listed(W).

%! further-work
%  instruction: reading
%  means: {Other} follows on the page.
further_work(W, Other) :- offered_work(W, further(A), Other), next_work(W, title, A), work(W).

%! works-on-page-as-contents
%  instruction: reading
%  means: The works on the page are the contents of the compilation.
named_member(W, Member) :- further_work(W, Member), titles_listed(W).
named_member(W, Member) :- offered_work(W, first, Member), titles_listed(W).

%! works-listed-by-number
%  instruction: reading
%  means: A type with a list of numbers names several works, {Member} among them.
named_member(W, Member) :-
    offered_work(W, member(O), Member), of_this_work(W, O), beside_list(W, type), not set_not_list(W), work(W).

%! beside-a-list
%  instruction: reading
%  means: Beside a list of numbers, the title proper has {Kind:kind}.
beside_list(W, Kind) :- offered_work(W, member(_), _), piece(W, title, _, A, _, Kind), in_title(W, title, A).

%! set-not-list
%  instruction: reading
%  means: The title has words, a key or a number that a list of works would not have.
set_not_list(W) :- beside_list(W, (opus; index; key; words)).

%! parts-listed-by-number
%  instruction: reading
%  means: A list of numbers after a set's own title names some of its parts.
lists_parts(W) :- offered_work(W, member(O), _), of_this_work(W, O), beside_list(W, words).

%! named-work-described
%  instruction: reading
%  means: {Other} is named in the title, and is described too.
work(Other) :- cites_whole(_, Other).
work(Other) :- beside(_, Other).
work(Other) :- named_member(_, Other).

%! named-works-are-contents
%  instruction: reading
%  means: The contents include {Member}.
contains(W, Member) :- named_member(W, Member).
