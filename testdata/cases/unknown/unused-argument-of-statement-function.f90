! F ignores Y, but A(101-I) is still fetched while another thread stores it.
real a(100)
f(x,y)=x
do i=1,100
a(i)=f(1.,a(101-i))
enddo
print *,sum(a)
end
