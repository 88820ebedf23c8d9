package main

import (
	"errors"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"doall": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata",
		RequireExplicitExec: true,
		RequireUniqueNames:  true,
		Cmds:                map[string]func(*testscript.TestScript, bool, []string){"status": status, "follow": follow},
	})
}

// status N ARGS... runs doall and requires that exit status.
func status(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := ts.Exec("doall", args[1:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got, err = exit.ExitCode(), nil
	}
	ts.Check(err)
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// follow runs the gfortran commands that the last command printed.
func follow(ts *testscript.TestScript, _ bool, _ []string) {
	followed := false
	for line := range strings.Lines(ts.ReadFile("stdout")) {
		if strings.HasPrefix(line, "  gfortran ") {
			ts.Check(ts.Exec("sh", "-c", line))
			followed = true
		}
	}
	if !followed {
		ts.Fatalf("no gfortran command was printed")
	}
}
