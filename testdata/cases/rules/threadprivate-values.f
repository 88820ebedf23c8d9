C     Scratch that callees reach through COMMON, with values in and out.
      COMMON /WORK/ W(8), SCALE
      COMMON /LAST/ V(4)
      REAL A(30), B(30)
      SCALE = 2 + IARGC()
C     SCALE must reach each thread's copy of the block.
C= parallel
      DO 10 I = 1, 30
         CALL SMOOTH(A(I), I)
   10 CONTINUE
      SCALE = 5
      PRINT *, A(1), A(30)
C     So it must in a loop that has no use for the scratch.
C= parallel
      DO 20 I = 1, 30
         B(I) = SCALE*A(I)
   20 CONTINUE
      PRINT *, B(1), B(30)
C     What the last iteration leaves is read.
C= parallel
      DO 30 I = 1, 30
         CALL SPREAD4(B(I))
   30 CONTINUE
      PRINT *, B(30), V
      END

      SUBROUTINE SMOOTH(X, I)
      COMMON /WORK/ W(8), SCALE
      DO 10 J = 1, 8
         W(J) = SCALE*(I + J)
   10 CONTINUE
      X = W(2) + W(7)
      END

      SUBROUTINE SPREAD4(X)
      COMMON /LAST/ V(4)
      DO 10 J = 1, 4
         V(J) = X + J
   10 CONTINUE
      X = V(1) + V(4)
      END
