C     A copy would have a count, or a large array, of its own.
      EXTERNAL SQUARE, DRIFT
      REAL Y(200)
      CALL COUNTS(SQUARE, Y)
      CALL COUNTS(DRIFT, Y)
      CALL LARGE(SQUARE, Y, 1)
      CALL LARGE(DRIFT, Y, 2)
      END
      SUBROUTINE COUNTS(F, Y)
      REAL Y(200)
      DATA NCALLS /0/
C= serial F
      DO 10 I = 1, 200
   10 Y(I) = F(REAL(I))
      NCALLS = NCALLS + 1
      PRINT *, NCALLS, Y(200)
      END
      SUBROUTINE LARGE(F, Y, K)
      REAL Y(200), KEPT(100000)
C= serial F
      DO 10 I = 1, 200
   10 Y(I) = F(REAL(I))
      KEPT(K) = Y(200)
      PRINT *, KEPT(1)
      END
      FUNCTION SQUARE(X)
      SQUARE = X*X
      END
      FUNCTION DRIFT(X)
      DATA OLD /1.0/
      OLD = AMOD(OLD*OLD + X, 97.0)
      DRIFT = OLD
      END
