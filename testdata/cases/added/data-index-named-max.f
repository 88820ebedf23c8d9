C     MAX is only the index of an implied DO in DATA, and REDUCTION(MAX:M) then does not compile.
      PROGRAM P
      INTEGER IX(40)
      DATA (IX(MAX), MAX = 1, 40) /39*1, 7/
      M = 0
      DO 10 I = 1, 40
         IF (IX(I) .GT. M) M = IX(I)
   10 CONTINUE
      PRINT *, M
      END
