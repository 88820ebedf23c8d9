C The main program passes COPY integers and S, in another file, passes it reals; once S is inlined, both calls are in one file, which gfortran refuses.
C= doall --inline S
      PROGRAM P
      INTEGER K(2), L(2)
      REAL X(2), Y(2)
      DATA K /1, 2/, X /3., 4./
      CALL COPY(K, L, 2)
      CALL S(X, Y)
      PRINT *, L, Y
      END
