! An ALLOCATABLE CHARACTER(N) that the loop only reads gets a wrong copy in each thread.
call s(3)
end
subroutine s(n)
character(n),allocatable::c
real a(1000)
allocate(c)
c='abc'
do i=1,1000
a(i)=index(c,'b')+i
end do
print *,sum(a),a(1),a(500),a(1000)
end
