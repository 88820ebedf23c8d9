! A DATA statement with a colon in it is repeated in the loop's serial copy, so T is initialised twice, which standard Fortran refuses.
!= gfortran -std=f2008
!= doall --fflags=-std=f2008 --min-work 200
program p
  integer c(1000)
  character(8) line
  character(2) t(2)
  line = '300 2'
  read (line, *) n, k
  c = 0
  do i = 1, n
    data t /'a:', 'c'/
    c(1+(i-1)*k) = c(1+(i-1)*k) + ichar(t(1)(1:1))
  end do
  print *, sum(c)
end
