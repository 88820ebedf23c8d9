! The result of an ELEMENTAL function from a module is a 12 MB temporary.
!= or-warns stack
module m
contains
elemental function twice(x)
real, intent(in) :: x
twice = 2*x
end function
end module
integer r(200)
do i = 1, 200
  r(i) = i
end do
print *, sum(r)
call s(1)
end
subroutine s(k)
use m
real, save :: a(3000000)
a = k
call u(twice(a))
end
subroutine u(a)
real a(*)
print *, a(1)
end
