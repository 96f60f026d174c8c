package xmldoc

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/beevik/etree"
)

func mustParse(t *testing.T, text string) *Document {
	t.Helper()
	doc, err := Parse(text)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return doc
}

func TestLeniencyAndRepair(t *testing.T) {
	const body = `<a>x &amp; <![CDATA[<!-- y -- -->]]></a>`
	for before, repaired := range map[string]string{
		`<!-- a --- b --->`:                               `<!-- a - - - b - -->`,
		`<?xml version="1.1"?>`:                           declaration,
		`<?xml version='1.0' encoding = 'latin1' ?>`:      declaration,
		"\n <?xml version=\"1.0\"?>":                      declaration + "\n",
		`<!-- c --><?xml version="1.0"?>`:                 `<!-- c -->`,
		`<?xml version='1.0' encoding='utf-8'?>`:          `<?xml version='1.0' encoding='utf-8'?>`,
		`<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY e "<b>">]>`: `<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY e "<b>">]>`,
	} {
		doc := mustParse(t, before+body)
		if got := doc.Root.Text(); got != "x & <!-- y -- -->" {
			t.Errorf("after %s the text is %q", before, got)
		}
		if got := string(doc.Edit().Bytes()); got != repaired+body {
			t.Errorf("got %s, want %s", got, repaired+body)
		}
	}
}

func TestErrors(t *testing.T) {
	for text, want := range map[string]string{
		"":                   "line 1: the file is cut off: it ends before its first XML element",
		"<a>\n<b>\n":         "line 3: the file is cut off: it ends inside the <b> of line 2",
		"<a>\r<b c='":        "line 2: the file is cut off: it ends inside the <a> of line 1",
		"<a>\r\n<b>\r\n</a>": "line 3: found </a>, expected </b> for the element on line 2",
		"<a/></a>":           "line 1: found </a>, which closes nothing",
		"<a/>\n<a/>":         "line 2: found <a> after the end of <a>",
		"<a/>\n\nmore":       "line 3: found text outside the XML elements",
		"<a>R & D</a>":       `line 1: found a bare "&", expected "&amp;"`,
		"<a b=c/>":           "line 1: malformed XML: unquoted or missing attribute value in element",
		`<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>`:             "line 1: found the entity &e;, and entities are not expanded",
		strings.Repeat("<a>", MaxDepth+1):                      "line 1: elements are nested more than 200 deep",
		"<a" + strings.Repeat(` b=""`, MaxAttributes+1) + "/>": "line 1: an element has more than 200 attributes",
		"<a>" + strings.Repeat("<b/>", MaxElements):            "line 1: the file has more than 4000000 XML elements",
	} {
		if _, err := Parse(text); fmt.Sprint(err) != want {
			t.Errorf("%.40q: got %v, want %s", text, err, want)
		}
	}
}

func TestNestingUpToTheLimit(t *testing.T) {
	mustParse(t, strings.Repeat("<a><b c='>'/><!-- <d> -->", MaxDepth-1)+strings.Repeat("</a>", MaxDepth-1))
}

func TestErrorfNamesTheLine(t *testing.T) {
	doc := mustParse(t, "\n<?xml version='1.0'?>\n<!--\n--\n-->\n<a>\n<x:b\n/></a>")
	if got := doc.Errorf(doc.Root.SelectElement("b"), "bad").Error(); got != "line 7: bad" {
		t.Errorf("got %s, want line 7", got)
	}
}

func TestTags(t *testing.T) {
	var got []string
	for name := range Tags(`<?p <no>?><!-- <no> --><x:a b="<no>"><![CDATA[<no>]]><c/></x:a><d`) {
		got = append(got, name)
	}
	if want := []string{"a", "c", "d"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEditorKeepsTheRest(t *testing.T) {
	doc := mustParse(t, "<r  k = 'v'>\r\n\t<a x='1'>t</a>\r\n\t<b>old</b><!-- c --><c /><d></d>\r\n\t<e/>\r\n</r>")
	find, ed := doc.Root.SelectElement, doc.Edit()
	ed.Append(doc.Root, etree.NewElement("z"))
	ed.SetAttr(find("a"), "x", `"2"`)
	ed.SetText(find("b"), "<new>")
	ed.Append(find("c"), etree.NewElement("y"))
	ed.Append(find("d"), etree.NewElement("y"))
	ed.Remove(find("e"))
	const want = "<r  k = 'v'>\r\n\t<a x=\"&quot;2&quot;\">t</a>\r\n\t<b>&lt;new&gt;</b><!-- c --><c ><y/></c><d><y/></d>\r\n\t<z/>\r\n</r>"
	if got := string(ed.Bytes()); got != want {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}
