! SQRT is only given a type, and first called in the program's own BLOCK; the result does not compile.
program p
real a(50)
call s(a,50,20)
print *,sum(a)
end
subroutine s(a,n,m)
real a(n)
real w(m),sqrt
block
print *,sqrt(4.)
end block
do i=1,n
do j=1,m
w(j)=i+j
end do
a(i)=w(m)+sqrt(4.)
end do
end
