% What the rest of a MARC record says against a heading, and which of the title's doubts it settles.

% One work or several.

%! doubt-record-several-works
%  instruction: confidence
%  says: {Field} names other works. If the resource is a compilation, the heading is a collective title, or none.
doubt(W, several, if(kind, compilation)) :-
    shows(W, (other_works; durations), Field), not compilation(W), not beside(W, _), not noted(W, other_composer, _),
    not settled_as_one(W, Field).

%! durations-of-movements
%  instruction: confidence
%  means: The durations in {Field} are those of the work's movements.
settled_as_one(W, Field) :- noted(W, durations, Field), noted(W, contents, _), not holds_works(W).
settled_as_one(W, Field) :- noted(W, durations, Field), large_work(W, _), for_one(W, 70).

%! doubt-record-contents
%  instruction: confidence
%  says: {Field} points to several works, though this is taken for one. See whether the items are its parts.
doubt(W, several, none) :-
    for_several(W, Strength, Field), unsettled(W), not compilation(W), not noted(W, other_composer, _), Strength > 40,
    not for_one(W, 100), not for_one(W, 74), not one_set(W).

%! doubt-record-listed-parts
%  instruction: confidence
%  says: {Field} lists items, which only the subject heading shows to be this work's parts. See whether they are.
doubt(W, several, none) :-
    for_several(W, 20, Field), unsettled(W), not holds_works(W), not stage_subject(W, _), not for_one(W, 48),
    #count { Strength : for_one(W, Strength), Strength > 50 } = 0.

%! doubt-record-other-subjects
%  instruction: confidence
%  says: The subject headings in field 650 are for several kinds of work. See whether the recording holds more than the
%    title names.
doubt(W, several, if(kind, compilation)) :-
    noted(W, recording, _), unsettled(W), not compilation(W), not beside(W, _), not for_one(W, 100),
    not noted(W, other_composer, _), subject_of_type(W, _), subject_mark(W, S, whole), not subject_of_type(W, S),
    not stage_subject(W, S).

%! doubt-record-cast-recording
%  instruction: confidence
%  says: {Field} lists the numbers of a show or film. Libraries differ on whether such a recording takes Selections.
doubt(W, complete, if(complete, no)) :-
    noted(W, recording, _), noted(W, contents, Field), subject_type(W, _, (musical; revue; motion_picture_music)),
    unsettled(W), not selections(W), not compilation(W), not stated(W, complete, _).

%! doubt-record-compilation
%  instruction: confidence
%  says: Only {Field} shows that the resource holds several works. See whether it is one work with parts.
doubt(W, several, if(one_work, yes)) :-
    anthology(W), for_several(W, Strength, Field), not sign_outweighed(W, Strength), Strength < 50,
    not collective_wording(W).

%! doubt-record-one-or-several
%  instruction: confidence
%  says: {Field} shows several works, but other signs point to one. See whether the items are its parts.
doubt(W, several, if(one_work, yes)) :-
    anthology(W), for_several(W, Strength, Field), not sign_outweighed(W, Strength), Strength < 70, for_one(W, Other),
    Other > 50.

%! doubt-record-main-work
%  instruction: confidence
%  says: The title names one large work, and {Field} has others too. Before RDA such a recording often had the heading of
%    that work alone.
doubt(W, several, if(one_work, yes)) :-
    anthology(W), noted(W, older_rules, _), for_several(W, 76, Field), for_one(W, 70), not first_title_only(W).

%! doubt-record-book
%  instruction: confidence
%  says: The title numbers a book. If the composer made that book, and not an editor, it is one work.
doubt(W, several, if(one_work, yes)) :- anthology(W), numbered_book(W).

%! doubt-record-two-works
%  instruction: confidence
%  says: The resource holds just two works. Libraries differ on whether two take a collective title, or an entry each.
doubt(W, several, none) :- anthology(W), #count { M : contains(W, M) } = 2, not complete(W), not stated(W, complete, _).

%! doubt-record-other-composers
%  instruction: confidence
%  says: {Field} shows works by another composer too, so no one composer's heading covers the resource.
doubt(W, composer, none) :- shows(W, other_composer, Field).

%! doubt-record-performer
%  instruction: confidence
%  says: {Field} names a performer, so the record does not say whose work this is.
doubt(W, composer, none) :- shows(W, performer, Field).

