package sym

import (
	"slices"

	"github.com/doall-fortran/doall/internal/omega"
)

const (
	maxSolves      = 40 // systems solved for one question
	maxColumns     = 40
	maxConstraints = 80
	maxBoundTrials = 24 // substitutions tried for one non-linear question
)

// Proves reports whether the facts imply c. False means only that no proof was found.
func (t *Table) Proves(f *Facts, c *Cond) bool {
	switch c = t.Simplify(f, c); c.Op {
	case True:
		return true
	case False:
		return false
	case All:
		return !slices.ContainsFunc(c.Parts, func(part *Cond) bool { return !t.Proves(f, part) })
	case NonNegative:
		trials := maxBoundTrials
		return t.provesNonNegative(f, c.Poly, &trials)
	}
	return t.Refutes(f, t.Not(c))
}

// ProvesLE reports whether the facts imply p <= q.
func (t *Table) ProvesLE(f *Facts, p, q Poly) bool {
	if gap, ok := q.Gap(p); ok {
		return gap >= 0
	}
	return p.Known() && q.Known() && t.Proves(f, t.LE(p, q))
}

// Refutes reports whether the conditions cannot all hold along with the facts.
// Only facts that are related to the conditions are consulted.
func (t *Table) Refutes(f *Facts, conds ...*Cond) bool {
	return t.Decide(f, conds...) == omega.Infeasible
}

// Decide is Refutes with a third answer. Feasible is exact for linear
// comparisons of unknowns; otherwise it means that no contradiction was found.
func (t *Table) Decide(f *Facts, conds ...*Cond) omega.Answer {
	if f.Impossible() {
		return omega.Infeasible
	}
	s := search{table: t, facts: f}
	return s.decide(problem{}, conds)
}

// problem is a conjunction, with the disjunctions not yet taken apart. A
// branch of the search appends to its own clipped copy.
type problem struct {
	columns []*Symbol
	linear  []*Cond
	open    []*Cond
	used    []*Facts
	mask    uint64
}

type search struct {
	table  *Table
	facts  *Facts
	solves int
}

func (s *search) decide(p problem, conds []*Cond) omega.Answer {
	p.columns, p.linear, p.open, p.used = slices.Clip(p.columns), slices.Clip(p.linear), slices.Clip(p.open), slices.Clip(p.used)
	for _, c := range conds {
		if !s.add(&p, c) {
			return omega.Infeasible
		}
	}
	if !s.addRelatedFacts(&p) {
		return omega.Infeasible
	}
	if s.solves++; s.solves > maxSolves {
		return omega.Unknown
	}
	if answer := omega.Solve(p.system()); answer == omega.Infeasible || len(p.open) == 0 {
		return answer
	}
	split := p.open[0]
	p.open = p.open[1:]
	for _, branch := range s.branches(split) {
		if answer := s.decide(p, []*Cond{branch}); answer != omega.Infeasible {
			return answer
		}
	}
	return omega.Infeasible
}

func (s *search) branches(c *Cond) []*Cond {
	if c.Op == NonZero {
		return []*Cond{s.table.LT(c.Poly, Int(0)), s.table.LT(Int(0), c.Poly)}
	}
	return c.Parts
}

// add reports false if c is plainly false. What does not fit is left out,
// which can only make a contradiction harder to find.
func (s *search) add(p *problem, c *Cond) bool {
	switch {
	case c.Op == True || c.Op == False:
		return c.Op == True
	case c.Op == All:
		return !slices.ContainsFunc(c.Parts, func(part *Cond) bool { return !s.add(p, part) })
	case len(p.linear)+len(p.open) >= maxConstraints || len(p.columns)+len(c.Poly.terms) > maxColumns:
		return true
	case c.Op == Any || c.Op == NonZero:
		if !slices.Contains(p.open, c) {
			p.open = append(p.open, c)
		}
	case !slices.Contains(p.linear, c):
		p.linear = append(p.linear, c)
	}
	for _, term := range c.Poly.terms {
		if symbol := term.Symbol; !slices.Contains(p.columns, symbol) {
			p.columns, p.mask = append(p.columns, symbol), p.mask|1<<(symbol.id&63)
			if !s.add(p, s.table.axioms(symbol)) {
				return false
			}
		}
	}
	return true
}

func (s *search) addRelatedFacts(p *problem) bool {
	for known := -1; known != len(p.columns); {
		known = len(p.columns)
		for node := s.facts; node != nil; node = node.Parent {
			if node.Cond.mask&p.mask != 0 && p.touches(node.Cond) && !slices.Contains(p.used, node) {
				p.used = append(p.used, node)
				if !s.add(p, node.Cond) {
					return false
				}
			}
		}
	}
	return true
}

// touches reports whether c bears on the problem: through a column, or through
// the MIN or MAX of one.
func (p *problem) touches(c *Cond) bool {
	for _, term := range c.Poly.terms {
		s := term.Symbol
		if slices.Contains(p.columns, s) || (s.Kind == Min || s.Kind == Max) && slices.ContainsFunc(p.columns, s.mentions) {
			return true
		}
	}
	return slices.ContainsFunc(c.Parts, p.touches)
}

