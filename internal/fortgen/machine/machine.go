// Package machine runs a generated program and refuses it if it does anything
// whose result Fortran, gfortran or doall's stated assumptions leave open. The
// generator and the shrinker may therefore make any change at all, and keep
// what the machine accepts.
package machine

import (
	"fmt"
	"slices"

	"github.com/doall-fortran/doall/internal/fortgen/tree"
)

const (
	maxSteps = 40_000
	maxDepth = 50
)

// Result is what a valid program did.
type Result struct {
	Printed []float64 // every value, in order; true is 1
	Stopped bool      // it ended at a STOP
	// Aliased says that a dummy's storage was changed, and reached by another
	// name during the same call. doall must cope, but an optimizing compiler
	// need not. Only RunWatchingAliases sets it.
	Aliased bool
}

// Run executes the program. The error says why it is not valid.
func Run(p *tree.Program) (Result, error) { return run(p, false) }

// RunWatchingAliases is Run, slower, and also sets Result.Aliased.
func RunWatchingAliases(p *tree.Program) (Result, error) { return run(p, true) }

// invalid and stopped unwind the Fortran call stack; run recovers them.
type (
	invalid struct{ error }
	stopped struct{}
)

func refuse(format string, args ...any) { panic(invalid{fmt.Errorf(format, args...)}) }

// entryPoint is where a call starts.
type entryPoint struct {
	unit    *tree.Unit
	dummies []string
	start   int // index in the unit's body
}

type machine struct {
	Result
	entries      map[string]entryPoint
	commons      map[string][]cell
	statics      map[*tree.Var][]cell
	stack        []*frame
	clock        int // statements started
	watchAliases bool
}

func run(p *tree.Program, watchAliases bool) (result Result, err error) {
	m := &machine{
		entries: map[string]entryPoint{}, commons: map[string][]cell{}, statics: map[*tree.Var][]cell{},
		watchAliases: watchAliases,
	}
	defer func() {
		switch why := recover().(type) {
		case nil:
		case stopped:
			m.Stopped = true
		case invalid:
			err = why.error
		default:
			panic(why)
		}
		result = m.Result
	}()
	for _, u := range p.Units {
		checkJumps(u.Body, nil, false)
		m.addEntries(u)
		m.sizeCommons(u)
	}
	for _, u := range p.Units {
		if u.Kind == tree.BlockData {
			m.newFrame(u).declareAll()
		}
	}
	m.call(p.Units[0].Name, nil)
	return
}

func (m *machine) addEntries(u *tree.Unit) {
	m.entries[u.Name] = entryPoint{u, u.Dummies, 0}
	for i, s := range u.Body {
		if s.Kind != tree.Entry {
			continue
		}
		entry := entryPoint{unit: u, start: i}
		for _, dummy := range s.Exprs[0].Args {
			entry.dummies = append(entry.dummies, dummy.Name)
		}
		m.entries[s.Exprs[0].Name] = entry
	}
}

// checkJumps refuses a jump into a block or to nowhere, whether or not it is taken.
func checkJumps(list []*tree.Stmt, visible []int, inLoop bool) {
	visible = slices.Clip(visible)
	for _, s := range list {
		if s.Kind == tree.Label {
			visible = append(visible, s.Labels[0])
		}
	}
	for _, s := range list {
		for _, label := range s.Labels {
			if !slices.Contains(visible, label) {
				refuse("label %d is out of reach", label)
			}
		}
		if (s.Kind == tree.Cycle || s.Kind == tree.Exit) && !inLoop {
			refuse("CYCLE or EXIT outside a loop")
		}
		checkJumps(s.Body, visible, inLoop || s.Kind != tree.If)
		checkJumps(s.Else, visible, inLoop)
	}
}

// call runs a procedure, and returns its finished frame.
func (m *machine) call(name string, actuals []*variable) *frame {
	entry, defined := m.entries[name]
	switch {
	case !defined:
		refuse("%s is not defined", name)
	case len(actuals) != len(entry.dummies):
		refuse("%s gets the wrong number of arguments", name)
	case len(m.stack) > maxDepth:
		refuse("calls nest too deeply")
	case !entry.unit.Recursive && slices.ContainsFunc(m.stack, func(f *frame) bool { return f.unit == entry.unit }):
		refuse("%s is not RECURSIVE", name)
	}
	f := m.newFrame(entry.unit)
	f.associate(entry.dummies, actuals)
	m.stack = append(m.stack, f)
	f.runFrom(entry.unit.Body, entry.start)
	m.stack = m.stack[:len(m.stack)-1]
	return f
}
