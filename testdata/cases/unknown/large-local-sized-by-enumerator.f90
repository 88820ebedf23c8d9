! A 12 MB local is sized by an ENUMERATOR, and needs a SAVE.
integer r(200)
do i=1,200
r(i)=i
end do
print *,sum(r)
call s
end
subroutine s
enum, bind(c)
enumerator :: n=3000000
end enum
real a(n)
a=1
call u(a)
end
subroutine u(a)
real a(*)
print *,a(1)
end
