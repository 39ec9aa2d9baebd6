package shell

import (
	"strconv"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/feature/lesson"
	"example.com/lacuna/app/internal/feature/lesson/course"
	"example.com/lacuna/app/internal/feature/task"
	"example.com/lacuna/app/internal/model"
)

// answers holds, by the name of each task, the answer that its prompt leads to, and a likely mistake.
var answers = map[string][2]string{
	"Degrees add": {"xy", "x+y"}, "The semigroup": {"x^3 y", "x^2 y^2"}, "Mark the gaps": {"1,2,4,5,8,11", "1,2,4,5,8"},
	"The genus": {"6", "11"}, "The last gap": {"17", "18"}, "Three generators": {"1,2,3,5,9", "1,2,3,5"},
	"Close a gap": {"t^3, t^5, t^7", "t^3, t^5, t^4"},

	"An unexpected degree": {"y - x^2", "y + x^2"}, "Cancel twice": {"y - x^3 - x^2", "y - x^3"}, "Powers that meet": {"x^2 - y^3", "x^3 - y^2"},
	"The gaps that remain": {"1,2,3,5,7,11", "1,2,3,5,9"}, "Choose the new degree": {"t^4, t^6+t^5", "t^4, t^6+t^3"}, "No gaps at all": {"z - xy", "t"},

	"A basis": {"x(x^2 - y^3)", "y(x^2 - y^3)"}, "Nothing new": {"3", "2"}, "One more function": {"17", "13"},
	"Three coordinates": {"z^2 - x^2 y - 2x^2", "z^2 - x^2 y"},

	"Forms": {"y dx", "x dx"}, "Forms cancel too": {"5y dx - 3x dy", "y dx - x dy"}, "Down to a constant": {"3y dx - 2x dy + 4/3 dy", "3y dx - 2x dy"},
	"A second round": {"y dy - 2/3 x (4y dx - 3x dy) - 2x dx - 1/2 dy", "y dy - 2/3 x (4y dx - 3x dy)"},

	"Exact degrees": {"d(y^2)", "d(xy)"}, "A degree that is not exact": {"4y dx - 3x dy + 4/3 x dx", "4y dx - 3x dy"}, "Mark them": {"0,4", "0,1,4"},
	"Monomials": {"0", "4"}, "The Milnor number": {"8", "4"}, "The Tjurina number": {"6", "8"},

	"A cusp": {"a=0", "a=-1"}, "Count the loops": {"3", "2"}, "A triple point": {"2", "3"}, "Strands that touch": {"1", "2"},
	"Glue it yourself": {"f(1)=f(-1), f(0)=f(1)", "f(1)=f(-1), f(2)=f(-2)"}, "Pinch two loops": {"a=-2", "a=-3"},

	"A chain": {"4", "8"}, "A lattice with a fork": {"7", "5"}, "Climb to the top": {"t^3-t, t^4", "t^3, t^4+t"},
	"Take the other side": {"t^3, t^4+t", "t^3, t^4+t^3"}, "The smallest step up": {"t^4+t^3, t^5", "t^4, t^5+t^3"},

	"Cancel upwards": {"y - x^2", "y"}, "A new generator": {"y^2 - x^3", "xy"}, "The gaps of a branch": {"1,2,3,5,7,9,11,15", "1,2,3,5,7,9,11"},
	"A form of high order": {"3x dy - 7y dx", "x dy - y dx"}, "Its Tjurina number": {"13", "14"}, "Back to monomials": {"a=0", "a=2"},
}

// attempt is give, which also moves the slider.
func (p *page) attempt(answer string) task.Standing {
	value, isOfSlider := strings.CutPrefix(answer, "a=")
	if !isOfSlider {
		return p.give(answer)
	}
	p.edit("value-0", value)
	p.do(task.Check, "")
	return task.Result(p.Model)
}

func TestEveryTaskOfTheCourseIsFailedAndThenSolved(t *testing.T) {
	p, tasks := open(t, "v=1"), 0
	for i := range course.Count() {
		p.do(lesson.Play, model.Numbered("course", i+1))
		for at, step := range course.Lesson(i).Steps {
			p.says("tour", strconv.Itoa(at+1)+" of")
			equal(t, step.Name+": what is wrong", p.Problem+task.Fault(p.Model), "")
			equal(t, step.Name+": phase", p.Phase(), model.Ready)
			pair, hasAnswers := answers[step.Name]
			equal(t, step.Name+" is a task", task.Goal.Get(p) != "", hasAnswers)
			if hasAnswers {
				tasks++
				p.do(task.Check, "")
				equal(t, step.Name+" untouched", task.Result(p.Model), task.Wrong)
				equal(t, step.Name+" by "+pair[1], p.attempt(pair[1]), task.Wrong)
				equal(t, step.Name+" by "+pair[0], p.attempt(pair[0]), task.Right)
			}
			p.do(lesson.Turn, strconv.Itoa(at+2))
		}
	}
	equal(t, "tasks", tasks, len(answers))
	p.says("dialog", "7 steps, 6 of 6 tasks solved")
}
