% The spans that do not fit their surroundings. Their words are then read in some other way.

%! key-needs-a-type
%  instruction: reading
%  means: A pitch with no "in" and no mode is a key only after a type.
unfit(W, S, O) :- sign(W, S, O, bare), span(W, S, O, A, _, key, _), not past_type(W, S, A).

%! opera-and-its-title
%  instruction: reading
%  means: After a preposition, {O:span} is the word for an opera and the article of its title: "dall'opera I Lombardi".
unfit(W, S, O) :- sign(W, S, O, article_or_numeral), span(W, S, O, A, _, _, _), closes(W, S, A, link).

% A medium follows "for" or a type.

%! medium-of-another-work
%  instruction: reading
%  means: {O:span} names the instrument of another work, as in "for the flute concerto".
unfit(W, S, O) :- sign(W, S, O, before_a_type), span(W, S, O, _, B, _, _), not begins(W, S, B, opus).

%! medium-needs-a-tie
%  instruction: reading
%  means: Nothing ties {O:span} to the work as its medium.
unfit(W, S, O) :- sign(W, S, O, (loosely_tied; count_first)), not tied(W, S, O).

%! medium-tied
%  instruction: reading
%  means: {O:span} stands where a medium does.
tied(W, S, O) :- sign(W, S, O, counted), span(W, S, O, A, _, _, _), past_type(W, S, A).
tied(W, S, O) :- sign(W, S, O, (counted; at)), span(W, S, O, A, _, _, _), after_element(W, S, A), not article_a(W, S, O).
tied(W, S, O) :- sign(W, S, O, counted), sign(W, S, O, at), not article_a(W, S, O).
tied(W, S, O) :-
    sign(W, S, O, loosely_tied), span(W, S, O, A, _, _, _), span(W, S, _, _, A, type, form(name(Type, _, _), _)),
    type_kind(Type, performers).
tied(W, S, O) :- sign(W, S, O, count_first), span(W, S, O, A, _, _, _), past_type(W, S, A), not after_words(W, S, A).
tied(W, S, O) :- sign(W, S, O, count_first), span(W, S, O, A, _, _, _), beyond_first_stretch(W, S, A), clause_opens(W, S, A).
tied(W, S, O) :- sign(W, S, O, only_voices), span(W, S, O, A, _, _, _), A > 0, not closes(W, S, A, link).

%! english-article
%  instruction: reading
%  means: In English the "a" of {O:span} is an article, unless a type comes just before it.
article_a(W, S, O) :- sign(W, S, O, english), span(W, S, O, A, _, medium, _), not closes(W, S, A, type).

%! beyond-first-stretch
%  instruction: reading
%  means: A mark of ISBD comes at or before {B:place}.
beyond_first_stretch(W, S, B) :- cue(W, S, A, punctuated), begins(W, S, B, (medium; type)), A <= B.

%! medium-among-words
%  instruction: reading
%  means: {O:span} is an ordinary noun among ordinary words.
unfit(W, S, O) :- span(W, S, O, A, B, medium, bare), after_words(W, S, A), not before_noun(W, S, B), not past_type(W, S, A).
unfit(W, S, O) :- span(W, S, O, A, _, medium, bare), after_words(W, S, A), cue(W, S, A, hyphen).
unfit(W, S, O) :- span(W, S, O, A, B, medium, bare), clause_opens(W, S, A), not before_term(W, S, B), not long_list(W, S, O).

%! noun-follows
%  instruction: reading
%  means: A type or a word for works begins at {B:place}.
before_noun(W, S, B) :- begins(W, S, B, (type; works)), not clause_opens(W, S, B).

%! several-performers
%  instruction: reading
%  means: {O:span} names several media.
long_list(W, S, O) :- performer(W, S, O, 2, _, _).

%! type-as-medium
%  instruction: reading
%  means: Before another type, {O:span} names a medium, as in "Choral fantasia".
unfit(W, S, O) :- span(W, S, O, A, B, type, _), sign(W, S, O, english), span(W, S, _, A, B, medium, _), before_noun(W, S, B).

