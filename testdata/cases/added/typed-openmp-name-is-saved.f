C     A saved variable has the name of an OpenMP function, and is declared EXTERNAL.
      PROGRAM P
      REAL A(40,40)
      A = 1
      CALL S(A, 30)
      PRINT *, A
      END
      SUBROUTINE S(A, N)
      REAL A(40,40)
      INTEGER OMP_GET_MAX_THREADS
      SAVE OMP_GET_MAX_THREADS
      DO 10 J = 2, N
      DO 10 I = 2, N
   10 A(I,J) = A(I,J-1) + 1
      END
