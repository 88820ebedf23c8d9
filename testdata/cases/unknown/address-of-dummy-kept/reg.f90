subroutine reg(k)
integer(8) ia
common /c/ ia
ia = loc(k)
end
subroutine poke
pointer (ia, m)
common /c/ ia
m = -1
end
