C     An induction's first value is also in a variable that the loop does
C     not name: one that is THREADPRIVATE, and one that the loop overwrites.
      COMMON /S/ W(10), NOFF
      REAL A(100), B(100)
      INTEGER IW(100)
      NOFF = IARGC() + 50
C= parallel
      DO 10 I = 1, 100
         CALL F(A(I), I)
   10 CONTINUE
      K = NOFF
C= parallel
      DO 20 I = 1, 100
         K = K + 1
         B(I) = K
   20 CONTINUE
      PRINT *, A(100), B(1), B(100), NOFF
      IW(1) = IARGC()
      CALL NUMBER(IW(1), IW, 100)
      PRINT *, IW(1), IW(2), IW(100)
      END

      SUBROUTINE F(X, I)
      COMMON /S/ W(10), NOFF
      DO 10 J = 1, 10
         W(J) = I + J
   10 CONTINUE
      X = W(3) + W(7)
      END

      SUBROUTINE NUMBER(N0, IA, N)
      INTEGER IA(*)
      K = N0
C= parallel
      DO 10 I = 1, N
         K = K + 1
         IA(I) = K
   10 CONTINUE
      END
