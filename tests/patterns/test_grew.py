"""What each part of Grew's language means, and what is refused."""

import pytest

from tests.running import found
from ucslint import UsageError, lint_text
from ucslint.formats.columns import columns_of
from ucslint.patterns.errors import PatternError
from ucslint.patterns.grew import search
from ucslint.patterns.grew.examples import sentences_in
from ucslint.patterns.query import query_of

SENTENCE = """\
# sent_id = s1
# text = Her owls don't hunt, café _
1→Her→she→PRON→PRP$→Gender[psor]=Fem|Person=3|Poss=Yes→2→nmod:poss→2:nmod:poss→_
2→owls→owl→NOUN→NNS→Number=Plur→5→nsubj→5:nsubj|5.1:nsubj→Gloss=OWL.PL|Case=Nom
3-4→don't→_→_→_→_→_→_→_→_
3→do→do→AUX→VBP→Mood=Ind|Number=Plur→5→aux→5:aux→_
4→n't→not→PART→RB→ExtPos=ADV→5→advmod→5:advmod→free text
5→hunt→hunt→VERB→VB→VerbForm=Inf→0→root→0:root→AlignBegin=120|SpaceAfter=No
5.1→eat→eat→VERB→VB→_→_→_→5:conj→_
6→,→,→PUNCT→,→_→7→punct→7:punct→AlignBegin=1000
7→café→café→NOUN→NN→Number=Sing→5→comp:obl@agent→5.1:obj→_
8→_→_→SYM→_→_→3→dep→3:dep→_

""".replace("→", "\t")


def words(request, name="a.conllu", content=SENTENCE):
    """The text at each finding. That of the anchor is the first token's id."""
    lines = content.split("\n")
    every = (each for each in found(name, content, find=request) if each.rule == "project/find")
    return " ".join(lines[each.line - 1][each.column - 1 :].split()[0] for each in every)


