! The outer bound M moves inside the region, where it is private and unset as the index of a debug loop that never runs.
program p
integer a(100),b(100),ix(100)
logical dbg
parameter(dbg=.false.)
character*5 s
integer c(40,40)
s='20 30'
read(s,*) n,m
a=0
b=1
c=0
do j=2,m
do i=1,40
c(i,j)=c(i,j-1)+1
if(dbg) then
do m=1,2
a(m)=0
enddo
endif
end do
end do
print *,c
print *,a
end
