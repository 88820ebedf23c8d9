C The program traps invalid operations and keeps the integer -1 between two maxima; the result compares it as a REAL and dies of SIGFPE.
C= gfortran -ffpe-trap=invalid
C= doall --fflags=-ffpe-trap=invalid
      PROGRAM P
      REAL V(3)
      INTEGER IV(3)
      EQUIVALENCE (V, IV)
      V(1) = 0
      IV(2) = -1
      V(3) = 0
      CALL T(V, 300000)
      PRINT *, V(1), IV(2), V(3)
      END
      SUBROUTINE T(V, N)
      REAL V(*)
      DO 10 J = 1, N
         K = MOD(J,2)*2 + 1
         V(K) = MAX(V(K), REAL(MOD(J,7)))
   10 CONTINUE
      END
