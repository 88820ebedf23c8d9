C     A call with a %VAL address also passes the constant 5, and REDUCTION stores into it.
      INTEGER A(2000)
      K = 0
      CALL S(A, 2000, .TRUE., K)
      CALL S(%VAL(LOC(A)), 2000, .FALSE., 5)
      PRINT *, K, A(2000)
      END
      SUBROUTINE S(A, N, WANT, K)
      INTEGER A(N)
      LOGICAL WANT
      IF (K .LT. 0) RETURN
      DO 10 I = 1, N
         IF (WANT) K = K + 1
         A(I) = I
   10 CONTINUE
      END
