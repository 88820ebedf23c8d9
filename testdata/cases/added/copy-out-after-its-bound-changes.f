C     M holds the length of W until the loop gives it another value. The
C     copy back must not take its bounds from that.
      REAL W(30000), R(200)
      W = 0
      CALL SWEEP(W(1 + IARGC()), 20000 + IARGC(), IARGC(), R, M)
      PRINT *, W(1), W(20000), R(200), M
      END
      SUBROUTINE SWEEP(W, N, K, R, M)
      REAL W(*), R(200)
      M = N + K
C= runs
      DO 20 I = 1, 200
         IF (I .EQ. K + 7) M = 3
         DO 10 J = 1, N + K
   10    W(J) = I + J
   20 R(I) = I
      END
