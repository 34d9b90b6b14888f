% How far the identifying of a work can be trusted, and what it settles.

%! known-for-sure
%  instruction: confidence
%  means: A confirmed row gives all the numbers and the key that the work has.
fully_known(W) :- same_work(W, K), known_as(W, K, confirmed), not tells(W, K, _, beyond).

%! whole-known
%  instruction: confidence
%  means: {W} is known only as the whole of a part, whose doubts cover it.
known_as_whole(W) :- supplied(W, original_title), not known(W, _, _).

%! whole-fully-known
%  instruction: confidence
%  means: The row of {W} gives all that its part needs.
fully_known(W) :- known_as_whole(W).

%! doubt-row-unconfirmed
%  instruction: confidence
%  says: The heading rests on the known work {Work}, whose facts no second source has confirmed.
doubt(W, known_work, none) :- from_known(W, K), known(W, K, Work), not known_as(W, K, confirmed), leans_on(W, K).

%! leans-on-row
%  instruction: confidence
%  means: The heading has something from the known work that the title does not give.
leans_on(W, K) :- from_known(W, K), supplied(W, whole).
leans_on(W, K) :- from_known(W, K), supplied(W, original_title), not called_by_own_title(W, K).
leans_on(W, K) :-
    takes(W, K, Fact), Fact = (serial; opus; index; key), not tells(W, K, Fact, same), not called_by_own_title(W, K).
leans_on(W, K) :- takes(W, K, medium), added(W, medium), not medium_agrees(W, K).

%! called-by-own-title
%  instruction: confidence
%  means: The title as found is the known work's own, so the row only agrees with it.
called_by_own_title(W, K) :-
    name_found(W, K, title, own), not name_found(W, K, _, other), not name_found(W, K, _, slip), not added(W, _).

%! established-as-it-stands
%  instruction: confidence
%  means: The heading is used as it stands, whatever is assumed about {Fact:fact}.
safe(W, Fact) :- supplied(W, established), Fact = (several_works; distinctive; title; mode).

%! words-of-a-numbered-part
%  instruction: confidence
%  means: The part goes by its number, so what is assumed about {Fact:fact} changes nothing.
safe(W, Fact) :- supplied(W, number), Fact = (number_integral; epithet_original; language), not identified_by(W, title).

%! part-of-a-known-work
%  instruction: confidence
%  means: A tempo mark with a number after a known work is its movement, whatever is assumed about {Fact:fact}.
safe(W, Fact) :-
    part_follows(W, title, O), sign(W, title, O, numbered), movement_after(W, title, O), cites_whole(W, Whole),
    same_work(Whole, _), Fact = (is_part; needs_larger_part).

%! known-without-medium
%  instruction: confidence
%  means: The known work is a set with no one medium.
safe(W, Fact) :- fully_known(W), word(W, _, type, form(_, plural)), not known_as(W, _, implied_medium), Fact = medium.

% Where libraries often record less than the facts, or other words.

%! doubt-late-key
%  instruction: confidence
%  says: The key comes from the known work. For a work of the 20th century it is added only if its title pages stress it.
doubt(W, key, none) :- supplied(W, key), added(W, key), built(W), period(W, From, _), From > 1900, not cited(W, key, _, _), known(W, _, _).

%! doubt-editors-serial
%  instruction: confidence
%  says: The serial number comes from the known work. It may be an editor's, which libraries leave out beside an opus number.
doubt(W, serial, none) :-
    same_work(W, K), supplied(W, serial), built(W), recorded(W, number, 1, _), recorded(W, number, 2, _),
    sole_type(W, name(Type, _, _)), not tells(W, K, serial, same), not known_as(W, K, in_full_series), not sequence(W, Type),
    Type != symphony.

%! doubt-type-in-english
%  instruction: confidence
%  says: The table has the type of {Work} only in English. See what the first edition calls it.
doubt(W, translation, none) :-
    same_work(W, K), known(W, K, Work), known_as(W, K, translated_type), supplied(W, original_title), built(W).

%! doubt-known-title-like-type
%  instruction: confidence
%  says: {Work} is little more than a type that the composer used for other works too. Libraries may add a number to it.
doubt(W, distinctive, none) :-
    same_work(W, K), known(W, K, Work), known_as(W, K, like_a_type), supplied(W, original_title), built(W),
    not added(W, _).

