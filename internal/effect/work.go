package effect

import (
	"slices"

	"github.com/doall-fortran/doall/internal/sym"
)

// GuessedTrips stands for a trip count of which nothing is known.
const GuessedTrips = 20

const maxWorkTerms = 6

// WorkTerm is Ops times the product of some trip counts.
type WorkTerm struct {
	Ops   float64
	Trips []sym.Poly
}

// Work estimates how many simple operations a piece of code runs. It guides
// choices between safe plans, and no proof rests on it.
type Work []WorkTerm

// Plus returns the work with one more term. It may reuse w's storage.
func (w Work) Plus(term WorkTerm) Work {
	if term.Ops <= 0 {
		return w
	}
	for i := range w {
		if slices.EqualFunc(w[i].Trips, term.Trips, alike) {
			w[i].Ops += term.Ops
			return w
		}
	}
	if w = append(w, term); len(w) <= maxWorkTerms {
		return w
	}
	// The smallest term is counted as if its trip counts were the guessed ones.
	least := -1
	for i := range w {
		if len(w[i].Trips) > 0 && (least < 0 || w[i].Guess() < w[least].Guess()) {
			least = i
		}
	}
	guess := w[least].Guess()
	return slices.Delete(w, least, least+1).Plus(WorkTerm{Ops: guess})
}

// alike takes N and N-1 for the same count.
func alike(p, q sym.Poly) bool {
	gap, ok := p.Gap(q)
	return ok && -2 <= gap && gap <= 2
}

// Times returns the term repeated a number of times, which may be Unknown.
func (term WorkTerm) Times(trips sym.Poly) WorkTerm {
	switch {
	case !trips.Known() || len(term.Trips) >= 4 && len(trips.Terms()) > 0:
		term.Ops *= GuessedTrips
	case len(trips.Terms()) == 0:
		term.Ops *= max(float64(trips.Offset())/float64(trips.Den()), 0)
	default:
		term.Trips = append(slices.Clip(term.Trips), trips)
	}
	term.Ops = min(term.Ops, 1e30)
	return term
}

// Map returns the term with each trip count changed.
func (term WorkTerm) Map(change func(sym.Poly) sym.Poly) WorkTerm {
	mapped := WorkTerm{Ops: term.Ops}
	for _, trips := range term.Trips {
		mapped = mapped.Times(change(trips))
	}
	return mapped
}

// Guess returns the term's size if every trip count is the guessed one.
func (term WorkTerm) Guess() float64 {
	return term.Map(func(sym.Poly) sym.Poly { return sym.Unknown() }).Ops
}

// Work returns that of all passes, taking the middle one as typical.
func (s *Sweep) Work(pass Work) (all Work) {
	t := s.Table
	trips := sym.Unknown()
	if s.Counter != nil {
		trips = s.Hi.Sub(s.Lo).Plus(1)
	}
	for _, term := range pass {
		term = term.Map(func(p sym.Poly) sym.Poly {
			if s.Counter != nil && p.Linear() {
				if coef, rest, ok := t.Split(p, s.Counter); ok && !coef.Is(0) {
					p = rest.Add(t.Mul(coef, s.Lo.Add(s.Hi).Over(2)))
				}
			}
			if p.Age() >= s.Age {
				return sym.Unknown()
			}
			return p
		})
		all = all.Plus(term.Times(trips))
	}
	return all
}
