% Where the title begins and ends, and whether another work's follows it.

%! title-after-heading
%  instruction: reading
%  says: {O:span} stands before the title, and is no part of it.
starts_later(W, S, B) :- taken(W, S, O, 0, B, composer).

%! title-after-whole
%  instruction: reading
%  means: The title of the part begins at {B:place}.
starts_later(W, S, B) :- taken(W, S, O, 0, B, link), sign(W, S, O, before_part).

%! title-after-label
%  instruction: reading
%  says: What stands before {B:place} is only a label, and the title begins there.
starts_later(W, S, B) :- cue(W, S, B, line_after_label), reached(W, S, B), not taken_whole(W, S), not stated(W, subtitle, no).

%! title-starts
%  instruction: reading
%  means: The title begins at {A:place}.
title_starts(W, S, A) :- offered(W, S, _), A = 0, not starts_later(W, S, _).
title_starts(W, S, A) :- starts_later(W, S, _), A = #min { B : starts_later(W, S, B) }.

% Several works.

%! next-work-by-punctuation
%  instruction: reading
%  says: A semicolon between spaces sets off the title of another work, at {A:place}.
next_work(W, S, A) :- cue(W, S, A, title_mark), may_be_next(W, S, A), not only_a_remark(W, S, A).

%! only-a-remark-follows
%  instruction: reading
%  means: What stands at {A:place} speaks of the publication, and is no title.
only_a_remark(W, S, A) :- taken(W, S, _, A, _, (vocal_score; chorus_score; arranged; edition; dedication)).

%! next-work-by-number
%  instruction: reading
%  says: At {A:place} a type is named with a number or key of its own, so another work begins.
next_work(W, S, A) :- may_be_next(W, S, A), told_apart(W, S, A), not cue(W, S, A, title_mark).

%! next-work-possible
%  instruction: reading
%  means: The title of another work can begin at {A:place}.
may_be_next(W, S, A) :- offered_work(W, further(A), _), S = title, not stated(W, one_work, yes), not taken_whole(W, S).

%! title-begins-again
%  instruction: reading
%  means: At {A:place} a title with the type {Type} can begin.
new_title(W, S, A, Type) :-
    cue(W, S, A, title_again(O)), type_taken(W, S, O, _, _, Type), reached(W, S, A), not bound_to_words(W, S, A),
    not cue(W, S, A, parentheses), not cue(W, S, A, quotation_marks).

%! bound-to-words
%  instruction: reading
%  means: What stands at {A:place} continues the words before it.
bound_to_words(W, S, A) :- taken(W, S, _, _, A, link), not cue(W, S, A, punctuated).
bound_to_words(W, S, A) :- after_words(W, S, A), linked(W, S, A).

%! new-title-reaches
%  instruction: reading
%  means: The title that begins at {A:place} is still being described at {C:place}.
described_from(W, S, A, C) :- new_title(W, S, A, _), C = A.
described_from(W, S, A, C) :-
    described_from(W, S, A, B), taken(W, S, _, B, C, Kind), Kind != link, not new_title(W, S, C, _),
    not cue(W, S, C, semicolon).

%! number-taken
%  instruction: reading
%  means: At {A:place} stands {Kind:kind}.
number_at(W, S, A, Kind, Value) :- taken(W, S, O, A, _, Kind), Kind = (serial; opus; index; key), span(W, S, O, A, _, _, Value).
number_at(W, S, A, Kind, serial(number, N)) :- taken(W, S, O, A, _, ordinal), span(W, S, O, A, _, _, N), Kind = serial.

%! number-of-new-title
%  instruction: reading
%  means: The title that begins at {A:place} has {Kind:kind} of its own.
new_number(W, S, A, Kind, Value) :- described_from(W, S, A, B), number_at(W, S, B, Kind, Value).

%! told-apart
%  instruction: reading
%  means: The title at {A:place} cannot name the same work as the one before it.
told_apart(W, S, A) :- new_number(W, S, A, Kind, Value), number_at(W, S, B, Kind, Other), B < A, Other != Value, Kind != key.
told_apart(W, S, A) :- new_number(W, S, A, _, _), number_at(W, S, B, _, _), B < A, not same_type_again(W, S, A),
    not adjoining_types(W, S, _, _, A, _).
told_apart(W, S, A) :- new_number(W, S, A, key, _), number_at(W, S, B, key, _), B < A, taken(W, S, _, A, _, and).

