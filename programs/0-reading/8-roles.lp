% What each phrase of the chosen title does there: states a medium, numbers the work, counts its pieces, or is a remark.

%! bare-medium-states
%  instruction: reading
%  means: {P:word} stands where a statement of medium does.
states_medium(W, P) :- own_type(W, P + 1, _), not set_off(W, P + 1), not song_about(W, P).
states_medium(W, P) :- after_type(W, P), not runs_on(W, P).
states_medium(W, P) :- word(W, P + 1, works, _), collective_wording(W).
states_medium(W, P) :- set_off(W, P), own_type(W, _, _), not words_follow(W, P).
states_medium(W, P) :- chosen(W, S), bracketed(W, S, P, parentheses), set_off(W, P), not runs_on(W, P).

%! song-about-an-instrument
%  instruction: reading
%  means: A song is not for {Medium}: the word tells its subject.
song_about(W, P) :-
    own_type(W, P + 1, name(Type, _, _)), implies(Type, song), chosen(W, S), named(W, S, P, _, Medium, _),
    family(Medium, (woodwind; brass; percussion; string)).

%! serial-word
%  instruction: reading
%  means: {P:word} numbers the work in a series.
serial_word(W, P, Value) :- word(W, P, serial, Value).
serial_word(W, P, serial(number, N)) :- word(W, P, ordinal, N), before_type(W, P), not worded(W, P).
serial_word(W, P, serial(number, N)) :-
    word(W, P, (ordinal; roman; cardinal), N), after_type(W, P), not runs_on(W, P), not count(W, P).
serial_word(W, P, serial(number, N)) :- word(W, P, roman, N), plain(W, P - 1), not words_follow(W, P).
serial_word(W, P, serial(number, N)) :- word(W, P, roman, N), leading(W, P), before_type(W, P), not count(W, P).

%! count
%  instruction: reading
%  means: {P:word} counts the pieces.
count(W, P) :- word(W, P, (cardinal; roman), _), leading(W, P), before_type(W, P), word(W, _, type, form(_, plural)).
count(W, P) :- word(W, P, cardinal, _), word(W, P - 1, and, _).
count(W, P) :- word(W, P, cardinal, _), after_type(W, P), word(W, P + 1, type, form(_, plural)).
count(W, P) :- likely_count(W, P), not initial_article(W, _, _).
count(W, P) :- word(W, P, cardinal, _), leading(W, P), stated(W, number_integral, no).

%! doubtful-count
%  instruction: reading
%  means: {P:word} may count the pieces, or belong to the title.
doubtful_count(W, P) :-
    word(W, P, cardinal, _), leading(W, P), chosen(W, S), plural_follows(W, S, P), not before_type(W, P).
doubtful_count(W, P) :-
    word(W, P, cardinal, _), leading(W, P), chosen(W, S), plural_follows(W, S, P), own_type(W, Q, _), runs_on(W, Q),
    not word(W, _, type, form(_, plural)).

%! count-is-likely
%  instruction: reading
%  means: The title is like that of a published set, so {P:word} probably counts its pieces.
likely_count(W, P) :- doubtful_count(W, P), chosen(W, S), opens(W, S, P, _, O), sign(W, S, O, figures).
likely_count(W, P) :- doubtful_count(W, P), chosen(W, S), phrase(W, S, _, _, (type; medium; opus; index), _).
likely_count(W, P) :- doubtful_count(W, P), not has_preposition(W).

%! has-preposition
%  instruction: reading
%  means: The title has a preposition.
has_preposition(W) :- word(W, _, link, _).

%! remark
%  instruction: reading
%  means: {P:word} opens or belongs to ordinary words in parentheses or quotation marks.
remark(W, P) :- word(W, P, (words; type; link), _), enclosed(W, P).
remark(W, P) :- remark(W, P + 1), enclosed(W, P), not set_off(W, P + 1).

