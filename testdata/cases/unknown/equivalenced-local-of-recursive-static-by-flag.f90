! The flag makes EQUIVALENCEd locals static even in a RECURSIVE function.
!= gfortran -fmax-stack-var-size=8
!= doall --fflags=-fmax-stack-var-size=8
program p
real a(300)
!= serial W
do i=1,300
a(i)=f(i)
end do
print *,sum(a)
end
recursive function f(i) result(r)
real w(9),v(9)
equivalence(w,v)
w=i
v(mod(i,7)+1)=0
r=sum(w)
end
