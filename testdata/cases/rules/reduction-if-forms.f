C     A maximum or minimum kept by a branch.
      REAL A(50), TOP(0:2)
      DO 10 I = 1, 50
         A(I) = MOD(37*I, 53) - 20
   10 CONTINUE
      DATA B1, B2, B3, TOP /6*-99.0/, S1, S2 /2*99.0/
C= parallel
      DO 30 I = 1, 50
         IF (A(I) .GT. B1) B1 = A(I)
         IF (B2 .LE. ABS(A(I))) THEN
            B2 = ABS(A(I))
         END IF
         IF (S1 .GT. A(I)) S1 = A(I)
         IF (A(I) .GE. S2) GO TO 20
         S2 = A(I)
   20    IF (A(I) .GT. TOP(MOD(I, 3))) TOP(MOD(I, 3)) = A(I)
   30 CONTINUE
      PRINT *, B1, B2, S1, S2, TOP
C     The value that is kept is not the one that was compared.
C= serial B3
      DO 40 I = 1, 50
         IF (ABS(A(I)) .GT. B3) B3 = A(I)
   40 CONTINUE
C     The running maximum is used.
      B1 = -99
C= serial B1
      DO 50 I = 1, 50
         IF (A(I) .GT. B1) B1 = A(I)
         A(I) = B1
   50 CONTINUE
      PRINT *, B3, A(1), A(25)
      END
