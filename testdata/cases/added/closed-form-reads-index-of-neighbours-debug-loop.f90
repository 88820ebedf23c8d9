! The closed form of K reads M, which is private in the whole shared region as the index of a debug loop in the next loop.
program p
  integer a(100), b(20)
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
  end do
  do i = 1, 20
    b(i) = 2
    if (debug) then
      do m = 1, 2
        b(i) = m
      end do
    end if
  end do
  print *, a, b, m
end
