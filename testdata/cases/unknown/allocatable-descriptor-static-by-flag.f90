! The descriptor of W is above -fmax-stack-var-size, so it is static and threads would share it.
!= gfortran -fmax-stack-var-size=100
!= doall --fflags=-fmax-stack-var-size=100
integer r(200)
!= serial
do i=1,200
r(i)=kf(i)
end do
print *,r
end
function kf(i)
integer, allocatable :: w(:,:,:)
allocate(w(i,1,1))
w=1
kf=sum(w)
deallocate(w)
end
