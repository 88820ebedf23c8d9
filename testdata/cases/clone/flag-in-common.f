C     SWEEP has no name for MODE, so it cannot test it at run time.
      COMMON /CTL/ MODE
      REAL A(200)
      MODE = 0
      CALL SWEEP(A)
      MODE = 1
      CALL SWEEP(A)
      END
      SUBROUTINE SWEEP(A)
      REAL A(200)
C= parallel
      DO 10 I = 1, 200
   10 CALL CELL(I, A(I))
      END
      SUBROUTINE CELL(I, V)
      COMMON /CTL/ MODE
      IF (MODE .EQ. 0) V = I*I
      IF (MODE .EQ. 1) PRINT *, V
      END
