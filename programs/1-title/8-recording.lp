% Recording the preferred title of a single work.

%! record-type
%  instruction: one-type
%  means: The preferred title is {Name}, in the {Number}.
recorded(W, title, 0, type(Name, Number)) :- type_name(W, Name), number_of_name(W, Number).

%! record-words
%  instruction: record-title
%  says: What remains is recorded as the preferred title.
recorded(W, title, 0, words) :- chosen(W, _), not sole_type(W, _), not part(W, _), not collective(W).

%! distinctive-title
%  instruction: one-type
%  means: The preferred title is distinctive.
distinctive_title(W) :- recorded(W, title, 0, words), not generic(W).

%! pair-spelt-out
%  instruction: practice-pairs
%  means: The pair of types is recorded in ordinary spelling, with its conjunction written out.
recorded(W, title, 1, spelt_out) :- pair(W), generic(W), not compilation(W).

%! ordinary-capitals
%  instruction: record-title
%  says: The title's capitals are the printer's, so it is recorded as its language writes it.
recorded(W, title, 2, lower_case) :-
    recorded(W, title, 0, words), chosen(W, S), capitals(W, S, (all; each_word)), not verbatim(W).

%! ordinary-capitals-of-part
%  instruction: record-title
%  says: The capitals of the part's title are the printer's, so it is recorded as its language writes it.
recorded(W, part_title, 2, lower_case) :-
    recorded(W, part_title, 0, words), chosen(W, S), capitals(W, S, all), not verbatim(W).

%! types-in-small-letters
%  instruction: record-title
%  means: The name of a type is not a proper name, and takes no capital inside a title.
recorded(W, title, 1, spelt_out) :- recorded(W, title, 0, words), chosen(W, S), capitals(W, S, only_types).

%! capitals-unchecked
%  instruction: record-title
%  says: The capitals as given do not show whether {Word} is a name.
%  asks: How is the title capitalized?
assumed(W, title, none) :-
    recorded(W, _, 2, lower_case), chosen(W, S), title_wording(W, S, A), undecided_capital(W, S, A, Word),
    kept(W, _, (words; link)).

%! abridge-title
%  instruction: abridge
%  added-by: musicwg-6
%  says: The long title is abridged after word {Count}.
recorded(W, title, 3, first_words(Count)) :- recorded(W, title, 0, words), option(abridge), essential(W, Count).

%! essential-words-stated
%  instruction: abridge
%  added-by: musicwg-6
%  means: The first {Count} words are stated to be the essential ones.
essential(W, Count) :- stated(W, essential_words, Count), Count > 5.

%! never-the-first-five
%  instruction: abridge
%  added-by: musicwg-6
%  says: None of the first five words may be left out.
essential(W, 5) :- stated(W, essential_words, Count), Count <= 5.

%! essential-first-clause
%  instruction: abridge
%  added-by: musicwg-6
%  means: The first clause of five words or more ends after word {Count}.
essential(W, Count) :-
    very_long(W, S), not stated(W, essential_words, _), Count = #min { N : clause_ends(W, S, N), N >= 5 },
    Count < #sup.

%! very-long
%  instruction: record-title
%  means: The chosen title has more than twenty words.
very_long(W, S) :- chosen(W, S), long_title(W, S, Count), Count > 20.

%! assume-nothing-lost
%  instruction: abridge
%  added-by: musicwg-6
%  says: Nothing essential is taken to follow word {Count} of the title.
%  asks: How many words of the title are essential?
assumed(W, essential_words, Count) :- recorded(W, title, _, first_words(Count)), not stated(W, essential_words, _).

%! long-title-unshortened
%  instruction: long-title
%  repealed-by: musicwg-6
%  says: The title is very long. Give a brief title from reference sources, or devise one.
problem(W, brief_title) :- very_long(W, _), recorded(W, title, 0, words), not verbatim(W).

%! no-title
%  instruction: record-title
%  says: The title has nothing but a medium, key or numbers. Give the work's title or its type of composition.
problem(W, title) :- word(W, _, (key; opus; index; serial), _), not has_wording(W), not part(W, _).
problem(W, title) :- only_remarked(W), has_wording(W).

%! word-may-be-a-medium
%  instruction: omit-medium
%  says: {Word} is not in the vocabulary. If it is a medium of performance, add it to the table of media.
problem(W, unknown_word) :-
    chosen(W, S), unknown_word(W, S, P, Word), kept(W, P, link), after_type(W, P), not worded(W, P).
