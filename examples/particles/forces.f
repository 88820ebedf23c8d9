      subroutine forces(epot)
c
c     the force on every atom from all others, and the potential energy
c
      implicit none
      include 'atoms.h'
      double precision epot, dx, dy, dz, r2, f, sx, sy, sz, pair
      integer i, j
      external pair
c
      epot = 0
      do 20 i = 1, natom
         sx = 0
         sy = 0
         sz = 0
         do 10 j = 1, natom
            if (j .eq. i) goto 10
            call image(x(i), x(j), dx)
            call image(y(i), y(j), dy)
            call image(z(i), z(j), dz)
            r2 = dx*dx + dy*dy + dz*dz
            if (r2 .gt. rcut2) goto 10
            epot = epot + 0.5d0*pair(r2, f)
            sx = sx + f*dx
            sy = sy + f*dy
            sz = sz + f*dz
   10    continue
         fx(i) = sx
         fy(i) = sy
         fz(i) = sz
   20 continue
      end

      subroutine image(a, b, d)
c
c     d is a - b, taken to the nearest periodic image
c
      implicit none
      include 'atoms.h'
      double precision a, b, d
      d = a - b
      d = d - box*anint(d/box)
      end

      double precision function pair(r2, f)
c
c     the energy of a pair at squared distance r2; f is force over r
c
      implicit none
      double precision r2, f, r6
      r6 = 1/r2**3
      f = 48*r6*(r6 - 0.5d0)/r2
      pair = 4*r6*(r6 - 1)
      end
