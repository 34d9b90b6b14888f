% The title of one part. Which case applies follows from the facts about the other parts.

%! part-stated
%  instruction: one-part
%  means: {W} is a part of {Whole}.
part(W, Whole) :- part_of(W, Whole), not stands_alone(W).

%! part-cited
%  instruction: one-part
%  says: The title names {Whole} as the work that this is from.
part(W, Whole) :- cites_whole(W, Whole), not stated(W, is_part, no), not numbered_work(W).

%! assume-part
%  instruction: one-part
%  says: The work is taken to be a part of {Whole}, and that to be the whole work's own title.
%  asks: Is this a part of {Whole}?
assumed(W, is_part, yes) :- cites_whole(W, Whole), part(W, Whole), not stated(W, is_part, _).

%! whole-work
%  instruction: one-part
%  means: {Top} is the work as a whole.
whole(W, Top) :- work(W), Top = W, not part(W, _).
whole(W, Top) :- part(W, Larger), whole(Larger, Top).

%! part-has-number
%  instruction: one-part
%  means: The part is numbered {At}.
part_number(W, Caption, N, At) :- part(W, _), phrase(W, number, P, _, serial, serial(Caption, N)), At = at(number, P).
part_number(W, Caption, N, At) :-
    part(W, _), not given(W, number), not suite(W), best(W, serial, serial(Caption, N), At).
part_number(W, Caption, N, At) :-
    part(W, _), not given(W, number), verbatim(W), chosen(W, S), word(W, 1, serial, serial(Caption, N)), At = at(S, 1).

%! part-has-title
%  instruction: one-part
%  means: The part has a title or other verbal designation.
part_titled(W) :- part(W, _), has_wording(W), not several_parts(W), not suite(W).

%! parts-share-title
%  instruction: part-number-and-title
%  means: Every part has the same title.
other_parts(W, same_title) :- siblings(W, All, _, _), sharing(W, title, All), not stated(W, other_parts, _).

%! parts-some-untitled
%  instruction: part-some-titled
%  means: Titles do not tell all the parts apart.
other_parts(W, some_untitled) :- siblings(W, All, _, Titled), Titled < All, not stated(W, other_parts, _).
other_parts(W, some_untitled) :- siblings(W, All, _, _), sharing(W, title, Count), Count < All, not stated(W, other_parts, _).

%! parts-all-titled
%  instruction: part-number-and-title
%  means: Every part has a title of its own.
other_parts(W, titled) :- siblings(W, All, _, All), not sharing(W, title, _), not stated(W, other_parts, _).

%! parts-stated
%  instruction: one-part
%  means: The other parts are given as {How}.
other_parts(W, How) :- stated(W, other_parts, How).

%! parts-titled-by-default
%  instruction: part-number-and-title
%  means: Nothing is known of the other parts, and most often each has its own title.
other_parts(W, titled) :- other_parts_unknown(W).

%! other-parts-unknown
%  instruction: part-number-and-title
%  means: The part has a number and a title, and nothing is given about the other parts.
other_parts_unknown(W) :- part_titled(W), part_number(W, _, _, _), not siblings(W, _, _, _), not stated(W, other_parts, _).

%! assume-parts-titled
%  instruction: part-number-and-title
%  says: Every part of the work is taken to have a title of its own as well as a number.
%  asks: How are the other parts identified?
assumed(W, other_parts, titled) :- other_parts_unknown(W).

%! part-by-number
%  instruction: part-number-only
%  says: The part has only a number, which is recorded.
identified_by(W, number) :- part_number(W, _, _, _), not part_titled(W).

%! part-by-title
%  instruction: part-title-only
%  says: The part has only a title, which is recorded in its own language.
identified_by(W, title) :- part_titled(W), not part_number(W, _, _, _).

%! part-title-over-number
%  instruction: part-number-and-title
%  says: Each part has both a number and its own title, so the title is recorded.
identified_by(W, title) :- part_titled(W), part_number(W, _, _, _), other_parts(W, titled).

%! part-number-over-title
%  instruction: part-number-and-title
%  says: All the parts have the same title, so the number is recorded.
identified_by(W, number) :- part_number(W, _, _, _), other_parts(W, same_title).

%! part-number-with-title
%  instruction: part-some-titled
%  says: All the parts are numbered but only some are known by a title, so number and title are both recorded.
identified_by(W, (number; title)) :- part_titled(W), part_number(W, _, _, _), other_parts(W, some_untitled).

%! record-part-title
%  instruction: one-part
%  means: The part's title is recorded, after the omissions.
recorded(W, part_title, 0, words) :- identified_by(W, title).

%! part-number-wanted
%  instruction: one-part
%  means: The part is recorded under the number {N}.
designation(W, Caption, N, At) :- identified_by(W, number), part_number(W, Caption, N, At).

%! part-number-as-found
%  instruction: one-part
%  repealed-by: musicwg-7
%  means: The number is recorded with the caption that it has.
recorded(W, part_number, 0, as_found(At, N)) :- designation(W, _, N, At).