%! same-type-again
%  instruction: reading
%  means: The type at {A:place} has been named before.
same_type_again(W, S, A) :- new_title(W, S, A, Type), type_taken(W, S, _, B, _, Type), B < A.
same_type_again(W, S, A) :-
    new_title(W, S, A, Type), type_taken(W, S, _, B, _, Other), B < A, both_songs(Type, Other).

%! both-songs
%  instruction: reading
%  means: {Type} and {Other} are both words for a song.
both_songs(Type, Other) :- implies(Type, song), implies(Other, song).

%! work-ends
%  instruction: reading
%  means: What is said of this work ends at {A:place}.
work_ends(W, S, A) :- offered(W, S, A), not next_work(W, S, _).
work_ends(W, S, A) :- next_work(W, S, _), A = #min { B : next_work(W, S, B) }.

% The end of the title proper.

%! ends-at-punctuation
%  instruction: reading
%  means: Punctuation ends the title at {A:place}.
may_end(W, S, A) :- cue(W, S, A, punctuated), not cue(W, S, A, dash).
may_end(W, S, A) :- cue(W, S, A, dash), not stated(W, subtitle, no), not taken_whole(W, S).

%! ends-at-remark
%  instruction: reading
%  says: {O:span} speaks of the edition or of the words, so the title ends before it.
may_end(W, S, A) :- taken(W, S, O, A, _, (edition; reference)), not cue(W, S, A, punctuated).

%! ends-at-parallel-title
%  instruction: reading
%  says: At {A:place} the same type is named again, so a parallel title begins.
may_end(W, S, A) :-
    same_type_again(W, S, A), not next_work(W, S, A), not taken(W, S, _, A, _, and), not cue(W, S, A, punctuated),
    not taken_whole(W, S).

%! ends-at-description
%  instruction: reading
%  says: At {A:place} the words begin to describe the work, so the title ends there.
may_end(W, S, A) :- description(W, S, A), not stated(W, subtitle, no).
may_end(W, S, A) :- possible_description(W, S, A), not description(W, S, _), stated(W, subtitle, yes).

%! description-possible
%  instruction: reading
%  means: A form word follows other words at {A:place}.
possible_description(W, S, A) :- form_word(W, S, A, _, _), cue(W, S, A, after_a_line), not cue(W, S, A, comma).

%! form-word
%  instruction: reading
%  means: At {A:place} a description with {O:span} can begin.
form_word(W, S, A, O, Type) :-
    cue(W, S, A, describes(O)), type_taken(W, S, O, _, _, Type), not many(W, S, O), within_line(W, S, A),
    not listed_type(W, S, A).

%! plural-form-word
%  instruction: reading
%  means: {O:span} is a plural, and no label in any language.
many(W, S, O) :- span(W, S, O, _, _, type, form(_, plural)), not sign(W, S, O, label).

%! type-in-a-list
%  instruction: reading
%  means: A comma and an earlier type show that the type at {A:place} is one of a list.
listed_type(W, S, A) :- cue(W, S, A, comma), past_type(W, S, A).

%! within-a-line
%  instruction: reading
%  means: {A:place} follows a title's own ordinary words, outside any brackets.
within_line(W, S, A) :-
    reached(W, S, A), title_starts(W, S, Start), taken(W, S, _, B, _, words), Start <= B, B < A, not taken_whole(W, S),
    not cue(W, S, A, parentheses), not cue(W, S, A, quotation_marks), begins_something(W, S, A).

%! something-begins
%  instruction: reading
%  means: Something other than the title can begin at {A:place}.
begins_something(W, S, A) :- cue(W, S, A, (describes(_); capital_on_small_word; abbreviation; etcetera; quotation_ends; noun_with_medium)).

%! description-after-comma
%  instruction: reading
%  means: After a comma, {O:span} is a noun that describes the work: "Hélène, ballade".
description(W, S, A) :-
    cue(W, S, A, comma), cue(W, S, A, describes(O)), taken(W, S, O, _, B, type), within_line(W, S, A), not past_type(W, S, A),
    not runs_into_words(W, S, B), not may_be_verb(W, S, A).

%! runs-into-words
%  instruction: reading
%  means: Ordinary words or a conjunction follow directly at {B:place}.
runs_into_words(W, S, B) :- taken(W, S, _, B, _, (words; and)), not clause_opens(W, S, B).

