! The result of H has a constant size at this call.
!= or-warns stack
program p
interface
function h(n)
integer, value :: n
real h(n)
end
end interface
print *,sum(h(3000000))
end
function h(n)
integer, value :: n
real h(n)
h=1
end
