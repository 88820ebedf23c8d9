package fortgen

import "github.com/doall-fortran/doall/internal/fortgen/tree"

func typeLetter(t tree.Type) string {
	return [...]string{tree.Character: "C", tree.Integer1: "B", tree.Integer2: "H", tree.Integer: "I", tree.Integer8: "L", tree.Real: "R", tree.Double: "D"}[t]
}

func fillName(t tree.Type) string { return "FILL" + typeLetter(t) }
func showName(t tree.Type) string { return "SHOW" + typeLetter(t) }

func (g *generator) helper(name string) *tree.Unit {
	return (&tree.Program{Units: g.helpers}).Unit(name)
}

// helpers returns, for strings and each numeric type, FILLx(X, N, K) and SHOWx(X, N). A
// call costs less to compile than a loop or a PRINT.
func helpers() []*tree.Unit {
	var units []*tree.Unit
	for t := tree.Character; t <= tree.Double; t++ {
		vars := func(extent *tree.Expr, integers ...string) []*tree.Var {
			list := []*tree.Var{{Name: "X", Type: t, Dims: []tree.Dim{{Lo: tree.Int(1), Hi: extent}}}}
			if t == tree.Character {
				list[0].Dims = nil
			}
			for _, name := range integers {
				list = append(list, &tree.Var{Name: name, Type: tree.Integer})
			}
			return list
		}
		loop := parsed(tree.Do, "I", "1", "N")
		loop.Body = []*tree.Stmt{parsed(tree.Assign, "L", "MOD(17*L + 5, 101)"), parsed(tree.Assign, "X(I)", "L")}
		show := parsed(tree.Print, "X")
		if t == tree.Character {
			loop.Body[1], show = parsed(tree.Assign, "X(I:I)", "CHAR(L)"), parsed(tree.Do, "I", "1", "N")
			show.Body = []*tree.Stmt{parsed(tree.Print, "ICHAR(X(I:I))")}
		}
		units = append(units,
			&tree.Unit{
				Name: fillName(t), Dummies: []string{"X", "N", "K"}, Vars: vars(tree.Ref("N"), "N", "K", "I", "L"), Implicit: true,
				Body: []*tree.Stmt{parsed(tree.Assign, "L", "K"), loop},
			},
			&tree.Unit{
				Name: showName(t), Dummies: []string{"X", "N"}, Vars: vars(tree.Ref("N"), "N", "I"), Implicit: true,
				Body: []*tree.Stmt{show},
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
