% The terms for the performers, and their order.

%! forces
%  instruction: record-medium
%  means: The work needs {Medium} ({Count}).
forces(W, I, Medium, Count) :- scored(W, I, Medium, Count).
forces(W, I, Medium, Count) :- shares_medium(W, First), scored(First, I, Medium, Count).
forces(W, I, Medium, Count) :-
    shares_medium(W, First), is_for(First, Medium, Count), not scored(First, _, _, _), I = (usual, 0).

%! type-of-work
%  instruction: record-medium
%  means: The title is the type {Type}.
title_type(W, Type) :- only_type(W, name(Type, _, _)), not compilation(W).
title_type(W, Type) :- one_type(W, Type).

%! drop-range-word
%  instruction: individual-instruments
%  added-by: music-3
%  says: The word for the size or range is dropped from {Medium}.
recast(W, Medium, Plain) :- forces(W, _, Medium, _), plain_instrument(Medium, Plain).

%! composers-keyboard
%  instruction: stringed-keyboard
%  says: Most of the composer's keyboard music is for {Main}, which is recorded in place of {Medium}.
recast(W, Medium, Main) :- forces(W, _, Medium, _), trait(Medium, stringed), main_keyboard(W, Main), Main != Medium.

%! hands-without-instrument
%  instruction: hands
%  says: Hands are counted but no instrument is named; it is taken to be the piano.
recast(W, keyboard_instrument, piano) :- has_hands(W, keyboard_instrument, _), not main_keyboard(W, _).

%! bass-is-continuo
%  instruction: continuo
%  says: A bass line of this period is a thorough bass, recorded as continuo.
recast(W, bass, continuo) :- bass_line(W, bass), period(W, From, _), From < 1780, not forces(W, _, continuo, _).

%! strings-are-an-orchestra
%  instruction: large-ensembles
%  says: The strings are a string orchestra here.
recast(W, strings, string_orchestra) :-
    forces(W, _, strings, _), title_type(W, Type), implies(Type, (orchestra; soloist)), not given(W, medium).

%! plain-chorus
%  instruction: choruses
%  says: A chorus of no stated kind is recorded as mixed voices.
recast(W, chorus, mixed_voices) :- forces(W, _, chorus, 1).

%! assume-mixed-chorus
%  instruction: choruses
%  says: The chorus is taken to be of mixed voices.
%  asks: For which voices is the chorus?
assumed(W, medium, none) :- recast(W, chorus, _), added(W, medium).

%! count-of-parts
%  instruction: indeterminate-medium
%  says: Only the number of parts is known, which is recorded as so many voices.
recast(W, Medium, voice) :- only_parts(W, Medium), Medium != voice.

%! only-parts
%  instruction: indeterminate-medium
%  means: The statement counts parts but names no instrument or kind of voice.
only_parts(W, Medium) :-
    forces(W, (I, _), Medium, Count), Medium = (parts; instrument; voice), Count > 1, not mark(W, I, uncounted),
    #count { J : forces(W, J, _, _) } = 1.

%! soloists-beside-chorus
%  instruction: solo-voices
%  says: Beside a chorus, the solo voice {Medium} is not recorded.
disregarded(W, Medium) :- forces(W, _, Medium, _), family(Medium, voice), forces(W, _, Chorus, _), family(Chorus, chorus).

%! continuo-in-orchestra
%  instruction: large-ensembles
%  says: The continuo is part of the orchestra, and is not recorded.
disregarded(W, continuo) :- forces(W, _, continuo, _), forces(W, _, (orchestra; string_orchestra), _).
disregarded(W, continuo) :- forces(W, _, continuo, _), recast(W, strings, string_orchestra).

%! parts-beside-performers
%  instruction: indeterminate-medium
%  means: The performers are named, so the count of parts adds nothing.
disregarded(W, parts) :- forces(W, _, parts, _), not only_parts(W, parts).

%! plays
%  instruction: individual-instruments
%  means: {Medium} takes part.
plays(W, I, Medium, Count) :- forces(W, I, Medium, Count), not recast(W, Medium, _), not disregarded(W, Medium).
plays(W, I, Medium, Count) :- forces(W, I, Named, Count), recast(W, Named, Medium).

%! player
%  instruction: number-of-parts
%  means: There are {Count} parts for {Medium}.
player(W, Medium, Count) :- plays(W, _, Medium, _), Count = #sum { N, I : plays(W, I, Medium, N) }.

