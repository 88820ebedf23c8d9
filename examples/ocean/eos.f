      SUBROUTINE EOS(T, S, P, DENS)
C-----------------------------------------------------------------------
C     A TOY EQUATION OF STATE FOR SEA WATER.
C     T IN DEG C, S IN PARTS PER THOUSAND, P IN BARS, DENS IN KG/M**3
C-----------------------------------------------------------------------
      IMPLICIT REAL*8 (A-H,O-Z)
      COMMON /EOSCOF/ CT(4), CS(3), CK(3)
C
      SURF = CT(1) + T*(CT(2) + T*(CT(3) + T*CT(4)))
     &     + S*(CS(1) + T*CS(2) + SQRT(S)*CS(3))
      BULK = CK(1) + T*CK(2) + S*CK(3)
      DENS = SURF * EXP(P / BULK)
      RETURN
      END
C
      BLOCK DATA EOSDAT
      IMPLICIT REAL*8 (A-H,O-Z)
      COMMON /EOSCOF/ CT(4), CS(3), CK(3)
      DATA CT / 999.8D0, 6.0D-2, -8.0D-3, 5.0D-5 /
      DATA CS / 0.82D0, -3.0D-3, -3.0D-3 /
      DATA CK / 19700.0D0, 120.0D0, 55.0D0 /
      END
