! The label of TT is an expression, and names T.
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
subroutine tt(a,k) bind(c,name='t'//'_')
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
