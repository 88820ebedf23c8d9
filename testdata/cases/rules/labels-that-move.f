C     Lines go after a loop that shares its last statement with outer
C     loops, and before one whose DO is jumped to.
      INTEGER A(30, 0:4, 2)
      A = 1
      N = 30 + IARGC()
      DO 9 K = 1, 2
      DO 9 J = 1, 4
      M = A(N, J - 1, 1)
C= parallel
      DO 9 I = 1, N
      L = I + M
      IF (I .EQ. 3) GO TO 9
      A(I, J, 1) = L + K
    9 CONTINUE
      PRINT *, L, A(3, 4, 1), A(N, 4, 1)
      NPASS = 0
C= parallel
   20 DO 30 I = 1, N
         L = I + NPASS
   30 A(I, 0, 2) = A(I, 0, 2) + L
      NPASS = NPASS + 1
      IF (NPASS .LT. 3) GO TO 20
      PRINT *, L, I, A(N, 0, 2)
      END
