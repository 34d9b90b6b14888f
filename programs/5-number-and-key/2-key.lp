% Key and mode.

%! transposed-key
%  instruction: record-key
%  says: The resource is transposed, so {At} is not the work's key.
discounted(W, key, At) :- clue(W, key, _, At, _), At = at(title, _), stated(W, transposed, yes).

%! record-key
%  instruction: record-key
%  means: {At} is the key.
recorded(W, key, 0, key(Letter, Accidental, Mode)) :- best(W, key, key(Letter, Accidental, _), At), mode(W, Mode).

%! mode-named
%  instruction: record-key
%  means: The key is named as {Mode}.
mode_named(W, Mode) :- best(W, key, key(Letter, Accidental, _), _), clue(W, key, key(Letter, Accidental, Mode), _, _), Mode = (major; minor), not other_mode(W, Mode).

%! other-mode
%  instruction: record-key
%  means: The best evidence names another mode than {Mode}.
other_mode(W, Mode) :- best(W, key, key(_, _, Named), _), (Named, Mode) = ((major, minor); (minor, major)).

%! mode-from-key
%  instruction: record-key
%  means: The mode is {Mode}.
mode(W, Mode) :- mode_named(W, Mode).

%! mode-stated
%  instruction: record-key
%  says: The title gives only the pitch; the mode is stated to be {Mode}.
mode(W, Mode) :- stated(W, mode, Mode), not mode_named(W, _).

%! mode-by-default
%  instruction: record-key
%  means: The mode is taken to be {Mode}.
mode(W, Mode) :- likely_mode(W, Mode).

%! likely-mode
%  instruction: record-key
%  means: A pitch alone usually means {Mode}: minor if it is written small, as in German.
likely_mode(W, Mode) :-
    best(W, key, key(_, _, Written), _), (Written, Mode) = ((unsaid, major); (small, minor)),
    not mode_named(W, _), not stated(W, mode, _).

%! assume-mode
%  instruction: record-key
%  says: The title gives a pitch but no mode; the key is taken to be {Mode}.
%  asks: Is the key major, minor or neither?
assumed(W, mode, Mode) :- likely_mode(W, Mode), added(W, key).

%! modes-disagree
%  instruction: record-key
%  says: The key is given as {Named}, but the mode is stated to be {Mode}. Correct one of the two.
contradiction(W, mode) :- mode_named(W, Named), stated(W, mode, Mode), Mode != Named.
