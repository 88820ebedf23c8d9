!= gfortran -fno-automatic -std=f2008
!= doall --fflags=-fno-automatic --fflags=-std=f2008
program p
  real a(3000)
!= parallel
  do i=1,3000
    a(i)=f(i)
  end do
  print *, sum(a)
  call own(a)
  call own(a)
  print *, sum(a)
end
function f(n)
  implicit none
  real f, w(20), g
  integer n, k
  character(4) c
  c = 'abcd'
  do k=1,20
    w(k)=mod(n*k,3)
  end do
  f=sum(w)+g(n)+len_trim(c)
end
function g(n)
  g = n
  entry h(n)
  t = mod(n,2)
  g = t
end
subroutine own(a)
  real a(3000), w(10)
!= parallel
  do i=1,3000
    t = a(i)
    w = t
    a(i) = w(3)+1
  end do
end
