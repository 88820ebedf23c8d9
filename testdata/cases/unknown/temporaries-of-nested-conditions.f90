! The 3.2 MB temporary of each IF's condition stays on the stack through its arms: a crash with no warning.
!= or-warns stack
parameter(n=800000)
common a(n)
if(f(a+1)>0)then
if(f(a+2)>0)then
if(f(a+3)>0)then
print *,f(a+4)
endif
endif
endif
end
function f(a)
real a(*)
f=a(2)
end
