% Whether a record's contents are one work's movements or parts, or several works. The strongest sign decides.
% These rules look at the words of titles before any is chosen, since their conclusion bears on the choice.

%! item-has-wording
%  instruction: reading-record
%  means: {M} has words or a type, and so may be a title.
titled_item(M) :- lists(_, M, _), phrase(M, title, _, proper, (words; link; type), _).
titled_item(M) :- noted(M, entered, _).

%! item-is-a-movement
%  instruction: reading-record
%  means: {M} is called as a movement or a division is.
movement(M) :- noted(M, division, _), not own_number(M, _).
movement(M) :-
    lists(_, M, field(505)), opens_with(M, Type), type_kind(Type, tempo), not own_number(M, _), not scored_on_page(M),
    not cites_whole(M, _), not noted(M, composer_named, _).

%! opening-type
%  instruction: reading-record
%  means: The title of {W} opens with the type {Type}.
opens_with(W, Type) :- first_wording(W, P), phrase(W, title, P, _, type, form(name(Type, _, _), _)).

%! first-wording
%  instruction: reading-record
%  means: Phrase {P} is the first that is a type or ordinary words.
first_wording(W, P) :- in_record(W), P = #min { Q : phrase(W, title, Q, proper, (words; link; type), _) }, P < #sup.

%! work-in-record
%  instruction: reading-record
%  means: {W} is the record's own work, or an item of its contents.
in_record(W) :- lists(_, W, _).
in_record(W) :- noted(W, record, _).

%! item-is-described
%  instruction: reading-record
%  means: The title of {M} gives {Kind:kind}.
scored_on_page(M) :- lists(_, M, _), phrase(M, title, _, _, Kind, _), Kind = (medium; key).

%! number-of-item
%  instruction: reading-record
%  means: The title of {W} has the number {Number}.
own_number(W, Number) :- in_record(W), phrase(W, title, _, _, opus, opus(N, _)), Number = opus(N, none).
own_number(W, Number) :-
    in_record(W), phrase(W, title, _, _, index, index(_, Number)), not phrase(W, title, _, _, opus, _).

%! item-may-be-a-work
%  instruction: reading-record
%  means: {M} may be a work.
entry(W, M) :- lists(W, M, _), titled_item(M), not movement(M).

%! several-entries
%  instruction: reading-record
%  means: {Field} lists {Count} items that may be works.
entries(W, Count, Field) :- lists(W, _, Field), Count = #count { M : entry(W, M) }, Count > 1.

%! title-in-the-plural
%  instruction: reading-record
%  means: The title proper is little more than a type in the plural.
plural_title(W) :-
    noted(W, record, _), phrase(W, title, _, proper, type, form(_, plural)), not phrase(W, title, _, proper, words, _),
    not phrase(W, title, _, proper, link, _).

%! title-counts-pieces
%  instruction: reading-record
%  means: The title counts its pieces.
counts_pieces(W) :-
    noted(W, record, _), phrase(W, title, P, Zone, cardinal, _), phrase(W, title, Q, Zone, type, form(_, plural)),
    P < Q.
counts_pieces(W) :- noted(W, record, _), phrase(W, title, P, proper, cardinal, _), plural_follows(W, title, P).

%! subjects-of-one-large-work
%  instruction: reading-record
%  means: The subject heading in {S} is for a kind of work that often fills a resource, and no other names another kind.
large_work(W, S) :- described(W), subject_mark(W, S, whole), not other_kinds(W).

%! subjects-of-several-kinds
%  instruction: reading-record
%  means: The subject headings name several kinds of large work, or one and other music.
other_kinds(W) :-
    described(W), #count { S : subject_mark(W, S, whole), not subject_mark(W, S, general) } > 1,
    not subject_mark(W, _, excerpts).
other_kinds(W) :- described(W), subject_mark(W, S, whole), for_voices(W, S), for_instruments(W, _).
other_kinds(W) :-
    subject_mark(W, S, whole), for_instruments(W, S), for_voices(W, T), not subject_mark(W, T, general),
    noted(W, recording, _).

%! subjects-of-several-types
%  instruction: reading-record
%  means: A recording has subject headings for the types {Type} and {Other}.
other_kinds(W) :-
    noted(W, recording, _), subject_mark(W, S, whole), subject_type(W, S, Type), subject_type(W, T, Other),
    Other != Type, not stage_subject(W, _), not subject_mark(W, T, of_medium).

% Signs of several works.

