% What to check in the access point of a work that a record's contents name.

%! doubt-item-of-a-set
%  instruction: confidence
%  says: A contents note seldom names the set that a piece is from, or what tells it from a namesake. Look the work up.
doubt(Work, part_of, none) :- entry_for(_, M, Work), not item_assured(M), not part(Work, _).

%! item-assured
%  instruction: confidence
%  means: {M} is not vocal, and is numbered, recent or a known work.
item_assured(M) :- item_without_words(M), generic(M), recorded(M, number, _, _).
item_assured(M) :- item_without_words(M), recent(M), not arrangement(M).
item_assured(M) :- item_without_words(M), fully_known(M), not sung(M).

%! item-without-words
%  instruction: confidence
%  means: The record shows no words for the contained work {M}.
item_without_words(M) :- entry_for(_, M, _), not has_words(M).

%! doubt-item-in-part
%  instruction: confidence
%  says: A part goes by many names. See under which of them this one is established.
doubt(Work, part_of, none) :- entry_for(_, _, Work), part(Work, _).

%! doubt-item-excerpts
%  instruction: confidence
%  says: Several parts of this work are listed. See whether each should have an entry of its own.
doubt(M, several, none) :- entry_for(_, M, M), selections(M).

%! doubt-item-composer
%  instruction: confidence
%  says: The composer is told only by the credit in {Field}. See that it is this person.
doubt(M, composer, none) :-
    entry_for(_, M, _), noted(M, unknown_credit, Field), noted(M, composer_named, _), not from_known(M, _).

%! doubt-item-movement
%  instruction: confidence
%  says: The entry also names {Part}. See whether the resource has only that part.
doubt(M, part_of, none) :- entry_for(_, M, M), only_part(M, Part).

%! doubt-item-excerpted
%  instruction: confidence
%  says: {S} speaks of excerpts from works of this type. See whether this one is whole.
doubt(M, part_of, none) :- entry_for(_, M, M), subject_of_type(M, S), subject_mark(M, S, excerpts), not selections(M).

%! doubt-item-uncounted
%  instruction: confidence
%  says: The number of players differs from work to work. See how many this one has.
doubt(M, medium, none) :- entry_for(_, M, M), added(M, medium), scoring(M, S, _), marked(M, S, _, _, up_to(_)).

%! doubt-item-series
%  instruction: confidence
%  says: The title claims completeness. Libraries often give all the works of the type {Type} one entry together.
doubt(M, several, none) :- entry_for(W, M, M), item_type(M, Type), series_among_items(W, Type).

%! series-among-items
%  instruction: confidence
%  means: The title claims completeness, and the contents have a series of the type {Type} beside other works.
series_among_items(W, Type) :-
    noted(W, called_complete, _), subject_type(W, _, Type), entries(W, All, _),
    Count = #count { M : analysed(W, M), item_type(M, Type) }, Count > 2, Count < All.

%! doubt-item-serial
%  instruction: confidence
%  says: The serial number may be an editor's or the label's, which libraries leave out beside an opus number.
doubt(M, serial, none) :-
    entry_for(_, M, M), same_work(M, K), built(M), recorded(M, number, 1, _), recorded(M, number, 2, _),
    sole_type(M, name(Type, _, _)), not known_as(M, K, in_full_series), not sequence(M, Type).

%! doubt-item-wording
%  instruction: confidence
%  says: The title is built on the name of a type. Editions word such a title variously, and libraries tell it from its
%    namesakes in several ways. Look the work up.
doubt(M, distinctive, none) :-
    entry_for(_, M, M), same_work(M, K), built(M), known_as(M, K, type_in_title), not generic(M), not recent(M).
