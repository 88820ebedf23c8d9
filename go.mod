module github.com/doall-fortran/doall

go 1.26
