// Hunt judges doall on generated programs. docs/testing.md describes it.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/doall-fortran/doall/internal/fortgen"
	"github.com/doall-fortran/doall/internal/fortgen/campaign"
	"github.com/doall-fortran/doall/internal/fortgen/judge"
	"github.com/doall-fortran/doall/internal/fortgen/subject"
)

type settings struct {
	campaign.Options
	print, converted bool
	shrink, trials   int
	out              string
}

func main() {
	var s settings
	flag.Uint64Var(&s.From, "from", 1, "the first `seed`")
	flag.Uint64Var(&s.Count, "count", 1000, "how many seeds to judge")
	flag.IntVar(&s.Jobs, "j", runtime.GOMAXPROCS(0), "programs judged at once")
	flag.BoolVar(&s.StopAtFirst, "stop-at-first", false, "stop at the first failure")
	flag.BoolVar(&s.print, "print", false, "only print the program of the first seed")
	flag.BoolVar(&s.converted, "converted", false, "only print what doall makes of that program")
	flag.IntVar(&s.shrink, "shrink", 2, "how many failures of each kind to shrink")
	flag.IntVar(&s.trials, "trials", 300, "the most programs to judge while shrinking one failure")
	flag.StringVar(&s.out, "o", filepath.Join(os.TempDir(), "fortgen-findings"), "the `folder` for shrunk programs")
	flag.Parse()
	if flag.NArg() > 0 {
		flag.Usage()
		os.Exit(2)
	}
	if err := s.run(); err != nil {
		fmt.Fprintln(os.Stderr, "hunt:", err)
		os.Exit(1)
	}
}

func (s settings) run() error {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	if s.print || s.converted {
		return s.show(ctx)
	}
	j, err := judge.New(ctx, subject.Convert)
	if err != nil {
		return err
	}
	return errors.Join(s.hunt(ctx, j), j.Close())
}

func (s settings) hunt(ctx context.Context, j *judge.Judge) error {
	reported := 0
	options := s.Options
	options.Progress = func(t *campaign.Tally) {
		for _, found := range t.Findings[reported:] {
			fmt.Printf("seed %d: %s\n", found.Seed, firstLines(found.Failure.Error()))
		}
		if reported = len(t.Findings); t.Programs%250 == 0 {
			fmt.Fprintf(os.Stderr, "%d of %d\n", t.Programs, s.Count)
		}
	}
	tally, err := campaign.Run(ctx, j, options)
	fmt.Print(tally)
	if err != nil || len(tally.Findings) == 0 {
		return err
	}
	return errors.Join(s.keep(ctx, j, tally.Findings), fmt.Errorf("%d of %d programs failed", len(tally.Findings), tally.Programs))
}

func (s settings) show(ctx context.Context) error {
	c, err := campaign.Case(s.From, fortgen.Generate(s.From))
	conversion := judge.Conversion{Source: c.Source}
	if err == nil && s.converted {
		conversion, err = subject.Convert(ctx, c.Source, c.Level)
	}
	if err != nil {
		return err
	}
	_, err = os.Stdout.Write(conversion.Source)
	return err
}

// keep shrinks the first failures of each kind, and writes them as regression files.
func (s settings) keep(ctx context.Context, j *judge.Judge, findings []campaign.Finding) error {
	shrunk := map[judge.Kind]int{}
	for _, found := range findings {
		if shrunk[found.Failure.Kind]++; shrunk[found.Failure.Kind] > s.shrink {
			continue
		}
		file, err := campaign.Shrink(ctx, j, found, s.trials)
		if err != nil {
			return err
		}
		path := filepath.Join(s.out, fmt.Sprintf("%s-%d.f", found.Failure.Kind, found.Seed))
		if err := errors.Join(os.MkdirAll(s.out, 0o777), os.WriteFile(path, file, 0o666)); err != nil {
			return err
		}
		fmt.Println("wrote", path)
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

func firstLines(text string) string {
	const most = 8
	lines := strings.Split(strings.TrimSpace(text), "\n")
	return strings.Join(lines[:min(len(lines), most)], "\n    ")
}
