      SUBROUTINE LEAP (U, V)
C
C     U IS THE PRESENT FIELD.  V, THE PAST ONE, BECOMES THE NEXT.
C
      INCLUDE 'grid.inc'
      DIMENSION U(NX,NY,NZ), V(NX,NY,NZ)
      PARAMETER (W0 = -7.5, W1 = 4.0/3.0, W2 = -1.0/12.0)
C
      DO 30 K = 3, NZ-2
         DO 20 J = 3, NY-2
            DO 10 I = 3, NX-2
               S1 = U(I-1,J,K) + U(I+1,J,K) + U(I,J-1,K)
     &            + U(I,J+1,K) + U(I,J,K-1) + U(I,J,K+1)
               S2 = U(I-2,J,K) + U(I+2,J,K) + U(I,J-2,K)
     &            + U(I,J+2,K) + U(I,J,K-2) + U(I,J,K+2)
               V(I,J,K) = 2.0*U(I,J,K) - V(I,J,K)
     &                  + C2(I,J,K)*(W0*U(I,J,K) + W1*S1 + W2*S2)
   10       CONTINUE
   20    CONTINUE
   30 CONTINUE
      RETURN
      END
C
      FUNCTION PEAK (A, N)
      DIMENSION A(N)
      PEAK = 0.0
      DO 10 I = 1, N
   10 PEAK = AMAX1(PEAK, ABS(A(I)))
      RETURN
      END
