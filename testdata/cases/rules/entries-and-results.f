C     Function results as accumulators and indexes, and ENTRY points.
      REAL A(100), B(100)
      CALL TABLE(5)
C= parallel
      DO 10 I = 1, 100
         CALL LOOKUP(A(I), I)
   10 CONTINUE
C= serial ADVANCE
      DO 20 I = 1, 100
         CALL ADVANCE(B(I))
   20 CONTINUE
      PRINT *, TOTAL(A, 100), B(100), LAST(A, 100), A(100)
      END

      SUBROUTINE TABLE(N)
      REAL TAB(100)
      SAVE TAB, NEXT
      DO 10 J = 1, 100
         TAB(J) = J*N
   10 CONTINUE
      NEXT = 1
      RETURN
      ENTRY LOOKUP(X, I)
      X = TAB(I)
      RETURN
      ENTRY ADVANCE(X)
      NEXT = MOD(3*NEXT, 100) + 1
      X = TAB(NEXT)
      END

      FUNCTION TOTAL(A, N)
      REAL A(N)
      TOTAL = 0
C= parallel
      DO 10 I = 1, N
         TOTAL = TOTAL + A(I)
   10 CONTINUE
      END

      FUNCTION LAST(A, N)
      REAL A(*)
      DIMENSION B(100)
C= parallel
      DO 10 LAST = 1, N
         B(LAST) = A(LAST)
   10 CONTINUE
      LAST = LAST + B(N)
      END
