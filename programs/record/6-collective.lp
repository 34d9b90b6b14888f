% What the works of a record's compilation share. The instructions make the collective title from it.

%! type-judged-by-record
%  instruction: reading-record
%  means: The whole record shows the type of the works, and not the title or the items alone.
judged_by_record(W) :- anthology(W), not given(W, form).

%! type-of-item
%  instruction: reading-record
%  means: {M} is of the type {Type}.
item_type(M, Type) :- lists(_, M, _), collected_as(M, Type).
item_type(M, Type) :- opens_with(M, Type), not collected_as(M, _), not implies(Type, song), Type != music.

%! item-of-another-type
%  instruction: reading-record
%  means: {M} is not a {Type}.
other_item(W, Type) :- type_proposed(W, Type), contains(W, M), item_type(M, Other), Other != Type, not any_title(Type).

%! type-hides-under-any-title
%  instruction: reading-record
%  means: A {Type} may have any title, even the name of another type.
any_title(Type) :- Type = (song; motet; madrigal; overture; chorale_prelude; cantata).
any_title(Type) :- type_kind(Type, stage).

%! type-proposed
%  instruction: reading-record
%  means: The title, a subject heading or the first item names the type {Type}.
type_proposed(W, Type) :- title_collects(W, Type).
type_proposed(W, Type) :- anthology(W), subject_type(W, _, Type).
type_proposed(W, Type) :- first_member(W, First), item_type(First, Type).

%! title-collects-type
%  instruction: reading-record
%  means: The title is that of a collection of the type {Type}.
title_collects(W, Type) :- anthology(W), collected_as(W, Type), not first_title_only(W), plural_title(W).
title_collects(W, Type) :-
    anthology(W), noted(W, (names_composer; album), _), not first_title_only(W), not collected_as(W, _),
    phrase(W, title, _, proper, type, form(name(Type, _, _), plural)),
    #count { P : phrase(W, title, P, _, type, _) } = 1, not implies(Type, song), not subject(W, _, _).

%! subject-of-another-type
%  instruction: reading-record
%  means: The subject heading in {S} is for other music than a {Type}.
other_subject(W, Type) :-
    type_proposed(W, Type), subject_type(W, S, Other), Other != Type, not subject_mark(W, S, of_medium),
    not drawn_from(W, Type, S).
other_subject(W, Type) :-
    type_proposed(W, Type), any_title(Type), Type != overture, Type != chorale_prelude, not type_kind(Type, stage),
    for_instruments(W, S).

%! subject-goes-with-excerpts
%  instruction: reading-record
%  means: The subject heading in {S} only tells what the excerpts are, or what they are from.
drawn_from(W, Type, S) :- stage_subject(W, S), subject_mark(W, S, excerpts), Type = overture.
drawn_from(W, Type, S) :-
    stage_excerpts(W, Type), subject_type(W, S, (overture; suite; song; motion_picture_music)), not own_music(W).

%! excerpts-from-stage-works
%  instruction: reading-record
%  means: The first subject heading for a stage work, in {S}, is for excerpts of the type {Type}.
stage_excerpts(W, Type) :-
    anthology(W), stage_subject(W, S), S = #min { T : stage_subject(W, T) }, subject_mark(W, S, excerpts),
    subject_type(W, S, Type).

%! subject-without-type
%  instruction: reading-record
%  means: The subject heading in {S} is for music of no one type.
untyped_subject(W) :-
    subject(W, S, _), not subject_type(W, S, _), not subject_mark(W, S, general), not subject_mark(W, S, popular).
untyped_subject(W) :- subject_mark(W, S, of_medium).

%! type-by-title
%  instruction: reading-record
%  means: The title names the type {Type}, and nothing in the record is of another.
type_shown(W, Type, 1) :- title_collects(W, Type), not other_item(W, Type), not other_subject(W, Type).

%! type-by-title-and-subjects
%  instruction: reading-record
%  means: The title and every subject heading name the type {Type}, which outweighs an odd item.
type_shown(W, Type, 1) :-
    anthology(W), phrase(W, title, _, _, type, form(name(Type, _, _), plural)), subject_type(W, _, Type),
    not first_title_only(W),
    #count { S : subject(W, S, _), not subject_type(W, S, Type), not subject_mark(W, S, general) } = 0.

%! type-by-title-and-most-items
%  instruction: reading-record
%  means: The title names the type {Type}, and more than five items in six are of it.
type_shown(W, Type, 1) :-
    title_collects(W, Type), not other_subject(W, Type),
    #sum { 1, M : contains(W, M), item_type(M, Type); -5, M : contains(W, M), not item_type(M, Type) } > 0.