%! doubt-record-no-composer
%  instruction: confidence
%  says: The record has no main entry for a composer. See whose work this is, or whether it holds the works of several.
doubt(W, composer, none) :-
    noted(W, record, _), unsettled(W), not responsible(W, _, _), not stated(W, composer, _),
    not noted(W, performer, _), not noted(W, other_composer, _).

%! doubt-record-group
%  instruction: confidence
%  says: The title names one medium, and {S} a group of players. See whether the works are all for that group, and of
%    one type.
doubt(W, medium, none) :- anthology(W), record_prevails(W), record_medium(W, S, _), not first_member(W, _).

%! record-shows-one-work
%  instruction: confidence
%  means: The record describes the resource, and nothing in it points to several works.
shown_as_one_work(W) :- for_one(W, _), not holds_works(W).
shown_as_one_work(W) :-
    subject(W, _, _), not for_several(W, _, _), not noted(W, recording, _), not noted(W, album, _), not popular_music(W).

%! record-shows-a-set
%  instruction: confidence
%  means: The title of a score counts its pieces, and no field shows that they are separate works.
one_set(W) :- counts_pieces(W), not noted(W, recording, _), not noted(W, album, _), not holds_works(W).

%! recent-set-without-opus
%  instruction: confidence
%  means: A recent set would show its opus number on the score, if it had one.
needs_no_opus(W) :- one_set(W), no_opus_numbers(W), subject(W, _, _).

%! record-shows-the-form
%  instruction: confidence
%  means: {S} shows a stage work, whose title is distinctive whatever type it names.
form_in_record(W) :- speaks_of(W, S), stage_subject(W, S), not excerpted(W, _).

%! item-is-one-work
%  instruction: confidence
%  means: {M} is one item of the contents.
shown_as_one_work(M) :- lists(_, M, _).

% The collective title.

%! selection-is-likely
%  instruction: confidence
%  means: One resource seldom holds all of a composer's works of so wide a kind, unless its title says so.
safe(W, complete) :- anthology(W), selections(W), category(W, medium), not noted(W, names_composer, _).
safe(W, complete) :- anthology(W), selections(W), category(W, (works; broad)).
safe(W, complete) :- anthology(W), one_type(W, Type), any_title(Type).
safe(W, complete) :- first_title_only(W).
safe(W, complete) :- kept_apart(W).

%! series-is-longer
%  instruction: confidence
%  means: The composer wrote {Count} such works, more than are here.
fewer_than_known(W) :- series_of(W, Count), #count { M : contains(W, M) } < Count.

%! selection-is-known
%  instruction: confidence
%  means: The known works show that the compilation is not complete.
safe(W, complete) :- fewer_than_known(W), not plural_item(W).

%! item-is-a-set
%  instruction: confidence
%  means: {M} is a set, so the items do not count the works.
plural_item(W) :- contains(W, M), phrase(M, title, _, proper, type, form(_, plural)), lists(W, M, _).

%! doubt-record-series
%  instruction: confidence
%  says: The {Count} works are all that the table of known works has of their kind. See whether the composer wrote more.
doubt(W, complete, if(complete, no)) :-
    holds_series(W, Count), not stated(W, complete, _), not claims_complete(W), not series_ended(W).

%! series-known-to-end
%  instruction: confidence
%  means: {M} is known to be the last of its series.
series_ended(W) :- contains(W, M), same_work(M, K), last_of_series(M, K, _).

%! subjects-describe-the-works
%  instruction: confidence
%  means: The subject headings stand in for the {Fact} of each work.
safe(W, Fact) :- telling(W, _), Fact = (form; medium).
safe(W, Fact) :- anthology(W), one_type(W, Type), any_title(Type), Fact = medium.

%! doubt-record-nothing-shared
%  instruction: confidence
%  says: No subject heading describes the works, and not all are known. See what type or medium they share.
doubt(W, medium, none) :-
    anthology(W), together(W), not all_works(W), not subject(W, _, _), not collective_wording(W), medium_unknown(W).

%! doubt-record-breadth
%  instruction: confidence
%  says: The collective title rests on the subject headings, which need not cover every work. See whether a narrower or a
%    wider one fits.
doubt(W, broad_medium, none) :- together(W), category(W, broad), called_broadly(W, _), not doubt(W, complete, none).
doubt(W, broad_medium, none) :-
    together(W), category(W, works), telling(W, _), not all_works(W), not sung_and_played(W), not collective_wording(W).