@pytest.mark.parametrize(
    ("clauses", "expected"),
    [
        ("X [!upos]", "1"),
        ('X [form="__0__"]; X -[root]-> Y', "1"),
        ('X [xpos="PRP$", lemma=she, Person=3, Gender__psor=Fem]', "Her"),
        ("X [Number<>Sing]", "owls do"),
        ("X [upos, !lemma, !xpos]", "_"),
        ('X [form="cafe\u0301"]', "café"),
        ("X [upos=AUX]|[SpaceAfter=No]", "do hunt"),
        ("X [Case]", ""),
        ("X [__MISC__Case=Nom, Gloss=/owl.*/i]", "owls"),
        ('X [__RAW_MISC__="free text"]', "n't"),
        ("X []; X.form <> X.textform", "do n't _"),
        ("X [ExtPos=ADV/upos=ADV]", "n't"),
        ('X []; X.ExtPos/upos = "PART"', ""),
        ("X []; X.AlignBegin < 200", "hunt"),
        ("X []; 200 <= X.AlignBegin", ","),
        ("X []; Y []; X.AlignBegin > Y.AlignBegin", ","),
        ('X [form=re"d"]', ""),
        ('X [form=re"do|hunt"]', ""),
        (r'X [form=re"\(do\|hunt\)"]', "do hunt"),
        (r'X [form=re"[\w]+"]', ""),
        ("X [form=/do|hunt/]", "do hunt"),
        ("X [form=/hunx{e}/]", ""),
        ("X []; * -[nmod]-> X", ""),
        ("X []; * -[1=nmod]-> X", "Her"),
        ("X []; * -[1=comp, 2=obl|obj, deep=agent]-> X", "café"),
        ("X []; * -[comp:obl@agent]-> X", "café"),
        ("X []; e: Y -> X; e.2 = poss", "Her"),
        ("X []; e: Y -> X; e.length > 2; e.delta < 0", "owls"),
        ("X []; e: Y -> X; f: Y -> Z; e.label = f.label", ""),
        ("X []; e: Y -> X; f: A -[advmod|dep]-> B; e >< f", "owls hunt"),
        ("X []; e: Y -[punct]-> X; f: A -> B$; e << f; A [upos=VERB]", ","),
        ("X []; e: Y -[nmod:poss]-> X; f: A -[dep]-> B; e <> f", "Her"),
        ("X []; e: Y -[nsubj]-> Z; X << e", "do n't"),
        ("X [upos]; X ->> Y; Y [upos=PRON]", "owls hunt"),
        ("X [upos=VERB]", "hunt"),
        ("X -[E:nsubj]-> Y", "hunt eat"),
        ("X -[1=obj]-> Y", ""),
        ("X -[1=obj, enhanced=yes]-> Y", "eat"),
        ('X [wordform="__EMPTY__"]', "eat"),
        ("Y << X; X [upos=NOUN]; Y [upos=AUX]", "do"),
        ("X [upos=AUX]; % a comment }\n meta.sent_id = s1; !meta.speaker;", "do"),
        ("X [upos=AUX]; global.is_projective", ""),
    ],
)
def test_clauses(clauses, expected):
    assert words(f"pattern {{ {clauses} }}") == expected


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("global { is_not_projective; is_tree }", "1"),
        ("global { is_cyclic }", ""),
        ('global { sent_id = "s0" | "s1"; text = re".*\\bowls\\b.*" }', "1"),
        ("global { sent_id <> s1 }", ""),
        ("without { X [upos=ADJ] }", "1"),
        ("% why\nwithout { X -> Y } pattern { X [upos=NOUN|PRON] }", "Her"),
        ("pattern { X [upos=NOUN] } pattern { X [Number=Sing] }", "café"),
        ("pattern { X -[nsubj]-> Y } with { X -[nsubj]-> Z }", ""),
        ("pattern { X -[nsubj]-> Y } with { X -[nsubj]-> Z$ }", "hunt"),
    ],
)
def test_items(written, expected):
    assert words(written) == expected


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.conll", "1→owls→owl→N→NNS→_→2→SBJ→_→_\n2→hunt→hunt→V→VB→_→0→ROOT→_→_\n\n"),
        ("a.mst", "owls→hunt\nN→V\nSBJ→ROOT\n2→0\n\n"),
        (
            "a.conllup",
            "# global.columns = ID UPOS FORM HEAD DEPREL\n1→N→owls→2→SBJ\n2→V→hunt→0→ROOT\n\n",
        ),
    ],
)
def test_each_dependency_format(name, content):
    request = "pattern { S [upos=N, !Gloss]; V -[SBJ]-> S }"
    assert words(request, name, content.replace("→", "\t")) == "owls"


def test_the_columns_of_a_project():
    content = "# global.columns = ID FORM PARSEME:MWE tag\n1\tgive\t1:VPC\ta\n2\tup\t1\t_\n\n"
    assert words('pattern { X [PARSEME:MWE=re".*VPC", tag=a] }', "a.cupt", content) == "give"
    assert words("pattern { X [PARSEME:MWE, !tag] }", "a.cupt", content) == "up"
    frame = columns_of([("a", each) for each in sentences_in(content)]).frame
    assert frame.select("PARSEME:MWE", "tag").rows() == [("1:VPC", None), ("1", None)]


def test_the_other_nodes_are_pointed_out(write, cli):
    write("a.conllu", SENTENCE)
    request = "pattern { P [upos=PRON]; N -> P; C [upos=PUNCT] }"
    (finding,) = cli("--find", request, "--output-format=json").json["diagnostics"]
    assert [(each["message"], each["line"]) for each in finding["related"]] == [("N", 4), ("C", 10)]
    drawn = cli("--find", request, "--draw", "--output-format=full").out
    assert all(each in drawn for each in (">Her<", "N=owls", "C=,"))
    assert "N=owls" in cli("--find", request, "--output-format=html").out


