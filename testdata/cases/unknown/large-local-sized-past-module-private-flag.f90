! Under -fmodule-private the N of SMALL is hidden, so W is large; it gets no SAVE and overflows the stack.
!= or-warns module-private
!= gfortran -fmodule-private
!= doall --fflags=-fmodule-private
module small
  integer, parameter :: n = 10
end
program p
  integer, parameter :: n = 5000000
  call s(3)
contains
  subroutine s(k)
    use small
    integer w(n)
    call fill(w, n, k)
    print *, w(n)
  end subroutine
end
subroutine fill(w, n, k)
  integer w(n)
  w = k
end
