% A work that is described by its access point. A cataloguer has already made choices that a title page leaves open.

%! from-heading
%  instruction: musical-access-point
%  means: The facts about {W} were read from an access point.
from_heading(W) :- stated(W, from_heading, yes).

%! heading-keeps-its-words
%  instruction: record-title
%  says: The title comes from an access point, so the words that remain in it are taken to be integral.
verbatim(W) :- from_heading(W), word(W, _, (words; link; size; praise; owner), _).
verbatim(W) :- from_heading(W), stated(W, distinctive, yes).
verbatim(W) :- from_heading(W), part_of(W, _).

%! heading-shows-singular
%  instruction: singular-or-plural
%  says: The access point has the singular, and nothing shows that the composer wrote more than one.
singular(W) :- from_heading(W), sole_type(W, _), not plural(W).

%! addition-in-heading
%  instruction: conflicts
%  means: The access point has the {Element} as an addition.
in_heading_found(W, Element) :-
    from_heading(W), recorded(W, Element, _, _), Element = (medium; number; key; year; published; place).
in_heading_found(W, Element) :- from_heading(W), stated(W, form, _), Element = characteristic.
in_heading_found(W, Element) :- from_heading(W), stated(W, publisher, _), not opus_publisher(W), Element = publisher.

%! heading-additions-needed
%  instruction: conflicts
%  means: The {Element} in the access point is taken to be needed to tell the work from another.
breaks(W, 0, Element) :- in_heading_found(W, Element), stated(W, conflict, yes).

%! heading-part-additions-needed
%  instruction: parts-same-term
%  means: The {Element} in the access point is taken to be needed to tell the part from another.
part_addition(W, Element) :- in_heading_found(W, Element), part_of(W, _).

%! heading-part-numbering
%  instruction: parts-same-term
%  means: The numbering after the part's title is {Numbering}.
recorded(W, number, 1, Numbering) :- stated(W, part_numbering, Numbering).
