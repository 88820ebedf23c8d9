      subroutine place
c
c     a cubic lattice, with random velocities
c
      implicit none
      include 'atoms.h'
      integer i, j, k, n
      double precision space, ranf
      parameter (space = 1.1d0)
      external ranf
c
      box = nside*space
      rcut2 = (0.45d0*box)**2
      n = 0
      do 10 k = 1, nside
      do 10 j = 1, nside
      do 10 i = 1, nside
         n = n + 1
         x(n) = i*space
         y(n) = j*space
         z(n) = k*space
         vx(n) = 3*(ranf() - 0.5d0)
         vy(n) = 3*(ranf() - 0.5d0)
         vz(n) = 3*(ranf() - 0.5d0)
   10 continue
      end

      double precision function ranf()
c
c     each call needs the seed that the one before it left
c
      integer iseed
      save iseed
      data iseed / 1977 /
      iseed = mod(iseed*1101 + 6925, 1048576)
      ranf = iseed/1048576.0d0
      end

      subroutine kick(dt, ekin)
      implicit none
      include 'atoms.h'
      double precision dt, ekin
      integer i
      ekin = 0
      do 10 i = 1, natom
         vx(i) = vx(i) + dt*fx(i)
         vy(i) = vy(i) + dt*fy(i)
         vz(i) = vz(i) + dt*fz(i)
         ekin = ekin + 0.5d0*(vx(i)**2 + vy(i)**2 + vz(i)**2)
   10 continue
      end

      subroutine drift(dt)
      implicit none
      include 'atoms.h'
      double precision dt
      integer i
      do 10 i = 1, natom
         x(i) = x(i) + dt*vx(i)
         y(i) = y(i) + dt*vy(i)
         z(i) = z(i) + dt*vz(i)
   10 continue
      end
