! Q is first named in an inquiry, inside a loop that needs a BLOCK.
program p
  real a(40)
  a = 1
  a(7) = 3
  big = -1
  k = 0
  do i = 1, 40
    if (a(i) + epsilon(q) > big) then
      big = a(i) + epsilon(q)
      k = i
    end if
  end do
  q = 1
  print *, big, k, q
end
