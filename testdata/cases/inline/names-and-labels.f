C= flags --inline WORK --inline INNER
      PROGRAM MAIN
      IMPLICIT NONE
      INTEGER I, X, ALL(4)
      COMMON /SEEN/ ALL
      DATA X /3/
      ALL = 1
      I = 0
    5 CALL WORK(I, 'first')
      I = I + 1
      IF (I .LT. 3) GO TO 5
      IF (X .GT. 0) CALL WORK(X, 'other')
      IF (X .LT. 0) CALL WORK(X, 'never')
      CALL LAST
      PRINT *, ALL, I, X
      END
      SUBROUTINE WORK(N, TEXT)
      IMPLICIT DOUBLE PRECISION (X)
      PARAMETER (XTHIRD = 1D0/3, LOW = -2)
      CHARACTER*5 TEXT
      COMMON /SEEN/ K, L(3)
      COMMON /OWN/ M, XSUM
      IF (N .EQ. 0) XSUM = 0
      X = N*XTHIRD - LOW + HALF(N)
      IF (N - 1) 5, 20, 5
    5 K = K + 1
      IF (N .EQ. 2) RETURN
      WRITE (UNIT=6, FMT=30) TEXT(1:3), X, (L(I), I = 1, 3)
   20 L(MOD(N, 3) + 1) = K
      CALL INNER(XSUM, X)
      RETURN
   30 FORMAT (1X, 5HIT'S , A, F22.17, ' and a text that is long enough t
     &o go on', 3I4)
      END
      SUBROUTINE INNER(X, Y)
      DOUBLE PRECISION X, Y
      X = X + Y
      END
      FUNCTION HALF(N)
      HALF = N/2.0
      END
      SUBROUTINE LAST
      DOUBLE PRECISION S
      COMMON /OWN/ M, S
      PRINT *, S
      END
