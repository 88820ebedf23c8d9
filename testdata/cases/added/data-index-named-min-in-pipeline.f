C     MIN is only the index of an implied DO in DATA, and the pipeline's call of MIN does not compile.
      PROGRAM P
      INTEGER K(40,40), L(3)
      DATA (L(MIN), MIN = 1, 3) /3*1/, K /1600*1/
      DO 20 J = 2, 40
         DO 10 I = 2, 40
            K(I,J) = MOD(K(I-1,J) + K(I,J-1) + L(1), 7)
   10    CONTINUE
   20 CONTINUE
      PRINT *, K(40,40)
      END
