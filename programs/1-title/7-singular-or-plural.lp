% Singular or plural. Evidence, strongest first: a stated fact, the title, the composer's facts, other works given.

%! several-stated
%  instruction: singular-or-plural
%  says: The composer is stated to have written more than one, so the plural is used.
plural(W) :- sole_type(W, _), stated(W, several_works, yes), not other_titles(W).

%! others-differently-titled
%  instruction: singular-or-plural
%  added-by: music-2
%  says: The composer's other works of this type have other titles, and do not count.
other_titles(W) :- stated(W, same_title, no).

%! one-stated
%  instruction: singular-or-plural
%  says: The composer is stated to have written only one so titled, so the singular is used.
singular(W) :- sole_type(W, _), stated(W, several_works, no), not plural(W).
singular(W) :- sole_type(W, _), other_titles(W), not plural(W).

%! plural-in-title
%  instruction: singular-or-plural
%  says: {P:word} is itself plural, so the plural is used.
plural(W) :- sole_type(W, _), kept(W, P, type), word(W, P, type, form(_, plural)).

%! later-in-series
%  instruction: singular-or-plural
%  says: This is number {N}, so the composer wrote more than one and the plural is used.
plural(W) :- sole_type(W, _), best(W, serial, serial(_, N), _), N > 1, not number_stated(W).

%! first-in-series
%  instruction: practice-plural
%  added-by: lc-pcc
%  says: Even number 1 promises others, so the plural is used.
plural(W) :- sole_type(W, _), best(W, serial, serial(_, 1), _), not number_stated(W).

%! conventional-plural
%  instruction: singular-or-plural
%  repealed-by: musicwg-6, musicwg-7
%  says: This conventional title is always plural.
plural(W) :- always_plural(W).

%! number-stated
%  instruction: singular-or-plural
%  means: The cataloguer has said how many the composer wrote.
number_stated(W) :- stated(W, several_works, _).
number_stated(W) :- other_titles(W).

%! several-by-composer
%  instruction: singular-or-plural
%  says: The composer wrote more than one {Type}, so the plural is used.
plural(W) :- sole_type(W, name(Type, _, _)), wrote(W, Type, several), not number_stated(W).

%! several-in-sequence
%  instruction: singular-or-plural
%  says: The work is one of a numbered sequence, so the plural is used.
plural(W) :- sole_type(W, _), stated(W, numbered_sequence, yes), not number_stated(W).

%! one-by-composer
%  instruction: singular-or-plural
%  says: The composer wrote only one {Type}, so the singular is used.
singular(W) :- sole_type(W, name(Type, _, _)), wrote(W, Type, one), not plural(W).

%! compare-by-type
%  instruction: singular-or-plural
%  repealed-by: music-2
%  means: The work is compared with the composer's others of the type {Type}.
compared(W, type(Type)) :- sole_type(W, name(Type, _, _)).

%! compare-by-title
%  instruction: singular-or-plural
%  added-by: music-2
%  means: The work is compared with the composer's others titled {Name}.
compared(W, title(Group)) :- sole_type(W, Name), cognate_group(Name, Group).

%! several-in-input
%  instruction: singular-or-plural
%  says: The works given include another like it by this composer, with a different {Element}, so the plural is used.
plural(W) :-
    compared(W, Group), differ(W, Group, Element), Element = (medium; serial; opus; index; key; year),
    not only_one_known(W).

%! only-one-known
%  instruction: singular-or-plural
%  means: The composer is known to have written one {Type}, so other entries are versions of it.
only_one_known(W) :- sole_type(W, name(Type, _, _)), wrote(W, Type, one).

%! number-open
%  instruction: singular-or-plural
%  means: Nothing shows whether the composer wrote more than one {Type}.
number_open(W, Type) :- sole_type(W, name(Type, _, _)), not plural(W), not singular(W), not stays_singular(W).

%! probably-several
%  instruction: singular-or-plural
%  means: The composer is likely to have written more than one, going by the type or the period.
probably_several(W) :- sole_type(W, name(Type, _, _)), usually_several(Type), not seems_only_one(W).
probably_several(W) :- sole_type(W, name(Type, _, _)), type_kind(Type, form), period(W, _, To), To < 1830.

%! plural-unless-only-one
%  instruction: singular-or-plural
%  repealed-by: music-2
%  means: The plural is the rule, unless the composer is known to have written only one.
probably_several(W) :- sole_type(W, _).

%! assume-several
%  instruction: singular-or-plural
%  says: The composer is taken to have written more than one {Type}.
%  asks: Did the composer write more than one {Type}?
assumed(W, several_works, yes) :- number_open(W, Type), probably_several(W).

%! assume-one
%  instruction: singular-or-plural
%  says: The composer is taken to have written only one {Type}.
%  asks: Did the composer write more than one {Type}?
assumed(W, several_works, no) :- number_open(W, Type), not probably_several(W).

%! plural-by-default
%  instruction: singular-or-plural
%  says: Nothing shows how many the composer wrote; the plural is the likelier, and is used.
number_of_name(W, plural) :- number_open(W, _), probably_several(W).

%! singular-by-default
%  instruction: singular-or-plural
%  says: Nothing shows that the composer wrote more than one, so the singular is used.
number_of_name(W, singular) :- number_open(W, _), not probably_several(W).

%! liturgical-singular
%  instruction: practice-liturgical
%  added-by: lc-pcc
%  says: A Latin liturgical title stays in the singular.
stays_singular(W) :- sole_type(W, name(Type, _, _)), type_kind(Type, liturgical).

%! grammatical-number
%  instruction: singular-or-plural
%  means: The name of the type is in the plural.
number_of_name(W, plural) :- plural(W), not stays_singular(W).

%! grammatical-singular
%  instruction: singular-or-plural
%  means: The name of the type is in the singular.
number_of_name(W, singular) :- singular(W).
number_of_name(W, singular) :- stays_singular(W).

%! one-work-but-numbered
%  instruction: singular-or-plural
%  says: The composer is stated to have written only one, yet this is number {N}. Correct one of the two facts.
contradiction(W, several_works) :-
    stated(W, several_works, no), sole_type(W, _), best(W, serial, serial(_, N), _), N > 1.
