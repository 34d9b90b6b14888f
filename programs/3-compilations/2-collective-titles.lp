% The conventional collective title of a compilation, and whether it is used at all.

%! compilation-own-title
%  instruction: compilation-known-by-title
%  added-by: rda-2012
%  says: The compilation has become known by its own title, which is used.
own_title(W) :- stated(W, known_by_title, yes), chosen(W, _).

%! settings-own-title
%  instruction: several-composers
%  means: A compilation by several composers goes under its own title.
own_title(W) :- stated(W, kind, settings).

%! collective
%  instruction: compilations
%  means: The compilation has no title of its own to go under.
collective(W) :- compilation(W), not own_title(W).

%! all-works
%  instruction: complete-works
%  means: The compilation holds everything that the composer wrote.
all_works(W) :- stated(W, complete, works), not narrowed(W).

%! works-all-of-one-kind
%  instruction: complete-works-alternative
%  repealed-by: rda-2012
%  says: All the composer's works are of one medium or type, and the agency has chosen to name that in place of Works.
narrowed(W) :- stated(W, complete, works), option(sole_medium_for_works).

%! category-type
%  instruction: collective-type
%  means: The compilation is of one type.
category(W, type) :- collective(W), one_type(W, _), not all_works(W).

%! category-specific-medium
%  instruction: collective-medium
%  means: The compilation is of various types for one specific medium.
category(W, medium) :- collective(W), specific_medium(W), not one_type(W, _), not all_works(W).

%! specific-medium
%  instruction: collective-medium
%  means: The works share one instrumental medium.
specific_medium(W) :- forces(W, _, _, _), not all_broadly(W, vocal_music), not scored(W, _, keyboard_instrument, _).

%! category-broad-medium
%  instruction: collective-broad-medium
%  means: The compilation is of various types for one broad medium.
category(W, broad) :- collective(W), all_broadly(W, _), not specific_medium(W), not one_type(W, _), not all_works(W).

%! category-literary-form
%  instruction: complete-form
%  means: The compilation is of one literary form.
category(W, literary) :- collective(W), literary_form(W, _), not all_works(W).

%! literary-form
%  instruction: complete-form
%  means: The works are all {Term}.
literary_form(W, Term) :- stated(W, kind, literature), collective_form(W, Term).
literary_form(W, Term) :-
    stated(W, kind, literature), first_member(W, First), collective_form(First, Term), not given(W, form),
    #count { Member : contains(W, Member), not collective_form(Member, Term) } = 0.

%! category-works
%  instruction: complete-works
%  means: No narrower collective title fits.
category(W, works) :- collective(W), all_works(W).
category(W, works) :- collective(W), not one_type(W, _), not specific_medium(W), not all_broadly(W, _), not literary_form(W, _).

% Complete or not.

%! complete-together
%  instruction: compilations
%  means: A complete compilation goes under its collective title.
together(W) :- collective(W), complete(W).

%! any-compilation-together
%  instruction: compilations
%  repealed-by: rda-2012
%  means: A compilation of one type or medium goes under its collective title, complete or not.
together(W) :- gathered(W).

%! works-inclusive
%  instruction: inclusive-works
%  repealed-by: ccc-7
%  says: The works are a consecutively numbered group, so the inclusive numbers {First}-{Last} follow the type.
inclusive(W, First, Last) :- category(W, type), consecutive(W, First, Last), not mixed_media(W), not complete(W).

%! inclusive-together
%  instruction: inclusive-works
%  repealed-by: ccc-7
%  means: A consecutively numbered group goes under one access point.
together(W) :- collective(W), inclusive(W, _, _).

%! record-works-inclusive
%  instruction: inclusive-works
%  repealed-by: ccc-7
%  means: The inclusive numbers are recorded.
recorded(W, number, 1, serial(number, Language, range(First, Last))) :-
    collective(W), inclusive(W, First, Last), agency_language(Language).

%! incomplete
%  instruction: incomplete-compilation
%  means: The compilation is incomplete, and not a numbered group.
incomplete(W) :- collective(W), not complete(W), not inclusive(W, _, _).

%! works-one-by-one
%  instruction: incomplete-compilation
%  says: The compilation is incomplete, so each work in it is identified separately.
separately(W) :- one_by_one(W), not stated(W, kind, literature).

