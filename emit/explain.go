package emit

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"

	"github.com/doall-fortran/doall/emit/internal/sarif"
	"github.com/doall-fortran/doall/internal/sealed"
	"github.com/doall-fortran/doall/internal/terminal"
	"github.com/doall-fortran/doall/transform"
)

// Format is the form of a report.
type Format string

// The formats.
const (
	Text Format = "text"
	JSON Format = "json"
)

// Explain writes what happens to each loop, and why.
func Explain(w io.Writer, result *transform.Result, format Format) error {
	switch format {
	case Text:
		return explainText(w, result)
	case SARIF:
		return sarif.Write(w, result.Loops, sealed.Open(result.Plan).Rationale())
	case JSON:
		return writeJSON(w, explanationOf(result))
	}
	return fmt.Errorf("there is no report format %q", format)
}

func explainText(w io.Writer, result *transform.Result) error {
	out := bufio.NewWriter(w)
	line := func(text string) { _, _ = out.WriteString(terminal.Line(text) + "\n") } // Flush reports any error
	for _, loop := range result.Loops {
		what := "DO " + loop.Index
		if loop.Index == "" {
			what = "DO WHILE"
		}
		line(fmt.Sprintf("%s:%d: %s: %s in %s", loop.File, loop.Line, loop.Verdict, what, loop.Procedure))
		if loop.Directive != "" {
			line("    " + loop.Directive)
		}
		for _, name := range loop.Copies {
			line("    in its copy in " + name)
		}
		if loop.Condition != "" {
			line("    when " + loop.Condition)
		}
		for _, reason := range loop.Reasons {
			line(fmt.Sprintf("    %s: %s", reason.Code, reason.Message))
		}
	}
	for _, change := range result.Changes {
		line(fmt.Sprintf("%s:%d: changed: %s", change.File, change.Line, change.Why))
	}
	return out.Flush()
}

type explanation struct {
	Version int          `json:"version"`
	Totals  totals       `json:"totals"`
	Loops   []loopJSON   `json:"loops"`
	Changes []changeJSON `json:"changes"`
}

type totals struct {
	Files            int `json:"files"`
	Procedures       int `json:"procedures"`
	OpaqueProcedures int `json:"opaque_procedures"`
	OpaqueStatements int `json:"opaque_statements"`
}

type loopJSON struct {
	ID        string            `json:"id"`
	File      string            `json:"file"`
	Line      int               `json:"line"`
	EndLine   int               `json:"end_line"`
	Procedure string            `json:"procedure"`
	Index     string            `json:"index"`
	HasCall   bool              `json:"has_call"`
	Verdict   transform.Verdict `json:"verdict"`
	Directive string            `json:"directive,omitempty"`
	Condition string            `json:"condition,omitempty"`
	Copies    []string          `json:"copies,omitempty"`
	Reasons   []reasonJSON      `json:"reasons"`
}

type reasonJSON struct {
	Code      string `json:"code"`
	Variable  string `json:"variable,omitempty"`
	Procedure string `json:"procedure,omitempty"`
	Message   string `json:"message"`
	File      string `json:"file"`
	Line      int    `json:"line"`
	Column    int    `json:"column"`
}

type changeJSON struct {
	File string `json:"file"`
	Line int    `json:"line"`
	Why  string `json:"why"`
}

func explanationOf(result *transform.Result) explanation {
	report := explanation{Version: 1, Totals: totals(sealed.Open(result.Plan).Totals()), Loops: []loopJSON{}, Changes: []changeJSON{}}
	for _, l := range result.Loops {
		loop := loopJSON{l.ID, l.File, l.Line, l.EndLine, l.Procedure, l.Index, l.HasCall, l.Verdict, l.Directive, l.Condition, l.Copies, []reasonJSON{}}
		for _, reason := range l.Reasons {
			loop.Reasons = append(loop.Reasons, reasonJSON(reason))
		}
		report.Loops = append(report.Loops, loop)
	}
	for _, change := range result.Changes {
		report.Changes = append(report.Changes, changeJSON(change))
	}
	return report
}

func writeJSON(w io.Writer, report explanation) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	return encoder.Encode(report)
}
