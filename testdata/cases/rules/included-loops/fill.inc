C= parallel
      DO 10 I = 1, 50
         A(I) = I
   10 CONTINUE
