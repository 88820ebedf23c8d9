! The closed form of K reads M, which the first loop never names; with NOWAIT the second loop already sums into M.
program p
  integer a(100), b(40)
  character*1 s
  s = '5'
  read (s, *) m
  a = 0
  b = 1
  k = m
  do i = 1, 40
    k = k + 1
    a(k) = i
  end do
  do i = 1, 40
    m = m + b(i)
  end do
  print *, a, m
end
