"""`make test-commonmark`: check.py SHIFTLAB SPECIFICATION.

Each example of the specification becomes a lesson, and its page is compared with the example's HTML:
the text, where its blocks end, the lists and quotations around it, its styles, and its links.
"""
import html.parser
import pathlib
import re
import subprocess
import sys
import tempfile
import unittest
import urllib.parse

SHIFTLAB, SPECIFICATION = (pathlib.Path(path).resolve() for path in sys.argv[1:3])
# The formula keeps shiftlab from guessing at others, and the rule ends whatever the preface opens.
PREFACE = "<!-- shiftlab lesson, format 2 -->\n# Title\n\n$x$ START\n\n***\n"
CONTAINERS = {"blockquote", "ul", "ol", "li"}
LEAVES = {"p", "pre", "h1", "h2", "h3", "h4", "h5", "h6"}
STYLES = {"em": "emphasis", "strong": "strong", "code": "code"}
OUR_TAGS = CONTAINERS | LEAVES | {"section", "div", "span", "a", "br", "code", "em", "strong"}

DIFFERENT = {
    "a fence that seems to lack its end is refused": [127, 128, 137, 139, 147],
    "an address in angle brackets that starts a line is taken for HTML, and shown as text": [195],
    "whatever precedes a colon in an address counts as its scheme": [499],
    "a comment may hold two hyphens, as in later versions of the specification": [625, 626],
}


def examples():
    """Triples of a number, Markdown and HTML."""
    fence = "`" * 32
    text = SPECIFICATION.read_text("utf-8").replace("→", "\t")
    found = re.findall(rf"^{fence} example\n(.*?)^\.\n(.*?)^{fence}$", text, re.M | re.S)
    return [(number, *example) for number, example in enumerate(found, 1)]


def is_kept(address):
    return urllib.parse.urlsplit(address).scheme.lower() in ("", "http", "https", "mailto")


class Outline(html.parser.HTMLParser):
    """Each word's letters with all that encloses them, and None where a block or a line ends."""

    def __init__(self, markup):
        super().__init__()
        self.open, self.letters, self.tags = [], [], set()
        self.feed(markup)
        self.end_line()

    def end_line(self):
        if self.letters and self.letters[-1]:
            self.letters.append(None)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        attributes = dict(attributes)
        if tag in CONTAINERS | LEAVES | {"br"}:
            self.end_line()
        if tag == "img":  # none of the examples' files exists
            self.handle_data(f"[image: {attributes['alt']}]" if attributes.get("alt") else "[image]")
        if tag in ("img", "br", "hr"):
            return
        meaning = tag if tag in CONTAINERS | LEAVES - {"p"} else STYLES.get(tag)
        if tag == "h1":  # that is for the title alone
            meaning = "h2"
        elif tag == "span":
            meaning = attributes.get("class")
        elif tag == "ol":
            meaning = f"ol from {attributes.get('start', '1')}"
        elif tag == "a" and is_kept(attributes.get("href") or ""):
            meaning = "link to " + urllib.parse.unquote(attributes.get("href") or "")
        self.open.append((tag, meaning))

    def handle_endtag(self, tag):
        if self.open and self.open[-1][0] == tag:
            self.open.pop()
        if tag in CONTAINERS | LEAVES:
            self.end_line()

    def handle_data(self, data):
        around = [meaning for _, meaning in self.open if meaning]
        blocks = [meaning for meaning in around if meaning not in STYLES.values()]
        styles = set() if "pre" in around else set(around) - set(blocks)
        for letter in data:
            if letter == "\n" and "pre" in around:
                self.end_line()
            elif not letter.isspace():
                self.letters.append((letter, blocks, styles))


def has_raw_html(markdown, expected):
    return any(tag in expected for tag in re.findall(r"<[A-Za-z/!?][^\s>]*[\s>]?", markdown))


def page_of(markdown):
    """What follows the preface, or None if the lesson is refused."""
    with tempfile.TemporaryDirectory() as folder:
        pathlib.Path(folder, "example.md").write_text(PREFACE + markdown, "utf-8")
        done = subprocess.run([SHIFTLAB, "lesson", "example.md", "--html", "example.html"], cwd=folder,
                              capture_output=True, text=True)
        assert done.returncode in (0, 2), done.stderr
        if done.returncode == 2:
            return None
        page = pathlib.Path(folder, "example.html").read_text("utf-8")
    return Outline(page[page.rindex("START</p>"):page.rindex("</main>")].removeprefix("START</p>"))


class Specification(unittest.TestCase):
    def test_each_example_is_read_as_specified_or_differs_for_a_stated_reason(self):
        reasons = {number: reason for reason, numbers in DIFFERENT.items() for number in numbers}
        compared = [example for example in examples() if not has_raw_html(*example[1:])]
        self.assertGreater(len(compared), 550)
        for number, markdown, expected in compared:
            with self.subTest(example=number, markdown=markdown):
                page = page_of(markdown)
                agrees = page is not None and page.letters == Outline(expected).letters
                self.assertEqual(agrees, number not in reasons, reasons.get(number, expected))
        print(f"{len(compared) - len(reasons)} of the {len(compared)} examples without raw HTML agree.")

    def test_raw_html_stays_text(self):
        raw = [example for example in examples() if has_raw_html(*example[1:])]
        self.assertGreater(len(raw), 50)
        for number, markdown, _ in raw:
            with self.subTest(example=number, markdown=markdown):
                page = page_of(markdown)
                self.assertLessEqual(page.tags, OUR_TAGS)
                if "<!--" not in markdown:
                    self.assertIn("<", [letter[0] for letter in page.letters if letter])


unittest.main(argv=sys.argv[:1])
