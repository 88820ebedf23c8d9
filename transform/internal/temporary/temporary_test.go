package temporary_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/doall-fortran/doall/internal/sealed"
	"github.com/doall-fortran/doall/parser"
	"github.com/doall-fortran/doall/transform/internal/temporary"
)

const declarations = `subroutine t(k, d)
integer, parameter :: n = 1000
common a(n,n), b(n,n), v(n*n), iv(n*n), s1, s2
character(500000) s1, s2
real d(k,k)
`

// stackArray matches a large temporary in gfortran's dump, and captures its elements.
var stackArray = regexp.MustCompile(`(?m)^ +(?:real|integer|logical|character)\(kind=\d\) \w+\.\d+\[(\d{5,})\];`)

// measure returns the estimate for some statements, and the elements of the largest temporary that gfortran makes.
func measure(t *testing.T, statements string) (estimate, made int64) {
	t.Helper()
	dir, text := t.TempDir(), []byte(declarations+statements+"\nend\n")
	parsed, err := parser.Parse(t.Context(), []parser.Input{{Path: "t.f90", Content: text}}, parser.Options{})
	if err != nil || parsed.OpaqueProcedures+parsed.OpaqueStatements > 0 {
		t.Fatal(err, parsed)
	}
	for _, s := range sealed.Open(parsed.Program).Units[0].Stmts {
		estimate = max(estimate, temporary.Of(s).Fixed)
	}
	compile := exec.CommandContext(t.Context(), "gfortran", "-fopenmp", "-O2", "-fdump-tree-original=dump", "-S", "-ffree-form", "-x", "f95", "-")
	compile.Dir, compile.Stdin = dir, strings.NewReader(string(text))
	if output, err := compile.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	dump, err := os.ReadFile(filepath.Join(dir, "dump"))
	if err != nil {
		t.Fatal(err)
	}
	for _, match := range stackArray.FindAllSubmatch(dump, -1) {
		count, _ := strconv.ParseInt(string(match[1]), 10, 64)
		made = max(made, count)
	}
	return estimate, made
}

func TestWhatGfortranPutsOnTheStackIsCounted(t *testing.T) {
	for statements := range strings.Lines(`a(2:n-1,:) = a(1:n-2,:) + a(3:n,:)
a = transpose(a)
a = cshift(a, 1)
a = cshift(b, 1) + eoshift(b, 1)
a = cshift(b + 1, 1)
v = v(iv)
v(iv) = v
iv(iv) = 1
v = v(n*n:1:-1)
where (a > 0) a = a(n:1:-1,:)
where (a > 0); a = 1; b = 2; end where
forall (i = 1:n, j = 1:n) a(i,j) = a(j,i)
forall (i = 1:n, j = 1:n, b(i,j) > 0) a(i,j) = 1
call u(a + b)
call u(a(1:n-1,:))
call u(v(iv))
print *, v(iv)
print *, maxloc(a + b)
v = (/ (real(i*k), i = 1, n*n) /)
v = (/ v(2:), v(1) /)
v = pack(a, a > 0)
call u(s1 // s2)
s1 = adjustl(s2)`) {
		if estimate, made := measure(t, statements); made == 0 || estimate < made {
			t.Errorf("%s: gfortran makes %d elements, and the estimate is %d bytes", statements, made, estimate)
		}
	}
}

func TestWhatNeedsNoCopyIsNotCounted(t *testing.T) {
	for statements := range strings.Lines(`a(2:n,1:n-1) = a(1:n-1,2:n)
a(2:k,:) = a(1:k-1,:) + a(3:k+1,:)
a = transpose(b)
a = cshift(b, 1)
a = a/a(1,1) + a/sum(a)
a = merge(a, b, a > b)
where (a > 0) a = 2*a
forall (i = 1:n, j = 1:n) a(i,j) = a(i,j) + b(j,i)
call u(a(:,2:n))
call u(d + 1)
print *, a + b, (v(i), i = 1, n*n), maxval(abs(a))`) {
		if estimate, made := measure(t, statements); made > 0 || estimate > 0 {
			t.Errorf("%s: gfortran makes %d elements, and the estimate is %d bytes", statements, made, estimate)
		}
	}
}
