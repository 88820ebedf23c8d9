C     The subscripts of B have no known range for a run-time test.
      REAL A(200), B(300)
      INTEGER K(200)
      DO 10 I = 1, 200
         B(I) = I
   10 K(I) = 1 + MOD(7*I, 200)
      CALL GATHER(A, B, K)
      PRINT *, A
      CALL GATHER(A, A, K)
      PRINT *, A
      END
      SUBROUTINE GATHER(A, B, K)
      REAL A(*), B(*)
      INTEGER K(*)
C= parallel
      DO 10 I = 1, 200
   10 A(I) = B(K(I)) + 1
      END
