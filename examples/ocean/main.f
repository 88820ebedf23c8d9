      PROGRAM OCEAN
C***********************************************************************
C     SURFACE COOLING AND CONVECTION IN A SECTION OF WATER COLUMNS.
C     USAGE:  ocean [NUMBER OF TIME STEPS]
C***********************************************************************
      IMPLICIT REAL*8 (A-H,O-Z)
      INCLUDE 'ocean.inc'
      CHARACTER*16 ARG
C
      NSTEPS = 200
      IF (IARGC() .LT. 1) GO TO 10
      CALL GETARG(1, ARG)
      READ (ARG, *) NSTEPS
   10 CALL SETUP
      WRITE (6, 900)
      DO 20 N = 1, NSTEPS
         CALL CONVEC(NMIXED)
         IF (MOD(N, 50) .NE. 0 .AND. N .NE. NSTEPS) GO TO 20
         WRITE (6, 910) N, NMIXED, TEMP(1,IMT/2), RHO(1,IMT/2),
     &                  RHO(KMT,IMT)
   20 CONTINUE
      STOP
  900 FORMAT ('  STEP   MIXED   SURFACE T  SURFACE RHO   BOTTOM RHO')
  910 FORMAT (I6, I8, F12.6, 2F13.6)
      END
C
      SUBROUTINE SETUP
C     A WARM LAYER OVER COLD WATER, COOLED MOST AT HIGH LATITUDES
      IMPLICIT REAL*8 (A-H,O-Z)
      INCLUDE 'ocean.inc'
      DZ = 25.0D0
      DT = 21600.0D0
      DO 10 K = 1, KMT
   10 DEPTH(K) = (K - 0.5D0) * DZ
      DO 30 I = 1, IMT
         ALAT = DBLE(I) / IMT
         QFLUX(I) = -400.0D0 * ALAT
         DO 20 K = 1, KMT
            TEMP(K,I) = 3.0D0 + (20.0D0 - 10.0D0*ALAT)
     &                        * EXP(-DEPTH(K) / 300.0D0)
            SALT(K,I) = 34.6D0 + 2.0D-4 * DEPTH(K)
   20    CONTINUE
   30 CONTINUE
      RETURN
      END
