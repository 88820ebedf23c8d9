C Inlined, LEN(C)-1 is a constant zero divisor, which does not compile.
C= doall --inline S
      PROGRAM P
      CALL S('X')
      END
      SUBROUTINE S(C)
      CHARACTER*(*) C
      IF (LEN(C).GT.1) PRINT *,80/(LEN(C)-1)
      PRINT *,C
      END
