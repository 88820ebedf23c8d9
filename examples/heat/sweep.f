      SUBROUTINE SWEEP (U, N, ALPHA)
*
*     ONE IMPLICIT STEP ALONG EVERY COLUMN OF U
*
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      INCLUDE 'sizes.inc'
      DIMENSION U(N,N), SUB(NP), DIAG(NP), SUP(NP)
*
      DO 10 J = 1, N
      CALL COEFF (U(1,J), N, ALPHA, SUB, DIAG, SUP)
      CALL TRIDAG (SUB, DIAG, SUP, U(1,J), N)
   10 CONTINUE
      RETURN
      END
*
      SUBROUTINE COEFF (T, N, ALPHA, A, B, C)
*
*     THE MATRIX FOR ONE LINE OF TEMPERATURES T, WITH COLD ENDS
*
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      DIMENSION T(N), A(N), B(N), C(N)
      COND(X) = ALPHA*SQRT(1.D0 + X)
*
      DO 10 I = 1, N
      R = COND(T(I))
      A(I) = -R
      B(I) = 1.D0 + 2.D0*R
      C(I) = -R
   10 CONTINUE
      RETURN
      END
*
      SUBROUTINE TRANSP (A, B, N)
      DOUBLE PRECISION A(N,N), B(N,N)
      DO 10 J = 1, N
      DO 10 I = 1, N
   10 B(I,J) = A(J,I)
      RETURN
      END
