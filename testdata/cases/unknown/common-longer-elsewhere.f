C     Each callee declares less of the scratch than it uses, but for FITS.
      PROGRAM P
      COMMON /A/ N, BIG(5000) /B/ W(60,60) /C/ V(5000), LAST /D/ S
      CHARACTER S*900, T*8
      REAL R(100)
      T = '50'
      READ (T,*) N
      CALL TAIL(R)
      PRINT *, R(1), R(100)
      CALL SQUARE(R, N)
      PRINT *, R(1), R(100)
      CALL PASSED(R, N)
      PRINT *, R(1), R(100)
      CALL STRING(R, N)
      PRINT *, R(1), R(100)
      CALL FITS(R)
      PRINT *, R(1), R(100)
      END
      SUBROUTINE TAIL(R)
      COMMON /A/ N, X(2)
      REAL R(100)
C= serial X
      DO 30 I = 1, 100
         DO 10 J = 1, N
   10    X(J) = I + J
         R(I) = 0
         DO 20 J = 1, N
   20    R(I) = R(I) + X(N+1-J)
   30 CONTINUE
      END
      SUBROUTINE SQUARE(R, N)
      COMMON /B/ W(5,5)
      REAL R(100)
      DO 10 J = 1, N
   10 W(J,1) = 0
      DO 30 K = 1, 4
         DO 20 J = 1, N
   20    W(J,K) = K
   30 CONTINUE
      R(1) = W(N/5,1)
      END
      SUBROUTINE PASSED(R, N)
      COMMON /C/ V(3), LAST
      REAL R(100)
C= serial V
      DO 10 I = 1, 100
         CALL FILL(V, N, I)
   10 R(I) = V(1) + V(2)
      END
      SUBROUTINE FILL(V, N, I)
      REAL V(N)
      DO 10 J = 1, N
   10 V(J) = I + J
      END
      SUBROUTINE STRING(R, N)
      COMMON /D/ S
      CHARACTER S*2
      REAL R(100)
      DO 10 I = 1, 100
         S = 'AB'
         S(N:N) = CHAR(I)
   10 R(I) = ICHAR(S(N:N))
      END
      SUBROUTINE FITS(R)
      COMMON /A/ N, X(20)
      REAL R(100)
C= parallel
      DO 30 I = 1, 100
         DO 10 J = 1, 20
   10    X(J) = I + J
         R(I) = 0
         DO 20 J = 1, 20
   20    R(I) = R(I) + X(21-J)
   30 CONTINUE
      END
