! W is static for its size, and is read through its address later.
program p
real a(300)
integer*8 ip(300)
!= serial W
do i=1,300
call s(i,a(i),ip(i))
end do
call junk(20000)
print *,sum(a)
call pr(ip(300))
end
subroutine pr(ip)
pointer(ip,b(20000))
print *,sum(b)
end
subroutine s(i,x,ip)
integer*8 ip
real w(20000)
w=i
x=w(i)
ip=loc(w)
end
recursive subroutine junk(n)
real,volatile::q(40000)
q=n
end
