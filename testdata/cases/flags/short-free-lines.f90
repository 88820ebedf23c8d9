! The directive is wrapped at the last column of the build.
!= flags --fflags=-ffree-line-length-72
program p
  real :: a(100)
!= parallel
  do i = 1, 100
    first_temporary = i
    second_temporary = first_temporary + 1
    third_temporary = second_temporary*2
    a(i) = third_temporary
  end do
  print *, a(100)
end program
