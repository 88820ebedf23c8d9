! Only the call of the generic is unreadable, and it may give the specific any values.
program p
  interface move
    subroutine shift(a, n, k)
      real a(*)
    end subroutine
  end interface
  interface operator(.twice.)
    real function twice(x)
      intent(in) x
    end function
  end interface
  real a(2001)
!= parallel
  do i = 1, 2001
    a(i) = 0
  end do
  call shift(a, 2000, 0)
  call move(a, 2000, 1)
  x = .twice. a(2000)
  print *, x
end
subroutine shift(a, n, k)
  real a(*)
  do i = 1, n
    a(i+k) = a(i) + 1
  end do
end
real function twice(x)
  intent(in) x
  twice = 2*x
end
