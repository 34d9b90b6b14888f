% What a compilation holds: one type, one specific medium, one broad medium, or a mixture.

%! compilation
%  instruction: compilations
%  means: The resource is a compilation of works.
compilation(W) :- contains(W, _), not belongs(W, _).
compilation(W) :- stated(W, kind, (compilation; settings)).
compilation(W) :- stated(W, complete, works).
compilation(W) :- stated(W, broad_medium, _).
compilation(W) :- stated(W, kind, literature), given(W, form), stated(W, complete, _), not chosen(W, _).

%! compilation-by-title
%  instruction: compilations
%  says: The title describes a collection of the composer's works.
compilation(W) :- collective_wording(W), not belongs(W, _).

%! compilation-and-part
%  instruction: compilations
%  says: The resource is stated to be both a compilation of works and a part of {Whole}. For several parts, give only
%    the contents and the work that they are from.
contradiction(W, part_of) :- compilation(W), part(W, Whole).

%! writings-in-compilation
%  instruction: other-literary-compilations
%  says: This is in a compilation of writings, so nothing but an initial article is ever left out of its title.
verbatim(W) :- contains(Compilation, W), stated(Compilation, kind, literature).

%! several-composers-listed
%  instruction: several-composers
%  means: The works are not all by one composer.
several_composers(W) :- stated(W, kind, settings).
several_composers(W) :-
    contains(W, _), not part_of(W, _), #count { Name : contains(W, Member), stated(Member, composer, Name) } > 1.

%! collective-wording
%  instruction: compilations
%  means: The title is made only of words such as "complete", "works", a medium and a type.
collective_wording(W) :- word(W, _, (works; complete; selected), _), not own_wording(W), not verbatim(W).

%! volume-of-a-type
%  instruction: compilations
%  means: The title is a type in the plural with a volume number, as in a publisher's collection.
collective_wording(W) :-
    word(W, _, type, form(_, plural)), phrase(W, title, _, _, serial, serial(volume, _)), not own_wording(W), not verbatim(W),
    not phrase(W, _, _, _, opus, _), not phrase(W, _, _, _, index, _), unsettled(W), not in_record(W).

%! own-wording
%  instruction: compilations
%  means: The title has ordinary words outside any parentheses.
own_wording(W) :- plain(W, P), not enclosed(W, P).

%! omit-collective-wording
%  instruction: compilations
%  means: {P:word} tells how much the collection holds.
omitted(W, P) :- collective_wording(W), word(W, P, (complete; selected), _).

%! form-of-work
%  instruction: collective-type
%  means: {W} is of the type {Type}.
form(W, Type) :- phrase(W, form, _, _, _, form(name(Type, _, _), _)).
form(W, Type) :- only_type(W, name(Type, _, _)), not given(W, form), not called_sketches(W).

%! called-sketches
%  instruction: sketches
%  means: The title says only that these are the composer's sketches, and names no type.
called_sketches(W) :- only_type(W, name(sketch, _, _)), stated(W, sketches, yes).

%! collected-as
%  instruction: collective-type
%  means: In a collection, {W} counts as of the type {Type}; Lieder and mélodies count as songs.
collected_as(W, Type) :- form(W, Type), not implies(Type, song), Type != music, Type != chamber_music, not any_pieces(W).
collected_as(W, Type) :- form(W, Own), implies(Own, song), Type = song.

%! pieces-of-any-type
%  instruction: collective-type
%  means: In the title of a collection, "pieces" names no one type.
any_pieces(W) :- collective_wording(W), form(W, piece), not given(W, form).

%! types-differ
%  instruction: collective-type
%  means: {Member} is not known to be of the type {Type}.
mixed_types(W) :-
    first_member(W, First), collected_as(First, Type), contains(W, Member), not collected_as(Member, Type).

%! title-belied
%  instruction: collective-type
%  means: The title names one type, but {Member} is of another.
title_belied(W) :-
    collected_as(W, Type), contains(W, Member), collected_as(Member, Other), Other != Type, not given(W, form).

%! first-member
%  instruction: compilations
%  means: {First} comes first in the contents.
first_member(W, First) :- contains(W, _), First = #min { Member : contains(W, Member) }.

%! one-type
%  instruction: collective-type
%  means: The compilation's title or form gives the type {Type}.
one_type(W, Type) :-
    music_collection(W), collected_as(W, Type), not title_belied(W), not judged_by_record(W), not type_read_apart(W).