%! several-in-title
%  instruction: reading-record
%  says: {Field} names several works.
for_several(W, 90, Field) :- noted(W, several_titles, Field), entries(W, _, _).
for_several(W, 90, Field) :- named_member(W, _), noted(W, _, _), Field = field(245).

%! several-entered
%  instruction: reading-record
%  says: {Field} has an entry for each of several works.
for_several(W, 78, Field) :- entries(W, _, Field), Field = field(700), not noted(W, parts_entered, _).

%! title-of-one-item
%  instruction: reading-record
%  says: The title is that of only one of the items in {Field}.
for_several(W, 76, Field) :-
    entries(W, _, Field), entry(W, M), noted(M, same_title, _), noted(M, has_parts, _).
for_several(W, 76, Field) :-
    entries(W, _, Field), entry(W, M), noted(M, same_title, _), noted(W, recording, _), not stage_subject(W, _).

%! number-of-one-item
%  instruction: reading-record
%  says: {Field} has a work with another opus number than the title's.
for_several(W, 76, Field) :-
    entries(W, _, Field), own_number(W, opus(N, none)), entry(W, M), own_number(M, opus(Other, none)), Other != N,
    not plural_title(W).
for_several(W, 76, Field) :-
    entries(W, _, Field), own_number(W, opus(N, none)), entry(W, M), own_number(M, opus(N, none)), entry(W, Other),
    own_number(Other, opus(Its, none)), Its != N.

%! numbers-in-title
%  instruction: reading-record
%  says: {Field} has a type in the plural, and the numbers of several works.
for_several(W, 76, Field) :-
    plural_title(W), #count { N : own_number(W, opus(N, none)); P : further_number(W, P) } > 1, Field = field(245).
for_several(W, 76, Field) :-
    plural_title(W), taken(W, title, O, _, _, index), sign(W, title, O, several), Field = field(245).

%! index-number-in-list
%  instruction: reading-record
%  means: Phrase {P} is an index number, or a bare number after one.
further_number(W, P) :- own_number(W, text(_)), phrase(W, title, P, proper, index, _).
further_number(W, P) :- further_number(W, Q), phrase(W, title, P, proper, (cardinal; serial), _), Q < P.

%! many-songs
%  instruction: reading-record
%  says: {Field} counts {Count} songs and gives no opus, as the title of an editor's collection does.
for_several(W, 65, Field) :-
    plural_title(W), phrase(W, title, _, proper, type, form(name(Type, _, _), plural)), implies(Type, song),
    phrase(W, title, _, proper, cardinal, Count), Count > 12, not recent(W), Field = field(245).

%! numbers-of-items-differ
%  instruction: reading-record
%  says: The items in {Field} have different opus or index numbers.
for_several(W, 64, Field) :- entries(W, _, Field), #count { Number : entry(W, M), own_number(M, Number) } > 1.

%! music-of-a-kind
%  instruction: reading-record
%  says: The title says only what kind of music this is, and {Field} lists works of other titles.
for_several(W, 62, Field) :-
    only_a_kind_of_music(W), entries(W, _, Field), noted(W, recording, _),
    #count { M : entry(W, M), noted(M, same_title, _) } = 0.

%! only-a-kind-of-music
%  instruction: reading-record
%  means: The title proper has a word for music, and no wording of its own.
only_a_kind_of_music(W) :-
    phrase(W, title, _, proper, type, form(name(Type, _, _), _)), Type = (music; motion_picture_music; incidental_music),
    not phrase(W, title, _, proper, words, _), not phrase(W, title, _, proper, link, _).

%! items-have-parts
%  instruction: reading-record
%  says: Several items in {Field} have parts of their own.
for_several(W, 60, Field) :-
    entries(W, _, Field), #count { M : entry(W, M), noted(M, has_parts, _) } > 1, not large_work(W, _).
for_several(W, 60, Field) :-
    entries(W, _, Field), subject_mark(W, _, excerpts),
    #count { M : entry(W, M), noted(M, (has_parts; has_part), _); M : entry(W, M), only_part(M, _) } > 2.

%! title-of-an-album
%  instruction: reading-record
%  says: {Field} names the composer or speaks of a collection, as the title of an album does.
for_several(W, 62, Field) :- noted(W, (album; names_composer), Field), entries(W, _, _).
for_several(W, 44, Field) :- noted(W, (album; names_composer), Field), noted(W, recording, _), subject(W, _, _).
for_several(W, 53, Field) :- noted(W, album, Field), noted(W, names_composer, _).
for_several(W, 44, Field) :- noted(W, album, Field), subject(W, _, _), not recent(W).