%! writings-one-by-one
%  instruction: other-literary-compilations
%  says: The compilation has only some of the writer's works, so each is identified separately.
separately(W) :- one_by_one(W), stated(W, kind, literature).

%! listed-and-not-gathered
%  instruction: incomplete-compilation
%  means: The works are listed, and no collective title takes their place.
one_by_one(W) :- incomplete(W), contains(W, _), not gathered(W), not selections_instead(W), not bare_selections(W).

%! gathered
%  instruction: compilations
%  repealed-by: rda-2012
%  means: The draft gathers works of one type or medium under a collective title.
gathered(W) :- category(W, (type; medium; broad)).

%! works-as-selections
%  instruction: compilation-selections
%  says: The agency has chosen to record an incomplete compilation under a collective title with Selections.
selections(W) :- incomplete(W), option((selections; selections_also)), not bare_selections(W).

%! works-not-listed
%  instruction: compilation-selections
%  says: The works are not listed, so they can only be recorded under a collective title with Selections.
selections(W) :- incomplete(W), not contains(W, _), not gathered(W), not bare_selections(W).

%! bare-selections
%  instruction: bare-selections
%  repealed-by: rda-2012
%  says: The works are of various types and media, and the agency has chosen Selections alone as their title.
bare_selections(W) :- incomplete(W), category(W, works), option(bare_selections).

%! selections-together
%  instruction: compilation-selections
%  means: The selections go under a collective title.
together(W) :- collective(W), selections(W).

% The collective titles.

%! title-bare-selections
%  instruction: bare-selections
%  repealed-by: rda-2012
%  means: Selections is the title.
recorded(W, title, 0, term(selections)) :- bare_selections(W).

%! title-works
%  instruction: complete-works
%  says: The collective title is Works.
recorded(W, title, 0, term(works)) :- together(W), category(W, works), not stated(W, kind, literature).

%! title-literary-works
%  instruction: complete-literary-works
%  says: The collective title for a writer's works in various forms is Works.
recorded(W, title, 0, term(works)) :- together(W), category(W, works), stated(W, kind, literature).

%! title-literary-form
%  instruction: complete-form
%  says: The works are all in one form, which gives the collective title.
recorded(W, title, 0, Term) :- together(W), category(W, literary), literary_form(W, Term).

%! title-broad-medium
%  instruction: collective-broad-medium
%  says: The works are of various types for one broad medium, which gives the collective title.
recorded(W, title, 0, term(Broad)) :- together(W), category(W, broad), all_broadly(W, Broad), not too_broad(W, Broad).

%! title-specific-medium
%  instruction: collective-medium
%  says: The works are of various types for one specific medium, which gives the collective title.
recorded(W, title, (9, 0), pattern(medium_music)) :- together(W), category(W, medium).

%! medium-in-title
%  instruction: collective-medium
%  means: The collective title names {Medium}.
recorded(W, title, Place, term(Medium)) :- together(W), category(W, medium), standard(W, Medium), Place = (0, 0).
recorded(W, title, Place, attributive(Medium)) :-
    together(W), category(W, medium), player(W, Medium, _), place(W, Medium, Place), not standard(W, _).

%! title-hands-and-count
%  instruction: collective-medium
%  means: The number of instruments or hands follows the collective title.
recorded(W, title_medium, Place, Value) :-
    together(W), category(W, medium), not standard(W, _), recorded(W, medium, Place, Value), Value = hands(_).
recorded(W, title_medium, Place, Value) :-
    together(W), category(W, medium), not standard(W, _), recorded(W, medium, Place, Value), Value = medium(_, N), N != 1.

%! title-one-type
%  instruction: collective-type
%  says: The works are all of one type, whose name in the plural is the collective title.
recorded(W, title, 0, type(Name, plural)) :-
    together(W), category(W, type), one_type(W, Type), agency_language(Language), term_for(Type, Language, Name).

%! type-has-no-term
%  instruction: collective-type
%  says: The vocabulary has no {Language:language} name for the type {Type}. Add it to the table of names.
contradiction(W, term) :-
    together(W), category(W, type), one_type(W, Type), agency_language(Language), not term_for(Type, Language, _).

%! collective-type-not-distinctive
%  instruction: collective-type
%  means: The name of a type is not a distinctive title.
generic(W) :- together(W), category(W, type).
