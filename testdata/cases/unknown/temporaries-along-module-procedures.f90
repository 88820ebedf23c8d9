! Four module procedures call each other, each with a 3.2 MB temporary: a crash with no warning.
!= or-warns stack
module m
contains
subroutine s1(a)
real a(800000)
a=a(800000:1:-1)+1
call s2(a)
a(1)=a(2)+1
end subroutine
subroutine s2(a)
real a(800000)
a=a(800000:1:-1)+2
call s3(a)
a(1)=a(2)+1
end subroutine
subroutine s3(a)
real a(800000)
a=a(800000:1:-1)+3
call s4(a)
a(1)=a(2)+1
end subroutine
subroutine s4(a)
real a(800000)
a=a(800000:1:-1)+4
print *,a(3)
a(1)=a(2)+1
end subroutine
end module
use m
common a(800000)
call s1(a)
print *,a(1)
end
