// Package spell writes symbolic values and conditions as Fortran that can be
// evaluated at the start of a loop, using the variables that hold them there.
package spell

import (
	"slices"
	"strconv"

	"github.com/doall-fortran/doall/internal/analysis"
	"github.com/doall-fortran/doall/internal/checked"
	"github.com/doall-fortran/doall/internal/effect"
	"github.com/doall-fortran/doall/internal/ir"
	"github.com/doall-fortran/doall/internal/sym"
)

// maxElements bounds the size of an array whose elements are looked at one by one.
const maxElements = 16

// Speller spells values at one loop. It uses the loop's table, and so belongs
// to the goroutine that has that.
type Speller struct {
	program *analysis.Program
	loop    *analysis.Loop
	// inBody restricts it to variables that the loop does not write, and adds the index.
	inBody  bool
	holders []*holder
	loaded  bool
}

// holder is a variable or element, and the value that it has.
type holder struct {
	text   string
	v      *ir.Var
	value  sym.Poly
	usable *bool
}

// New returns a Speller for the point just before a loop.
func New(program *analysis.Program, loop *analysis.Loop) *Speller {
	return &Speller{program: program, loop: loop}
}

// InBody returns a Speller for the start of an iteration.
func (s *Speller) InBody() *Speller { return &Speller{program: s.program, loop: s.loop, inBody: true} }

func (s *Speller) load() []*holder {
	if s.loaded {
		return s.holders
	}
	s.loaded = true
	for _, v := range s.loop.Unit.Vars {
		if !s.canName(v) {
			continue
		}
		e := s.program.Layout.Extent(v)
		cell := sym.Cell{Block: v.Block, Lo: e.Lo, Hi: e.Hi, Type: v.Type}
		for i, text := range elementNames(v) {
			if value := s.loop.Before.Load(cell, sym.Int(v.Offset+int64(i)*v.Type.Bytes)); len(value.Terms()) > 0 {
				s.holders = append(s.holders, &holder{text: text, v: v, value: value})
			}
		}
	}
	// What the loop itself reads is the most natural name, and needs no check of liveness.
	slices.SortStableFunc(s.holders, func(a, b *holder) int { return s.rank(a) - s.rank(b) })
	return s.holders
}

func (s *Speller) rank(h *holder) int {
	rank := len(h.value.Terms())
	if h.value.Offset() != 0 {
		rank++
	}
	if !s.readByLoop(h.v) {
		rank += 100
	}
	return rank
}

func (s *Speller) readByLoop(v *ir.Var) bool {
	e := effect.Declared(v)
	return s.loop.Bounds.Reads.Touches(e) || s.loop.Pass.Exposed.Touches(e)
}

// canName reports whether a variable is safe to read at the loop.
func (s *Speller) canName(v *ir.Var) bool {
	if base := v.Type.Base; base != ir.Integer && base != ir.Logical && v.Type != (ir.Type{Base: ir.Character, Bytes: 1}) || !Present(v) {
		return false
	}
	if v.Has(ir.Volatile | ir.Allocatable | ir.AssumedShape | ir.AssignedTo) {
		return false
	}
	e := effect.Declared(v)
	return !s.inBody || v != s.loop.Index.Var && !s.loop.Pass.Writes.Touches(e) && (s.readByLoop(v) || s.sameInAllThreads(v))
}

// sameInAllThreads reports whether a variable that the loop does not name can be
// neither THREADPRIVATE nor written under another name.
func (s *Speller) sameInAllThreads(v *ir.Var) bool {
	return !analysis.Global(v.Unit, v.Block) && len(s.program.Aliases.Partners(v.Unit, effect.Declared(v))) == 0
}

// Present reports whether a variable's name means its storage everywhere in its unit.
func Present(v *ir.Var) bool {
	if v.Has(ir.Optional | ir.Wild | ir.BlockScoped | ir.Procedure) {
		return false
	}
	return v.Block.Kind != ir.DummyBlock || !slices.ContainsFunc(v.Unit.Entries, func(e *ir.Entry) bool { return !slices.Contains(e.Dummies, v) })
}

