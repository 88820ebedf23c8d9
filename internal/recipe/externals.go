package recipe

import (
	"slices"

	"github.com/doall-fortran/doall/internal/ir"
)

// externals are the procedures that a file needs, in name order.
type externals struct {
	called []string // or passed on
	// mentioned holds the names in text that could not be read, variables among them.
	mentioned []string
}

func externalsOf(units []*ir.Unit) externals {
	var names, mentions []string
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
			mentions = append(mentions, unit.Opaque.Mentions...)
		}
		for _, stmt := range unit.Stmts {
			stmt.Inspect(collect)
			if unreadable, ok := stmt.Action.(*ir.Unreadable); ok {
				mentions = append(mentions, unreadable.Mentions...)
			}
		}
	}
	slices.Sort(names)
	slices.Sort(mentions)
	return externals{slices.Compact(names), slices.Compact(mentions)}
}
