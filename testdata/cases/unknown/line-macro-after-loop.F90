! The added line moves __LINE__, which changes nothing else.
real a(1000)
!= runs
do i = 1, 1000
  a(i) = i
end do
if (sum(a) < 0) print *, 'bad at', __LINE__
print *, sum(a)
end
