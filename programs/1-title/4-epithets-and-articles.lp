% Further omissions: epithets, nicknames and remarks, and the initial article.

%! omit-epithet
%  instruction: omit-epithets
%  repealed-by: musicwg-6
%  says: {P:word} is an epithet that the composer did not give, and is omitted.
omitted(W, P) :- puff(W, P), not epithet_original(W).

%! omit-epithet-in-practice
%  instruction: practice-epithets
%  added-by: lc-pcc
%  says: {P:word} is a publisher's epithet, not part of the title by which the work is known.
omitted(W, P) :- puff(W, P), not epithet_original(W).

%! omit-stated-epithet
%  instruction: choose-title
%  says: {P:word} is stated not to be part of the work's own title.
omitted(W, P) :- omissible(W, P, (praise; size; owner), _), stated(W, epithet_original, no).

%! grand-in-practice
%  instruction: practice-epithets
%  added-by: lc-pcc
%  means: Before a bare type with its medium or key, {P:word} is usually the publisher's.
puff(W, P) :- omissible(W, P, size, none), before_type(W, P), word(W, _, (medium; key), _), not plain(W, _).

%! publishers-epithet
%  instruction: choose-title
%  means: {P:word} is the kind of epithet that publishers add.
puff(W, P) :- omissible(W, P, (praise; owner), _), before_type(W, P).
puff(W, P) :- omissible(W, P, praise, _), after_type(W, P).

%! epithet-original
%  instruction: choose-title
%  says: The composer gave the epithet, so it stays.
epithet_original(W) :- stated(W, epithet_original, yes).

%! omit-number-of-soloists
%  instruction: omit-medium
%  says: {P:word} only counts the soloists, and is omitted as part of the medium.
omitted(W, P) :-
    omissible(W, P, size, multiple), own_type(W, P + 1, name(Type, _, _)), implies(Type, soloist),
    not epithet_original(W).

%! assume-epithet-original
%  instruction: choose-title
%  says: {P:word} is taken to be part of the composer's own title.
%  asks: Is {P:word} part of the composer's own title?
assumed(W, epithet_original, yes) :-
    kept(W, P, (praise; size; owner)), before_type(W, P), not stated(W, epithet_original, _).

%! assume-epithet-added
%  instruction: choose-title
%  says: {P:word} is taken not to be part of the composer's own title.
%  asks: Is {P:word} part of the composer's own title?
assumed(W, epithet_original, no) :- puff(W, P), omitted(W, P), not stated(W, epithet_original, _).

%! remark
%  instruction: choose-title
%  means: {P:word} opens or belongs to ordinary words in parentheses or quotation marks.
remark(W, P) :- word(W, P, (words; type; link), _), enclosed(W, P).
remark(W, P) :- remark(W, P + 1), enclosed(W, P), not set_off(W, P + 1).

%! quoted-name
%  instruction: choose-title
%  means: The work cannot be told without {P:word}, so it is more than a nickname.
quoted_name(W, P) :- chosen(W, S), bracketed(W, S, P, quotation_marks), worded(W, P).
quoted_name(W, P) :- chosen(W, S), bracketed(W, S, P, quotation_marks), not otherwise_identified(W).

%! otherwise-identified
%  instruction: choose-title
%  means: The title has a medium, key or number by which to tell the work.
otherwise_identified(W) :- identifier(W, _).

%! aside
%  instruction: choose-title
%  means: {P:word} is a nickname or remark that follows the title.
aside(W, P) :-
    remark(W, P), word(W, P - 1, Before, _), Before != article, set_off(W, P), not words_follow(W, P),
    not quoted_name(W, P).
aside(W, P) :- word(W, P, words, _), after_type(W, P), not worded(W, P), identifier(W, P - 1).
aside(W, P) :- word(W, P, (words; link; type), _), word(W, P - 1, (opus; index), _), worded(W, P).
aside(W, P) :- word(W, P, words, _), word(W, P - 1, serial, _), worded(W, P), set_off(W, P).
aside(W, P) :- word(W, P, link, source), numbered_work(W).
aside(W, P) :- aside(W, P - 1), word(W, P, _, _).

%! identifier
%  instruction: omissions
%  means: {P:word} identifies the work by medium, key or number.
identifier(W, P) :- word(W, P, Kind, _), identifying(Kind), not integral(W, P).
identifier(W, P) :- serial_word(W, P, _), not integral(W, P).

%! type-repeated
%  instruction: choose-title
%  means: {P:word} starts the title afresh, after the work has been identified.
aside(W, P) :- own_type(W, P, _), after_type(W, P), word(W, P - 1, (key; serial; opus; index; date), _).
aside(W, P) :- word(W, P, ordinal, _), after_type(W, P), runs_on(W, P), identifier(W, P - 1).

%! omit-aside
%  instruction: choose-title
%  says: {P:word} is a nickname or remark, not part of the work's own title.
omitted(W, P) :- aside(W, P), not verbatim(W), not epithet_original(W), not identifier(W, P).

%! assume-aside
%  instruction: choose-title
%  says: {P:word} is taken to be a nickname or remark, not part of the composer's own title.
%  asks: Is {P:word} part of the composer's own title?
assumed(W, epithet_original, no) :-
    aside(W, P), omitted(W, P), not aside(W, P - 1), not stated(W, epithet_original, _), not numbered_work(W).

%! numbered-work
%  instruction: choose-title
%  means: The title has a serial number, so a nickname cannot be its title.
numbered_work(W) :- serial_word(W, _, _).

%! omit-kind-of-publication
%  instruction: choose-title
%  says: {P:word} describes this publication, not the work.
omitted(W, P) :- omissible(W, P, (arranged; sketches; vocal_score; chorus_score; incidental; excerpts; dedication), _).

%! omit-whole-work
%  instruction: one-part
%  says: {P:word} names the whole work, and is no part of the part's title.
omitted(W, P) :- word(W, P, link, source), part(W, _).

% Initial article.

%! omit-article
%  instruction: initial-article
%  repealed-by: rda-2012
%  says: The initial article {P:word} is omitted.
omitted(W, P) :- word(W, P, article, _), not files_under_article(W).

%! omit-article-by-option
%  instruction: initial-article
%  added-by: rda-2012
%  says: The initial article {P:word} is omitted, as the agency has chosen.
omitted(W, P) :- word(W, P, article, _), option(omit_article), not files_under_article(W).

%! article-of-a-name
%  instruction: initial-article
%  says: The title files under its article, as a name does, so the article stays.
files_under_article(W) :- stated(W, files_under_article, yes).

%! omit-article-with-number
%  instruction: omit-numbers
%  says: The article {1:word} goes with the words omitted after it.
omitted(W, 1) :- omissible(W, 1, article, _), serial_word(W, 2, _), not integral(W, 2).
omitted(W, 1) :- omissible(W, 1, article, _), count(W, 2), not integral(W, 2).

%! assume-article
%  instruction: initial-article
%  says: The title is taken to be in {Language:language}, so that {1:word} is an article.
%  asks: In which language is the title?
assumed(W, language, Language) :- word(W, 1, article, doubtful), omitted(W, 1), language(W, Language).
