C     OpenMP forbids a private T here, and gfortran accepts it.
      REAL A(100)
      F(X) = X*T
C= parallel
      DO 10 I = 1, 100
         T = I
   10 A(I) = F(2.0)
      PRINT *, A
      END
