package effect

import (
	"slices"

	"github.com/doall-fortran/doall/internal/region"
	"github.com/doall-fortran/doall/internal/sym"
)

// maxPerExtent bounds how many accesses to one variable are kept apart.
const maxPerExtent = 16

// Group is the accesses of a set that lie in one extent.
type Group struct {
	Extent
	Accesses []*Access
}

// May is a set of accesses that may happen. Adding to it may widen what it
// holds, never shrink it. Its order is that in which extents were first added.
type May struct {
	Groups []Group
	index  map[Extent]int
}

// All yields every access.
func (m *May) All(yield func(*Access) bool) {
	for _, group := range m.Groups {
		for _, a := range group.Accesses {
			if !yield(a) {
				return
			}
		}
	}
}

// Within returns the accesses whose extents overlap e.
func (m *May) Within(e Extent) (found []*Access) {
	for _, group := range m.Groups {
		if group.Overlaps(e) {
			found = append(found, group.Accesses...)
		}
	}
	return found
}

// Touches reports whether any access's extent overlaps e.
func (m *May) Touches(e Extent) bool {
	return slices.ContainsFunc(m.Groups, func(g Group) bool { return g.Overlaps(e) })
}

// HasWhole reports whether the set has an access like a to all of a's extent, with no guard.
func (m *May) HasWhole(a *Access) bool {
	if m.index != nil {
		i, ok := m.index[a.Extent]
		return ok && m.Groups[i].hasWhole(a)
	}
	return slices.ContainsFunc(m.Groups, func(g Group) bool { return g.Extent == a.Extent && g.hasWhole(a) })
}

func (g Group) hasWhole(a *Access) bool {
	return slices.ContainsFunc(g.Accesses, func(old *Access) bool {
		return old.Region == nil && old.Guard == nil && old.Routes|a.Routes == old.Routes && (old.Update == a.Update || old.Update == Update{})
	})
}

func (m *May) group(e Extent) *Group {
	const scanLimit = 16
	if m.index == nil {
		for i := range m.Groups {
			if m.Groups[i].Extent == e {
				return &m.Groups[i]
			}
		}
		if len(m.Groups) >= scanLimit {
			m.index = make(map[Extent]int, 2*scanLimit)
			for i, g := range m.Groups {
				m.index[g.Extent] = i
			}
		}
	} else if i, ok := m.index[e]; ok {
		return &m.Groups[i]
	}
	if m.index != nil {
		m.index[e] = len(m.Groups)
	}
	m.Groups = append(m.Groups, Group{Extent: e})
	return &m.Groups[len(m.Groups)-1]
}

// Add puts an access in the set. Accesses made by different callees stay apart,
// so that a report can name each.
func (m *May) Add(t *sym.Table, a *Access) { m.add(t, a, true) }

// Keep puts an access in the set as it is, which needs no table.
func (m *May) Keep(a *Access) {
	if !m.HasWhole(a) {
		g := m.group(a.Extent)
		g.Accesses = append(g.Accesses, a)
	}
}

// Merge is Add for a set that need not tell callees apart.
func (m *May) Merge(t *sym.Table, a *Access) { m.add(t, a, false) }

func (m *May) add(t *sym.Table, a *Access, byCallee bool) {
	if a.Guard.Impossible() || a.Region != nil && a.Region.PlainlyEmpty() {
		return
	}
	g := m.group(a.Extent)
	for i := len(g.Accesses) - 1; i >= 0; i-- {
		old := g.Accesses[i]
		if old.Update != a.Update || byCallee && old.Origin.Callee != a.Origin.Callee {
			continue
		}
		switch merged := mergeExactly(t, old, a); merged {
		case nil:
		case old:
			return
		default:
			a, g.Accesses = merged, slices.Delete(g.Accesses, i, i+1)
			i = len(g.Accesses)
		}
	}
	if len(g.Accesses) < maxPerExtent {
		g.Accesses = append(g.Accesses, a)
		return
	}
	closest := 0
	for i, old := range g.Accesses {
		if likeness(old, a) > likeness(g.Accesses[closest], a) {
			closest = i
		}
	}
	g.Accesses[closest] = mergeLoosely(t, g.Accesses[closest], a)
}

// mergeExactly returns one access for both if that loses next to nothing.
func mergeExactly(t *sym.Table, old, a *Access) *Access {
	holds := func(x, y *Access) bool {
		return x.Region == nil || y.Region != nil && x.Region.PlainlyHolds(y.Region)
	}
	shared := old.Guard.Shared(a.Guard)
	oldHolds, newHolds := holds(old, a), holds(a, old)
	var merged Access
	switch {
	case oldHolds && shared == old.Guard:
		if old.Routes|a.Routes == old.Routes {
			return old
		}
		merged = *old
	case newHolds && shared == a.Guard:
		merged = *a
	case oldHolds && newHolds:
		merged = *old
		merged.Guard = t.Join(old.Guard, a.Guard)
	case old.Guard == a.Guard && old.Region != nil && a.Region != nil:
		union, ok := region.Adjoin(old.Region, a.Region)
		if !ok {
			return nil
		}
		merged = *old
		merged.Region = union
	default:
		return nil
	}
	merged.Routes = old.Routes | a.Routes
	return &merged
}

// likeness ranks how little is lost by merging two accesses.
func likeness(a, b *Access) int {
	score := a.Guard.Shared(b.Guard).Len()
	if a.Update == b.Update {
		score += 1000
	}
	if a.Region == nil || b.Region == nil || !a.Region.Shape.Same(b.Region.Shape) {
		return score
	}
	for d, x := range a.Region.Dims {
		y := b.Region.Dims[d]
		for _, ends := range [2][2]sym.Poly{{x.Lo, y.Lo}, {x.Hi, y.Hi}} {
			if gap, ok := ends[0].Gap(ends[1]); ok && gap == 0 {
				score += 3 + d
			} else if ok {
				score += 2
			}
		}
	}
	return score + 100
}

func mergeLoosely(t *sym.Table, a, b *Access) *Access {
	merged := *a
	merged.Guard, merged.Routes, merged.Region = t.Join(a.Guard, b.Guard), a.Routes|b.Routes, nil
	if a.Update != b.Update {
		merged.Update = Update{}
	}
	if a.Region != nil && b.Region != nil && a.Region.Shape.Same(b.Region.Shape) {
		merged.Region = region.Space{Table: t, Facts: merged.Guard}.Enclose(a.Region, b.Region)
	}
	return &merged
}
