! X is implicitly typed, and named only inside two added BLOCKs before the PRINT, so the last value of the second loop is lost.
program p
  integer a(20)
  character*2 s
  s = '30'
  read (s, *) m
  a = 0
  call t(a, m)
  print *, a
end
subroutine t(a, m)
  integer a(20)
  real v(m)
  do i = 1, 20
    do j = 1, m
      v(j) = i + j
    end do
    a(i) = a(i) + v(1) + v(m)
    x = i
    a(i) = a(i) + x
  end do
  do i = 1, 20
    do j = 1, m
      v(j) = i + j
    end do
    a(i) = a(i) + v(1) + v(m)
    x = 2*i
  end do
  print *, x
end
