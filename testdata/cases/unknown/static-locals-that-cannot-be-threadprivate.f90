!= gfortran -fno-automatic
!= doall --fflags=-fno-automatic
program p
  real a(3000)
  do i=1,3000
    a(i)=f(i)
  end do
  print *, sum(a)
  do i=1,3000
    a(i)=e(i)
  end do
  print *, sum(a)
end
function f(n)
  real, allocatable :: w(:)
  allocate(w(5)); w=n; f=sum(w); deallocate(w)
end
function e(n)
  real w(4), v(4)
  equivalence (w,v)
  w=n; e=v(2)
end
