C A COMMON block has the name of an OpenMP function.
      PROGRAM P
      COMMON /OMP_GET_MAX_THREADS/ Z
      REAL A(40,40)
      A = 1
      DO 10 J = 2, 40
      DO 10 I = 2, 40
   10 A(I,J) = MOD(A(I-1,J) + A(I,J-1), 9.)
      PRINT *, A(40,40)
      END
