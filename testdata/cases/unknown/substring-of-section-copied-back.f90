! Z(1:100)(1:2) is copied in and back around each call, so all threads store into Z.
real b(100)
character*4 z(100)
z='abcd'
b=0
do i=1,100
call u(z(1:100)(1:2),i,b(i))
enddo
print *,sum(b),z
end
subroutine u(z,i,x)
character*2 z(100)
x=ichar(z(i)(1:1))
end
