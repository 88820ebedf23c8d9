C= gfortran -fcray-pointer
      EXTERNAL SHIFT
      REAL A(2001)
      DATA A/2001*0./
      CALL SHIFT(A,2000,0)
      CALL GO(%LOC(SHIFT),A)
      PRINT *, A(2000)
      END
      SUBROUTINE GO(IP,A)
      INTEGER*8 IP
      EXTERNAL G
      POINTER (IQ,G)
      REAL A(*)
      IQ = IP
      CALL G(A,2000,1)
      END
      SUBROUTINE SHIFT(A,N,K)
      REAL A(*)
      DO 1 I=1,N
    1 A(I+K)=A(I)+1
      END
