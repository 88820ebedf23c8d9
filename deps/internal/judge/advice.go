package judge

import (
	"fmt"
	"slices"
	"strings"

	"github.com/doall-fortran/doall/internal/analysis"
	"github.com/doall-fortran/doall/internal/assertion"
	"github.com/doall-fortran/doall/internal/effect"
	"github.com/doall-fortran/doall/internal/finding"
	"github.com/doall-fortran/doall/internal/ir"
	"github.com/doall-fortran/doall/internal/rationale"
	"github.com/doall-fortran/doall/internal/region"
	"github.com/doall-fortran/doall/internal/sym"
)

// advise returns what to do about a conflict, and the fact that would disprove it.
func (q *inquiry) advise() (remedy rationale.Remedy, missing string) {
	name := q.conflict.Name
	sayso := func(fact string, line string) (rationale.Remedy, string) {
		return rationale.Remedy{Text: "if " + fact + ", say so", Line: line}, "doall cannot show that " + fact
	}
	if q.hasRemedy(finding.Privatize, finding.Reduce, finding.Compute, finding.Locate) && (q.witness != nil || len(q.indexArrays(q.class)) == 0) {
		return rationale.Remedy{Text: "a copy of " + name + " in each thread would remove the conflict; the next reason says what prevents one"},
			"iterations may touch the same part of " + name
	}
	if q.witness == nil || len(q.witness.Given) > 0 {
		if cond, ok := q.sufficientCondition(); ok {
			if line, ok := q.assumeLine(cond); ok {
				text, _ := q.Speller.Cond(cond)
				return sayso(text+" holds when the loop starts", line)
			}
		}
	}
	scratch := assertion.Line(assertion.Scratch, q.assertedName())
	switch arrays := q.indexArrays(q.class); {
	case q.inBounds:
		return rationale.Remedy{Text: "copy the value that the DO statement needs of " + name + " to another variable before the loop"}, "the loop may change what its DO statement reads"
	case q.witness != nil:
		return q.adviseOnProved(scratch), ""
	case len(arrays) > 0:
		return sayso("the elements of "+arrays[0].Name+" that the loop uses all differ", assertion.Line(assertion.Distinct, arrays[0].Name))
	case q.reused() && !q.flows:
		return sayso("nothing reads what the loop leaves in "+name, scratch)
	case q.reused() && q.writesFirst():
		return rationale.Remedy{Text: "if each iteration writes all that it reads of " + name + ", and nothing reads what the loop leaves there, say so", Line: scratch},
			"doall cannot show that each iteration writes all that it reads of " + name
	case q.isPlain(q.pair.write) && q.isPlain(q.pair.other):
		// No fact about subscripts is missing, so an assertion would be false.
	case q.isArray() && q.reused() && q.seen.Output == nil && q.seen.Exposed == nil:
		return rationale.Remedy{Text: fmt.Sprintf("if %s is a work array that each iteration fills first, add %s above the loop; if each iteration has its own part of it, add %s",
			name, scratch, assertion.Line(assertion.Independent, q.assertedName()))}, "doall does not know which elements of " + name + " an iteration touches"
	case q.isArray() && !q.reused() && q.pair.Distance == 0 && !q.hasRemedy(finding.Atomic):
		return sayso("no iteration touches an element of "+name+" that another writes", assertion.Line(assertion.Independent, q.assertedName()))
	}
	return rationale.Remedy{Text: "if both accesses do happen, the recurrence is real: the loop must keep its order", Inherent: true},
		"whether both accesses happen depends on values or code that doall does not follow"
}

func (q *inquiry) adviseOnProved(scratch string) rationale.Remedy {
	name := q.conflict.Name
	switch w := q.witness; {
	case w == q.seen.Output:
		return rationale.Remedy{Text: "if nothing reads what the loop leaves in " + name + ", say so; otherwise the last write must win, and the loop must keep its order", Line: scratch}
	case w == q.seen.Anti && q.isArray() && !q.flows:
		return rationale.Remedy{Text: "only old values are read: copy " + name + " before the loop, and read from the copy"}
	case w == q.seen.Anti:
		return rationale.Remedy{Text: "if only old values are meant to be read, copy " + name + " before the loop and read from the copy; otherwise the recurrence is real"}
	case q.hasRemedy(finding.Atomic):
		return rationale.Remedy{Text: "the loop only accumulates into " + name + ": do that in a local variable, and add it to " + name + " after the loop"}
	case len(w.Given) > 0:
		return rationale.Remedy{Text: "for such values the recurrence is real: only another algorithm would make this loop parallel", Inherent: true}
	}
	return rationale.Remedy{Text: "the recurrence is real: only another algorithm would make this loop parallel", Inherent: true}
}

