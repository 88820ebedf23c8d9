! A 12 MB local is sized by the host's N, not the PRIVATE N of the used module, and needs a SAVE.
module a
integer, parameter, private :: n=3
end module
module h
integer, parameter :: n=3000000
contains
subroutine s
use a
real x(n)
x=1
call u(x)
end subroutine
end module
use h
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
