package lower

import (
	"regexp"
	"strings"

	"github.com/doall-fortran/doall/internal/ir"
)

// floatingStateName matches the procedures that set or read a thread's
// floating-point modes and flags: Fortran's, C's and Sun's.
var floatingStateName = regexp.MustCompile(`IEEE_[GS]ET_(FLAG|STATUS|MODES|(HALTING|ROUNDING|UNDERFLOW)_MODE)|IEEE_(FLAGS|HANDLER)|` +
	`FE(SETROUND|SETENV|UPDATEENV|HOLDEXCEPT|TESTEXCEPT|ENABLEEXCEPT|DISABLEEXCEPT)`)

// floatingState finds the first such name. It goes by the text, so that it sees
// into opaque units and through the renames of a USE.
func (t *unitText) floatingState() *ir.Sighting {
	for _, s := range t.statements {
		if strings.Contains(s.Code, "FE") || strings.Contains(s.Code, "IEEE_") {
			if name := floatingStateName.FindString(s.Code); name != "" {
				return &ir.Sighting{Name: name, Pos: s.Pos}
			}
		}
		for _, body := range s.bodies {
			// BIND(C, NAME='fesetround') may give it any name in Fortran.
			if name := floatingStateName.FindString(strings.ToUpper(body.header.Text)); name != "" {
				return &ir.Sighting{Name: name, Pos: body.header.Pos}
			}
		}
	}
	return nil
}
