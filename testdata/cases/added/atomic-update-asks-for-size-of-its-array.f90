! The update of H asks for SIZE(H), and gfortran refuses ATOMIC on a statement that names H again.
program p
  interface
    subroutine s(h, b, n)
      integer h(:), b(*)
    end subroutine
  end interface
  integer h(7), b(50)
  h = 0
  b = (/ (mod(j*37, 7) + 1, j = 1, 50) /)
  call s(h, b, 50)
  print *, h
end
subroutine s(h, b, n)
  integer h(:), b(*)
  do j = 1, n
    k = b(j)
    h(k) = h(k) + size(h)
  end do
end
