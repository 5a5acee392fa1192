"""A small sample of each thing that a repository may hold. `→` stands for a TAB."""

TREE = "(S (NP (NNS owls)) (VP (VBP hunt) (NP (NNS mice))) (. .))\n"
SPREAD_TREE = (
    "( (S\n    (NP (NNS owls))\n    (VP (VBP hunt)\n      (NP (NNS mice)))\n    (. .)))\n\n"
)
ALPINO = """<?xml version="1.0" encoding="UTF-8"?>
<alpino_ds version="1.3">
  <node begin="0" cat="top" end="2" id="0" rel="top">
    <node begin="0" end="1" id="1" pos="noun" rel="su" word="uilen"/>
    <node begin="1" end="2" id="2" pos="verb" rel="hd" word="jagen"/>
  </node>
  <sentence>uilen jagen</sentence>
</alpino_ds>
"""
_TIGER = """<s id="s{0}">
  <graph root="s{0}_500">
    <terminals>
      <t id="s{0}_1" word="Eulen" pos="NN"/>
    </terminals>
    <nonterminals>
      <nt id="s{0}_500" cat="NP"><edge label="NK" idref="s{0}_1"/></nt>
    </nonterminals>
  </graph>
</s>
"""
_FTB = '<SENT nb="{0}">\n<NP>\n<w cat="N">hiboux</w>\n</NP>\n</SENT>\n'
_EXPORT = "#BOS {0}\nEulen→NN→--→SB→500\njagen→VVFIN→--→HD→500\n#500→S→--→--→0\n#EOS {0}\n"
_CONLL = "1→Owls→owl→N→NNS→_→2→SBJ→_→_\n2→hunt→hunt→V→VBP→_→0→ROOT→_→_\n\n"
_CONLLU = (
    "# sent_id = {0}\n# text = Owls hunt\n1→Owls→owl→NOUN→_→_→2→nsubj→_→_\n"
    "2→hunt→hunt→VERB→_→_→0→root→_→_\n\n"
)


def _many(record):
    return "".join(map(record.format, range(1, 121)))


OURS = {
    "bracket": _many(SPREAD_TREE),
    "discbracket": _many("(S (NP (NN 0=owls)) (VP (VB 1=hunt)))\n"),
    "export": _many(_EXPORT),
    "tiger": f'<corpus id="c">\n<body>\n{_many(_TIGER)}</body>\n</corpus>\n',
    "ftb": f"<text>\n{_many(_FTB)}</text>\n",
    "alpino": "<treebank>\n" + _many(ALPINO.partition("\n")[2]) + "</treebank>\n",
    "conll": _many(_CONLL),
    "conllu": _many(_CONLLU),
    "mst": _many("Owls→hunt→mice\nNNS→VBP→NNS\nSBJ→ROOT→OBJ\n2→0→2\n\n"),
    "wordpos": _many("Owls/NNS hunt/VBP small/JJ mice/NNS ./.\n"),
    "ucs": "##:: size = 120\nid→l1→l2→f→f1→f2→N\n" + _many("{0}→strong{0}→tea{0}→1→5→5→900\n"),
    "plcfrs": _many("S→NP→VP{0}→01→1/120\n"),
    "pcfg": _many("1→S→NP→VP{0}\n2→NP→DT→NN{0}\n"),
    "lexicon": _many("owl{0}→NN 1/120\n"),
}

SCHEMES = {
    "lower-case labels": "(s (np (n owls)) (vp (v hunt)))\n",
    "sentiment scores": "(3 (2 It) (4 (3 charms) (2 us)))\n",
    "topological fields": "(SIMPX (VF (NX (PPER Er))) (LK (VXFIN (VVFIN jagt))))\n",
    "a lemma beside each word": (
        "(\n  (sentence\n    (sn-SUJ\n      (grup.nom\n        (ncmp Búhos búho)))\n"
        "    (grup.verb\n      (vmip cazan cazar))\n    (Fp . .)))\n"
    )
    * 3,
    "spelt-out labels": "(Clause (Subject (Noun owls)) (Verb hunt) (Stop .))\n" * 3,
    "words without tags": "( (S (NP Owls)\n     ,\n     too\n     ,\n     (VP hunt)\n     .))\n",
    "an id column": f"a-1→{TREE}a-2→{TREE}",
    "SGML around each tree": f"<DOC>\n<DOCID>1</DOCID>\n<P>\n<S ID=1>\n{TREE}</S>\n</P>\n</DOC>\n",
    "the sentence before each tree": f"owls hunt mice .\n{TREE}\n" * 6,
    "a line for a failed parse": f"{TREE * 3}No parse\n" * 2,
    "functions after an underscore": "(S (NP_SBJ 나/NP + 는/JX) (VP_MOD 가/VV + ㄴ/ETM))\n",
    "Lisp comments": ";; Parsed by hand.\n" * 40 + TREE,
}

