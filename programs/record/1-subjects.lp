% Which of a record's observations speak of a work. The rules in this folder are the project's own judgement, not RDA.
% W is the record's own work or an item of its contents; S is one statement or subject heading, and names its field.

%! record-shows
%  instruction: reading-record
%  means: {Field} bears on the access point of {W}.
shows(W, What, Field) :- noted(W, What, Field), unsettled(W).

%! coded-beside-heading
%  instruction: reading-record
%  means: The record has its heading, to which only the codes in {Field} can add.
shows(W, What, Field) :- noted(W, What, Field), Field = field(8).

%! item-shares-record
%  instruction: reading-record
%  means: What {Field} says of the resource holds for {M}.
shows(M, What, Field) :-
    lists(W, M, _), noted(W, What, Field),
    What = (recording; full_score; arranged; reduction; vocal_score; chorus_score), unsettled(M),
    not of_first_title(W, Field).

%! said-of-first-title
%  instruction: reading-record
%  means: {Field} speaks only of the first of its titles.
of_first_title(W, Field) :- noted(W, several_titles, Field).

%! note-on-own-item
%  instruction: reading-record
%  means: {Field} speaks of {M}, which is the work that the title names.
shows(W, What, Field) :-
    lists(W, M, _), noted(M, same_title, _), noted(M, What, Field), What = (arranged; reduction), unsettled(W),
    not anthology(W).

%! type-in-title
%  instruction: reading-record
%  means: The title names the type {Type}.
title_names(W, Type) :- subject(W, _, _), phrase(W, title, _, _, type, form(name(Type, _, _), _)), not anthology(W).
title_names(W, Type) :- title_names(W, Own), implies(Own, song), Type = song.

%! subject-of-its-type
%  instruction: reading-record
%  means: A subject heading in {S} has the title's type.
subject_of_type(W, S) :- subject_type(W, S, Type), title_names(W, Type).

%! subject-speaks-of-work
%  instruction: reading-record
%  means: The subject heading {Heading} speaks of {W}.
speaks_of(W, S) :- subject_of_type(W, S), subject(W, S, Heading).
speaks_of(W, S) :- subject(W, S, Heading), not subject_of_type(W, _).

%! subject-marked
%  instruction: reading-record
%  means: A subject heading of this work, in {S}, is marked: {Mark}.
subject_says(W, S, Mark) :- speaks_of(W, S), subject_mark(W, S, Mark).

%! subject-is-vocal
%  instruction: reading-record
%  means: The subject heading in {S} is for vocal music.
for_voices(W, S) :- subject_mark(W, S, vocal).
for_voices(W, S) :- subject(W, S, _), named(W, S, _, _, Medium, _), family(Medium, (voice; chorus)).

%! subject-is-instrumental
%  instruction: reading-record
%  means: The subject heading in {S} is for instrumental music.
for_instruments(W, S) :- subject_mark(W, S, instrumental).
for_instruments(W, S) :- subject(W, S, _), scoring(W, S, _), not for_voices(W, S).

%! record-is-vocal
%  instruction: reading-record
%  means: The record shows that the work is sung.
has_words(W) :- speaks_of(W, S), for_voices(W, S).
has_words(W) :- language_noted(W, words, _, _, _), not played_only(W).

%! subject-shows-no-words
%  instruction: reading-record
%  means: The subject heading in {S} is for instruments, so a language code alone does not show that anything is sung.
played_only(W) :- speaks_of(W, S), for_instruments(W, S).

%! popular-by-subject
%  instruction: reading-record
%  means: The subject heading in {S} is for popular music.
popular_music(W) :- subject_mark(W, S, popular), not stage_subject(W, _).

%! subject-is-for-the-stage
%  instruction: reading-record
%  means: The subject heading in {S} names a stage work.
stage_subject(W, S) :- subject_type(W, S, Type), type_kind(Type, stage).

%! idiom-by-subject
%  instruction: reading-record
%  means: The subject headings show a popular idiom.
idiom(W, popular) :- popular_music(W), unsettled(W), not stated(W, idiom, _).
