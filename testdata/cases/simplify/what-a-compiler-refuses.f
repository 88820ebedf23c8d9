C= flags --simplify
C     None of the guarded statements runs, but each must still compile.
      INTEGER*2 SHORT
      INTEGER*8 LONG
      CHARACTER*4 TEXT
      REAL A(3)
      DATA TEXT /'ABCD'/, A /1, 2, 3/
      NEVER = IARGC()
      ZERO = 0
      NIL = 0
      LARGE = 2000000000
      MINUS = -3
      TINY = 1E-25
      LONG = 5
      SHORT = 1
      K = 1
      IF (NEVER .GT. 0) THEN
         K = 7/NIL + NEVER/NIL + MOD(NEVER, NIL) + NEVER/(MINUS + 3)
         K = K + (LARGE + LARGE) + ISHFT(K, LARGE)
         X = 1/ZERO + SQRT(REAL(MINUS)) + LOG(ZERO) + TINY*TINY
         SHORT = LARGE
         TEXT(NIL:2) = CHAR(LARGE)
         PRINT *, X, A(NIL)
         WRITE (MINUS, *) K
         DO 10 I = 1, 2, NIL
   10    CONTINUE
      END IF
      PRINT *, K - MINUS, K*MINUS, MINUS**2, -MINUS, 2**MINUS, 7/MINUS
      PRINT *, LONG, LONG*LARGE, SHORT, TEXT, -MINUS**2, K*-MINUS/2
      CALL BUMP(NIL + NIL*NEVER)
      CALL BUMP(MINUS)
      PRINT *, MINUS
      END
      SUBROUTINE BUMP(N)
      N = N + 1
      END