NEIGHBOURS = {
    "CoNLL-2000 (chunks)": "Owls NNS B-NP\nhunt VBP B-VP\n. . O\n\n",
    "CoNLL-2003 (named entities)": "Hedwig→B-PER\nhunts→O\n\nShe→O\nsleeps→O\n",
    "a word and its tags on each line": "Owls→N\nhunt→V\n\nMice→N\nhide→V\n\n",
    "CoNLL-2008 (semantic roles)": (
        "1→Owls→owl→NNS→NNS→Owls→owl→NNS→2→SBJ→_→A0\n"
        "2→hunt→hunt→VBP→VBP→hunt→hunt→VBP→0→ROOT→hunt.01→_\n\n"
    ),
    "CoNLL-2009 (semantic roles)": (
        "1→Owls→_→owl→_→NNS→_→_→-1→2→_→SBJ→_→_\n2→hunt→_→hunt→_→VBP→_→_→-1→0→_→ROOT→_→_\n\n"
    ),
    "CoNLL-2012 (coreference)": (
        "#begin document (a); part 000\na 0 0 Owls NNS (TOP(S(NP*) - - - - * (0)\n#end document\n"
    ),
    "a CoNLL layout with columns of its own": "1→Owls→2→SBJ\n2→hunt→0→ROOT\n\n" * 2,
    "a grammar in arrow notation (S -> NP VP)": "S -> NP VP [1.0]\nNP -> 'owls' [1.0]\n",
    "CCG derivations": "ID=1\n(<T S 1 2> (<L NP N N owls NP>) (<L S\\NP V V hunt S\\NP>) )\n",
    "graphs in PENMAN notation (AMR)": "# ::snt Owls hunt\n(h / hunt-01\n   :ARG0 (o / owl))\n",
    "trees in the notation of the Sinica Treebank": "#1:1.[1] NP(Head:Nab:鳥)#。(PERIODCATEGORY)\n",
    "tagged text with chunks in square brackets": "[ The/DT owls/NNS ]\nhunt/VBP\n[ mice/NNS ]\n",
    "Tiger2 XML": '<corpus xmlns="http://korpling.german.hu-berlin.de/tiger2/V2.0.5/"></corpus>\n',
    "phylogenetic trees (Newick or NEXUS)": "((owl:0.1,hawk:0.2):0.3,(mouse:0.1,vole:0.1):0.5);\n",
    "Python tuples": "((1, 1), 'Nucleus', 'span')\n((2, 3), 'Satellite', 'cause')\n",
    "JSON": '[{"text": "la la", "notes": [60, 62]}]\n',
    "a binary file of another program": "8BPS\0\1\0\0\0(S (NP a))",
}

