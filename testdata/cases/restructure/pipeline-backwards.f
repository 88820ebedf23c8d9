C     A sweep from the far corner, with scratch, a sum and a call. The
C     second nest looks back and ahead, which no order of tiles keeps.
      DOUBLE PRECISION A(0:61,0:51), B(0:61,0:51), W(2)
      DATA A /3224*1D0/, B /3224*2D0/
      N = 60 + IARGC()
      K = 0
C= parallel
      DO 20 J = 50, 1, -1
         DO 10 I = N, 1, -1
            W(1) = A(I+1,J)
            W(2) = A(I,J+1) + A(I+1,J+1)
            CALL MIX(W, I, A(I,J))
            IF (A(I,J) .LT. 50) GO TO 10
            K = K + 1
   10    CONTINUE
   20 CONTINUE
C= serial B
      DO 30 J = 1, 50
C= serial B
      DO 30 I = 1, N
   30 B(I,J) = DMOD(B(I-1,J)*B(I+1,J-1) + I, 101D0)
      PRINT *, K, A, B
      END
      SUBROUTINE MIX(W, I, V)
      DOUBLE PRECISION W(2), V
      V = DMOD(W(1)*W(2) + I, 101D0)
      END