%! overtures-from-operas
%  instruction: reading-record
%  means: The title and a subject heading name the type {Type}, and the stage works are only what they are from.
type_shown(W, Type, 1) :-
    anthology(W), Type = overture, subject_type(W, _, Type), not other_subject(W, Type), not first_title_only(W),
    phrase(W, title, _, proper, type, form(name(Type, _, _), plural)), not untyped_subject(W),
    #count { P : phrase(W, title, P, _, type, form(_, plural)) } = 1.

%! collected-vocal-works
%  instruction: medium-implied
%  says: The medium of a collection of the type {Type} differs from work to work, and is not added.
no_medium(W) :- anthology(W), one_type(W, Type), any_title(Type), Type != song.

%! type-by-excerpts
%  instruction: reading-record
%  means: The works are excerpts of the type {Type}.
type_shown(W, Type, 2) :- stage_excerpts(W, Type), not other_subject(W, Type), not own_music(W).

%! music-beside-excerpts
%  instruction: reading-record
%  means: The subject heading in {S} is for whole works, beside any excerpts.
own_music(W) :- subject(W, S, _), not subject_type(W, S, _), scoring(W, S, _), not subject_rescored(W, S).
own_music(W) :- subject_type(W, S, song), scoring(W, S, _), not subject_rescored(W, S), not for_ensemble(W, S).

%! type-by-items
%  instruction: reading-record
%  means: Every item is of the type {Type}.
type_shown(W, Type, 3) :-
    type_proposed(W, Type), first_member(W, _),
    #count { M : contains(W, M), not item_type(M, Type), not collected_as(M, Type) } = 0.

%! type-by-subjects
%  instruction: reading-record
%  means: Every subject heading is for the type {Type}.
type_shown(W, Type, 4) :-
    anthology(W), subject_type(W, _, Type), not other_subject(W, Type), not untyped_subject(W), not other_item(W, Type),
    not broad_on_page(W).

%! type-from-record
%  instruction: reading-record
%  says: The record shows that the works are all of the type {Type}.
one_type(W, Type) :-
    type_shown(W, Type, Rank), (Rank, Type) = #min { (R, T) : type_shown(W, T, R) }, music_collection(W),
    not given(W, form), not all_works(W).

% The broad medium.

%! subject-with-a-medium
%  instruction: reading-record
%  means: The subject heading in {S} shows a kind of medium.
telling(W, S) :- in_own_media(W), scoring(W, S, _), subject(W, S, _).
telling(W, S) :-
    in_own_media(W), subject_mark(W, S, (vocal; instrumental; electronic)), not subject_mark(W, S, general).
telling(W, S) :- in_own_media(W), subject_mark(W, S, vocal), not for_instruments(W, _), not subject_mark(W, _, choral).
telling(W, S) :- anthology(W), subject_mark(W, S, chamber), not scoring(W, _, _).

%! works-in-their-own-media
%  instruction: reading-record
%  means: The works are not all arranged, so the subject headings can show what they were written for.
in_own_media(W) :- anthology(W), not arranged_throughout(W).

%! all-subjects-arranged
%  instruction: reading-record
%  means: The subject headings name the medium of an arrangement, which is not that of the works.
arranged_throughout(W) :- anthology(W), arranged_in(W, _), not subject_keeps_original(W, _).

%! broad-medium-of-subject
%  instruction: reading-record
%  means: The subject heading in {S} is for {Broad}.
subject_is(W, S, Broad) :- telling(W, S), for_voices(W, S), Broad = vocal_music.
subject_is(W, S, Broad) :- telling(W, S), subject_mark(W, S, choral), not solo_cantata(W, S), Broad = choral_music.
subject_is(W, S, Broad) :- telling(W, S), subject_type(W, S, motet), subject_mark(W, _, choral), Broad = choral_music.
subject_is(W, S, Broad) :- telling(W, S), for_instruments(W, S), Broad = instrumental_music.
subject_is(W, S, Broad) :- telling(W, S), subject_mark(W, S, electronic), Broad = electronic_music.
subject_is(W, S, Broad) :-
    telling(W, S), not for_voices(W, S), named(W, S, _, _, (orchestra; string_orchestra), _), Broad = orchestra.
subject_is(W, S, Broad) :- telling(W, S), subject_mark(W, S, keyboard), Broad = keyboard_music.
subject_is(W, S, Broad) :- telling(W, S), scoring(W, S, _), not off_keyboard(W, S), Broad = keyboard_music.
subject_is(W, S, Broad) :- telling(W, S), subject_mark(W, S, chamber), Broad = chamber_music.
subject_is(W, S, Broad) :-
    off_keyboard(W, S), for_instruments(W, S), not for_ensemble(W, S), several_play(W, S), Broad = chamber_music.

