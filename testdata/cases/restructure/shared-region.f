C     Loops that share a region: the second needs no barrier before it,
C     the third does. A short outer loop is shared out with its inner
C     one, unless that passes a value along.
      REAL A(400), B(400), C(400), D(8,50,3), E(8,50,3)
C= parallel
      DO 10 I = 1, 400
         T = I
   10 A(I) = T*2
C= parallel
      DO 20 I = 1, 400
         T = -I
   20 B(I) = T*3
C= parallel
      DO 30 I = 1, 400
   30 C(I) = A(401-I) + B(401-I)
      PRINT *, C
C= parallel
      DO 40 M = 1, 3
      DO 40 J = 1, 50
      DO 40 I = 1, 8
   40 D(I,J,M) = I + J*M
      E(1,1,1) = 0
C= parallel
      DO 50 M = 1, 3
      DO 50 J = 1, 50
      DO 50 I = 1, 8
         IF (J .EQ. 1) THEN
            E(I,J,M) = M
         ELSE
            E(I,J,M) = AMOD(E(I,J-1,M)**2 + I, 97.0)
         END IF
   50 CONTINUE
      PRINT *, D, E
      END
