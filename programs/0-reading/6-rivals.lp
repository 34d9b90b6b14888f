% Where another reading comes close. Each is an assumption, so it is a doubt that `alternatives` and `why-not` can open.

%! assume-subtitle
%  instruction: reading
%  says: The words from {A:place} on are taken to describe the work, not to be part of its title.
%  asks: Do they only describe the work?
assumed(W, subtitle, yes) :- chosen(W, S), title_ends(W, S, A), close_call(W, S, A), not stated(W, subtitle, _).

%! close-call
%  instruction: reading
%  means: The title could as well go on past {A:place}.
close_call(W, S, A) :- description(W, S, A), not cue(W, S, A, pause), not medium_described(W, S, A).
close_call(W, S, A) :- cue(W, S, A, dash), taken(W, S, _, A, _, (words; article; type; link)), not after_number(W, S, A, _).

%! description-with-medium
%  instruction: reading
%  means: The description at {A:place} goes on to name a medium.
medium_described(W, S, A) :- cue(W, S, A, describes(O)), span(W, S, O, _, B, _, _), taken(W, S, _, B, _, (medium; edition)).

%! assume-no-subtitle
%  instruction: reading
%  says: The words from {A:place} on are taken to be part of the title.
%  asks: Do they only describe the work?
assumed(W, subtitle, no) :-
    chosen(W, S), possible_description(W, S, A), in_title(W, S, A), not description(W, S, _), not stated(W, subtitle, _).

%! assume-no-movement
%  instruction: reading
%  says: What follows {O:span} is taken to describe the work, not to name one of its parts.
%  asks: Does it name a part?
assumed(W, is_part, no) :-
    chosen(W, S), possible_part(W, S, O), movement_after(W, S, O), not likely_part(W, S, O), not stated(W, is_part, _).

%! assume-pitch-of-instrument
%  instruction: reading
%  says: The pitch in {O:span} is taken to be the instrument's.
%  asks: Is it the instrument's pitch, and not the work's key?
assumed(W, pitch_of_instrument, yes) :-
    chosen(W, S), instruments_pitch(W, S, O), not two_keys(W, S), generic(W), not stated(W, pitch_of_instrument, _).

%! assume-key-of-work
%  instruction: reading
%  says: The pitch in {O:span} is taken to be the work's key.
%  asks: Is it the instrument's pitch, and not the work's key?
assumed(W, pitch_of_instrument, no) :-
    chosen(W, S), either_pitch(W, S, O), not instruments_pitch(W, S, O), not stated(W, pitch_of_instrument, _).

%! doubt-version
%  instruction: reading
%  says: {O:span} is taken to be an arrangement. See whether it is the composer's own second scoring.
doubt(W, arranged, if(arranged, no)) :-
    S = title, opens(W, S, _, _, O), sign(W, S, O, version), not stated(W, arranged, _).

%! doubt-parts-listed
%  instruction: reading
%  says: The title lists parts by number. If they are all the parts, the heading is that of the whole work.
doubt(W, complete, if(complete, yes)) :- lists_parts(W), not stated(W, complete, _).

%! assume-misspelt
%  instruction: reading
%  says: {Word} is taken to be another spelling of “{Usual}”.
%  asks: Is it?
assumed(W, misspelt, yes) :- chosen(W, S), read_otherwise(W, S, _, Word, Usual), not stated(W, misspelt, _).

%! doubt-name-in-title
%  instruction: reading
%  says: {O:span} seems to name the composer. If it does, give that name as the composer.
doubt(W, composer, none) :- chosen(W, S), taken(W, S, O, _, _, composer), sign(W, S, O, known_name).

%! doubt-title-unread
%  instruction: reading
%  says: The title is too long to be read to its end. See whether anything from {A:place} on bears on the heading.
doubt(W, title_end, none) :- chosen(W, S), cue(W, S, A, unread).

%! doubt-work-after-slash
%  instruction: reading
%  says: {O:span} stands where the composer would, but seems to name another work. See whether the resource holds both.
doubt(W, several, none) :- chosen(W, S), sign(W, S, O, names_work).

%! doubt-several-numbers
%  instruction: reading
%  says: {O:span} numbers several works. Unless they are one set, each has its own heading, or a collective title is wanted.
doubt(W, several, none) :-
    chosen(W, S), opens(W, S, _, _, O), sign(W, S, O, several), unsettled(W), not compilation(W), not same_work(W, _).

%! doubt-one-and-others
%  instruction: reading
%  says: {O:span} is taken to mark a selection. See whether the composer published a set under this title.
doubt(W, several, none) :-
    chosen(W, S), sign(W, S, O, several), taken(W, S, O, _, _, selected), unsettled(W), not in_record(W),
    not stated(W, kind, _).

%! doubt-from-an-opus
%  instruction: reading
%  says: The pieces are said to be from {O:span}. If they are only some of it, state the opus as the whole.
doubt(W, part_of, none) :-
    S = title, span(W, S, _, A, _, link, source), taken(W, S, _, A, B, link), taken(W, S, O, B, _, (opus; index)), unsettled(W),
    not part(W, _), not stated(W, is_part, _).

%! doubt-words-left-over
%  instruction: reading
%  says: Nothing explains {P:word}, which is left out. See whether it names a medium, a part or another work.
doubt(W, unexplained, none) :-
    generic(W), unsettled(W), aside_opens(W, P), omitted(W, P), plain(W, P), not enclosed(W, P), not from_known(W, _),
    not assumed(W, epithet_original, _), not word(W, P, link, source).

%! numbered-movement-is-safe
%  instruction: reading
%  means: What has a number of its own after a numbered work is seldom anything but its movement.
safe(W, is_part) :- part_follows(W, title, O), sign(W, title, O, numbered), cites_whole(W, Whole), generic(Whole).
