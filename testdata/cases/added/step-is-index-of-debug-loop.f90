! The closed form of K divides by the step M, which is private and unset as the index of a debug loop that never runs.
program p
integer a(100),b(100),ix(100)
logical dbg
parameter(dbg=.false.)
character*5 s
s='20 30'
read(s,*) n,m
a=0
b=1
k=0
do i=1,90,m
k=k+1
a(k)=i
if(dbg) then
do m=1,2
a(m)=0
enddo
endif
end do
print *,a
end
