package clause

import (
	"slices"

	"github.com/doall-fortran/doall/internal/checked"
	"github.com/doall-fortran/doall/internal/effect"
	"github.com/doall-fortran/doall/internal/finding"
	"github.com/doall-fortran/doall/internal/ir"
	"github.com/doall-fortran/doall/internal/plan"
	"github.com/doall-fortran/doall/internal/sym"
)

// checkCount makes sure that the iterations are counted as the serial loop counts them.
func (c *chooser) checkCount() {
	refuse := func(why string) {
		c.Obstacles = append(c.Obstacles, finding.Obstacle{Code: finding.Bounds, Variable: c.IndexName, Pos: c.Source.Pos, Message: why})
	}
	if slices.ContainsFunc([]ir.Expr{c.First, c.Last, c.Step}, isReal) && !c.Speller.Intrinsic("INT") {
		refuse("a bound of the loop is REAL, and the name INT is taken")
	}
	if c.spanMayOverflow() {
		refuse("OpenMP works out the distance between the bounds in the type of " + c.IndexName + ", which may be too small for it")
	}
}

// spanMayOverflow reports whether last - first + step may not fit in the index's
// type. A type of default size is trusted unless the constants say otherwise.
func (c *chooser) spanMayOverflow() bool {
	loop, bytes := c.Facts, c.Index.Var.Type.Bytes
	if bytes > 4 {
		return false
	}
	t, most := loop.Table, int64(1)<<(8*bytes-1)-1
	step, constant := loop.StepValue.Const()
	span := loop.Trips().Scale(checked.Abs(step))
	if bytes == 4 {
		n, known := span.Const()
		return constant && known && n > most
	}
	positive := t.ProvesLE(loop.Inside, sym.Int(0), loop.IndexValue) && step > 0 || t.ProvesLE(loop.Inside, sym.Int(-step), loop.IndexValue) && step < 0
	return !constant || !positive && !t.ProvesLE(loop.Outer, span, sym.Int(most))
}

// keepInnerIndexes covers the index of an inner loop or an implied DO that never
// runs in the region. OpenMP makes it private all the same, so other reads of it
// need its value copied in.
func (c *chooser) keepInnerIndexes() {
	keep := func(index *ir.Ref) {
		v, text := index.Var, &c.Text
		switch {
		case v.Has(ir.InNamelist):
			c.Obstacles = append(c.Obstacles, finding.Obstacle{
				Code: finding.Index, Variable: v.Name, Pos: index.Pos,
				Message: "OpenMP would make the inner index " + v.Name + " private, and allows no private copy of a NAMELIST member",
			})
		case c.IsThreadPrivate(v.Block) || v.Block.ThreadPrivate || slices.Contains(c.ThreadPrivate, v.Block) || c.declaredInside(v):
		case c.Facts.Pass.Exposed.Touches(effect.Declared(v)) && !slices.Contains(slices.Concat(text.Private, text.FirstPrivate, text.LastPrivate, text.Team), v.Name) &&
			!slices.ContainsFunc(text.Reductions, func(r plan.Reduction) bool { return slices.Contains(r.Names, v.Name) }):
			text.FirstPrivate = append(text.FirstPrivate, v.Name)
		}
	}
	for _, s := range c.Body() {
		if head, ok := s.Action.(*ir.DoHead); ok && head.Loop.Index != nil {
			keep(head.Loop.Index)
		}
		s.Inspect(func(e ir.Expr) bool {
			if list, ok := e.(*ir.List); ok && list.Index != nil && !list.LocalIndex {
				keep(list.Index)
			}
			return true
		})
	}
}
