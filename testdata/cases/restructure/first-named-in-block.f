C     gfortran makes a variable local to the BLOCK that first names it.
      REAL A(40), W(50)
      CALL S(A, W, 30 + IARGC())
      PRINT *, A
      END
      SUBROUTINE S(A, W, N)
      REAL A(40), W(*)
C= parallel
      DO 20 J = 1, 40
         LAST = J*J
         DO 10 I = 1, N
   10    W(I) = I*J
   20 A(J) = W(1) + W(N)
      PRINT *, LAST, J
      END
