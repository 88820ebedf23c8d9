C The added subscripts call the program's own MOD, not the intrinsic.
C= doall --inline S
      PROGRAM P
      REAL A(3,3)
      CALL S(A,9)
      PRINT *,A
      END
      SUBROUTINE S(X,N)
      REAL X(N)
      EXTERNAL MOD
      DO 1 I=1,N
    1 X(I)=MOD(I,2)
      END
      FUNCTION MOD(I,J)
      MOD=I+J
      END
