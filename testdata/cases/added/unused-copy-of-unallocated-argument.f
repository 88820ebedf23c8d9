C     IDUM = K, which the compiler drops, is taken to show that K exists, and REDUCTION reads it unallocated.
C     The original runs only when it is optimized, so this is only analysed.
C= doall --no-clones
C= summary S mod A K
      INTEGER, ALLOCATABLE :: NONE
      INTEGER A(2000)
      K = 0
      CALL S(A, 2000, .TRUE., K)
      CALL S(A, 2000, .FALSE., NONE)
      PRINT *, K, A(2000)
      END
      SUBROUTINE S(A, N, WANT, K)
      INTEGER A(N)
      LOGICAL WANT
      IDUM = K
C= serial K
      DO 10 I = 1, N
         IF (WANT) K = K + 1
         A(I) = I
   10 CONTINUE
      END
