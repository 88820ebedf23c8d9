// Package subject puts doall itself before the judge. Its tests are the seeded
// batch and the regression files.
package subject

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/doall-fortran/doall/emit"
	"github.com/doall-fortran/doall/internal/fortgen/judge"
	"github.com/doall-fortran/doall/internal/pipeline"
	"github.com/doall-fortran/doall/transform"
)

// Convert is `doall convert --min-work 0 --ipa level`, in this process. The level's suffixes add flags.
func Convert(ctx context.Context, source []byte, level judge.Level) (judge.Conversion, error) {
	result, err := run(ctx, source, level)
	if err != nil {
		return judge.Conversion{}, err
	}
	// Opaque code is safe, but tests nothing, and all that is generated should be readable.
	if result.Parsed.OpaqueProcedures+result.Parsed.OpaqueStatements > 0 {
		return judge.Conversion{}, fmt.Errorf("some of the program could not be read: %v", result.Diagnostics)
	}
	files, err := result.Files(emit.Options{})
	if err != nil {
		return judge.Conversion{}, err
	}
	return judge.Conversion{
		Source: files[0].Content, ChangedLines: len(result.Plan.Changes),
		ParallelWithCall: slices.ContainsFunc(result.Plan.Loops, func(loop transform.Loop) bool {
			return loop.Verdict == transform.Parallel && loop.HasCall
		}),
	}, nil
}

func run(ctx context.Context, source []byte, level judge.Level) (*pipeline.Result, error) {
	options, err := optionsOf(level, source)
	if err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp("", "fortgen")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // a scratch file left behind changes no verdict
	path := filepath.Join(dir, "program.f")
	if err := os.WriteFile(path, source, 0o600); err != nil {
		return nil, err
	}
	options.Paths = []string{path}
	return pipeline.Run(ctx, options)
}