%! complete-edition
%  instruction: reading-record
%  says: {Field} calls the resource an edition of the composer's complete works.
for_several(W, 80, Field) :- edition_of_all(W, Field).

%! edition-of-all-works
%  instruction: reading-record
%  means: {Field} speaks of the complete works, and of no one type, medium or volume.
edition_of_all(W, Field) :-
    noted(W, complete_edition, Field), not noted(W, part_title, _), not phrase(W, title, _, _, medium, _),
    not phrase(W, title, _, _, serial, _), not own_number(W, _).

%! items-stand-alone
%  instruction: reading-record
%  says: Several items in {Field} are called as whole works are.
for_several(W, 54, Field) :- entries(W, _, Field), #count { M : entry(W, M), whole_by_type(M) } > 1.

%! item-called-as-a-work
%  instruction: reading-record
%  means: {M} is a {Type}, which is seldom a movement.
whole_by_type(M) :-
    lists(_, M, _), phrase(M, title, _, _, type, form(name(Type, _, _), _)),
    Type = (sonata; concerto; suite; cantata; partita; sonatina; mass).
whole_by_type(M) :-
    scored_on_page(M), phrase(M, title, _, _, type, form(name(Type, _, _), _)),
    Type = (symphony; trio; quartet; quintet; sextet).

%! notes-count-works
%  instruction: reading-record
%  says: {Field} speaks of the works one by one.
for_several(W, 58, Field) :- noted(W, numbered_works, Field).

%! media-of-works-differ
%  instruction: reading-record
%  says: {Field} has music for different media.
for_several(W, 46, Field) :-
    first_scoring(W, Field), #count { Same : scoring(W, S, Same), subject(W, S, _) } > 1,
    noted(W, (contents; durations; other_works), _).
for_several(W, 46, Field) :-
    noted(W, recording, _), repeated_medium(W, Tag), Tag = (48; 382), Field = field(Tag), entries(W, _, _).
for_several(W, 42, Field) :-
    first_scoring(W, Field),
    #count { Same : scoring(W, S, Same), subject(W, S, _); S : for_instruments(W, S), not scoring(W, S, _) } > 2.

%! first-medium-in-subjects
%  instruction: reading-record
%  means: {S} has the first subject heading with a medium.
first_scoring(W, S) :- noted(W, recording, _), S = #min { T : subject(W, T, _), scoring(W, T, _) }, S < #sup.

%! type-in-the-plural
%  instruction: reading-record
%  says: The title has a type in the plural with no number, and {Field} shows a collection.
for_several(W, 52, Field) :- plural_title(W), noted(W, recording, Field).
for_several(W, 52, Field) :-
    plural_title(W), phrase(W, title, _, proper, type, form(name(Type, _, _), plural)), implies(Type, song),
    subject(W, Field, _).
for_several(W, 52, Field) :- plural_title(W), entries(W, _, Field), for_voices(W, _).
for_several(W, 52, Field) :-
    phrase(W, title, _, other, type, form(_, plural)), noted(W, recording, _), entries(W, _, Field).
for_several(W, 52, Field) :- plural_title(W), subject_mark(W, Field, excerpts).

%! volume-of-a-collection
%  instruction: reading-record
%  says: {Field} has a type in the plural and the number of a volume, as a publisher's collection has.
for_several(W, 52, Field) :-
    plural_title(W), phrase(W, title, _, _, serial, serial(volume, _)), not recent(W), Field = field(245).

%! excerpts-from-several
%  instruction: reading-record
%  says: The title speaks of stage works in the plural, and {Field} of excerpts.
for_several(W, 64, Field) :-
    described(W), stage_subject(W, Field), subject_mark(W, Field, excerpts), subject_type(W, Field, Type),
    phrase(W, title, _, _, type, form(name(Type, _, _), plural)).

%! arias-of-the-composer
%  instruction: reading-record
%  says: The title speaks of arias and names no work, and {Field} has excerpts from stage works.
for_several(W, 64, Field) :-
    described(W), stage_subject(W, Field), subject_mark(W, Field, excerpts), not noted(W, from_a_work, _),
    span(W, title, _, 0, B, type, form(name(opera, _, _), _)), span(W, title, _, B, _, type, form(_, plural)).
for_several(W, 64, Field) :-
    stage_subject(W, Field), subject_mark(W, Field, excerpts), not noted(W, from_a_work, _),
    phrase(W, title, _, proper, type, form(name(aria, _, _), plural)), noted(W, names_composer, _).

