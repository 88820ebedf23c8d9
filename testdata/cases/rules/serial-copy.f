C= flags --min-work 1000
C     A loop that may be tiny has a size test, and a serial copy with
C     labels of its own.
      REAL A(5000)
      CALL MARK(A, 5000 + IARGC(), 'a')
      CALL MARK(A, 5, 'b')
      PRINT *, (A(I), I = 1, 6), A(5000)
C= unprofitable
      DO 10 I = 1, 8
         A(I) = I
   10 CONTINUE
      PRINT *, A(8)
      END

      SUBROUTINE MARK(A, N, C)
      REAL A(*)
      CHARACTER C*(*)
C= parallel
      DO 0010, I = 1, N
	A(I) = 1 000.0E 0 ! it's a comment
	IF (C .EQ. '!;  ''x') GO TO 1 0
	IF (I - 3) 7, 8,
	1 010
    7   A(I) = 2; A(I) = A(I) + 1
    8   GO TO (9, 10), I
    9   IF (C .EQ. 'b') THEN
           A(I) = -A(I)
  900   END IF
   10 A(I) = A(I) + 1
      END