% An instrument's pitch, or the work's key.

%! usual-pitches
%  instruction: reading
%  means: The {Medium} is commonly built in this pitch.
built_in(Medium, Letter, Accidental) :-
    (Medium, Letter, Accidental) = (
        (clarinet, a, natural); (clarinet, b, flat); (trumpet, b, flat); (trumpet, c, natural); (cornet, b, flat);
        (horn, f, natural); (saxophone, e, flat); (saxophone, b, flat)).

%! pitch-may-be-instruments
%  instruction: reading
%  means: The pitch in {O:span} can be the instrument's or the work's.
either_pitch(W, S, O) :- sign(W, S, O, pitched(Medium, Letter, Accidental)), built_in(Medium, Letter, Accidental).

%! pitch-of-instrument
%  instruction: reading
%  says: In {O:span} the pitch is the instrument's, and is no key.
instruments_pitch(W, S, O) :- either_pitch(W, S, O), not named_by_key(W, S), not stated(W, pitch_of_instrument, no).
instruments_pitch(W, S, O) :- sign(W, S, O, pitched(_, _, _)), stated(W, pitch_of_instrument, yes).

%! concerto-named-by-key
%  instruction: reading
%  means: A concerto is known by its key, and no other is given.
named_by_key(W, S) :- span(W, S, _, _, _, type, form(name(concerto, _, _), _)), not two_keys(W, S).

%! two-keys-offered
%  instruction: reading
%  means: The {S} has two pitches.
two_keys(W, S) :- begins(W, S, A, key), closes(W, S, B, key), B <= A.

%! pitch-of-work
%  instruction: reading
%  means: The pitch in {O:span} is the work's key.
unfit(W, S, O) :- sign(W, S, O, pitched(_, _, _)), not instruments_pitch(W, S, O).

% Types, numbers and small words.

%! plural-needs-a-count
%  instruction: reading
%  means: With no count before it, {O:span} is singular.
unfit(W, S, O) :- sign(W, S, O, if_counted), span(W, S, O, A, _, _, _), not after_count(W, S, A).

%! works-as-type
%  instruction: reading
%  means: By itself {O:span} is the name of a type, or of one numbered work.
unfit(W, S, O) :-
    span(W, S, O, A, _, works, none), begins(W, S, A, type), not after_collective(W, S, A), not of_a_collection(W, S, O).
unfit(W, S, O) :- span(W, S, O, _, B, works, Broad), Broad != none, begins(W, S, B, serial).
unfit(W, S, O) :- span(W, S, O, _, B, works, _), span(W, S, _, B, _, serial, serial(number, _)), not clause_opens(W, S, B).

%! works-not-operas
%  instruction: reading
%  means: "Complete", "selected" or a medium follows {O:span}, which is therefore the word for works and not a type.
of_a_collection(W, S, O) :- span(W, S, O, _, B, works, none), begins(W, S, B, (complete; selected)).
of_a_collection(W, S, O) :-
    span(W, S, O, A, B, works, none), span(W, S, _, A, B, type, form(name(opera, _, _), plural)), begins(W, S, B, medium).

%! works-qualified
%  instruction: reading
%  means: "Complete", "selected" or a medium comes before {A:place}.
after_collective(W, S, A) :- closes(W, S, A, (complete; selected; medium)).

%! list-needs-a-plural
%  instruction: reading
%  means: {O:span} is a list of serial numbers only after a plural, or as ordinals before a type.
unfit(W, S, O) :- sign(W, S, O, uncaptioned), span(W, S, O, A, _, _, _), not after_plural(W, S, A), not ordinals_of_type(W, S, O).

%! years-not-a-list
%  instruction: reading
%  means: {O:span} is a span of years, as in "Songs 1920-1921", and no list of serial numbers.
unfit(W, S, O) :- sign(W, S, O, uncaptioned), span(W, S, O, A, _, _, _), begins(W, S, A, date).

