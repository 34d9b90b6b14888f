% What a compilation holds: one type, one specific medium, one broad medium, or a mixture.

%! compilation
%  instruction: compilations
%  means: The resource is a compilation of works.
compilation(W) :- contains(W, _), not part_of(W, _).
compilation(W) :- stated(W, kind, compilation).
compilation(W) :- stated(W, complete, works).

%! compilation-by-title
%  instruction: compilations
%  says: The title describes a collection of the composer's works.
compilation(W) :- collective_wording(W), not part_of(W, _).

%! collective-wording
%  instruction: compilations
%  means: The title is made only of words such as "complete", "works", a medium and a type.
collective_wording(W) :- word(W, _, (works; complete; selected), _), has_wording(W), not plain(W, _), not verbatim(W).

%! omit-collective-wording
%  instruction: compilations
%  means: {P:word} tells how much the collection holds.
omitted(W, P) :- collective_wording(W), word(W, P, (complete; selected), _).

%! form-of-work
%  instruction: collective-type
%  means: {W} is of the type {Type}.
form(W, Type) :- phrase(W, form, _, _, type, form(name(Type, _, _), _)).
form(W, Type) :- only_type(W, name(Type, _, _)), not given(W, form).

%! types-differ
%  instruction: collective-type
%  means: The contents are not all of the type {Type}.
mixed_types(W) :- contains(W, Member), first_member(W, First), form(First, Type), not form(Member, Type).

%! first-member
%  instruction: compilations
%  means: {First} comes first in the contents.
first_member(W, First) :- contains(W, _), First = #min { Member : contains(W, Member) }.

%! one-type
%  instruction: collective-type
%  means: The works are all of the type {Type}.
one_type(W, Type) :- compilation(W), form(W, Type).
one_type(W, Type) :- compilation(W), first_member(W, First), form(First, Type), not mixed_types(W), not form(W, _).

%! member-medium
%  instruction: collective-medium
%  means: {W} is for {Medium}.
is_for(W, Medium, Count) :- scored(W, _, Medium, Count).
is_for(W, Medium, 1) :- form(W, Type), implies(Type, Medium), Medium = (orchestra; organ), not scored(W, _, _, _).
is_for(W, Medium, 1) :- own_hands(W, _, Hands), Medium = hands(Hands).

%! media-differ
%  instruction: collective-medium
%  means: The contents are for various media.
mixed_media(W) :- contains(W, Member), first_member(W, First), is_for(First, Medium, Count), not is_for(Member, Medium, Count).
mixed_media(W) :- contains(W, Member), first_member(W, First), is_for(Member, Medium, Count), not is_for(First, Medium, Count).

%! shared-medium
%  instruction: collective-medium
%  means: All the works are for the medium of {First}.
shares_medium(W, First) :- compilation(W), first_member(W, First), not mixed_media(W), not scored(W, _, _, _).

%! broad-medium-of-work
%  instruction: collective-broad-medium
%  means: {W} is {Broad}.
broadly(W, Broad) :- is_for(W, Medium, _), family(Medium, chorus), Broad = choral_music.
broadly(W, Broad) :- sung(W), Broad = vocal_music.
broadly(W, Broad) :- is_for(W, _, _), not sung(W), Broad = instrumental_music.
broadly(W, Broad) :- is_for(W, _, _), not beyond_keyboard(W), Broad = keyboard_music.
broadly(W, Broad) :- beyond_keyboard(W), not sung(W), not with_ensemble(W), Broad = chamber_music, #sum { N, M : is_for(W, M, N) } > 1.

%! sung
%  instruction: collective-broad-medium
%  means: {W} is for voices.
sung(W) :- scored(W, _, Medium, _), family(Medium, (voice; chorus)), not bass_line(W, Medium).
sung(W) :- form(W, Type), implies(Type, (song; voices)), not scored(W, _, _, _).
sung(W) :- form(W, Type), implies(Type, song).

%! beyond-keyboard
%  instruction: collective-broad-medium
%  means: {W} is not for keyboard alone.
beyond_keyboard(W) :- is_for(W, Medium, _), family(Medium, Family), Family != keyboard.

%! with-ensemble
%  instruction: collective-broad-medium
%  means: {W} needs a large ensemble.
with_ensemble(W) :- is_for(W, Medium, _), family(Medium, ensemble).

%! broad-medium-shared
%  instruction: collective-broad-medium
%  means: All the works are {Broad}.
all_broadly(W, Broad) :- first_member(W, First), broadly(First, Broad), not some_not(W, Broad), not scored(W, _, _, _).
all_broadly(W, Broad) :- compilation(W), scored(W, _, _, _), broadly(W, Broad).
all_broadly(W, Broad) :- stated(W, broad_medium, Broad).
all_broadly(W, Broad) :- collective_wording(W), word(W, _, works, Broad), Broad != none.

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
claims_complete(W) :- collective_wording(W), word(W, _, complete, _), not one_volume(W).
claims_complete(W) :- collective_wording(W), word(W, 1, article, _), not word(W, _, selected, _), not one_volume(W).

%! one-volume
%  instruction: compilations
%  means: The title gives a volume number.
one_volume(W) :- phrase(W, title, _, _, (serial; cardinal; roman), _).

%! assume-incomplete
%  instruction: compilations
%  says: The compilation is taken not to hold all the composer's works of its kind.
%  asks: Does the compilation hold all the composer's works of its kind?
assumed(W, complete, no) :-
    collective(W), not complete(W), not stated(W, complete, _), not word(W, _, selected, _), not one_volume(W).

%! assume-members-various
%  instruction: compilations
%  says: Neither the type nor the medium of {Member} is given, so it is taken to be unlike the other works.
%  asks: What are the form and medium of {Member}?
assumed(W, contents, none) :-
    category(W, works), not stated(W, complete, works), contains(W, Member), not form(Member, _), not is_for(Member, _, _),
    together(W), not stated(W, kind, literature).
