C     A string is private once all of it has been assigned.
      CHARACTER*8 S, T(40), U*4
C= parallel
      DO 10 I = 1, 40
         S = 'abcdefgh'
         S(2:2) = CHAR(65 + MOD(I, 26))
         T(I) = S
   10 CONTINUE
      U = '....'
C= serial U
      DO 20 I = 1, 40
         K = MOD(I, 4) + 1
         U(K:K) = T(I)(2:2)
         T(I)(5:8) = U
   20 CONTINUE
      PRINT *, S, T(1), T(40)
      END
