! The loop needs a BLOCK, and names the typed function CF only inside LEN.
program p
  real w(30000), c(400)
  character*3 cf
!= runs
  do i = 1, 400
    do j = 1, 3
      w(j) = i
    end do
    c(i) = w(1) + len(cf(1))
  end do
  print *, sum(c)
end
character*3 function cf(i)
  cf = "a"
end
