package choose

import (
	"github.com/doall-fortran/doall/internal/assertion"
	"github.com/doall-fortran/doall/internal/finding"
	"github.com/doall-fortran/doall/internal/ir"
)

// skipping returns the obstacle of a loop that the user keeps serial.
func (c *chooser) skipping(loop *ir.Loop) finding.Obstacle {
	if a := c.program.Assertions.Find(loop, assertion.Serial); a != nil {
		return finding.Obstacle{Code: finding.Skipped, Pos: a.Pos, Message: "a SERIAL comment keeps it serial"}
	}
	return finding.Obstacle{Code: finding.Skipped, Pos: loop.Source.Pos, Message: "--skip keeps it serial"}
}
