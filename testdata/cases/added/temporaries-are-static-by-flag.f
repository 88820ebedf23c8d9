C     Under -fno-automatic a BLOCK's arrays stay allocated, and each of
C     these loops runs twice.
C= gfortran -fno-automatic
C= doall --fflags=-fno-automatic
      REAL A(300,300), B(300)
      INTEGER IX(300)
      A = 1
      B = 0
      DO 10 I = 1, 300
   10 IX(I) = MOD(11*I, 301)
      DO 50 K = 1, 2
C= runs
         DO 30 I = 1, 300
            DO 20 J = 1, 20
   20       B(IX(I)) = MOD(3*B(IX(I)) + I, 101.)
   30    CONTINUE
         DO 40 J = 2, 300
         DO 40 I = 2, 300
   40    A(I,J) = MOD(A(I-1,J) + A(I,J-1), 101.)
   50 CONTINUE
      PRINT *, B, A(300,300)
      END
