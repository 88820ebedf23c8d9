c     The block is declared in an include file. Without the split, only one
c     of the two loops could be parallel.
      program states
      include 'state.inc'
      double precision y(300), f
      n = 6
C= parallel
      do i = 1, 300
         res(i) = 0.5d0*i
      end do
C= parallel
      do i = 1, 300
         y(i) = f(i)
      end do
      print *, y(1), y(300), res(17)
      end

      double precision function f(i)
      include 'state.inc'
      do k = 1, 6
         w(k) = res(i) + k*n
      end do
      f = w(1)*w(6)
      end
