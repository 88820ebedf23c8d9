C     WORK is filled by the callee, in a way that no proof follows. TABLE
C     is filled in the first call only, and so must stay static.
      REAL A(200), B(200)
C= parallel
      DO 10 I = 1, 200
   10 A(I) = SCRTCH(I)
C= serial hidden-state
      DO 20 I = 1, 200
   20 B(I) = TABLED(I)
      PRINT *, A
      END
      FUNCTION SCRTCH(I)
      REAL WORK(64)
      CALL PASS(WORK, I, SCRTCH)
      END
      FUNCTION TABLED(I)
      REAL TABLE(64)
      CALL LOOKUP(TABLE, I, I .EQ. 1, TABLED)
      END
      SUBROUTINE PASS(W, I, X)
      REAL W(*)
      DO 10 K = 0, 63
   10 W(MOD(5*K, 64) + 1) = K + I
      X = W(MOD(I, 64) + 1)
      END
      SUBROUTINE LOOKUP(W, I, FILL, X)
      REAL W(*)
      LOGICAL FILL
      IF (FILL) THEN
         DO 10 K = 0, 63
   10    W(MOD(5*K, 64) + 1) = K
      END IF
      X = W(MOD(I, 64) + 1)
      END
