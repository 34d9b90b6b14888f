% Arrangements, scores, keys and languages, from the record.

%! score-in-record
%  instruction: reading-record
%  means: {Field} calls the resource a {Score}.
called_score(W, Score, Field) :- shows(W, Score, Field), Score = (vocal_score; chorus_score).
called_score(W, Score, Field) :- subject_says(W, Field, Score), Score = (vocal_score; chorus_score), unsettled(W).

%! reduction-of-vocal-work
%  instruction: reading-record
%  means: {Field} shows a reduction, and the work is sung, so this is a vocal score.
called_score(W, vocal_score, Field) :- shows(W, reduction, Field), has_words(W), not played_only(W).

%! nothing-was-reduced
%  instruction: reading-record
%  means: The subject heading in {S} has the accompaniment that is in hand, so nothing was reduced.
unreduced(W, S) :-
    subject_medium(W, S), for_voices(W, S), not subject_keeps_original(W, S), not subject_says(W, _, vocal_score),
    not subject_says(W, _, chorus_score), not for_ensemble(W, S), not shows(W, reduction, field(500)).

%! statement-has-ensemble
%  instruction: reading-record
%  means: {S} names the {Medium}.
for_ensemble(W, S) :- scoring(W, S, _), named(W, S, _, _, Medium, _), family(Medium, ensemble).

%! no-score-by-record
%  instruction: reading-record
%  means: The record shows that this cannot be a vocal or chorus score.
no_score(W) :- shows(W, recording, _).
no_score(W) :- played_only(W), not has_words(W).

%! score-from-record
%  instruction: reading-record
%  says: {Field} shows that the resource is a {Score}.
score(W, Score) :-
    called_score(W, Score, Field), not stated(W, score, _), not no_score(W), not unreduced(W, _),
    not other_score(W, Score).

%! chorus-score-prevails
%  instruction: reading-record
%  means: A chorus score is often called a vocal score too.
other_score(W, vocal_score) :- called_score(W, chorus_score, _).
other_score(W, Score) :-
    phrase(W, title, _, _, Own, _), (Own, Score) = ((vocal_score, chorus_score); (chorus_score, vocal_score)).

%! subject-for-original
%  instruction: reading-record
%  means: The subject heading in {S} names a medium, and no arrangement.
unarranged(W, S) :-
    speaks_of(W, S), scoring(W, S, _), not subject_rescored(W, S), not subject_keeps_original(W, S).

%! arranged-by-subjects
%  instruction: reading-record
%  means: The subject headings, such as that in {Field}, are for an arrangement or a reduction.
arranged_in(W, Field) :- speaks_of(W, Field), subject_rescored(W, Field), not unarranged(W, _), open_to_arranging(W).

%! arranged-by-note
%  instruction: reading-record
%  means: {Field} says that the music is arranged.
arranged_in(W, Field) :-
    shows(W, arranged, Field), not stated(W, arranged, no), not only_some_arranged(W), not harpsichord_on_piano(W).
arranged_in(W, Field) :-
    shows(W, reduction, Field), not stated(W, arranged, no), not has_words(W), not only_some_arranged(W),
    not also_full_score(W).

%! harpsichord-on-piano
%  instruction: reading-record
%  means: {S} has harpsichord music, and {Other} has it unarranged, though it may be played on the piano.
harpsichord_on_piano(W) :-
    medium_noted(W, S, original_medium), named(W, S, _, _, harpsichord, _), unarranged(W, Other),
    named(W, Other, _, _, (piano; harpsichord), _).

%! full-score-too
%  instruction: reading-record
%  means: The subject headings show both the full scoring, in {S}, and a reduction.
also_full_score(W) :- unarranged(W, S), for_ensemble(W, S), subject_says(W, _, reduced).

%! reduction-on-page
%  instruction: reading-record
%  means: {Field} is for instruments, so the title's word for a vocal score means a reduction for piano.
arranged_in(W, Field) :-
    phrase(W, title, _, _, vocal_score, _), speaks_of(W, Field), for_instruments(W, Field), not has_words(W),
    open_to_arranging(W).

%! arranged-by-arranger
%  instruction: reading-record
%  means: {Field} points to an arranger, and no subject heading says otherwise.
arranged_in(W, Field) :-
    shows(W, arranger, Field), not unarranged(W, _), not stated(W, arranged, no), not noted(W, other_composer, _),
    not called_score(W, _, _), not arranger_at_work(W).

