C     /PAD/ would lose its alignment: D lies over J and K only while T
C     stands before them. ALL covers the scratch of /SPAN/ and more.
C     /GOOD/ is split all the same.
      PROGRAM LAYOUT
      COMMON /PAD/ RP(101), T, J, K
      COMMON /SPAN/ ALL(101)
      COMMON /GOOD/ G, RG(100)
      J = 0
      K = 1073741824
C= serial no-private-copy
      DO 10 I = 1, 100
         CALL PADDED(I)
   10 CONTINUE
C= serial no-private-copy
      DO 20 I = 1, 100
         CALL SPANS(I)
   20 CONTINUE
C= parallel
      DO 30 I = 1, 100
         CALL FINE(I)
   30 CONTINUE
      PRINT *, RP(1), RP(100), ALL(1), ALL(100), RG(1), RG(100)
      END

      SUBROUTINE PADDED(I)
      DOUBLE PRECISION D
      COMMON /PAD/ RP(101), T, D
      T = I
      RP(I) = T*T + D
      END

      SUBROUTINE SPANS(I)
      COMMON /SPAN/ RS(100), T
      T = I
      RS(I) = T*T
      END

      SUBROUTINE FINE(I)
      COMMON /GOOD/ G, RG(100)
      G = I
      RG(I) = G*G
      END
