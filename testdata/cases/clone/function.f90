! A cloned function keeps its result's name, and needs a type in its caller.
program main
  implicit none
  integer, external :: square, drift, total
  print *, total(square, 100) + total(square, 50) ! twice on one line
  print *, total(drift, &
                 100)
end program main
integer function total(f, n)
  implicit none
  integer, external :: f
  integer :: n, i
  total = 0
!= parallel
  do i = 1, n
    total = total + f(i)
  end do
end function total
integer function square(i)
  square = i*i
end
integer function drift(i)
  integer :: old = 1
  old = mod(old*old + i, 97)
  drift = old
end
