% The medium, from subject headings, field 382, notes, codes and performers.

%! subject-rescored
%  instruction: reading-record
%  means: The subject heading in {S} is for an arrangement or a reduction.
subject_rescored(W, S) :- subject_mark(W, S, (arranged; reduced)).

%! media-of-subjects-differ
%  instruction: reading-record
%  means: The subject headings name more than one medium.
subjects_differ(W) :- speaks_of(W, _), #count { Same : speaks_of(W, S), scoring(W, S, Same) } > 1.
subjects_differ(W) :- speaks_of(W, S), for_voices(W, S), played_only(W).
subjects_differ(W) :-
    speaks_of(W, S), scoring(W, S, _), subject_says(W, Other, (instrumental; vocal; electronic)),
    not scoring(W, Other, _), not subject_mark(W, Other, general), not subject_type(W, Other, _).

%! medium-of-subjects
%  instruction: reading-record
%  means: The subject headings agree on the medium, which {S} gives.
subject_medium(W, S) :- first_subject(W, S), not subjects_differ(W).

%! first-of-several-media
%  instruction: reading-record
%  means: A score of one work has a subject heading for each medium that can play it, and its own comes first, in {S}.
subject_medium(W, S) :-
    first_subject(W, S), subjects_differ(W), subject_of_type(W, S), described(W), not noted(W, recording, _),
    not holds_works(W).

%! first-subject-with-medium
%  instruction: reading-record
%  means: {S} has the first subject heading that names a medium.
first_subject(W, S) :- speaks_of(W, _), S = #min { T : speaks_of(W, T), scoring(W, T, _) }, S < #sup.

%! several-media-in-field
%  instruction: reading-record
%  means: Field {Tag} is repeated for different media, or speaks of only some of the resource.
repeated_medium(W, Tag) :- medium_noted(W, field(Tag, _), _), #count { N : medium_noted(W, field(Tag, N), medium) } > 1.
repeated_medium(W, Tag) :- medium_noted(W, field(Tag, _), some_medium).

%! medium-of-the-resource
%  instruction: reading-record
%  means: {S} gives the medium of the resource in hand.
resource_medium(W, S, Rank) :-
    medium_noted(W, S, medium), scoring(W, S, _), S = field(Tag, _), not repeated_medium(W, Tag), not voice_only(W, S),
    (Tag, Rank) = ((382, 4); (245, 5); (500, 5); (48, 7); (511, 8)).
resource_medium(W, S, Rank) :- subject_medium(W, S), not subject_keeps_original(W, S), Rank = 6.

%! note-gives-only-the-voice
%  instruction: reading-record
%  means: {S} gives only the voice, and {Other} has its accompaniment too.
voice_only(W, S) :-
    subject_medium(W, Other), named(W, Other, _, _, Voice, _), family(Voice, voice), named(W, S, _, _, Voice, _),
    S = field(500, _), #count { I : named(W, S, _, I, _, _) } = 1.

%! subject-keeps-original
%  instruction: reading-record
%  means: For a reduction, the subject heading in {S} names the original medium.
subject_keeps_original(W, S) :- subject_mark(W, S, (reduced; vocal_score; chorus_score; cadenzas)).

%! original-medium-noted
%  instruction: reading-record
%  means: {S} gives the original medium.
medium_offered(W, S, Rank) :- medium_noted(W, S, original_medium), Rank = 1, not anthology(W).
medium_offered(W, S, Rank) :-
    subject_medium(W, S), subject_keeps_original(W, S), not subject_mark(W, S, arranged), Rank = 2.

%! medium-in-hand-is-original
%  instruction: reading-record
%  means: Nothing shows an arrangement, so the medium in {S} is the work's own.
medium_offered(W, S, Rank) :- subject_medium(W, S), not subject_mark(W, S, arranged), not made_over(W), Rank = 3.
medium_offered(W, S, Rank) :- resource_medium(W, S, Rank), not made_over(W), not of_several_media(W).

%! resource-made-over
%  instruction: reading-record
%  means: The resource is not for the work's own medium.
made_over(W) :- arranged_in(W, _).
made_over(W) :- stated(W, arranged, yes).
made_over(W) :- stated(W, score, _).
made_over(W) :- called_score(W, _, _), not no_score(W), not unreduced(W, _).
made_over(W) :- phrase(W, title, _, _, medium, arranged), not stated(W, arranged, no).
made_over(W) :-
    phrase(W, title, _, _, (arranged; vocal_score), _), not stated(W, arranged, no), not only_some_arranged(W).

%! works-for-several-media
%  instruction: reading-record
%  means: The resource holds works for different media, so no one statement is that of {W}.
of_several_media(W) :- subjects_differ(W), holds_works(W).
of_several_media(W) :- holds_works(W), subject_mark(W, _, electronic).
of_several_media(W) :- lists(_, W, _), subject_mark(W, _, electronic).
of_several_media(W) :- lists(_, W, _), scoring(W, S, _), marked(W, S, _, _, up_to(_)).
of_several_media(W) :- holds_works(W), scoring(W, S, _), marked(W, S, _, _, up_to(_)).
of_several_media(W) :- subjects_differ(W), lists(_, W, _).

%! best-medium-in-record
%  instruction: reading-record
%  means: Of the record's statements of the original medium, that in {S} is the best.
record_medium(W, S, Rank) :- medium_offered(W, S, Rank), (Rank, S) = #min { (R, T) : medium_offered(W, T, R) }.