%! doubt-record-orchestra
%  instruction: confidence
%  says: The works are for orchestra, and some have soloists. Libraries differ on whether Orchestra music covers them.
doubt(W, broad_medium, none) :-
    by_medium(W), all_subjects(W, orchestra), subjects_differ(W), subject_type(W, _, concerto).

%! doubt-record-odd-item
%  instruction: confidence
%  says: Most of the items are of the type {Type}, but not all. See whether a collective title by medium is wanted.
doubt(W, form, none) :- together(W), one_type(W, Type), other_item(W, Type).

%! doubt-record-beyond-claim
%  instruction: confidence
%  says: Field 245 names one kind of work, and field 505 or 650 has others too. See which collective title covers them.
doubt(W, complete, none) :- beyond_claim(W), word(W, _, complete, _), not stated(W, complete, _).

%! doubt-record-types-disagree
%  instruction: confidence
%  says: {S} has only the type {Type}, but {Field} lists {M}. See what type or medium the works share.
doubt(W, form, none) :-
    together(W), other_item(W, Type), not one_type(W, Type), subject_type(W, S, Type), not other_subject(W, Type),
    not untyped_subject(W), M = #min { Item : contains(W, Item), item_type(Item, Other), Other != Type },
    lists(W, M, Field), not all_works(W).

%! doubt-record-arranged-works
%  instruction: confidence
%  says: {Field} shows that the works are arranged. The collective title is that of the originals: see what they share.
doubt(W, form, none) :-
    together(W), arranged_throughout(W), Field = #min { F : arranged_in(W, F) }, not stated(W, arranged, _).

%! doubt-record-from-number-one
%  instruction: confidence
%  says: The works run from number 1 to number {Last}. See whether the composer wrote any more.
doubt(W, complete, if(complete, yes)) :-
    anthology(W), selections(W), consecutive(W, 1, Last), not stated(W, complete, _), not fewer_than_known(W).

%! doubt-record-may-be-complete
%  instruction: confidence
%  says: {Field} speaks of a complete set, or of several volumes. See whether all the works of the kind are here.
doubt(W, complete, if(complete, yes)) :-
    anthology(W), selections(W), noted(W, (called_complete; volumes), Field), not stated(W, complete, _),
    not word(W, _, selected, _), not one_volume(W), not beyond_claim(W), not category(W, works).

%! doubt-record-one-opus
%  instruction: confidence
%  says: Every work is from opus {N}. If the composer published them as a set, the heading is that of the set.
doubt(W, several, if(one_work, yes)) :-
    selections(W), first_member(W, First), own_number(First, opus(N, none)),
    #count { M : contains(W, M), not own_number(M, opus(N, none)) } = 0.

%! doubt-record-one-stage-work
%  instruction: confidence
%  says: {Field} says what the excerpts are from. If that is one work, the heading is that work's, with Selections.
doubt(W, part_of, none) :- stage_excerpts(W, Type), one_type(W, Type), noted(W, from_a_work, Field).

%! doubt-record-accompaniment
%  instruction: confidence
%  says: The songs have one accompaniment. Libraries differ on whether a collective title names it.
doubt(W, medium, none) :- anthology(W), together(W), one_type(W, song), added(W, medium).

%! doubt-record-consecutive
%  instruction: confidence
%  says: The works are numbers {First} to {Last}. A record from before RDA most often has those numbers in place of
%    Selections.
doubt(W, serial, none) :-
    anthology(W), selections(W), noted(W, older_rules, _), one_type(W, Type), large_type(Type), not any_title(Type),
    consecutive(W, First, Last), First > 1.

%! title-of-compilation-unused
%  instruction: confidence
%  means: The collective title does not depend on how the title as found is read, nor so on the fact {Fact:fact}.
safe(W, Fact) :-
    anthology(W), Fact = (distinctive; number_integral; numbered_sequence; epithet_original; title; language).

% Arrangements and scores.

%! doubt-record-arranged
%  instruction: confidence
%  says: {Field} speaks of an arrangement, but a heading or note in {S} speaks of the original. See which this is.
doubt(W, arranged, if(arranged, yes)) :-
    hint_of_arranging(W, Field), unarranged(W, S), not recorded(W, arranged, _, _), not score(W, _),
    not stated(W, arranged, _), not anthology(W).
doubt(W, arranged, if(arranged, no)) :-
    arranged_in(W, Field), unarranged(W, S), recorded(W, arranged, _, _), unsettled(W), not stated(W, arranged, _).

