C= flags --inline CELL --ipa insensitive
C     This level knows only that CELL writes some of A.
      REAL A(50, 200), TWICE
      EXTERNAL TWICE
C= parallel
      DO 10 J = 1, 200
         CALL CELL(A, 50, J)
   10 CONTINUE
      PRINT *, A(7, 9), A(50, 200)
      END
      SUBROUTINE CELL(A, N, J)
      REAL A(50, *)
      DO 10 I = 1, N
         T = I + J
   10 A(I, J) = TWICE(T)
      END
      FUNCTION TWICE(T)
      TWICE = 2*T
      END
