! Under this limit a plain result, a descriptor of 64 bytes and small recursive frames all lie on the stack.
!= gfortran -fmax-stack-var-size=64
!= doall --fflags=-fmax-stack-var-size=64
integer r(200)
!= parallel
do i = 1, 200
  r(i) = kf(i) + kg(i)
end do
print *, r
end
function kf(i) result(k)
integer, allocatable :: w(:)
allocate(w(i))
w = 1
k = sum(w)
deallocate(w)
end
recursive function kg(i) result(k)
k = 0
if (i > 0) k = kg(i-1) + i
end
