C     The first list has no repeats and the second has. In SHIFT, lists
C     without repeats would not be enough.
      INTEGER IX(300)
      REAL A(2,302)
      DATA A /604*1.0/
      DO 20 K = 2, 7, 5
         DO 10 I = 1, 300
   10    IX(I) = MOD(I*(K + IARGC()), 301) + 1
         CALL SCAT(A, IX, 300)
         CALL SHIFT(A, IX, 300)
   20 CONTINUE
      PRINT *, A
      END
      SUBROUTINE SCAT(A, IX, N)
      INTEGER IX(N)
      REAL A(2,*)
C= parallel
      DO 10 I = N, 1, -1
         K = IX(I)
         CALL STEP(A(1,K), I)
   10 CONTINUE
      END
      SUBROUTINE SHIFT(A, IX, N)
      INTEGER IX(N)
      REAL A(2,*)
C= serial A
      DO 10 I = 1, N
   10 A(1,IX(I)) = AMOD(A(1,IX(I)+1)**2 + I, 97.0)
      END
      SUBROUTINE STEP(P, I)
      REAL P(2)
      P(1) = AMOD(P(2)**2 + I, 97.0)
      P(2) = AMOD(P(1)**2 + I, 89.0)
      END
