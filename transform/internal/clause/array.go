package clause

import (
	"slices"
	"strings"

	"github.com/doall-fortran/doall/internal/analysis"
	"github.com/doall-fortran/doall/internal/effect"
	"github.com/doall-fortran/doall/internal/finding"
	"github.com/doall-fortran/doall/internal/ir"
	"github.com/doall-fortran/doall/internal/plan"
	"github.com/doall-fortran/doall/internal/sym"
)

// Private arrays larger than these, each or together, go on the heap.
const (
	maxStackArray = 64 << 10
	maxStackTotal = 256 << 10
)

// guessedElements stands for the size of an array that is known only at run time.
const guessedElements = 1000

// placeArray decides where the private copies of an array live. It returns why
// there can be none, or "".
func (c *chooser) placeArray(v *ir.Var, r finding.Remedy) string {
	body := c.program.Bodies[c.Unit.ID]
	view := body.Views.View(v)
	copies := r.First || r.Last || r.Kind == finding.Reduce
	switch {
	case v.Has(ir.AssumedShape):
		return "its shape is the caller's"
	case v.Has(ir.Allocatable):
		if c.anyStatement(func(s *ir.Stmt) bool { return mayReallocate(s, v) }) {
			return "the loop may allocate it anew"
		}
		if r.Kind == finding.Reduce {
			c.requireAllocated(v)
		}
		c.NeedsIteration = c.NeedsIteration || copies
		c.countCopies(copies, guessedElements)
		return ""
	}
	lo, hi, why := c.lastSubscripts(v, view, r, copies)
	if why != "" {
		return why
	}
	asDeclared := lo.Is(0) && hi.Plus(1).Equal(view.Extents[len(v.Dims)-1])
	if asDeclared && v.Size != ir.UnknownSize && v.Size <= maxStackArray && c.StackBytes+v.Size <= maxStackTotal {
		c.StackBytes += v.Size
		c.countCopies(copies, v.Size/v.Type.Bytes)
		return ""
	}
	if !asDeclared && c.anyStatement(func(s *ir.Stmt) bool { return usesShape(s, v) }) {
		return "the loop uses its shape, which a copy of the part in use would not have"
	}
	return c.addHeapCopy(v, view, lo, hi, r, copies)
}

func (c *chooser) countCopies(copies bool, elements int64) {
	if copies {
		c.Copied += elements
	}
}

// lastSubscripts returns the range of the last subscript, from 0, that a copy must have.
func (c *chooser) lastSubscripts(v *ir.Var, view *analysis.View, r finding.Remedy, copies bool) (lo, hi sym.Poly, why string) {
	t, rank := c.Facts.Table, len(v.Dims)
	declared := view.Extents[rank-1].Plus(-1)
	if v.Block.Kind != ir.DummyBlock {
		return sym.Int(0), declared, ""
	}
	// A dummy's declaration may promise more than the caller passes, or less.
	running := c.Facts.Guard(c.Facts.Inside)
	size, sizeKnown := c.program.Bodies[c.Unit.ID].Context.SizeOf(v.Block)
	if (r.Last || r.Kind == finding.Reduce) && c.touchesPartnerOf(v) {
		sizeKnown = false // only the part in use is tested to lie apart, so no more may be copied back
	}
	within := t.ProvesLE(running, sym.Int(0), r.UsedLo) && t.ProvesLE(running, r.UsedHi, declared)
	if v.Size != ir.UnknownSize && v.Size <= maxStackArray && (sizeKnown && size == v.Size || within && !copies) {
		return sym.Int(0), declared, ""
	}
	_, spelled := c.Speller.Value(r.UsedHi)
	if spelled && r.UsedLo.Known() && (!copies || r.AllWritten) {
		return r.UsedLo, r.UsedHi, ""
	}
	column := sym.Int(v.Type.Bytes)
	for _, extent := range view.Extents[:rank-1] {
		column = t.Mul(column, extent)
	}
	if bytes, constant := column.Const(); sizeKnown && constant && bytes > 0 && size%bytes == 0 {
		return sym.Int(0), sym.Int(size/bytes - 1), ""
	}
	return lo, hi, "it is a dummy array, and how much of it the loop uses is not known"
}

// touchesPartnerOf reports whether the loop uses something that may share storage with a variable.
func (c *chooser) touchesPartnerOf(v *ir.Var) bool {
	pass := &c.Facts.Pass
	return slices.ContainsFunc(c.program.Aliases.Partners(c.Unit, effect.Whole(v.Block)), func(p analysis.Partner) bool {
		return pass.Writes.Touches(p.Extent) || pass.Reads.Touches(p.Extent)
	})
}

