C     The SAVE that HUNGRY gets must not change a second conversion.
      REAL A(8)
C
      DO 10 I = 1, 8
         CALL MODEST(A(I), I)
   10 CONTINUE
C
      DO 20 I = 1, 8
         CALL HUNGRY(A(I), I)
   20 CONTINUE
      PRINT *, A
      END

      SUBROUTINE MODEST(X, I)
      REAL W(100000)
      DO 10 J = 1, 100000
         W(J) = I + J
   10 CONTINUE
      X = W(100*I)
      END

      SUBROUTINE HUNGRY(X, I)
      REAL W(3000000)
      W(I) = X
      X = 2*W(I)
      END
