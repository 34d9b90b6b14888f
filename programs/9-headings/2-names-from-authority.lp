% A composer's name that was found in the library's authority file.

%! assume-name-in-authority-file
%  instruction: established-heading
%  says: The composer {Typed} is taken to be {Name}, from the {Record}.
%  asks: Who is the composer?
assumed(W, composer, Name) :- stated(W, name_as_typed, Typed), stated(W, name_record, Record), stated(W, composer, Name).
