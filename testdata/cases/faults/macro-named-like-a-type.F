C     Added declarations must not be expanded by the preprocessor.
#define real doubleprecision
#define T tt
      program p
      real w(20000), a(10)
C= parallel
      do i=1,10
      T=i
      do j=1,20000
      w(j)=T+j
      end do
      a(i)=w(i*3)+w(7)
      end do
      print *,a
      end
