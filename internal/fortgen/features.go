package fortgen

import (
	"slices"

	"github.com/doall-fortran/doall/internal/fortgen/machine"
	"github.com/doall-fortran/doall/internal/fortgen/tree"
)

// Features says, for each feature that is tallied, whether a program has it.
// The result is that of running the program.
func Features(p *tree.Program, result machine.Result) map[string]bool {
	hasVar := func(test func(*tree.Var) bool) bool {
		return slices.ContainsFunc(p.Units, func(u *tree.Unit) bool { return slices.ContainsFunc(u.Vars, test) })
	}
	hasType := func(t tree.Type) bool { return hasVar(func(v *tree.Var) bool { return v.Type == t }) }
	hasStatement := func(test func(place) bool) bool { return len(places(p.Units, test)) > 0 }
	hasKind := func(kind tree.StmtKind) bool {
		return hasStatement(func(p place) bool { return p.statement().Kind == kind })
	}
	hasBlockLocal := func(test func(*tree.Var) bool) bool {
		return hasStatement(func(p place) bool {
			return p.statement().Kind == tree.Block &&
				slices.ContainsFunc(p.statement().Exprs, func(e *tree.Expr) bool { return test(p.unit.Var(e.Name)) })
		})
	}
	features := map[string]bool{
		"CHARACTER":                     hasType(tree.Character),
		"INTEGER*1":                     hasType(tree.Integer1),
		"INTEGER*2":                     hasType(tree.Integer2),
		"INTEGER*8":                     hasType(tree.Integer8),
		"ALLOCATABLE":                   hasVar(func(v *tree.Var) bool { return v.Shape == tree.Deferred }),
		"OPTIONAL":                      hasVar(func(v *tree.Var) bool { return v.Optional }),
		"WHERE":                         hasKind(tree.Where),
		"BLOCK":                         hasKind(tree.Block),
		"BLOCK that hides a name":       hasBlockLocal(func(v *tree.Var) bool { return v.Hides != "" }),
		"BLOCK with an automatic array": hasBlockLocal(func(v *tree.Var) bool { return v.Dims != nil && v.Dims[len(v.Dims)-1].Hi.Op != tree.Const }),
		"included COMMON": slices.ContainsFunc(p.Units, func(u *tree.Unit) bool {
			return slices.ContainsFunc(u.Commons, func(c tree.Common) bool { return c.Included })
		}),
		"included statements": hasKind(tree.Include),
		"macros":              len(p.Macros) > 0,
		"#ifdef":              hasKind(tree.IfDefined),
		"free form":           p.Form == tree.Free,
		"lower case":          p.LowerCase,
		"assumed shape":       hasVar(func(v *tree.Var) bool { return v.Shape == tree.Assumed }),
		"an array assignment": hasStatement(func(p place) bool {
			return p.statement().Kind == tree.Assign && p.unit.IsArray(p.statement().Exprs[0])
		}),
		"a bound or subscript that may trap": hasStatement(mayTrap),
		"a constant for an assigned dummy":   passesConstantToAssignedDummy(p),
		"a hidden caller":                    p.IsLibrary(),
		"a hidden caller, and a test":        p.IsLibrary() && p.WithTest,
	}
	for event, happened := range result.Saw {
		features[machine.Event(event).String()] = happened
	}
	return features
}

// mayTrap reports whether a statement in a loop divides by a variable in a DO bound or a subscript.
func mayTrap(p place) (found bool) {
	divides := func(e *tree.Expr) {
		if e.Op == tree.Div || e.Name == "MOD" && e.Op == tree.Apply {
			e.Args[1].Walk(func(part *tree.Expr) { found = found || p.unit.Var(part.Name) != nil })
		}
	}
	for _, top := range p.statement().Exprs {
		top.Walk(func(e *tree.Expr) {
			if v := p.unit.Var(e.Name); p.statement().Kind == tree.Do || v != nil && v.Dims != nil {
				e.Walk(divides)
			}
		})
	}
	return found && len(p.loops) > 0
}
