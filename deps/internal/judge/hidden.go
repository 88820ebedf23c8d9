package judge

import (
	"fmt"

	"github.com/doall-fortran/doall/internal/analysis"
	"github.com/doall-fortran/doall/internal/effect"
	"github.com/doall-fortran/doall/internal/finding"
)

// checkHiddenState finds what a loop shares with other code through no variable that the source declares so.
func (j *judge) checkHiddenState() {
	if state := j.program.FloatingState; state.MattersIn(j.Loop.Loop) {
		j.obstruct(finding.Obstacle{
			Code: finding.HiddenState, Pos: state.Pos, Cause: "the use of " + state.Name,
			Message: fmt.Sprintf("the program uses %s at %s, and each thread has floating-point modes and flags of its own", state.Name, j.place(state.Pos)),
		})
	}
	// Such a local gets no SAVE, so another thread might not find its value even to read it.
	for a := range j.Facts.Pass.Reads.All {
		if block := a.Block; a.Routes&effect.ByGlobal != 0 && j.program.Layout.Keeps(block) && !analysis.MovesToStack(block) && j.mayHappen(a.Guard) {
			name := j.nameOf(a)
			j.obstruct(finding.Obstacle{
				Code: finding.HiddenState, Variable: name, Procedure: a.Origin.Callee, Pos: a.Origin.Pos, Cause: "the unset local " + name,
				Message: fmt.Sprintf("%s, read %s, has no SAVE but seems to keep its value from an earlier call", name, j.where(a.Origin)),
			})
		}
	}
}
