C     What the conversion computes must not overflow where the loop does not.
      INTEGER A(60000), B(-30000:30000)
      INTEGER*8 K8, OFFSET(1000)
      INTEGER*2 I2
      K = 0
C= parallel
      DO 10 I = 1, 60000
         K = K + I
         A(I) = K
   10 CONTINUE
      N = A(10000)
      K8 = 0
C= parallel
      DO 20 I = 1, 1000
         K8 = K8 + N
         OFFSET(I) = K8
   20 CONTINUE
      PRINT *, A(60000), K, OFFSET(1000)
C= serial bounds I2
      DO 30 I2 = -30000, 30000
         B(I2) = I2
   30 CONTINUE
      N = 30000 + IARGC()
C= parallel
      DO 40 I2 = 1, N
         B(I2) = B(I2) + 1
   40 CONTINUE
      K = 0
C= serial bounds I
      DO 50 I = -2000000000, 2000000000, 100000000
         K = K + 1
   50 CONTINUE
      PRINT *, B(-30000), B(30000), K
      END
