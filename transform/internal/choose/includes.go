package choose

import (
	"reflect"
	"slices"

	"github.com/doall-fortran/doall/internal/finding"
	"github.com/doall-fortran/doall/internal/source"
)

// reviseIncludes gives up the loops of an include file that do not get the same
// lines in every unit that includes it, and reports whether there were any.
func (c *chooser) reviseIncludes() (changed bool) {
	copies := map[source.Pos][]*Decision{}
	for _, d := range slices.Concat(c.Decisions...) {
		copies[d.Source.Pos] = append(copies[d.Source.Pos], d)
	}
	for _, group := range copies {
		for _, d := range group {
			if d.Host != nil || d.Fate != Parallel && d.Region.Version == nil {
				continue
			}
			at := slices.IndexFunc(group, func(other *Decision) bool {
				return other.Fate != d.Fate || !reflect.DeepEqual(other.Region, d.Region)
			})
			if at >= 0 {
				c.banned[d.Loop.Loop], changed = finding.Obstacle{
					Code: finding.SourceForm, Pos: d.Source.Pos,
					Message: "the loop is in an include file, and the same directive would not be right where " + group[at].Unit.Name + " includes it",
				}, true
			}
		}
	}
	return changed
}