%! types-in-subtitle
%  instruction: reading-record
%  says: The subtitle has several types in the plural, and {Field} lists the works.
for_several(W, 73, Field) :-
    noted(W, recording, _), entries(W, _, Field), other_kinds(W),
    #count { P : phrase(W, title, P, other, type, form(_, plural)) } > 1.

%! recording-lists-items
%  instruction: reading-record
%  says: {Field} lists the items of a recording, which are most often several works.
for_several(W, 20, Field) :- noted(W, recording, _), entries(W, _, Field).

% Signs of one work.

%! one-work-stated
%  instruction: reading-record
%  means: The cataloguer has said that this is one work.
for_one(W, 100) :- stated(W, one_work, yes).

%! one-work-by-number
%  instruction: reading-record
%  means: The title has a work's opus or index number.
for_one(W, 74) :- own_number(W, _).
for_one(W, 74) :- noted(W, record, _), given(W, S), S = (opus; index), not supplied(W, S), not from_heading(W).

%! one-work-by-type
%  instruction: reading-record
%  means: The title names one {Type}.
for_one(W, 70) :-
    noted(W, record, _), phrase(W, title, _, proper, type, form(name(Type, _, _), singular)), large_type(Type),
    not noted(W, album, _), not only_a_kind_of_music(W).
for_one(W, 56) :-
    noted(W, record, _), phrase(W, title, _, other, type, form(name(Type, _, _), singular)), large_type(Type),
    not noted(W, album, _).

%! type-with-parts
%  instruction: reading-record
%  means: A {Type} has movements or numbers.
large_type(Type) :- type_kind(Type, (stage; performers; liturgical)).
large_type(Type) :-
    Type = (symphony; sonata; sonatina; concerto; concertino; suite; partita; serenade; divertimento; cantata; mass; requiem).

%! one-work-by-note
%  instruction: reading-record
%  means: {Field} says what kind of work this one is.
for_one(W, 66) :- noted(W, one_work, Field).

%! one-set
%  instruction: reading-record
%  means: A title that counts its pieces is most often that of a set.
for_one(W, 63) :- counts_pieces(W), not noted(W, album, _), not noted(W, recording, _).
for_one(W, 55) :- counts_pieces(W), not noted(W, album, _).

%! one-book
%  instruction: reading-record
%  means: The title numbers a book of pieces, and no item has a number of its own, so the composer made the book.
for_one(W, 69) :-
    numbered_book(W), not noted(W, album, _), not noted(W, names_composer, _),
    #count { M : entry(W, M), own_number(M, _); M : entry(W, M), whole_by_type(M) } = 0.

%! numbered-book
%  instruction: reading-record
%  means: The title has a type in the plural, and the number of a book.
numbered_book(W) :-
    noted(W, record, _), phrase(W, title, _, _, serial, serial(book, _)), phrase(W, title, _, proper, type, form(_, plural)).

%! whole-set
%  instruction: reading-record
%  means: The title has an article and counts the {Count} items, as that of a whole set does.
for_one(W, 69) :-
    counts_pieces(W), phrase(W, title, _, proper, article, _), phrase(W, title, _, proper, cardinal, Count),
    entries(W, Count, _), plural_title(W).

%! one-work-by-subject
%  instruction: reading-record
%  means: The subject headings are those of one large work.
for_one(W, 50) :- large_work(W, _), not plural_title(W).

%! one-work-by-movements
%  instruction: reading-record
%  means: Half the items or more are movements or divisions.
for_one(W, 48) :- lists(W, _, _), #sum { 1, M : lists(W, M, _), movement(M); -1, M : entry(W, M) } >= 0.

%! heading-is-collective
%  instruction: reading-record
%  means: The record's heading, in {Field}, is a collective title.
for_several(W, 95, Field) :- noted(W, record, _), from_heading(W), stated(W, kind, _), Field = field(240).
for_several(W, 95, Field) :-
    noted(W, record, _), from_heading(W), phrase(W, title, _, _, works, _), not phrase(W, title, _, _, words, _),
    Field = field(240).

% The verdict.

%! sign-outweighed
%  instruction: reading-record
%  means: A stronger sign outweighs that of strength {Strength}.
sign_outweighed(W, Strength) :- for_several(W, Strength, _), for_one(W, Other), Other > Strength.
sign_outweighed(W, Strength) :- for_several(W, Strength, _), for_several(W, Other, _), Other > Strength.

