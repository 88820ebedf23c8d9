! A local CHARACTER(:) string that the loop only reads gets a wrong copy in each thread, so INDEX misses the letter.
call s
end
subroutine s
character(:),allocatable::c
real a(1000)
c='abc'
do i=1,1000
a(i)=index(c,'b')+i
end do
print *,sum(a),a(1),a(500),a(1000)
end

