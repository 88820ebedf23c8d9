C     SHIFT is called by name with K = 0, and through its address with 1.
C     The address is taken of a dummy procedure.
      PROGRAM P
      EXTERNAL SHIFT, TWICE
      INTEGER*8 IADDR
      REAL A(2001), Y(2000)
      DATA A /2001*0./
      CALL SHIFT(A, 2000, 0)
      CALL WHERE(SHIFT, IADDR)
      CALL RELAY(%VAL(IADDR), A)
      CALL TAB(TWICE, Y)
      PRINT *, A(2000), Y(7)
      END
      SUBROUTINE WHERE(F, IADDR)
      EXTERNAL F
      INTEGER*8 IADDR
      IADDR = LOC(F)
      END
      SUBROUTINE RELAY(F, A)
      EXTERNAL F
      REAL A(*)
C= serial unknown-procedure
      DO 10 I = 1, 2
   10 CALL F(A, 2000, 1)
      END
      SUBROUTINE SHIFT(A, N, K)
      REAL A(*)
      DO 10 I = 1, N
   10 A(I+K) = A(I) + 1
      END
      SUBROUTINE TAB(F, Y)
      REAL Y(2000)
C= parallel
      DO 10 I = 1, 2000
   10 Y(I) = F(REAL(I))
      END
      FUNCTION TWICE(X)
      TWICE = 2*X
      END
