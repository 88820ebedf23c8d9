package sym

import (
	"slices"

	"github.com/doall-fortran/doall/internal/checked"
	"github.com/doall-fortran/doall/internal/ir"
)

// Age orders values by when they came to be. What is known on entry to a
// procedure has age 0; a value is the same in every iteration of a loop if it
// is older than the loop.
type Age int32

// Kind says how a symbol is defined.
type Kind uint8

// The kinds of symbol.
const (
	Opaque   Kind = iota // a value of which nothing is known
	Counter              // counts the iterations of a loop, from Args[0] to Args[1]
	Start                // the state of memory on entry
	Variable             // ranges over the elements of a region
	Literal              // a constant that is not an integer
	Load                 // what Cell holds, at byte Args[1], in the state of memory Args[0]
	Address              // where Cell's block lies in memory
	Product
	Call  // Function applied to Args
	Floor // Args[0] over the positive constant Args[1], rounded down
	Quot  // Args[0] over Args[1], rounded toward zero
	Rem   // what Quot leaves
	Min
	Max
	Choice // Args[0] if If holds, otherwise Args[1]
)

// Cell is the variable that a Load reads.
type Cell struct {
	Block  *ir.Block
	Lo, Hi int64 // the bytes of the block within which the element lies
	Type   ir.Type
}

// Symbol is a value that is not a sum. Equal definitions give one Symbol.
type Symbol struct {
	// Definition is nil for an Opaque symbol, of which there are very many.
	*Definition
	Kind Kind

	id     int32
	age    Age
	weight int16
	column int16  // the prover's, and touched only by the table's owner
	mask   uint64 // one bit for each symbol in the definition, to rule out mentions quickly

	self   [1]Term
	factor [1]*Symbol
}

// Definition holds the parts of a symbol; its Kind says which are set.
type Definition struct {
	Args     []Poly
	If       *Cond
	Cell     *Cell
	Text     string // of a Literal
	Function *Function

	factors []*Symbol // of a Product, by rising id
	next    *Symbol
	axioms  *Cond // a cache, touched only by the table's owner
}

// Poly returns the symbol as a polynomial.
func (s *Symbol) Poly() Poly { return Poly{terms: s.self[:]} }

// Age is that of the youngest value in the symbol's definition.
func (s *Symbol) Age() Age { return s.age }

// Factors returns the factors of a Product, or else the symbol alone.
func (s *Symbol) Factors() []*Symbol {
	if s.Kind == Product {
		return s.factors
	}
	return s.factor[:]
}

// Derived reports whether the symbol is a function of its Args.
func (s *Symbol) Derived() bool { return s.Kind >= Load && s.Kind != Address }

func (s *Symbol) mentions(other *Symbol) bool {
	if s == other {
		return true
	}
	if s.mask&other.mask != other.mask || s.id < other.id || !s.Derived() {
		return false
	}
	if s.Kind == Product {
		return slices.ContainsFunc(s.factors, func(f *Symbol) bool { return f.mentions(other) })
	}
	return s.If != nil && s.If.Mentions(other) || slices.ContainsFunc(s.Args, func(p Poly) bool { return p.Mentions(other) })
}

const (
	maxDegree = 5
	// maxWeight keeps definitions from growing without end along a chain of
	// assignments or calls.
	maxWeight = 160
)

// Table makes symbols and conditions.
type Table struct {
	lasting, scratch layer
	// scratchFrom, if not 0, is the age from which things go in the scratch layer.
	scratchFrom Age
	search      *search // the prover's buffers
	effort      int
	variables   []*Symbol
	start       *Symbol
	yes, no     *Cond
	count       int32
	clock       Age
}

// layer finds symbols and conditions by the hash of their definitions.
type layer struct {
	symbols map[uint64]*Symbol
	conds   map[uint64]*Cond
}

func newLayer() layer { return layer{map[uint64]*Symbol{}, map[uint64]*Cond{}} }

func (t *Table) layer(age Age) *layer {
	if t.scratchFrom != 0 && age >= t.scratchFrom {
		return &t.scratch
	}
	return &t.lasting
}

// Scratch marks the values made from now until Rest as passing ones, so that
// they and all that is defined by them take no memory afterwards.
func (t *Table) Scratch() { t.scratchFrom, t.scratch = t.Now(), newLayer() }

