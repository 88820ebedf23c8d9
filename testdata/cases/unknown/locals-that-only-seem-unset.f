C     No proof covers these reads, but each has an innocent cause.
      PROGRAM P
      REAL A(500), B(500)
      DO 5 I = 1, 500
    5 B(I) = MOD(I, 7) + 1
C= parallel
      DO 10 I = 1, 500
   10 A(I) = CHAIN(B(I)) + FLAG(B(I)) + PICKED(B, I) + FINAL(B, I)
      PRINT *, A
      END
      FUNCTION CHAIN(X)
      IF (X .LT. 3) THEN
         V = 1
      ELSE IF (X .GE. 3) THEN
         V = 2
      END IF
      CHAIN = V
      END
      FUNCTION FLAG(X)
      U = 1
      IF (X .GT. 3) THEN
         S = X
         U = 2
      END IF
      FLAG = X
      IF (U .GT. 1) FLAG = S*X
      END
      FUNCTION PICKED(B, I)
      REAL B(500), LIST(500)
      N = 0
      DO 10 J = 1, I
         IF (B(J) .GT. 3) THEN
            N = N + 1
            LIST(N) = J
         END IF
   10 CONTINUE
      PICKED = 0
      DO 20 J = 1, N
   20 PICKED = PICKED + LIST(J)
      END
      FUNCTION FINAL(B, I)
      REAL B(500)
      DO 10 J = 1, I
         K = B(J)
   10 CONTINUE
      FINAL = K
      END
