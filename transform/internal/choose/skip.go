package choose

import (
	"github.com/doall-fortran/doall/internal/assertion"
	"github.com/doall-fortran/doall/internal/finding"
	"github.com/doall-fortran/doall/internal/ir"
)

// skipping returns the obstacle of a loop that is kept serial.
func (c *chooser) skipping(loop *ir.Loop) finding.Obstacle {
	if why := c.Fault(loop); why != "" {
		return finding.Obstacle{Code: finding.Fault, Pos: loop.Source.Pos, Message: "by a fault of doall, its lines failed the check of the output: " + why}
	}
	if a := c.program.Assertions.Find(loop, assertion.Serial); a != nil {
		return finding.Obstacle{Code: finding.Skipped, Pos: a.Pos, Message: "a SERIAL comment keeps it serial"}
	}
	return finding.Obstacle{Code: finding.Skipped, Pos: loop.Source.Pos, Message: "--skip keeps it serial"}
}
