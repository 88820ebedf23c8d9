! A 12 MB local of a MODULE PROCEDURE is sized by a constant of the parent module.
!= or-warns stack
module m
integer, parameter :: n=3000000
interface
module subroutine s
end subroutine
end interface
end module
submodule(m) x
contains
module procedure s
real a(n)
a=1
call u(a)
end procedure
end submodule
use m
integer r(200)
do i=1,200
r(i)=i
end do
print *,sum(r)
call s
end
subroutine u(a)
real a(*)
print *,a(1)
end
