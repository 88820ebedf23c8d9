C     Only the second caller reads what the loop leaves in T.
      REAL A(200)
      CALL FILL(A, T)
      PRINT *, A
      CALL FILL(A, U)
      PRINT *, U
      END
      SUBROUTINE FILL(A, T)
      REAL A(200)
C= parallel
      DO 10 I = 1, 200
         A(I) = 0
         IF (MOD(I*I, 7) .EQ. 4) THEN
            T = I
            A(I) = T*T
         END IF
   10 CONTINUE
      END
