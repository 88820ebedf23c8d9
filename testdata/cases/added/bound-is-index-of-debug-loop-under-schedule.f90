! The bound M is also the index of a debug loop that never runs; under SCHEDULE each thread takes the bound from its own unset M.
program p
integer a(100),b(100),ix(100)
logical dbg
parameter(dbg=.false.)
character*5 s
s='20 30'
read(s,*) n,m
a=0
b=1
do i=1,m
do j=1,i
a(i)=a(i)+j
enddo
if(dbg) then
do m=1,2
a(m)=0
enddo
endif
end do
print *,a
end
