! Z.X is copied in and back around each call, so all threads store into Z.
!= doall --fflags="-fdec-structure"
!= gfortran -fdec-structure
real b(100)
structure /t/
real x,y
end structure
record /t/ z(100)
z.x=1
z.y=1
b=0
do i=1,100
call u(z.x,i,b(i))
enddo
print *,sum(b),z
end
subroutine u(z,i,x)
real z(100)
x=z(i)
end
