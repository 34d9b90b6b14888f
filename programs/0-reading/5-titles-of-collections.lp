% A title that is that of a collection, where no record says what the resource holds.
% These rules look at the words of the title before any is chosen, since their conclusion bears on the choice.

%! only-a-title
%  instruction: reading
%  means: Only the title can show whether the resource holds several of the composer's works.
only_a_title(W) :-
    described(W), stated(W, composer, _), not noted(W, record, _), not stated(W, established, _), not from_heading(W),
    not stated(W, one_work, yes), not told_what_it_is(W).

%! told-what-it-is
%  instruction: reading
%  means: The cataloguer has given the {Fact}, which a collection would not have.
told_what_it_is(W) :- offered(W, Fact, _), Fact = (original_title; known_title), not supplied(W, Fact).
told_what_it_is(W) :- stated(W, Fact, Value), Fact = kind, Value != compilation.
told_what_it_is(W) :- stated(W, Fact, yes), Fact = (distinctive; title_original; is_part).

%! told-which-work
%  instruction: reading
%  means: The cataloguer has said which known work this is.
told_what_it_is(W) :- picked(W, _).

%! three-titles-listed
%  instruction: reading
%  says: The title lists three works or more, so the resource is a compilation.
titles_listed(W) :-
    only_a_title(W), option(selections), not movements_listed(W),
    #count { A : offered_work(W, further(A), _), next_work(W, title, A) } > 1.

%! movements-listed
%  instruction: reading
%  means: The subtitle of a {Type} names another type, so the list may be of its movements.
movements_listed(W) :-
    offered_work(W, first, _), S = title, type_taken(W, S, _, A, _, Type), large_type(Type), cue(W, S, B, punctuated),
    type_taken(W, S, _, B, _, _), work_ends(W, S, End), A < B, B < End.

%! titles-of-stated-compilation
%  instruction: reading
%  means: The title lists the works of the compilation.
titles_listed(W) :- stated(W, kind, compilation), next_work(W, title, _).

%! first-title-is-not-the-whole
%  instruction: reading
%  means: {At} belongs to one of the works, and not to the compilation.
discounted(W, Kind, At) :- titles_listed(W), clue(W, Kind, _, At, _), At = at(title, _).
discounted(W, Kind, At) :- album_title(W), clue(W, Kind, _, At, _), At = at(title, _), Kind != medium.

%! may-be-an-album
%  instruction: reading
%  means: The title has neither the number nor the name of one work.
may_be_album(W) :-
    only_a_title(W), cue(W, title, 0, names_composer), not further_work(W, _), not cites_whole(W, _),
    not phrase(W, title, _, _, opus, _), not phrase(W, title, _, _, index, _), not phrase(W, title, _, _, key, _),
    not name_found(W, _, title, own), not name_found(W, _, title, other), not names_one_piece(W),
    not numbered_by_cataloguer(W).

%! numbered-by-cataloguer
%  instruction: reading
%  means: The cataloguer has given the {Fact}, as for one work.
numbered_by_cataloguer(W) :- given(W, Fact), Fact = (opus; index; serial; key), not supplied(W, Fact).

%! names-one-piece
%  instruction: reading
%  means: The title names one {Type}.
names_one_piece(W) :-
    phrase(W, title, _, _, type, form(name(Type, _, _), singular)), Type != music, Type != chamber_music.

%! album-by-name-alone
%  instruction: reading
%  says: The title is only the composer's name, as that of a collection is.
album_title(W) :- may_be_album(W), cue(W, title, 0, only_composer).

%! album-by-wording
%  instruction: reading
%  says: The title names the composer and speaks of a collection or a recital.
album_title(W) :- may_be_album(W), cue(W, title, 0, album).

%! album-of-the-composers-works
%  instruction: reading
%  says: The title speaks of the composer's works in the plural, as that of a collection does.
album_title(W) :- may_be_album(W), cue(W, title, 0, composers_works), phrase(W, title, _, proper, (words; owner), _).