%! solo-cantata
%  instruction: reading-record
%  means: The cantatas in {S} stand beside music for solo voices only.
solo_cantata(W, S) :- subject_type(W, S, cantata), subject_type(W, _, song).

%! subject-off-keyboard
%  instruction: reading-record
%  means: {S} names {Medium}, and is not for keyboard alone.
off_keyboard(W, S) :- telling(W, S), named(W, S, _, _, Medium, _), not family(Medium, keyboard).
off_keyboard(W, S) :- telling(W, S), named(W, S, P, I, Medium, _), marked(W, S, P, I, ensemble(_)).

%! subject-has-several-players
%  instruction: reading-record
%  means: {S} names several players.
several_play(W, S) :- telling(W, S), #sum { N, I : named(W, S, _, I, _, N) } > 1.
several_play(W, S) :- marked(W, S, _, _, ensemble(_)).

%! subjects-share-broad-medium
%  instruction: reading-record
%  means: Every subject heading is for {Broad}.
all_subjects(W, Broad) :- subject_is(W, _, Broad), #count { S : telling(W, S), not subject_is(W, S, Broad) } = 0.

%! broad-medium-from-record
%  instruction: reading-record
%  says: The subject headings show that the works are all {Broad}.
called_broadly(W, Broad) :-
    all_subjects(W, Broad), needs_broad_medium(W), not all_subjects(W, orchestra), not sung_and_played(W).

%! vocal-and-instrumental
%  instruction: reading-record
%  means: The subject headings are for both vocal and instrumental music, whatever the title says.
sung_and_played(W) :- subject_is(W, _, vocal_music), subject_is(W, _, instrumental_music).

%! song-among-instrumental-works
%  instruction: reading-record
%  means: The subject headings are for instruments, but {M} was written to be sung.
sung_and_played(W) :-
    subject_is(W, _, instrumental_music), subjects_differ(W), contains(W, M), same_work(M, K),
    known_fact(M, K, words, _), not known_as(M, K, instrumental_part), known_part(M, K, _).

%! no-one-medium
%  instruction: reading-record
%  means: The works share no one instrumental medium, and neither the cataloguer nor the title names a broad one.
needs_broad_medium(W) :-
    anthology(W), not one_instrumental_medium(W), not stated(W, broad_medium, _), not broad_on_page(W).

%! one-instrumental-medium
%  instruction: reading-record
%  means: The subject headings agree on one instrumental medium.
one_instrumental_medium(W) :-
    subject_medium(W, S), not for_voices(W, S), scored(W, _, _, _), #count { I : named(W, S, _, I, _, _) } < 4.
one_instrumental_medium(W) :- subject_medium(W, S), subject_mark(W, S, of_medium).

%! broad-medium-on-page
%  instruction: reading-record
%  means: The title names the broad medium {Broad}.
broad_on_page(W) :- collective_wording(W), word(W, _, works, Broad), Broad != none.
broad_on_page(W) :- form(W, Broad), Broad = chamber_music.

%! orchestra-throughout
%  instruction: reading-record
%  says: The subject headings show that the works are all for orchestra, with or without soloists.
scored(W, (usual, 0), orchestra, 1) :-
    all_subjects(W, orchestra), subjects_differ(W), not concertos_only(W), not given(W, medium),
    not sung_and_played(W).

%! concertos-only
%  instruction: reading-record
%  means: Every subject heading is for concertos, whose soloists differ.
concertos_only(W) :- subject(W, _, _), #count { S : subject(W, S, _), not subject_type(W, S, concerto) } = 0.

% Complete or not.

%! all-works-by-record
%  instruction: reading-record
%  says: {Field} calls the resource an edition of all the composer's works.
all_works(W) :- edition_of_all(W, Field), anthology(W), collective(W), not stated(W, complete, _).
complete(W) :- edition_of_all(W, Field), anthology(W), not stated(W, complete, _).

%! complete-by-article
%  instruction: reading-record
%  means: The title has a definite article before a type in the plural, as that of a complete collection has.
claims_complete(W) :-
    title_collects(W, _), initial_article(W, _, _), not one_volume(W), not beyond_claim(W), not noted(W, album, _).

%! record-holds-more
%  instruction: reading-record
%  says: The record shows other works than those that the title calls complete.
beyond_claim(W) :- first_title_only(W), word(W, _, complete, _).
beyond_claim(W) :- title_collects(W, Type), not type_shown(W, Type, 1).
beyond_claim(W) :- anthology(W), subjects_differ(W), word(W, _, medium, _), not title_collects(W, _).
