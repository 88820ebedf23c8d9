! T is also called as TT, with K = 1.
program p
real a(2001)
a=1
call t(a,0)
call s(a,1)
print *,sum(a)
end
subroutine s(a,k)
real a(*)
interface
subroutine tt(a,k) bind(c,name='t_')
real a(*)
end
end interface
call tt(a,k)
end
subroutine t(a,k)
real a(*)
!= serial A
do i=2,2000
a(i)=a(i-k)+1
end do
end
