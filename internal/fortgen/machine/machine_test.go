package machine

import (
	"slices"
	"strings"
	"testing"

	"github.com/doall-fortran/doall/internal/fortgen/tree"
)

// unit builds a unit from "target = value", "CALL f(..)", "PRINT item" and
// "DO index;first;last", whose body is the rest. I and J are integers, X is
// real, A is A(3), and F is an integer function.
func unit(kind tree.UnitKind, name string, dummies []string, lines ...string) *tree.Unit {
	u := &tree.Unit{Kind: kind, Name: name, Dummies: dummies, Vars: []*tree.Var{
		{Name: "I", Type: tree.Integer}, {Name: "J", Type: tree.Integer}, {Name: "X", Type: tree.Real},
		{Name: "A", Type: tree.Integer, Dims: []tree.Dim{{Lo: tree.Int(1), Hi: tree.Int(3)}}},
		{Name: "F", Type: tree.Integer, External: name != "F"},
	}}
	list := &u.Body
	for _, line := range lines {
		s := &tree.Stmt{}
		keyword, rest, _ := strings.Cut(line, " ")
		if kind, known := map[string]tree.StmtKind{"CALL": tree.Call, "PRINT": tree.Print, "DO": tree.Do}[keyword]; known {
			s.Kind, line = kind, rest
		}
		for text := range strings.SplitSeq(strings.Replace(line, "=", ";", 1), ";") {
			s.Exprs = append(s.Exprs, tree.ParseExpr(text))
		}
		if *list = append(*list, s); s.Kind == tree.Do {
			list = &s.Body
		}
	}
	return u
}

func program(main ...string) *tree.Program {
	return &tree.Program{Units: []*tree.Unit{
		unit(tree.Main, "P", nil, main...),
		unit(tree.Subroutine, "COPY", []string{"I", "J"}, "I = J"),
		unit(tree.Subroutine, "THIRD", []string{"A"}, "A(3) = 0"),
		unit(tree.Function, "F", []string{"I"}, "I = I + 1", "F = I"),
	}}
}

func TestRefusals(t *testing.T) {
	for want, main := range map[string][]string{
		"undefined":         {"A(1) = 1", "PRINT A"},
		"out of bounds":     {"A(4) = 1"},
		"declared larger":   {"CALL THIRD(A(2))"},
		"does not match":    {"X = 1", "CALL COPY(I, X)"},
		"may not be change": {"DO I;1;2", "CALL COPY(I, 5)"},
		"too large":         {"X = 2", "DO I;1;9", "X = X*X"},
		"inexact":           {"X = 1.0/3"},
		"function changes":  {"I = 1", "J = I + F(I)"},
		"not declared":      {"I = NINT(1.5)"},
		"too long":          {"DO I;1;1000000", "J = I"},
	} {
		if _, err := Run(program(main...)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want an error with %q", main, err, want)
		}
	}
}

func TestAliasesAreNoticed(t *testing.T) {
	for call, aliased := range map[string]bool{"CALL COPY(A(1), A(2))": false, "CALL COPY(A(2), A(2))": true} {
		got, err := RunWatchingAliases(program("A(2) = -7/2", call, "PRINT A(2)"))
		if err != nil || got.Aliased != aliased || !slices.Equal(got.Printed, []float64{-3}) {
			t.Errorf("%s: got %+v, %v", call, got, err)
		}
	}
}
