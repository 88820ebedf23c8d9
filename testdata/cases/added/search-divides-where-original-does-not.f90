! A thread's own best so far is lower than the whole loop's, so it enters the IF for an empty class and divides by zero.
program p
  integer total(60), members(60), best, mean
  do i = 1, 60
    total(i) = 0
    members(i) = 0
  end do
  total(1) = 12
  members(1) = 3
  best = -1
  mean = 0
  do i = 1, 60
    if (total(i) > best) then
      best = total(i)
      mean = total(i)/members(i)
    end if
  end do
  print *, best, mean
end
