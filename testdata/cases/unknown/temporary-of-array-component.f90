! Reversing an array component needs a 12 MB temporary, which -fopenmp puts on the stack.
!= or-warns stack
program p
  integer :: i, v(100)
  do i = 1, 100
    v(i) = i
  end do
  call work(v(1))
  print *, sum(v)
end
subroutine work(k)
integer, parameter :: n=3000000
type t
real a(n)
end type
type(t), save :: x
x%a=k
x%a=x%a(n:1:-1)
print *,x%a(1)
end
