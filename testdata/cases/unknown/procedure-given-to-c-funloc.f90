program p
  use iso_c_binding
  interface
    subroutine shift(a,n,k) bind(c)
      real a(*)
    end subroutine
  end interface
  real a(2001)
  a=0
  call shift(a,2000,0)
  call go(c_funloc(shift), a)
  print *, a(2000)
end
subroutine go(f,a)
  use iso_c_binding
  type(c_funptr) f
  procedure(), pointer :: g
  real a(*)
  call c_f_procpointer(f,g)
  call g(a,2000,1)
end
subroutine shift(a,n,k) bind(c)
  real a(*)
  do i=1,n
    a(i+k)=a(i)+1
  end do
end