// Rest frees the prover's buffers, and forgets the values made since Scratch.
func (t *Table) Rest() { t.search, t.scratch, t.scratchFrom = nil, layer{}, 0 }

// Compact frees the conditions that nothing else refers to. One that is made
// again afterwards is Equal to the old one, but not identical.
func (t *Table) Compact() { t.lasting.conds = map[uint64]*Cond{} }

// NewTable returns an empty table.
func NewTable() *Table {
	t := &Table{lasting: newLayer(), effort: Unlimited}
	t.start = t.register(&Symbol{Kind: Start})
	t.start.mask = 0 // every value on entry mentions it, which relates none to another
	t.yes, t.no = &Cond{Op: True, id: -1}, &Cond{Op: False, id: -2}
	t.yes.negation, t.no.negation = t.no, t.yes
	return t
}

func (t *Table) register(s *Symbol) *Symbol {
	t.count++
	s.id = t.count
	s.weight++
	s.mask |= 1 << (s.id & 63)
	s.self[0], s.factor[0] = Term{s, 1}, s
	return s
}

// Now returns the age that the next new value will have.
func (t *Table) Now() Age { return t.clock + 1 }

// Fresh returns a new value of which nothing is known.
func (t *Table) Fresh() Poly {
	t.clock++
	return t.register(&Symbol{Kind: Opaque, age: t.clock}).Poly()
}

// NewCounter returns a new value that runs from lo to hi.
func (t *Table) NewCounter(lo, hi Poly) *Symbol {
	t.clock++
	return t.register(&Symbol{Kind: Counter, Definition: &Definition{Args: []Poly{lo, hi}}, age: t.clock})
}

// Start returns the state of memory on entry.
func (t *Table) Start() Poly { return t.start.Poly() }

// Variable returns the k-th variable of a region. All regions use the same
// ones, so that equal regions look equal.
func (t *Table) Variable(k int) *Symbol {
	for len(t.variables) <= k {
		t.variables = append(t.variables, t.register(&Symbol{Kind: Variable, Definition: &Definition{Args: []Poly{Int(int64(len(t.variables)))}}}))
	}
	return t.variables[k]
}

// recipe is what tells one symbol from another.
type recipe struct {
	kind     Kind
	args     []Poly
	cond     *Cond
	cell     Cell
	text     string
	factors  []*Symbol
	function *Function
}

func (d *recipe) matches(s *Symbol) bool {
	return s.Kind == d.kind && s.If == d.cond && s.Function == d.function && s.Text == d.text && slices.EqualFunc(s.Args, d.args, Poly.Equal) &&
		(s.Cell == nil || s.Cell.Block == d.cell.Block && s.Cell.Type == d.cell.Type) &&
		(s.Kind != Product || slices.Equal(s.factors, d.factors))
}

func (t *Table) intern(d recipe) Poly {
	h := mix(uint64(d.kind), uint64(len(d.text)))
	var age Age
	var weight int
	var mask uint64
	for _, arg := range d.args {
		if arg.unknown {
			return Unknown()
		}
		h, age, weight, mask = mix(h, arg.hash()), max(age, arg.Age()), weight+arg.Weight(), mask|arg.mask()
	}
	for _, f := range d.factors {
		h, age, weight, mask = mix(h, uint64(f.id)), max(age, f.age), weight+int(f.weight), mask|f.mask
	}
	if c := d.cond; c != nil {
		h, age, weight, mask = mix(h, uint64(c.id)), max(age, c.age), weight+int(c.weight), mask|c.mask
	}
	if d.cell.Block != nil {
		h = mix(h, uint64(d.cell.Block.ID))
	}
	for i := range len(d.text) {
		h = mix(h, uint64(d.text[i]))
	}
	if weight > maxWeight {
		return Unknown()
	}
	known := t.layer(age).symbols
	for s := known[h]; s != nil; s = s.next {
		if d.matches(s) {
			return s.Poly()
		}
	}
	s := &Symbol{Kind: d.kind, age: age, weight: int16(weight), mask: mask, Definition: &Definition{
		Args: cloned(d.args), If: d.cond, Text: d.text, Function: d.function, factors: cloned(d.factors), next: known[h],
	}}
	if d.cell.Block != nil {
		s.Cell = new(d.cell)
	}
	known[h] = t.register(s)
	return s.Poly()
}

