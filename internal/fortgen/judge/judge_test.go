package judge

import (
	"bytes"
	"context"
	"errors"
	"testing"
)

const sample = `      INTEGER A(40)
      K = 0
C1
      DO I = 1, 40
         A(I) = I
         K = K + I
C2
      END DO
      PRINT *, K, A(40), K .GT. 0
      END
`

// inserting returns a converter that puts lines in the place of the sample's comments.
func inserting(above, inside string) Converter {
	return func(_ context.Context, source []byte, _ Level) (Conversion, error) {
		source = bytes.Replace(source, []byte("C1"), []byte(above), 1)
		return Conversion{Source: bytes.Replace(source, []byte("C2"), []byte(inside), 1)}, nil
	}
}

func TestEachKindOfFailureIsCaught(t *testing.T) {
	const right = "!$OMP PARALLEL DO REDUCTION(+:K)"
	for name, test := range map[string]struct {
		convert  Converter
		want     Kind
		printed  float64
		thorough bool
	}{
		"right": {convert: inserting(right, ""), thorough: true},
		"atomic": {convert: func(ctx context.Context, source []byte, level Level) (Conversion, error) {
			source = bytes.Replace(source, []byte("I\n         K"), []byte("I\n!$OMP ATOMIC\n         K"), 1)
			return inserting("!$OMP PARALLEL DO", "")(ctx, source, level)
		}},
		"missing procedure": {convert: inserting("", "!$    IF (I .LT. 0) CALL NONE"), want: Crash},
		"race":              {convert: inserting(right, "!$    J = I"), want: Race},
		"wrong clause":      {convert: inserting("!$OMP PARALLEL DO FIRSTPRIVATE(K)", ""), want: WrongOutput},
		"wrong serial":      {convert: inserting("      K = 1\n!$    K = 0", ""), want: WrongOutput, thorough: true},
		"compile error":     {convert: inserting("!$OMP PARALLEL DO PRIVATE(", ""), want: CompileError},
		"crash":             {convert: inserting("", "!$    CALL EXIT(3)"), want: Crash},
		"unstable":          {convert: inserting("C1\nC", ""), want: Unstable},
		"panic":             {convert: func(context.Context, []byte, Level) (Conversion, error) { panic("planted") }, want: Refused},
		"bad program":       {convert: inserting(right, ""), want: BadProgram, printed: 1},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			j, err := New(t.Context(), test.convert)
			if err != nil {
				t.Fatal(err)
			}
			defer j.Close() //nolint:errcheck // only scratch files
			_, err = j.Check(t.Context(), Case{
				Source: []byte(sample), Want: []float64{820 + test.printed, 40, 1}, RaceThreads: []int{3}, Thorough: test.thorough, Optimize: true,
			})
			failure, failed := errors.AsType[*Failure](err)
			if failed && failure.Kind != test.want || !failed && (err != nil || test.want != "") {
				t.Errorf("got %v, want %q", err, test.want)
			}
		})
	}
}
