! A PROCEDURE statement binds fesetround under another name, and the other threads keep rounding to nearest.
program p
integer a(2000)
real x(2000), y(2000)
x = [(i, i = 1, 2000)]
y = 0
do i = 1, 2000 ! starts the threads
  a(i) = 16777217 + 4*i
end do
call up
do i = 1, 2000
  y(i) = 1/x(i)
end do
print *, sum(int(transfer(y, a), 8)), sum(int(a, 8))
end
subroutine up
abstract interface
  integer function f(m) bind(c)
    integer, value :: m
  end function
end interface
procedure(f), bind(c, name='fesetround') :: setr
k = setr(2048)
end
