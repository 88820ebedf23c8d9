C     VECTOR UTILITIES, FOR ANY LENGTH
C
      SUBROUTINE VCOPY (N, X, Y)
      REAL*8 X(*), Y(*)
      DO 10 I = 1, N
   10 Y(I) = X(I)
      RETURN
      END
C
      SUBROUTINE VMULT (N, A, X, Y)
      REAL*8 A, X(*), Y(*)
      DO 10 I = 1, N
   10 Y(I) = A*X(I)
      RETURN
      END
C
      SUBROUTINE VAXPY (N, A, X, Y)
      REAL*8 A, X(*), Y(*)
      DO 10 I = 1, N
   10 Y(I) = Y(I) + A*X(I)
      RETURN
      END
C
      REAL*8 FUNCTION VDOT (N, X, Y)
      REAL*8 X(*), Y(*)
      VDOT = 0.D0
      DO 10 I = 1, N
   10 VDOT = VDOT + X(I)*Y(I)
      RETURN
      END
