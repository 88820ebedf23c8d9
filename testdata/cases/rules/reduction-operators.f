C     Each operator of a reduction, and statements that only look like one.
      INTEGER A(60), SUM, PROD, HI, LO, ALLBIT, ANYBIT, ODDBIT
      LOGICAL EVERY, SOME, EVEN, ODD, FOUND, CLEAN
      COMPLEX Z
      DO 10 I = 1, 60
         A(I) = MOD(37*I, 61) + 64
   10 CONTINUE
      DATA SUM, PROD, HI, LO /5, 3, 0, 1000/, Z /(1.0, 2.0)/
      DATA ALLBIT, ANYBIT, ODDBIT /-1, 256, 1/
      DATA EVERY, EVEN, CLEAN /3*.TRUE./, SOME, ODD, FOUND /3*.FALSE./
C= parallel
      DO 20 I = 1, 60
         SUM = I + SUM - A(I)
         IF (MOD(I, 10) .EQ. 0) PROD = PROD*2
         HI = MAX0(A(I), HI, I)
         LO = MIN(LO, A(I))
         ALLBIT = IAND(ALLBIT, A(I))
         ANYBIT = IOR(A(I), ANYBIT)
         ODDBIT = IEOR(ODDBIT, A(I))
         EVERY = EVERY .AND. A(I) .GT. 70
         SOME = A(I) .EQ. 100 .OR. SOME
         EVEN = EVEN .EQV. A(I) .GT. 90
         ODD = ODD .NEQV. A(I) .GT. 91
         IF (A(I) .EQ. 77) FOUND = .TRUE.
         IF (A(I) .EQ. 78) CLEAN = .FALSE.
         Z = Z + CMPLX(I, A(I))
   20 CONTINUE
      PRINT *, SUM, PROD, HI, LO, ALLBIT, ANYBIT, ODDBIT, Z
      PRINT *, EVERY, SOME, EVEN, ODD, FOUND, CLEAN
C= serial SUM
      DO 30 I = 1, 60
         SUM = A(I) - SUM
   30 CONTINUE
C= serial ODDBIT
      DO 40 I = 1, 60
         ODDBIT = IOR(IEOR(ODDBIT, A(I)), I)
   40 CONTINUE
C= serial FOUND
      DO 50 I = 1, 60
         IF (A(I) .EQ. 77) FOUND = .TRUE.
         IF (A(I) .EQ. 78) FOUND = .FALSE.
   50 CONTINUE
C= serial LO
      DO 60 I = 1, 60
         LO = LO + 0.5*(A(I) - 100)
   60 CONTINUE
      PRINT *, SUM, ODDBIT, FOUND, LO
      END
