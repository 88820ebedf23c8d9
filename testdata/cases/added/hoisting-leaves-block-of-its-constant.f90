! K = C*M is moved out of the BLOCK that declares the constant C.
!= doall --simplify
program p
integer r(5), k
m = iargc() + 3
do i = 1, 5
block
integer, parameter :: c = 3
k = c*m
end block
call s(r(i), k)
end do
print *, r
end
subroutine s(l, k)
l = k
end
