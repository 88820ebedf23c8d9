! Three nested ASSOCIATEs keep 3.2 MB each on the stack at once: a crash with no warning.
!= or-warns stack
parameter(n=800000)
common a(n)
associate(p=>a+1)
associate(q=>a+2)
associate(r=>a+3)
print *,f(p),f(q),f(r)
end associate
end associate
end associate
end
function f(a)
real a(*)
f=a(2)
end
