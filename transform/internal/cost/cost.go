// Package cost decides whether a loop has enough work to pay for a parallel
// region, and writes the run-time test where that depends on values.
package cost

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/doall-fortran/doall/internal/analysis"
	"github.com/doall-fortran/doall/internal/effect"
	"github.com/doall-fortran/doall/internal/sym"
	"github.com/doall-fortran/doall/transform/internal/clause"
)

const (
	// smallTrips is the trip count of a loop that is short but worth writing.
	smallTrips = 6
	// ifClauseShare is the part of the least work that hides the cost of a false IF clause.
	ifClauseShare = 0.2
	// opsPerCopy is the cost of copying or combining one element in every thread.
	opsPerCopy = 4
)

// Estimate is the verdict on a loop's size.
type Estimate struct {
	// Work is the estimate, with guesses for trip counts that are not known.
	Work float64
	// Most is the most that it can be, or +Inf.
	Most float64
	// Needed is the least that pays for the region and its copies.
	Needed float64
	// Trips is the most iterations that it can have, or math.MaxInt64.
	Trips int64
	// Test is a condition for there being enough work; "" if none is needed.
	Test string
	// MayBeTiny is set if the loop may be so small that even a false IF clause would show.
	MayBeTiny bool
	// Uneven is set when the work of an iteration depends on the index.
	Uneven bool
}

// Pays reports whether the loop can have enough work.
func (e Estimate) Pays() bool { return e.Most >= e.Needed }

// Of estimates a candidate. It uses the table of the loop's unit.
func Of(c *clause.Candidate, minWork int64) Estimate {
	loop := c.Facts
	defer loop.Table.Rest()
	e := Estimate{Trips: mostTrips(loop)}
	for _, term := range loop.Pass.Work {
		e.Uneven = e.Uneven || slices.ContainsFunc(term.Trips, func(p sym.Poly) bool { return p.Linear() && slices.Contains(slices.Collect(p.Atoms), loop.Counter) })
	}
	var work effect.Work
	for _, term := range loop.Sweep.Work(loop.Pass.Work) {
		e.Most += most(loop, term, e.Trips)
		// A count that no variable holds can only be guessed.
		work = work.Plus(term.Map(func(p sym.Poly) sym.Poly {
			if _, ok := c.Speller.Value(p.Numerator()); !ok && !p.Equal(loop.Trips()) {
				return sym.Unknown()
			}
			return p
		}))
	}
	small := 0.0
	for _, term := range work {
		e.Work += term.Guess()
		small += term.Map(func(sym.Poly) sym.Poly { return sym.Int(smallTrips) }).Ops
	}
	if minWork == 0 {
		return e
	}
	if e.Needed = float64(minWork + opsPerCopy*c.Copied); e.Trips < 2 {
		e.Most = 0
	}
	work = slices.DeleteFunc(work, func(term effect.WorkTerm) bool { return len(term.Trips) == 0 })
	switch {
	case small >= e.Needed || !e.Pays():
	case len(work) == 0:
		e.Most = small
	default:
		e.Test, e.MayBeTiny = sizeTest(c, work, e.Needed), small < ifClauseShare*e.Needed
	}
	return e
}

func most(loop *analysis.Loop, term effect.WorkTerm, ownTrips int64) float64 {
	ops := term.Ops
	for _, trips := range term.Trips {
		bound := atMost(loop, trips)
		if trips.Equal(loop.Trips()) {
			bound = ownTrips
		}
		if bound == math.MaxInt64 {
			return math.Inf(1)
		}
		ops *= float64(bound)
	}
	return ops
}

// atMost returns a constant that p never exceeds, or math.MaxInt64.
func atMost(loop *analysis.Loop, p sym.Poly) int64 {
	bound, ok := loop.Table.Bound(loop.Outer, p.Numerator(), sym.Upper, 0, nil).Const()
	if !ok {
		return math.MaxInt64
	}
	return max(bound/p.Den(), 0)
}

// mostTrips bounds the trip count by the facts, and by the declared size of
// each array that every iteration steps through.
func mostTrips(loop *analysis.Loop) int64 {
	trips := atMost(loop, loop.Trips())
	for _, set := range []*effect.May{&loop.Pass.Writes, &loop.Pass.Reads} {
		for a := range set.All {
			if a.Region == nil || a.Guard != loop.Inside {
				continue
			}
			for d, span := range a.Region.Dims {
				extent, constant := a.Region.Shape.Extent(d).Const()
				stride, rest, ok := loop.Table.Split(span.Lo, loop.Counter)
				if n, fixed := stride.Const(); constant && ok && fixed && n != 0 && span.IsPoint() && rest.Age() < loop.Age {
					trips = min(trips, extent)
				}
			}
		}
	}
	return trips
}

// sizeTest spells "the largest terms of the work reach what is needed".
func sizeTest(c *clause.Candidate, work effect.Work, needed float64) string {
	const (
		maxTerms = 2
		large    = 100
	)
	weight := func(term effect.WorkTerm) float64 {
		return term.Map(func(sym.Poly) sym.Poly { return sym.Int(large) }).Ops
	}
	slices.SortStableFunc(work, func(a, b effect.WorkTerm) int { return cmp.Compare(weight(b), weight(a)) })
	work = slices.DeleteFunc(work[:min(len(work), maxTerms)], func(term effect.WorkTerm) bool { return weight(term) < weight(work[0])/4 })
	var terms []string
	unit := 0.0
	for i, term := range work {
		var factors []string
		ops := term.Ops
		for _, trips := range term.Trips {
			factors, ops = append(factors, tripsText(c, trips)), ops/float64(trips.Den())
		}
		if i == 0 {
			unit = ops
		}
		// Products are taken in floating point, where they cannot overflow.
		if times := math.Round(ops / unit); len(work) > 1 || len(factors) > 1 {
			factors = slices.Insert(factors, 0, fmt.Sprintf("%.0fD0", max(times, 1)))
		}
		terms = append(terms, strings.Join(factors, "*"))
	}
	sum := strings.Join(terms, " + ")
	if len(work) == 1 && len(work[0].Trips) == 1 && strings.HasPrefix(sum, "(") && strings.Count(sum, "(") == 1 {
		sum = strings.Trim(sum, "()")
	}
	return fmt.Sprintf("%s .GE. %.0f", sum, roundly(min(needed/unit, 2e9)))
}

func tripsText(c *clause.Candidate, trips sym.Poly) string {
	if text, ok := c.Speller.Factor(trips.Numerator()); ok {
		return text
	}
	return "(" + c.TripsText() + ")"
}

// roundly keeps two digits of an estimate.
func roundly(n float64) float64 {
	scale := math.Pow(10, max(math.Floor(math.Log10(n))-1, 0))
	return max(math.Ceil(n/scale)*scale, 2)
}
