C A construct has the name of an OpenMP function.
      PROGRAM P
      REAL A(40,40)
      A = 1
      CALL S(A, 30)
      PRINT *, A
      END
      SUBROUTINE S(A, N)
      REAL A(40,40)
      OMP_GET_MAX_THREADS: IF (N .GT. 0) THEN
      END IF OMP_GET_MAX_THREADS
      DO 10 J = 2, N
      DO 10 I = 2, N
   10 A(I,J) = A(I,J-1) + 1
      END
