C     OpenMP makes the index of an inner loop or an implied DO private,
C     even if that never runs.
      LOGICAL DEBUG, TRACE
      PARAMETER (DEBUG = .FALSE.)
      INTEGER A(100), B(100)
      NAMELIST /STATE/ L
      J = 7
      K = 5
C= parallel
      DO 20 I = 1, 100
         A(I) = I + J + K
         IF (DEBUG) THEN
            PRINT *, (A(J), J = 1, I)
            DO 10 K = 1, 3
               A(I) = 0
   10       CONTINUE
         END IF
   20 CONTINUE
      PRINT *, A(1), A(100)
C     The next two loops may not share a region.
C= parallel
      DO 30 I = 1, 100
         A(I) = I + J
   30 CONTINUE
C= parallel
      DO 40 I = 1, 100
         B(I) = I
         IF (DEBUG) PRINT *, (B(J), J = 1, I)
   40 CONTINUE
      TRACE = IARGC() .GT. 0
C= serial index L
      DO 50 I = 1, 100
         B(I) = B(I) + A(I)
         IF (TRACE) PRINT *, (B(L), L = 1, I)
   50 CONTINUE
      PRINT *, B(1), B(100)
      END
