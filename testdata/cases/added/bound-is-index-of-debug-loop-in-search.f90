! The bound M is also the index of a debug loop that never runs; each thread of the search takes the bound from its own unset M.
program p
integer a(100),b(100),ix(100)
logical dbg
parameter(dbg=.false.)
character*5 s
s='20 30'
read(s,*) n,m
a=0
b=1
mx=0
im=0
do i=1,m
if(dbg) then
do m=1,2
a(m)=0
enddo
endif
if(b(i)*i>mx) then
mx=b(i)*i
im=i
endif
end do
print *,mx,im
print *,a
end
