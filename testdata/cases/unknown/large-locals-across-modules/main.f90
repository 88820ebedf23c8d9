! Each of these 11 MB locals needs a SAVE, and the automatic arrays must get none.
program p
  use sizes
  type(field) f
  real(dp) x
  call fill(f%v, cells)
  call inside(x)
  print *, f%v(cells), x
  call renamed(x)
  print *, x
  call hosted
contains
  subroutine hosted
    real(dp) w(1, cells)
    call fill(w, cells)
    print *, w(1, 9)
  end subroutine
end
subroutine renamed(x)
  use sizes, only: n => cells, cells => used, dp, field
  real(dp) x, w(n), automatic(cells)
  type(field) f
  call fill(w, n)
  call fill(automatic, cells)
  call fill(f%v, n)
  x = w(n) + automatic(cells) + f%v(3)
end
subroutine fill(a, n)
  real(8) a(n)
  do i = 1, n
    a(i) = i
  end do
end