%! doubt-not-among-known
%  instruction: confidence
%  says: The table of the composer's works has none of this title. Look it up: it may be a part of a larger work, or go by
%    another name.
doubt(W, part_of, none) :-
    as_found(W), looked_for(W), born(W, Year), Year < 1900, not fits(W, _), not points_to(W, _, name),
    not title_vouched_for(W), not stated(W, is_part, no).

%! doubt-several-fit
%  instruction: confidence
%  says: Several known works fit. One is {Work}.
doubt(W, known_work, if(known_work, K)) :-
    several_fit(W), best_fit(W, K), known(W, K, Work), not many_alike(W, _), not anthology(W).

%! doubt-many-fit
%  instruction: confidence
%  says: {Count} known works fit. Give a medium, number or key to tell which this is.
doubt(W, known_work, none) :- several_fit(W), many_alike(W, Count).

%! doubt-rival-work
%  instruction: confidence
%  says: The title could also mean the known work {Work}.
doubt(W, known_work, if(known_work, Other)) :-
    rival(W, K, Other), fits(W, Other), known(W, Other, Work), not known_part(W, K, Other).

%! rival-work
%  instruction: confidence
%  means: Another work has evidence of a kind that the one taken lacks.
rival(W, K, Other) :-
    same_work(W, K), points_to(W, Other, name), not points_to(W, K, name), not tells(W, K, opus, same),
    not tells(W, K, index, same), not named_by_type_alone(W, Other).
rival(W, K, Other) :- same_work(W, K), tells(W, Other, Kind, same), Kind = (opus; index), not tells(W, K, Kind, _).

%! named-by-type-alone
%  instruction: confidence
%  means: The name that the title shares with the known work is no more than a type and a medium.
named_by_type_alone(W, K) :- name_found(W, K, _, plain), not tells(W, K, serial, in_name).

%! doubt-contradicts-known
%  instruction: confidence
%  says: The title seems to mean the known work {Work}, but {At} does not agree. Nothing is filled in.
doubt(W, known_work, if(known_work, K)) :-
    sought(W, K), indicated_but_for(W, K, At), known(W, K, Work), not fits(W, _).

%! indicated-but-for
%  instruction: confidence
%  means: A name or number points to the known work, and {At} away from it.
indicated_but_for(W, K, At) :- points_to(W, K, (name; number; serial)), at_odds(W, K, Kind, At), Kind != type, not another_of_its_name(W, K).
indicated_but_for(W, K, At) :- tells(W, K, opus, same), at_odds(W, K, type, At).

%! another-of-its-name
%  instruction: confidence
%  means: The known work is one of a numbered series with this title, and the title gives another number.
another_of_its_name(W, K) :- known_as(W, K, titled), at_odds(W, K, serial, _), not points_to(W, K, number).

%! doubt-no-such-number
%  instruction: confidence
%  says: The composer's series ends with {Work}, so {At} is not in it. Nothing is filled in.
doubt(W, known_work, none) :-
    last_of_series(W, K, Last), known(W, K, Work), tells(W, K, type, same), not scored_otherwise(W, K),
    cited(W, serial, Value, At), serial_number(W, Value, N), N > Last, not fits(W, _), not indicated(W, _).

%! serial-number-cited
%  instruction: confidence
%  means: The serial number is {N}.
serial_number(W, Value, N) :- cited(W, serial, Value, _), Value = (serial(number, N); N), N < none.

%! doubt-slip-in-name
%  instruction: confidence
%  says: The title is taken for {Work}, though it is not spelt quite like any name of that work.
doubt(W, known_work, if(known_work, none)) :-
    from_known(W, K), known(W, K, Work), name_found(W, K, _, slip), not corroborated(W, K).

%! doubt-name-in-subtitle
%  instruction: confidence
%  says: The title is taken for {Work}, though that name is only a part of it.
doubt(W, known_work, if(known_work, none)) :-
    from_known(W, K), known(W, K, Work), name_found(W, K, aside, _), not name_found(W, K, title, _),
    not corroborated(W, K).

%! corroborated
%  instruction: confidence
%  means: More than the name shows which work this is.
corroborated(W, K) :- points_to(W, K, (number; serial)).
corroborated(W, K) :- whole_indicated(W, K).
corroborated(W, K) :- picked(W, K).

%! doubt-number-alone
%  instruction: confidence
%  says: The title is taken for {Work} by its number, though its words are no known name of that work.
doubt(W, known_work, if(known_work, none)) :-
    strange_words(W, K), known(W, K, Work), points_to(W, K, (number; serial)), not picked(W, K).

