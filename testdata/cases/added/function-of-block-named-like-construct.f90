! F is a function inside the BLOCK and a construct outside it; the added EXTERNAL F does not compile.
program p
real a(50)
call s(a,50,20)
print *,sum(a)
end
subroutine s(a,n,m)
real a(n)
dimension w(m)
do i=1,n
do j=1,m
w(j)=i+j
end do
block
integer f
a(i)=f(w(m))
end block
end do
f:do l=1,2
a(l)=0
end do f
end
integer function f(x)
f=x+1
end
