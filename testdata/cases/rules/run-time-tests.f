C     Each loop is called once where its test passes and once where it
C     fails, with values that are known only at run time.
      INTEGER A(400)
      NIL = IARGC()
      DO 10 I = 1, 400
         A(I) = MOD(7*I, 11)
   10 CONTINUE
      CALL STRIDE(A, 50, NIL + 2)
      CALL STRIDE(A, 50, NIL)
      CALL SHIFT(A, 50, NIL + 50)
      CALL SHIFT(A, 50, NIL + 1)
      CALL COLUMN(A, NIL + 10, 10, 20)
      CALL COLUMN(A, NIL + 4, 10, 20)
      CALL APART(A(1), A(NIL + 101), 100)
      CALL APART(A(NIL + 2), A(1), 100)
      CALL COVER(A, 50, NIL + 10, NIL + 8)
      CALL COVER(A, 50, NIL + 5, NIL + 8)
      CALL TRACED(A, 3, NIL .GT. 0)
      CALL TRACED(A, 3, NIL .EQ. 0)
      PRINT *, A
      END

      SUBROUTINE STRIDE(A, N, INC)
      INTEGER A(*)
C= parallel
      DO 10 I = 1, N
         A(1 + I*INC) = MOD(3*A(1 + I*INC) + I, 101)
   10 CONTINUE
      END

      SUBROUTINE SHIFT(A, N, K)
      INTEGER A(*)
C= parallel
      DO 10 I = 1, N
         A(I + K) = A(I) + 1
   10 CONTINUE
      END

      SUBROUTINE COLUMN(A, LD, M, N)
      INTEGER A(*)
C= parallel
      DO 20 J = 1, N
         DO 10 I = 1, M
            A(I + LD*(J - 1)) = MOD(2*A(I + LD*(J - 1)) + J, 101)
   10    CONTINUE
   20 CONTINUE
      END

      SUBROUTINE APART(X, Y, N)
      INTEGER X(*), Y(*)
C= parallel
      DO 10 I = 1, N
         X(I) = Y(I) + 1
   10 CONTINUE
      END

      SUBROUTINE COVER(A, N, NSET, NUSED)
      INTEGER A(*), W(20)
      DO 5 J = 1, 20
         W(J) = J
    5 CONTINUE
C= parallel
      DO 30 I = 1, N
         DO 10 J = 1, NSET
            W(J) = I + J
   10    CONTINUE
         DO 20 J = 1, NUSED
            A(I) = A(I) + W(J)
            W(J) = I
   20    CONTINUE
   30 CONTINUE
      END

      SUBROUTINE TRACED(A, N, TRACE)
      INTEGER A(*)
      LOGICAL TRACE
C= parallel
      DO 10 I = 1, N
         A(I) = A(I) + I
         IF (TRACE) PRINT *, I, A(I)
   10 CONTINUE
      END
