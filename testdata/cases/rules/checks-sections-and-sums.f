C     A range check on the index, a column passed as a section, and a sum
C     into one element of an assumed-size dummy; then near misses.
      REAL A(40,100), X(100), Y(2), U(3,3)
      DATA A /4000*1.0/, X /100*0.0/, Y /2*0.0/, U /9*1.0/
      N = 100 - IARGC()
C= parallel
      DO 10 I = 1, N
   10 CALL MARK(X, I)
C= parallel
      DO 20 I = 1, N
         CALL FILL(U(:,2), 3, I)
   20 X(I) = X(I) + U(1,2) + U(3,2)
C= serial U
      DO 30 I = 1, N
         CALL FILL(U(1:2,3), 2, I)
         X(I) = X(I) + U(3,3)
   30 U(3,3) = I
      Q = 1
C= serial Q
      DO 40 I = 1, N
   40 Q = Q/(1 + MOD(I, 2))
      K = 1000000
C= serial K
      DO 50 I = 1, N
   50 K = K/(1 + MOD(I/30, 2))
      CALL TOTAL(A, N/5, N, Y)
      CALL TOTAL(A, 100 - N, N, Y(2))
      PRINT *, X, Y, Q, K
      END
      SUBROUTINE MARK(X, I)
      REAL X(100)
      IF (I .LT. 1 .OR. I .GT. 100) STOP 'MARK'
      X(I) = I
      END
      SUBROUTINE FILL(V, N, I)
      REAL V(N)
      V = I
      END
      SUBROUTINE TOTAL(A, M, N, Y)
      REAL A(40,*), Y(*)
C= parallel
      DO 10 J = 1, N
      DO 10 I = 1, M
   10 Y(1) = Y(1) + A(I,J)*J
      END
