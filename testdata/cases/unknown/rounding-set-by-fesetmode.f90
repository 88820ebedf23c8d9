! C's fesetmode changes the rounding of one thread only.
program p
interface
  integer function fegetmode(k) bind(c)
    integer k(2)
  end function
  integer function fesetmode(k) bind(c)
    integer k(2)
  end function
end interface
integer m(2)
integer a(2000)
real x(2000), y(2000)
x = [(i, i = 1, 2000)]
y = 0
do i = 1, 2000 ! starts the threads
  a(i) = 16777217 + 4*i
end do
k = fegetmode(m)
m(2) = ior(m(2), 16384)
k = fesetmode(m)
do i = 1, 2000
  y(i) = 1/x(i)
end do
print *, sum(int(transfer(y, a), 8)), sum(int(a, 8))
end