// Literal returns the constant that is written as text.
func (t *Table) Literal(text string) Poly { return t.intern(recipe{kind: Literal, text: text}) }

// Load returns what a cell holds at a byte offset in a state of memory.
func (t *Table) Load(cell Cell, memory, offset Poly) Poly {
	return t.intern(recipe{kind: Load, cell: cell, args: []Poly{memory, offset}})
}

// Address returns the place in memory of a block's first byte.
func (t *Table) Address(block *ir.Block) Poly {
	return t.intern(recipe{kind: Address, cell: Cell{Block: block}})
}

// Mul returns p*q.
func (t *Table) Mul(p, q Poly) Poly {
	if p.unknown || q.unknown {
		return Unknown()
	}
	if n, ok := p.Const(); ok {
		return q.Scale(n)
	}
	if n, ok := q.Const(); ok {
		return p.Scale(n)
	}
	product := q.Numerator().Scale(p.constant).AddScaled(q.constant, Poly{terms: p.terms})
	for _, x := range p.terms {
		for _, y := range q.terms {
			coef, ok := checked.Mul(x.Coef, y.Coef)
			if !ok {
				return Unknown()
			}
			var factors [2 * maxDegree]*Symbol
			product = product.AddScaled(coef, t.monomial(append(append(factors[:0], x.Symbol.Factors()...), y.Symbol.Factors()...)))
		}
	}
	return product.Over(p.Den() * q.Den())
}

func (t *Table) monomial(factors []*Symbol) Poly {
	switch {
	case len(factors) == 0:
		return Int(1)
	case len(factors) == 1:
		return factors[0].Poly()
	case len(factors) > maxDegree:
		return Unknown()
	}
	slices.SortFunc(factors, func(a, b *Symbol) int { return int(a.id - b.id) })
	return t.intern(recipe{kind: Product, factors: factors})
}

// Floor returns p/n rounded down, for a positive n.
func (t *Table) Floor(p Poly, n int64) Poly {
	switch {
	case p.unknown || n == 1:
		return p
	case p.extraDen == 0 && p.content()%n == 0:
		return p.shrink(n)
	case p.extraDen != 0:
		return t.intern(recipe{kind: Floor, args: []Poly{p, Int(n)}})
	}
	whole := checked.FloorDiv(p.constant, n)
	return t.intern(recipe{kind: Floor, args: []Poly{p.Plus(-whole * n), Int(n)}}).Plus(whole)
}

// Quot returns p/q as Fortran divides integers.
func (t *Table) Quot(p, q Poly) Poly {
	n, constant := q.Const()
	switch a, known := p.Const(); {
	case constant && n == 0:
		return Unknown()
	case constant && known:
		return Int(a / n)
	case constant && n < 0:
		return t.Quot(p, Int(-n)).Neg()
	case constant && (p.Divisor()%n == 0 || n == 2 && alwaysEven(p)):
		return p.Over(n)
	}
	return t.intern(recipe{kind: Quot, args: []Poly{p, q}})
}

// Rem returns MOD(p, q).
func (t *Table) Rem(p, q Poly) Poly {
	n, constant := q.Const()
	switch a, known := p.Const(); {
	case constant && n == 0:
		return Unknown()
	case constant && known:
		return Int(a % n)
	case constant && p.Divisor()%n == 0:
		return Int(0)
	case constant:
		q = Int(checked.Abs(n))
	}
	return t.intern(recipe{kind: Rem, args: []Poly{p, q}})
}

// alwaysEven recognises polynomials such as J*(J-1): x*x and x have one parity.
func alwaysEven(p Poly) bool {
	if p.unknown || p.extraDen != 0 || p.constant%2 != 0 {
		return false
	}
	var odd [][]*Symbol
	for _, term := range p.terms {
		if term.Coef%2 == 0 {
			continue
		}
		factors := slices.Compact(slices.Clone(term.Symbol.Factors()))
		if at := slices.IndexFunc(odd, func(other []*Symbol) bool { return slices.Equal(other, factors) }); at >= 0 {
			odd = slices.Delete(odd, at, at+1)
		} else {
			odd = append(odd, factors)
		}
	}
	return len(odd) == 0
}

// Min returns the smaller of p and q.
func (t *Table) Min(p, q Poly) Poly { return t.extreme(Min, p, q) }

