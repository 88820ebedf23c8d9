! The bound M of the serial loop inside the region is the index of a debug loop that never runs, so it is private and unset.
program p
integer a(100),b(100),ix(100)
logical dbg
parameter(dbg=.false.)
character*5 s
s='20 30'
read(s,*) n,m
a=0
b=1
do it=1,m
do i=1,20
a(i)=a(i)+it
if(dbg) then
do m=1,2
a(m)=0
enddo
endif
end do
do i=1,20
b(i)=b(i)+a(21-i)
enddo
end do
print *,b
print *,a
end
