C     APPLY is safe for the loop, which passes it a pure function.
      EXTERNAL SQUARE, DRIFT
      REAL Y(200)
C= parallel
      DO 10 I = 1, 200
   10 CALL APPLY(SQUARE, I, Y(I))
C= serial OLD
      DO 20 I = 1, 100
   20 CALL APPLY(DRIFT, I, Y(I))
      PRINT *, Y
      END
      SUBROUTINE APPLY(F, I, Y)
      Y = F(REAL(I))
      END
      FUNCTION SQUARE(X)
      SQUARE = X*X
      END
      FUNCTION DRIFT(X)
      DATA OLD /1.0/
      OLD = AMOD(OLD*OLD + X, 97.0)
      DRIFT = OLD
      END
