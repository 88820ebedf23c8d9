C A quoted ( hides the +1 of the first bound: the empty loop spoils T.
      PROGRAM P
      REAL B(40)
      CHARACTER*8 S
      S='A(B'
      M=1+IARGC()
      T=5
      B=0
      DO 10 I=INDEX(S,'(')+1,M+1,M
      T=I
   10 B(I)=T
      PRINT *,T,B(3)
      END
