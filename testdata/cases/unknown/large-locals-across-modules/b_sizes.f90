module sizes
  use kinds
  integer, parameter :: cells = edge*edge
  integer :: used = 10
  type field
    real(dp) v(cells)
  end type
contains
  subroutine inside(x)
    real(dp) x, w(cells), automatic(used)
    call fill(w, cells)
    call fill(automatic, used)
    x = w(cells) + automatic(used)
  end subroutine
end module
