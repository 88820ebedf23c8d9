! The mode is set in an opaque unit, through a rename. Integer loops do not care.
module modes
  use ieee_arithmetic, only: set => ieee_set_rounding_mode, ieee_up
end module
program p
  use modes
  real a(1000)
  integer k(1000)
  call count(k)
  call set(ieee_up)
  call thirds(a, k)
  print '(z8)', a(1:1000:37)
end
subroutine count(k)
  integer k(1000)
!= parallel
  do i = 1, 1000
    k(i) = i
  end do
end
subroutine thirds(a, k)
  real a(1000)
  integer k(1000)
!= serial hidden-state
  do i = 1, 1000
    call third(a(i), k(i))
  end do
end
subroutine third(x, k)
  x = k/3.0
end
