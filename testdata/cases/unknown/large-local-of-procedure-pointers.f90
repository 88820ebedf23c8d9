! W takes 16 MB, as each element holds a procedure pointer. It gets no SAVE and no warning, and overflows the stack.
!= or-warns stack
subroutine s
  type handler
    procedure(), pointer, nopass :: z
  end type
  type(handler) w(2000000)
  do i = 1, 2000000
    nullify (w(i)%z)
  end do
  print *, associated(w(5)%z)
end
program p
  call s
end
