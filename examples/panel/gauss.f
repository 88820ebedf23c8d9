      SUBROUTINE FACTOR (A, LDA, N, IPVT)
*
*     OVERWRITES A WITH ITS TRIANGULAR FACTORS, COLUMN BY COLUMN
*
      DOUBLE PRECISION A(LDA,*), T
      INTEGER IPVT(*)
*
      DO 40 K = 1, N-1
         L = K
         DO 10 I = K+1, N
            IF (DABS(A(I,K)) .GT. DABS(A(L,K))) L = I
   10    CONTINUE
         IPVT(K) = L
         T = A(L,K)
         A(L,K) = A(K,K)
         A(K,K) = T
         DO 20 I = K+1, N
            A(I,K) = -A(I,K)/T
   20    CONTINUE
         DO 30 J = K+1, N
            T = A(L,J)
            A(L,J) = A(K,J)
            A(K,J) = T
            CALL ADDMUL (N-K, T, A(K+1,K), A(K+1,J))
   30    CONTINUE
   40 CONTINUE
      RETURN
      END
*
      SUBROUTINE SOLVE (A, LDA, N, IPVT, B)
      DOUBLE PRECISION A(LDA,*), B(*), T
      INTEGER IPVT(*)
*
      DO 10 K = 1, N-1
         T = B(IPVT(K))
         B(IPVT(K)) = B(K)
         B(K) = T
         CALL ADDMUL (N-K, T, A(K+1,K), B(K+1))
   10 CONTINUE
      DO 20 K = N, 1, -1
         B(K) = B(K)/A(K,K)
         CALL ADDMUL (K-1, -B(K), A(1,K), B)
   20 CONTINUE
      RETURN
      END
*
      SUBROUTINE ADDMUL (N, T, X, Y)
      DOUBLE PRECISION T, X(*), Y(*)
      DO 10 I = 1, N
         Y(I) = Y(I) + T*X(I)
   10 CONTINUE
      RETURN
      END
