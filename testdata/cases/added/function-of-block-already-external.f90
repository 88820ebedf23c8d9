! The BLOCK types F again, so F is declared EXTERNAL a second time (fault of doall).
program p
real a(50)
call s(a,50,20)
print *,sum(a)
end
subroutine s(a,n,m)
real a(n)
real w(m)
integer f
external f
do i=1,n
do j=1,m
w(j)=i+j
end do
block
integer f
a(i)=f(w(m))
end block
end do
print *,f(1.)
end
integer function f(x)
f=x+1
end
