C     Each block has scratch beside data that must be shared.
      PROGRAM MIXED
      COMMON /WORK/ RES(200), T, W(8), SCALE
      COMMON OUT(200), U(4) /BIG/ TABLE(500000), V(4)
      SAVE /WORK/, /BIG/
C= parallel
      DO 10 I = 1, 200
         CALL CELL(I)
   10 CONTINUE
C= parallel
      DO 20 I = 1, 200
         CALL BLANK(I)
   20 CONTINUE
      TABLE(7) = 3.0
C= parallel
      DO 30 I = 1, 200
         RES(I) = RES(I) + LARGE(I)
   30 CONTINUE
      PRINT *, RES(1), RES(200), OUT(1), OUT(200), SCALE
      END

      BLOCK DATA
      COMMON /WORK/ RES(200), T, W(8), SCALE
      SAVE /WORK/
      DATA SCALE /2.0/, W /8*1.0/
      END

C     Another view, in two statements. FILL is proved to stay inside P.
      SUBROUTINE CELL(I)
      COMMON /WORK/ R(100, 2), T
      COMMON /WORK/ P(4), Q(4),
     &              S
      SAVE /WORK/
      T = I
      CALL FILL(P, 4, T)
      CALL FILL(Q, 4, T + 1.0)
      CALL STORE(I, (P(1) + P(4) + Q(2))*S)
      END

      SUBROUTINE STORE(I, X)
      COMMON /WORK/ RES(200), T, W(8), SCALE
      SAVE /WORK/
      RES(I) = X
      END

      SUBROUTINE FILL(A, N, X)
      REAL A(*)
      DO 10 K = 1, N
   10 A(K) = X*K
      END

      SUBROUTINE BLANK(I)
      COMMON // OUT(200), U(4)
      DO 10 K = 1, 4
   10 U(K) = I + K
      OUT(I) = U(1)*U(4)
      END

      FUNCTION LARGE(I)
      COMMON /BIG/ TABLE(500000), V(4)
      SAVE /BIG/
      DO 10 K = 1, 4
   10 V(K) = I*K + TABLE(7)
      LARGE = V(2) + V(3)
      END
