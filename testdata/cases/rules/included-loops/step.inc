C= serial
      DO 20 I = 2, 50
         A(I) = A(I - K) + 2
   20 CONTINUE
