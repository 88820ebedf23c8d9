package recipe

import (
	"slices"

	"github.com/doall-fortran/doall/internal/ir"
)

// externals lists, in order, the procedures that the units may call or pass on.
func externals(units []*ir.Unit) []string {
	var names []string
	collect := func(expr ir.Expr) bool {
		if call, ok := expr.(*ir.Call); ok && call.Dummy == nil {
			names = append(names, call.Name)
		} else if passed, ok := expr.(*ir.ProcRef); ok && passed.Dummy == nil && !passed.Intrinsic {
			names = append(names, passed.Name)
		}
		return true
	}
	for _, unit := range units {
		if unit.Opaque != nil {
			names = append(names, unit.Opaque.Mentions...)
		}
		for _, stmt := range unit.Stmts {
			stmt.Inspect(collect)
			if unreadable, ok := stmt.Action.(*ir.Unreadable); ok {
				names = append(names, unreadable.Mentions...)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}
