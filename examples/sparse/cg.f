      subroutine cg (n, a, ia, ja, x, r, p, q, niter)
c
c     niter steps towards the solution of A x = 1, from x = 0.
c
      implicit double precision (a-h,o-z)
      dimension a(*), ia(*), ja(*), x(n), r(n), p(n), q(n)
c
      do 10 i = 1, n
         x(i) = 0.d0
         r(i) = 1.d0
         p(i) = 1.d0
   10 continue
      rho = dot(n, r, r)
      do 40 it = 1, niter
         call amux (n, a, ia, ja, p, q)
         alpha = rho/dot(n, p, q)
         do 20 i = 1, n
            x(i) = x(i) + alpha*p(i)
            r(i) = r(i) - alpha*q(i)
   20    continue
         rho0 = rho
         rho = dot(n, r, r)
         do 30 i = 1, n
            p(i) = r(i) + (rho/rho0)*p(i)
   30    continue
         if (it .le. 2 .or. it .eq. 100) write (*,100) it, sqrt(rho)
   40 continue
  100 format (' iteration', i5, '   residual', 1pe12.3)
      end
c
      subroutine amux (n, a, ia, ja, x, y)
      double precision a(*), x(*), y(*), t
      integer ia(*), ja(*)
      do 20 i = 1, n
         t = 0.d0
         do 10 k = ia(i), ia(i+1)-1
            t = t + a(k)*x(ja(k))
   10    continue
         y(i) = t
   20 continue
      end
c
      double precision function dot (n, x, y)
      double precision x(n), y(n)
      dot = 0.d0
      do 10 i = 1, n
         dot = dot + x(i)*y(i)
   10 continue
      end
