! The constructor's own J is taken for the statement function's dummy J, so reads of A(1:3) are taken for reads of A(I).
program p
  integer a(1000), f
  f(j) = sum([(a(j), j = 1, 3)])
  a = 1
  do i = 1, 1000
    a(i) = f(i) + 1
  end do
  print *, sum(a)
end
