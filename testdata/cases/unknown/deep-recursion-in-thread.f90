! KF recurses 1500 deep with 4 KB a call, which is more than the stack of some threads.
integer r(8)
!= serial stack
do i=1,8
r(i)=kf(i,1)
end do
print *,r
end
recursive function kf(i,n) result(k)
integer w(1000)
w=i
k=0
if(n<1500) k=kf(i,n+1)
k=k+w(mod(i*n,9)+1)
end
