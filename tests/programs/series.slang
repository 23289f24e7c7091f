% Five small sums, with no division to help.
begin
  % Fibonacci numbers, until they are large.
  set older := 1;
  set newer := 1;
  while 1000000000 >= newer do
  begin
    set next := older + newer;
    set older := newer;
    set newer := next
  end;
  print newer;

  % The square root of two hundred million, digit by digit.
  set root := 0;
  set stride := 10000;
  while stride >= 1 do
  begin
    while 200000000 >= (root + stride) * (root + stride) do
      set root := root + stride;
    set tenth := 0;
    while stride >= (tenth + 1) * 10 do
      set tenth := tenth + 1;
    set stride := tenth
  end;
  print root;

  % The greatest common divisor, by subtraction.
  set a := 1071;
  set b := 462;
  while ~ (if a >= b then b >= a else false) do
    if a >= b then set a := a - b else set b := b - a;
  print a;

  % Factorials.
  set n := 1;
  set product := 1;
  while 12 >= n do
  begin
    set product := product * n;
    set n := n + 1
  end;
  print product;

  % The length of a hailstone sequence.
  set stone := 7;
  set length := 0;
  while stone >= 2 do
  begin
    set half := 0;
    while stone >= (half + 1) * 2 do
      set half := half + 1;
    if half * 2 >= stone then
      set stone := half
    else
      set stone := 3 * stone + 1;
    set length := length + 1
  end;
  print length
end
