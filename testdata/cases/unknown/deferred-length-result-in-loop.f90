program p
  interface
    function label(i)
      character(:), pointer :: label
    end function
    function lab(i) result(r)
      character(len=:), allocatable :: r
    end function
  end interface
  procedure(lab) :: lab2
  integer a(20000)
!= serial hidden-state
  do i=1,20000
    a(i)=len(lab(i))
  end do
  print *, sum(a)
!= serial hidden-state
  do i=1,20000
    a(i)=len(lab2(i))
  end do
  print *, sum(a)
end
function lab(i) result(r)
  character(len=:), allocatable :: r
  r=repeat('x',mod(i,7))
end
function lab2(i) result(r)
  character(len=:), allocatable :: r
  r=repeat('x',mod(i,5))
end
