! The hidden caller declares W(300), so a private copy of W(2) would be too short.
!= doall --library main.f90
subroutine s(r,n)
integer r(50)
common /c/ w(2)
do j=1,50
!= parallel
do i=1,n
w(i)=j+i
end do
r(j)=w(n)
end do
w(1)=0
w(2)=0
end
