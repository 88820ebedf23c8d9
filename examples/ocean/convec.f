      SUBROUTINE CONVEC(NMIXED)
C-----------------------------------------------------------------------
C     ONE TIME STEP.  COOL THE SURFACE, THEN MIX EACH PAIR OF LEVELS
C     WHOSE UPPER WATER IS THE DENSER.  NMIXED COUNTS THE PAIRS.
C-----------------------------------------------------------------------
      IMPLICIT REAL*8 (A-H,O-Z)
      INCLUDE 'ocean.inc'
      PARAMETER (RHOCP = 4.1D6)
C
      NMIXED = 0
      DO 30 I = 1, IMT
         TEMP(1,I) = TEMP(1,I) + QFLUX(I) * DT / (RHOCP * DZ)
         DO 10 K = 1, KMT - 1
C           COMPARE BOTH PARCELS AT THE PRESSURE OF THEIR INTERFACE
            PBAR = 0.05D0 * (DEPTH(K) + DEPTH(K+1))
            CALL EOS(TEMP(K,I), SALT(K,I), PBAR, RUPPER)
            CALL EOS(TEMP(K+1,I), SALT(K+1,I), PBAR, RLOWER)
            IF (RUPPER .LE. RLOWER) GO TO 10
            CALL BLEND(TEMP(K,I), TEMP(K+1,I))
            CALL BLEND(SALT(K,I), SALT(K+1,I))
            NMIXED = NMIXED + 1
   10    CONTINUE
         DO 20 K = 1, KMT
            CALL EOS(TEMP(K,I), SALT(K,I), 0.1D0*DEPTH(K), RHO(K,I))
   20    CONTINUE
   30 CONTINUE
      RETURN
      END
C
      SUBROUTINE BLEND(A, B)
      REAL*8 A, B
      A = 0.5D0 * (A + B)
      B = A
      RETURN
      END
