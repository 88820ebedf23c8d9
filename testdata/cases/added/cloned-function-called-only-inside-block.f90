! The function TAB is called inside a BLOCK, and its clone gets a type but no EXTERNAL, so the call does not compile.
program p
  real, external :: sq, dr, tab
  real y(200), x
  block
    x = tab(sq, y, 200)
  end block
  print *, x, sum(y)
  x = tab(dr, y, 200)
  print *, x, sum(y)
end
function sq(i)
  sq = i
end
function dr(i)
  save k
  data k /0/
  k = k + 1
  dr = k
end
function tab(f, y, n)
  real y(n)
  external f
  do i = 1, n
    y(i) = f(i)
  end do
  tab = 1
end
