! G reads M, which is also the dummy of F; gfortran gives G that dummy, so F(1) is 1 and the loop is a recurrence.
program p
  real a(1001)
  integer f, g
  g(k) = k + m
  f(m) = g(0)
  m = 0
  a = 1
  do i = 1, 1000
    a(i + f(1)) = a(i) + 1
  end do
  print *, sum(a), a(1000)
end
