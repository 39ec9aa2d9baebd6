package main

import (
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// GitHub's runners no longer have Node 20.
func TestThePagesWorkflowRunsOnNode24(t *testing.T) {
	firstOnNode24 := map[string]int{"actions/checkout": 5, "actions/setup-go": 6, "actions/upload-pages-artifact": 5, "actions/deploy-pages": 5}
	workflow, err := os.ReadFile("../../.github/workflows/pages.yml")
	if err != nil {
		t.Fatal(err)
	}
	uses := regexp.MustCompile(`uses: (\S+)@v?(\d*)`).FindAllStringSubmatch(string(workflow), -1)
	if len(uses) != len(firstOnNode24) {
		t.Errorf("the workflow uses %d actions", len(uses))
	}
	for _, use := range uses {
		version, _ := strconv.Atoi(use[2])
		if first, known := firstOnNode24[use[1]]; !known || version < first {
			t.Errorf("%s is not known to run on Node 24", use[0])
		}
	}
}

// A job ends at its first step that fails, so the order is the guard.
func TestThePagesWorkflowTestsBeforeItDeploys(t *testing.T) {
	workflow, err := os.ReadFile("../../.github/workflows/pages.yml")
	if err != nil {
		t.Fatal(err)
	}
	before, _, deploys := strings.Cut(string(workflow), "uses: actions/upload-pages-artifact")
	if !deploys || !strings.Contains(before, "- run: .ci/run\n") || strings.Contains(before, "continue-on-error") {
		t.Error("the site can be deployed without passing .ci/run")
	}
}
