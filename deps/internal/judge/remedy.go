package judge

import (
	"slices"
	"sync"

	"github.com/doall-fortran/doall/deps/internal/carried"
	"github.com/doall-fortran/doall/internal/analysis"
	"github.com/doall-fortran/doall/internal/effect"
	"github.com/doall-fortran/doall/internal/finding"
	"github.com/doall-fortran/doall/internal/ir"
	"github.com/doall-fortran/doall/internal/region"
	"github.com/doall-fortran/doall/internal/sym"
)

func (j *judge) anyConflict(c *class, conditions bool) func(func(pair) bool) {
	return j.conflicts(c.writes, c.writes, c.reads, 0, carried.Either, conditions)
}

// flows yields the reads that may see what an earlier iteration wrote.
func (j *judge) flows(c *class, conditions bool) func(func(pair) bool) {
	return j.conflicts(c.writes, nil, c.exposed, 0, carried.Forward, conditions)
}

// examine records a class as a conflict, with its remedies, unless iterations leave each other alone in it.
func (j *judge) examine(c *class) {
	if _, conflicts := first(j.anyConflict(c, false)); !conflicts {
		j.keepInnerIndexes(c)
		return
	}
	conflict := j.newConflict(c)
	if !c.inBounds {
		j.addCopies(c)
	}
	if len(conflict.Remedies) > 0 && (conflict.Var == nil || !conflict.Var.IsArray()) && conflict.Routes&effect.ByGlobal == 0 {
		return
	}
	add := func(r finding.Remedy, ok bool) {
		if ok {
			conflict.Remedies = append(conflict.Remedies, r)
		}
	}
	if len(conflict.Remedies) == 0 {
		tests, ok := j.ruleOut(j.anyConflict(c, true), nil)
		add(finding.Remedy{Kind: finding.Share, Tests: tests}, ok)
	}
	if !c.inBounds {
		add(j.reduction(c, true))
		if len(conflict.Remedies) == 0 {
			add(j.privateUnderTests(c))
		}
		add(j.scatter(c))
		add(j.atomicUpdates(c))
	}
	if len(conflict.Remedies) == 0 || conflict.Remedies[0].Kind != finding.Share {
		tests, ok := j.ruleOut(j.anyConflict(c, true), j.byFlag)
		add(finding.Remedy{Kind: finding.Share, Tests: tests}, ok)
	}
}

func (j *judge) newConflict(c *class) *finding.Conflict {
	conflict := &finding.Conflict{Extent: c.Extent, Name: j.nameOf(c.writes[0])}
	c.conflict, j.Conflicts, j.contested = conflict, append(j.Conflicts, conflict), append(j.contested, c)
	for _, a := range slices.Concat(c.writes, c.reads) {
		if a.Routes&^conflict.Routes != 0 && j.mayHappen(a.Guard) {
			conflict.Routes |= a.Routes
		}
	}
	v := analysis.VarAt(j.Unit, c.Extent)
	if v != nil && effect.Declared(v).Holds(c.Extent) && j.program.Layout.Overruns(v)&analysis.PastItsEnd == 0 && (!v.Has(ir.Equivalenced) || !j.namesOtherwise(v)) {
		conflict.Var = v
	}
	conflict.Evidence = sync.OnceValue(func() []finding.Obstacle { return j.evidence(c) })
	return conflict
}

// keepInnerIndexes covers the index of an inner loop that few iterations run:
// OpenMP makes it private whether or not it conflicts.
func (j *judge) keepInnerIndexes(c *class) {
	isIndex := false
	for _, s := range j.Body() {
		if head, ok := s.Action.(*ir.DoHead); ok && head.Loop.Index != nil {
			isIndex = isIndex || effect.Declared(head.Loop.Index.Var).Overlaps(c.Extent)
		}
	}
	if isIndex && slices.ContainsFunc(c.writes, func(a *effect.Access) bool { return j.mayHappen(a.Guard) }) {
		if j.newConflict(c); !c.inBounds {
			j.addCopies(c)
		}
	}
}

// addCopies adds the remedies that need no test and give each thread its own variable.
func (j *judge) addCopies(c *class) {
	add := func(r finding.Remedy) { c.conflict.Remedies = append(c.conflict.Remedies, r) }
	if _, flows := first(j.flows(c, false)); !flows {
		if r, ok := j.private(c); ok {
			add(r)
			return
		}
	}
	if r, ok := j.reduction(c, false); ok {
		add(r)
		return
	}
	for i, induction := range j.Facts.Inductions {
		if induction.Extent() == c.Extent {
			r := finding.Remedy{Kind: finding.Compute, Induction: &j.Facts.Inductions[i], Last: j.live(c)}
			if !induction.WrapsAround || !r.Last || j.lastWritesAll(c) {
				add(r)
			}
		}
	}
}

func (j *judge) live(c *class) bool { return j.program.Liveness.AfterLoop(j.Loop.Loop, c.Extent) }

