C= flags --simplify
      COMMON /C/ L
      INTEGER A(2)
      N = IARGC()
      L = N + 1
      M = N + 3
      K = 9
C     The loop is empty, so K keeps its value and nothing is divided by N.
      DO 10 I = 1, N
         K = M*2
         J = M/N
         JA = A(M*100000000)
         CALL SHOW(K + J + JA)
   10 CONTINUE
      PRINT *, K
      DO 20 I = 1, 3
         KEPT = M*M
         MOVING = L*2
         KTWICE = M
         CALL BUMP(KTWICE)
         CALL SHOW(KEPT + MOVING + KTWICE)
   20 CONTINUE
      END
      SUBROUTINE BUMP(K)
      COMMON /C/ L
      K = K + 1
      L = L + 1
      END
      SUBROUTINE SHOW(K)
      PRINT *, K
      END