%! family-of-player
%  instruction: medium-order
%  means: {Medium} counts in the {Family} family.
kind_of(W, Medium, Family) :- plays(W, _, Medium, _), family(Medium, Family), not bass_line(W, Medium).
kind_of(W, Medium, Family) :- plays(W, _, Medium, _), bass_line(W, Medium), Family = bass_line.
kind_of(W, Medium, Family) :- plays(W, _, Medium, _), not family(Medium, _), Family = other.

%! other-instrument
%  instruction: medium-order
%  means: {Medium} is an instrument other than a keyboard.
melodic(W, Medium) :- kind_of(W, Medium, (woodwind; brass; wind; percussion; plucked; string; other; bass_line)).

%! several-other-instruments
%  instruction: medium-order
%  means: There are two or more instruments besides the keyboard.
keyboard_first(W) :- melodic(W, _), #sum { N, I : plays(W, I, Medium, N), melodic(W, Medium) } > 1.
keyboard_first(W) :- melodic(W, Medium), trait(Medium, group), Medium != percussion.

%! class-voices
%  instruction: medium-order
%  means: Voices come first.
class(W, Medium, 1) :- kind_of(W, Medium, (voice; chorus)).

%! class-keyboard-first
%  instruction: medium-order
%  says: With two or more other instruments, the keyboard comes before them.
class(W, Medium, 2) :- kind_of(W, Medium, keyboard), keyboard_first(W).

%! class-instruments
%  instruction: medium-order
%  means: {Medium} comes among the instruments.
class(W, Medium, 3) :- melodic(W, Medium), not bass_line(W, Medium).

%! class-keyboard-last
%  instruction: medium-order
%  means: With at most one other instrument, the keyboard follows it.
class(W, Medium, 4) :- kind_of(W, Medium, keyboard), not keyboard_first(W).

%! class-ensemble
%  instruction: solo-with-ensemble
%  means: The accompanying ensemble follows any soloists.
class(W, Medium, 5) :- kind_of(W, Medium, ensemble).

%! class-continuo
%  instruction: medium-order
%  means: The continuo follows the instruments.
class(W, Medium, 6) :- kind_of(W, Medium, (continuo; bass_line)).

%! class-electronics
%  instruction: electronics
%  means: Electronics come last.
class(W, Medium, 7) :- kind_of(W, Medium, electronic).

%! score-order
%  instruction: medium-order
%  means: Within its class, {Medium} stands in score order.
place(W, Medium, (Class, Order)) :- class(W, Medium, Class), score_order(Medium, Order), not given(W, medium).

%! order-as-given
%  instruction: medium-order
%  means: Within its class, {Medium} stands where it was given.
place(W, Medium, (Class, Order)) :- class(W, Medium, Class), own_order(W, Medium), Order = #min { I : plays(W, I, Medium, _) }.

%! own-order
%  instruction: medium-order
%  means: The cataloguer gave the order, or {Medium} has no place in the score.
own_order(W, Medium) :- plays(W, _, Medium, _), given(W, medium).
own_order(W, Medium) :- plays(W, _, Medium, _), not score_order(Medium, _).

%! is-combination
%  instruction: standard-combinations
%  means: The solo instruments make up the {Combination}.
standard(W, Combination) :- may_be(W, Combination), not unlike(W, Combination).

%! may-be-combination
%  instruction: standard-combinations
%  means: The work has the bass instrument of the {Combination}.
may_be(W, Combination) :- plays(W, _, Medium, _), Medium = (cello; bassoon), member(Combination, Medium, _), short_term(Combination, _).

%! unlike-combination
%  instruction: standard-combinations
%  means: The work and the {Combination} differ over {Medium}.
unlike(W, Combination) :- may_be(W, Combination), member(Combination, Medium, Count), not player(W, Medium, Count).
unlike(W, Combination) :-
    may_be(W, Combination), plays(W, _, Medium, _), not member(Combination, Medium, _), not family(Medium, ensemble).

%! record-performers
%  instruction: record-medium
%  means: The full list of performers has {Medium} ({Count}).
recorded(W, performers, I, performer(Medium, Count, part)) :- forces(W, I, Medium, Count), Medium != parts.
recorded(W, performers, (I, 0), performer(Medium, Count, Role)) :-
    item(W, I, Medium, Count), mark(W, I, Role), Role = (alternative; doubling).
