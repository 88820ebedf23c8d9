! Under -fno-automatic a RESULT variable is static, so threads that called KF would share K.
!= gfortran -fno-automatic
!= doall --fflags=-fno-automatic
integer r(200)
!= serial
do i = 1, 200
  r(i) = kf(i)
end do
print *, r
end
function kf(i) result(k)
k = i
call inc(k)
end
subroutine inc(k)
k = k + 1
end
