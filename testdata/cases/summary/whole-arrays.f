C     Only a sure write of every declared element kills an array.
      SUBROUTINE S(ALL, HALVES, MOST, ODD, STAR, ONE, MAYBE, N, M)
C= summary S kill ALL HALVES
      REAL ALL(0:N, M), HALVES(10), MOST(N), ODD(N), STAR(*), ONE(1)
      REAL MAYBE(N)
      DO 1 J = 1, M
        DO 1 I = 0, N
    1     ALL(I, J) = 0
      DO 2 I = 1, 5
        HALVES(I) = 0
    2   HALVES(I + 5) = 0
      DO 3 I = 2, N
    3   MOST(I) = 0
      DO 4 I = 1, N, 2
    4   ODD(I) = 0
      DO 5 I = 1, N
        IF (M .GT. 2) MAYBE(I) = 0
    5   STAR(I) = 0
      ONE(1) = 0
      END
