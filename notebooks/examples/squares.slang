% The first ten squares. From Timothy Griffin's Cambridge slides on compiler construction.
begin
  set n := 10;
  set x := 1;
  while n >= x do
  begin
    print (x * x);
    set x := x + 1
  end
end

