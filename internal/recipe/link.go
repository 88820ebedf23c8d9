package recipe

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/doall-fortran/doall/internal/ir"
)

// linker chooses the files of each program, as a linker picks from a library.
type linker struct {
	sources, mains []*Source
	procedures     map[string][]*Source
	modules        map[string][]*Source
	needs          map[*Source]externals
}

func newLinker(sources []*Source) *linker {
	l := &linker{sources: sources, procedures: map[string][]*Source{}, modules: map[string][]*Source{}, needs: map[*Source]externals{}}
	for _, s := range sources {
		if s.unit(ir.MainProgram) != nil {
			l.mains = append(l.mains, s)
		}
		for _, name := range s.facts.Modules {
			l.modules[name] = append(l.modules[name], s)
		}
		for _, name := range s.defines() {
			l.procedures[name] = append(l.procedures[name], s)
		}
	}
	return l
}

func (s *Source) defines() []string {
	var names []string
	for _, unit := range s.units {
		if unit.Kind != ir.MainProgram && !unit.Contained {
			for _, entry := range unit.Entries {
				names = append(names, entry.Name)
			}
		}
	}
	return names
}

func (s *Source) unit(kind ir.UnitKind) *ir.Unit {
	for _, unit := range s.units {
		if unit.Kind == kind {
			return unit
		}
	}
	return nil
}

// programs gives a lone main program every file, since code that doall never
// saw may call any of them, unless two define the same name.
func (l *linker) programs() []Program {
	var programs []Program
	for _, s := range l.mains {
		programs = append(programs, Program{Name: s.unit(ir.MainProgram).Name, Main: s})
	}
	clash := len(programs) > 1
	for _, definers := range l.procedures {
		clash = clash || len(definers) > 1
	}
	for i := range programs {
		sources := l.sources
		if clash {
			sources = l.reachedFrom(programs[i].Main)
		}
		programs[i].Sources = l.modulesFirst(sources)
	}
	return programs
}

func (l *linker) reachedFrom(main *Source) []*Source {
	var reached []*Source
	taken, defined := map[*Source]bool{}, map[string]bool{}
	take := func(s *Source) {
		if s != nil && !taken[s] {
			taken[s], reached = true, append(reached, s)
			for _, name := range s.defines() {
				defined[name] = true
			}
		}
	}
	take(main)
	// Nothing calls a BLOCK DATA, so each goes with the main programs nearest to it.
	for _, s := range l.sources {
		if s.unit(ir.BlockData) != nil && s.unit(ir.MainProgram) == nil && l.isNearestMain(main, s) {
			take(s)
		}
	}
	for i := 0; i < len(reached); i++ {
		s := reached[i]
		if _, known := l.needs[s]; !known {
			l.needs[s] = externalsOf(s.units)
		}
		for _, name := range l.needs[s].called {
			if !defined[name] {
				take(nearest(l.procedures[name], main))
			}
		}
		// A mere mention is not enough to reach into another program's folder.
		for _, name := range l.needs[s].mentioned {
			if definer := nearest(l.procedures[name], main); !defined[name] && definer != nil && l.isNearestMain(main, definer) {
				take(definer)
			}
		}
		for _, name := range s.facts.Uses {
			if !slices.ContainsFunc(l.modules[name], func(m *Source) bool { return taken[m] }) {
				take(nearest(l.modules[name], main))
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(l.sources), func(s *Source) bool { return !taken[s] })
}

func (l *linker) isNearestMain(main, to *Source) bool {
	return !slices.ContainsFunc(l.mains, func(other *Source) bool { return sharedFolders(other, to) > sharedFolders(main, to) })
}

// nearest is the candidate closest to a main program, leaving out those that
// would bring another.
func nearest(candidates []*Source, main *Source) *Source {
	var best *Source
	for _, s := range candidates {
		if s.unit(ir.MainProgram) == nil && (best == nil || sharedFolders(s, main) > sharedFolders(best, main)) {
			best = s
		}
	}
	return best
}

// sharedFolders counts the leading folders of two paths that are the same,
// and one more if that is all of them.
func sharedFolders(a, b *Source) int {
	split := func(s *Source) []string { return strings.Split(filepath.ToSlash(filepath.Dir(s.Rel))+"/", "/") }
	first, second := split(a), split(b)
	shared := 0
	for shared < min(len(first), len(second)) && first[shared] == second[shared] {
		shared++
	}
	return shared
}

func (l *linker) modulesFirst(sources []*Source) []*Source {
	waiting := map[*Source]bool{}
	for _, s := range sources {
		waiting[s] = true
	}
	var ordered []*Source
	var place func(*Source)
	place = func(s *Source) {
		if !waiting[s] {
			return
		}
		waiting[s] = false
		for _, name := range s.facts.Uses {
			for _, module := range l.modules[name] {
				place(module)
			}
		}
		ordered = append(ordered, s)
	}
	// Every module goes ahead of the rest, in case an include file holds the USE.
	for _, s := range sources {
		if len(s.facts.Modules) > 0 {
			place(s)
		}
	}
	for _, s := range sources {
		place(s)
	}
	return ordered
}
