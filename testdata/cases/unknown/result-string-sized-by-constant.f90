! The result of PAD has a constant length at this call.
!= or-warns stack
module m
contains
function pad(n)
integer,value::n
character(n) pad
pad='a'
end function
end module
program p
use m
print *,len_trim(pad(12000000))
end
