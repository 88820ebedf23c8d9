! The loop passes W(1) and its callee uses only W(5) onwards; each thread's copy starts at 5, so the bounds check stops the program.
!= gfortran -fcheck=bounds
!= doall --fflags=-fcheck=bounds
program p
real a(60),b(60)
real w(100)
n=50
do i=1,60
a(i)=mod(i*7,13)
end do
b=0
w=0
m=3
call s(n,m,w,b)
call s(n,m+1,w(3),b)
print *,sum(b),1
end
subroutine s(n,m,w,b)
real w(*),b(n)
do i=1,n
call g(w(1),m,i,b(i))
end do
end
subroutine g(w,m,i,y)
real w(*)
call f(w(5),m,i,y)
end
subroutine f(w,m,i,y)
real w(*)
y=0
do j=1,m
w(j)=i
end do
do j=1,m
y=y+w(j)
end do
end