func elementNames(v *ir.Var) (names []string) {
	if !v.IsArray() {
		return []string{v.Name}
	}
	lo, ok := v.Dims[0].Lo.(*ir.Const)
	if !ok || !lo.Known || len(v.Dims) > 1 || v.Type.Base != ir.Integer {
		return nil
	}
	count := v.Size / v.Type.Bytes
	if v.Size == ir.UnknownSize || count > maxElements {
		return nil
	}
	for i := range count {
		names = append(names, v.Name+"("+strconv.FormatInt(lo.Int+i, 10)+")")
	}
	return names
}

// isUsable reports whether a holder is sure to have its value in the converted
// program, where a variable that nobody reads may have been made private.
func (s *Speller) isUsable(h *holder) bool {
	if h.usable == nil {
		h.usable = new(s.readByLoop(h.v) || s.onlyRead(h.v) || s.program.Liveness.BeforeLoop(s.loop.Loop, effect.Declared(h.v)))
	}
	return *h.usable
}

// onlyRead reports whether the unit reads a variable from its caller, and leaves it alone.
func (s *Speller) onlyRead(v *ir.Var) bool {
	e := effect.Declared(v)
	return !slices.ContainsFunc(s.program.Summaries[v.Unit.ID], func(summary *analysis.Summary) bool {
		return !summary.Exposed.Touches(e) || summary.Writes.Touches(e) || summary.TouchesGlobals() && v.Block.Kind != ir.DummyBlock
	})
}

// Intrinsic reports whether a name still means the intrinsic in the loop's unit.
func (s *Speller) Intrinsic(name string) bool { return !NameTaken(s.program, s.loop.Unit, name) }

// Program returns the program of the Speller's loop.
func (s *Speller) Program() *analysis.Program { return s.program }

// FreeName returns a name made from base that means nothing in a unit and is not among those taken.
func FreeName(program *analysis.Program, unit *ir.Unit, base string, taken []string) string {
	const longest = 56
	for n := 0; ; n++ {
		name := base[:min(len(base), longest)] + "_" + strconv.Itoa(n)
		if !NameTaken(program, unit, name) && !slices.Contains(taken, name) {
			return name
		}
	}
}

// NameTaken reports whether a unit gives a name some meaning of its own.
func NameTaken(program *analysis.Program, unit *ir.Unit, name string) bool {
	return slices.ContainsFunc(unit.Vars, func(v *ir.Var) bool { return v.Name == name }) ||
		slices.Contains(unit.OtherNames, name) || len(program.Graph.Defined[name]) > 0 || slices.Contains(program.Graph.Unresolved, name)
}

// sum is an integer expression being built from spelled parts.
type sum struct {
	parts    []part
	constant int64
	den      int64
}

type part struct {
	coef int64
	text string
	// wide is set for an address, beside which the others need eight bytes.
	wide bool
}

// sumOf spells the terms of p, by taking out multiples of what variables hold.
func (s *Speller) sumOf(p sym.Poly) (result sum, ok bool) {
	result.den, p = p.Den(), p.Numerator()
	for steps := 0; len(p.Terms()) > 0; steps++ {
		term := p.Terms()[len(p.Terms())-1]
		text, value, found := s.holding(p, term)
		if !found || steps > 16 {
			return result, false
		}
		times := term.Coef / coefOf(value, term.Symbol)
		result.parts = append(result.parts, part{times, text, term.Symbol.Kind == sym.Address})
		p = p.AddScaled(-times, value)
	}
	slices.Reverse(result.parts)
	result.constant = p.Offset()
	return result, p.Known()
}

func coefOf(p sym.Poly, s *sym.Symbol) int64 {
	for _, term := range p.Terms() {
		if term.Symbol == s {
			return term.Coef
		}
	}
	return 0
}

// holding returns an expression whose value has the term's symbol as its last.
func (s *Speller) holding(p sym.Poly, term sym.Term) (text string, value sym.Poly, ok bool) {
	var best *holder
	fewest := 0
	for _, h := range s.load() {
		terms := h.value.Terms()
		last := terms[len(terms)-1]
		if h.v.Type.Base != ir.Integer || last.Symbol != term.Symbol || term.Coef%last.Coef != 0 || h.value.Den() != 1 {
			continue
		}
		left := len(p.AddScaled(-term.Coef/last.Coef, h.value).Terms())
		if (best == nil || left < fewest) && s.isUsable(h) {
			best, fewest = h, left
		}
	}
	if best != nil && fewest < len(p.Terms()) {
		return best.text, best.value, true
	}
	if text, value, ok = s.defined(term.Symbol); ok || best == nil {
		return text, value, ok
	}
	return best.text, best.value, true
}

