! A substring of a local CHARACTER(:) string inside the parallel loop crashes the compiler.
character(:),allocatable::c
real a(1000)
c=repeat('abcd',250)
do i=1,1000
a(i)=ichar(c(i:i))
end do
print *,sum(a),a(1),a(500),a(1000)
end
