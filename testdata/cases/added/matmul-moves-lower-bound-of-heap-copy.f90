! W starts at 0. Its copy on the heap is ALLOCATABLE, and W = MATMUL(...) gives that a lower bound of 1.
program p
  integer w(0:19999), u(20000,2), x(2), c(10), j, k
  do k = 1, 20000
    u(k,1) = k
    u(k,2) = 3
  end do
  do j = 1, 10
    x = j
    w = matmul(u, x)
    c(j) = w(j)
  end do
  print *, c
end
