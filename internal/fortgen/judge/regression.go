package judge

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
)

const commentWidth = 66

var header = regexp.MustCompile(`(?m)^C +judge: --ipa (\S+)( -O2)?$`)

// Regression returns a case as a Fortran file that says how to judge it again.
func Regression(c Case, failure *Failure) []byte {
	summary, _, _ := strings.Cut(failure.Error(), "\n")
	optimize := ""
	if c.Optimize {
		optimize = " -O2"
	}
	return fmt.Appendf(nil, "C     %.*s\nC     judge: --ipa %s%s\n%s", commentWidth, summary, c.Level, optimize, c.Source)
}

// ReadRegression returns the case in such a file, set for every check.
func ReadRegression(file []byte) (Case, error) {
	match := header.FindSubmatch(file)
	if match == nil {
		return Case{}, errors.New(`no comment "judge: --ipa LEVEL"`)
	}
	return Case{Source: file, Level: Level(match[1]), RaceThreads: []int{3, 7}, Thorough: true, Optimize: len(match[2]) > 0}, nil
}
