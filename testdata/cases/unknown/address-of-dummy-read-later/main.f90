! REG keeps the address of W, and PEEK reads it after the loop, so W cannot be PRIVATE.
!= gfortran -O0
integer r(200), w(4)
call reg(w)
w = 0
!= serial W
do i = 1, 200
  w = i
  r(i) = sum(w)
end do
call peek
print *, r
end
