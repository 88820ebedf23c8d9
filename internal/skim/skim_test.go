package skim

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestFile(t *testing.T) {
	got := File([]byte("\ufeff      INCLUDE 'a.f'\r\n# include <b.h>\nC     INCLUDE 'comment.f'\n" +
		"module grid ! sizes\n module procedure p\n use, non_intrinsic :: kinds\n USE Units, only: m\n user = 1\n" +
		"      POINTER (P, A(1))\n      STATIC = 1\nD     PRINT *, P"))
	want := Facts{
		Includes: []string{"a.f", "b.h"}, Modules: []string{"GRID"}, Uses: []string{"KINDS", "UNITS"},
		Extensions: []string{"-fcray-pointer"}, DLines: true,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
