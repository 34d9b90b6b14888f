% Variant titles, variant access points and alternative names.

%! article-omitted-elsewhere
%  instruction: initial-article
%  repealed-by: rda-2012
%  means: Initial articles are omitted from other titles too.
articles_omitted(W) :- work(W).

%! article-omitted-elsewhere-by-option
%  instruction: initial-article
%  added-by: rda-2012
%  means: The agency omits initial articles from other titles too.
articles_omitted(W) :- work(W), option(omit_article).

%! other-title-filed
%  instruction: initial-article
%  means: The {S} is filed with or without its article, as the preferred title is.
omitted_article(W, S, without_article(S)) :- filed_title(W, S), articles_omitted(W).
omitted_article(W, S, title(S)) :- filed_title(W, S), not articles_omitted(W).

%! other-titles
%  instruction: variant-titles
%  means: The {S} is a further title.
filed_title(W, S) :- variant(W, S).
filed_title(W, S) :- given(W, S), S = (new_title; expression_title).

%! variant-stated
%  instruction: variant-titles
%  says: The work is also known as {S:title}, which is recorded as a variant title.
variant(W, S) :- described(W), given(W, S), S = variant_titles(_).

%! variant-not-chosen
%  instruction: other-variant-titles
%  says: {S:title} was not chosen, and is recorded as a variant title.
variant(W, S) :- described(W), outranked(W, S), not chosen(W, collection_title), not mere_description(W, S).

%! variant-of-reduced-title
%  instruction: other-variant-titles
%  says: The distinctive title that gave way to the type is recorded as a variant title.
variant(W, S) :- described(W), chosen(W, S), sequence_word(W, _), plain(W, P), not aside(W, P).

%! variant-of-compilation
%  instruction: variant-compilation
%  says: The compilation's own title is unlike the collective title, and gives a variant access point.
variant(W, S) :- answered_by(W, W), collective(W), chosen(W, S), word(W, _, (words; link; dedication), _).
variant(W, S) :-
    answered_by(W, W), collective_wording(W), chosen(W, S), agency_language(Language), not language(W, Language).

%! record-variant-title
%  instruction: variant-titles
%  means: The variant title is recorded as it stands.
recorded(W, variant_title(S), 0, title(S)) :- variant(W, S).

%! record-variant-as-filed
%  instruction: variant-access-point
%  means: The variant title is the basis of a variant access point.
recorded(W, title(S), 0, Title) :- omitted_article(W, S, Title).

%! variant-heading-title
%  instruction: variant-access-point
%  means: The variant access point has the variant title.
in_heading(W, variant(S), 20, title(S)) :- variant(W, S).

%! variant-of-expression
%  instruction: variant-expression
%  says: This expression has a title of its own, which gives a variant access point.
in_heading(W, variant(S), 20, title(S)) :- described(W), given(W, S), S = expression_title.

%! variant-of-part
%  instruction: variant-part
%  says: The part's title is distinctive, and gives a variant access point without the whole work's.
in_heading(W, variant(part), 20, title(part)) :- described(W), distinctive_part(W).

%! variant-of-anonymous-part
%  instruction: variant-part
%  says: The work has no creator, so the part's title gives a variant access point with the whole work's title added.
in_heading(W, variant(part), Place, Element) :-
    described(W), identified_by(W, title), not distinctive_part(W), whole(W, Top), not recorded(Top, creator, _, _),
    recorded(Top, title, _, words),
    (Place, Element) = ((20, title(part)); (70, whole_title)).

%! record-part-as-variant
%  instruction: variant-part
%  means: The part's title and the whole work's are at hand for a variant.
recorded(W, title(part), 0, words) :- part_titled(W).
recorded(W, whole_title, 0, of(Top, title)) :- part_titled(W), whole(W, Top).

%! variant-heading-creator
%  instruction: variant-access-point
%  means: The variant access point begins with the same name as the authorized one.
in_heading(W, variant(S), 10, of(Top, creator)) :-
    in_heading(W, variant(S), 20, _), whole(W, Top), recorded(Top, creator, _, _).

