! Y is static without -fopenmp, RECURSIVE or not.
!= or-warns stack
program p
call f(5)
end
recursive subroutine f(i)
real y(3000000),z(3)
equivalence(y,z)
y=i
y(i)=0
print *,sum(y(1:9*i))
end
