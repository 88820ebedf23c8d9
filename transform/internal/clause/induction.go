package clause

import (
	"fmt"

	"github.com/doall-fortran/doall/internal/finding"
	"github.com/doall-fortran/doall/internal/ir"
	"github.com/doall-fortran/doall/internal/plan"
	"github.com/doall-fortran/doall/internal/sym"
)

// addInduction starts each iteration by computing an induction variable. It
// returns why it cannot, or "".
func (c *chooser) addInduction(v *ir.Var, r *finding.Remedy) string {
	const unspellable = "its value in each iteration cannot be written with the variables at hand"
	induction, inBody := r.Induction, c.Speller.InBody()
	if v.IsArray() || v.Type != induction.Type || v.Type.Base != ir.Integer || !c.Source.EndsLine {
		return unspellable
	}
	// A closed form may pass through values that its operands' type cannot hold.
	spell := inBody.Value
	if v.Type.Bytes > 4 || induction.AtStart.Den() != 1 {
		spell = inBody.WideValue
	}
	value, ok := spell(induction.AtStart)
	switch {
	case induction.WrapsAround:
		later, okLater := inBody.Cond(c.Facts.Table.NE(c.Facts.Counter.Poly(), c.Facts.Lo))
		if !ok || !okLater {
			return unspellable
		}
		c.Text.Start, r.First = append(c.Text.Start, fmt.Sprintf("IF (%s) %s = %s", later, v.Name, value)), true
		return ""
	case !ok:
		// Only the variable itself holds its first value, so that is put aside.
		growth, ok := spell(induction.AtStart.Sub(induction.Initial))
		if !ok {
			return unspellable
		}
		kept := plan.Kept{Name: c.temporary(v), Type: TypeOf(v), Variable: v.Name, Before: true}
		c.Text.Kept, value = append(c.Text.Kept, kept), plus(kept.Name, growth, induction.AtStart.Sub(induction.Initial))
	}
	c.Text.Start = append(c.Text.Start, v.Name+" = "+value)
	return ""
}

func plus(name, text string, value sym.Poly) string {
	switch {
	case value.Is(0):
		return name
	case text[0] == '-':
		return name + " - " + text[1:]
	}
	return name + " + " + text
}
