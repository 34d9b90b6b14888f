% What a record and the known works tell each other.

%! record-medium-cited
%  instruction: reading-record
%  means: The title names no medium, and {S} names {Medium}.
cited_medium(W, Medium, Count) :-
    medium_by_record(W, S), named(W, S, P, I, Medium, Named), family(Medium, _), not not_counted_on(W, S, P, I),
    Count = #max { Named; Hands / 2 : marked(W, S, P, I, hands(Hands)), Hands < left }.

%! medium-only-by-record
%  instruction: reading-record
%  means: Only {S} gives the medium that is compared with the known work's.
medium_by_record(W, S) :-
    known(W, _, _), record_medium(W, S, _), exact(W, S), not own_source(W, medium), not medium_in_title(W).

%! medium-in-title-too
%  instruction: reading-record
%  means: {P:phrase} names a medium.
medium_in_title(W) :- record_medium(W, _, _), S = title, phrase(W, S, P, _, medium, How), How != arranged.

%! performer-not-counted-on
%  instruction: reading-record
%  means: Medium number {I} in {S} is an alternative, or may be left out.
not_counted_on(W, S, P, I) :- marked(W, S, P, I, (alternative; doubling; optional; realizes)).

%! medium-in-hand-is-foreign
%  instruction: reading-record
%  means: {S} has {Medium}, in place of something that the known work is for.
unlike_known(W, S, Medium) :-
    medium_by_record(W, S), from_known(W, K), foreign(W, K, Medium), replaces(W, K),
    not modern_instrument(W, K, Medium), not sung_to_piano(W, K), not family(Medium, voice), not family(Medium, chorus).
unlike_known(W, S, Medium) :-
    medium_by_record(W, S), from_known(W, K), known_fact(W, K, words, _), not known_as(W, K, instrumental_part),
    not known_medium(W, K, _, _), performs(W, K, Medium, _), not voices_named(W).

%! performer-replaced
%  instruction: reading-record
%  means: The resource lacks the known work's {Own}. An accompaniment or a part that is only added is no arrangement.
replaces(W, K) :- known_medium(W, K, Own, _), not medium_named(W, K, Own).

%! modern-instrument
%  instruction: reading-record
%  means: The music is from before 1800, and {Medium} is the modern instrument for its {Own}, which is no arrangement.
% A piano needs no place here, since it already stands for any stringed keyboard instrument or a continuo.
modern_instrument(W, K, Medium) :-
    known_medium(W, K, Own, _), period(W, From, _), From < 1780,
    (Own, Medium) = ((viola_da_gamba, cello); (viola_da_gamba, viola); (recorder, flute); (lute, guitar)).

%! arranged-by-comparison
%  instruction: reading-record
%  says: {S} names {Medium}, which the known work is not for, so this is an arrangement.
arrangement_for_medium(W) :- unlike_known(W, S, Medium), not subject(W, S, _), not stated(W, arranged, no).

%! one-known-work
%  instruction: reading-record
%  means: The title names the known work {Work}.
for_one(W, 72) :- noted(W, record, _), named_work(W, K), known(W, K, Work).

%! known-work-named
%  instruction: reading-record
%  means: The title of {W} is the name of a known work.
named_work(W, K) :- name_found(W, K, title, (own; other)), not name_found(W, K, _, plain).

%! known-work-among-items
%  instruction: reading-record
%  says: The title names the known work {Work}, which is only one of the items in {Field}.
for_several(W, 76, Field) :-
    entries(W, _, Field), named_work(W, K), known(W, K, Work), entry(W, M), name_found(M, K, _, _), entry(W, Other),
    own_number(Other, _), not known(Other, K, _).

%! known-part-among-items
%  instruction: reading-record
%  says: The title is that of {Work}, a part of a larger work and only one of the items in {Field}.
for_several(W, 76, Field) :-
    entries(W, _, Field), entry(W, M), noted(M, same_title, _), named_work(W, K), known(W, K, Work),
    known_part(W, K, _), #count { Whole : named_work(W, Whole), not known_part(W, Whole, _) } = 0.

%! items-are-known-works
%  instruction: reading-record
%  says: Several items in {Field} are known as works of their own.
for_several(W, 68, Field) :- entries(W, _, Field), #count { M : entry(W, M), whole_known_work(M) } > 1.

%! item-is-a-known-work
%  instruction: reading-record
%  means: {M} has the name of a known work that is no part of another.
whole_known_work(M) :- named_work(M, K), not known_part(M, K, _).

%! whole-from-note
%  instruction: reading-record
%  means: {Field} names {Whole} as the work that it is from.
from_work(W, Whole) :- known(W, _, _), whole_noted(W, Whole, Field), not stated(W, is_part, no).

%! whole-stage-work-excerpted
%  instruction: reading-record
%  means: The title names the whole of {Work}, so the excerpts are several.
several_excerpts(W) :-
    described(W), excerpted(W, _), named_work(W, K), known(W, K, Work), known_as(W, K, form(Type)),
    type_kind(Type, stage), not known_part(W, K, _).

%! original-language-known
%  instruction: reading-record
%  means: The words were first in {Original}, and {Field} has them in {Language:language}.
other_than_known(W, Language, Field) :-
    language_noted(W, words, _, Language, Field), language_term(W, Language, Term),
    stated(W, original_language, Original), Term != Original, has_words(W), unsettled(W),
    not language_noted(W, original_words, _, _, _), not listed(W, languages, _, _).

%! words-in-known-language
%  instruction: reading-record
%  means: {Field} has the words in their original {Language:language}.
first_in(W, Language, Field) :-
    language_noted(W, words, _, Language, Field), language_term(W, Language, Term), stated(W, original_language, Term).

%! translated-by-comparison
%  instruction: reading-record
%  means: {Field} has the words in {Language:language}, which is not their original language.
translated_in(W, Language, Field) :- other_than_known(W, Language, Field), Field != field(8), not sung_in_original(W).

%! known-series
%  instruction: reading-record
%  means: The composer's known works include {Count} of the type and medium that the compilation has.
series_of(W, Count) :-
    first_member(W, First), same_work(First, K), of_its_kind(First, K, Count),
    only_type(First, name(Type, _, _)), type_shown(W, Type, _).

%! whole-series-held
%  instruction: reading-record
%  says: The compilation has each of the {Count} known works of its type and medium, so it is complete.
complete(W) :- holds_series(W, Count), not stated(W, complete, _).

%! series-counted
%  instruction: reading-record
%  means: The items are {Count} different known works of one series, and there are no more.
holds_series(W, Count) :-
    series_of(W, Count), #count { M : contains(W, M) } = Count,
    #count { K : contains(W, M), same_work(M, K), of_its_kind(M, K, Count) } = Count.
