package prose

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/doall-fortran/doall/internal/rationale"
	"github.com/doall-fortran/doall/internal/words"
	"github.com/doall-fortran/doall/transform"
)

// The opening has to fit one screen.
const (
	listedLoops    = 6
	listedBlockers = 4
)

func (w *writer) opening() {
	w.totals()
	shown := make([]bool, len(w.loops))
	for _, i := range w.Shown {
		shown[i] = true
	}
	heaviest := slices.DeleteFunc(slices.Clone(w.report.Ranked), func(i int) bool { return !shown[i] || w.report.Loops[i].SerialWork <= 0 })
	if len(heaviest) > 0 {
		w.line()
		w.line(w.styled(bold, "Serial loops, by the share of the work that they may leave on one thread:"))
	}
	// A loop inside one that might become parallel would only repeat it.
	var hopeful []transform.Loop
	listed, best := 0, ""
	for _, i := range heaviest {
		loop, account := w.loops[i], w.report.Loops[i]
		if slices.ContainsFunc(hopeful, func(outer transform.Loop) bool {
			return outer.File == loop.File && outer.Line < loop.Line && loop.EndLine <= outer.EndLine
		}) {
			continue
		}
		if listed++; listed > listedLoops {
			break
		}
		text := fmt.Sprintf("%6s  %s: %s: %s", w.share(account.SerialWork), place(loop), title(loop), obstacles(loop))
		if at := slices.IndexFunc(account.Reasons, isRecurrence); at >= 0 {
			text += "; the recurrence in " + loop.Reasons[at].Variable + " is real"
		} else if !slices.ContainsFunc(account.Reasons, func(r *rationale.Reason) bool { return r.Detail().Remedy.Line+r.Detail().Remedy.Flag == "" }) {
			hopeful, best = append(hopeful, loop), cmp.Or(best, place(loop))
			text += "; an assertion or flag may free it"
		}
		w.line(plain(text))
	}
	w.blockers(shown)
	if len(heaviest) > 0 {
		w.line()
		w.line(plain("For the evidence and what to do, add --loop " + cmp.Or(best, place(w.loops[heaviest[0]])) + ", or --details for every loop."))
	}
	if len(w.Shown) > 0 {
		w.line()
	}
}

func isRecurrence(reason *rationale.Reason) bool {
	detail := reason.Detail()
	return detail.Certainty == rationale.Proved && detail.Remedy.Inherent
}

func (w *writer) totals() {
	counts, resting := map[transform.Verdict]int{}, 0
	for _, i := range w.Shown {
		if counts[w.loops[i].Verdict]++; w.loops[i].Verdict == transform.Parallel && len(w.report.Loops[i].Assertions) > 0 {
			resting++
		}
	}
	var parts []string
	for _, verdict := range []transform.Verdict{transform.Parallel, transform.Nested, transform.Existing, transform.Unprofitable, transform.Serial} {
		if counts[verdict] > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", counts[verdict], verdict))
		}
	}
	text := words.Count(len(w.loops), "loop")
	if len(w.Shown) < len(w.loops) {
		text = fmt.Sprintf("%d of %s", len(w.Shown), text)
	}
	w.line(w.styled(bold, strings.TrimSuffix(text+": "+strings.Join(parts, ", "), ": ")+"."))
	if len(w.loops) > 0 && w.report.Work > 0 {
		basis := "estimated from the source; --profile would use measured counts"
		if w.report.Measured {
			basis = "estimated from the profile"
		}
		w.line(plain(fmt.Sprintf("Parallel loops hold %s of the program's work (%s).", w.share(w.report.ParallelWork), basis)))
		if w.report.TestedWork >= w.report.Work/100 {
			w.line(plain(w.share(w.report.TestedWork) + " of the work gets threads only if its loops prove large enough at run time."))
		}
	}
	if resting > 0 {
		w.line(plain(fmt.Sprintf("Your assertions stand behind %s; verify --races tests them.", words.Count(resting, "parallel loop"))))
	}
}

func (w *writer) blockers(shown []bool) {
	listed := 0
	for _, b := range w.report.Blockers {
		if !shown[b.Loops[0]] || listed == listedBlockers || b.Work <= 0 {
			continue
		}
		if listed++; listed == 1 {
			w.line()
			w.line(w.styled(bold, "What blocks the most work:"))
		}
		text := fmt.Sprintf("%6s  %s blocks %s", w.share(b.Work), b.What, words.Count(len(b.Loops), "loop"))
		switch {
		case b.Frees == len(b.Loops):
			text += " with no other obstacle"
		case b.Frees > 0:
			text += fmt.Sprintf(", %d with no other obstacle", b.Frees)
		}
		first, remedy := place(w.loops[b.Loops[0]]), b.Reason.Detail().Remedy
		if remedy.Line == "" {
			text += " (--loop " + first + ")"
		}
		w.line(plain(text))
		w.advice(strings.Repeat(" ", len("  100%  ")), remedy, first)
	}
}

func (w *writer) share(work float64) string {
	switch percent := 100 * work / w.report.Work; {
	case work <= 0:
		return "0%"
	case percent < 1:
		return "<1%"
	case percent > 99 && work < w.report.Work:
		return ">99%"
	default:
		return fmt.Sprintf("%.0f%%", percent)
	}
}