// Max returns the larger of p and q.
func (t *Table) Max(p, q Poly) Poly { return t.extreme(Max, p, q) }

func (t *Table) extreme(kind Kind, p, q Poly) Poly {
	if gap, ok := p.Gap(q); ok {
		if (gap > 0) == (kind == Max) {
			return p
		}
		return q
	}
	if len(p.terms) < len(q.terms) || len(p.terms) == len(q.terms) && p.hash() > q.hash() {
		p, q = q, p
	}
	return t.intern(recipe{kind: kind, args: []Poly{p, q}})
}

// Choice returns p if c holds and q if not.
func (t *Table) Choice(c *Cond, p, q Poly) Poly {
	switch {
	case c.Op == True || p.Equal(q):
		return p
	case c.Op == False:
		return q
	}
	return t.intern(recipe{kind: Choice, cond: c, args: []Poly{p, q}})
}

// Split writes p as coef*s + rest. It fails if s occurs in p in any other way.
func (t *Table) Split(p Poly, s *Symbol) (coef, rest Poly, ok bool) {
	if !p.Mentions(s) {
		return Int(0), p, p.Known()
	}
	coef, rest = t.divide(p, s)
	return coef, rest, coef.Known() && rest.Known() && !coef.Mentions(s) && !rest.Mentions(s)
}

// divide writes p as quotient*s + rest, where no term of rest has s's factors.
func (t *Table) divide(p Poly, s *Symbol) (quotient, rest Poly) {
	var buffer [maxTerms]Term
	var factors [maxDegree]*Symbol
	kept := buffer[:0]
	for _, term := range p.terms {
		if term.Symbol == s {
			quotient = quotient.Plus(term.Coef)
		} else if others, ok := without(factors[:0], term.Symbol.Factors(), s.Factors()); ok {
			quotient = quotient.AddScaled(term.Coef, t.monomial(others))
		} else {
			kept = append(kept, term)
		}
	}
	rest = Poly{constant: p.constant, terms: p.terms[:len(kept)], unknown: p.unknown}
	if !slices.Equal(kept, rest.terms) {
		rest.terms = cloned(kept)
	}
	return quotient.Over(p.Den()), rest.Over(p.Den())
}

// without appends to rest the factors that removed lacks, if it has no others. Both are in order.
func without(rest, factors, removed []*Symbol) ([]*Symbol, bool) {
	if len(factors) <= len(removed) {
		return nil, false
	}
	for _, s := range factors {
		if len(removed) > 0 && s == removed[0] {
			removed = removed[1:]
		} else {
			rest = append(rest, s)
		}
	}
	return rest, len(removed) == 0
}

// DivMod writes p as quotient*d + rest with whole coefficients, taking as much
// into the quotient as it easily can.
func (t *Table) DivMod(p, d Poly) (quotient, rest Poly) {
	if p.unknown || d.unknown || p.extraDen != 0 || d.extraDen != 0 || d.Is(0) {
		return Int(0), p
	}
	if n, ok := d.Const(); ok {
		quotient = multiplesOf(p, n)
		return quotient, p.AddScaled(-n, quotient)
	}
	lead := slices.MaxFunc(d.terms, func(a, b Term) int { return len(a.Symbol.Factors()) - len(b.Symbol.Factors()) })
	rest = p
	for range maxDegree {
		part, _ := t.divide(rest, lead.Symbol)
		if part = multiplesOf(part, lead.Coef); part.Is(0) || !part.Known() {
			break
		}
		quotient, rest = quotient.Add(part), rest.Sub(t.Mul(part, d))
	}
	return quotient, rest
}

// multiplesOf divides by n the terms of p that n divides, and p's constant.
func multiplesOf(p Poly, n int64) Poly {
	quotient := Poly{constant: p.constant / n, unknown: p.unknown}
	for _, term := range p.terms {
		if term.Coef%n == 0 {
			quotient.terms = append(quotient.terms, Term{term.Symbol, term.Coef / n})
		}
	}
	return quotient
}

// cloned copies a slice. Unlike slices.Clone, it lets the original stay on the stack.
func cloned[T any](list []T) []T {
	if len(list) == 0 {
		return nil
	}
	clone := make([]T, len(list))
	copy(clone, list)
	return clone
}
