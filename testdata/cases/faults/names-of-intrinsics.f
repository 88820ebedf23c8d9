C     A variable named MAX hides the reduction operator, and inside a BLOCK
C     gfortran takes an intrinsic that has only a type for a variable.
      DOUBLE PRECISION W(20000), A(10), DABS, DSQRT
C= parallel
      DO 20 I = 1, 10
         DO 10 J = 1, 20000
            W(J) = DABS(DBLE(I - J))
   10    CONTINUE
         A(I) = DSQRT(W(5*I))
   20 CONTINUE
      MAX = 0
C= serial MAX
      DO 30 I = 1, 10
         K = A(I)
         IF (K .GT. MAX) MAX = K
   30 CONTINUE
      PRINT *, A(10), MAX
      END
