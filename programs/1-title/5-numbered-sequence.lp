% A distinctive title gives way to the name of its type when the composer's works of that type are numbered.

%! sequence-from-composer
%  instruction: numbered-sequence
%  means: All the composer's works of the type {Type} are cited as a numbered sequence.
sequence(W, Type) :- numbered(W, Type, Medium), not other_medium(W, Medium), not stated(W, numbered_sequence, no).

%! sequence-of-other-medium
%  instruction: numbered-sequence
%  means: The work is not for {Medium}, the medium of the numbered sequence.
other_medium(W, Medium) :-
    numbered(W, _, Medium), Medium != any, named(W, _, _, _, _, _), not named(W, _, _, _, Medium, _).

%! sequence-stated
%  instruction: numbered-sequence
%  means: The composer's works of the type {Type} are stated to be a numbered sequence.
sequence(W, Type) :- stated(W, numbered_sequence, yes), own_type(W, _, name(Type, _, _)).

%! sequence-from-title
%  instruction: numbered-sequence
%  means: The title itself numbers the work among those of the type {Type}, and adds only an epithet.
sequence(W, Type) :-
    word(W, P, size, _), next_is_type(W, P, name(Type, _, _)), numbered_work(W), not plain(W, _),
    not stated(W, numbered_sequence, no).

%! type-of-sequence
%  instruction: numbered-sequence
%  means: {P:word} names a type whose works are numbered.
sequence_word(W, P) :- own_type(W, P, name(Type, _, _)), sequence(W, Type), not aside(W, P), not part_of(W, _).

%! reduce-to-type
%  instruction: numbered-sequence
%  says: The composer's works of this type are cited as a numbered sequence, so {Q:word} is dropped.
omitted(W, Q) :-
    sequence_word(W, _), omissible(W, Q, (words; link; size; praise; owner; type; and), _),
    not sequence_word(W, Q), not aside(W, Q).
omitted(W, Q) :- sequence_word(W, _), omissible(W, Q, _, _), integral(W, Q).
omitted(W, Q) :- sequence_word(W, _), omissible(W, Q, _, _), aside(W, Q), epithet_original(W).

%! assume-no-sequence
%  instruction: numbered-sequence
%  says: The composer's works of the type {Type} are taken not to be cited as a numbered sequence.
%  asks: Are all the composer's works of the type {Type} cited as a numbered sequence?
assumed(W, numbered_sequence, no) :-
    own_type(W, _, name(Type, _, _)), often_numbered(Type), kept(W, _, (words; link)),
    not wrote(W, Type, _), not stated(W, numbered_sequence, _), not part(W, _).

%! types-often-numbered
%  instruction: numbered-sequence
%  means: Works of the type {Type} are often numbered.
often_numbered(Type) :- Type = (symphony; sonata; concerto; quartet).

%! number-in-sequence-missing
%  instruction: numbered-sequence
%  says: The work belongs to a numbered sequence, but its number is not given. State the serial number.
problem(W, serial) :-
    sequence_word(W, _), not recorded(W, number, _, _), not compilation(W), not stated(W, established, _),
    not problem(W, index).