%! ordinals-of-a-type
%  instruction: reading
%  means: {O:span} are ordinals before a type.
ordinals_of_type(W, S, O) :- sign(W, S, O, ordinals), span(W, S, O, _, B, _, _), begins(W, S, B, type).

%! serial-not-index
%  instruction: reading
%  means: {O:span} is a serial number with its caption, as in "N. 4", and cites no thematic index.
unfit(W, S, O) :- span(W, S, O, A, B, index, index(unknown, _)), span(W, S, _, A, B, serial, _).

%! pronoun-i
%  instruction: reading
%  means: After a conjunction or preposition, I is a pronoun.
unfit(W, S, O) :- sign(W, S, O, pronoun), span(W, S, O, A, _, _, _), closes(W, S, A, (and; link)).

%! owner-after-type
%  instruction: reading
%  means: After the type, {O:span} belongs to the wording.
unfit(W, S, O) :- span(W, S, O, _, B, owner, _), past_type(W, S, B).

%! spelling-kept
%  instruction: reading
%  means: {O:span} is spelt as it is meant.
unfit(W, S, O) :- sign(W, S, O, respelt(_, _)), stated(W, misspelt, no).
unfit(W, S, O) :- sign(W, S, O, respelt(_, _)), taken_whole(W, S).

%! respelt-type-stands-alone
%  instruction: reading
%  means: The title has a type already, so {O:span} is no misspelt one.
unfit(W, S, O) :- sign(W, S, O, respelt(_, _)), span(W, S, O, _, _, type, _), span(W, S, Other, A, _, type, _),
    not respelt(W, S, Other), not beyond_first_stretch(W, S, A).

%! respelt
%  instruction: reading
%  means: {O:span} needs another spelling.
respelt(W, S, O) :- sign(W, S, O, respelt(_, _)).

% Words about the publication.

%! heading-has-no-remarks
%  instruction: reading
%  means: The title holds only the work's own words, so {O:span} is among them.
unfit(W, S, O) :- taken_whole(W, S), span(W, S, O, _, _, Kind, _), remark_kind(Kind).
unfit(W, S, O) :- from_heading(W), span(W, S, O, _, _, link, source).

%! title-taken-whole
%  instruction: reading
%  means: The {S} comes from an access point or a known work, or is no title of music, and is taken as it stands.
taken_whole(W, S) :- offered(W, S, _), from_heading(W).
taken_whole(W, S) :- supplied(W, S).
taken_whole(W, S) :- offered(W, S, _), stated(W, kind, (literature; film)).

%! kinds-of-remark
%  instruction: reading
%  means: {Kind:kind} speaks of the publication, not of the work.
remark_kind(Kind) :- Kind = (arranged; dedication; edition; reference; excerpts; sketches; incidental; composer).

%! arranged-among-words
%  instruction: reading
%  means: {O:span} runs on with the title's own words, and tells of no arrangement.
unfit(W, S, O) :- span(W, S, O, _, _, arranged, _), not tells_of_arrangement(W, S, O).

%! tells-of-arrangement
%  instruction: reading
%  means: {O:span} stands as a statement of arrangement does.
tells_of_arrangement(W, S, O) :- sign(W, S, O, (names_arranger; in_responsibility)).
tells_of_arrangement(W, S, O) :- sign(W, S, O, closes), span(W, S, O, A, _, _, _), not after_words(W, S, A), not closes(W, S, A, type).

%! remark-among-words
%  instruction: reading
%  means: {O:span} runs on with the title's own words.
unfit(W, S, O) :-
    span(W, S, O, A, _, (dedication; excerpts), _), after_words(W, S, A), not sign(W, S, O, by_composer).
unfit(W, S, O) :- span(W, S, O, A, _, edition, _), sign(W, S, O, one_word), after_words(W, S, A).
unfit(W, S, O) :- span(W, S, O, A, _, edition, _), cue(W, S, A, parentheses).
unfit(W, S, O) :- sign(W, S, O, divisions), span(W, S, O, A, _, _, _), span(W, S, _, 0, A, type, _), not clause_opens(W, S, A).

