      SUBROUTINE S(X, Y)
      REAL X(2), Y(2)
      CALL COPY(X, Y, 2)
      END
