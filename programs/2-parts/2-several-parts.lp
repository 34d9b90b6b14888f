% Two or more parts of one work.

%! several-parts
%  instruction: several-parts
%  means: The resource holds several parts of {Whole}.
several_parts(W) :- part_of(W, Whole), contains(W, _).
several_parts(W) :- part_of(W, Whole), stated(W, complete, no).
several_parts(W) :- part_of(W, Whole), stated(W, composers_suite, no).

%! composers-suite
%  instruction: composers-suite
%  says: The composer grouped these excerpts and called them a suite, so that word designates the part.
suite(W) :- part(W, _), only_type(W, name(suite, _, _)), not stated(W, composers_suite, no).
suite(W) :- part(W, _), stated(W, composers_suite, yes).

%! assume-composers-suite
%  instruction: composers-suite
%  says: The suite is taken to be the composer's own.
%  asks: Did the composer assemble the suite?
assumed(W, composers_suite, yes) :- suite(W), not stated(W, composers_suite, _).

%! record-suite
%  instruction: composers-suite
%  means: The part is designated as a suite.
recorded(W, part_title, 0, term(suite)) :- suite(W).

%! number-of-suite
%  instruction: composers-suite
%  means: The suite's own number follows.
part_addition(W, serial) :- suite(W), recorded(W, serial, _, _).

%! member-number
%  instruction: several-parts
%  means: {Member} has the number {N}.
member_number(W, Member, N) :- several_parts(W), contains(W, Member), part_number(Member, _, N, _), N < text(0).
member_number(W, Member, N) :- compilation(W), contains(W, Member), best(Member, serial, serial(_, N), _), N < text(0).

%! gap-in-numbers
%  instruction: several-parts
%  means: The contents are not consecutively numbered.
not_consecutive(W) :- contains(W, Member), not member_number(W, Member, _).
not_consecutive(W) :- #count { N : member_number(W, _, N), not member_number(W, _, N - 1) } > 1, work(W).

%! consecutive
%  instruction: several-parts
%  means: The contents run from number {First} to number {Last}.
consecutive(W, First, Last) :-
    member_number(W, _, First), not member_number(W, _, First - 1), not not_consecutive(W),
    Last = #max { N : member_number(W, _, N) }, Last > First.

%! parts-inclusive
%  instruction: several-parts
%  repealed-by: ccc-7
%  says: The parts are consecutively numbered, so they are recorded together as {First}-{Last}.
inclusive(W, First, Last) :- several_parts(W), consecutive(W, First, Last), not suite(W).

%! record-parts-inclusive
%  instruction: several-parts
%  repealed-by: ccc-7
%  means: The inclusive numbers take the caption of the first.
designation(W, Caption, range(First, Last), of(Member, At)) :-
    inclusive(W, First, Last), member_number(W, Member, First), part_number(Member, Caption, _, At).

%! parts-not-grouped
%  instruction: several-parts
%  means: The parts have no designation in common.
loose_members(W) :- several_parts(W), not suite(W), not inclusive(W, _, _).

%! parts-one-by-one
%  instruction: several-parts
%  says: Each part is identified separately.
separately(W) :- several_parts(W), loose_members(W), contains(W, _), not selections_instead(W).

%! parts-as-selections
%  instruction: parts-selections
%  says: The agency has chosen to record several parts as Selections.
selections(W) :- loose_members(W), option((selections; selections_also)), not pasticcio_excerpts(W).

%! selections-instead
%  instruction: parts-selections
%  means: Selections stands in place of the separate access points.
selections_instead(W) :- work(W), option(selections), not option(selections_also).

%! parts-not-listed
%  instruction: parts-selections
%  says: The resource holds excerpts that are not listed, so they can only be recorded as Selections.
selections(W) :- loose_members(W), not contains(W, _), not pasticcio_excerpts(W).
selections(W) :- excerpts(W), not compilation(W), not part_of(W, _), not pasticcio(W).

%! excerpts-of-work
%  instruction: parts-selections
%  means: The resource holds only some of the work.
excerpts(W) :- stated(W, complete, no).
excerpts(W) :- phrase(W, title, _, _, excerpts, _), not stated(W, complete, _).

%! record-selections
%  instruction: parts-selections
%  means: Selections is recorded.
recorded(W, selections, 0, term(selections)) :- selections(W).
