C     A reduction stores into all of its variable, even if no iteration does.
      REAL A(100), W(30000)
      REAL, ALLOCATABLE :: H(:)
      DO 10 I = 1, 100
         A(I) = I
   10 CONTINUE
      K = 0
      CALL TWICE(A, 100, 0, .FALSE.)
      CALL TWICE(A, 100, K, IARGC() .EQ. 0)
      N = IARGC()
      IF (N .GT. 5) ALLOCATE (H(3))
      DO 20 I = 1, 100
         A(I) = A(I) + 1
         IF (N .GT. 5) H(MOD(I, 3) + 1) = H(MOD(I, 3) + 1) + 1
   20 CONTINUE
      PRINT *, A(100), K
      DO 30 I = 1, 300
         W(I) = 1
   30 CONTINUE
      CALL CARVED(W(1), W(101 + N), 100, N + 10)
      PRINT *, W(1), W(10), W(101), W(200)
      END

      SUBROUTINE TWICE(A, N, K, COUNT)
      REAL A(N)
      LOGICAL COUNT
      DO 10 I = 1, N
         A(I) = 2*A(I)
         IF (COUNT) K = K + INT(A(I))
   10 CONTINUE
      END

      SUBROUTINE CARVED(H, B, N, M)
      REAL H(*), B(*)
      DO 20 I = 1, N
         B(I) = I
         IF (MOD(I, 3) .NE. 0) GO TO 20
         DO 10 J = 1, M
            H(J) = H(J) + I
   10    CONTINUE
   20 CONTINUE
      END
