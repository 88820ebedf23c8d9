      program seep
c
c     Steady seepage through uneven soil, by conjugate gradients on a
c     matrix that is stored by rows.
c     Usage:  sparse [number of iterations]
c
      implicit double precision (a-h,o-z)
      parameter (m = 400, n = m*m, nzmax = 5*n)
      common /matrix/ a(nzmax), ia(n+1), ja(nzmax)
      common /vects/ head(n), w1(n), w2(n), w3(n)
      character*16 arg
      data niter /1200/
c
      if (iargc() .gt. 0) then
         call getarg (1, arg)
         read (arg,*) niter
      endif
      call assemb (m, a, ia, ja)
      call cg (n, a, ia, ja, head, w1, w2, w3, niter)
      write (*,100) head(n/2+m/2)
  100 format (' head at the centre', 1pe12.3)
      end
c
      subroutine assemb (m, a, ia, ja)
c
c     Five-point conductances on an m by m grid, drained at its edge.
c
      implicit double precision (a-h,o-z)
      dimension a(*), ia(*), ja(*), idi(4), idj(4)
      data idi /0, -1, 1, 0/, idj /-1, 0, 0, 1/
      soil(i,j) = 1.d0 + mod(7*i + 13*j, 10)
c
      nz = 0
      do 30 j = 1, m
      do 30 i = 1, m
         irow = i + (j-1)*m
         nz = nz + 1
         ia(irow) = nz
         ja(nz) = irow
         diag = 1.d-2
         do 10 k = 1, 4
            ii = i + idi(k)
            jj = j + idj(k)
            c = 0.5d0*(soil(i,j) + soil(ii,jj))
            diag = diag + c
            if (min(ii,jj) .lt. 1 .or. max(ii,jj) .gt. m) goto 10
            nz = nz + 1
            a(nz) = -c
            ja(nz) = ii + (jj-1)*m
   10    continue
         a(ia(irow)) = diag
   30 continue
      ia(m*m+1) = nz + 1
      end
