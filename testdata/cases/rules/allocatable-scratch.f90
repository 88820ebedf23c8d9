! An allocatable array is private unless the loop may give it another shape.
program scratch
  integer, allocatable :: w(:), counts(:)
  integer :: a(40)
  allocate (w(10 + iargc()), counts(0:2))
  counts = 0
!= parallel
  do i = 1, 40
    w = i
    a(i) = sum(w)
    counts(mod(i, 3)) = counts(mod(i, 3)) + 1
  end do
  print *, a(1), a(40), counts
!= serial W
  do i = 2, 40
    a(i) = size(w)
    w = a(1:1)
  end do
  print *, a(2), a(40), w
end program
