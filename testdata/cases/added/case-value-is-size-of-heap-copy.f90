! A CASE value is SIZE(W), which is no constant once W is hidden behind an ALLOCATABLE copy.
program p
  real w(30000), c(400)
  do i = 1, 400
    do j = 1, 3
      w(j) = i
    end do
    select case (i)
    case (size(w))
      c(i) = 0
    case default
      c(i) = w(1)
    end select
  end do
  print *, sum(c)
end
