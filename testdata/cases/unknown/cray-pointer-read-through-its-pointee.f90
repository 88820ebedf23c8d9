! B(1) reads IP after the loop.
program p
real a(300),c(400)
pointer(ip,b(20))
c=[(j,j=1,400)]
ip=loc(c)
!= serial IP
do i=1,300
ip=loc(c(i))
a(i)=i
end do
print *,sum(a),b(1)
end
