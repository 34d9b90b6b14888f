% Whether the first word is certainly an article. Taking off a pronoun or part of a name would spoil the title.
% Nearly every article is also a pronoun, a preposition, a numeral or a word of another language, so the words after it
% must show that it is none of these. An audit takes off only a certain article; one with a sign against it is a doubt.
%
% The signs of an article:
%   spelt(Word)      without its apostrophe            nonfiling(N)     its characters, with the space after it
%   article_in(L)    a language that has it            rest_in(L)       the evident language of the words after it
%   next(Sign)       of the next word: capital, small, pronoun, relative, grammar, of_a_key, foreign (in the tables, but
%                    not as English), letters(N) up to 7, ending(E), noun(L) (a type or medium in that language)
%   then(Sign)       of the word after that: nothing, small, capital, capital_pronoun

%! sign-of-article
%  instruction: reading
%  means: The first word of the {S} is marked: {Sign}.
article_sign(W, S, Sign) :- phrase(W, S, 1, _, article, _), opens(W, S, 1, _, O), sign(W, S, O, Sign).

%! article-and-nothing-else
%  instruction: reading
%  means: The {S} opens with "the", which is never another word.
certain_article(W, S) :- article_sign(W, S, spelt(the)).

%! article-by-nonfiling-count
%  instruction: reading
%  means: The record's nonfiling count passes over the first word of the {S}, which can be no pronoun there.
certain_article(W, S) :-
    stated(W, nonfiling, N), article_sign(W, S, nonfiling(N)), no_pronoun(W, S), not article_sign(W, S, next(pronoun)).

%! article-no-pronoun
%  instruction: reading
%  means: The first word of the {S} is never a pronoun, or stands before one noun alone.
no_pronoun(W, S) :- article_sign(W, S, spelt((ein; eine; un; une; uno; una; uma; een; egy))).
no_pronoun(W, S) :-
    article_sign(W, S, spelt((le; la; les; l; il; gli))), article_sign(W, S, next(capital)),
    article_sign(W, S, then(nothing)).

%! no-noun-after-article
%  instruction: reading
%  means: The second word of the {S} is a pronoun or another small word, which seldom follows an article.
no_noun_next(W, S) :- article_sign(W, S, next((pronoun; relative; grammar))).
no_noun_next(W, S) :- article_sign(W, S, next(letters(N))), N < 3.

% German.

%! german-article
%  instruction: reading
%  means: The {S} opens with a German article and its noun.
certain_article(W, S) :- german_opening(W, S), noun_follows(W, S), not no_noun_next(W, S).

%! german-opening
%  instruction: reading
%  means: The {S} opens with der, die or das, and nothing shows another language.
german_opening(W, S) :- article_sign(W, S, spelt((der; die; das))), article_sign(W, S, rest_in(de)).
german_opening(W, S) :-
    article_sign(W, S, spelt((der; die; das))), not article_sign(W, S, rest_in(_)), not other_die(W, S).

%! die-in-another-sense
%  instruction: reading
%  means: Before a short word or such an ending, "die" in the {S} may be the English verb or the Latin noun.
other_die(W, S) :- article_sign(W, S, spelt(die)), not article_sign(W, S, next(letters(7))).
other_die(W, S) :- article_sign(W, S, spelt(die)), article_sign(W, S, next(ending((ing; a; i; o; is)))).

%! german-noun-follows
%  instruction: reading
%  means: A noun follows the first word of the {S}, at once or after an adjective.
noun_follows(W, S) :-
    article_sign(W, S, next(capital)), article_sign(W, S, then((nothing; small))), not inflected_article(W, S).
noun_follows(W, S) :- adjective_next(W, S), article_sign(W, S, next(small)), article_sign(W, S, then(capital)).

%! german-adjective-follows
%  instruction: reading
%  means: The second word of the {S} ends like an adjective after der or die. After das a verb would end so too.
adjective_next(W, S) :- article_sign(W, S, spelt((der; die))), article_sign(W, S, next(ending(e))).
adjective_next(W, S) :- article_sign(W, S, spelt(die)), article_sign(W, S, next(ending(en))).

%! inflected-article
%  instruction: reading
%  means: Before an inflected word or two nouns, "der" in the {S} may be a genitive or dative, which the title needs.
inflected_article(W, S) :- article_sign(W, S, spelt(der)), article_sign(W, S, next(ending(en))).
inflected_article(W, S) :-
    article_sign(W, S, spelt(der)), article_sign(W, S, next(capital)), article_sign(W, S, then(capital)).

% Other languages. A capital may begin a name, as in Los Angeles.

%! article-of-the-language
%  instruction: reading
%  means: The {S} goes on in {Language:language}, which has its first word as an article, with a word that is no name.
native_article(W, S, Language) :-
    article_sign(W, S, rest_in(Language)), article_sign(W, S, article_in(Language)), article_sign(W, S, next(small)),
    not no_noun_next(W, S).

%! english-indefinite-article
%  instruction: reading
%  means: The {S} is English, and its "a" or "an" has no other sense there.
certain_article(W, S) :- native_article(W, S, en), article_sign(W, S, spelt((a; an))), not other_a(W, S).

%! a-in-another-sense
%  instruction: reading
%  means: An "a" that opens the {S} may be a key, a preposition, or the prefix of a verb.
other_a(W, S) :- article_sign(W, S, next((foreign; of_a_key))).
other_a(W, S) :- article_sign(W, S, next(ending((ing; a; i; o)))).

%! masculine-article
%  instruction: reading
%  means: In Italian and Spanish, the "il" or "el" of the {S} is no pronoun.
certain_article(W, S) :- native_article(W, S, (it; es)), article_sign(W, S, spelt((il; el))).

%! article-before-known-noun
%  instruction: reading
%  means: The first word of the {S} stands before the name of a type or medium, too long to be a verb as well.
certain_article(W, S) :-
    native_article(W, S, Language), article_sign(W, S, spelt((le; la; les; l; gli; los; las))),
    article_sign(W, S, next(noun(Language))), article_sign(W, S, next(letters(N))), N > 5.

% Signs against an article.

%! doubtful-article
%  instruction: reading
%  means: The words after it suggest that the first word of the {S} is a pronoun, a preposition or inflected.
doubtful_article(W, S) :- no_noun_next(W, S), not certain_article(W, S).
doubtful_article(W, S) :- inflected_article(W, S).

%! article-in-another-language
%  instruction: reading
%  means: The {S} goes on in {Language:language}, in which its first word is no article.
doubtful_article(W, S) :-
    article_sign(W, S, rest_in(Language)), not article_sign(W, S, article_in(Language)), not certain_article(W, S).

%! article-of-a-place-or-person
%  instruction: reading
%  means: Spanish gives a capital only to a name, so the article of the {S} may be part of that name.
doubtful_article(W, S) :- article_sign(W, S, spelt((el; los; las))), article_sign(W, S, next(capital)).

#show certain_article/2.
