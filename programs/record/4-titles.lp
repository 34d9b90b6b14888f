% Original and parallel titles, and the work that a part is from.

%! original-title-from-record
%  instruction: reading-record
%  says: {S} gives the original title, which is chosen.
claim(W, S, 8) :- noted_original(W, S), S = #min { T : noted_original(W, T) }.

%! title-noted-as-original
%  instruction: reading-record
%  means: {S} calls a title the original one.
noted_original(W, S) :- title_noted(W, S, original_title), open_to_titles(W).

%! open-to-titles
%  instruction: reading-record
%  means: No better source than the record gives the title of {W}.
open_to_titles(W) :-
    title_noted(W, _, _), unsettled(W), not anthology(W), not stated(W, title_original, yes),
    not given(W, first_edition_title).

%! language-of-the-work
%  instruction: reading-record
%  means: The work is likely to have been titled in {Language:language}.
titled_in(W, Language) :- language_noted(W, original_words, _, Language, _).
titled_in(W, Language) :- title_noted(W, _, _), writes_in(W, Language), not language_noted(W, original_words, _, _, _).

%! parallel-title-is-original
%  instruction: reading-record
%  means: The parallel title in {S} is in {Language:language}, the work's own language, and the title proper is not.
noted_original(W, S) :-
    title_noted(W, S, parallel_title), title_language(W, S, Language), titled_in(W, Language),
    phrase(W, S, _, proper, words, _), title_language(W, title, Own), not titled_in(W, Own), open_to_titles(W),
    not title_noted(W, _, original_title), phrase(W, title, _, proper, (words; link), _).

%! part-from-note
%  instruction: reading-record
%  says: {Field} names {Whole} as the work that this is from.
belongs(W, Whole) :-
    whole_noted(W, Whole, Field), unsettled(W), not part_of(W, _), not cites_whole(W, _), not stated(W, is_part, no),
    not anthology(W), not noted(W, other_composer, _), Whole = #min { Other : whole_noted(W, Other, _) }.

%! excerpts-in-record
%  instruction: reading-record
%  means: {Field} speaks of excerpts.
excerpted(W, Field) :- shows(W, (excerpts; selected), Field).
excerpted(W, Field) :- subject_says(W, Field, excerpts), unsettled(W).

%! one-excerpt-named
%  instruction: reading-record
%  means: The title names one excerpt, or a suite of them.
names_excerpt(W) :-
    excerpted(W, _), phrase(W, title, _, _, type, form(name(Type, _, _), singular)), Type = (suite; overture; aria).
names_excerpt(W) :- cites_whole(W, _).
names_excerpt(W) :- part_of(W, _).
names_excerpt(W) :- whole_noted(W, _, _), not noted(W, contents, _).

%! selections-from-record
%  instruction: reading-record
%  says: {Field} shows that the resource holds only excerpts of the work.
excerpts(W) :-
    excerpted(W, Field), several_excerpts(W), not names_excerpt(W), not stated(W, complete, _), not holds_works(W).

%! selections-in-title
%  instruction: reading-record
%  says: {P:word} stands where a part would be named, and only tells that these are excerpts.
omitted(W, P) :- excerpts(W), noted(W, part_title, _), word(W, P, selected, _), not word(W, P + 1, _, _).

%! several-excerpts
%  instruction: reading-record
%  means: {Field} shows more than one excerpt.
several_excerpts(W) :- shows(W, (selected; contents), Field), excerpted(W, _).

%! some-numbers-of-a-set
%  instruction: reading-record
%  says: {Field} lists number {N} among only {Count} pieces, so the resource does not hold the whole set.
excerpts(W) :-
    entries(W, Count, Field), not holds_works(W), unsettled(W), not stated(W, complete, _),
    phrase(W, title, _, proper, type, form(_, plural)), not phrase(W, title, _, _, serial, _),
    N = #max { Own : entry(W, M), phrase(M, title, _, _, serial, serial(number, Own)), Own < none }, N > Count.

%! recording-of-excerpts
%  instruction: reading-record
%  means: A recording of excerpts that names no larger work is most often called after the whole.
several_excerpts(W) :- excerpts_presumed(W).

%! excerpts-presumed
%  instruction: reading-record
%  means: {S} has excerpts from a stage work on a recording, and the title is no known part of one.
excerpts_presumed(W) :-
    noted(W, recording, _), stage_subject(W, S), subject_mark(W, S, excerpts), not noted(W, contents, _),
    not noted(W, selected, _), #count { K : named_work(W, K) } = 0.
