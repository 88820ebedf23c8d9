! W looks automatic, but its size is a constant to gfortran.
!= or-warns stack
program p
real b(3000000)
b=1
call s(b,3000000)
end
subroutine s(b,n)
real b(n)
real w(3000000*lbound(b,1))
do i=1,n
w(i)=mod(i,3)
end do
print *,w(n/2),sum(w(1:n))
end
