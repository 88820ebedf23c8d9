C     Storage goes by the procedure's own names, or else by the callee's.
      SUBROUTINE PIECES
C= summary PIECES mod /G/A /G/B
C= summary PIECES kill /G/A
C= summary PIECES ref /G/C
      COMMON /G/ A(2), B(2), C(6)
      CALL WHOLE
      END
      SUBROUTINE WHOLE
C= summary WHOLE mod /G/W
C= summary WHOLE kill
      COMMON /G/ W(10)
      DO 1 I = 1, 3
    1   W(I) = W(10)
      END
      SUBROUTINE BLIND
C= summary BLIND mod /G/W
      CALL WHOLE
      END
      SUBROUTINE SHORT
C= summary SHORT mod /H/X /H/Q
C= summary SHORT kill /H/X /H/Q
      COMMON /H/ X
      CALL PAIR
      END
      SUBROUTINE PAIR
      COMMON /H/ P, Q
      P = 1
      Q = 2
      END
      SUBROUTINE JOINED
C= summary JOINED kill /H/Z
      COMMON /H/ Z(2)
      CALL PAIR
      END
