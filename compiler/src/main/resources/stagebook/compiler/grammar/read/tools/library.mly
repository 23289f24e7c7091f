/* The rules that a Menhir grammar may use without defining them. Only their syntax matters here. */
%%
option(X): {} | X {}
boption(X): {} | X {}
loption(X): {} | X {}
%inline ioption(X): {} | X {}

list(X): {} | X list(X) {}
nonempty_list(X): X {} | X nonempty_list(X) {}
%inline separated_list(S, X): loption(separated_nonempty_list(S, X)) {}
separated_nonempty_list(S, X): X {} | X S separated_nonempty_list(S, X) {}

%inline pair(X, Y): X Y {}
%inline separated_pair(X, S, Y): X S Y {}
%inline preceded(X, Y): X Y {}
%inline terminated(X, Y): X Y {}
%inline delimited(L, X, R): L X R {}

%inline epsilon: {}
%inline rev(X): X {}
%inline flatten(X): X {}
%inline append(X, Y): X Y {}
%inline endrule(X): X {}
midrule(X): X {}
