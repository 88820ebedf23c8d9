! The call of Z frees W, which later iterations ask about.
program p
integer, allocatable :: w(:)
interface
subroutine z(w)
integer, allocatable, intent(out) :: w(:)
end
end interface
integer r(0:400)
r=0
allocate(w(3))
w=1
!= serial W
do i = 1, 200
if(allocated(w)) r(i)=1
if(i==50) call z(w)
end do
print *, r
end
subroutine z(w)
integer, allocatable, intent(out) :: w(:)
end
