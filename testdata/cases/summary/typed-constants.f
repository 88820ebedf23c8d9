      COMMON /G/ N(3)
      N(2) = 7
      READ *, K
      CALL S(.TRUE., 'U', 0.5, K, K + 1)
      END
      SUBROUTINE S(L, C, X, I, J)
C= summary S const L=.TRUE. C='U' X=0.5 /G/N(2)=7
      LOGICAL L
      CHARACTER C
      COMMON /G/ N(3)
      PRINT *, L, C, X, I, J, N(2)
      END
