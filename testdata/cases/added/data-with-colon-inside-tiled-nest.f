C     A DATA statement with a colon lies in a nest that would need a BLOCK.
      PROGRAM P
      INTEGER A(300,0:20)
      CHARACTER*4 T
      A = 1
      DO 20 J = 1, 20
      DO 10 I = 1, 300
      DATA T /'A:B'/
      A(I,J) = A(I,J-1) + ICHAR(T(1:1))
   10 CONTINUE
   20 CONTINUE
      PRINT *, SUM(A)
      END