%! remark-after-article
%  instruction: reading
%  means: Only an article comes before {O:span}, which is therefore the title's own wording: "The revised plan".
unfit(W, S, O) :- span(W, S, O, A, _, Kind, _), remark_kind(Kind), span(W, S, _, 0, A, article, _).

%! name-within-wording
%  instruction: reading
%  means: {O:span} belongs to the wording, as in "a theme by" a namesake.
unfit(W, S, O) :- sign(W, S, O, by_composer), span(W, S, O, A, _, _, _), past_type(W, S, A), linked(W, S, A).
unfit(W, S, O) :- sign(W, S, O, of), span(W, S, O, A, _, _, _), after_words(W, S, A).

%! reference-within-wording
%  instruction: reading
%  means: After a preposition, {O:span} is what the work is on.
unfit(W, S, O) :- span(W, S, O, A, _, reference, _), closes(W, S, A, link).
unfit(W, S, O) :- span(W, S, O, A, _, reference, _), not wordy(W, S, 0), not wordy(W, S, 1).

% The larger work.

%! source-drawn-on
%  instruction: reading
%  means: {O:span} names a source that was drawn on, as in "Fantasia on themes from" or "Songs from".
unfit(W, S, O) :- from_span(W, S, O, A), linked(W, S, A).
unfit(W, S, O) :- from_span(W, S, O, A), after_plural(W, S, A).

%! from-span
%  instruction: reading
%  means: {O:span} begins with "from".
from_span(W, S, O, A) :- span(W, S, O, A, _, link, source), A > 0.

%! from-within-wording
%  instruction: reading
%  means: {O:span} is ordinary wording, and names no larger work.
unfit(W, S, O) :- from_span(W, S, O, A), sign(W, S, O, unnamed), not after_own_number(W, S, A).
unfit(W, S, O) :-
    from_span(W, S, O, A), sign(W, S, O, one_word), not sign(W, S, O, quoted), not clause_opens(W, S, A),
    not after_description(W, S, A), not from_a_known_work(W, S, O).

%! from-a-known-work
%  instruction: reading
%  means: What follows "from" in {O:span} is the name of one of the composer's works, and the title has no other.
from_a_known_work(W, S, O) :-
    offered_work(W, whole(O), Whole), S = title, name_found(Whole, _, title, (own; other)),
    not name_found(Whole, _, title, plain), not named_as_a_whole(W, Whole).

%! named-as-a-whole
%  instruction: reading
%  means: The title has the name of another known work or part, which tells more.
named_as_a_whole(W, Whole) :-
    offered_work(W, whole(_), Whole), name_found(W, K, title, (own; other)), not name_found(Whole, K, _, _).

%! after-own-number
%  instruction: reading
%  means: A type with its number comes before {A:place}.
after_own_number(W, S, A) :- closes(W, S, A, (serial; opus)), past_type(W, S, A).

%! after-description
%  instruction: reading
%  means: A type, key, medium or number, and no other wording, comes just before {A:place}.
after_description(W, S, A) :- closes(W, S, A, (key; medium)).
after_description(W, S, A) :- after_own_number(W, S, A).
after_description(W, S, A) :- span(W, S, _, B, A, type, _), not after_words(W, S, B).

%! part-needs-a-sign
%  instruction: reading
%  means: Nothing shows that what follows {O:span} is a part of it.
unfit(W, S, O) :- sign(W, S, O, before_part), not part_follows(W, S, O).

%! tempo-within-movement
%  instruction: reading
%  means: What follows {O:span} is only a further tempo mark of one movement: "Adagio - Allegro", "Finale. Presto".
unfit(W, S, O) :- later_part(W, S, O, B), cue(W, S, B, dash).
unfit(W, S, O) :- later_part(W, S, O, _), not sign(W, S, O, close_mark).

%! later-part
%  instruction: reading
%  means: A part is named before {B:place}, and what begins there has no number.
later_part(W, S, O, B) :-
    part_follows(W, S, O), span(W, S, O, _, B, _, _), part_follows(W, S, Other), span(W, S, Other, _, A, _, _), A < B,
    not sign(W, S, O, numbered), not sign(W, S, O, captioned).

