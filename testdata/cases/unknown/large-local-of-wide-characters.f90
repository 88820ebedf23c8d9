! Each W takes 240,000 bytes, four to a character, but is counted as 60,000. None gets a SAVE, and together they overflow the stack.
program p
  call s
end
subroutine s
  character(kind=4, len=60), dimension(1000) :: w0, w1, w2, w3, w4, w5, w6, w7
  character(kind=4, len=60), dimension(1000) :: w8, w9, w10, w11, w12, w13, w14, w15
  character(kind=4, len=60), dimension(1000) :: w16, w17, w18, w19, w20, w21, w22, w23
  character(kind=4, len=60), dimension(1000) :: w24, w25, w26, w27, w28, w29, w30, w31
  character(kind=4, len=60), dimension(1000) :: w32, w33, w34, w35, w36, w37, w38, w39
  call t(w0); call t(w1); call t(w2); call t(w3)
  call t(w4); call t(w5); call t(w6); call t(w7)
  call t(w8); call t(w9); call t(w10); call t(w11)
  call t(w12); call t(w13); call t(w14); call t(w15)
  call t(w16); call t(w17); call t(w18); call t(w19)
  call t(w20); call t(w21); call t(w22); call t(w23)
  call t(w24); call t(w25); call t(w26); call t(w27)
  call t(w28); call t(w29); call t(w30); call t(w31)
  call t(w32); call t(w33); call t(w34); call t(w35)
  call t(w36); call t(w37); call t(w38); call t(w39)
end
subroutine t(w)
  character(kind=4, len=60) w(1000)
  w = 4_'a'
  print *, sum(len_trim(w))
end
