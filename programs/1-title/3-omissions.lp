% What is left out of the chosen title. A phrase is omitted unless it is integral.

%! other-works-keep-their-words
%  instruction: record-title
%  says: This is not a musical work, so nothing but an initial article is ever left out of its title.
verbatim(W) :- stated(W, kind, (literature; film; libretto; song_text)).

%! cadenza-title-kept
%  instruction: cadenzas
%  says: The medium, key and numbers describe the work that the cadenza is for, so they stay.
verbatim(W) :- stated(W, kind, cadenza), governed(W, _).

%! nothing-would-remain
%  instruction: omissions
%  says: No title would remain after the omissions, so the words stay.
verbatim(W) :- chosen(W, _), not has_wording(W).
verbatim(W) :- only_remarked(W).

%! open-to-omission
%  instruction: omissions
%  means: {P:word} may be omitted, being {Kind:kind}.
omissible(W, P, Kind, Value) :- word(W, P, Kind, Value), not verbatim(W).

%! kept
%  instruction: omissions
%  means: {P:word} remains.
kept(W, P, Kind) :- word(W, P, Kind, _), not omitted(W, P).

% Medium of performance.

%! omit-medium
%  instruction: omit-medium
%  says: {P:word} states the medium of performance, and is omitted.
omitted(W, P) :- omissible(W, P, medium, _), not integral(W, P).

%! medium-in-compound
%  instruction: omit-medium
%  says: {P:word} stays, since the rest of the compound word is not a type of composition.
integral(W, P) :- word(W, P, medium, compound), not next_is_type(W, P, _), not collective_wording(W).

%! medium-as-ordinary-word
%  instruction: omit-medium
%  says: {P:word} is an ordinary word here, not a statement of medium, and stays.
integral(W, P) :- word(W, P, medium, bare), not states_medium(W, P).
integral(W, P) :- word(W, P, medium, (introduced; with)), runs_on(W, P), not after_type(W, P).
integral(W, P) :- word(W, P, medium, with), not own_type(W, _, _).
integral(W, P) :- word(W, P, medium, introduced), leading(W, P), not own_type(W, _, _).

% Key.

%! omit-key
%  instruction: omit-key
%  says: {P:word} states the key, and is omitted.
omitted(W, P) :- omissible(W, P, key, _), not integral(W, P).

%! key-as-ordinary-words
%  instruction: omit-key
%  says: {P:word} does not state a key here, and stays.
integral(W, P) :- word(W, P, key, key(_, _, (unsaid; small))), not own_type(W, _, _).
integral(W, P) :- word(W, P, key, _), runs_on(W, P), not after_type(W, P).

% Numbers and dates.

%! omit-opus-or-index
%  instruction: omit-numbering
%  says: {P:word} is {Kind:kind}, and is omitted.
omitted(W, P) :- omissible(W, P, Kind, _), Kind = (opus; index).

%! omit-serial
%  instruction: omit-numbering
%  says: {P:word} is a serial number, and is omitted.
omitted(W, P) :- serial_word(W, P, _), not verbatim(W), not integral(W, P).

%! omit-number
%  instruction: omit-numbers
%  says: {P:word} only counts the pieces, and is omitted.
omitted(W, P) :- omissible(W, P, (cardinal; ordinal; roman), _), not serial_word(W, P, _), not integral(W, P).

%! number-in-wording
%  instruction: omit-numbers
%  says: {P:word} is an integral part of the title, and stays.
integral(W, P) :- word(W, P, (cardinal; ordinal; roman), _), not count(W, P), not serial_word(W, P, _).
integral(W, P) :- word(W, P, serial, _), runs_on(W, P), not own_type(W, _, _).

%! number-of-another-work
%  instruction: omit-numbers
%  says: {P:word} numbers the work that this one is based on, and stays.
integral(W, P) :-
    word(W, P, serial, _), word(W, P - 1, type, form(name(Type, _, _), singular)), governed(W, P - 1), often_numbered(Type),
    not set_off(W, P).

%! number-stated-integral
%  instruction: omit-numbers
%  says: {P:word} is stated to be an integral part of the title, and stays.
integral(W, P) :- word(W, P, (cardinal; ordinal; roman; serial; date), _), stated(W, number_integral, yes).

%! number-of-a-psalm
%  instruction: omit-numbers
%  says: {P:word} tells which psalm is set, not which setting this is, and stays.
integral(W, P) :- serial_word(W, P, _), next_is_type(W, P, name(psalm, _, _)).
integral(W, P) :- serial_word(W, P, _), last_is_type(W, P, name(psalm, _, _)).

%! assume-number-not-integral
%  instruction: omit-numbers
%  says: {P:word} is taken not to be an integral part of the title.
%  asks: Is {P:word} an integral part of the title?
assumed(W, number_integral, no) :- doubtful_count(W, P), omitted(W, P), not stated(W, number_integral, _).
assumed(W, number_integral, no) :-
    word(W, P, roman, _), after_plain(W, P), omitted(W, P), not stated(W, number_integral, _).

%! assume-number-integral
%  instruction: omit-numbers
%  says: {P:word} is taken to be an integral part of the title.
%  asks: Is {P:word} an integral part of the title?
assumed(W, number_integral, yes) :- doubtful_count(W, P), not omitted(W, P), not stated(W, number_integral, _).

%! omit-date
%  instruction: omit-date
%  says: {P:word} is the date of composition, and is omitted.
omitted(W, P) :- omissible(W, P, date, _), not integral(W, P).

%! date-in-wording
%  instruction: omit-date
%  says: {P:word} belongs to the wording of the title, and stays.
integral(W, P) :- word(W, P, date, _), not after_type(W, P), not set_off(W, P).
