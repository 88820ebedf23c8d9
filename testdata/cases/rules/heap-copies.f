C     Private arrays too large for a stack, with values going in and out.
      PARAMETER (M = 30000)
      INTEGER W(M), V(0:2, M), H(M), R(12)
      DO 10 J = 1, M
         W(J) = -J
         H(J) = 1
   10 CONTINUE
C     The upper half comes in, and all of it goes out.
C= parallel
      DO 30 I = 1, 12
         DO 20 J = 1, M/2
            W(J) = I + J
   20    CONTINUE
         R(I) = W(7*I) + W(M - I)
   30 CONTINUE
      PRINT *, R, W(1), W(M)
C= parallel
      DO 50 I = 1, 12
         DO 40 J = 1, M
            V(0, J) = I
            V(1, J) = J
            V(2, J) = I - J
   40    CONTINUE
         K = MOD(IABS(R(I)), 5) + 1
         H(K) = H(K) + V(2, K)
   50 CONTINUE
      PRINT *, (H(K), K = 1, 6), V(2, M)
      CALL AUTO(R, 12, M + IARGC())
C     The last iteration writes less than the others, and the rest is read.
C= serial W
      DO 70 I = 1, 12
         DO 60 J = 1, M - I
            W(J) = I
   60    CONTINUE
         R(I) = R(I) + W(I)
   70 CONTINUE
      PRINT *, R, W(M - 3)
      END

      SUBROUTINE AUTO(R, N, M)
      INTEGER R(N), T(M)
C= parallel
      DO 20 I = 1, N
         DO 10 J = 1, M
            T(J) = I*J
   10    CONTINUE
         R(I) = T(M + 1 - I)
   20 CONTINUE
      END
