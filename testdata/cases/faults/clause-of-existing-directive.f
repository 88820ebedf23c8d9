C     Only a clause of the input's own directive reads the last N.
      REAL A(100)
C= parallel
      DO 10 I = 1, 100
         N = I/100
         A(I) = N
   10 CONTINUE
      L = 0
!$OMP PARALLEL NUM_THREADS(N) REDUCTION(+:L)
      L = L + 1
!$OMP END PARALLEL
      PRINT *, A(100), L
      END
