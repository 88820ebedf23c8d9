! gfortran reads 1E-45 as zero, so the recurrence runs; the loop is made parallel as if it did not.
parameter (small = 1e-45)
real a(2001)
a = 0
do i = 1, 2000
  a(i) = a(i) + 1
  if (small == 0) a(i+1) = a(i)
end do
print *, sum(a)
end
