C= flags --inline STEP --inline FLAT --inline COLUMN --inline SQUARE
C     Elements as the starts of arrays, other shapes and other bounds.
      IMPLICIT INTEGER (A-Z)
      DIMENSION A(4, 6), V(-3:30)
      DATA A /24*1/, V /34*2/
      K = 2
C     The element is chosen before K changes.
      CALL STEP(V(K), K, K + 1)
      CALL FLAT(A(3, 2), 9)
      DO 10 J = 1, 6
   10 CALL COLUMN(A(1, J), J)
      N = 3
      CALL SQUARE(V(0), N)
      CALL SQUARE(A, 4)
      N = 3
      CALL SQUARE(A(2, 1), N)
      PRINT *, A, V, K, N
      END
      SUBROUTINE STEP(IX, K, L)
      K = K + 5
      IX = IX + K*L
      END
      SUBROUTINE FLAT(M, N)
      DIMENSION M(0:*)
      DO 10 I = 0, N
   10 M(I) = M(I)*3 + I
      END
      SUBROUTINE COLUMN(M, J)
      DIMENSION M(4)
      DO 10 I = 1, 4
   10 M(5 - I) = M(5 - I) + J*I
      END
      SUBROUTINE SQUARE(M, N)
      DIMENSION M(-1:N-2, 2:*)
      L = N
C     The shape is fixed on entry.
      IF (N .EQ. 3) N = 7
      DO 10 J = 2, 4
         DO 10 I = -1, L - 2
   10 M(I, J) = M(I, J)*2 + I - J
      CALL SHOW(M, M(0, 3))
      END
      SUBROUTINE SHOW(M, K)
      DIMENSION M(2)
      PRINT *, M, K
      END
