% Works whose access points would be the same. Each round of comparison may add one element to all of them.

%! record-form
%  instruction: additions-distinctive
%  means: The work's form is {Form}.
recorded(W, form, 0, Form) :- stated(W, form, Form).

%! characteristic-from-form
%  instruction: additions-distinctive
%  means: The form can distinguish the work.
recorded(W, characteristic, 0, Form) :- stated(W, form, Form), not compilation(W).

%! characteristic-from-medium
%  instruction: additions-distinctive
%  means: The work can be described as one for {Medium}.
recorded(W, characteristic, 0, work_for(Medium)) :-
    in_conflict(W, _), player(W, Medium, _), #count { M : plays(W, _, M, _) } = 1, not stated(W, form, _).

%! record-circumstance
%  instruction: additions-last-resort
%  means: The {Element} is {Value}.
recorded(W, Element, 0, Value) :- stated(W, Element, Value), Element = (year; published; place; publisher).

%! year-from-title
%  instruction: additions-last-resort
%  means: {At} gives the year of composition.
recorded(W, year, 0, Year) :- best(W, date, Year, At), not stated(W, year, _), not date_of_anything(W, At).

%! date-in-subtitle
%  instruction: additions-last-resort
%  means: {At} follows a distinctive title as other title information, and may date a plot or a performance.
date_of_anything(W, At) :- phrase(W, S, P, other, date, _), other_wording(W), At = at(S, P).

%! conflict-found
%  instruction: conflicts
%  means: The access point would be the same as that of {Other}.
in_conflict(W, Round) :- clash(W, Round, Other), not stated(W, conflict, no).

%! conflict-stated
%  instruction: conflicts
%  means: The access point is stated to be the same as, or like, another.
in_conflict(W, 0) :- stated(W, conflict, yes), not stated(W, kind, cadenza).

%! order-for-generic-titles
%  instruction: additions-last-resort
%  means: For a title that is not distinctive, the {Element} is choice {Rank}.
preference(W, Element, Rank) :-
    in_conflict(W, _), generic(W), (Element, Rank) = ((year, 1); (published, 2); (place, 3); (publisher, 4)).

%! order-for-distinctive-titles
%  instruction: additions-distinctive
%  means: For a distinctive title, the {Element} is choice {Rank}.
preference(W, Element, Rank) :-
    in_conflict(W, _), not generic(W),
    (Element, Rank) = ((characteristic, 1); (medium, 2); (number, 3); (key, 4); (year, 5); (published, 6); (place, 7);
                       (publisher, 8)).

%! element-would-help
%  instruction: conflicts
%  means: The works differ in {Element}.
helps(W, Round, Element) :- tally(W, Round, Element, _, Values), Values > 1.

%! element-at-hand
%  instruction: conflicts
%  means: The {Element} is known, and may tell the work from one that is not given.
helps(W, 0, Element) :- in_conflict(W, 0), recorded(W, Element, _, _), Element != characteristic.

%! forms-would-help
%  instruction: additions-distinctive
%  means: The works differ in form, or one has a form and the others a medium.
helps(W, Round, characteristic) :- helps(W, Round, form), not compilation(W).
helps(W, Round, characteristic) :- tally(W, Round, form, Lacking, 1), Lacking > 0, tally(W, Round, medium, _, _).

%! same-kind-throughout
%  instruction: same-addition
%  means: The works are told apart by their form, and a medium is not added beside it.
ruled_out(W, Round, medium) :- in_conflict(W, Round), helps(W, _, characteristic).

%! publisher-already-named
%  instruction: opus-number
%  means: The publisher already follows the opus number.
ruled_out(W, Round, publisher) :- in_conflict(W, Round), opus_publisher(W).

%! remedy
%  instruction: conflicts
%  means: The {Element} could break the conflict.
remedy(W, Round, Element, Rank) :-
    helps(W, Round, Element), preference(W, Element, Rank), not ruled_out(W, Round, Element),
    not by_publisher(W, Round).

%! better-remedy
%  instruction: conflicts
%  means: The {Better} is preferred to the {Element}.
second_best(W, Round, Element) :- remedy(W, Round, Element, Rank), remedy(W, Round, Better, Lower), Lower < Rank.

%! breaks-conflict
%  instruction: conflicts
%  means: The {Element} is the first choice that breaks the conflict.
breaks(W, Round, Element) :- remedy(W, Round, Element, _), not second_best(W, Round, Element).

%! add-to-generic-title
%  instruction: additions-last-resort
%  says: Medium, number and key do not tell this work from another, so the {Element} is added.
added(W, Element) :- breaks(W, _, Element), generic(W), recorded(W, Element, _, _).

%! add-to-distinctive-title
%  instruction: additions-distinctive
%  says: Another access point would be the same, so the {Element} is added, as it is for each work in the conflict.
added(W, Element) :- breaks(W, _, Element), not generic(W), recorded(W, Element, _, _).

%! assume-different-works
%  instruction: conflicts
%  says: This is taken to be another work than {Other}, and not the same one in another version.
%  asks: Is this another work than {Other}?
assumed(W, conflict, yes) :-
    breaks(W, Round, medium), clash(W, Round, Other), not given(W, medium), not stated(W, conflict, _).

%! conflict-needs-fact
%  instruction: conflicts
%  says: The works that share this title are told apart by their {Element}, but this one's is not given. State it.
problem(W, conflict) :- breaks(W, _, Element), not recorded(W, Element, _, _), Element != characteristic.

%! conflict-needs-form
%  instruction: same-addition
%  says: The works that share this title are told apart by their form, such as Opera. State this one's form.
problem(W, conflict) :- breaks(W, _, characteristic), not recorded(W, characteristic, _, _).

%! conflict-unbroken
%  instruction: conflicts
%  means: Nothing given breaks the conflict.
unbroken(W, Round) :- in_conflict(W, Round), not breaks(W, Round, _), not by_publisher(W, Round).

%! generic-conflict-stands
%  instruction: additions-last-resort
%  says: The access point is the same as that of {Other}. If they are different works, state a medium, number or
%    key that differs, or else the year of each.
problem(W, conflict) :- unbroken(W, Round), clash(W, Round, Other), generic(W).

%! distinctive-conflict-stands
%  instruction: additions-distinctive
%  says: The access point is the same as that of {Other}. If they are different works, state the medium or the
%    form of each, or else a number, key or year.
problem(W, conflict) :- unbroken(W, Round), clash(W, Round, Other), not generic(W).

%! stated-conflict-stands
%  instruction: conflicts
%  says: The access point conflicts with another, and nothing given breaks the conflict. State the year, or for a
%    distinctive title the medium or form.
problem(W, conflict) :- unbroken(W, 0).