_NUMBERS = "".join(f"{n}→{n * 7}→0→3→1→4→0→x→5→9→2→6\n" for n in range(1, 30))
FOREIGN = {
    "notes.txt": "(see below) Some notes.\n",
    "example.txt": f"The parser prints this tree:\n{TREE * 3}",
    "guide.md": f"```\n{OURS['conll']}```\n",
    "manual.rst": "Output\n======\n\nEach line is a tree.\n\n    " + TREE,
    "test_trees.py": f'import parser\n\nGOLD = """\n{TREE * 2000}"""\n',
    "test_rows.py": f'ROWS = """\n{OURS["conllu"]}"""\n',
    "reader.t": f"use Test;\nok(parse(<DATA>));\n__DATA__\n{TREE * 200}",
    "pom.xml": "<project><s>text</s></project>\n",
    "story.sgml": f"<DOC>\n<TEXT>\n{TREE}</TEXT>\n" + "  <token>owls</token>\n" * 9 + "</DOC>\n",
    "nl-en.align": f"{TREE * 2}1 1 2 2 3 4\n\n" * 9,
    "style.xml": '<xsl:stylesheet xmlns:xsl="x"><alpino_ds/></xsl:stylesheet>\n',
    "table.tsv": "name→count\na→1\n",
    "numbers.tsv": _NUMBERS,
    "tagged.csv": "id,sentence\n" + "s1,Owls/NNS hunt/VBP small/JJ mice/NNS ./.\n" * 9,
    "short.tsv": "owls→mice→voles\nbirds→rodents→rodents\n12→0→340\n",
    "by-sentence.tsv": "".join(f"0→{n}→owls→owl→NNS→dep→0→O→x→1\n" for n in range(1, 9)),
    "essay.rsd": "1→Owls hunt mice→0→_→_→_→0→ROOT→_→_\n2→when it is dark→1→_→_→_→1→time→_→_\n"
    "3→and they are hungry→2→_→_→_→2→joint→_→_\n\n",
    "99-usb.rules": 'SUBSYSTEM=="usb", MODE="0666"\n',
    "local.rules": "",
    "counts.gram": "12 0.25 S NP VP\n36 0.75 S VP\n4 1.0 NP DT NN\n",
    "toy.gr": "1→S→NP VP\n# nouns\n1→NP→Det N\n# verbs\n1→VP→V NP\n" + "1→NP→NP PP\n" * 9,
    "train.tgt": "(S (NP XX )NP (VP XX )VP )S\n" * 9,
    "scanner.lex": "%%\n[0-9]+ { return NUMBER; }\n",
    "main.adb": "procedure Main is\nbegin\n   null;\nend Main;\n",
    "Expr.tokens": "INT=1\nID=2\n",
    "model.index": "\0\1\2",
    "program.lisp": "(defun f (x) (g x))\n",
    "lists.tst": "(car (quote (a b)))\na\n(cdr (list 1 2))\n(2)\n",
    "grammar.lisp": "(S -> (NP VP))\n(NP -> (Det N))\n",
    "pairs.el": "((owl (eats . mice) (has . wings)) (hawk (eats . voles) (has . claws)))\n",
    "dune": "(library (name owls) (flags (:standard -w)) (libraries (re_export mice)))\n",
    "goal.pddl": "(AND (CLEAR A) (NOT (CLEAR B)) (OR (HOLDING C) (ONTABLE D)))\n",
    "sum.ast": "(Program (Assign (Name x) (Add (Num 1) (Mul (Name x) (Num 2)))))\n" * 9,
    "facts.scm": '(InheritanceLink (ConceptNode "owl") (ConceptNode "bird"))\n' * 9,
    "chip.sdf": '(DELAYFILE (DESIGN "top") (CELL (CELLTYPE "and") (INSTANCE U1)))\n',
    "add.wat": "(module (func (param i32) (result i32) (i32.add (local.get 0) (i32.const 1))))\n",
    "tests.wat": "(module\n"
    + "".join(
        f'  (func (export "f{n}") (result i32)\n    i32.const {n}\n    i32.eqz)\n'
        for n in range(40)
    ),
    "check.smt2": "(set-logic QF_LIA)\n(assert (not (P a)))\n(check-sat)\n",
    "subjects.q": "node: IP*\nquery:\n\n" + "(IP* idoms NP-SBJ*)\nAND (NP-SBJ* idoms PRO)\n" * 9,
    "one.q": "node: CP*\n\nquery: (CP* idoms IP*) AND (IP* idoms !C)\n\nadd_leaf{1}: (C 0)\n",
    "guide.xml": '<?xml version="1.0"?>\n<chapter>\n'
    + f"  <para>An example:\n  <screen>\n{SPREAD_TREE}  </screen></para>\n" * 60
    + "</chapter>\n",
    "figure.tex": "\\begin{parsetree}\n"
    + "(.Clause.\n(.\\N{Subj}{NP}. (.N. `owls'))\n(.\\N{Head}{VP}. (.V. `hunt')))\n" * 9,
    "pairs.txt": "Not matched\n\n" + "('doc-1', '2/3'),\n" * 3 + "\n" + TREE * 3 + "Why?\n",
    "words.xfst": "owls→owl[N]\n\n#EOS→#EOS→+?\n\nhunt→hunt[V]\n\n" * 300 + "#EOS→#EOS→+?\n",
    "LICENSE": "Permission is granted.\n",
}
