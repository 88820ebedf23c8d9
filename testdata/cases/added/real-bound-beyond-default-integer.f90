! The index has eight bytes and its REAL bounds pass 2**31, so the test for an empty loop overflows and the loop is skipped.
program p
  integer(8) k
  real(8) x
  character(12) t
  t = '2147483500'
  read (t, *) x
  y = 0
  do k = x, x + 300
    y = k - 2147483000_8
  end do
  print *, y
end
