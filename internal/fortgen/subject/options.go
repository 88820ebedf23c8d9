package subject

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/doall-fortran/doall/internal/fortgen/judge"
	"github.com/doall-fortran/doall/internal/pipeline"
	"github.com/doall-fortran/doall/ipa"
)

var subroutine = regexp.MustCompile(`(?im)^ +(?:RECURSIVE +)?SUBROUTINE +(\w+)`)

// optionsOf reads a level and its suffixes.
func optionsOf(level judge.Level, source []byte) (pipeline.Options, error) {
	words := strings.Split(string(level), "+")
	precision, known := map[string]ipa.Level{
		"none": ipa.None, "insensitive": ipa.Insensitive, "side-effects": ipa.SideEffects,
		"whole-program": ipa.WholeProgram, "context": ipa.Context,
	}[words[0]]
	options := pipeline.Options{Jobs: 1, Analysis: ipa.Options{Level: precision}}
	if !known {
		return options, fmt.Errorf("%q is not a value of --ipa", words[0])
	}
	for _, word := range words[1:] {
		name, value, _ := strings.Cut(word, "=")
		var err error
		switch judge.Level("+" + name) {
		case judge.Simplifying:
			options.Rewrite.Simplify = true
		case judge.Inlining:
			for _, match := range subroutine.FindAllSubmatch(source, -1) {
				options.Rewrite.Inline = append(options.Rewrite.Inline, strings.ToUpper(string(match[1])))
			}
		case judge.MinWork:
			options.Plan.MinWork, err = strconv.ParseInt(value, 10, 64)
		case judge.Threads:
			options.Plan.Threads, err = strconv.Atoi(value)
		default:
			return options, fmt.Errorf("%q is not a suffix of a level", word)
		}
		if err != nil {
			return options, err
		}
	}
	return options, nil
}
