C     A dummy lies wherever the address given with %VAL points.
      INTEGER A(100)
      INTEGER*8 NEXT
      A = 1
      NEXT = LOC(A(2))
      CALL ADD(%VAL(NEXT), A)
C= serial STEP
      DO 10 I = 1, 100
         CALL STEP(%VAL(NEXT), I)
   10 CONTINUE
      PRINT *, A(2), A(100)
      END

      SUBROUTINE ADD(Y, X)
      INTEGER X(*), Y(*)
      DO 10 I = 1, 99
         Y(I) = X(I) + 3
   10 CONTINUE
      END

      SUBROUTINE STEP(K, I)
      K = MOD(3*K + I, 101)
      END
