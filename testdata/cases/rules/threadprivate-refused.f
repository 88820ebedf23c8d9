C= flags --no-split-commons
C     Scratch in COMMON that cannot be THREADPRIVATE.
      COMMON U(4)
      COMMON /SAME/ V(4)
      COMMON /KEPT/ W(4)
      EQUIVALENCE (V(2), V2)
      REAL A(30)
C= serial U BLANK
      DO 10 I = 1, 30
         CALL BLANK(A(I), I)
   10 CONTINUE
C= serial V OVERLAID
      DO 20 I = 1, 30
         CALL OVERLAID(A(I))
   20 CONTINUE
      W(1) = 0
C= serial W SOMETIMES
      DO 30 I = 1, 30
         CALL SOMETIMES(A(I))
   30 CONTINUE
      PRINT *, A(1), A(30), W(1)
      END

      SUBROUTINE BLANK(X, I)
      COMMON U(4)
      U(1) = I
      X = 2*U(1)
      END

      SUBROUTINE OVERLAID(X)
      COMMON /SAME/ V(4)
      V(1) = X
      X = V(1) + 1
      END

      SUBROUTINE SOMETIMES(X)
      COMMON /KEPT/ W(4)
      IF (X .LT. 20) W(1) = X
      END