%! part-follows
%  instruction: reading
%  says: {O:span} names a work, and what follows is one of its parts.
part_follows(W, S, O) :- likely_part(W, S, O), not stated(W, is_part, no).
part_follows(W, S, O) :- possible_part(W, S, O), stated(W, is_part, yes), not supplied(W, is_part).

%! part-possible
%  instruction: reading
%  means: What follows {O:span} can be the title of a part.
possible_part(W, S, O) :-
    sign(W, S, O, before_part), span(W, S, O, _, B, _, _), offered_work(W, whole(O), _), S = title,
    not sign(W, S, O, more_parts), not describes_work(W, S, B).
possible_part(W, S, O) :- sign(W, S, O, division), offered_work(W, whole(O), _), S = title, not taken_whole(W, S).

%! describes-the-work
%  instruction: reading
%  means: What begins at {B:place} describes a work, and cannot be the title of a part.
describes_work(W, S, B) :-
    begins(W, S, B, (key; opus; index; serial; date; arranged; edition; vocal_score; excerpts; dedication; chorus_score)).
describes_work(W, S, B) :- span(W, S, _, B, _, medium, (introduced; arranged)).
describes_work(W, S, B) :- span(W, S, _, B, C, medium, bare), before_term(W, S, C).

%! part-likely
%  instruction: reading
%  means: What follows {O:span} has a number of its own, or is set off as recordings set off a movement.
likely_part(W, S, O) :- possible_part(W, S, O), sign(W, S, O, (numbered; division)).
likely_part(W, S, O) :- possible_part(W, S, O), sign(W, S, O, captioned), whole_is_named(W, S, O).
likely_part(W, S, O) :- possible_part(W, S, O), sign(W, S, O, close_mark), movement_after(W, S, O).
likely_part(W, S, O) :- possible_part(W, S, O), sign(W, S, O, close_mark), wordy(W, S, (0; 1)), not begins(W, S, 0, type).

%! movement-closes-title
%  instruction: reading
%  means: The name of a movement ends the title of a {Type}, which has several.
likely_part(W, S, O) :-
    possible_part(W, S, O), movement_after(W, S, O), span(W, S, O, _, B, _, _), span(W, S, _, B, End, type, _), offered(W, S, End),
    span(W, S, _, A, _, type, form(name(Type, _, _), singular)), not linked(W, S, A),
    Type = (symphony; sonata; concerto; quartet; quintet; suite; partita).

%! whole-is-named
%  instruction: reading
%  means: {O:span} has words of its own, or an opus or index number.
whole_is_named(W, S, O) :- span(W, S, O, _, B, link, _), wordy(W, S, A), A < B.
whole_is_named(W, S, O) :- span(W, S, O, _, B, link, _), after_number(W, S, B, (opus; index)).

%! movement-after
%  instruction: reading
%  means: A tempo mark or the usual name of a movement follows {O:span}.
movement_after(W, S, O) :-
    span(W, S, O, _, B, _, _), span(W, S, _, B, _, type, form(name(Type, _, _), singular)), movement_name(Type).

%! names-of-movements
%  instruction: reading
%  means: A movement is often called {Type}.
movement_name(Type) :- type_kind(Type, tempo).
movement_name(Type) :- Type = (finale; scherzo; minuet; rondo; prelude; overture; aria; air; sarabande; gigue; gavotte;
                                 allemande; courante; bourree).

%! name-before-title
%  instruction: reading
%  means: {O:span} is a composer's name only before a type or a number.
unfit(W, S, O) :- sign(W, S, O, known_name), span(W, S, O, _, B, _, _), not identified_after(W, S, B).

%! identified-after
%  instruction: reading
%  means: A key or number comes after {B:place}.
identified_after(W, S, B) :- closes(W, S, B, composer), begins(W, S, A, (serial; opus; index; key)), A > B.
