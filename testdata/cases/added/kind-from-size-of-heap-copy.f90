! A KIND argument uses SIZE(W), and W needs a copy on the heap.
program p
  real w(30000), c(400)
  do i = 1, 400
    do j = 1, 3
      w(j) = i
    end do
    c(i) = w(1) + real(1, kind=size(w)/7500)
  end do
  print *, sum(c)
end