@pytest.mark.parametrize(
    ("written", "message"),
    [
        ("pattern ‸{ X []", "not closed with }"),
        ("pattern { X [upos=VERB ‸Mood=Ind] }", 'expected "'),
        ('pattern { X [form=‸"a] }', "string is not closed"),
        ("pattern { X [form=‸être] }", "in quotes"),
        ("pattern { X [Number‸[psor]=Sing] }", "Number__psor"),
        ("pattern { X [lemma=‸lex.verb] }", "lexicon"),
        ("pattern { X [] } ‸commands { del_node X }", "rewriting"),
        ("pattern { X []; ‸proj_size(X) > 2 }", "proj_size is not supported"),
        ("pattern { X []; X.‸__out__ = 2 }", "__out__ is not supported"),
        ("pattern { M [‸label=VID] }", "PARSEME:MWE"),
        ("pattern { X -[‸Syl=1]-> Y }", '"Syl" is not supported'),
        ("pattern { X []; X << ‸Y }", "Y is not declared"),
        ("pattern { X [] } with { Y [] } without { X < ‸Y }", "Y is not declared"),
        ("pattern { X []; ‸X.Person < 3 }", "text to Grew"),
        ('pattern { X [form=‸"*"] }', "any value"),
        (r'pattern { X [form=‸re"\(a"] }', "not a regular expression"),
        ('pattern { e: X -> Y; ‸e.label = "E:obj" }', "is a basic edge"),
        ("pattern { e: X -> Y; ‸e: Y -> Z }", "already in use"),
        ("global { ‸is_tre }", 'did you mean "is_tree"'),
        ("pattern { ‸* -> * }", "must be a node"),
    ],
)
def test_what_is_wrong_or_left_out_is_refused_at_its_place(written, message):
    with pytest.raises(PatternError) as raised:
        query_of(written.replace("‸", ""))
    assert message in str(raised.value)
    assert raised.value.offset == written.index("‸")


def test_find_gives_the_line_in_a_request_of_several(cli):
    assert "line 2, column 8: the node Y" in cli("--find", "pattern { X [];\n  X << Y }").err


@pytest.mark.parametrize(
    ("expression", "differs"),
    [
        ("/a|an/", True),
        (r're".*ed\|.*ing"', True),
        ("/x(a|ab)/", True),
        ("/.*?s/", True),
        ("/[éè]s/", True),
        ("/an|a/", False),
        ("/is|are|was/", False),
        ("/(a|an)$/", False),
        ("/a$|an$/", False),
        ("/nsubj.*|obj.*/", False),
        ('re".*é"', False),
    ],
)
def test_a_run_says_where_grew_would_miss_a_value(expression, differs):
    report = lint_text(SENTENCE, name="a.conllu", find=f"pattern {{ X [form={expression}] }}")
    assert ["Grew" in each for each in report.remarks] == [True] * differs


def test_unconnected_nodes_are_tried_in_pieces_and_not_for_ever(monkeypatch):
    sizes, joined = [], search._joined

    def watched(*arguments):
        rows = joined(*arguments)
        sizes.append(rows.height)
        return rows

    monkeypatch.setattr(search, "_joined", watched)
    monkeypatch.setattr(search, "_ROWS_PER_PIECE", 2000)
    monkeypatch.setattr(search, "_MOST_ROWS", 0)
    flat = "".join(f"{n}\tw\tw\tX\t_\t_\t{n - 1}\tdep\t_\t_\n" for n in range(1, 61)) + "\n"
    nodes = "A [upos]; B []; C []; D []; E []"
    assert (
        len(
            lint_text(
                flat, name="a.conllu", find=f"pattern {{ {nodes} }}", max_per_rule=0
            ).diagnostics
        )
        == 60
    )
    with pytest.raises(UsageError, match="project/find has too many combinations"):
        lint_text(flat, name="a.conllu", find=f"pattern {{ {nodes} }} without {{ E [] }}")
    assert max(sizes) <= 2000
