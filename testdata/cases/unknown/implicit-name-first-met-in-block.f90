! gfortran makes J a variable of each BLOCK that first names it; PRIVATE(J) names it earlier, so it becomes the unit's.
program p
  real a(1000)
  do i = 1, 1000
    block
      j = i
    end block
    block
      data j /0/
      a(i) = j
    end block
  end do
  print *, sum(a)
end
