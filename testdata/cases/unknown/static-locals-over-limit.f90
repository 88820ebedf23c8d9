! With this flag W is static even under -fopenmp.
!= gfortran -fmax-stack-var-size=100
!= doall --fflags=-fmax-stack-var-size=100
program p
  real a(3000)
!= parallel
  do i = 1, 3000
    a(i) = f(i)
  end do
  print *, sum(a)
end
function f(n)
  real w(300)
  do k = 1, 300
    w(k) = mod(n*k, 5)
  end do
  f = sum(w)
end
