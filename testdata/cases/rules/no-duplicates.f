C= flags --no-duplicates
C     A test goes in an IF clause, unless it needs a serial copy.
      INTEGER A(200)
      A = 1
      K = 100 + IARGC()
C= parallel
      DO 10 I = 1, 100
         A(I + K) = A(I) + I
   10 CONTINUE
C= serial source-form
      DO 20 I = 1, 100
         L = 2*I
         A(I) = A(I) + L
         IF (K .GT. 100) PRINT *, L
   20 CONTINUE
      PRINT *, A(100), A(200)
      END