%! type-read-apart
%  instruction: collective-type
%  means: The title lists works or is that of an album, so what remains of it need not be the type of them all.
type_read_apart(W) :- titles_listed(W), not given(W, form).
type_read_apart(W) :- album_title(W), not given(W, form).

%! one-type-in-contents
%  instruction: collective-type
%  means: Every work in the contents is of the type {Type}.
one_type(W, Type) :-
    music_collection(W), first_member(W, First), collected_as(First, Type), not mixed_types(W), not given(W, form),
    not judged_by_record(W).

%! music-collection
%  instruction: compilations
%  means: The compilation is of one composer's music.
music_collection(W) :- collective(W), not stated(W, kind, literature).

%! member-medium
%  instruction: collective-medium
%  means: {W} is for {Medium}.
is_for(W, Medium, Count) :- scored(W, _, Medium, Count).
is_for(W, Medium, 1) :- form(W, Type), implies(Type, Medium), Medium = (orchestra; organ), not scored(W, _, _, _).
is_for(W, Medium, 1) :- own_hands(W, _, Hands), Medium = hands(Hands).

%! media-differ
%  instruction: collective-medium
%  means: The contents are for various media.
mixed_media(W) :-
    contains(W, Member), first_member(W, First), is_for(First, Medium, Count), not is_for(Member, Medium, Count).
mixed_media(W) :-
    contains(W, Member), first_member(W, First), is_for(Member, Medium, Count), not is_for(First, Medium, Count).

%! shared-medium
%  instruction: collective-medium
%  means: All the works are for the medium of {First}.
shares_medium(W, First) :- collective(W), first_member(W, First), not mixed_media(W), not scored(W, _, _, _).

%! medium-of-collection
%  instruction: collective-medium
%  means: The compilation has music for {Medium}.
has_music_for(W, Medium) :- collective(W), scored(W, _, Medium, _).
has_music_for(W, Medium) :- contains(W, Member), is_for(Member, Medium, _), not scored(W, _, _, _).

%! all-brass
%  instruction: collective-medium
%  means: The works are for brass instruments of several kinds, and nothing else.
all_brass(W) :-
    has_music_for(W, _), not beyond_brass(W), not medium_unknown(W), #count { M : has_music_for(W, M) } > 1.

%! beyond-brass
%  instruction: collective-medium
%  means: {Medium} is not a brass instrument.
beyond_brass(W) :- has_music_for(W, Medium), not family(Medium, brass).

%! medium-of-member-unknown
%  instruction: collective-medium
%  means: The medium of {Member} is not given.
medium_unknown(W) :- contains(W, Member), not is_for(Member, _, _), not sung(Member), not scored(W, _, _, _).

%! broad-medium-of-work
%  instruction: collective-broad-medium
%  means: {W} is {Broad}.
broadly(W, Broad) :- is_for(W, Medium, _), family(Medium, chorus), Broad = choral_music.
broadly(W, Broad) :- sung(W), Broad = vocal_music.
broadly(W, Broad) :- played(W), Broad = instrumental_music.
broadly(W, Broad) :- played(W), not beyond_keyboard(W), Broad = keyboard_music.
broadly(W, Broad) :-
    played(W), beyond_keyboard(W), not with_ensemble(W), #sum { N, M : is_for(W, M, N) } > 1, Broad = chamber_music.

%! played
%  instruction: collective-broad-medium
%  means: {W} is for instruments only.
played(W) :- is_for(W, _, _), not sung(W).

%! sung
%  instruction: collective-broad-medium
%  means: {W} is for voices.
sung(W) :- scored(W, _, Medium, _), family(Medium, (voice; chorus)), not bass_line(W, Medium).
sung(W) :- form(W, Type), implies(Type, voices), not scored(W, _, _, _).
sung(W) :- form(W, Type), implies(Type, song).
sung(W) :- form(W, Type), type_kind(Type, stage), not unsung_stage_music(Type).

%! unsung-stage-music
%  instruction: collective-broad-medium
%  means: {Type} need not be sung.
unsung_stage_music(Type) :-
    Type = (ballet; pantomime; incidental_music; motion_picture_music; radio_music; television_music).

%! beyond-keyboard
%  instruction: collective-broad-medium
%  means: {W} is not for keyboard alone.
beyond_keyboard(W) :- is_for(W, Medium, _), not family(Medium, keyboard), not own_hands(W, _, _).
beyond_keyboard(W) :- is_for(W, Medium, _), family(Medium, Family), Family != keyboard.

%! with-ensemble
%  instruction: collective-broad-medium
%  means: {W} needs a large ensemble.
with_ensemble(W) :- is_for(W, Medium, _), family(Medium, ensemble).

