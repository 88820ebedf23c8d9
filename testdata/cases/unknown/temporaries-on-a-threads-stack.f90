! The 12 MB temporary of a parallel loop or its callee would not fit a thread's stack.
!= or-warns stack
program p
  real a(3000000), r(8)
  a = 1
!= serial stack
  do i = 1, 8
    r(i) = first(a + i)
  end do
  print *, r
end
function first(x)
  real x(*)
  first = x(1)
end
