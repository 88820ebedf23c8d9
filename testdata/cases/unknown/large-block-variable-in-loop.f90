!= or-warns stack
program p
  real r(16)
!= serial stack
  do i=1,16
    block
      real w(3000000)
      w = i
      r(i) = w(i*1000)
    end block
  end do
  print *, r
end
