package casetest

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/doall-fortran/doall/internal/cli"
)

// Doall runs a command line in this process and returns its standard output.
func Doall(ctx context.Context, args ...string) (string, error) {
	var stdout, stderr strings.Builder
	if status := cli.Run(ctx, args, cli.Streams{In: strings.NewReader(""), Out: &stdout, Err: &stderr}); status != 0 {
		return "", fmt.Errorf("doall %s: exit status %d\n%s%s", args[0], status, &stderr, &stdout)
	}
	return stdout.String(), nil
}

// Loop is an entry of explain's JSON report.
type Loop struct {
	File, Procedure, Index, Verdict string
	Line                            int
	HasCall                         bool `json:"has_call"`
	Reasons                         []Reason
}

// Reason is an obstacle in explain's JSON report.
type Reason struct{ Code, Variable, Procedure string }

// Explain returns the loops that `doall explain` reports for some paths and flags.
func Explain(ctx context.Context, args ...string) ([]Loop, error) {
	text, err := Doall(ctx, append([]string{"explain", "--format", "json"}, args...)...)
	if err != nil {
		return nil, err
	}
	var report struct{ Loops []Loop }
	err = json.Unmarshal([]byte(text), &report)
	return report.Loops, err
}

// args are the sources of a folder and the flags of the case, which was laid out in home.
func (c *testCase) args(folder, home string) ([]string, error) {
	args, err := sourcesIn(folder)
	for i, name := range args {
		args[i] = filepath.Join(folder, name)
	}
	args = append(args, "--min-work", "0")
	for _, flag := range c.flags {
		args = append(args, strings.ReplaceAll(flag, "$CASE", home))
	}
	return args, err
}

func (c *testCase) judge(ctx context.Context, scratch string) error {
	original, converted := filepath.Join(scratch, "in"), filepath.Join(scratch, "out")
	if err := c.layOut(original, 0); err != nil {
		return err
	}
	args, err := c.args(original, original)
	if err != nil {
		return err
	}
	loops, err := Explain(ctx, args...)
	if err != nil {
		return err
	}
	if len(c.sets) > 0 {
		return errors.Join(c.checkSets(ctx, args), c.checkVerdicts(loops))
	}
	advice, err := Doall(ctx, append([]string{"convert", "-o", converted}, args...)...)
	if err != nil {
		return err
	}
	trial := c.trial(original, converted)
	trial.Flags = dialectFlags(advice)
	return errors.Join(trial.Run(ctx, scratch), c.checkVerdicts(loops), c.checkDirectives(converted), c.checkStable(ctx, original, converted))
}

func (c *testCase) count(kinds ...string) int {
	return len(slices.DeleteFunc(slices.Clone(c.verdicts), func(e expectation) bool { return !slices.Contains(kinds, e.kind) }))
}

func (c *testCase) trial(original, converted string) Trial {
	return Trial{Original: original, Converted: converted, WantsTeam: c.count("parallel", "pipeline") > 0, Pipelined: c.count("pipeline") > 0}
}

// dialectFlags takes from convert's suggested command the flags that say how
// the source is read, so that those of a "C= flags" marker reach the compiler.
func dialectFlags(advice string) []string {
	_, command, _ := strings.Cut(advice, "  gfortran -O2 -fopenmp ")
	return slices.DeleteFunc(strings.Fields(command), func(word string) bool {
		return !slices.Contains([]string{"-f", "-D", "-U", "-I"}, word[:min(2, len(word))]) && word != "-cpp"
	})
}

