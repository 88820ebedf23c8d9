package fortgen

import "github.com/doall-fortran/doall/internal/fortgen/tree"

func fillName(t tree.Type) string { return "FILL" + t.String()[:1] }
func showName(t tree.Type) string { return "SHOW" + t.String()[:1] }

// helpers returns, for each numeric type, FILLx(X, N, K) and SHOWx(X, N). A
// call costs less to compile than a loop or a PRINT.
func helpers() []*tree.Unit {
	var units []*tree.Unit
	for _, t := range []tree.Type{tree.Integer, tree.Real, tree.Double} {
		vars := func(extent *tree.Expr, integers ...string) []*tree.Var {
			list := []*tree.Var{{Name: "X", Type: t, Dims: []tree.Dim{{Lo: tree.Int(1), Hi: extent}}}}
			for _, name := range integers {
				list = append(list, &tree.Var{Name: name, Type: tree.Integer})
			}
			return list
		}
		loop := parsed(tree.Do, "I", "1", "N")
		loop.Body = []*tree.Stmt{parsed(tree.Assign, "L", "MOD(17*L + 5, 101)"), parsed(tree.Assign, "X(I)", "L")}
		units = append(units,
			&tree.Unit{
				Name: fillName(t), Dummies: []string{"X", "N", "K"}, Vars: vars(tree.Ref("N"), "N", "K", "I", "L"), Implicit: true,
				Body: []*tree.Stmt{parsed(tree.Assign, "L", "K"), loop},
			},
			&tree.Unit{
				Name: showName(t), Dummies: []string{"X", "N"}, Vars: vars(tree.Ref("N"), "N"), Implicit: true,
				Body: []*tree.Stmt{parsed(tree.Print, "X")},
			})
	}
	return units
}

func parsed(kind tree.StmtKind, texts ...string) *tree.Stmt {
	s := &tree.Stmt{Kind: kind}
	for _, text := range texts {
		s.Exprs = append(s.Exprs, tree.ParseExpr(text))
	}
	return s
}
