! The loop asks for SIZE of an array that gets a whole copy on the heap.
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
  real v(20000)
!= runs
  do i = 1, 20
    do j = 1, size(v)
      v(j) = i + j
    end do
    a(i) = a(i) + v(1) + v(20000) + m
  end do
end
