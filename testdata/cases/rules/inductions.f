C     Variables whose value in each iteration has a closed form.
      INTEGER A(400), B(40)
      DATA A /400*0/, B /40*0/
      N = 20 + IARGC()
C     Each is the sum of the other's values.
      K = 0
      L = 3
C= parallel
      DO 10 I = 1, N
         L = L + 2
         K = K + L
         B(I) = K
   10 CONTINUE
      PRINT *, K, L, B(1), B(N)
C     The previous index, which wraps around.
      IM = N
C= parallel
      DO 20 I = 1, N
         A(I) = B(I) - B(IM)
         IM = I
   20 CONTINUE
      PRINT *, IM, A(1), A(2), A(N)
C     A step that is not 1, and a first value that only K holds.
      K = A(3)
C= parallel
      DO 30 I = N, 1, -3
         K = K - N
         B(I) = K
   30 CONTINUE
      PRINT *, K, B(2), B(N)
C     A callee steps it.
      K = 0
C= parallel
      DO 40 I = 1, N
         CALL PUT(A, K, I)
   40 CONTINUE
      PRINT *, K, A(1), A(2*N)
      K = 1
C= serial K
      DO 50 I = 1, 8
         K = 2*K
         A(K) = I
   50 CONTINUE
C= serial IM
      DO 60 I = 1, N
         A(I) = B(IM)
         IF (B(I) .GT. 100) IM = I
   60 CONTINUE
      PRINT *, A(256), A(N), IM
      END

      SUBROUTINE PUT(A, K, I)
      INTEGER A(*)
      A(K + 1) = I
      A(K + 2) = -I
      K = K + 2
      END
