C The result TOTAL is named in a clause inside two BLOCKs: no compile.
      PROGRAM P
      REAL W(40),C(40,40)
      C=1
      W=0
      N=40-IARGC()
      X=TOTAL(W,C,N)
      PRINT *,X,W
      END
      FUNCTION TOTAL(W,C,N)
      REAL W(N),C(40,N)
      TOTAL=0
      DO 10 J=1,N
      DO 5 I=1,N
    5 W(I)=C(I,J)
      TOTAL=TOTAL+W(3)
   10 CONTINUE
      END
