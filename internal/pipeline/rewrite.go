package pipeline

import (
	"context"
	"slices"

	"github.com/doall-fortran/doall/internal/diag"
	"github.com/doall-fortran/doall/internal/rewrite"
	"github.com/doall-fortran/doall/parser"
)

// parseKeepingInputs is parser.Parse, which a rewrite repeats on other text.
func (r *Result) parseKeepingInputs(ctx context.Context, inputs []parser.Input, reading parser.Options) (*parser.Result, error) {
	r.rewriter = rewrite.Rewriter{Options: r.options.Rewrite, Inputs: inputs, Reading: reading, Analysis: r.options.Analysis, Plan: r.options.Plan}
	return parser.Parse(ctx, inputs, reading)
}

// prepare returns the program to analyse. Result.Parsed stays the one that the user wrote.
func (r *Result) prepare(ctx context.Context) (*parser.Result, error) {
	if r.options.AnalysisOnly {
		return r.Parsed, nil
	}
	prepared, err := r.rewriter.Prepare(ctx, r.Parsed)
	r.Diagnostics = append(r.Diagnostics, r.rewriter.Diagnostics...)
	return prepared, err
}

// improve replaces the plan by one with clones and split COMMON blocks, if they gain anything.
func (r *Result) improve(ctx context.Context, prepared *parser.Result) error {
	version, notes, err := r.rewriter.Improve(ctx, rewrite.Version{Parsed: prepared, Analysis: r.Analysis, Tested: r.dependences, Plan: r.Plan})
	r.Diagnostics = append(r.Diagnostics, notes...)
	r.Analysis, r.dependences, r.Plan = version.Analysis, version.Tested, version.Plan
	return err
}

// withoutRepeats keeps one of each message, since a copied line earns those of its original.
func withoutRepeats(diagnostics []diag.Diagnostic) []diag.Diagnostic {
	seen := map[diag.Diagnostic]bool{}
	return slices.DeleteFunc(diagnostics, func(d diag.Diagnostic) bool {
		repeated := seen[d]
		seen[d] = true
		return repeated
	})
}
