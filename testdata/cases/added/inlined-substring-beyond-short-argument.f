C Inlined for a short string, the guarded C(3:3) does not compile.
C= doall --inline S
      PROGRAM P
      CALL S('ABCD')
      CALL S('X')
      END
      SUBROUTINE S(C)
      CHARACTER*(*) C
      IF (LEN(C).GE.3) PRINT *,C(3:3)
      END