%! may-be-a-verb
%  instruction: reading
%  means: In English {O:span} may be a verb: "Come, dance".
may_be_verb(W, S, A) :-
    cue(W, S, A, english), sign(W, S, O, verb), span(W, S, O, A, B, _, _), not taken(W, S, _, B, _, medium),
    not cue(W, S, A, capital).

%! description-with-article
%  instruction: reading
%  means: "A" or "an" and {O:span} describe what precedes them: "The hills a cantata".
description(W, S, A) :- form_word(W, S, A, O, _), cue(W, S, A, indefinite), cue(W, S, A, capital).
description(W, S, A) :-
    form_word(W, S, A, O, _), cue(W, S, A, indefinite), span(W, S, O, _, B, _, _), taken(W, S, _, B, _, (medium; edition)),
    not cue(W, S, B, punctuated).
description(W, S, A) :-
    form_word(W, S, A, O, Type), cue(W, S, A, adjoining), genre(W, S, O, Type), not sign(W, S, O, ordinary), Type != ballet.

%! description-with-divisions
%  instruction: reading
%  means: {O:span} is followed by its acts or movements, and so describes the work: "ballet in one act".
description(W, S, A) :-
    form_word(W, S, A, O, _), span(W, S, O, _, B, _, _), taken(W, S, Acts, B, _, edition), sign(W, S, Acts, divisions),
    not cue(W, S, B, punctuated).

%! description-of-any-kind
%  instruction: reading
%  means: At {A:place} a comma, "a" or "an", and a medium enclose a description: "Evening bells, a reverie for organ".
description(W, S, A) :- cue(W, S, A, noun_with_medium), within_line(W, S, A).

%! genre
%  instruction: reading
%  means: {O:span} is a genre by which first lines and stage works are labelled.
genre(W, S, O, Type) :- form_word(W, S, _, O, Type), sign(W, S, O, label).
genre(W, S, O, Type) :- form_word(W, S, _, O, Type), type_kind(Type, (performers; stage; tempo)).

%! description-after-line
%  instruction: reading
%  means: {O:span} follows a line of verse, and begins the description: "Sweet are the sounds Glee".
description(W, S, A) :- form_word(W, S, A, O, Type), genre(W, S, O, Type), cue(W, S, A, (capital; qualified)), not opens_with_type(W, S, O).
description(W, S, A) :-
    form_word(W, S, A, O, _), cue(W, S, A, capital), cue(W, S, A, after_a_line), not opens_with_type(W, S, O),
    span(W, S, O, _, B, _, _), not runs_into_words(W, S, B), not taken(W, S, _, B, _, link).
description(W, S, A) :-
    form_word(W, S, A, O, Type), genre(W, S, O, Type), cue(W, S, A, after_a_sentence), not sign(W, S, O, ordinary),
    span(W, S, O, _, B, _, _), not runs_into_words(W, S, B), not opens_with_type(W, S, O).

%! opens-with-a-type
%  instruction: reading
%  means: The title opens with a type of its own, so {O:span} may be what the work is on.
opens_with_type(W, S, O) :-
    form_word(W, S, _, O, _), title_starts(W, S, Start), taken(W, S, _, A, B, type), A <= Start + 1, taken(W, S, _, B, _, link),
    not clear_label(W, S, O).

%! clear-label
%  instruction: reading
%  means: {O:span} is nothing but a label.
clear_label(W, S, O) :- sign(W, S, O, label), not sign(W, S, O, ordinary), cue(W, S, A, describes(O)), cue(W, S, A, capital).

%! description-in-another-hand
%  instruction: reading
%  means: What stands at {A:place} is written as the beginning of a note.
description(W, S, A) :-
    cue(W, S, A, (capital_on_small_word; abbreviation; etcetera; quotation_ends)), within_line(W, S, A), not past_type(W, S, A),
    not taken(W, S, _, A, _, index).

%! title-ends
%  instruction: reading
%  means: The title proper ends at {A:place}.
title_ends(W, S, A) :-
    title_starts(W, S, Start), work_ends(W, S, End), A = #min { End; B : may_end(W, S, B), B > Start }.

%! alternative-title-begins
%  instruction: reading
%  means: An alternative title begins at {A:place}.
alternative_at(W, S, A) :- cue(W, S, A, or((between_commas; no_other_sense))), taken(W, S, _, A, _, (words; link)).
alternative_at(W, S, A) :-
    cue(W, S, A, or(One)), cue(W, S, A, or(Other)), One < Other, taken(W, S, _, A, _, (words; link)).
