package clause

import (
	"slices"

	"github.com/doall-fortran/doall/internal/effect"
	"github.com/doall-fortran/doall/internal/finding"
	"github.com/doall-fortran/doall/internal/ir"
	"github.com/doall-fortran/doall/internal/plan"
)

// A reduction stores into its variable even if no iteration does.

// whyNoReduction returns what rules out a REDUCTION clause, or "".
func (c *chooser) whyNoReduction(v *ir.Var, op effect.Operator) string {
	switch name := plan.OperatorName(op); {
	case !c.Speller.Intrinsic(name):
		return "REDUCTION(" + name + ":) needs the intrinsic " + name + ", and " + c.Unit.Name + " uses that name for something else"
	case v.Has(ir.Allocatable) && !c.Speller.Intrinsic("ALLOCATED"):
		return "it may not be allocated, and the name ALLOCATED is taken"
	case c.mayBeConstant(v):
		return "a caller passes a constant for it, which the threads' results cannot be stored in"
	}
	return ""
}

// requireAllocated adds a test for an allocatable array that the loop may not touch at all.
func (c *chooser) requireAllocated(v *ir.Var) {
	certain := slices.ContainsFunc(c.Facts.Pass.Writes.Within(effect.Declared(v)), func(a *effect.Access) bool {
		return a.Guard == c.Facts.Inside && a.Region != nil && a.Region.IsPoint()
	})
	if v.Has(ir.Allocatable) && !certain {
		c.Tests = finding.AddTest(c.Tests, finding.Test{Text: "ALLOCATED(" + v.Name + ")", GuardsClauses: true})
	}
}

// mayBeConstant reports whether some chain of calls binds a dummy to a constant.
func (c *chooser) mayBeConstant(v *ir.Var) bool {
	seen := map[*ir.Var]bool{v: true}
	for queue := []*ir.Var{v}; len(queue) > 0; queue = queue[1:] {
		if queue[0].Has(ir.Constant) {
			return true
		}
		for _, actual := range c.actualsFor(queue[0]) {
			switch actual := actual.(type) {
			case *ir.Const:
				return true
			case *ir.Ref:
				if !seen[actual.Var] {
					seen[actual.Var], queue = true, append(queue, actual.Var)
				}
			}
		}
	}
	return false
}

// actualsFor returns what the calls pass for a variable, if it is a dummy that is passed by reference.
func (c *chooser) actualsFor(v *ir.Var) (actuals []ir.Expr) {
	if v.Block.Kind != ir.DummyBlock || v.Has(ir.ByValue) {
		return nil
	}
	for _, site := range c.program.Graph.Nodes[v.Unit.ID].Callers {
		for _, entry := range site.Entries {
			if at := slices.Index(entry.Dummies, v); at >= 0 && at < len(site.Call.Args) {
				actuals = append(actuals, site.Call.Args[at])
			}
		}
	}
	return actuals
}
