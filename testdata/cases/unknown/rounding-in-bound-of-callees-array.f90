! The callee's only floating-point value is in an array bound, which the other threads round to nearest.
program p
use ieee_arithmetic
integer a(2000)
real x(2000), y(2000)
x = 3
y = 0
do i = 1, 2000 ! starts the threads
  a(i) = 16777217 + 4*i
end do
call ieee_set_rounding_mode(ieee_up)
do i = 1, 2000
  call s(a(i))
end do
print *, sum(int(transfer(y, a), 8)), sum(int(a, 8))
end
subroutine s(j)
integer w(int(real(j)) - 16777215)
j = size(w)
end
