package recipe

import (
	"maps"
	"slices"

	"github.com/doall-fortran/doall/internal/ir"
)

// externals lists, in order, the procedures that the units may call or pass on.
func externals(units []*ir.Unit) []string {
	found := names{}
	for _, unit := range units {
		if unit.Opaque != nil {
			found.add(unit.Opaque.Mentions...)
		}
		for _, stmt := range unit.Stmts {
			found.inAction(stmt.Action)
		}
	}
	return slices.Sorted(maps.Keys(found))
}

type names map[string]bool

func (n names) add(list ...string) {
	for _, name := range list {
		n[name] = true
	}
}

func (n names) inAction(action ir.Action) {
	switch a := action.(type) {
	case *ir.Assign:
		n.in(a.To, a.Value)
	case *ir.Invoke:
		n.in(a.Callee)
	case *ir.Branch:
		n.in(a.Cond)
	case *ir.Switch:
		n.in(a.On)
	case *ir.DoHead:
		n.in(a.Loop.First, a.Loop.Last, a.Loop.Step, a.Loop.While)
	case *ir.Touch:
		n.in(slices.Concat(a.Reads, a.Writes)...)
	case *ir.Return:
		n.in(a.Alternate)
	case *ir.Stop:
		n.in(a.Code)
	case *ir.Unreadable:
		n.add(a.Mentions...)
	}
}

func (n names) in(exprs ...ir.Expr) {
	for _, expr := range exprs {
		switch e := expr.(type) {
		case *ir.Call:
			if e.Dummy == nil {
				n.add(e.Name)
			}
			n.in(e.Args...)
		case *ir.ProcRef:
			if e.Dummy == nil && !e.Intrinsic {
				n.add(e.Name)
			}
		case *ir.Ref:
			n.in(e.Subs...)
			if e.Part != nil {
				n.in(e.Part.Reads...)
			}
		case *ir.Triplet:
			n.in(e.Lo, e.Hi, e.Step)
		case *ir.Unary:
			n.in(e.X)
		case *ir.Binary:
			n.in(e.X, e.Y)
		case *ir.Intrinsic:
			n.in(e.Args...)
		case *ir.List:
			n.in(slices.Concat(e.Items, e.Bounds)...)
		}
	}
}