%! strange-words
%  instruction: confidence
%  means: The title calls the work something that the table does not.
strange_words(W, K) :-
    same_work(W, K), own_words(W), not name_found(W, K, _, _), not typed_and_numbered(W, K), not whole_named(W, K).
strange_words(W, K) :-
    same_work(W, K), called(W, Name, Number), compares(W, K, form(Name, Number), differs), not tells(W, K, type, same).

%! typed-and-numbered
%  instruction: confidence
%  means: The title gives the work's own type with its number, so other words are a nickname.
typed_and_numbered(W, K) :- tells(W, K, type, same), tells(W, K, (opus; index), same), not known_as(W, K, set).

%! whole-named
%  instruction: confidence
%  means: The words of the title name the whole work.
whole_named(W, K) :- known_part(W, K, Whole), points_to(W, Whole, name).

%! doubt-description-alone
%  instruction: confidence
%  says: The title is taken for {Work}, the only known work that fits. The table may lack others like it.
doubt(W, known_work, if(known_work, none)) :- only_described(W, K), known(W, K, Work), not well_described(W, K).

%! only-described
%  instruction: confidence
%  means: Neither a name nor a number shows which work this is.
only_described(W, K) :- same_work(W, K), not corroborated(W, K), not points_to(W, K, name).
only_described(W, K) :- same_work(W, K), not corroborated(W, K), name_found(W, K, _, plain).
only_described(W, K) :-
    same_work(W, K), tells(W, K, _, within), not one_told(W, K), not points_to(W, K, name), not picked(W, K).

%! one-told-within-opus
%  instruction: confidence
%  means: A number or the key tells which work of the opus this is.
one_told(W, K) :- tells(W, K, (serial; opus; index; key), same).

%! well-described
%  instruction: confidence
%  means: After the 18th century, few composers wrote two works so alike, and the table has no other.
well_described(W, K) :-
    known_as(W, K, single), scoring_shown(W, K), born(W, Year), Year >= 1770, tells(W, K, key, same).
well_described(W, K) :-
    known_as(W, K, single), scoring_shown(W, K), born(W, Year), Year >= 1770, known_as(W, K, alone),
    not known_fact(W, K, serial, _).

%! described-as-established
%  instruction: confidence
%  means: The type and key are those of one authority record, and of no known work besides.
well_described(W, K) :- known_as(W, K, established), tells(W, K, key, same).

%! scoring-shown
%  instruction: confidence
%  means: The title gives the medium, or its type implies one.
scoring_shown(W, K) :- medium_agrees(W, K).
scoring_shown(W, K) :- known_as(W, K, form(Type)), implies(Type, (orchestra; voices)).

%! doubt-piece-not-listed
%  instruction: confidence
%  says: Number {N} of {Work} is not in the table. See that there is one, and whether it has a title of its own.
doubt(W, known_work, none) :- piece_of(W, K, N, _), known(W, K, Work).

%! doubt-work-not-listed
%  instruction: confidence
%  says: The table has {Work} only as a whole. Look for this work's key and serial number.
doubt(W, known_work, none) :- same_work(W, K), known(W, K, Work), tells(W, K, _, beyond), not known_part(W, K, _), known_as(W, K, set).

%! doubt-one-of-a-set
%  instruction: confidence
%  says: {At} speaks of one piece, but {Work} is a set. See whether this is only a part of it.
doubt(W, part_of, none) :-
    same_work(W, K), known(W, K, Work), known_as(W, K, set), against(W, K, number, _), cited(W, type, _, At),
    not tells(W, K, _, beyond).

%! doubt-part-not-known
%  instruction: confidence
%  says: {At} may name a part of {Work}. If so, state that work as the whole.
doubt(W, part_of, none) :-
    same_work(W, K), known(W, K, Work), cited(W, Kind, Value, At), may_name_part(W, K, Kind, Value),
    not stated(W, is_part, _), not holds_known_part(W).
doubt(W, part_of, none) :-
    points_to(W, K, name), known(W, K, Work), at_odds(W, K, type, At), not fits(W, _), not from_work(W, _),
    not name_found(W, K, _, plain), not stated(W, is_part, _), not no_known_work(W).

%! doubt-words-after-known-work
%  instruction: confidence
%  says: What follows {O:span} is no known name of {Work}. See whether it names a part.
doubt(W, is_part, if(is_part, yes)) :-
    same_work(W, K), known(W, K, Work), possible_part(W, S, O), sign(W, S, O, close_mark), not part_follows(W, S, O),
    not nicknamed(W, K), not stated(W, is_part, _).

