C     The stride is 0 unless both the macro and column 73 on are read.
C= flags --cpp -DSTEP=1 --line-length 132
      INTEGER A(0:100)
      PARAMETER (K = 0                                                  + STEP)
      DATA A /101*0/
C= parallel
      DO 10 I = 1, 100
   10 A(K*I) = I
C$OMP PARALLEL DO
C= existing
      DO 20 I = 1, 100
   20 A(I) = 2 * A(I)
      PRINT *, A
      END
