! The GCC$ unroll line must stand right above a DO, and the added lines come between them.
program p
  real a(400,400)
  a = 1
!GCC$ unroll 2
  do j = 2, 400
    do i = 2, 400
      a(i,j) = max(a(i-1,j), a(i,j-1)) + 1
    end do
  end do
  print *, a(400,400)
end
