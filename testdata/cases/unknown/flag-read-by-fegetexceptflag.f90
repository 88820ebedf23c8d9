! C's fegetexceptflag misses a division by zero that another thread made.
program p
interface
  integer function fegetexceptflag(f, m) bind(c)
    integer(2) f
    integer, value :: m
  end function
end interface
integer(2) flag
integer a(2000)
real x(2000), y(2000)
x = 3
y = 0
do i = 1, 2000 ! starts the threads
  a(i) = 16777217 + 4*i
end do
x(2000) = 0
do i = 1, 2000
  y(i) = -1/x(i)
end do
k = fegetexceptflag(flag, 4)
print *, flag, sum(int(transfer(y, a), 8)), sum(int(a, 8))
end
