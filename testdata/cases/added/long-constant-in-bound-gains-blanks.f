C The test for an empty loop repeats a bound with a long constant, which gains blanks where the line is cut; the loop is skipped.
      PROGRAM P
      REAL B(99)
      CHARACTER C*1, T*4
      T = '+'
      READ (T, '(A)') C
      Y = 0
      DO I = INDEX('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz
     &0123456789_$%&*()=,./:;<>?+', C), 79
        Y = I
        B(I) = Y
      END DO
      PRINT *, Y
      END