%! edition-of-the-works
%  instruction: reading
%  says: The title speaks of the composer's complete works.
edition_of_works(W) :-
    only_a_title(W), cue(W, title, 0, complete_works), phrase(W, title, _, proper, words, _),
    #count { P : phrase(W, title, P, _, (type; medium; serial; cardinal; roman; opus; index), _) } = 0.

%! edition-is-complete
%  instruction: reading
%  means: The compilation claims to hold all the composer's works.
claims_complete(W) :- edition_of_works(W).

%! collection-of-songs
%  instruction: reading
%  says: The title says only that these are of the type {Type}, of which the composer wrote more than one set or work.
collected_type(W, Type) :-
    only_a_title(W), phrase(W, title, _, proper, type, form(name(Type, _, _), plural)), seldom_one_set(Type),
    more_than_one_set(W, Type), not name_found(W, _, title, own), not numbered_by_cataloguer(W),
    #count { P : phrase(W, title, P, _, Kind, _), Kind != medium, Kind != responsibility, Kind != dedication } = 1.

%! more-than-one-set
%  instruction: reading
%  means: The composer wrote more than one set or work of the type {Type}. Operas are never a set, so their plural shows it.
more_than_one_set(W, Type) :- wrote(W, Type, several).
more_than_one_set(W, Type) :- stated(W, composer, _), Type = opera.

%! seldom-one-set
%  instruction: reading
%  means: A publication called only by the plural of {Type} is seldom a set that the composer made.
seldom_one_set(Type) :- implies(Type, song).
seldom_one_set(Type) :- Type = (overture; cantata; opera).

%! collection-by-title
%  instruction: reading
%  means: The title is that of a collection of the composer's works.
titled_as_collection(W) :- album_title(W).
titled_as_collection(W) :- edition_of_works(W).
titled_as_collection(W) :- collected_type(W, _).
titled_as_collection(W) :- titles_listed(W).

%! compilation-by-its-title
%  instruction: reading
%  means: The resource is a compilation of works.
compilation(W) :- titled_as_collection(W), not belongs(W, _).

%! type-in-album-title
%  instruction: reading
%  means: The title of the collection names the type {Type}, and no other.
album_of(W, Type) :-
    album_title(W), phrase(W, title, _, _, type, form(name(Type, _, _), plural)), Type != piece,
    #count { P : phrase(W, title, P, _, type, _) } = 1.

%! album-type-decides
%  instruction: reading
%  means: No form is stated for the collection, so the {Type} in its title decides.
typed_by_album(W, Type) :- album_of(W, Type), music_collection(W), not given(W, form).

%! type-of-album
%  instruction: reading
%  says: The works are taken to be all of the type that the title names.
one_type(W, Type) :- typed_by_album(W, Type), not implies(Type, song), Type != aria.
one_type(W, Type) :- typed_by_album(W, Own), implies(Own, song), Type = song.

%! arias-are-from-operas
%  instruction: reading
%  says: A collection of arias is taken to be of excerpts from the composer's operas.
one_type(W, Type) :- typed_by_album(W, aria), Type = opera.

%! doubt-titled-as-collection
%  instruction: reading
%  says: Only the title shows that this is a collection. See what it holds: its contents may give a narrower collective
%    title, or be one work.
doubt(W, several, if(one_work, yes)) :-
    titled_as_collection(W), not contains(W, _), not stated(W, kind, compilation).

%! doubt-titles-listed
%  instruction: reading
%  says: The collective title covers the works that the title lists. See whether the resource holds others, and whether
%    all are this composer's.
doubt(W, several, none) :- titles_listed(W), not stated(W, kind, compilation).

%! album-is-a-selection
%  instruction: reading
%  means: An album seldom holds all the composer's works of a kind, unless its title says so.
safe(W, complete) :- album_title(W).
