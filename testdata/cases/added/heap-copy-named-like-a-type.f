C     The work array is named COMPLEX, so gfortran reads the added
C     ALLOCATE (COMPLEX(1:M)) as a type, and the result does not compile.
      PROGRAM P
      REAL A(50)
      CALL S(A, 50, 20)
      PRINT *, SUM(A)
      END
      SUBROUTINE S(A, N, M)
      REAL A(N), COMPLEX(M)
      DO I = 1, N
         DO J = 1, M
            COMPLEX(J) = I + J
         END DO
         A(I) = COMPLEX(1) + COMPLEX(M)
      END DO
      END
