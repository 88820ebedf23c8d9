! SELECTED_REAL_KIND is negative for radix 10, so the recurrence runs; it is taken for dead code.
program p
  integer a(0:1000)
  a = 1
  do i = 1, 1000
    if (selected_real_kind(6, 37, 10) < 0) a(i) = a(i-1) + 1
  end do
  print *, sum(a)
end
