C     The pure function reaches TABUL through RELAY, so both are copied.
      EXTERNAL SQUARE, DRIFT
      REAL Y(200)
      CALL RELAY(SQUARE, Y)
      CALL RELAY(DRIFT, Y)
      IF (Y(1) .GT. 0) CALL RELAY(SQUARE, Y)
      PRINT *, Y
      END
      SUBROUTINE RELAY(F, Y)
      EXTERNAL F
      REAL Y(200)
      CALL TABUL(F, Y, 200)
      PRINT *, Y(200)
      END SUBROUTINE RELAY
      SUBROUTINE TABUL(F, Y, N)
      REAL Y(N)
C= parallel
      DO 10 I = 1, N
   10 Y(I) = F(REAL(I))
      END
      FUNCTION SQUARE(X)
      SQUARE = X*X
      END
      FUNCTION DRIFT(X)
      DATA OLD /1.0/
      OLD = AMOD(OLD*OLD + X, 97.0)
      DRIFT = OLD
      END
