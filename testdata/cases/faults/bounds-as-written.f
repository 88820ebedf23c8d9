C     The test for an empty loop must mean what the DO statement means:
C     character constants keep their case, and REAL bounds are truncated.
      CHARACTER*20 S
      INTEGER A(0:20)
      S = 'hello World'
      T = 0
C= parallel
      DO 10 I = 1, INDEX(S, 'l')
         T = 2*I
         A(I) = T
   10 CONTINUE
      PRINT *, T, A(1)
C= parallel
      do 20 i = 1, index(s, 'W')
         t = 3*i
         a(i) = t
   20 continue
      PRINT *, T, A(1)
      X = IARGC() - 0.5
C= parallel
      DO 30 I = 0, X
         T = 5*I
         A(I) = T
   30 CONTINUE
      PRINT *, T, A(0)
      END
