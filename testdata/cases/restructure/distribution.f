C     The columns are free, and a running value is taken from them
C     afterwards or set up before. In the last loop it feeds back.
C= flags --min-work 50
      REAL A(30,40), B(30,40), S(0:40), R(0:40)
      DATA S /41*1.0/, R /41*2.0/
      N = 40 + IARGC()
C= parallel
      DO J = 1, N
         DO I = 1, 30
            T = I*J
            A(I,J) = AMOD(T*T, 97.0)
         END DO
         S(J) = AMOD(S(J-1)*A(3,J) + 1, 89.0)
         IF (MOD(J, 10) .EQ. 0) PRINT *, J, S(J)
      END DO
C= parallel
      DO 20 J = 1, N
         R(J) = AMOD(R(J-1)**2 + J, 83.0)
         DO 20 I = 1, 30
   20 B(I,J) = R(J)*I
      PRINT *, B
C= serial S
      DO 40 J = 1, N
         DO 30 I = 1, 30
   30    A(I,J) = AMOD(S(J-1)*I, 97.0)
         S(J) = AMOD(S(J-1) + A(7,J) + J, 89.0)
   40 CONTINUE
      PRINT *, S, A
      END
