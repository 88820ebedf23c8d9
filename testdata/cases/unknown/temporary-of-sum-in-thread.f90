! Each thread would make a 12 MB temporary for SUM(A,2) on its stack.
!= or-warns stack
integer r(8)
real a(3000000,2)
common /c/ a
!= serial stack
do i = 1, 8
  call u(sum(a,2), i, r(i))
end do
print *, r
end
subroutine u(x, i, k)
real x(*)
k = x(i) + i
end
