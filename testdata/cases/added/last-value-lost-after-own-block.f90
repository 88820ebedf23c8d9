! X is implicitly typed and first named in the program's own BLOCK, so its last value stays inside the added BLOCK.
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
  block
    x = 1
    a(1) = x
  end block
  do i = 1, 20
    do j = 1, m
      v(j) = i + j
    end do
    a(i) = a(i) + v(1) + v(m)
    x = i
  end do
  print *, x
end