func (c *chooser) addHeapCopy(v *ir.Var, view *analysis.View, lo, hi sym.Poly, r finding.Remedy, copies bool) string {
	t, last := c.Facts.Table, len(v.Dims)-1
	heap := plan.HeapCopy{Name: v.Name, Type: TypeOf(v), Rank: len(v.Dims), Out: r.Last || r.Kind == finding.Reduce}
	switch {
	case heap.Type == "" || v.Has(ir.InStatementFunction) || copies && !c.Speller.Intrinsic("MOVE_ALLOC"):
		return "its copies must go on the heap, and it cannot be declared again inside a BLOCK"
	case slices.ContainsFunc(c.Unit.Entries, func(e *ir.Entry) bool { return e.Result == v }):
		return "it is the function's result"
	}
	// A callee that is passed the whole array takes the first element for granted.
	start := lo
	if c.anyStatement(func(s *ir.Stmt) bool { return passesWhole(s, v) }) {
		if start = sym.Int(0); !t.ProvesLE(c.Facts.Guard(c.Facts.Inside), start, lo) {
			return "a callee may use elements before its first"
		}
	}
	var bounds, section []string
	elements := effect.WorkTerm{Ops: 1}
	for d, lower := range view.Lower {
		from, to := sym.Int(0), view.Extents[d].Plus(-1)
		if d == last {
			from, to = start, hi
		}
		// gfortran takes a negative extent at its word when it makes the copies.
		allocated, ok := c.span(lower.Add(from), t.Outer(c.Facts.Outer, sym.Upper, lower.Add(to), lower.Add(from).Plus(-1)))
		used, okUsed := c.span(lower.Add(lo), lower.Add(hi))
		if !ok || d == last && copies && !okUsed {
			return "no variable holds its bounds at the loop"
		}
		if d != last {
			used = ":"
		}
		bounds, section, elements = append(bounds, allocated), append(section, used), elements.Times(effect.CountOf(to.Sub(from).Plus(1)))
	}
	heap.Bounds = strings.Join(bounds, ", ")
	if copies {
		heap.Carrier, heap.Section = c.temporary(v), strings.Join(section, ", ")
		c.Copied += 2 * int64(elements.Map(func(sym.Poly) sym.Poly { return sym.Int(guessedElements) }).Ops)
		c.NeedsIteration = true
	}
	c.Text.Heap = append(c.Text.Heap, heap)
	return ""
}

func (c *chooser) span(lo, hi sym.Poly) (string, bool) {
	from, okFrom := c.Speller.Value(lo)
	to, okTo := c.Speller.Value(hi)
	return from + ":" + to, okFrom && okTo
}

func (c *chooser) anyStatement(test func(*ir.Stmt) bool) bool {
	return slices.ContainsFunc(c.Body(), test)
}

func anyNode(s *ir.Stmt, test func(ir.Expr) bool) (found bool) {
	s.Inspect(func(e ir.Expr) bool {
		found = found || test(e)
		return !found
	})
	return found
}

func isWhole(e ir.Expr, v *ir.Var) bool {
	ref, ok := e.(*ir.Ref)
	return ok && ref.Var == v && len(ref.Subs) == 0
}

func mayReallocate(s *ir.Stmt, v *ir.Var) bool {
	switch action := s.Action.(type) {
	case *ir.Assign:
		return isWhole(action.To, v) && ir.IsArrayValued(action.Value)
	case *ir.Branch:
		return false
	}
	return anyNode(s, func(e ir.Expr) bool { return isWhole(e, v) }) && !passesWhole(s, v)
}

func passesWhole(s *ir.Stmt, v *ir.Var) bool {
	return anyNode(s, func(e ir.Expr) bool {
		call, ok := e.(*ir.Call)
		return ok && slices.ContainsFunc(call.Args, func(arg ir.Expr) bool { return isWhole(arg, v) })
	})
}

// usesShape reports whether a statement may depend on an array's bounds.
func usesShape(s *ir.Stmt, v *ir.Var) bool {
	var arguments []ir.Expr
	return anyNode(s, func(e ir.Expr) bool {
		switch e := e.(type) {
		case *ir.Call:
			arguments = append(arguments, e.Args...)
		case *ir.Intrinsic:
			return e.IsInquiry()
		case *ir.Ref:
			return e.Var == v && ir.IsArrayValued(e) && (len(e.Subs) > 0 || !slices.Contains(arguments, ir.Expr(e)))
		}
		return false
	})
}
