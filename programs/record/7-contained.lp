% An access point for each contained work, where they are asked for.

%! contained-work
%  instruction: reading-record
%  says: {M} is a work that the resource contains.
analysed(W, M) :- noted(W, analytics, _), holds_works(W), entry(W, M), not noted(M, entered, _).
analysed(W, M) :- noted(W, analytics, _), contains(W, M), not lists(W, _, _).
analysed(W, M) :- noted(W, analytics, _), beside(W, M), not lists(W, _, _).

%! only-one-part-contained
%  instruction: reading-record
%  says: The entry names one part of {M}, and the resource holds excerpts, so the access point is for {Part}.
entered_as(W, M, Part) :- analysed(W, M), only_part(M, Part), not opens_with_movement(Part), not generic(M).
entered_as(W, M, Part) :- analysed(W, M), only_part(M, Part), subject_says(M, _, excerpts), generic(M).

%! part-is-first-movement
%  instruction: reading-record
%  means: {Part} is called by its tempo, so the entries after it are the other movements.
opens_with_movement(Part) :-
    only_part(_, Part), phrase(Part, title, _, proper, type, form(name(Type, _, _), _)), type_kind(Type, tempo).

%! whole-work-contained
%  instruction: reading-record
%  means: The access point is for {M} as a whole.
entry_for(W, M, M) :- analysed(W, M), not entered_as(W, M, _).
entry_for(W, M, Work) :- entered_as(W, M, Work).

%! excerpts-of-contained-work
%  instruction: reading-record
%  says: Several parts of {M} are listed, and {S} shows that they are excerpts.
excerpts(M) :-
    noted(M, has_parts, _), stage_subject(M, S), subject_mark(M, S, excerpts), not phrase(M, title, _, _, type, _).

%! contained-access-point
%  instruction: reading-record
%  means: The access point of the contained work begins with that of {Work}.
in_heading(W, contained(Work), 0, heading(Work, work)) :- entry_for(W, _, Work), not answered_by(W, Work).

%! contained-expression
%  instruction: expression-access-point
%  means: The {Element} follows.
in_heading(W, contained(Work), Place, of(M, Element)) :-
    entry_for(W, M, Work), expressed(M, Place, Element), not answered_by(W, Work).

%! credits-are-writers
%  instruction: reading-record
%  means: The contents credit no item to the composer, so those whom they credit wrote the words or perform.
credits_writers(W) :-
    lists(W, _, _), stated(W, composer, _), not noted(W, other_composer, _), not popular_music(W).

%! composer-untold
%  instruction: reading-record
%  says: The record does not show who composed {M}, so it gets no access point.
contradiction(Work, composer) :- entry_for(_, M, Work), not stated(M, composer, _).
contradiction(Work, composer) :-
    entry_for(W, M, Work), noted(M, unknown_credit, _), not noted(M, composer_named, _), not credits_writers(W).
contradiction(Work, composer) :-
    entry_for(W, M, Work), not noted(M, own_credit, _), not noted(M, composer_named, _), not noted(M, same_title, _),
    lists(W, M, _), not credits_writers(W).