%! part-number-with-term
%  instruction: part-number-abbreviation
%  added-by: musicwg-7
%  says: The number has a general term of its own, and is recorded with it as a numeral.
recorded(W, part_number, 0, as_numeral(At, N)) :- designation(W, Caption, N, At), Caption != number.

%! part-number-abbreviated
%  instruction: part-number-abbreviation
%  added-by: musicwg-7
%  says: The number has no general term, so it takes the abbreviation of Number in {Language:language}, the language of the whole work's title.
recorded(W, part_number, 0, part_number(Language, N)) :-
    designation(W, number, N, _), whole(W, Top), recorded_language(Top, Language).

%! language-recorded
%  instruction: record-title
%  means: The preferred title of {W} is recorded in {Language:language}.
recorded_language(W, Language) :- type_name(W, name(_, Language, _)).
recorded_language(W, Language) :- language(W, Language), not sole_type(W, _), not collective(W).
recorded_language(W, Language) :- collective(W), agency_language(Language).

%! assume-language-of-whole
%  instruction: part-number-abbreviation
%  added-by: musicwg-7
%  says: The title of the whole work is taken to be in {Language:language}.
%  asks: In which language is the title of the whole work?
assumed(Top, language, Language) :-
    recorded(W, part_number, _, part_number(Language, _)), whole(W, Top), chosen(Top, S), language_guessed(Top, S),
    not sole_type(Top, _).

%! part-unidentified
%  instruction: one-part
%  says: The part has neither a number nor a title. Give one.
contradiction(W, part) :- part(W, _), not identified_by(W, _), not several_parts(W), not suite(W).

% A part of a larger part.

%! next-above
%  instruction: larger-part
%  means: The access point of {W} may build on {Larger}.
above(W, Larger) :- part(W, Larger).
above(W, Larger) :- passed_over(W, Between), above(W, Between), part(Between, Larger).

%! larger-part-passed-over
%  instruction: larger-part
%  says: The larger part, {Larger}, has no distinctive title and is not needed to identify this one, so it is left out.
passed_over(W, Larger) :-
    within(W, Larger), part(Larger, _), not distinctive_part(Larger), not needs_larger_part(W).

%! within
%  instruction: larger-part
%  means: {W} lies within {Larger}.
within(W, Larger) :- part(W, Larger).
within(W, Larger) :- within(W, Between), part(Between, Larger).

%! distinctive-part
%  instruction: larger-part
%  means: The part {W} has a distinctive title.
distinctive_part(W) :- part_titled(W), other_wording(W), not stated(W, distinctive, no).
distinctive_part(W) :- part_titled(W), stated(W, distinctive, yes).

%! larger-part-needed
%  instruction: larger-part
%  says: {W} alone would not identify the part, so the larger part is recorded before it.
needs_larger_part(W) :- recurs(W), not stated(W, needs_larger_part, no).
needs_larger_part(W) :- part(W, _), not distinctive_part(W), not stated(W, needs_larger_part, no).
needs_larger_part(W) :- stated(W, needs_larger_part, yes).

%! assume-larger-part-needed
%  instruction: larger-part
%  says: The larger part, {Larger}, is taken to be needed to identify this one.
%  asks: Is the larger part needed to identify this one?
assumed(W, needs_larger_part, yes) :-
    part(W, Larger), part(Larger, _), not distinctive_part(Larger), not distinctive_part(W), not recurs(W),
    not stated(W, needs_larger_part, _).

%! builds-on
%  instruction: larger-part
%  means: The access point of {W} builds on that of {Larger}.
builds_on(W, Larger) :- above(W, Larger), not passed_over(W, Larger).

% Unnumbered parts that share a general term.

%! same-general-term
%  instruction: parts-same-term
%  means: The part has no number, and others are designated by the same term.
same_term(W) :- part_titled(W), not part_number(W, _, _, _), sharing(W, title, _).

%! part-told-by-element
%  instruction: parts-same-term
%  says: Other unnumbered parts have the same designation, and the {Element} tells this one apart.
part_addition(W, Element) :- same_term(W), tells_apart(W, Element), not told_earlier(W, Element).

%! element-tells-apart
%  instruction: parts-same-term
%  means: No other part with this designation has the same medium, or the same key.
tells_apart(W, medium) :- same_term(W), recorded(W, medium, _, _), not sharing(W, medium, _).
tells_apart(W, key) :- same_term(W), recorded(W, key, _, _), not sharing(W, key, _).

%! medium-before-key
%  instruction: parts-same-term
%  means: The medium is enough to tell the part.
told_earlier(W, key) :- tells_apart(W, medium).

%! part-told-by-position
%  instruction: parts-same-term
%  says: Nothing else tells this part from others of the same designation, so its number in the set is added.
recorded(W, position, 0, part_number(Language, N)) :-
    same_term(W), not tells_apart(W, _), position(W, N), agency_language(Language).

%! part-position-missing
%  instruction: parts-same-term
%  says: Other parts have the same designation. Give this one's position in the set, or its medium.
problem(W, position) :- same_term(W), not tells_apart(W, _), not position(W, _).
