!= gfortran -fno-automatic
!= doall --fflags=-fno-automatic
program p
  real a(300), w(50000)
!= parallel
  do i = 1, 300
    a(i) = outer(i) + again(i)
  end do
  print *, a(1), a(300)
!= serial
  do i = 1, 300
    block
      real t(2)
      t = i
      a(i) = sum(t)
    end block
  end do
  print *, a(1), a(300)
  do k = 1, 2
    call scratch(a, w, 40000 + k)
    print *, a(1), a(300)
  end do
end
function outer(n)
  real row(30)
  do k = 1, 30
    row(k) = n + k
  end do
  outer = total(row, 30)
end
function total(x, n)
  real x(n), copy(n)
  copy = x
  s = 0
  do k = 1, n
    s = s + copy(k)
  end do
  total = s
end
recursive function again(n) result(r)
  real w(3)
  w = n
  r = sum(w)
end
subroutine scratch(a, w, n)
  real a(300), w(n)
  do i = 1, 300
    do j = 1, n
      w(j) = i + j
    end do
    a(i) = w(n) + w(i/300 + 1)
  end do
end
