C     Each block is filled through its first member, with a length that
C     is known only at run time. A split would leave the last one unset.
      PROGRAM RUNSON
      COMMON /A/ RA(100), WA(2), SA
      COMMON /B/ RB(100), WB(2), SB
      CHARACTER*3 TEXT
      TEXT = '103'
      READ (TEXT, *) N
      CALL FILL(RA, N)
      CALL RELAY(RB(1), N)
C= serial no-private-copy
      DO 10 I = 1, 100
         CALL CELLA(I)
   10 CONTINUE
C= serial no-private-copy
      DO 20 I = 1, 100
         CALL CELLB(I)
   20 CONTINUE
      PRINT *, RA(1), RA(100), RB(1), RB(100)
      END

      SUBROUTINE RELAY(X, N)
      CALL FILL(X, N)
      END

      SUBROUTINE FILL(X, N)
      REAL X(*)
      DO 10 K = 1, N
   10 X(K) = K
      END

      SUBROUTINE CELLA(I)
      COMMON /A/ RA(100), WA(2), SA
      WA(1) = I
      WA(2) = I + SA
      RA(I) = WA(1)*WA(2)
      END

      SUBROUTINE CELLB(I)
      COMMON /B/ RB(100), WB(2), SB
      WB(1) = I
      WB(2) = I + SB
      RB(I) = WB(1)*WB(2)
      END
