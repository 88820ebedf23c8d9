! IW overlays the pool D, which is longer in the main program; IG reads K through IW, and the loop races.
integer ix(50)
common /c/ m(4),k(50)
ix=[(j+3,j=1,50)]
m=0
k=0
do j=1,50
k(j)=ig(ix(j))+1
end do
print *,k
end
function ig(n)
real*8 d
integer iw(2)
common /c/ d(2)
equivalence(d,iw)
ig=iw(n)
end
