      program md
c
c     molecular dynamics of a Lennard-Jones fluid in a periodic box.
c     usage:  particles [number of time steps]
c
      implicit none
      include 'atoms.h'
      integer nsteps, n
      double precision dt, epot, ekin
      character*16 arg
      data nsteps, dt / 40, 0.004d0 /
c
      if (iargc() .ge. 1) then
         call getarg(1, arg)
         read (arg, *) nsteps
      end if
      call place
      call forces(epot)
      write (*, '(a)') '  step    potential      kinetic        total'
      do 100 n = 1, nsteps
         call kick(0.5d0*dt, ekin)
         call drift(dt)
         call forces(epot)
         call kick(0.5d0*dt, ekin)
         if (mod(n, 10) .eq. 0 .or. n .eq. nsteps) write (*, 1000)
     $      n, epot/natom, ekin/natom, (epot + ekin)/natom
  100 continue
 1000 format (i6, 3f13.6)
      end
