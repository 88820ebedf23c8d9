C     A loop in an include file changes only if every includer agrees.
      INTEGER A(50)
      INCLUDE 'fill.inc'
      PRINT *, A(50)
      K = 0
      INCLUDE 'step.inc'
      PRINT *, A(50)
      CALL OTHER(A)
      END

      SUBROUTINE OTHER(A)
      INTEGER A(50)
      INCLUDE 'fill.inc'
      K = 1
      INCLUDE 'step.inc'
      PRINT *, A(50)
      END
