      PROGRAM WAVE
C
C     AN ACOUSTIC PULSE IN A LAYERED BLOCK OF ROCK.  FOURTH ORDER IN
C     SPACE, LEAPFROG IN TIME.
C     USAGE:  wave [NUMBER OF DOUBLE STEPS]
C
      INCLUDE 'grid.inc'
      CHARACTER*16 ARG
      DATA NSTEPS /500/
C
      IF (IARGC() .EQ. 0) GO TO 5
      CALL GETARG (1, ARG)
      READ (ARG,*) NSTEPS
    5 CALL MEDIUM
      WRITE (6,900)
      DO 10 N = 1, NSTEPS
         CALL LEAP (P, Q)
         CALL LEAP (Q, P)
         IF (MOD(N,100) .NE. 0 .AND. N .NE. NSTEPS) GO TO 10
         WRITE (6,910) N, P(NX/2,NY/2,NZ/3), PEAK(P, NX*NY*NZ)
   10 CONTINUE
      STOP
  900 FORMAT ('  STEP     AT SOURCE       LARGEST')
  910 FORMAT (I6, 1P2E14.5)
      END
C
      SUBROUTINE MEDIUM
C
C     THE SQUARE OF THE COURANT NUMBER, AND THE PULSE AT REST
C
      INCLUDE 'grid.inc'
      DO 10 K = 1, NZ
      DO 10 J = 1, NY
      DO 10 I = 1, NX
         C2(I,J,K) = 0.09
         IF (K + I/8 .GT. 2*NZ/3) C2(I,J,K) = 0.2
         R2 = (I-NX/2)**2 + (J-NY/2)**2 + (K-NZ/3)**2
         P(I,J,K) = 1.0/(1.0 + 0.05*R2)**2
         Q(I,J,K) = P(I,J,K)
   10 CONTINUE
      RETURN
      END
