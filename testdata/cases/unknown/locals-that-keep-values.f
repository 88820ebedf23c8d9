C     Ways of relying on static locals. doall is not told of the flag.
C= gfortran -fno-automatic
      PROGRAM P
      REAL A(500)
C= serial hidden-state C
      DO 10 I = 1, 500
   10 A(I) = ONCE(I)
      PRINT *, A(500)
C= serial hidden-state PREV
      DO 20 I = 1, 500
   20 A(I) = STEP(I)
      PRINT *, A(500)
C= serial hidden-state H
      DO 30 I = 1, 500
   30 A(I) = HIST(I)
      PRINT *, A(500)
C= serial hidden-state T
      DO 40 I = 1, 500
   40 A(I) = TABLE(I)
      PRINT *, A(500)
C= serial hidden-state V
      DO 50 I = 1, 500
         CALL PUT(REAL(I))
   50 CALL GET(A(I))
      PRINT *, A(500)
C= serial hidden-state K
      DO 60 I = 1, 500
   60 A(I) = COUNTS(I)
      PRINT *, A(500)
      END
      FUNCTION ONCE(I)
      IF (I .EQ. 1) C = 7
      ONCE = C*I
      END
      FUNCTION STEP(I)
      STEP = 0
      IF (I .GT. 1) STEP = I*I - PREV
      PREV = I*I
      END
      FUNCTION HIST(I)
      REAL H(0:500)
      H(I) = I
      HIST = H(I-1)
      END
      FUNCTION TABLE(I)
      REAL T(10)
      DO 10 J = 1, 10
         IF (I .EQ. 1) T(J) = J
   10 CONTINUE
      TABLE = T(MOD(I, 10) + 1)
      END
      SUBROUTINE PUT(X)
      V = X
      RETURN
      ENTRY GET(X)
      X = V
      END
      FUNCTION COUNTS(I)
      CALL BUMP(K)
      COUNTS = K + I
      END
      SUBROUTINE BUMP(K)
      K = K + 1
      END