%! doubt-remark-on-known-work
%  instruction: confidence
%  says: {P:phrase} is no known name of {Work}. See whether it tells of an arranger, a version or a part.
doubt(W, unexplained, none) :-
    same_work(W, K), known(W, K, Work), S = title, phrase(W, S, P, _, words, _), bracketed(W, S, P, parentheses),
    not nicknamed(W, K), not in_record(W), unsettled(W).

%! nicknamed
%  instruction: confidence
%  means: The title has a name of the known work that is more than a type.
nicknamed(W, K) :- name_found(W, K, _, _), not name_found(W, K, _, plain).

%! doubt-version-not-known
%  instruction: confidence
%  says: {O:span} dates a version, and the table has {Work} only as one work. A version may have a heading of its own.
doubt(W, known_work, none) :-
    same_work(W, K), known(W, K, Work), S = title, opens(W, S, _, _, O), sign(W, S, O, of_a_version),
    not known_as(W, K, version).

%! doubt-year-of-a-suite
%  instruction: confidence
%  says: {P:phrase} may tell one suite from another. If the composer made several, the year is added.
doubt(W, known_work, none) :-
    same_work(W, K), known_part(W, K, _), S = title, phrase(W, S, P, _, date, Year),
    phrase(W, S, _, _, type, form(name(suite, _, _), _)), not compares(W, K, Year, same), unsettled(W).

%! may-name-part
%  instruction: confidence
%  means: {Value} is not the known work's, and is how parts are often called.
may_name_part(W, K, type, Value) :- compares(W, K, Value, differs), Value = form(_, _).
may_name_part(W, K, serial, Value) :-
    known(W, K, _), cited(W, serial, Value, _), Value = serial(Caption, _), Caption != number,
    not compares(W, K, Value, _).
may_name_part(W, K, serial, Value) :- known_as(W, K, titled), cited(W, serial, Value, _), not compares(W, K, Value, _).

%! doubt-opus-of-another-title
%  instruction: confidence
%  says: The opus number is that of the known work {Work}. See whether this is that work, or a part of it.
doubt(W, known_work, if(known_work, K)) :-
    sought(W, K), only_opus_shared(W, K), tells(W, K, opus, same), known(W, K, Work), not fits(W, _).

%! doubt-rescored
%  instruction: confidence
%  means: More than the ensemble is changed, so this may be the composer's own version or another work.
doubt(W, arranged, if(arranged, no)) :-
    from_known(W, K), rescored(W, _), not reduced(W, K), not stated(W, arranged, _), not said_to_be_arranged(W).

%! doubt-known-vocal-score
%  instruction: confidence
%  says: A work of this kind is most often published in vocal score. See whether this is one.
doubt(W, score, if(score, vocal_score)) :-
    from_known(W, K), voices_with_orchestra(W, K), not score(W, _), not arrangement(W), not stated(W, arranged, _),
    not as_written(W), not only_played_part(W).

%! only-played-part
%  instruction: confidence
%  means: The resource holds only a part of {W} in which no one sings.
only_played_part(W) :- belongs(Part, W), same_work(Part, K), known_as(Part, K, instrumental_part).

%! voices-with-orchestra
%  instruction: confidence
%  means: The known work is for voices with orchestra.
voices_with_orchestra(W, K) :-
    known_as(W, K, form(Type)), Type = (opera; operetta; musical; zarzuela; oratorio; cantata; requiem),
    not known_as(W, K, instrumental_part).
voices_with_orchestra(W, K) :-
    known_as(W, K, large_forces), not known_as(W, K, instrumental_part), not unaccompanied_period(W).
voices_with_orchestra(W, K) :- sung_to_piano(W, K).

%! unaccompanied-period
%  instruction: confidence
%  means: Choral music of this time has no orchestra to reduce.
unaccompanied_period(W) :- born(W, Year), Year < 1600.

%! doubt-words-translated
%  instruction: confidence
%  says: The title is not the work's own. If the words are translated too, their language is added.
doubt(W, languages, none) :-
    same_work(W, K), known_fact(W, K, words, _), known_as(W, K, titled), name_found(W, K, title, other), built_anew(W),
    not name_found(W, K, _, own), not name_found(W, K, _, plain), not listed(W, languages, _, _), not arrangement(W),
    not stated(W, arranged, _).

%! built-anew
%  instruction: confidence
%  means: The heading is not an established one, and the resource is not known to be a recording.
built_anew(W) :- unsettled(W), not noted(W, recording, _).
