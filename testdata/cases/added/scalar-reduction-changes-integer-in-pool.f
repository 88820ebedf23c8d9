C     The loop leaves X alone, but REDUCTION adds 0.0 to it and changes the integer that the pool keeps there.
      INTEGER A(2000), IW(2)
      REAL W(2)
      EQUIVALENCE (W, IW)
      W(1) = 0
      IW(2) = -5000000
      CALL S(A, 2000, .TRUE., W(1))
      CALL S(A, 2000, .FALSE., W(2))
      PRINT *, W(1), IW(2)
      END
      SUBROUTINE S(A, N, WANT, X)
      INTEGER A(N)
      LOGICAL WANT
      DO 10 I = 1, N
         IF (WANT) X = X + 1
         A(I) = I
   10 CONTINUE
      END
