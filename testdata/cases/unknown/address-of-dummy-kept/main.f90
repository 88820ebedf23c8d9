! REG keeps the address of K, and POKE sets K through it, so K is not known to be 0.
!= gfortran -O0
integer r(0:200)
r = 0
call reg(k)
k = 0
call poke
do i = 1, 200
  r(i) = r(i+k) + 1
end do
print *, r, k
end
