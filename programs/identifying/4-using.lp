% How the instructions treat what was taken from a known work.

%! known-title-stands
%  instruction: identifying
%  means: The title of a known work is given without its medium, numbers and key, so its words all stay.
verbatim(W) :- supplied(W, distinctive_title).

%! title-as-found-outweighed
%  instruction: identifying
%  means: {At} belongs to one of the work's names, and is not its number or key.
discounted(W, Kind, At) :- same_work(W, K), cited(W, Kind, Value, At), compares(W, K, Value, in_name).

%! number-of-the-whole
%  instruction: identifying
%  means: {At} numbers the whole work, not the part.
discounted(W, serial, At) :- same_work(W, K), whole_has_the_number(W, K), cited(W, serial, _, At), At = at(title, _).

%! number-of-a-label
%  instruction: identifying
%  means: {At} numbers the work among those of its form, and the known work's own title needs no number.
discounted(W, serial, At) :-
    same_work(W, K), known_as(W, K, titled), not own_words(W), called(W, _, singular), points_to(W, K, name),
    cited(W, serial, serial(number, _), At), At = at(title, _), not known_fact(W, K, serial, _), not known_part(W, K, _).

%! description-no-variant
%  instruction: identifying
%  means: The title as found only describes or numbers the work, and makes no variant.
mere_description(W, title) :- supplied(W, original_title), not own_words(W).
mere_description(W, title) :-
    same_work(W, K), supplied(W, original_title), points_to(W, K, serial), not points_to(W, K, name).

%! version-dated
%  instruction: additions-distinctive
%  says: This is one of several versions of the work, so its year is added.
added(W, year) :- supplied(W, version), recorded(W, year, _, _).

%! arranged-from-known
%  instruction: arrangements
%  says: The title names {Medium}, which the known work is not for, so this is an arrangement.
arrangement_for_medium(W) :- rescored(W, Medium), not stated(W, arranged, no).

%! rescored
%  instruction: identifying
%  means: {Medium} is no part of the original medium.
rescored(W, Medium) :- from_known(W, K), foreign(W, K, Medium), not own_source(W, medium), not sung_to_piano(W, K),
    not ensemble_spelt_out(W, K), not medium_by_record(W, _), not unarranged(W, _).
rescored(W, Medium) :-
    from_known(W, K), known_fact(W, K, words, _), not known_medium(W, K, _, _), performs(W, K, Medium, _),
    not own_source(W, medium), not voices_named(W), not medium_by_record(W, _).

%! ensemble-spelt-out
%  instruction: identifying
%  means: The known work is for an ensemble alone, and the title names it with some of its players.
ensemble_spelt_out(W, K) :-
    medium_named(W, K, Own), family(Own, ensemble), #count { Medium : known_medium(W, K, Medium, _) } = 1,
    not foreign(W, K, piano).

%! from-known
%  instruction: identifying
%  means: The resource holds the known work, or a piece of it.
from_known(W, K) :- same_work(W, K).
from_known(W, K) :- piece_of(W, K, _, _).

%! voices-named
%  instruction: identifying
%  means: The title names voices, or the ensemble that would accompany them.
voices_named(W) :- cited_medium(W, Medium, _), family(Medium, (voice; chorus; ensemble; continuo)).

%! sung-to-piano
%  instruction: identifying
%  means: Voices with a piano in place of the orchestra make a vocal score, not an arrangement.
sung_to_piano(W, K) :- reduced(W, K), known_fact(W, K, words, _).

%! assume-arranged-from-known
%  instruction: arrangements
%  says: The music is taken to be arranged, since the work was not written for {Medium}.
%  asks: Is this an arrangement?
assumed(W, arranged, yes) :- rescored(W, Medium), not stated(W, arranged, _), not said_to_be_arranged(W).

%! said-to-be-arranged
%  instruction: arrangements
%  means: The title or the record says that the music is arranged.
said_to_be_arranged(W) :- phrase(W, title, _, _, arranged, _).
said_to_be_arranged(W) :- arranged_in(W, _).

%! part-numbered-among-its-type
%  instruction: parts-same-term
%  says: Other parts are of the same type, so the known work's serial number is added.
part_addition(W, serial) :- supplied(W, serial), part_titled(W).

%! voices-tell-apart
%  instruction: additions-generic
%  says: Only the number of voices tells this work from the composer's others, so it is added after all.
added(W, medium) :-
    same_work(W, K), vocal_title(W), plural(W), recorded(W, medium, _, _),
    not recorded(W, number, _, _), not recorded(W, key, _, _), not known_as(W, K, sole_of_its_type), period(W, From, _),
    From < 1650.

%! seems-the-only-one
%  instruction: singular-or-plural
%  means: The table has many of the composer's works, and no other of this type.
seems_only_one(W) :- same_work(W, K), known_as(W, K, sole_of_its_type), known_as(W, K, well_covered), born(W, Year), Year >= 1800.
