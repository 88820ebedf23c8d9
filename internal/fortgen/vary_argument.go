package fortgen

import (
	"slices"

	"github.com/doall-fortran/doall/internal/fortgen/tree"
)

// argument is an actual argument of a call to one of the kernel's procedures.
type argument struct {
	caller, callee *tree.Unit
	actual         *tree.Expr
	dummy          *tree.Var
}

func arguments(p *tree.Program, wanted func(argument) bool) (found []argument) {
	for _, caller := range p.Units {
		tree.WalkExprs(caller.Body, func(call *tree.Expr) {
			callee := p.Unit(call.Name)
			if callee == nil || call.Op != tree.Apply {
				return
			}
			for i, actual := range call.Args {
				a := argument{caller, callee, actual, callee.Var(callee.Dummies[i])}
				if actual.Op != tree.Absent && !a.dummy.External && wanted(a) {
					found = append(found, a)
				}
			}
		})
	}
	return found
}

// passedOn lists the arguments that are a unit's variable, whole.
func passedOn(p *tree.Program, u *tree.Unit, name string) []argument {
	return arguments(p, func(a argument) bool {
		return a.caller == u && a.callee != u && a.actual.Op == tree.Name && a.actual.Name == name
	})
}

// mayAssign reports whether a unit or its callees have an assignment to the variable.
func mayAssign(p *tree.Program, u *tree.Unit, name string) (found bool) {
	tree.Walk(u.Body, func(s *tree.Stmt) {
		found = found || (s.Kind == tree.Assign || s.Kind == tree.Do) && s.Exprs[0].Name == name
	})
	return found || slices.ContainsFunc(passedOn(p, u, name), func(a argument) bool { return mayAssign(p, a.callee, a.dummy.Name) })
}

// isAssignedByCallee holds for the arguments that are valid as constants only if
// a flag, a branch or an empty loop keeps the callee from the assignment.
func isAssignedByCallee(p *tree.Program) func(argument) bool {
	return func(a argument) bool { return mayAssign(p, a.callee, a.dummy.Name) }
}

// passesConstantToAssignedDummy reports whether a program has such an argument that is not a variable.
func passesConstantToAssignedDummy(p *tree.Program) bool {
	constants := arguments(p, func(a argument) bool { return a.caller.Var(a.actual.Name) == nil })
	return slices.ContainsFunc(constants, isAssignedByCallee(p))
}

// inIdleCall reports whether the argument is in a call that was written to do little or nothing.
func (a argument) inIdleCall() (found bool) {
	tree.Walk(a.caller.Body, func(s *tree.Stmt) {
		found = found || s.Untested && s.Kind == tree.Call && slices.Contains(s.Exprs[0].Args, a.actual)
	})
	return found
}

// passConstant puts a constant or an expression in the place of a scalar variable.
func (g *generator) passConstant(p *tree.Program) bool {
	scalars := arguments(p, func(a argument) bool { return a.dummy.Dims == nil && a.caller.Var(a.actual.Name) != nil })
	a, found := pick(g, preferring(g, preferring(g, scalars, isAssignedByCallee(p)), argument.inIdleCall))
	if !found {
		return false
	}
	switch t := a.dummy.Type; {
	case t == tree.Logical:
		*a.actual = *tree.ParseExpr(oneOf(g, ".TRUE.", ".FALSE."))
	case t == tree.Character:
		*a.actual = *tree.Text("no such text as this"[:g.between(14, 20)])
	case mayAssign(p, a.callee, a.dummy.Name) && g.chance(85):
		*a.actual = *converted(tree.Int(g.between(0, 3)), t)
	default:
		*a.actual = *tree.Operation(tree.Mul, converted(tree.Int(1), t), a.actual.Clone())
	}
	return true
}

// omitArgument makes a dummy OPTIONAL, and mostly leaves it out of one call.
func (g *generator) omitArgument(p *tree.Program) bool {
	all := arguments(p, func(a argument) bool { return !a.callee.Recursive })
	a, found := pick(g, preferring(g, all, argument.inIdleCall))
	if !found {
		return false
	}
	g.makeOptional(p, a.callee, a.dummy, oneOf(g,
		func(place) bool { return false }, // a flag or an empty loop must keep the callee from it
		func(p place) bool { return len(p.loops) == 0 && p.statement().Kind != tree.Do },
		func(p place) bool { return p.statement().Kind != tree.Do },
	))
	if g.chance(90) {
		*a.actual = tree.Expr{Op: tree.Absent}
	}
	return true
}

// makeOptional also follows the dummy into the callees that it is passed on to.
func (g *generator) makeOptional(p *tree.Program, u *tree.Unit, dummy *tree.Var, guarded func(place) bool) {
	if dummy.Optional {
		return
	}
	dummy.Optional = true
	onward := passedOn(p, u, dummy.Name)
	for _, a := range onward {
		g.makeOptional(p, a.callee, a.dummy, guarded)
	}
	g.guardUses(u, "PRESENT", dummy.Name, func(at place) bool {
		s := at.statement()
		passesOn := s.Kind == tree.Call && slices.ContainsFunc(onward, func(a argument) bool { return slices.Contains(s.Exprs[0].Args, a.actual) })
		return !passesOn && guarded(at)
	})
}

// shapeDummy lets a dummy array take its shape, or its allocation, from its argument.
func (g *generator) shapeDummy(p *tree.Program) bool {
	a, found := pick(g, arguments(p, func(a argument) bool {
		v := a.caller.Var(a.actual.Name)
		return a.dummy.Dims != nil && a.dummy.Shape == tree.Explicit &&
			a.actual.Op == tree.Name && len(v.Dims) == len(a.dummy.Dims) && !v.IsAssumedSize()
	}))
	if !found {
		return false
	}
	a.dummy.Shape = tree.Assumed
	if v := a.caller.Var(a.actual.Name); v.Shape == tree.Deferred && g.chance(70) {
		a.dummy.Shape, a.dummy.Dims = tree.Deferred, v.Clone().Dims
	}
	return true
}
