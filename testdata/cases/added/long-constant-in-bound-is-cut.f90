! The test for an empty loop repeats a bound whose character constant is longer than a line, and the constant is cut.
program p
  real b(200)
  character(4) t
  t = 'Z'
  y = 0
  do i = 115, 225 - index('ABCDEFGHIJABCDEFGHIJABCDEFGHIJABCDEFGHIJABCDEFGHIJ&
      &ABCDEFGHIJABCDEFGHIJABCDEFGHIJABCDEFGHIJABCDEFGHIJABCDEFGHIZ', t(1:1))
    y = i
    b(i) = y
  end do
  print *, y
end
