! The closed form of K reads M, which OpenMP makes private, and leaves unset, as the index of a debug PRINT that never runs.
program p
  integer a(100)
  logical debug
  parameter (debug = .false.)
  character*2 s
  s = '30'
  read (s, *) m
  a = 0
  k = m
  do i = 1, 20
    k = k + 1
    a(k) = i
    if (debug) print *, (a(m), m = 1, 2)
  end do
  print *, a, m
end
