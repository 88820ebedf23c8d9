! Only the last result is large and of constant size.
!= or-warns stack
module m
implicit none
contains
function f(x)
real x(:),f(size(x))
f=x+1
end function
function g(a,b)
real a(:,:),b(:,:),g(size(a,1),size(b,2))
g=matmul(a,b)
end function
function h(n)
integer n
real h(0:n-1)
h=1
end function
subroutine s(x,y,z,c,n,q,p)
integer n
real x(:),y(n,3),z(0:,:)
real, allocatable :: q(:)
real, pointer :: p(:,:)
character*(*) c
real w1(n),w2(size(x)),w3(size(y,1)),w4(size(y)),w5(len(c)),w6(lbound(x,1):ubound(x,1)),w7(size(z,2),size(z(:,1))),w8(size(q)),w9(len_trim(c))
real v1(size(x+1)),v2(lbound(p,1):ubound(p,1)),v3(size(x(2:))),v4(size(y(:,1))),v5(max(1,size(x)/2))
character(len(c)) d
character(len(c)+len(c(2:))) e
character(len(trim(c))) e2
w1=1
end subroutine
end module
program p
use m
implicit none
real b(1000),a(3,20000),c(20000,3),r(3,3)
real, allocatable :: z(:)
integer k
b=1;a=1;c=1;k=3000000
z=h(k)
z=f(z)
b=f(f(b))+h(1000)
r=g(a,c)
print *,b(5),r,sum(h(n=3000000))
end