%! clue-from-record
%  instruction: reading-record
%  says: {S} gives the medium, {At}.
clue(W, medium, introduced, At, 3) :-
    record_medium(W, S, _), phrase(W, S, P, _, medium, _), At = at(S, P), takes_medium(W), not left_to_type(W, S).

%! heading-may-lack-medium
%  instruction: reading-record
%  means: The record may supply the medium of {W}.
takes_medium(W) :- record_medium(W, _, _), not given(W, medium), not part_of(W, _), not stated(W, conflict, yes),
    not headed_collection(W).

%! collection-has-heading
%  instruction: reading-record
%  means: A cataloguer has made the access point, and left the medium out of it.
headed_collection(W) :- record_medium(W, _, _), not unsettled(W).

%! medium-left-to-type
%  instruction: reading-record
%  means: {S} adds performers to the orchestra that a {Type} implies, which does not make them part of its heading.
left_to_type(W, S) :-
    record_medium(W, S, Rank), Rank > 3, named(W, S, _, _, orchestra, _),
    phrase(W, title, _, proper, type, form(name(Type, _, _), _)), implies(Type, orchestra).

%! medium-on-page
%  instruction: reading-record
%  means: The title names {Medium}.
page_medium(W, Medium) :-
    scoring(W, _, _), clue(W, medium, How, at(title, P), _), How != arranged, named(W, title, P, I, Medium, _),
    not marked(W, title, P, I, alternative), not marked(W, title, P, I, realizes), not marked(W, title, P, I, optional).

%! statement-covers
%  instruction: reading-record
%  means: {S} has the title's {Medium}, or what it stands for.
covers(W, S, Medium) :- page_medium(W, Medium), named(W, S, _, _, Medium, _).
covers(W, S, Medium) :- page_medium(W, Medium), plain_instrument(Medium, Plain), named(W, S, _, _, Plain, _).
covers(W, S, Medium) :-
    page_medium(W, Medium), trait(Medium, (group; vague)), not family(Medium, ensemble), not family(Medium, chorus),
    exact(W, S).
covers(W, S, Medium) :-
    page_medium(W, Medium), Medium = keyboard_instrument, marked(W, title, _, _, hands(_)),
    marked(W, S, _, _, hands(_)).
covers(W, S, Medium) :- page_medium(W, Medium), Medium = (parts; voice), for_voices(W, S), exact(W, S).

%! statement-is-exact
%  instruction: reading-record
%  means: {S} names its performers one by one.
exact(W, S) :- scoring(W, S, _), not named(W, S, _, _, instrumental_ensemble, _).

%! title-says-more
%  instruction: reading-record
%  means: The title names {Medium}, and {S} does not.
beyond_record(W, S, Medium) :- page_medium(W, Medium), scoring(W, S, _), not covers(W, S, Medium).

%! record-says-more
%  instruction: reading-record
%  says: {S} has the title's medium and more, so it is preferred.
record_prevails(W) :-
    record_medium(W, S, _), page_medium(W, _), not beyond_record(W, S, _), named(W, S, _, _, Medium, Count),
    not named(W, title, _, _, Medium, Count), not sized_on_page(W, Medium), not left_to_type(W, S), exact(W, S).

%! record-counts-hands
%  instruction: reading-record
%  says: {S} has the title's medium and the number of hands, so it is preferred.
record_prevails(W) :-
    record_medium(W, S, _), marked(W, S, _, _, hands(Hands)), page_medium(W, _), not beyond_record(W, S, _),
    #count { Other : marked(W, title, _, _, hands(Other)), Other != Hands } = 0.

%! record-names-the-group
%  instruction: reading-record
%  says: {S} names the group of players, of which the title of the compilation has only the family.
record_prevails(W) :-
    anthology(W), record_medium(W, S, _), marked(W, S, _, _, ensemble(_)), page_medium(W, _),
    not beyond_record(W, S, _).

%! size-on-page
%  instruction: reading-record
%  means: The title gives the size of the {Plain}.
sized_on_page(W, Plain) :- page_medium(W, Medium), plain_instrument(Medium, Plain).

%! record-gives-original
%  instruction: reading-record
%  says: {S} gives the original medium, and the title only that of this version.
record_prevails(W) :- record_medium(W, S, Rank), Rank < 3, beyond_record(W, S, _), not ensemble_on_page(W).

%! ensemble-on-page
%  instruction: reading-record
%  means: The title itself names the {Medium}.
ensemble_on_page(W) :- page_medium(W, Medium), family(Medium, ensemble).

%! title-has-medium-in-hand
%  instruction: reading-record
%  says: {S} shows that the title's medium is that of the arrangement, so it is not the work's.
page_is_arranged(W) :-
    subject_medium(W, S), subject_mark(W, S, arranged), not beyond_record(W, S, _), unsettled(W),
    not stated(W, arranged, no).

%! title-medium-gives-way
%  instruction: reading-record
%  means: {At} gives way to the record.
discounted(W, medium, At) :- clue(W, medium, _, At, _), At = at(title, _), record_prevails(W), takes_medium(W).
discounted(W, medium, At) :- clue(W, medium, _, At, _), At = at(title, _), page_is_arranged(W).
