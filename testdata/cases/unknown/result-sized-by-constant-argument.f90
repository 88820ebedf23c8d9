! The result of F has a constant size at this call, so -fopenmp puts its 12 MB on the stack.
!= or-warns stack
module m
contains
function f(x)
real x(:),f(size(x))
f=x+1
end function
end module
program p
use m
real b(3000000)
b=1
b=f(b)
print *,b(5)
end
