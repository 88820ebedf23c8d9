C     Each column needs the one before, row by row, so a thread takes a
C     strip of rows through all columns. In the second nest a row needs
C     the next one too, and threads must meet after each column.
      REAL A(301,40), B(301,40)
      DATA A /12040*2.0/, B /12040*3.0/
      N = 300 + IARGC()
C= serial A
      DO 10 J = 39, 1, -1
C= parallel
      DO 10 I = N, 1, -1
         T = A(I,J+1)**2
   10 A(I,J) = AMOD(T + I + J, 97.0)
C= serial B
      DO 30 J = 2, 40
C= parallel
         DO 20 I = 1, N
   20    B(I,J) = AMOD(B(I+1,J-1)**2 + I, 97.0)
   30 CONTINUE
      PRINT *, A, B
      END
