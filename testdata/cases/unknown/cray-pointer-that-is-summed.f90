! A Cray pointer cannot be in a REDUCTION.
program p
real a(300),c(400)
c=[(j,j=1,400)]
call s(loc(c),a)
end
subroutine s(ip,a)
real a(300)
pointer(ip,b(20))
!= serial IP
do i=1,300
ip=ip+4
a(i)=i
end do
print *,sum(a),b(1)
end
