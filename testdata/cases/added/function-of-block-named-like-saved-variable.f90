! F is a function inside the BLOCK and a saved variable outside it; the added EXTERNAL F does not compile.
program p
real a(50)
call s(a,50,20)
print *,sum(a)
end
subroutine s(a,n,m)
real a(n)
real w(m),f
save f
do i=1,n
do j=1,m
w(j)=i+j
end do
block
integer f
a(i)=f(w(m))
end block
end do
end
integer function f(x)
f=x+1
end
