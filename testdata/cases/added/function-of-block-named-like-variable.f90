! F is a function inside the BLOCK and a variable outside it; the added EXTERNAL F hits the variable (a fault of its own).
program p
  real a(50)
  call s(a, 50, 20)
  print *, sum(a)
end
subroutine s(a, n, m)
  real a(n), w(m)
  f = 2
  do i = 1, n
    do j = 1, m
      w(j) = i + j
    end do
    block
      integer f
      a(i) = f(w(m))
    end block
  end do
  print *, f
end
integer function f(x)
  f = x + 1
end
