C= flags --ipa side-effects
C     At this level a callee is also known to assign before it reads.
      INTEGER A(40), T
C= parallel
      DO 10 I = 1, 40
         A(I) = I
   10 CONTINUE
C= parallel
      DO 20 I = 1, 40
         CALL DOUBLE(A(I))
   20 CONTINUE
C= parallel
      DO 30 I = 1, 40
         CALL SQUARE(I, T)
         A(I) = A(I) + T
   30 CONTINUE
      CALL STEP(A)
C= serial TALLY
      DO 40 I = 1, 40
         CALL TALLY(A(I), 0)
   40 CONTINUE
      CALL TALLY(A(40), 1)
      END

      SUBROUTINE DOUBLE(K)
      K = 2*K
      END

      SUBROUTINE SQUARE(I, K)
      K = I*I
      END

      SUBROUTINE STEP(A)
      COMMON /SCRAP/ HALF
      INTEGER A(*), HALF
C= serial HALF
      DO 10 I = 1, 40
         IF (MOD(A(I), 2) .EQ. 0) THEN
            HALF = A(I)/2
            A(I) = HALF + 1
         END IF
   10 CONTINUE
      END

      SUBROUTINE TALLY(K, MODE)
      K = K + 1
      IF (MODE .EQ. 1) PRINT *, K
      END