%! doubt-record-other-original
%  instruction: confidence
%  says: {S} gives an original medium that {Work} is not for. See whether this is the composer's own version, or an
%    arrangement of another work.
doubt(W, arranged, if(arranged, no)) :-
    same_work(W, K), known(W, K, Work), medium_noted(W, S, original_medium), named(W, S, _, _, Medium, _),
    family(Medium, (woodwind; brass; string)), known_medium(W, K, _, _), not known_medium(W, K, Medium, _), unsettled(W),
    not stated(W, arranged, _).

%! hint-of-arranging
%  instruction: confidence
%  means: {Field} speaks of an arrangement.
hint_of_arranging(W, Field) :- shows(W, (arranger; partly_arranged), Field).
hint_of_arranging(W, Field) :- speaks_of(W, Field), subject_rescored(W, Field), unsettled(W).

%! doubt-record-arranger-only
%  instruction: confidence
%  says: {Field} speaks of arranging, but no field says for what. See whether this is an arrangement.
doubt(W, arranged, none) :-
    shows(W, (arranger; partly_arranged), Field), not unarranged(W, _), not subject_rescored(W, _), not score(W, _),
    not stated(W, arranged, _), not arranged_twice(W).

%! arranged-by-two-fields
%  instruction: confidence
%  means: {Field} says plainly that the music is arranged.
arranged_twice(W) :- shows(W, (arranged; reduction), Field).

%! doubt-record-original-medium
%  instruction: confidence
%  says: {S} gives the medium of the arrangement, and no field gives the original. See whether this is all of one work.
doubt(W, medium, none) :-
    subject_medium(W, S), subject_mark(W, S, arranged), arranged_in(W, _), not statement(W, _, _),
    not stage_subject(W, _), not stated(W, arranged, _).

%! doubt-record-solo-part
%  instruction: confidence
%  says: {Field} has a score and one part, as a reduction for piano has. See whether this is one.
doubt(W, arranged, if(arranged, yes)) :-
    shows(W, one_part, Field), soloist_and_ensemble(W), not arrangement(W), not stated(W, arranged, _).

%! doubt-record-vocal-score
%  instruction: confidence
%  says: {Field} speaks of a vocal score, but {S} has this accompaniment as the original. See whether it is a reduction.
doubt(W, score, if(score, vocal_score)) :- called_score(W, _, Field), unreduced(W, S), not score(W, _), unsettled(W).

%! doubt-record-unlike-known
%  instruction: confidence
%  says: {S} names {Medium}, which the known work is not for. This may be an arrangement, or the composer's own version.
doubt(W, arranged, if(arranged, Other)) :-
    unlike_known(W, S, Medium), Medium = #min { Any : unlike_known(W, S, Any) }, not stated(W, arranged, _),
    subject(W, S, _), Other = yes.
doubt(W, arranged, if(arranged, Other)) :-
    unlike_known(W, S, Medium), Medium = #min { Any : unlike_known(W, S, Any) }, not stated(W, arranged, _),
    not subject(W, S, _), Other = no.

%! doubt-record-own-version
%  instruction: confidence
%  says: The known work is not for {Medium}, but {S} shows no arrangement. See whether this is the composer's own
%    version.
doubt(W, arranged, if(arranged, yes)) :-
    from_known(W, K), foreign(W, K, Medium), unarranged(W, S), S = #min { T : unarranged(W, T) },
    not for_ensemble(W, S), not medium_by_record(W, _), not arrangement(W), not score(W, _), not stated(W, arranged, _).

%! record-settles-arranging
%  instruction: confidence
%  means: {Field} shows that the resource has the work's own scoring.
as_written(W) :- shows(W, (recording; full_score), Field).
as_written(W) :- contains(Other, W), shows(Other, recording, Field).
as_written(W) :- unarranged(W, Field), for_ensemble(W, Field).
as_written(W) :- in_hand_from(W, Field), for_ensemble(W, Field).
as_written(W) :- stage_subject(W, Field), not subject_rescored(W, _), not called_score(W, _, _).

%! part-as-written
%  instruction: confidence
%  means: What the record shows of the scoring of {Other} holds for {W} too.
as_written(W) :- as_written(Other), only_part(Other, W).
as_written(W) :- as_written(Other), belongs(Other, W).
as_written(W) :- arranged_in(Other, _), belongs(Other, W).

%! record-settles-idiom
%  instruction: confidence
%  means: {S} has a subject heading for art music.
safe(W, idiom) :- speaks_of(W, S), not popular_music(W).

