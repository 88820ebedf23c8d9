! The binding label of fesetround is an expression, and the other threads keep rounding to nearest.
program p
interface
  integer function setr(k) bind(c, name='fe'//'setround')
    integer, value :: k
  end function
end interface
integer a(2000)
real x(2000), y(2000)
x = [(i, i = 1, 2000)]
y = 0
do i = 1, 2000 ! starts the threads
  a(i) = 16777217 + 4*i
end do
k = setr(2048)
do i = 1, 2000
  y(i) = 1/x(i)
end do
print *, sum(int(transfer(y, a), 8)), sum(int(a, 8))
end
