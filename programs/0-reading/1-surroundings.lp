% What stands around each span, before any is chosen.

%! span-begins
%  instruction: reading
%  means: {Kind:kind} can begin at {A:place}.
begins(W, S, A, Kind) :- span(W, S, _, A, _, Kind, _).

%! span-closes
%  instruction: reading
%  means: {Kind:kind} can end before {B:place}.
closes(W, S, B, Kind) :- span(W, S, _, _, B, Kind, _).

%! clause-opens
%  instruction: reading
%  means: A clause opens at {A:place}.
clause_opens(W, S, A) :- cue(W, S, A, (pause; punctuated)).

%! stretch-goes-on
%  instruction: reading
%  means: No mark of ISBD comes before {B:place}.
goes_on(W, S, A, B) :- offered(W, S, Count), B = 1..Count - 1, A = B - 1, not cue(W, S, B, punctuated).

%! type-earlier
%  instruction: reading
%  means: A type is named before {B:place}, since the last mark of ISBD.
past_type(W, S, B) :- closes(W, S, B, type), not cue(W, S, B, punctuated).
past_type(W, S, B) :- past_type(W, S, A), goes_on(W, S, A, B).

%! link-earlier
%  instruction: reading
%  means: A preposition comes before {B:place}, since the last mark of ISBD.
linked(W, S, B) :- span(W, S, _, A, B, link, none), not begins(W, S, A, medium), not begins(W, S, A, key).
linked(W, S, B) :- linked(W, S, A), goes_on(W, S, A, B).

%! term-before
%  instruction: reading
%  means: A musical term or a number ends before {B:place}.
after_term(W, S, B) :- closes(W, S, B, Kind), Kind != link, Kind != and, Kind != article.

%! words-before
%  instruction: reading
%  means: Ordinary words run straight up to {B:place}.
after_words(W, S, B) :- goes_on(W, S, _, B), not after_term(W, S, B), not clause_opens(W, S, B), not begins(W, S, 0, article).
after_words(W, S, B) :- goes_on(W, S, _, B), not after_term(W, S, B), not clause_opens(W, S, B), B > 1.

%! term-after
%  instruction: reading
%  means: A musical term, a number or a connecting word begins at {A:place}, or the title pauses or ends there.
before_term(W, S, A) :- begins(W, S, A, _).
before_term(W, S, A) :- clause_opens(W, S, A).
before_term(W, S, A) :- offered(W, S, A).

%! element-before
%  instruction: reading
%  means: A type, key or number ends before {B:place}, or other title information begins there.
after_element(W, S, B) :- closes(W, S, B, (type; key; serial; opus; index)).
after_element(W, S, B) :- cue(W, S, B, punctuated).

%! plural-type-earlier
%  instruction: reading
%  means: A type in the plural comes before {B:place}.
after_plural(W, S, B) :- span(W, S, _, _, B, type, form(_, plural)), not cue(W, S, B, punctuated).
after_plural(W, S, B) :- after_plural(W, S, A), goes_on(W, S, A, B).

%! count-earlier
%  instruction: reading
%  means: A number of more than one comes before {B:place}, with no period after it ("II. Sonate") and no type between.
after_count(W, S, B) :- span(W, S, _, A, B, (cardinal; roman), N), N > 1, not past_type(W, S, A), not cue(W, S, B, tight).
after_count(W, S, B) :- after_count(W, S, A), goes_on(W, S, A, B), not past_type(W, S, B).

%! work-numbered-earlier
%  instruction: reading
%  means: {Kind:kind} comes before {B:place}.
after_number(W, S, B, Kind) :- closes(W, S, B, Kind), Kind = (serial; opus; index; key).
after_number(W, S, B, Kind) :- after_number(W, S, A, Kind), offered(W, S, Count), A < Count, B = A + 1.

%! ordinary-words-at
%  instruction: reading
%  means: Ordinary words begin at {A:place}.
wordy(W, S, A) :- offered(W, S, Count), A = 0..Count - 1, not within_span(W, S, A).

%! within-span
%  instruction: reading
%  means: The words at {C:place} are in the vocabulary.
within_span(W, S, C) :- span(W, S, _, A, B, _, Value), Value != source, C = A..B - 1.