// private returns the remedy for a class through which no value passes from one iteration to another.
func (j *judge) private(c *class) (finding.Remedy, bool) {
	r := finding.Remedy{Kind: finding.Privatize, Last: j.live(c)}
	if r.Last && !j.lastWritesAll(c) {
		return r, false
	}
	r.First = slices.ContainsFunc(c.exposed, func(a *effect.Access) bool { return j.mayHappen(a.Guard) })
	if r.Last && !r.First {
		// The copy that is kept must hold the old values wherever the loop leaves them.
		whole := &effect.Access{Area: effect.Area{Extent: c.Extent}, Guard: j.running()}
		rest, _ := effect.Uncovered(j.t, whole, j.sureInLast(c))
		r.First = len(rest) > 0
	}
	j.measure(c, &r)
	return r, true
}

func (j *judge) privateUnderTests(c *class) (finding.Remedy, bool) {
	tests, ok := j.ruleOut(j.flows(c, true), j.byCoverage)
	if !ok || len(tests) == 0 {
		return finding.Remedy{}, false
	}
	assumed, happens := j.tester.Assumed, j.happens
	defer func() { j.tester.Assumed, j.happens = assumed, happens }()
	for i := range tests {
		tests[i].GuardsClauses = true
		j.tester.Assumed, j.happens = append(slices.Clip(j.tester.Assumed), tests[i].Cond), map[*sym.Facts]bool{}
	}
	r, ok := j.private(c)
	r.Tests = tests
	return r, ok
}

// running returns what holds if the loop has an iteration and passes its tests.
func (j *judge) running() *sym.Facts {
	facts := j.Facts.Guard(j.Facts.Inside)
	for _, c := range j.tester.Assumed {
		facts = facts.With(c)
	}
	return facts
}

func (j *judge) sureInLast(c *class) (last []*effect.Sure) {
	loop := j.Facts
	atEnd := j.t.Substitute(map[*sym.Symbol]sym.Poly{loop.Counter: loop.Hi})
	for _, s := range loop.Pass.Sure {
		if !s.Overlaps(c.Extent) {
			continue
		}
		write := &effect.Sure{Area: s.Area, Guard: atEnd.Cond(s.Guard)}
		if s.Region != nil {
			write.Region = s.Region.Rewritten(atEnd)
		}
		if write.Guard.Age() < loop.Age && (s.Region == nil || write.Region.Age() < loop.Age && s.Region.Shape.Age() < loop.Age) {
			last = effect.AddSure(last, write)
		}
	}
	return last
}

// overLoop returns a superset of an access over all iterations, under what is assumed.
func (j *judge) overLoop(a *effect.Access) *effect.Access {
	inside := *a
	inside.Guard = j.tester.Inside(a)
	return j.Facts.May(&inside)
}

// lastWritesAll reports whether the last iteration is sure to write all that any does.
func (j *judge) lastWritesAll(c *class) bool {
	last := j.sureInLast(c)
	return !slices.ContainsFunc(c.writes, func(a *effect.Access) bool {
		if !j.mayHappen(a.Guard) {
			return false
		}
		rest, _ := effect.Uncovered(j.t, j.overLoop(a), last)
		return slices.ContainsFunc(rest, func(piece *effect.Access) bool {
			return !j.t.Refutes(j.Facts.Outer, piece.Guard.Beyond(j.Facts.Outer)...)
		})
	})
}

// reduction returns the remedy for a scalar, or an array, that the loop only accumulates into.
func (j *judge) reduction(c *class, array bool) (finding.Remedy, bool) {
	v := c.conflict.Var
	r := finding.Remedy{Kind: finding.Reduce}
	if v == nil || v.IsArray() != array || c.conflict.Routes&effect.ByGlobal != 0 {
		return r, false
	}
	for _, a := range slices.Concat(c.writes, c.reads) {
		if a.Update == r.Update && a.Update.Op != effect.NoOperator || !j.mayHappen(a.Guard) {
			continue
		}
		if a.Update.Op == effect.NoOperator || r.Update.Op != effect.NoOperator {
			return r, false
		}
		r.Update = a.Update
	}
	j.measure(c, &r)
	return r, r.Update.Type == v.Type
}

// atomicUpdates returns the remedy for a class in which only updates of one kind conflict.
func (j *judge) atomicUpdates(c *class) (finding.Remedy, bool) {
	r := finding.Remedy{Kind: finding.Atomic}
	for p := range j.anyConflict(c, false) {
		if r.Update.Op == effect.NoOperator {
			r.Update = p.write.Update
		}
		if r.Update.Op == effect.NoOperator || p.write.Update != r.Update || p.other.Update != r.Update {
			return r, false
		}
	}
	return r, true
}