func (c *testCase) checkVerdicts(loops []Loop) error {
	var errs []error
	for _, e := range c.verdicts {
		at := slices.IndexFunc(loops, func(l Loop) bool { return filepath.Base(l.File) == filepath.Base(e.file) && l.Line == e.line })
		if at < 0 {
			errs = append(errs, fmt.Errorf("%s:%d: the report has no loop here", e.file, e.line))
			continue
		}
		loop, named := loops[at], map[string]bool{}
		if want := strings.Replace(e.kind, "pipeline", "parallel", 1); loop.Verdict != want {
			errs = append(errs, fmt.Errorf("%s:%d: want %s, got %s %v", e.file, e.line, want, loop.Verdict, loop.Reasons))
			continue
		}
		for _, reason := range loop.Reasons {
			for _, name := range []string{reason.Code, reason.Variable, reason.Procedure} {
				named[name[strings.LastIndexByte(name, '/')+1:]] = true
			}
		}
		for _, culprit := range e.words {
			if !named[culprit] {
				errs = append(errs, fmt.Errorf("%s:%d: no reason names %s: %v", e.file, e.line, culprit, loop.Reasons))
			}
		}
	}
	return errors.Join(errs...)
}

var loopDirective = regexp.MustCompile(`(?im)^(?:\x{feff}|\s)*[!C*]\$OMP\s+(PARALLEL\s+)?DO\b`)

// checkDirectives holds the report to its word.
func (c *testCase) checkDirectives(converted string) error {
	files, err := readFiles(converted)
	written := 0
	for _, content := range files {
		written += len(loopDirective.FindAll(content, -1))
	}
	if wanted := c.count("parallel", "pipeline"); err == nil && written < wanted {
		return fmt.Errorf("%d loops should be parallel; the output has %d DO directives", wanted, written)
	}
	return err
}

// checkStable requires that converting the output changes nothing.
func (c *testCase) checkStable(ctx context.Context, original, converted string) error {
	args, err := c.args(converted, original)
	if err != nil {
		return err
	}
	patch, err := Doall(ctx, append([]string{"convert", "--diff"}, args...)...)
	if err == nil && patch != "" {
		return fmt.Errorf("converting the output again changes it:\n%s", patch)
	}
	return err
}

// summary is a procedure in the JSON report of `doall summary`.
type summary struct {
	Name                       string
	Calls, Mod, Ref, Kill, Use []string
	Const                      map[string]string
	Alias                      [][]string
}

// sets spells each set as the markers do.
func (s summary) sets() map[string][]string {
	sets := map[string][]string{"calls": s.Calls, "mod": s.Mod, "ref": s.Ref, "kill": s.Kill, "use": s.Use, "const": nil, "alias": nil}
	for name, value := range s.Const {
		sets["const"] = append(sets["const"], name+"="+value)
	}
	for _, pair := range s.Alias {
		sets["alias"] = append(sets["alias"], strings.Join(pair, ":"))
	}
	return sets
}

func (c *testCase) checkSets(ctx context.Context, args []string) error {
	text, err := Doall(ctx, append([]string{"summary", "--format", "json"}, args...)...)
	if err != nil {
		return err
	}
	return c.compareSets([]byte(text))
}

func (c *testCase) compareSets(report []byte) error {
	var decoded struct{ Procedures []summary }
	if err := json.Unmarshal(report, &decoded); err != nil {
		return err
	}
	byName := map[string]map[string][]string{}
	for _, procedure := range decoded.Procedures {
		byName[procedure.Name] = procedure.sets()
	}
	var errs []error
	for _, e := range c.sets {
		name, field, want := e.words[0], e.words[1], e.words[2:]
		if got, found := byName[name][field]; !found {
			errs = append(errs, fmt.Errorf("the summary has no %s(%s)", field, name))
		} else if !slices.Equal(inOrder(got), inOrder(want)) {
			errs = append(errs, fmt.Errorf("%s(%s): want %v, got %v", field, name, inOrder(want), inOrder(got)))
		}
	}
	return errors.Join(errs...)
}

// inOrder sorts a set, and the two sides of each alias pair in it.
func inOrder(set []string) []string {
	sorted := make([]string, len(set))
	for i, item := range set {
		sorted[i] = strings.Join(slices.Sorted(strings.SplitSeq(item, ":")), ":")
	}
	slices.Sort(sorted)
	return sorted
}
