      SUBROUTINE COPY(K, L, N)
      INTEGER K(N), L(N)
      DO 10 I = 1, N
   10 L(I) = K(I)
      END
