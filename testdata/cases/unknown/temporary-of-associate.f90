! The ASSOCIATE selector is a 12 MB temporary, which -fopenmp puts on the stack.
!= or-warns stack
integer r(200)
do i=1,200
r(i)=i
end do
print *,sum(r)
call s(1)
end
subroutine s(k)
real, save :: a(3000000)
a=k
associate(b=>a*2)
call u(b)
end associate
end
subroutine u(a)
real a(*)
print *,a(1)
end
