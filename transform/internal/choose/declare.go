package choose

import (
	"slices"

	"github.com/doall-fortran/doall/internal/ir"
	"github.com/doall-fortran/doall/internal/plan"
	"github.com/doall-fortran/doall/transform/internal/clause"
)

// declare lists what each unit's declarations need.
func (c *chooser) declare() {
	for _, unit := range c.program.Units {
		added := plan.Unit{Unit: unit, Save: c.saves(unit)}
		for _, v := range unit.Vars {
			if c.threadPrivate[v.Block] {
				if name := clause.BlockName(v.Block); !slices.Contains(added.ThreadPrivate, name) {
					added.ThreadPrivate = append(added.ThreadPrivate, name)
				}
			}
		}
		added.InParallel = c.inRegion[unit.ID] && !slices.Contains(unit.OtherNames, inParallel) &&
			slices.ContainsFunc(c.Decisions[unit.ID], func(d *Decision) bool { return d.Fate == Parallel })
		for _, d := range c.Decisions[unit.ID] {
			if d.Fate == Parallel {
				added.External = append(added.External, c.unannounced(d)...)
			}
		}
		slices.Sort(added.External)
		added.External = slices.Compact(added.External)
		if len(added.External)+len(added.Save)+len(added.ThreadPrivate) > 0 || added.InParallel {
			c.Units = append(c.Units, added)
		}
	}
}

// unannounced returns the functions that a loop calls from inside an added
// BLOCK, and that no declaration says are functions.
func (c *chooser) unannounced(d *Decision) (names []string) {
	if len(d.Region.Heap)+len(d.Region.Kept) == 0 {
		return nil
	}
	for _, site := range c.program.Graph.Nodes[d.Unit.ID].Sites {
		if call := site.Call; (site.Stmt == d.Head || d.Contains(site.Stmt)) && call.T.Base != ir.Typeless && !call.Announced {
			names = append(names, call.Name)
		}
	}
	return names
}
