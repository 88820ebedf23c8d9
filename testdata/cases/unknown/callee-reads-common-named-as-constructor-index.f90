! K reads the M in COMMON that the last iteration set; the read is taken for one of the constructor's own M.
program p
  integer a(1000)
  common /c/ m
  m = 1
  do i = 1, 1000
    a(i) = sum([(k(), m = 1, 3)])
    m = i
  end do
  print *, sum(a)
end
function k()
  common /c/ m
  k = m
end
