package cli

import (
	"context"
	"strings"

	"github.com/spf13/pflag"

	"github.com/doall-fortran/doall/emit"
)

func explainCommand() command {
	return command{
		name: "explain", purpose: "say what happens to each loop, and why",
		usage: "PATH... [flags]",
		about: "Gives every DO loop a verdict: parallel, nested, unprofitable, existing or serial, with\n" +
			"each obstacle that keeps it serial. Writes no file.",
		examples: "doall explain src\n" +
			"doall explain main.f solver.f -I include --foreign WTIME\n" +
			"doall explain src --format json > loops.json",
		define: func(flags *pflag.FlagSet, call *invocation) func(context.Context) error {
			format, against := explainFormatFlag(flags), call.baselineFlag(flags)
			return against(func(ctx context.Context) error { return call.explain(ctx, *format) })
		},
	}
}

func formatFlag(flags *pflag.FlagSet) *emit.Format {
	format := emit.Text
	flags.Var(oneOf(&format, []choice[emit.Format]{{"text", emit.Text}, {"json", emit.JSON}}), "format", "the report's `FORMAT`, text or json")
	return &format
}

func (call *invocation) explain(ctx context.Context, format emit.Format) error {
	if format == emit.HTML {
		return call.explainAsPage(ctx)
	}
	result, err := call.analyse(ctx)
	if err != nil {
		return err
	}
	var report strings.Builder
	if err := emit.Explain(&report, result.Plan, format); err != nil {
		return err
	}
	return call.finish(report.String(), format)
}

// finish prints a report, which is worth having even if --strict then fails the run.
func (call *invocation) finish(report string, format emit.Format) error {
	write := call.printData
	if format == emit.Text {
		write = call.print
	}
	if err := write(report); err != nil {
		return err
	}
	return call.checkStrict()
}
