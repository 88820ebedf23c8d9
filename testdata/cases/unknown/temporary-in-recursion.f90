! Each of 61 levels keeps a 200 KB temporary, which -fopenmp moves to the stack: a crash with no warning.
!= or-warns stack
real a(50000)
a=1
call s(a,60)
print *,a(1)
end
recursive subroutine s(a,k)
real a(50000)
a=a(50000:1:-1)+1
if(k>0) call s(a,k-1)
a(1)=a(1)+1
end