%! variant-same-additions
%  instruction: variant-additions
%  means: The {Element} that identifies the work is added to the variant too.
in_heading(W, variant(S), Place, Element) :- variant(W, S), breaks(W, _, Element), addition_place(Element, Place).

%! variant-told-by-year
%  instruction: variant-additions
%  says: Another work has the same variant access point, so the year is added.
in_heading(W, variant(S), 60, year) :- variant_clash(W, S), S != larger_work, recorded(W, year, _, _).

%! variant-conflict-stands
%  instruction: variant-additions
%  says: Another work has the same variant access point. State the year to tell them apart.
problem(W, variant) :- variant_clash(W, S), S != larger_work, not recorded(W, year, _, _).

% Cadenzas and words, named through the larger work.

%! name-through-larger-work
%  instruction: alternative-names
%  means: The name begins with the access point of {Music}.
in_heading(W, larger_work, 0, heading(Music, work)) :- written_for(W, Music).

%! cadenza-term
%  instruction: alternative-name-cadenza
%  says: A cadenza can also be named through the work that it is for.
recorded(W, relation, 0, term(cadenza)) :-
    stated(W, kind, cadenza), not word(W, _, type, form(name(cadenza, _, _), plural)).
recorded(W, relation, 0, term(cadenzas)) :-
    stated(W, kind, cadenza), word(W, _, type, form(name(cadenza, _, _), plural)).

%! cadenza-movement
%  instruction: alternative-name-cadenza
%  says: The work has cadenzas in more than one movement, so the movement is named.
recorded(W, movement, 0, Movement) :- stated(W, movement, Movement), stated(W, several_cadenzas, yes).

%! cadenza-movement-missing
%  instruction: alternative-name-cadenza
%  says: The work has cadenzas in more than one movement. State the movement that this one is for.
problem(W, movement) :- stated(W, several_cadenzas, yes), not stated(W, movement, _).

%! cadenza-composer
%  instruction: alternative-name-cadenza
%  says: Others have written cadenzas for the work, so this one's composer is added.
recorded(W, distinction, 0, surname(Name)) :- stated(W, kind, cadenza), stated(W, conflict, yes), creator(W, 1, Name).
recorded(W, distinction, 0, surname(Name)) :-
    stated(W, kind, cadenza), variant_clash(W, larger_work), creator(W, 1, Name).

%! words-term
%  instruction: alternative-name-libretto
%  says: The words can also be named through the music that they are for.
recorded(W, relation, 0, term(Term)) :-
    stated(W, kind, Kind), written_for(W, Music), not collective(Music),
    (Kind, Term) = ((libretto, libretto); (song_text, text)).
recorded(W, relation, 0, term(librettos)) :- only_librettos(W).
recorded(W, relation, 0, term(texts)) :-
    words_alone(W), written_for(W, Music), collective(Music), not only_librettos(W).

%! only-librettos
%  instruction: alternative-name-libretto
%  means: The compilation has the words of stage works and oratorios only.
only_librettos(W) :- stated(W, kind, libretto), written_for(W, Music), collective(Music), not has_songs(Music).

%! has-songs
%  instruction: alternative-name-libretto
%  means: {Member} is a song.
has_songs(W) :- contains(W, Member), collected_as(Member, song).

%! larger-work-elements
%  instruction: alternative-names
%  means: The {Element} follows.
in_heading(W, larger_work, Place, Element) :-
    recorded(W, Element, _, _), (Element, Place) = ((movement, 1); (relation, 2); (distinction, 3)).

%! alternative-name
%  instruction: alternative-names
%  means: That name is returned beside the authorized access point.
in_heading(W, alternative_name(I), 0, heading(W, larger_work)) :-
    point(W, W, I), written_for(W, _), recorded(W, relation, _, _), not under_composer(W, _).

%! alternative-name-language
%  instruction: alternative-name-libretto
%  means: The language follows the alternative name.
in_heading(W, alternative_name(I), 1, language(I)) :- in_heading(W, alternative_name(I), 0, _), I > 0.