% The medium.

%! doubt-record-medium
%  instruction: confidence
%  says: Field 245 names {Medium}, and {S} does not. See which medium is the work's.
doubt(W, medium, none) :-
    record_medium(W, S, _), beyond_record(W, S, Medium), exact(W, S), medium_counts(W), not record_prevails(W),
    unsettled(W), not like_ensemble(W, S, Medium), not given(W, medium), not fits_a_subject(W).

%! medium-in-a-later-subject
%  instruction: confidence
%  means: The subject headings differ, and that in {S} has the title's medium.
fits_a_subject(W) :- subjects_differ(W), speaks_of(W, S), scoring(W, S, _), not beyond_record(W, S, _).

%! medium-is-in-heading
%  instruction: confidence
%  means: The medium is part of the access point.
medium_counts(W) :- added(W, medium).
medium_counts(W) :- by_medium(W).

%! ensembles-alike
%  instruction: confidence
%  means: {S} has an ensemble too, and subject headings seldom tell one from another.
like_ensemble(W, S, Medium) :- for_ensemble(W, S), family(Medium, ensemble).

%! doubt-record-two-media
%  instruction: confidence
%  says: {S} and {Other} give different media. The first is used; see which is the work's.
doubt(W, medium, none) :-
    record_medium(W, S, 3), statement(W, S, _), added(W, medium), resource_medium(W, Other, 4),
    not noted(W, recording, _), named(W, S, _, _, Medium, _),
    family(Medium, (woodwind; brass; string; plucked; keyboard)), not trait(Medium, group),
    not marked(W, S, _, _, ensemble(_)), not in_statement_of(W, Other, Medium).

%! medium-in-statement
%  instruction: confidence
%  means: {S} names {Medium}, or a size of it.
in_statement_of(W, S, Medium) :- resource_medium(W, S, 4), named(W, S, _, _, Medium, _).
in_statement_of(W, S, Medium) :- resource_medium(W, S, 4), named(W, S, _, _, Size, _), plain_instrument(Size, Medium).

%! doubt-record-order
%  instruction: confidence
%  says: Scores differ on where the {Medium} stands among so many instruments. See the order in this one.
doubt(W, medium, none) :-
    in_record(W), unsettled(W), added(W, medium), player(W, Medium, _), family(Medium, (plucked; percussion)),
    #count { Other : player(W, Other, _) } > 3, not given(W, medium).

%! doubt-record-wind-quintet
%  instruction: confidence
%  says: The five instruments are named. Headings that were made before 2014 have "winds": see which this work has.
doubt(W, medium, none) :-
    in_record(W), unsettled(W), added(W, medium), sole_type(W, name(quintet, _, _)), standard(W, wind_quintet).

%! doubt-record-liturgical-key
%  instruction: confidence
%  says: The key tells this setting from the composer's others. Libraries often use a number or the voices instead.
doubt(W, key, none) :-
    in_record(W), supplied(W, key), added(W, key), built(W), sole_type(W, name(Type, _, _)), type_kind(Type, liturgical).

%! doubt-record-pair
%  instruction: confidence
%  says: The composer wrote only two works of the type {Type} for this medium. Libraries often tell such a pair by their
%    opus numbers alone.
doubt(W, serial, none) :-
    in_record(W), unsettled(W), same_work(W, K), recorded(W, number, 1, _), recorded(W, number, 2, _),
    sole_type(W, name(Type, _, _)), Type = (quartet; quintet), one_of_two(W, K).

%! one-of-two
%  instruction: confidence
%  means: The known work is one of only two of its type and medium.
one_of_two(W, K) :- last_of_series(W, K, 2).
one_of_two(W, K) :- of_its_kind(W, K, 2).

%! doubt-record-counted
%  instruction: confidence
%  says: The title counts several pieces, but {Work} is only one. See which the others are.
doubt(W, several, none) :- plural_title(W), counts_pieces(W), same_work(W, K), known(W, K, Work), known_as(W, K, single).

%! doubt-record-performers
%  instruction: confidence
%  says: The medium is that of the performers in {S}. See whether it is the work's own.
doubt(W, medium, none) :- record_medium(W, S, 8), statement(W, S, _), added(W, medium).

% Parts, titles and languages.

%! doubt-record-part
%  instruction: confidence
%  says: {Field} speaks of excerpts or of a larger work. See whether this is only a part.
doubt(W, part_of, none) :-
    excerpted(W, Field), not part(W, _), not selections(W), not compilation(W), not whole_item(W).
