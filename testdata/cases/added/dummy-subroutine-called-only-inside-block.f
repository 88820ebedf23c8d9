C In the added BLOCK, CALL F no longer means the argument: no link.
      PROGRAM P
      REAL C(40,40)
      EXTERNAL Q
      C=1
      CALL G(C,40,Q)
      PRINT *,C(1,40)
      END
      SUBROUTINE G(C,N,F)
      REAL W(20000),C(40,N)
      DO 10 J=1,N
      DO 5 I=1,40
    5 W(I)=C(I,J)
      CALL F(W(2))
      C(1,J)=W(2)
   10 CONTINUE
      END
      SUBROUTINE Q(X)
      X=X+1
      END
