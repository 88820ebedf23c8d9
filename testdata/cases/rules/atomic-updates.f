C     Callees accumulate into COMMON, which no REDUCTION clause can reach.
      COMMON /TALLY/ NCALLS, KOUNT(0:4), MOST
      COMMON /SERIES/ NEXT
      INTEGER A(200)
      DATA NCALLS, KOUNT, MOST, NEXT /8*0/
C= parallel
      DO 10 I = 1, 200
         CALL SCORE(A(I), I)
   10 CONTINUE
      PRINT *, NCALLS, KOUNT, MOST, A(200)
C     The count so far is used.
C= serial NEXT TICKET
      DO 20 I = 1, 200
         CALL TICKET(A(I))
   20 CONTINUE
      PRINT *, A(1), A(200)
      END

      SUBROUTINE SCORE(K, I)
      COMMON /TALLY/ NCALLS, KOUNT(0:4), MOST
      K = MOD(I*I, 5)
      NCALLS = NCALLS + 1
      KOUNT(K) = KOUNT(K) + I
      MOST = MAX(MOST, K*I)
      END

      SUBROUTINE TICKET(K)
      COMMON /SERIES/ NEXT
      NEXT = NEXT + 1
      K = K + NEXT
      END
