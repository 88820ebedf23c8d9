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
      END

      SUBROUTINE FILL(C, N, I)
      CHARACTER*(N) C
      C = CHAR(65 + MOD(I, 26))
      END
