package clause

import (
	"fmt"
	"strings"

	"github.com/doall-fortran/doall/internal/ir"
	"github.com/doall-fortran/doall/internal/source"
	"github.com/doall-fortran/doall/internal/spell"
)

// These use the bounds as they are written where no variable holds their values.
// The DO statement has been shown to have no side effects.

func (c *Candidate) bound(i int) string {
	if i >= len(c.BoundsText) {
		return "1"
	}
	text := source.WithCase(strings.TrimSpace(c.BoundsText[i]), true)
	if isReal([]ir.Expr{c.First, c.Last, c.Step}[i]) {
		return "INT(" + text + ")"
	}
	return text
}

// isReal reports whether a bound, which may be nil, is truncated to the index's type.
func isReal(bound ir.Expr) bool { return bound != nil && bound.Type().Base == ir.Real }

// FirstText returns the index's first value.
func (c *Candidate) FirstText() string { return c.bound(0) }

// TripsText returns the trip count, which is negative for some empty loops.
func (c *Candidate) TripsText() string {
	if text, ok := c.Speller.Value(c.Facts.Trips()); ok && len(c.Facts.Trips().Terms()) == 0 {
		return text
	}
	if c.bound(0) == "1" && c.Facts.StepValue.Is(1) {
		return c.bound(1)
	}
	first, last, step := spell.Parenthesized(c.bound(0)), c.bound(1), spell.Parenthesized(c.bound(2))
	if c.Facts.StepValue.Is(1) {
		return fmt.Sprintf("%s - %s + 1", last, first)
	}
	if c.Facts.StepValue.Is(-1) {
		return fmt.Sprintf("%s - %s + 1", c.bound(0), spell.Parenthesized(last))
	}
	return fmt.Sprintf("(%s - %s + %s)/%s", last, first, step, step)
}

// NotEmptyText returns the condition for the loop to have an iteration, or "" if it always has.
func (c *Candidate) NotEmptyText() string {
	loop := c.Facts
	if c.alwaysRuns {
		return ""
	}
	switch step, constant := loop.StepValue.Const(); {
	case constant && step > 0:
		return c.bound(1) + " .GE. " + c.bound(0)
	case constant:
		return c.bound(1) + " .LE. " + c.bound(0)
	}
	return c.TripsText() + " .GE. 1"
}