// defined spells a symbol by its definition.
func (s *Speller) defined(symbol *sym.Symbol) (text string, value sym.Poly, ok bool) {
	value = symbol.Poly()
	switch symbol.Kind {
	case sym.Counter:
		return s.counter(symbol)
	case sym.Address:
		for _, v := range s.loop.Unit.Vars {
			if v.Block == symbol.Cell.Block && Present(v) && !v.Has(ir.AssumedShape) {
				return "LOC(" + v.Name + ")", value.Plus(v.Offset), s.Intrinsic("LOC")
			}
		}
	case sym.Product:
		for i, factor := range symbol.Factors() {
			spelled, ok := s.Factor(factor.Poly())
			if negated, _ := s.Factor(factor.Poly().Neg()); len(negated) < len(spelled) {
				spelled, value = negated, value.Neg()
			}
			if !ok {
				return "", value, false
			}
			if text += spelled; i < len(symbol.Factors())-1 {
				text += "*"
			}
		}
		return text, value, true
	case sym.Min, sym.Max, sym.Rem:
		name := map[sym.Kind]string{sym.Min: "MIN", sym.Max: "MAX", sym.Rem: "MOD"}[symbol.Kind]
		x, okX := s.Value(symbol.Args[0])
		y, okY := s.Value(symbol.Args[1])
		_, constant := symbol.Args[1].Const()
		return name + "(" + x + ", " + y + ")", value, okX && okY && s.Intrinsic(name) && (constant || symbol.Kind != sym.Rem)
	case sym.Quot, sym.Floor:
		n, constant := symbol.Args[1].Const()
		x, ok := s.Factor(symbol.Args[0])
		if symbol.Kind == sym.Floor {
			ok = ok && s.loop.Table.ProvesLE(s.loop.Inside, sym.Int(0), symbol.Args[0])
		}
		return "(" + x + "/" + integer(n, false) + ")", value, ok && constant
	case sym.Load:
		for _, h := range s.load() {
			if h.v.Type.Base == ir.Character && h.value.Equal(value) && s.isUsable(h) {
				return "ICHAR(" + h.text + ")", value, s.Intrinsic("ICHAR")
			}
		}
	}
	return "", value, false
}

// counter spells the loop's own counter by its index.
func (s *Speller) counter(symbol *sym.Symbol) (text string, value sym.Poly, ok bool) {
	l := s.loop
	if !s.inBody || symbol != l.Counter {
		return "", value, false
	}
	step, constant := l.StepValue.Const()
	if constant && checked.Abs(step) == 1 {
		return l.Index.Var.Name, l.IndexValue, true
	}
	first, okFirst := s.Factor(l.Table.Replace(l.IndexValue, l.Counter, l.Lo))
	by, okStep := s.Factor(l.StepValue)
	return "((" + l.Index.Var.Name + " - " + first + ")/" + by + ")", symbol.Poly(), okFirst && okStep
}

// Value spells an integer.
func (s *Speller) Value(p sym.Poly) (string, bool) { return s.value(p, false) }

// WideValue is Value with its products taken in eight bytes.
func (s *Speller) WideValue(p sym.Poly) (string, bool) { return s.value(p, true) }

func (s *Speller) value(p sym.Poly, wide bool) (string, bool) {
	if !p.Known() {
		return "", false
	}
	spelled, ok := s.sumOf(p)
	if spelled.den != 1 {
		return "(" + spelled.format(wide) + ")/" + integer(spelled.den, false), ok
	}
	return spelled.format(wide), ok
}

// Factor is Value with parentheses where a product would need them.
func (s *Speller) Factor(p sym.Poly) (string, bool) {
	text, ok := s.Value(p)
	return Parenthesized(text), ok
}
