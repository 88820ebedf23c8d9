C     Three assignments are not worth a team of threads; 90,000 are.
C= flags --min-work 1000
      REAL A(3), B(300,300)
C= unprofitable
      DO 10 I = 1, 3
   10 A(I) = I
C= parallel
      DO 30 J = 1, 300
C= nested
         DO 20 I = 1, 300
            B(I,J) = I + A(2) * J
   20    CONTINUE
   30 CONTINUE
      PRINT *, B(7,299)
      END
