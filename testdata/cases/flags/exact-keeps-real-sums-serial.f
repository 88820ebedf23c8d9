C     The order of a real sum changes its rounding; that of an integer
C     sum does not.
C= flags --exact
      S = 0
      K = 0
C= serial S
      DO 10 I = 1, 1000
   10 S = S + 1.0 / I
C= parallel
      DO 20 I = 1, 1000
   20 K = K + I
      PRINT *, S, K
      END
