% What Python offers for each title S of a work W. The rules of this folder choose among the offers, and derive
% phrase/6 and its companions. They are the project's own heuristics, and cite no instruction.
%
% A, B and C are places in the title, counted from 0. O is a span: what the words from one place to another can be.
%
% A sign of a span:
%   a_word_too       it is also an ordinary word, or a type       bare           a pitch with no "in" and no mode
%   loosely_tied     a medium after "a", "in" or "of"             counted, at    it begins with a count; with a, ad or zu
%   count_first      a medium that begins with its count          only_voices    it is only a count of voices
%   before_a_type    a medium with an article, before a type      english        the words around it are English
%   pitched(I,L,A)   it ends with a pitch after the instrument I  unknown(Word)  a link before a word that is in no table
%   if_counted       a plural that is spelt like a singular       noun_first     its language puts the adjective second
%   label, ordinary, verb   roles of a type's name in words.tsv   respelt(A,B)   the word A is read as B
%   uncaptioned, ordinals   a list of numbers without "no."       pronoun        the numeral I
%   plural_follows, figures a number before a plural; in figures  before_title   a remark such as "Highlights from"
%   closes, names_arranger, in_responsibility   of "arranged"     by_composer, of  the composer's name, after by or of
%   version          an arrangement that is called a version      names_work     a type and its number after the slash
%   one_word, quoted, unnamed   of "from", and of an edition      divisions      "in three acts"
%   before_part      all that precedes the title of a part        own_name, known_name   a composer's name before the title
%   numbered, captioned, close_mark, more_parts   what sets off that part, and whether others follow it
%   division         the part is only an act or movement by number of_a_version   a year beside a word for a version
%   after_comma      the part is only a type, after a comma       several        a list of opus or index numbers; "and other"
%   within(N)        the number within an index number
%
% A cue at a place:
%   punctuated       a mark of ISBD, a dash or a full stop        dash, semicolon, title_mark   which; the last is " ; "
%   pause, hyphen, tight   other punctuation, or no space         parentheses, quotation_marks, bracket   within; an edge
%   describes(O)     a description with the type O could begin, shown by: comma, indefinite, adjoining, qualified, capital,
%                    english, after_two_words, after_a_line, after_a_sentence
%   capital_on_small_word, abbreviation, etcetera, quotation_ends, noun_with_medium   something else seems to begin
%   or(Sign)         a word that can open an alternative title    title_again(O) a title with the type O could begin
%   line_after_label a line of verse follows a label              unread         the rest is past the limit of words
% A cue at place 0, for the title and its subtitle:
%   names_composer, only_composer   the composer's name stands in it, or is all of it       album   a word such as "recital"
%   composers_works  the name goes with a type in the plural, or with works          complete_works  words that say so

%? offered(W, S, Count)
%  means: the {S} is offered in pieces ({Count})
#defined offered/3.
%? span(W, S, O, A, B, Kind, Value)
%  means: {O:span} in the {S} can be {Kind:kind}
#defined span/7.
%? sign(W, S, O, Sign)
%  means: {O:span} is marked: {Sign}
#defined sign/4.
%? cue(W, S, A, Cue)
%  means: at {A:place} the page shows: {Cue}
#defined cue/4.
%? performer(W, S, O, Item, Medium, Count)
%  means: {O:span} can name {Medium} ({Count})
#defined performer/6.
%? performer_mark(W, S, O, Item, Mark)
%  means: {O:span} says of medium number {Item}: {Mark}
#defined performer_mark/5.
%? instrument_too(W, S, O, Item, Medium)
%  means: medium number {Item} in {O:span} can also be the {Medium}
#defined instrument_too/5.
%? span_detail(W, S, O, Count)
%  means: {O:span} specifies {Count} media
#defined span_detail/4.
%? wording_from(W, S, A, Language, How)
%  means: from {A:place} the words are in {Language:language} ({How})
#defined wording_from/5.
%? capitals_from(W, S, A, Which)
%  means: from {A:place} the capitals are unusual ({Which})
#defined capitals_from/4.
%? undecided_capital(W, S, A, Word)
%  means: the word lists do not show whether {Word} is a name
#defined undecided_capital/4.
%? words_before(W, S, A, Count)
%  means: {Count} words come before {A:place}
#defined words_before/4.
%? offered_work(W, What, Other)
%  means: the title can name {Other}: as whole(O), further(A), first or member(O)
#defined offered_work/3.

#show placed/8.
