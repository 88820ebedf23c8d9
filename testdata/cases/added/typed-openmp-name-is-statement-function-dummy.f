C     The dummy of a statement function has the name of an OpenMP function, and is declared EXTERNAL.
      PROGRAM P
      REAL A(40,40)
      A = 1
      CALL S(A, 30)
      PRINT *, A
      END
      SUBROUTINE S(A, N)
      REAL A(40,40)
      INTEGER OMP_GET_MAX_THREADS
      F(OMP_GET_MAX_THREADS) = OMP_GET_MAX_THREADS + 1
      A(1,1) = F(2)
      DO 10 J = 2, N
      DO 10 I = 2, N
   10 A(I,J) = A(I,J-1) + 1
      END
