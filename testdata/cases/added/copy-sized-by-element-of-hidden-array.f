C W's copy is sized by IX(1) while IX is hidden and unallocated: crash.
      PROGRAM P
      REAL Z(40),Z2(50),C(40,40)
      INTEGER IX(40),IY(30)
      C=1
      IX(1)=30+IARGC()
      IY(1)=20+IARGC()
      CALL G(Z,C,40,IX)
      CALL G(Z2,C,40,IY)
      PRINT *,C(1,1)
      END
      SUBROUTINE G(W,C,N,IX)
      REAL W(*),C(40,N)
      INTEGER IX(10)
      DO 10 J=1,N
      IX(2)=J
      DO 5 I=1,IX(1)
    5 W(I)=C(I,J)+IX(2)
      DO 6 I=1,IX(1)
    6 C(I,J)=W(IX(1)+1-I)
   10 CONTINUE
      END