%! broad-medium-shared
%  instruction: collective-broad-medium
%  means: All the works are {Broad}.
all_broadly(W, Broad) :-
    first_member(W, First), broadly(First, Broad), not some_not(W, Broad), not scored(W, _, _, _),
    not called_broadly(W, _).
all_broadly(W, Broad) :- collective(W), broadly(W, Broad), not called_broadly(W, _), not sung_and_played(W).
all_broadly(W, Broad) :- called_broadly(W, Broad).

%! broad-medium-named
%  instruction: collective-broad-medium
%  means: The compilation is described as {Broad}.
called_broadly(W, Broad) :- stated(W, broad_medium, Broad).
called_broadly(W, Broad) :-
    collective_wording(W), word(W, _, works, Broad), Broad != none, not stated(W, broad_medium, _).
called_broadly(W, Broad) :- compilation(W), form(W, Broad), Broad = chamber_music, not stated(W, broad_medium, _).

%! broad-medium-not-shared
%  instruction: collective-broad-medium
%  means: {Member} is not {Broad}.
some_not(W, Broad) :- first_member(W, First), broadly(First, Broad), contains(W, Member), not broadly(Member, Broad).

%! narrower-medium
%  instruction: collective-broad-medium
%  means: A narrower term than {Broad} fits.
too_broad(W, Broad) :- all_broadly(W, choral_music), Broad = vocal_music.
too_broad(W, Broad) :- all_broadly(W, (keyboard_music; chamber_music)), Broad = instrumental_music.

%! complete-compilation
%  instruction: compilations
%  means: The compilation has, or claims to have, all the composer's works of its kind.
complete(W) :- stated(W, complete, (yes; works)).
complete(W) :- claims_complete(W), not stated(W, complete, _).

%! claims-complete
%  instruction: compilations
%  means: The title claims completeness, and this is not one volume of several.
claims_complete(W) :- word(W, _, complete, _), not one_volume(W), not beyond_claim(W).
claims_complete(W) :-
    collective_wording(W), initial_article(W, _, _), not word(W, _, selected, _), not one_volume(W), not beyond_claim(W).

%! subtitle-claims-complete
%  instruction: compilations
%  means: A title of its own is followed at once by "complete" and the works of some kind, and by no volume number.
claims_complete(W) :-
    own_wording(W), phrase(W, title, P, other, complete, _), phrase(W, title, P - 1, proper, _, _),
    phrase(W, title, _, other, works, _), not one_volume(W), not in_record(W).

%! one-volume
%  instruction: compilations
%  means: The title gives a volume number.
one_volume(W) :- phrase(W, title, P, _, (serial; cardinal; roman), _), not counts_them_all(W, P).

%! count-of-them-all
%  instruction: compilations
%  means: Phrase {P} stands between "complete" and a type in the plural, so it counts the works.
counts_them_all(W, P) :-
    phrase(W, title, P, _, cardinal, _), phrase(W, title, P - 1, _, complete, _),
    phrase(W, title, Q, proper, type, form(_, plural)), P < Q.

%! treated-as-incomplete
%  instruction: compilations
%  means: The access points would differ if the compilation were complete.
treated_as_incomplete(W) :- selections(W).
treated_as_incomplete(W) :- separately(W), not lone_member(W).
treated_as_incomplete(W) :- inclusive(W, _, _).
treated_as_incomplete(W) :- bare_selections(W).

%! assume-incomplete
%  instruction: compilations
%  says: The compilation is taken not to hold all the composer's works of its kind.
%  asks: Does the compilation hold all the composer's works of its kind?
assumed(W, complete, no) :-
    treated_as_incomplete(W), collective(W), not stated(W, complete, _), not word(W, _, selected, _),
    not one_volume(W).

%! assume-various-types
%  instruction: collective-type
%  says: Not every work's type is given, so the works are taken to be of various types.
%  asks: What is the form of each work in the contents?
assumed(W, form, none) :-
    derived_title(W), not one_type(W, _), contains(W, Member), not collected_as(Member, _),
    not literary_form(Member, _), not given(W, form).

%! assume-various-media
%  instruction: collective-medium
%  says: Not every work's medium is given, so the works are taken to be for various media.
%  asks: What is the medium of each work in the contents?
assumed(W, medium, none) :- derived_title(W), music_collection(W), medium_unknown(W), not called_broadly(W, _).

%! derived-title
%  instruction: compilations
%  means: The collective title depends on what the compilation holds.
derived_title(W) :- together(W), not all_works(W).
