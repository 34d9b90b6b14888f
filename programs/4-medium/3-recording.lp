% The medium as it stands in an access point.

%! short-combination
%  instruction: standard-combinations
%  repealed-by: music-3
%  says: The {Combination} is a standard combination, and is recorded in short.
shortened(W, Combination) :- standard(W, Combination).

%! chamber-title
%  instruction: standard-combinations
%  repealed-by: music-3
%  means: The title is Trio, Quartet or Quintet.
chamber_title(W) :- title_type(W, (trio; quartet; quintet)).

%! combination-by-family
%  instruction: standard-combinations
%  repealed-by: music-3
%  means: The title gives the size, so {Medium} is enough.
recorded(W, medium, (3, Order, 0), medium(Medium, 1)) :-
    shortened(W, Combination), chamber_title(W), short_term(Combination, Medium), score_order(Medium, Order).

%! combination-by-name
%  instruction: standard-combinations
%  repealed-by: music-3
%  means: The title does not give the size, so the {Combination} is named.
recorded(W, medium, (3, 0, 0), term(Combination)) :- shortened(W, Combination), not chamber_title(W).

%! within-combination
%  instruction: standard-combinations
%  repealed-by: music-3
%  means: {Medium} is covered by the {Combination}.
covered(W, Medium) :- shortened(W, Combination), member(Combination, Medium, _).

%! over-three-elements
%  instruction: groups-of-instruments
%  repealed-by: music-3
%  means: Naming each medium would take more than three elements.
too_many(W) :- plays(W, _, _, _), #count { M : plays(W, _, M, _) } > 3, not standard(W, _), not chamber_title(W).

%! group-family
%  instruction: groups-of-instruments
%  repealed-by: music-3
%  says: To keep the statement to three elements, {Medium} is counted among the {Group}.
grouped(W, Medium, Group) :-
    too_many(W), kind_of(W, Medium, Family), group_term(Family, Group), not merged(W, Medium, _),
    #count { M : kind_of(W, M, Family) } > 1.

%! group-terms
%  instruction: groups-of-instruments
%  repealed-by: music-3
%  means: Instruments of the {Family} family are together called {Group}.
group_term(Family, Group) :-
    (Family, Group) = ((woodwind, woodwinds); (brass, brasses); (percussion, percussion); (string, strings);
                       (plucked, plucked_instruments); (keyboard, keyboard_instruments)).

%! families-counted
%  instruction: groups-of-instruments
%  repealed-by: music-3
%  means: The performers are of {Count} families.
families(W, Count) :- too_many(W), Count = #count { Family : kind_of(W, _, Family) }.

%! winds-together
%  instruction: groups-of-instruments
%  repealed-by: music-3
%  means: Counting woodwinds and brasses as one brings the statement down to three elements.
winds_together(W) :- families(W, 4), kind_of(W, _, woodwind), kind_of(W, _, brass).

%! merge-families
%  instruction: groups-of-instruments
%  repealed-by: music-3
%  says: Even the families are too many, so {Medium} is counted in the {Group}.
merged(W, Medium, Group) :- winds_together(W), kind_of(W, Medium, (woodwind; brass)), Group = winds.
merged(W, Medium, Group) :-
    families(W, Count), Count > 3, not winds_together(W), class(W, Medium, (2; 3)), Group = instrumental_ensemble.

%! group-solo-voices
%  instruction: solo-voices
%  repealed-by: music-3
%  says: To keep the statement to three elements, {Medium} is counted among the {Group}.
grouped(W, Medium, Group) :- many_soloists(W, Medium), not sings(W, women), Group = mens_solo_voices.
grouped(W, Medium, Group) :- many_soloists(W, Medium), not sings(W, men), Group = womens_solo_voices.
grouped(W, Medium, Group) :- many_soloists(W, Medium), sings(W, men), sings(W, women), Group = mixed_solo_voices.

%! many-soloists
%  instruction: solo-voices
%  repealed-by: music-3
%  means: {Medium} is one of several solo voices of different ranges.
many_soloists(W, Medium) :-
    too_many(W), kind_of(W, Medium, voice), sings(W, _), #count { M : kind_of(W, M, voice) } > 1.

%! who-sings
%  instruction: solo-voices
%  repealed-by: music-3
%  means: The soloists include {Who}.
sings(W, Who) :- too_many(W), kind_of(W, Medium, voice), trait(Medium, Who), Who = (men; women).

%! group-of
%  instruction: groups-of-instruments
%  repealed-by: music-3
%  means: {Medium} is recorded through {Group}.
group_of(W, Medium, Group) :- grouped(W, Medium, Group).
group_of(W, Medium, Group) :- merged(W, Medium, Group).

%! record-group
%  instruction: groups-of-instruments
%  repealed-by: music-3
%  means: {Group} stands where its first member would.
recorded(W, medium, (Class, Order, 0), medium(Group, 1)) :-
    group_of(W, _, Group), (Class, Order) = #min { Place : group_of(W, Medium, Group), place(W, Medium, Place) }.

%! within-group
%  instruction: groups-of-instruments
%  repealed-by: music-3
%  means: {Medium} is covered by its group.
covered(W, Medium) :- group_of(W, Medium, _).

% Songs.

%! song
%  instruction: song-accompaniment
%  means: The title is a word for songs, and the singers are soloists.
song(W) :- title_type(W, Type), implies(Type, song), not kind_of(W, _, chorus), not only_parts(W, _).

%! unusual-accompaniment
%  instruction: song-accompaniment
%  says: The songs are accompanied by more than a stringed keyboard, so the accompaniment is named.
names_accompaniment(W) :-
    song(W), kind_of(W, Medium, Family), Family != voice, not trait(Medium, stringed), not stated(W, idiom, popular).

