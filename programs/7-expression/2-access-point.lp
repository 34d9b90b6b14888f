% Sketches, scores and translations, and the authorized access points that result.

%! sketches
%  instruction: sketches
%  says: The resource holds the composer's sketches, so that is added.
sketches(W) :- stated(W, sketches, yes).
sketches(W) :- phrase(W, title, _, _, sketches, _), not stated(W, sketches, no).

%! assume-sketches
%  instruction: sketches
%  says: {P:phrase} is taken to mean the composer's drafts, and not a kind of piece.
%  asks: Does the resource hold the composer's sketches?
assumed(W, sketches, yes) :- S = title, phrase(W, S, P, _, sketches, _), not stated(W, sketches, _).

%! record-sketches
%  instruction: sketches
%  means: The word for sketches is recorded.
recorded(W, sketches, 0, term(sketches)) :- sketches(W), not option(sketches_in_parentheses).

%! record-sketches-in-parentheses
%  instruction: practice-sketches
%  means: The word for sketches is recorded in parentheses.
recorded(W, sketches_qualifier, 0, term(sketches)) :- sketches(W), option(sketches_in_parentheses).

%! kind-of-score
%  instruction: vocal-scores
%  means: The resource is a {Score}.
score(W, Score) :- stated(W, score, Score).
score(W, Score) :-
    phrase(W, title, _, _, Score, _), Score = (vocal_score; chorus_score), not stated(W, score, _), not no_score(W),
    not piano_score(W).

%! keyboard-of-the-reduction
%  instruction: vocal-scores
%  says: In a vocal score, {At} tells of the reduction, and not of the work's own medium.
discounted(W, medium, At) :-
    own_vocal_score(W), named(W, title, P, _, Medium, _), family(Medium, keyboard), At = at(title, P).

%! own-vocal-score
%  instruction: vocal-scores
%  means: The cataloguer or the record calls the resource a vocal score.
own_vocal_score(W) :- stated(W, score, vocal_score).
own_vocal_score(W) :- called_score(W, vocal_score, _), not no_score(W), not unreduced(W, _), not stated(W, score, _).

%! score-throughout
%  instruction: vocal-scores
%  means: Each work in the resource is in {Score}.
score(W, Score) :- separately(Group), contains(Group, W), score(Group, Score), not stated(W, score, _).

%! one-score
%  instruction: vocal-scores
%  says: The resource is a {Score}, so that is added.
recorded(W, version, 0, term(Score)) :- score(W, Score), not compilation(W).

%! several-scores
%  instruction: vocal-scores
%  says: The resource holds several works in {Score}, so that is added in the plural.
recorded(W, version, 0, term(Scores)) :-
    score(W, Score), compilation(W), not only_separately(W),
    (Score, Scores) = ((vocal_score, vocal_scores); (chorus_score, chorus_scores)).

%! translation
%  instruction: translations
%  says: The resource has the words in {Language}, and each language has an access point of its own.
recorded(W, language(I), 0, Language) :- listed(W, languages, I, Language), not original_only(W).

%! original-language-only
%  instruction: translations
%  says: The words are only in their original language, so no language is added.
original_only(W) :-
    listed(W, languages, 1, Language), stated(W, original_language, Language), not listed(W, languages, 2, _).

%! assume-translation
%  instruction: translations
%  says: The words in {Language} are taken to be a translation.
%  asks: What is the original language of the words?
assumed(W, original_language, none) :-
    listed(W, languages, _, Language), not listed(W, languages, 2, _), not stated(W, original_language, _).

%! arranger-named
%  instruction: arranger-named
%  added-by: official-rda
%  says: The agency has chosen to name the arranger.
recorded(W, arranged, 1, parenthesis(surname(Name))) :-
    option(name_arranger), stated(W, arranger, Name), recorded(W, arranged, 0, _).

%! translator-named
%  instruction: arranger-named
%  added-by: official-rda
%  says: The agency has chosen to name the translator.
recorded(W, language(I), 1, parenthesis(surname(Name))) :-
    option(name_arranger), stated(W, translator, Name), listed(W, languages, I, Language),
    not stated(W, original_language, Language).

%! other-expression-element
%  instruction: expression-access-point
%  says: The {Element} tells this expression from others, and is added.
recorded(W, Element, 0, Value) :-
    stated(W, Element, Value), Element = (content_type; expression_date; expression_note).

%! expression-addition
%  instruction: expression-access-point
%  means: The {Element} has place {Place} in the access point of the expression.
expressed(W, Place, Element) :-
    recorded(W, Element, _, _),
    (Element, Place) = ((sketches, 1); (sketches_qualifier, 1); (version, 2); (content_type, 4); (expression_date, 5);
                        (expression_note, 6); (arranged, 7)).

%! one-point-for-each-language
%  instruction: translations
%  means: There is an access point for {Work}, in language number {I}.
point(W, Work, I) :- languages_from(W, Work, Source), recorded(Source, language(I), _, _).
point(W, Work, I) :- languages_from(W, Work, Source), not recorded(Source, language(_), _, _), I = 0.

%! languages-from
%  instruction: translations
%  means: The languages of {Work} are those given for {Source}.
languages_from(W, Work, Source) :- answered_by(W, Work), listed(Work, languages, _, _), Source = Work.
languages_from(W, Work, Source) :- answered_by(W, Work), not listed(Work, languages, _, _), Source = W.

%! authorized-from-work
%  instruction: musical-access-point
%  means: The authorized access point begins with that of {Work}.
in_heading(W, authorized(Work, I), 0, heading(Work, work)) :- point(W, Work, I).

%! authorized-language
%  instruction: expression-access-point
%  means: The language follows.
in_heading(W, authorized(Work, I), 3, of(Source, language(I))) :-
    point(W, Work, I), languages_from(W, Work, Source), I > 0.

%! authorized-expression
%  instruction: expression-access-point
%  means: The {Element} follows.
in_heading(W, authorized(Work, I), Place, of(Work, Element)) :- point(W, Work, I), expressed(Work, Place, Element).
in_heading(W, authorized(Work, I), Place, Element) :-
    point(W, Work, I), expressed(W, Place, Element), not expressed(Work, Place, _).