// isPlain reports whether each subscript of an access is either fixed before the loop, or a plain multiple of the counter plus a constant.
func (q *inquiry) isPlain(a *effect.Access) bool {
	r := a.Region
	return r != nil && len(r.Vars) == 0 && !slices.ContainsFunc(r.Dims, func(span region.Span) bool {
		return slices.ContainsFunc([]sym.Poly{span.Lo, span.Hi}, func(bound sym.Poly) bool {
			stride, rest, ok := q.t.Split(bound, q.Facts.Counter)
			_, constant := stride.Const()
			_, sized := span.Hi.Gap(span.Lo)
			return !bound.Known() || !ok || !constant || rest.Age() >= q.Facts.Age || !stride.Is(0) && (len(rest.Terms()) > 0 || !sized)
		})
	})
}

// writesFirst reports whether an iteration seems to fill the storage before it reads it.
func (q *inquiry) writesFirst() bool {
	if exposed := q.seen.Exposed; exposed != nil && len(exposed.Given) == 0 {
		return false
	}
	return q.seen.Output != nil || !slices.ContainsFunc(q.exposed, func(read *effect.Access) bool {
		return !slices.ContainsFunc(q.writes, func(write *effect.Access) bool { return precedes(write.Origin, read.Origin) })
	})
}

// precedes reports whether one effect comes before another in the text of the first unit where their paths part.
func precedes(x, y *effect.Origin) bool {
	for x.Stmt == y.Stmt && x.Inner != nil && y.Inner != nil {
		x, y = x.Inner, y.Inner
	}
	return x.Stmt != nil && y.Stmt != nil && x.Stmt.Index < y.Stmt.Index
}

// assertedName names the class as an assertion would.
func (q *inquiry) assertedName() string {
	holds := func(v *ir.Var) bool { return v != nil && effect.Declared(v).Holds(q.Extent) }
	if v := analysis.VarAt(q.Unit, q.Extent); holds(v) {
		return v.Name
	}
	if at := slices.IndexFunc(q.Block.Vars, holds); at >= 0 {
		return analysis.Name(q.Unit, q.Block.Vars[at])
	}
	return q.conflict.Name
}

// sufficientCondition returns one under which the tester finds no conflict, or
// only one that a private copy removes, and under which the loop still does its work.
func (q *inquiry) sufficientCondition() (*sym.Cond, bool) {
	const maxParts = 3
	assumed, happens := q.tester.Assumed, q.happens
	defer func() { q.tester.Assumed, q.happens = assumed, happens }()
	pairs := q.anyConflict(q.class, true)
	if q.flows && q.reused() {
		pairs = q.judge.flows(q.class, true)
	}
	var parts []*sym.Cond
	for range maxParts + 1 {
		q.t.Allow(effortPerLoop / 4)
		p, found := first(pairs)
		if !found {
			return q.t.And(parts...), len(parts) > 0 && (!q.flows || !q.reused() || q.canBePrivate())
		}
		test, ok := finding.Test{}, false
		for _, c := range p.Unless {
			if test, ok = q.runTimeTest(c, fewInnerTrips, q.made(p.write), q.made(p.other)); ok && q.leavesRoom(test.Cond, fewInnerTrips) {
				break
			}
			ok = false
		}
		if !ok {
			if test, ok = q.byCoverage(p); !ok {
				break
			}
		}
		parts = append(parts, test.Cond)
		q.tester.Assumed, q.happens = append(slices.Clip(q.tester.Assumed), test.Cond), map[*sym.Facts]bool{}
	}
	return nil, false
}

func (q *inquiry) canBePrivate() bool {
	_, ok := q.private(q.class)
	return ok
}

// assumeLine returns the comment that asserts a condition, if that is possible and can be read back.
func (j *judge) assumeLine(c *sym.Cond) (string, bool) {
	text, ok := j.Speller.Cond(c)
	if !ok || c.Op == sym.True || j.t.Refutes(j.Facts.Inside, c) || !j.stillWorks(c) || !assertion.Readable(j.Unit, text) {
		return "", false
	}
	if c.Op == sym.Any {
		text = strings.TrimSuffix(strings.TrimPrefix(text, "("), ")")
	}
	return assertion.Line(assertion.Assume, text), true
}

// causeOf names a conflict so that the loops which share it can be counted together.
func (j *judge) causeOf(c *class) string {
	if analysis.Global(j.Unit, c.Block) {
		return "the conflict in " + c.conflict.Name
	}
	return fmt.Sprintf("the conflict in %s of %s", c.conflict.Name, j.Unit.Name)
}
