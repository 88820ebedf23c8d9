! ICHAR(S,1) is -56, not 200, so K is 1 and the loop is a recurrence.
program p
integer a(0:2100)
character s
s=char(200)
a=1
k=(200-ichar(s,1))/256
do i=20,2000
a(i)=a(i-k)+1
end do
print *,k,sum(a)
end
