! Under -w gfortran drops the text past column 132, so T is carried from one iteration to the next.
!= or-warns column
!= gfortran -w
!= doall --fflags=-w
program p
integer a(2000), t
t = 0
do i = 1, 2000
                                                                                                                                    t = i
  t = t + 1
  a(i) = t
end do
print *, sum(a)
end
