//go:build unix

package gfortran

import (
	"os"
	"os/exec"
	"strconv"
	"syscall"
)

// Shell is the command that runs a user's own shell line, with args as its
// positional parameters.
func Shell(line string, args ...string) []string {
	return append([]string{"/bin/sh", "-c", line, "sh"}, args...)
}

// withStackLimit goes through the shell because a limit set in this process
// would reach every other child too.
func withStackLimit(args []string, kilobytes int) []string {
	if kilobytes == 0 {
		return args
	}
	return Shell("ulimit -s "+strconv.Itoa(kilobytes)+` && exec "$@"`, args...)
}

// runWithChildren gives the program a process group, and ends that whole group.
func runWithChildren(cmd *exec.Cmd) error {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
	err := cmd.Run()
	if cmd.Process != nil {
		_ = cmd.Cancel() // fails when nothing is left, which is the usual case
	}
	return err
}

func signalOf(state *os.ProcessState) string {
	if status, ok := state.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return status.Signal().String()
	}
	return ""
}
