module kinds
  integer, parameter :: dp = kind(1d0), edge = 1200
end module
