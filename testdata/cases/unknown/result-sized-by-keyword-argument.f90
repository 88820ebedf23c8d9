! The result of H has a constant size at this call.
!= or-warns stack
module m
implicit none
contains
function h(n)
integer, value :: n
real h(0:n-1)
h=1
end function
end module
program p
use m
implicit none
print *,sum(h(n=3000000))
end
