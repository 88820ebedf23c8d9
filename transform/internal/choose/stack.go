package choose

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/doall-fortran/doall/internal/analysis"
	"github.com/doall-fortran/doall/internal/effect"
	"github.com/doall-fortran/doall/internal/finding"
	"github.com/doall-fortran/doall/internal/ir"
)

// maxThreadBytes bounds what a thread keeps on its stack and in THREADPRIVATE
// storage, which the C library takes from the same space. A thread has 2 MB
// when the stack limit is "unlimited", and otherwise usually 8 MB.
const (
	maxThreadBytes        = 1850 << 10
	maxThreadPrivateBytes = 1500 << 10
)

// remembers reports whether a unit relies on a static local keeping its value between calls.
func (c *chooser) remembers(block *ir.Block) bool {
	unit := block.Unit
	return unit.Opaque != nil || slices.ContainsFunc(c.program.Summaries[unit.ID], func(s *analysis.Summary) bool {
		return s.Exposed.Touches(effect.Whole(block))
	})
}

func localBlocks(unit *ir.Unit) (blocks []*ir.Block) {
	for _, v := range unit.Vars {
		if v.Block.Kind == ir.LocalBlock && v.Block.Vars[0] == v {
			blocks = append(blocks, v.Block)
		}
	}
	return blocks
}

// measureStacks finds the most stack that a call of each unit needs inside a region.
func (c *chooser) measureStacks() {
	graph := c.program.Graph
	c.stack = make([]int64, len(graph.Nodes))
	for _, component := range graph.Components {
		var own, deepest int64
		for _, unit := range component.Units {
			for _, block := range localBlocks(unit) {
				if !analysis.MovesToStack(block) || !c.remembers(block) {
					own += max(block.Size, 0)
				}
			}
			own += c.savedForStack(unit)
			for _, callee := range graph.Nodes[unit.ID].Callees {
				deepest = max(deepest, c.stack[callee.ID])
			}
		}
		for _, unit := range component.Units {
			c.stack[unit.ID] = own + deepest
		}
	}
}

// savedForStack returns the size of the scratch arrays that an earlier conversion
// may have saved as too large for a stack. Converting again must decide the same.
func (c *chooser) savedForStack(unit *ir.Unit) (size int64) {
	for _, v := range unit.Vars {
		if block := v.Block; block.Kind == ir.SavedBlock && block.Size > maxThreadBytes/4 && block.Vars[0] == v && hasConditionalLines(unit) && !c.remembers(block) {
			size += block.Size
		}
	}
	return size
}

func (c *chooser) checkStack(d *Decision) (obstacles []finding.Obstacle) {
	var threadPrivate int64
	for block := range c.threadPrivate {
		threadPrivate += block.Size
	}
	for _, site := range c.program.Graph.SitesIn(d.Loop.Loop) {
		for _, callee := range calleesOf(site) {
			need := c.stack[callee.ID] + d.StackBytes + threadPrivate
			if need > maxThreadBytes && !slices.ContainsFunc(obstacles, func(o finding.Obstacle) bool { return o.Procedure == site.Call.Name }) {
				obstacles = append(obstacles, finding.Obstacle{
					Code: finding.Stack, Procedure: site.Call.Name, Pos: site.Call.Pos,
					Message: fmt.Sprintf("the local arrays of %s and its callees would need %d KB on each thread's stack, more than the %d KB that every system has; make the large ones ALLOCATABLE",
						site.Call.Name, need>>10, maxThreadBytes>>10),
				})
			}
		}
	}
	return obstacles
}

// saves returns the large locals of a unit that stay in static storage, as
// they are without -fopenmp. Those that threads use at once go on their stacks.
func (c *chooser) saves(unit *ir.Unit) (names []string) {
	if unit.File.Stub || c.inExisting[unit.ID] {
		return nil
	}
	for _, block := range localBlocks(unit) {
		if !analysis.MovesToStack(block) || c.inRegion[unit.ID] && !c.remembers(block) {
			continue
		}
		if v := block.Vars[0]; canDeclareIn(unit) && !v.Has(ir.BlockScoped) {
			names = append(names, v.Name)
		} else {
			c.Unsaved = append(c.Unsaved, v)
		}
	}
	return names
}

func canDeclareIn(unit *ir.Unit) bool {
	file := unit.Declare.File
	return file != nil && file.Rel != "" && file == unit.File
}

// hasOpaqueOpenMP reports whether some code that was not read may hold a directive.
func (c *chooser) hasOpaqueOpenMP() bool {
	return slices.ContainsFunc(c.program.Units, func(unit *ir.Unit) bool {
		return unit.Opaque != nil && bytes.Contains(bytes.ToUpper(unit.File.Bytes), []byte("$OMP"))
	})
}

func hasConditionalLines(unit *ir.Unit) bool {
	file, at := unit.Declare.File, unit.Pos
	return file == at.File && bytes.Contains(file.Bytes[file.LineStart(int(at.Line)):file.LineStart(int(unit.Declare.Line))], []byte("!$ "))
}
