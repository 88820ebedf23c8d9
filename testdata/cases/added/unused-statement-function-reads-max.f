C     MAX is named only in a statement function that is never used, and REDUCTION(MAX:M) then does not compile.
      PROGRAM P
      INTEGER IX(40)
      DATA IX /39*1, 7/
      F(X) = X + MAX
      M = 0
      DO 10 I = 1, 40
         IF (IX(I) .GT. M) M = IX(I)
   10 CONTINUE
      PRINT *, M
      END
