module m
  implicit none
  private
  integer, parameter :: n = 4000000
  integer, public, parameter :: big = n
  public work
contains
  subroutine work(k, x)
    integer k
    real x
    real w(n), a(k)
    real, dimension(n) :: v
    real, save :: z(n)
    w = k; a = 1; v = 2; z = 1
    call inner
    x = w(k) + sum(a) + v(k)
  contains
    subroutine inner
      real q(n), r(k)
      q = k; r = 2
      w(k) = q(k) + r(1)
    end subroutine
  end subroutine
end module
program p
  use m
  real x
  call work(5, x)
  print *, x
  call s(3)
end
subroutine s(n)
  use m
  common /c/ l
  real a(n), b(l+1), c(big)
  a = 1; b = 2; c = 3
  call u(c)
  print *, a, b, c(n)
end
subroutine u(c)
real c(*)
end