%! songs-unaccompanied
%  instruction: song-accompaniment
%  says: The songs have no accompaniment, and that is recorded.
unaccompanied_song(W) :- song(W), mark(W, _, unaccompanied), not stated(W, idiom, popular).
unaccompanied_song(W) :- song(W), stated(W, accompanied, no), not stated(W, idiom, popular).

%! record-accompaniment
%  instruction: song-accompaniment
%  means: The word for accompaniment follows the instruments.
recorded(W, medium, (9, 0, 0), pattern(accompaniment)) :- names_accompaniment(W).

%! record-unaccompanied
%  instruction: song-accompaniment
%  means: The word for unaccompanied is recorded.
recorded(W, medium, (9, 0, 0), term(unaccompanied)) :- unaccompanied_song(W).

%! singer-understood
%  instruction: song-accompaniment
%  means: The title implies the singer.
covered(W, Medium) :- names_accompaniment(W), kind_of(W, Medium, voice).
covered(W, Medium) :- unaccompanied_song(W), kind_of(W, Medium, voice).

% Single media.

%! record-one-medium
%  instruction: record-medium
%  means: {Term} is recorded.
recorded(W, medium, (Class, Order, 0), medium(Term, Count)) :-
    place(W, Medium, (Class, Order)), term_of(W, Medium, Term), count_of(W, Medium, Count), not covered(W, Medium).

%! usual-term
%  instruction: individual-instruments
%  means: {Medium} is recorded by the agency's usual term.
term_of(W, Medium, Medium) :- plays(W, _, Medium, _), not other_term(W, Medium, _).

%! alternative-term
%  instruction: individual-instruments
%  says: The agency has chosen the term {Term}.
other_term(W, Medium, term(Term)) :-
    plays(W, _, Medium, _), alternative_term(Medium, Term), agency_language(en).

%! alternative-terms
%  instruction: individual-instruments
%  means: {Term} is chosen in place of {Medium}.
alternative_term(Medium, Term) :- option(violoncello), Medium = cello, Term = violoncello.
alternative_term(Medium, Term) :- option(cor_anglais), Medium = english_horn, Term = cor_anglais.
alternative_term(Medium, Term) :- option(double_bassoon), Medium = contrabassoon, Term = double_bassoon.
alternative_term(Medium, Term) :- option(kettle_drums), Medium = timpani, Term = kettle_drums.

%! chosen-term
%  instruction: individual-instruments
%  means: {Medium} is recorded as {Term}.
term_of(W, Medium, Term) :- other_term(W, Medium, Term).

%! count-of-medium
%  instruction: number-of-parts
%  means: {Medium} is recorded with its number of parts, if more than one.
count_of(W, Medium, Count) :- player(W, Medium, Count), not other_count(W, Medium, _).
count_of(W, Medium, Count) :- other_count(W, Medium, Count).

%! group-takes-no-count
%  instruction: number-of-parts
%  says: The number of performers is not recorded for {Medium}.
other_count(W, Medium, 1) :- player(W, Medium, Count), Count > 1, trait(Medium, group).

%! count-unknown
%  instruction: number-of-parts
%  means: The number of parts for {Medium} is not given.
other_count(W, Medium, plural) :- plays(W, (I, _), Medium, _), mark(W, I, uncounted), not trait(Medium, group).

%! count-varies
%  instruction: indeterminate-medium
%  means: The number of parts runs from {Count} to {Most}.
other_count(W, Medium, range(Count, Most)) :- plays(W, (I, _), Medium, Count), mark(W, I, up_to(Most)).

%! count-implied-by-title
%  instruction: number-of-parts
%  added-by: music-3
%  says: The title already tells that there are {Count}, so no number follows {Medium}.
other_count(W, Medium, plural) :-
    title_type(W, Type), players(Type, Count), player(W, Medium, Count), not family(Medium, keyboard),
    not trait(Medium, group), #count { M : plays(W, _, M, _) } = 1.

%! hands-of-player
%  instruction: hands
%  means: {Medium} is played with {Hands} hands.
hands(W, Medium, Hands) :- has_hands(W, Medium, Hands), not recast(W, Medium, _).
hands(W, Medium, Hands) :- has_hands(W, Named, Hands), recast(W, Named, Medium).

%! hands-of-forces
%  instruction: hands
%  means: The statement gives {Hands} hands for {Medium}.
has_hands(W, Medium, Hands) :- own_hands(W, Medium, Hands).
has_hands(W, Medium, Hands) :- shares_medium(W, First), own_hands(First, Medium, Hands).

%! record-hands
%  instruction: hands
%  says: {Medium} is not played with the usual two hands each, so the hands are specified.
recorded(W, medium, (Class, Order, 1), hands(Hands)) :-
    hands(W, Medium, Hands), player(W, Medium, Count), Hands != 2 * Count, place(W, Medium, (Class, Order)),
    not many_keyboards(W, Medium, _).

%! many-keyboards
%  instruction: number-of-parts
%  means: There are more than two of {Medium}, a keyboard or mallet instrument.
many_keyboards(W, Medium, Count) :- player(W, Medium, Count), Count > 2, family(Medium, keyboard).
many_keyboards(W, Medium, Count) :- player(W, Medium, Count), Count > 2, trait(Medium, mallet).

%! hands-of-many-keyboards
%  instruction: number-of-parts
%  says: With more than two of {Medium}, the hands are always specified.
recorded(W, medium, (Class, Order, 1), hands(Hands)) :-
    many_keyboards(W, Medium, _), hands(W, Medium, Hands), place(W, Medium, (Class, Order)).
recorded(W, medium, (Class, Order, 1), hands(2 * Count)) :-
    many_keyboards(W, Medium, Count), not hands(W, Medium, _), place(W, Medium, (Class, Order)).
