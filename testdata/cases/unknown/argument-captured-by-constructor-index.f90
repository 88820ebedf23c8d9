! The argument J of the statement function is taken for the constructor's own J, so the loop's read of the last iteration's J is missed.
program p
  integer a(1000), f
  f(k) = sum([(k*j, j = 1, 3)])
  j = 1
  do i = 1, 1000
    a(i) = f(j)
    j = i
  end do
  print *, sum(a)
end