doubt(W, part_of, none) :- shows(W, part_title, Field), not part(W, _), not selections(W).

%! doubt-record-excerpts-presumed
%  instruction: confidence
%  says: The title is taken for that of the whole work, with Selections. See whether it names one excerpt.
doubt(W, part_of, none) :- excerpts_presumed(W), selections(W), not compilation(W), unsettled(W).

%! item-beside-excerpts
%  instruction: confidence
%  means: {M} is numbered as a whole work is, so the excerpts are other items.
whole_item(M) :- lists(_, M, _), own_number(M, _), generic(M).

%! doubt-record-numbered-in-subtitle
%  instruction: confidence
%  says: The subtitle numbers the work as a {Type}. If the composer's others go by their numbers, so does this one.
doubt(W, numbered_sequence, none) :-
    in_record(W), as_found(W), phrase(W, title, _, other, type, form(name(Type, _, _), singular)), often_numbered(Type),
    phrase(W, title, _, other, serial, _), not stated(W, numbered_sequence, _), not fully_known(W).

%! doubt-record-parallel-title
%  instruction: confidence
%  says: The parallel title in {S} is taken for the original, by its language. See whether it is.
doubt(W, translation, if(title_original, yes)) :-
    chosen(W, S), title_noted(W, S, parallel_title), not language_noted(W, original_words, _, _, _).

%! doubt-record-translation
%  instruction: confidence
%  says: {Field} shows a translation, and no field gives the original title. Give it, unless it is the same.
doubt(W, translation, none) :-
    translated_in(W, _, Field), as_found(W), language(W, Language), not first_in(W, Language, _).

%! doubt-record-languages
%  instruction: confidence
%  says: {Field} has words in several languages, and no field says which is the original. See whether one is a
%    translation.
doubt(W, original_language, none) :-
    language_noted(W, words, I, _, Field), language_noted(W, words, J, _, _), I < J, has_words(W), unsettled(W),
    not first_in(W, _, _), not stated(W, original_language, _), not noted(W, recording, _),
    not listed(W, languages, _, _), not all_works(W).

%! doubt-record-language-code
%  instruction: confidence
%  says: {Field} gives {Language:language}, which is not the language of the work's words. See whether they are
%    translated.
doubt(W, original_language, none) :- other_than_known(W, Language, Field), Field = field(8), not shows(W, recording, _).

%! doubt-record-two-languages
%  instruction: confidence
%  says: {Field} has the words in more than one language. Each has an access point here; older records name both in one.
doubt(W, languages, none) :- translated_in(W, _, Field), words_in_original(W).

%! doubt-record-cadenzas
%  instruction: confidence
%  says: {S} is for cadenzas, which go under their own composer. See whose they are, and for which work.
doubt(W, part_of, none) :- subject_says(W, S, cadenzas), unsettled(W).

%! doubt-record-translator
%  instruction: confidence
%  says: {Field} names a translator, and no field gives the original language. See whether the words are translated.
doubt(W, original_language, none) :-
    shows(W, translator, Field), has_words(W), not first_in(W, _, _), not translated_in(W, _, _),
    not listed(W, languages, _, _).

%! record-vouches-for-title
%  instruction: confidence
%  means: The title is in {Language:language}, as the words are, and the record shows no translation.
title_in_own_language(W) :-
    language(W, Language), language_noted(W, words, _, Language, _), has_words(W), not translated_in(W, _, _),
    not title_noted(W, _, parallel_title).
title_in_own_language(W) :- language(W, Language), first_in(W, Language, _), not language_guessed(W, title).

%! recent-title-is-own
%  instruction: confidence
%  means: The record has no parallel title, and a recent composer's titles are seldom translated without one.
title_in_own_language(W) :- recent(W), not writes_in(W, _), not title_noted(W, _, _), not translated_in(W, _, _).

%! recent-composer
%  instruction: confidence
%  means: The composer is of the 20th century or later. A name that has no dates is most often so.
recent(W) :- in_record(W), born(W, Year), Year >= 1890.
recent(W) :- in_record(W), stated(W, composer, _), not born(W, _), not died(W, _).
recent(W) :- whole_of_item(M, W), recent(M).

%! whole-of-item
%  instruction: confidence
%  means: {W} is the item {M} again, as the whole of the one part that its entry names.
whole_of_item(M, W) :- only_part(M, Part), part_of(Part, W).
