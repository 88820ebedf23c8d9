subroutine reg(w)
integer w(*)
integer(8) ia
common /c/ ia
ia = loc(w)
end
subroutine peek
pointer (ia, m(4))
common /c/ ia
print *, m
end
