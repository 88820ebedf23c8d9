package subject

import (
	"regexp"
	"strings"

	"github.com/doall-fortran/doall/internal/fortgen/judge"
	"github.com/doall-fortran/doall/internal/rewrite"
)

var subroutine = regexp.MustCompile(`(?im)^ +(?:RECURSIVE +)?SUBROUTINE +(\w+)`)

// rewritesOf takes the suffix off a level.
func rewritesOf(level judge.Level, source []byte) (judge.Level, rewrite.Options) {
	name, simplify := strings.CutSuffix(string(level), string(judge.Simplifying))
	name, inline := strings.CutSuffix(name, string(judge.Inlining))
	options := rewrite.Options{Simplify: simplify}
	if inline {
		for _, match := range subroutine.FindAllSubmatch(source, -1) {
			options.Inline = append(options.Inline, strings.ToUpper(string(match[1])))
		}
	}
	return judge.Level(name), options
}
