% Choosing the title. Each title that the instructions favour has a claim; the lowest rank wins.

%! title-as-found
%  instruction: choose-title
%  says: The title as found is chosen, as no better source of the title is given.
claim(W, title, 9) :- given(W, title).

%! original-title
%  instruction: choose-title
%  repealed-by: musicwg-6
%  says: The composer's original title is chosen, in its own language.
claim(W, original_title, 7) :- given(W, original_title).

%! better-known-title
%  instruction: better-known-title
%  repealed-by: musicwg-6
%  says: A title in the same language has become better known, and is chosen.
claim(W, known_title, 6) :- given(W, known_title).

%! brief-title
%  instruction: long-title
%  repealed-by: musicwg-6
%  says: The title is very long, so the brief title in reference sources is chosen.
claim(W, brief_title, 4) :- given(W, brief_title).

%! devised-title
%  instruction: long-title
%  repealed-by: musicwg-6
%  says: The title is very long, so the cataloguer's own brief title is chosen.
claim(W, devised_title, 5) :- given(W, devised_title).

%! title-known-by
%  instruction: choose-title
%  added-by: musicwg-6
%  says: The title in the original language by which the work has become known is chosen.
claim(W, S, Rank) :-
    given(W, S), (S, Rank) = ((brief_title, 4); (known_title, 6); (original_title, 7)), not title_in_doubt(W).

%! title-in-doubt
%  instruction: first-edition-title
%  added-by: musicwg-6
%  says: It is doubtful by which title the work is best known.
title_in_doubt(W) :- stated(W, title_in_doubt, yes), given(W, first_edition_title).

%! first-edition-as-original
%  instruction: choose-title
%  repealed-by: musicwg-6
%  says: No original title is given, so the title of the first edition is taken for the composer's, and is chosen.
claim(W, first_edition_title, 8) :- given(W, first_edition_title).

%! first-edition-title
%  instruction: first-edition-title
%  added-by: musicwg-6
%  says: No other title is established, so the title of the first edition is chosen.
claim(W, first_edition_title, 8) :- given(W, first_edition_title).

%! early-work-title
%  instruction: title-sources
%  says: For a work from before 1501, the {S} is the best evidence at hand.
claim(W, S, Rank) :- given(W, S), early_source(S, Rank), not after_1500(W).

%! early-sources
%  instruction: title-sources
%  means: A {S} is evidence for the title of an early work.
early_source(S, Rank) :-
    (S, Rank) = ((modern_source_title, 0); (modern_edition_title, 1); (early_edition_title, 2); (manuscript_title, 3)).

%! after-1500
%  instruction: title-sources
%  says: The work dates from after 1500, so the order of sources for early works does not apply.
after_1500(W) :- period(W, From, _), From > 1500.

%! period-stated
%  instruction: title-sources
%  means: The work dates from {Year}.
period(W, Year, Year) :- stated(W, year, Year).

%! period-of-composer
%  instruction: title-sources
%  means: The work dates from its composer's working life.
period(W, Born + 15, Died) :- born(W, Born), died(W, Died), not stated(W, year, _).
period(W, Born + 15, Born + 90) :- born(W, Born), not died(W, _), not stated(W, year, _).
period(W, Died - 50, Died) :- died(W, Died), not born(W, _), not stated(W, year, _).

%! outranked
%  instruction: choose-title
%  means: Another title has a better claim than the {S}.
outranked(W, S) :- claim(W, S, Rank), claim(W, _, Better), Better < Rank.

%! chosen
%  instruction: choose-title
%  means: The {S} is the one chosen.
chosen(W, S) :- claim(W, S, _), not outranked(W, S).

%! other-title-information
%  instruction: choose-title
%  says: {S:other} is other title information or a parallel title. It is left out, but may supply additions.
outside_title(W, other) :- chosen(W, S), phrase(W, S, _, other, _, _), not starts_later(W, S, _).

%! words-around-the-title
%  instruction: choose-title
%  says: What stands before or after this title on the page is left out, but may supply additions.
outside_title(W, other) :- chosen(W, S), starts_later(W, S, _).

%! alternative-title
%  instruction: alternative-title
%  added-by: musicwg-6
%  says: The alternative title is no part of the preferred title.
outside_title(W, alternative) :- chosen(W, S), phrase(W, S, _, alternative, _, _).

%! alternative-title-in-draft
%  instruction: alternative-title
%  repealed-by: rda-2012
%  source: The draft has no instruction on alternative titles; its example of a ballet leaves one out.
%  says: The alternative title is left out, as it is in the draft's example here.
outside_title(W, alternative) :- chosen(W, S), phrase(W, S, _, alternative, _, _).

%! word-of-title
%  instruction: choose-title
%  means: {P:word} is part of the chosen title, and can be {Kind:kind}.
word(W, P, Kind, Value) :- chosen(W, S), phrase(W, S, P, Zone, Kind, Value), not outside_title(W, Zone).

%! assume-title-original
%  instruction: choose-title
%  says: The title as found is taken to be the original title, by which the work is known.
%  asks: Has the work an original or better known title?
assumed(W, original_title, none) :-
    chosen(W, title), recorded(W, title, _, words), not generic(W), not stated(W, established, _).

%! language-of-title
%  instruction: choose-title
%  means: The chosen title is in {Language:language}.
language(W, Language) :- chosen(W, S), title_language(W, S, Language).
