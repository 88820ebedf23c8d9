package tree

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/google/shlex"

	"github.com/doall-fortran/doall/internal/dialect"
)

// compilation is an entry of compile_commands.json.
type compilation struct {
	Directory string   `json:"directory"`
	File      string   `json:"file"`
	Arguments []string `json:"arguments"`
	Command   string   `json:"command"`
}

func (c *collector) addDatabase(database string) error {
	content, err := os.ReadFile(database)
	if err != nil {
		return FileError(database, err)
	}
	var entries []compilation
	if err := json.Unmarshal(content, &entries); err != nil {
		if _, wrongShape := errors.AsType[*json.UnmarshalTypeError](err); wrongShape {
			err = errors.New(`want a list of objects with "directory", "file", and "command" or "arguments"`)
		}
		return FileError(database, fmt.Errorf("not a compilation database: %w", err))
	}
	var unmodelled []string
	for _, entry := range entries {
		if dialect.FormOf(entry.File) == "" {
			continue
		}
		folder := resolve(filepath.Dir(database), entry.Directory)
		file := File{Path: resolve(folder, entry.File), Compiled: true}
		if c.exclusions.coverNamed(file.Path) {
			continue
		}
		args, err := entry.args()
		if err == nil {
			file.Flags, err = dialect.FromArgs(args, dialect.FormOf(file.Path))
		}
		if err != nil {
			return FileError(database, fmt.Errorf("the command for %s: %w", entry.File, err))
		}
		unmodelled = append(unmodelled, dialect.Unmodelled(args)...)
		for i, dir := range file.Flags.IncludeDirs {
			file.Flags.IncludeDirs[i] = resolve(folder, dir)
		}
		c.files = append(c.files, file)
	}
	slices.Sort(unmodelled)
	for _, flag := range slices.Compact(unmodelled) {
		c.warn(database, "the analysis does not follow "+flag+"; the result holds for a build without it")
	}
	return nil
}

func (c compilation) args() ([]string, error) {
	switch {
	case len(c.Arguments) > 0:
		return c.Arguments, nil
	case runtime.GOOS == "windows":
		return shlex.Split(strings.ReplaceAll(c.Command, `\`, `/`))
	}
	return shlex.Split(c.Command)
}

// resolve finds a path from a folder, and shortens it if it lies below the working folder.
func resolve(folder, path string) string {
	if !filepath.IsAbs(path) {
		path = folder + string(filepath.Separator) + path
	}
	path = tidy(path)
	if rel, ok := Within(".", path); ok {
		return rel
	}
	return path
}
