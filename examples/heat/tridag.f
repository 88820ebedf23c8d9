      SUBROUTINE TRIDAG (A, B, C, X, N)
*
*     SOLVES A TRIDIAGONAL SYSTEM WITHOUT PIVOTING.  X HOLDS THE RIGHT
*     HAND SIDE ON ENTRY AND THE SOLUTION ON RETURN.  B IS DESTROYED.
*
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      DIMENSION A(N), B(N), C(N), X(N)
*
      DO 10 I = 2, N
      F = A(I)/B(I-1)
      B(I) = B(I) - F*C(I-1)
      X(I) = X(I) - F*X(I-1)
   10 CONTINUE
      X(N) = X(N)/B(N)
      DO 20 I = N-1, 1, -1
      X(I) = (X(I) - C(I)*X(I+1))/B(I)
   20 CONTINUE
      RETURN
      END
