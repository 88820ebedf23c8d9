! The 3 MB masks of a nested WHERE all lie on the stack at once: a crash with no warning.
!= or-warns stack
parameter(n=3000000)
common a(n),b(n)
a(5)=1
a(7)=3
where(a>0)
where(a>2)
a=b
b=2
elsewhere(b>1)
b=a
a=1
elsewhere
a=5
end where
elsewhere(a<-1)
a=2
b=1
elsewhere
b=3
end where
print *,a(5),b(7)
end
