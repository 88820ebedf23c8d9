package choose

import (
	"slices"

	"github.com/doall-fortran/doall/internal/ir"
)

// fewTrips is the least number of iterations that shares out well among the cores of one node.
const fewTrips = 8

// innerPaysMore reports whether a loop is too short to share out, while loops
// inside it, or in its callees, are not. Where no work is too small, only a loop
// that would copy whole arrays for its few iterations gives way.
func (c *chooser) innerPaysMore(d *Decision) bool {
	if d.Size.Trips >= fewTrips || c.MinWork == 0 && d.Copied == 0 {
		return false
	}
	var callees []*ir.Unit
	for _, site := range c.program.Graph.SitesIn(d.Loop.Loop) {
		callees = append(callees, calleesOf(site)...)
	}
	for id, reached := range c.program.Graph.Reachable(callees) {
		if reached && slices.ContainsFunc(c.Decisions[id], sharesWell) {
			return true
		}
	}
	return c.wellShared(d.Loop.Loop)*float64(d.Size.Trips) >= 0.8*d.Size.Work
}

func sharesWell(d *Decision) bool {
	return len(d.Obstacles) == 0 && d.Size.Pays() && d.Size.Trips >= fewTrips
}

// wellShared returns the work of one iteration that lies in longer parallel loops.
func (c *chooser) wellShared(loop *ir.Loop) (work float64) {
	for _, child := range loop.Children {
		if inner := c.of[child]; sharesWell(inner) {
			work += inner.Size.Work
		} else if len(inner.Obstacles) == 0 && inner.Size.Trips < fewTrips {
			work += c.wellShared(child) * float64(inner.Size.Trips)
		}
	}
	return work
}
