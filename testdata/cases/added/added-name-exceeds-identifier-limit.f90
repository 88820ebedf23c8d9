! The best value has a name of 31 letters, the most that the build allows; the name of its copy is longer and does not compile.
!= gfortran -fmax-identifier-length=31
!= doall --fflags=-fmax-identifier-length=31
program p
  real a(50), largest_value_in_the_whole_list
  do i = 1, 50
    a(i) = mod(i*7, 13)
  end do
  largest_value_in_the_whole_list = 0
  do i = 1, 50
    if (a(i) > largest_value_in_the_whole_list) then
      largest_value_in_the_whole_list = a(i)
      m = i
    end if
  end do
  print *, m
end
