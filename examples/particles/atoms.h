c     positions, velocities and forces, in reduced units
      integer nside, natom
      parameter (nside = 12, natom = nside**3)
      double precision x, y, z, vx, vy, vz, fx, fy, fz
      common /coords/ x(natom), y(natom), z(natom)
      common /veloc/  vx(natom), vy(natom), vz(natom)
      common /force/  fx(natom), fy(natom), fz(natom)
      double precision box, rcut2
      common /cell/   box, rcut2
