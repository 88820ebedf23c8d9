C= flags --simplify
      LOGICAL OFF, NOISY
      COMMON /CALLS/ N
      N = IARGC()
      MODE = 2
      OFF = .FALSE.
      IF (MODE .EQ. 1) THEN
         DO 5 I = 1, 3
    5    PRINT 40, I
   40    FORMAT (I5)
      ELSE IF (N .GT. 5) THEN
         PRINT *, 'MANY'
      ELSE IF (MODE .EQ. 2) THEN
         PRINT 40, MODE
      ELSE
         PRINT *, 'OTHER'
      END IF
      DO 10 I = 1, 3
         IF (I .EQ. 2) GO TO 10
         N = N + I
   10 UNUSED = I
      DO 20 I = 1, 3
   20 IF (OFF) N = 0
C     The results are dead, but the calls count.
      IDLE = NEXT()
      IF (NOISY()) IDLE = 1
      IF (.NOT. OFF) THEN
         IF (N .GT. 0) GO TO 30
         N = -1
   30 END IF
      CALL SHAPE(MODE)
      PRINT *, N
      END
      FUNCTION NEXT()
      COMMON /CALLS/ N
      N = N + 1
      NEXT = 4
      END
      LOGICAL FUNCTION NOISY()
      PRINT *, 'CALLED'
      NOISY = .FALSE.
      END
C     Only a declaration reads M.
      SUBROUTINE SHAPE(M)
      INTEGER W(M)
      W = 1
      PRINT *, W
      END
