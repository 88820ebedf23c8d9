integer r(50)
common /c/ w(300)
call s(r,300)
print *,r
end
