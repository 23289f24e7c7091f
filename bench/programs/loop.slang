set i := 1;
while 5000000 >= i do begin set sum := sum + i * i; set i := i + 1 end;
print sum
