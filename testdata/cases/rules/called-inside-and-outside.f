C     SCALE runs both inside a region and outside any; CLEAR only inside.
      INTEGER A(50, 20)
C= parallel
      DO 10 J = 1, 20
         CALL CLEAR(A(1, J), 50)
         CALL SCALE(A(1, J), 50, J)
   10 CONTINUE
      CALL SCALE(A, 1000, 3)
      PRINT *, A(1, 1), A(50, 20), SUM(A)
      END

      SUBROUTINE CLEAR(X, N)
      INTEGER X(N)
C= nested
      DO 10 I = 1, N
         X(I) = I
   10 CONTINUE
      END

      SUBROUTINE SCALE(X, N, K)
      INTEGER X(N)
C= parallel
      DO 10 I = 1, N
         X(I) = K*X(I)
   10 CONTINUE
      END