%! record-holds-works
%  instruction: reading-record
%  means: {Field} shows that the resource holds several works.
holds_works(W) :- for_several(W, Strength, Field), not sign_outweighed(W, Strength).

%! several-composers-hold-works
%  instruction: reading-record
%  means: {Field} credits the items to several composers, so they are works.
holds_works(W) :- noted(W, other_composer, Field), entries(W, _, _), not for_one(W, 100).
holds_works(W) :-
    entries(W, _, Field), not stated(W, composer, _), #count { Name : entry(W, M), stated(M, composer, Name) } > 1.

%! record-of-a-compilation
%  instruction: reading-record
%  says: The resource is a compilation of the composer's works.
anthology(W) :-
    holds_works(W), unsettled(W), stated(W, composer, _), not noted(W, other_composer, _), not popular_album(W),
    not named_album(W).

%! popular-album
%  instruction: reading-record
%  means: Popular music keeps its own title, unless it is a printed collection of songs.
popular_album(W) :- popular_music(W), noted(W, recording, _).
popular_album(W) :- popular_music(W), not subject_type(W, _, song).

%! album-of-a-living-maker
%  instruction: reading-record
%  says: Nothing shows that this recent recording is of art music, so it is taken for an album with a title of its own.
named_album(W) :-
    holds_works(W), noted(W, recording, _), recent(W), not subject(W, _, _), not noted(W, several_titles, _),
    not plural_title(W), #count { M : entry(W, M), own_number(M, _); M : entry(W, M), whole_by_type(M) } = 0.

%! compilation-from-record
%  instruction: reading-record
%  means: The record is of a compilation.
compilation(W) :- anthology(W), not part_of(W, _).

%! contents-from-record
%  instruction: reading-record
%  means: {M} is one of the works in the compilation.
contains(W, M) :- anthology(W), entry(W, M), entries(W, _, _), not named_member(W, _).

%! title-page-lists-titles
%  instruction: reading-record
%  means: The title is only that of the first of several works.
first_title_only(W) :- anthology(W), noted(W, several_titles, _).

%! first-work-is-not-the-whole
%  instruction: reading-record
%  means: {At} belongs to one of the works, and not to the compilation.
discounted(W, Kind, At) :- anthology(W), clue(W, Kind, _, At, _), Kind != medium.
discounted(W, Kind, At) :-
    noted(W, record, _), stated(W, kind, compilation), phrase(W, title, _, proper, type, form(_, singular)),
    clue(W, Kind, _, At, _), Kind != medium.
discounted(W, medium, At) :- first_title_only(W), clue(W, medium, _, At, _), At = at(title, _).
discounted(W, medium, At) :-
    anthology(W), for_voices(W, _), clue(W, medium, _, At, _), At = at(title, P), phrase(W, title, P, other, _, _).
discounted(W, medium, At) :- anthology(W), subjects_differ(W), clue(W, medium, _, At, _), At = at(title, _).

%! two-works-kept-apart
%  instruction: reading-record
%  says: The record follows the rules before RDA, which gave each of two works its own heading and no collective title.
kept_apart(W) :- anthology(W), noted(W, older_rules, _), #count { M : contains(W, M) } = 2, not stated(W, complete, _),
    not group_among_items(W).

%! item-is-a-group
%  instruction: reading-record
%  means: {M} is a type in the plural with no number or count, and so is several works.
group_among_items(W) :-
    contains(W, M), phrase(M, title, _, proper, type, form(_, plural)),
    #count { P : phrase(M, title, P, _, Kind, _), Kind != type, Kind != medium } = 0.

%! first-work-of-main-composer
%  instruction: reading-record
%  says: The title covers several composers' works, so the access point is that of {M}, the first by the main entry.
first_of_own(W, M) :-
    noted(W, other_composer, _), unsettled(W), general_title(W), lists(W, M, field(505)),
    M = #min { Own : entry(W, Own), noted(Own, own_credit, _) },
    #count { Same : entry(W, Same), noted(Same, same_title, _) } = 0.

%! title-of-no-one-work
%  instruction: reading-record
%  means: The title is a type in the plural, names the composer, or speaks of a collection.
general_title(W) :- plural_title(W), not own_number(W, _).
general_title(W) :- noted(W, (album; names_composer), _).

%! answered-by-first-work
%  instruction: reading-record
%  means: The access point of {M} stands for the resource.
answered_by(W, M) :- first_of_own(W, M).
only_separately(W) :- first_of_own(W, M).
