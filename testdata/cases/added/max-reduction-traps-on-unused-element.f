C The program traps invalid operations and never uses V(2), which is unset; the result compares V(2) and dies of SIGFPE.
C= gfortran -ffpe-trap=invalid -finit-real=snan
C= doall --fflags=-ffpe-trap=invalid --fflags=-finit-real=snan
      PROGRAM P
      REAL V(3)
      V(1) = 0
      V(3) = 0
      DO 10 J = 1, 300000
         K = MOD(J,2)*2 + 1
         V(K) = MAX(V(K), REAL(MOD(J,7)))
   10 CONTINUE
      PRINT *, V(1), V(3)
      END
