package fortgen

import (
	"bytes"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/doall-fortran/doall/internal/fortgen/judge"
	"github.com/doall-fortran/doall/internal/fortgen/machine"
	"github.com/doall-fortran/doall/internal/fortgen/tree"
	"github.com/doall-fortran/doall/internal/gfortran"
)

var validated = flag.Int("validate", 12, "how many seeds to check against gfortran's run-time checks")

func TestSeedFixesProgram(t *testing.T) {
	for seed := range uint64(50) {
		if !bytes.Equal(Generate(seed).Source(), Generate(seed).Source()) {
			t.Errorf("seed %d gives two programs", seed)
		}
		if bytes.Equal(Generate(seed).Source(), Generate(seed+1).Source()) {
			t.Errorf("seeds %d and %d give one program", seed, seed+1)
		}
	}
}

// The machine refuses quietly, so a construct that it always refused would vanish unnoticed.
func TestConstructsAppear(t *testing.T) {
	var all []byte
	for seed := range uint64(400) {
		all = append(all, Generate(seed).Source()...)
	}
	for _, pattern := range []string{
		`BLOCK DATA`, `COMMON //`, `EQUIVALENCE \(\w+, \w+\(`, `SAVE\n`, `ENTRY USE`, `ENTRY SUB`, `RECURSIVE`, `CALL PROC`,
		`COMPLEX`, `IARGC`, `DO WHILE|DO \d+ WHILE`, `GO TO \(`, `\) \d+, \d+, \d+\n`, `\n +\d+ +DO `, `EXIT`, `CYCLE`, `STOP`,
		`RETURN`, `\.NEQV\.`, `IEOR`, `AMAX1`, `, \*\)`, `\(70\d\d\d\)`, `DO .*, -1\n`, `DO 1010 .*\n +DO 1010 `,
	} {
		if !regexp.MustCompile(pattern).Match(all) {
			t.Errorf("no program matches %s", pattern)
		}
	}
	if long := regexp.MustCompile(`.{73}`).Find(all); long != nil {
		t.Errorf("a line passes column 72: %s", long)
	}
}

// gfortran must agree with the machine, whatever undefined storage holds, and find nothing to trap.
func TestGfortranAgrees(t *testing.T) {
	compiler, err := gfortran.Find("")
	if err != nil {
		t.Fatal(err)
	}
	for seed := range uint64(*validated) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			p := Generate(seed)
			want, err := machine.Run(p)
			if err != nil {
				t.Fatal(err)
			}
			openLastDimensions(p)
			builds := [][]string{
				{"-fcheck=bounds,do,recursion", "-ftrapv", "-ffpe-trap=invalid,zero,overflow", "-finit-integer=-99999", "-finit-real=snan", "-finit-logical=true"},
				{"-finit-local-zero"},
			}
			for _, flags := range builds {
				if got := printed(t, compiler, p.Source(), flags); !slices.Equal(got, want.Printed) {
					t.Errorf("with %v it prints\n%v\nand the machine\n%v", flags, got, want.Printed)
				}
			}
		})
	}
}

// openLastDimensions declares dummy arrays A(*), as only their last subscript may overrun.
func openLastDimensions(p *tree.Program) {
	for _, u := range p.Units {
		printed := slices.ContainsFunc(u.Body, func(s *tree.Stmt) bool { return s.Kind == tree.Print && strings.HasPrefix(u.Name, "SHOW") })
		for _, v := range u.Vars {
			if v.Dims != nil && u.IsDummy(v.Name) && !printed {
				v.Dims[len(v.Dims)-1].Hi = nil
			}
		}
	}
}

func printed(t *testing.T, compiler gfortran.Compiler, source []byte, flags []string) []float64 {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "p.f"), source, 0o600); err != nil {
		t.Fatal(err)
	}
	command, err := compiler.Build(t.Context(), gfortran.Build{
		Dir: dir, Sources: []string{"p.f"}, Flags: append([]string{"-std=legacy", "-w"}, flags...), Output: "p",
	})
	if err != nil {
		t.Fatal(err)
	}
	outcome, err := gfortran.Run(t.Context(), command)
	if err != nil || !outcome.Succeeded() {
		t.Fatalf("with %v: %v, %s\n%s", flags, err, outcome.Status(), outcome.Stderr)
	}
	values, err := judge.Values(outcome.Stdout)
	if err != nil {
		t.Fatal(err)
	}
	return values
}
