C     Only one configuration is analysed, so a loop that holds an #if
C     stays serial. One that lies wholly inside an #if need not.
#define LAST n
      integer a(0:50)
      n = 50 + iargc()
      a(0) = 0
#ifndef CHAINED
C= parallel
      do 10 i = 1, LAST
         k = 2*i
         a(i) = k
   10 continue
#endif
C= serial source-form
      do 20 i = 1, LAST
#ifdef CHAINED
         a(i) = a(i - 1) + 1
#else
         a(i) = a(i) + 1
#endif
   20 continue
      print *, k, a(50)
      end
