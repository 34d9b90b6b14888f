% How the phrases of the chosen title stand to each other. The omissions rest on this.

%! plain-words
%  instruction: reading
%  means: {P:word} is ordinary wording.
plain(W, P) :- word(W, P, (words; link), _).

%! word-after-pause
%  instruction: reading
%  means: Punctuation sets off {P:word}.
set_off(W, P) :- chosen(W, S), pause(W, S, P).

%! word-in-brackets
%  instruction: reading
%  means: {P:word} stands in parentheses or quotation marks.
enclosed(W, P) :- chosen(W, S), bracketed(W, S, P, _).

%! runs-on
%  instruction: reading
%  means: {P:word} runs on into ordinary words.
runs_on(W, P) :- word(W, P + 1, words, _), not set_off(W, P + 1).

%! governed
%  instruction: reading
%  means: {P:word} depends on a preposition, so it speaks of something other than the work.
governed(W, P) :- word(W, P, link, _).
governed(W, P) :- governed(W, P - 1), word(W, P, _, _).

%! own-type
%  instruction: reading
%  means: {P:word} names the work's own type of composition.
own_type(W, P, Name) :- word(W, P, type, form(Name, _)), not governed(W, P), not enclosed(W, P).

%! before-type
%  instruction: reading
%  means: {P:word} comes before the name of the type.
before_type(W, P) :- own_type(W, P + 1, _).
before_type(W, P) :- before_type(W, P + 1), P > 0.

%! after-type
%  instruction: reading
%  means: {P:word} follows the name of the type, with no ordinary words between.
after_type(W, P) :- own_type(W, P - 1, _).
after_type(W, P) :- after_type(W, P - 1), word(W, P, _, _), not plain(W, P - 1).

%! leading
%  instruction: reading
%  means: {P:word} opens the title, but for an article or an epithet.
leading(W, P) :- chosen(W, _), P = 1.
leading(W, P) :- leading(W, P - 1), word(W, P - 1, (article; praise; owner; complete; selected), _).
leading(W, P) :- leading(W, P - 1), word(W, P - 1, serial, serial((set; book), _)).

%! worded
%  instruction: reading
%  means: Ordinary words come before {P:word}.
worded(W, P) :- plain(W, P - 1).
worded(W, P) :- worded(W, P - 1), word(W, P, _, _).

%! words-follow
%  instruction: reading
%  means: More of the title's wording comes after {P:word}.
words_follow(W, P) :- word(W, P + 1, (words; link; type), _), not enclosed(W, P + 1).
words_follow(W, P) :- words_follow(W, P + 1), P > 0.

%! identifying-kinds
%  instruction: reading
%  means: A phrase that is {Kind:kind} can identify a work.
identifying(Kind) :- Kind = (medium; key; serial; opus; index; date).

%! has-wording
%  instruction: reading
%  means: The title has words beyond its medium, key and numbers.
has_wording(W) :- word(W, _, (words; link; type; works), _).
has_wording(W) :- word(W, (1; 2), medium, bare).
has_wording(W) :- word(W, 1, article, _), word(W, 3, medium, bare).

%! only-a-remark
%  instruction: reading
%  means: Beyond its medium, key and numbers the title has only a remark.
only_remarked(W) :- word(W, 1, Kind, _), identifying(Kind), not open_wording(W), not part_of(W, _).

%! open-wording
%  instruction: reading
%  means: The title has words outside brackets and quotation marks.
open_wording(W) :- word(W, P, (words; link; type; works), _), not enclosed(W, P).
open_wording(W) :- word(W, (1; 2), medium, bare).

%! just-before-type
%  instruction: reading
%  means: The name of the work's type comes straight after {P:word}.
next_is_type(W, P, Name) :- own_type(W, P + 1, Name).

%! just-after-type
%  instruction: reading
%  means: {P:word} comes straight after the name of the work's type.
last_is_type(W, P, Name) :- own_type(W, P - 1, Name).

%! just-after-words
%  instruction: reading
%  means: {P:word} comes straight after ordinary wording.
after_plain(W, P) :- plain(W, P - 1).

%! initial-article
%  instruction: reading
%  means: The title opens with the article {P:word}.
initial_article(W, P, Value) :- word(W, P, article, Value), P = 1.

%! after-initial-article
%  instruction: reading
%  means: {P:word} comes straight after the initial article.
after_article(W, P) :- initial_article(W, _, _), P = 2.
