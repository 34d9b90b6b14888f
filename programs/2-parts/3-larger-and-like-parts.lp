% A part of a larger part.

%! next-above
%  instruction: larger-part
%  means: The access point of {W} may build on {Larger}.
above(W, Larger) :- part(W, Larger).
above(W, Larger) :- passed_over(W, Between), part(Between, Larger).

%! larger-part-passed-over
%  instruction: larger-part
%  says: The larger part, {Larger}, has no distinctive title and is not needed to identify this one, so it is left out.
passed_over(W, Larger) :- above(W, Larger), minor_division(Larger), not needs_larger_part(W).

%! minor-division
%  instruction: larger-part
%  means: {W} is a part without a distinctive title.
minor_division(W) :- part(W, _), not distinctive_part(W).

%! distinctive-part
%  instruction: larger-part
%  means: The part {W} has a distinctive title.
distinctive_part(W) :- identified_by(W, title), other_wording(W), not stated(W, distinctive, no).
distinctive_part(W) :- identified_by(W, title), stated(W, distinctive, yes).

%! larger-part-needed
%  instruction: larger-part
%  says: {W} alone would not identify the part, so {Larger} is recorded before it.
needs_larger_part(W) :- part(W, Larger), ambiguous_part(W), not stated(W, needs_larger_part, no).
needs_larger_part(W) :- part(W, Larger), stated(W, needs_larger_part, yes).

%! part-recurs
%  instruction: larger-part
%  means: Another larger part has a part called the same.
ambiguous_part(W) :- recurs(W).

%! part-may-recur
%  instruction: larger-part
%  means: Another larger part may have a part called the same.
ambiguous_part(W) :- may_recur(W).

%! may-recur
%  instruction: larger-part
%  means: {W} has no distinctive title, and no list shows it to be the only one so called.
may_recur(W) :- minor_division(W), not identified_by(W, title).
may_recur(W) :- minor_division(W), part(W, Larger), not subparts_listed(Larger).

%! assume-larger-part-needed
%  instruction: larger-part
%  says: The larger part, {Larger}, is taken to be needed to identify this one.
%  asks: Is the larger part needed to identify this one?
assumed(W, needs_larger_part, yes) :-
    single_part(W), part(W, Larger), minor_division(Larger), may_recur(W), not recurs(W),
    not stated(W, needs_larger_part, _).

%! builds-on
%  instruction: larger-part
%  means: The access point of {W} builds on that of {Larger}.
builds_on(W, Larger) :- above(W, Larger), not passed_over(W, Larger).

% Unnumbered parts that share a general term.

%! same-general-term
%  instruction: parts-same-term
%  means: The part has no number, and others are designated by the same term.
same_term(W) :- identified_by(W, title), not part_number(W, _, _, _), sharing(W, title, _).
same_term(W) :- identified_by(W, title), stated(W, other_parts, same_title).

%! part-told-by-element
%  instruction: parts-same-term
%  says: Other unnumbered parts have the same designation, and the {Element} tells this one apart.
part_addition(W, Element) :- tells_apart(W, Element), not told_earlier(W, Element).

%! element-tells-apart
%  instruction: parts-same-term
%  means: No other part with this designation has the same {Element}.
tells_apart(W, Element) :-
    same_term(W), recorded(W, Element, _, _), Element = (medium; number; key), not sharing(W, Element, _),
    not only_position_known(W).

%! only-position-known
%  instruction: parts-same-term
%  means: The part's place in the set is given, and the other parts are not listed.
only_position_known(W) :- position(W, _), not siblings(W, _, _, _).

%! earlier-element-enough
%  instruction: parts-same-term
%  means: The {Earlier} is enough to tell the part, so the {Element} is not needed.
told_earlier(W, Element) :-
    tells_apart(W, Earlier), (Earlier, Element) = ((medium, number); (medium, key); (number, key)).

%! part-told-by-two-elements
%  instruction: parts-same-term
%  says: Other unnumbered parts have the same designation, and only medium and key together tell this one apart.
part_addition(W, (medium; key)) :-
    same_term(W), not tells_apart(W, _), sharing(W, medium, _), sharing(W, key, _), not sharing(W, scoring_and_key, _).

%! part-told-by-position
%  instruction: parts-same-term
%  says: Nothing else tells this part from others of the same designation, so its number in the set is added.
recorded(W, position, 0, part_number(Language, N)) :-
    same_term(W), not part_addition(W, _), position(W, N), agency_language(Language).

%! part-position-missing
%  instruction: parts-same-term
%  says: Other parts have the same designation. Give this one's position in the set, or its medium.
problem(W, position) :- same_term(W), not part_addition(W, _), not position(W, _).