%! quoted-name
%  instruction: reading
%  means: The work cannot be told without {P:word}, so it is more than a nickname.
quoted_name(W, P) :- chosen(W, S), bracketed(W, S, P, quotation_marks), worded(W, P).
quoted_name(W, P) :- chosen(W, S), bracketed(W, S, P, quotation_marks), not otherwise_identified(W).

%! otherwise-identified
%  instruction: reading
%  means: The title has a medium, key or number by which to tell the work.
otherwise_identified(W) :- identifier(W, _).

%! aside
%  instruction: reading
%  means: {P:word} is a nickname or remark that follows the title.
aside(W, P) :-
    remark(W, P), word(W, P - 1, Before, _), Before != article, set_off(W, P), not words_follow(W, P),
    not quoted_name(W, P).
aside(W, P) :- word(W, P, words, _), after_type(W, P), not worded(W, P), identifier(W, P - 1).
aside(W, P) :- word(W, P, (words; link; type), _), word(W, P - 1, (opus; index), _), worded(W, P).
aside(W, P) :- word(W, P, words, _), word(W, P - 1, serial, _), worded(W, P), set_off(W, P).
aside(W, P) :- word(W, P, link, source), numbered_work(W).
aside(W, P) :- aside(W, P - 1), word(W, P, _, _).

%! type-repeated
%  instruction: reading
%  means: {P:word} starts the title afresh, after the work has been identified.
aside(W, P) :- own_type(W, P, _), after_type(W, P), word(W, P - 1, (key; serial; opus; index; date), _).
aside(W, P) :- word(W, P, ordinal, _), after_type(W, P), runs_on(W, P), identifier(W, P - 1).

%! numbered-work
%  instruction: reading
%  means: The title has a serial number, so a nickname cannot be its title.
numbered_work(W) :- serial_word(W, _, _).

%! aside-opens
%  instruction: reading
%  means: {P:word} opens a nickname or remark.
aside_opens(W, P) :- aside(W, P), not aside(W, P - 1).

%! inside-remark
%  instruction: reading
%  means: {P:word} belongs to a remark.
in_remark(W, P) :- aside(W, P), enclosed(W, P), not set_off(W, P).

%! stray-phrase
%  instruction: reading
%  means: {P:phrase} is bound up with other words, and may not describe this work.
stray(W, S, P) :- loose(W, S, P), phrase(W, S, P - 1, _, (words; link), _), not pause(W, S, P).
stray(W, S, P) :- loose(W, S, P), phrase(W, S, P + 1, _, words, _), not pause(W, S, P + 1).
stray(W, S, P) :-
    phrase(W, S, P, other, (serial; key; opus), _), phrase(W, S, P - 1, other, type, form(name(Type, _, _), _)),
    only_type(W, name(Own, _, _)), Type != Own, not both_songs(Type, Own).
stray(W, S, P) :-
    phrase(W, S, P, other, serial, _), phrase(W, S, P - 1, other, type, _), not pause(W, S, P), other_wording(W).

%! loose-phrase
%  instruction: reading
%  means: {P:phrase} could be ordinary wording.
loose(W, S, P) :- phrase(W, S, P, _, medium, (bare; compound)).
loose(W, S, P) :- phrase(W, S, P, _, (serial; date), _).

%! division-before-part
%  instruction: reading
%  means: {At} says where in the work the part stands, and is not the work's own number.
discounted(W, serial, At) :- cites_whole(_, W), clue(W, serial, serial((act; scene), _), At, _).
discounted(W, serial, At) :- holds_known_part(W), clue(W, serial, serial(part, _), At, _).

%! holds-known-part
%  instruction: reading
%  means: The title goes on to name a known part of {W}.
holds_known_part(W) :- cites_whole(Part, W), same_work(Part, _).

%! numbers-of-parts
%  instruction: reading
%  means: {At} lists parts of the work, and is not its own number.
discounted(W, serial, At) :- lists_parts(W), clue(W, serial, _, At, Tier), Tier > 0.
