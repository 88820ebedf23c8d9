! A thread's own best so far is lower than the whole loop's, so it enters the IF for an unused slot and follows its null link out of bounds.
!= gfortran -fcheck=bounds
!= doall --fflags=-fcheck=bounds
program p
  integer score(60), link(60), name(5), best, who
  name = 7
  score = 0
  link = 0
  score(1) = 12
  link(1) = 3
  best = -1
  who = 0
  do i = 1, 60
    if (score(i) > best) then
      best = score(i)
      who = name(link(i))
    end if
  end do
  print *, best, who
end
