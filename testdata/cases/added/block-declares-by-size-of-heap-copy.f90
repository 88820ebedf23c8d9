! A BLOCK in the loop declares a constant as SIZE(W), and W needs a copy on the heap.
program p
  real w(30000), c(400)
  do i = 1, 400
    do j = 1, 3
      w(j) = i
    end do
    block
      integer, parameter :: l = size(w)
      c(i) = l + w(1)
    end block
  end do
  print *, sum(c)
end
