C     An implied DO runs on into the next COMMON member, and a string
C     dummy is longer than its argument.
      COMMON /C/ A(10), B(10)
      REAL X(100)
      CHARACTER C(110)
C= parallel
      DO 20 I = 1, 100
         DO 10 J = 1, 10
            B(J) = I + J
   10    CONTINUE
         X(I) = B(3)*B(4)
   20 CONTINUE
      PRINT *, X(100), (A(J), J = 1, 20)
C= serial C FILL
      DO 30 I = 1, 100
         CALL FILL(C(I), 4, I)
   30 CONTINUE
      PRINT *, (C(I), I = 1, 100)
      CALL SHIFT
      END

C     A callee's implied DO reads L as if it were K(3).
      SUBROUTINE SHIFT
      COMMON /D/ K(2), L
      INTEGER A(200)
      A = 1
      L = 0
      CALL INPUT(K, 3, '1 1 1')
      DO 10 I = 1, 100
         A(I + L) = A(I) + 1
   10 CONTINUE
      PRINT *, A(101)
      END

      SUBROUTINE INPUT(IV, N, S)
      INTEGER IV(*)
      CHARACTER*(*) S
      READ (S, *) (IV(I), I = 1, N)
      END

      SUBROUTINE FILL(C, N, I)
      CHARACTER*(N) C
      C = CHAR(65 + MOD(I, 26))
      END
