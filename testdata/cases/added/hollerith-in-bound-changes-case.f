C The test for an empty loop repeats a bound, with its Hollerith constant in capitals, so the loop is skipped.
      PROGRAM P
      REAL B(99)
      CHARACTER T*4
      T = '9'
      READ (T, *) N
      Y = 0
      DO I = NF(4Habcd), N
        Y = I
        B(I) = Y
      END DO
      PRINT *, Y
      END
      FUNCTION NF(K)
      NF = 10 + (65 - MOD(K, 256))/8
      END