func (p *problem) system() (system omega.System) {
	width := len(p.columns) + 1
	cells := make([]int64, width*len(p.linear))
	system.NonNegative = make([]omega.Row, 0, len(p.linear))
	for i, c := range p.linear {
		row := omega.Row(cells[i*width : (i+1)*width])
		row[0] = c.Poly.constant
		for _, term := range c.Poly.terms {
			row[1+slices.Index(p.columns, term.Symbol)] = term.Coef
		}
		if c.Op == Zero {
			system.Zero = append(system.Zero, row)
		} else {
			system.NonNegative = append(system.NonNegative, row)
		}
	}
	return system
}

// axioms returns what a symbol's definition says of it. Each holds whatever
// the values of its parts, so it may be assumed on any path.
func (t *Table) axioms(s *Symbol) *Cond {
	if s.Kind < Floor {
		return t.yes
	}
	if known, ok := t.definitions[s]; ok {
		return known
	}
	// These bypass Compare, which would expand the symbol that they define.
	atom := func(op Op, p Poly) *Cond {
		if p.unknown || len(p.terms) == 0 {
			return t.yes
		}
		return t.internCond(op, p.Numerator(), nil)
	}
	le := func(p, q Poly) *Cond { return atom(NonNegative, q.Sub(p)) }
	self, x, y := s.Poly(), s.Args[0], s.Args[1]
	n, constant := y.Const()
	known := t.yes
	switch {
	case s.Kind == Min:
		known = t.And(le(self, x), le(self, y), t.Or(le(x, self), le(y, self)))
	case s.Kind == Max:
		known = t.And(le(x, self), le(y, self), t.Or(le(self, x), le(self, y)))
	case s.Kind == Choice:
		known = t.Or(t.And(s.If, atom(Zero, self.Sub(x))), t.And(t.Not(s.If), atom(Zero, self.Sub(y))))
	case s.Kind == Floor:
		known = t.And(le(self.Scale(n), x), le(x, self.Scale(n).Plus(n-1)))
	case s.Kind == Quot && constant:
		rest := x.AddScaled(-n, self)
		known = t.And(le(Int(1-n), rest), le(rest, Int(n-1)),
			t.Or(t.And(le(Int(0), x), le(Int(0), rest)), t.And(le(x, Int(-1)), le(rest, Int(0)))))
	case s.Kind == Rem && constant:
		known = atom(Zero, x.AddScaled(-n, t.Quot(x, y)).Sub(self))
	case s.Kind == Rem:
		known = t.Or(le(y, Int(0)), le(x, Int(-1)), t.And(le(Int(0), self), le(self, y.Plus(-1))))
	}
	if t.definitions == nil {
		t.definitions = map[*Symbol]*Cond{}
	}
	t.definitions[s] = known
	return known
}

// provesNonNegative proves a non-linear p by finding a factor in which it is
// monotonic, and putting a bound in that factor's place.
func (t *Table) provesNonNegative(f *Facts, p Poly, trials *int) bool {
	if n, ok := p.Numerator().Const(); ok || p.unknown {
		return ok && n >= 0
	}
	if *trials--; *trials < 0 {
		return false
	}
	if t.Refutes(f, t.LT(p, Int(0))) {
		return true
	}
	for _, s := range factorsOfProducts(p) {
		coef, rest := t.divide(p, s)
		rising := t.provesNonNegative(f, coef, trials)
		if !rising && !t.provesNonNegative(f, coef.Neg(), trials) {
			continue
		}
		for _, bound := range t.candidateBounds(f, s, rising) {
			if t.provesNonNegative(f, rest.Add(t.Mul(coef, bound)), trials) {
				return true
			}
		}
	}
	return false
}

// factorsOfProducts lists them youngest first, since the bounds of a value are
// mostly given by older ones.
func factorsOfProducts(p Poly) []*Symbol {
	var factors []*Symbol
	for _, term := range p.terms {
		if term.Symbol.Kind == Product {
			factors = append(factors, term.Symbol.factors...)
		}
	}
	slices.SortFunc(factors, func(a, b *Symbol) int { return int(b.id - a.id) })
	return slices.Compact(factors)
}

func (t *Table) candidateBounds(f *Facts, s *Symbol, lower bool) []Poly {
	bounds := t.statedBounds(f, s, lower)
	if lower && s.Kind == Max || !lower && s.Kind == Min {
		bounds = append(bounds, s.Args...)
	}
	if lower && !slices.ContainsFunc(bounds, func(p Poly) bool { return len(p.terms) == 0 }) {
		for _, n := range []int64{1, 0} {
			if t.Refutes(f, t.LT(s.Poly(), Int(n))) {
				return append(bounds, Int(n))
			}
		}
	}
	return bounds
}

// statedBounds returns the bounds on s that single facts give, newest first.
func (t *Table) statedBounds(f *Facts, s *Symbol, lower bool) (bounds []Poly) {
	for ; f != nil; f = f.Parent {
		c := f.Cond
		if c.mask&s.mask != s.mask || c.Op != NonNegative && c.Op != Zero {
			continue
		}
		coef, rest, ok := t.Split(c.Poly, s)
		switch {
		case ok && coef.Is(1) && (lower || c.Op == Zero):
			bounds = append(bounds, rest.Neg())
		case ok && coef.Is(-1) && (!lower || c.Op == Zero):
			bounds = append(bounds, rest)
		}
	}
	return bounds
}
