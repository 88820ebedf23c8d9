      PROGRAM P
      REAL A(3000000), B(3000000)
      EQUIVALENCE (A(2), B)
      CALL FILL(B, 3000000)
      CALL R
      PRINT *, A(9)
      END
      SUBROUTINE R
      PARAMETER (N = 2**21*INT(SIN(1.5D0)*2.1D0))
      CHARACTER*(N) S
      REAL W(N)
      CALL FILL(W, N)
      S = 'A'
      PRINT *, W(7), LEN_TRIM(S)
      END
      SUBROUTINE FILL(A, N)
      REAL A(N)
      DO 1 I = 1, N
    1 A(I) = I
      END