%! arranger-of-new-music
%  instruction: reading-record
%  means: On a recording of recent music an arranger has most often helped to make the original.
arranger_at_work(W) :- shows(W, recording, _), recent(W).

%! open-to-arranging
%  instruction: reading-record
%  means: Nobody has said that {W} is not arranged.
open_to_arranging(W) :- subject(W, _, _), unsettled(W), not stated(W, arranged, no).

%! only-some-arranged
%  instruction: reading-record
%  means: The resource holds several works, and only some are arranged.
only_some_arranged(W) :- anthology(W), unarranged(W, _), subject_rescored(W, _).
only_some_arranged(W) :-
    anthology(W), lists(W, M, _), noted(M, (arranged; reduction), _), not noted(W, arranged, field(500)),
    unarranged(W, _).
only_some_arranged(W) :-
    lists(_, W, _), unarranged(W, _), subject_rescored(W, _), not noted(W, arranged, _), not noted(W, reduction, _),
    not phrase(W, title, _, _, arranged, _).

%! edited-and-not-arranged
%  instruction: reading-record
%  says: {S} shows the original medium, so the transcriber or arranger on the title page is taken for an editor.
not_arranged(W) :-
    phrase(W, title, _, _, arranged, _), unarranged(W, S), for_instruments(W, S), not subject_rescored(W, _),
    not arranged_in(W, _), not stated(W, arranged, _), not rescored(W, _), shows(W, arranger, field(245)).

%! collection-partly-arranged
%  instruction: reading-record
%  says: Only some of the works are arranged, whatever the title says.
not_arranged(W) :- anthology(W), only_some_arranged(W), not stated(W, arranged, _).

%! arranged-from-record
%  instruction: reading-record
%  says: {Field} shows that the resource is an arrangement.
arrangement_for_medium(W) :- arranged_in(W, Field).

%! arranged-into-by-record
%  instruction: reading-record
%  means: {S} shows that the arrangement is for {Medium}.
arranged_into(W, Medium) :- arranged_in(W, _), in_hand_from(W, S), named(W, S, _, _, Medium, _).

%! transposed-by-record
%  instruction: reading-record
%  says: {Field} shows that the music is transposed, so {At} is not the work's key.
discounted(W, key, At) :-
    shows(W, transposed, Field), clue(W, key, _, At, _), At = at(title, _), not stated(W, transposed, no).

% Languages.

%! original-language-in-record
%  instruction: reading-record
%  means: {Field} shows that the words were first in {Language:language}.
first_in(W, Language, Field) :- language_noted(W, original_words, _, Language, Field).

%! language-of-original-title
%  instruction: reading-record
%  means: The original title, in {Field}, is in {Language:language}, and so the words are taken to have been.
first_in(W, Language, Field) :-
    title_noted(W, Field, original_title), title_language(W, Field, Language), not language_guessed(W, Field),
    not language_noted(W, original_words, _, _, _).

%! words-are-translated
%  instruction: reading-record
%  means: {Field} has the words in {Language:language}, which is not their original language.
translated_in(W, Language, Field) :-
    language_noted(W, words, _, Language, Field), first_in(W, _, _), not first_in(W, Language, _), has_words(W),
    not other_than_known(W, _, _), not sung_in_original(W), not listed(W, languages, _, _),
    not stated(W, established, _), coded_or_open(W, Field).

%! language-beside-heading
%  instruction: reading-record
%  means: {Field} may add a language to the access point.
coded_or_open(W, Field) :- language_noted(W, words, _, _, Field), unsettled(W).
coded_or_open(W, Field) :- language_noted(W, words, _, _, Field), Field = field((8; 41)), not words_in_original(W).

%! words-also-in-original
%  instruction: reading-record
%  means: The resource has words in the original {Language:language}.
words_in_original(W) :- language_noted(W, words, _, Language, _), first_in(W, Language, _).

%! recording-in-original
%  instruction: reading-record
%  means: A recording that is partly sung in the original language is seldom a translation of the same music.
sung_in_original(W) :- noted(W, recording, _), words_in_original(W).

%! languages-from-record
%  instruction: translations
%  says: {Field} has the words in {Language:language}, a translation, which has an access point of its own.
recorded(W, language(I), 0, language(Language)) :-
    translated_in(W, Language, Field), language_noted(W, words, I, Language, _).

%! original-beside-translation
%  instruction: translations
%  says: {Field} also has the words in the original {Language:language}, which has an access point too.
recorded(W, language(I + 100), 0, language(Language)) :-
    translated_in(W, _, _), language_noted(W, words, I, Language, Field), first_in(W, Language, _).