// measure finds the range of the last subscript that the loop uses in an array.
func (j *judge) measure(c *class, r *finding.Remedy) {
	r.UsedLo, r.UsedHi = sym.Unknown(), sym.Unknown()
	v := c.conflict.Var
	if v == nil || !v.IsArray() || v.Block.Kind != ir.DummyBlock || j.body.Views.View(v) == nil {
		return
	}
	view := j.body.Views.View(v)
	stride := sym.Int(v.Type.Bytes)
	for _, extent := range view.Extents[:len(view.Extents)-1] {
		stride = j.t.Mul(stride, extent)
	}
	accesses := slices.Concat(c.writes, c.reads)
	lo, end := j.byteRange(accesses)
	r.UsedLo, r.UsedHi = j.wholeTimes(lo, stride), j.wholeTimes(end.Plus(-1), stride)
	// What every iteration is sure to touch must exist.
	certain := slices.DeleteFunc(accesses, func(a *effect.Access) bool {
		return a.Guard != j.Facts.Inside || a.Region == nil || !a.Region.IsPoint()
	})
	for _, s := range j.sureInLast(c) {
		if s.Region != nil && j.t.Proves(j.running(), s.Guard) {
			certain = append(certain, &effect.Access{Area: s.Area, Guard: j.Facts.Inside})
		}
	}
	certain = slices.DeleteFunc(certain, func(a *effect.Access) bool {
		return a.Region.Age() >= j.Facts.Age || len(a.Region.Dims) > 1 && !a.Region.IsPoint() && !j.fullColumns(a.Region, view)
	})
	certainLo, certainEnd := j.byteRange(certain)
	r.AllWritten = len(certain) > 0 && certainLo.Equal(lo) && certainEnd.Equal(end)
	if r.Kind == finding.Reduce && !r.AllWritten && len(c.writes) == 1 {
		j.testExistence(c.writes[0], r)
	}
}

// testExistence covers a sum into fixed elements that an inner loop makes: they
// exist if that loop has iterations, which is tested.
func (j *judge) testExistence(update *effect.Access, r *finding.Remedy) {
	if update.Region == nil || !update.Region.IsPoint() || update.Region.Age() >= j.Facts.Age || update.Origin.Inner != nil {
		return
	}
	var runs []*sym.Cond
	for s := update.Origin.Stmt; s.Loop != j.Loop.Loop; s = s.Loop.Head {
		inner := j.body.Loops[s.Loop]
		if inner == nil || !s.Loop.Straight() {
			return
		}
		runs = append(runs, j.t.LE(inner.Lo, inner.Hi))
	}
	if !j.Straight() {
		return
	}
	if test, ok := j.runTimeTest(j.t.And(runs...), manyTrips); ok {
		test.GuardsClauses, r.AllWritten = true, true
		if test.Cond.Op != sym.True {
			r.Tests = append(r.Tests, test)
		}
	}
}

// fullColumns reports whether a region of several dimensions has an element in
// each column that its last subscript names.
func (j *judge) fullColumns(r *region.Region, view *analysis.View) bool {
	return r.Shape.Same(view.Shape) && !slices.ContainsFunc(r.Dims[:len(r.Dims)-1], func(span region.Span) bool {
		return !j.t.ProvesLE(j.running(), span.Lo, span.Hi)
	})
}

// wholeTimes returns bytes/stride rounded down, or Unknown.
func (j *judge) wholeTimes(bytes, stride sym.Poly) sym.Poly {
	if n, constant := stride.Const(); constant && n > 0 {
		return j.t.Floor(bytes, n)
	}
	switch times, rest := j.t.DivMod(bytes, stride); {
	case rest.Is(0):
		return times
	case rest.Is(-1):
		return times.Plus(-1)
	}
	return sym.Unknown()
}

// byteRange returns the first byte that the accesses may touch in any iteration,
// and the one after the last, counting whole columns.
func (j *judge) byteRange(accesses []*effect.Access) (lo, end sym.Poly) {
	t, facts := j.t, j.running()
	type bytes struct {
		stride, lo, hi sym.Poly
		offset         int64
	}
	var ranges []bytes
	for _, a := range accesses {
		if !j.mayHappen(a.Guard) {
			continue
		}
		r := j.overLoop(a).Elements()
		if r == nil {
			return sym.Unknown(), sym.Unknown()
		}
		r = region.Space{Table: t, Facts: facts}.Box(r).Clipped()
		subs := make([]sym.Poly, len(r.Dims))
		subs[len(subs)-1] = sym.Int(1)
		span := r.Dims[len(subs)-1]
		next := bytes{r.Shape.ByteOffset(t, subs).Plus(-r.Shape.Offset), span.Lo, span.Hi, r.Shape.Offset}
		at := slices.IndexFunc(ranges, func(old bytes) bool { return old.stride.Equal(next.stride) && old.offset == next.offset })
		if at < 0 {
			ranges = append(ranges, next)
			continue
		}
		ranges[at].lo, ranges[at].hi = t.Outer(facts, sym.Lower, ranges[at].lo, span.Lo), t.Outer(facts, sym.Upper, ranges[at].hi, span.Hi)
	}
	lo, end = sym.Unknown(), sym.Unknown()
	for i, r := range ranges {
		from, to := t.Mul(r.stride, r.lo).Plus(r.offset), t.Mul(r.stride, r.hi.Plus(1)).Plus(r.offset)
		if i > 0 {
			from, to = t.Outer(facts, sym.Lower, lo, from), t.Outer(facts, sym.Upper, end, to)
		}
		lo, end = from, to
	}
	return lo, end
}
