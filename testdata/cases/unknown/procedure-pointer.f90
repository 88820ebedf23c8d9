! A call through a procedure pointer may reach anything that was given to one.
program p
  external shift
  real a(2001)
  a = 0
  call shift(a, 2000, 0)
  call via(shift, a)
  print *, a(2000)
end
subroutine via(f, a)
  external f
  procedure(), pointer :: g
  real a(*)
  g => f
  call g(a, 2000, 1)
end
subroutine shift(a, n, k)
  real a(*)
  do i = 1, n
    a(i+k) = a(i) + 1
  end do
end
