C     Ties go to the first position. The last loop keeps the last of
C     equal values, and the one before reads its best value so far.
      INTEGER A(400), B(20,20), LOW
      EQUIVALENCE (A, B)
      DO 10 I = 1, 400
   10 A(I) = MOD(I*13, 50)
      LOW = 99
      HIGH = -1
C= parallel
      DO 30 J = 1, 20
      DO 30 I = 1, 20
         IF (B(I,J) .GE. LOW) GO TO 20
         LOW = B(I,J)
         ILOW = I
         JLOW = J
   20    X = B(I,J)
         IF (HIGH .LT. X) THEN
            JHIGH = J
            HIGH = X
         END IF
   30 CONTINUE
      PRINT *, LOW, ILOW, JLOW, HIGH, JHIGH
      MOST = -1
C= serial MOST
      DO 40 I = 1, 400
         IF (A(I) .GT. MOST) THEN
            NEXT = MOST
            MOST = A(I)
         END IF
   40 CONTINUE
      LAST = -1
C= serial LAST
      DO 50 I = 1, 400
         IF (A(I) .GE. LAST) THEN
            LAST = A(I)
            K = I
         END IF
   50 CONTINUE
      PRINT *, MOST, NEXT, LAST, K
      END
