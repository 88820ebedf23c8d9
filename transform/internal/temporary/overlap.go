package temporary

import (
	"cmp"
	"slices"

	"github.com/doall-fortran/doall/internal/ir"
)

// assignment adds the copy that is made when no order of the elements keeps
// the value from reading what has just been stored.
func (n *Need) assignment(to *ir.Ref, value ir.Expr) {
	if !ir.IsArrayValued(to) {
		return
	}
	directions := make([]int, len(to.Var.Dims))
	clashes := func(ref *ir.Ref) bool { return ir.IsArrayValued(ref) && !shifted(to, ref, directions) }
	if overlaps(to, value, clashes) || slices.ContainsFunc(to.Subs, func(sub ir.Expr) bool { return overlaps(to, sub, clashes) }) {
		n.add(conforming(to, value), to.Type().Bytes)
	}
}

// overlaps reports whether a value reads the target's storage through a
// reference that clashes, or through an intrinsic that moves elements about.
func overlaps(to *ir.Ref, value ir.Expr, clashes func(*ir.Ref) bool) (found bool) {
	ir.Inspect(value, func(e ir.Expr) bool {
		switch e := e.(type) {
		case *ir.Ref:
			found = found || sharesStorage(to.Var, e.Var) && clashes(e)
		case *ir.Intrinsic:
			if kindOf(e) == elemental || !ir.IsArrayValued(to) {
				break
			}
			found = found || e.ArrayValued && slices.ContainsFunc(e.Args, func(arg ir.Expr) bool {
				return overlaps(to, arg, func(*ir.Ref) bool { return true })
			})
			return false
		}
		return !found
	})
	return found
}

func sharesStorage(a, b *ir.Var) bool {
	const pointed = ir.Wild | ir.Addressed
	return a == b || a.Has(ir.Equivalenced) && b.Has(ir.Equivalenced) && a.Block == b.Block ||
		a.Has(pointed) && b.Has(pointed) && (a.Attrs|b.Attrs)&(ir.Wild|ir.AssumedShape) != 0
}

// samePart reports whether two references name the same elements in the same order.
func samePart(a, b *ir.Ref) bool {
	directions := make([]int, len(a.Var.Dims))
	return shifted(a, b, directions) && !slices.ContainsFunc(directions, func(d int) bool { return d != 0 }) &&
		slices.EqualFunc(subscripts(a), subscripts(b), func(x, y ir.Expr) bool { return ir.IsArrayValued(x) || ir.SameValue(x, y) })
}

// shifted reports whether a section is the target moved by a constant along each
// dimension, the same way as the sections before it, whose directions it adds to.
func shifted(to, from *ir.Ref, directions []int) bool {
	if to.Var != from.Var {
		return false
	}
	others := subscripts(from)
	for d, sub := range subscripts(to) {
		if !ir.IsArrayValued(sub) && !ir.IsArrayValued(others[d]) {
			continue
		}
		a, isRange := sub.(*ir.Triplet)
		b, bothRanges := others[d].(*ir.Triplet)
		if !isRange || !bothRanges || a.Step != b.Step && !ir.SameValue(a.Step, b.Step) {
			return false
		}
		if a.Lo == b.Lo || ir.SameValue(a.Lo, b.Lo) {
			continue
		}
		x, okX := valueOf(a.Lo)
		y, okY := valueOf(b.Lo)
		if direction := cmp.Compare(x, y); !okX || !okY || directions[d] == -direction {
			return false
		}
		directions[d] = cmp.Compare(x, y)
	}
	return true
}
