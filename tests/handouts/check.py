"""`make test-handouts`: check.py SHIFTLAB FOLDER. The folder keeps the screenshots and the PDFs."""
import os
import pathlib
import re
import shutil
import subprocess
import sys
import unittest
import xml.etree.ElementTree as xml

from browser import END, LEFT, PAGE_DOWN, PAGE_UP, RIGHT, Browser

SHIFTLAB, FOLDER = (pathlib.Path(path).resolve() for path in sys.argv[1:3])
HERE = pathlib.Path(__file__).resolve().parent
HOSTILE, SAMPLES = HERE / "hostile.md", HERE.parent / "samples"
WORKED = ["x^2 + 2xy + y^2 + 2x + 6y", "x^2 + 2xy + y^2 + 4x + 8y + 11"]
PHONE, PROJECTOR, OLD_PROJECTOR = (360, 740), (1920, 1080), (1280, 720)
PROBLEMS = {
    "worked": WORKED,
    "graphs": ["x^3 - 3x", "(x - 2)^3 - 3(x - 2)"],
    "space": ["(x + y + z)^3 + (x - y)^2 + z", "(x + y + z + 2)^3 + (x - y - 1)^2 + z + 1"],
    "failure": ["x^2 + y^2", "x^2 + y^2 + 2x"],
    "lattice": ["(2x + 3y)^2", "(2x + 3y + 1)^2 / 4", "--integer", "--scalar"],
    "residues": ["x^2 + y^2 - 1", "(x + 1)^2 + (y + 3)^2 - 1", "--field", "7"],
    "differences": ["x^2 + x", "x^2 + x + 1", "--field", "2^2"],
    "recursion": WORKED + ["--algorithm", "grigoriev"],
    "large": ["sum(i = 1..40, (x_i + i)^(i + 1))", "sum(i = 1..40, (x_i + 2i)^(i + 1))"],
}


def shiftlab(*arguments, commands=""):
    done = subprocess.run([SHIFTLAB, "--seed", "1", *arguments], input=commands, text=True, capture_output=True)
    assert done.returncode in (0, 1), done.stderr


def write_oversized_lesson():
    """Each of its steps is too tall or too wide for any slide."""
    def matrix(rows, columns):
        return "$$\\begin{pmatrix}" + "\\\\".join(["&".join(["1234"] * columns)] * rows) + "\\end{pmatrix}$$"
    steps = ["A sentence that goes on. " * 400 + "LastWord",
             "\n".join(f"- Entry {i}" for i in range(60)),
             "```\n" + "".join(f"line {i} " + "word " * i + "\n" for i in range(50)) + "```",
             "|a|b|\n|---|---|\n" + "".join(f"|Row {i}|$x^{{{i}}}$|\n" for i in range(50)),
             "|" + "Heading|" * 16 + "\n|" + "---|" * 16 + "\n|" + "123456789|" * 16,
             matrix(2, 30), matrix(40, 2)]
    pathlib.Path("oversized.md").write_text("# Too large\n\n" + "\n\n---\n\n".join(steps) + "\n")


def lessons_of_the_course():
    return [page for page in sorted(FOLDER.glob("site/*.html")) if page.stem != "index"]


def output_of(*command):
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert not done.stderr, done.stderr
    return done.stdout


def words_of(pdf):
    return re.sub(r"\s+", "", output_of("pdftotext", "-layout", pdf, "-"))


def setUpModule():
    shutil.rmtree(FOLDER, ignore_errors=True)
    FOLDER.mkdir(parents=True)
    os.chdir(FOLDER)
    for name, problem in PROBLEMS.items():
        shiftlab("solve", *problem, "--html", f"{name}.html", "--latex", f"{name}.tex")
    shiftlab("run", HERE / "class.txt")
    write_oversized_lesson()
    # Formulas are guessed only in a lesson with no TeX.
    pathlib.Path("guessed.md").write_text(re.sub(r"(?m)^\$.*", "", HOSTILE.read_text()))
    for name, path in {"hostile": HOSTILE, "guessed": "guessed.md", "sample": SAMPLES / "lesson-2.md",
                       "class": "class.md", "oversized": "oversized.md"}.items():
        shiftlab("lesson", path, "--html", f"{name}.html", "--latex", f"{name}.tex")
        shiftlab("lesson", path, "--slides", "--latex", f"{name}-slides.tex")
    shiftlab("lesson", "--html", "site")
    shiftlab("lesson", SAMPLES / "lesson-2.md", SAMPLES / "lesson-1.md", "--html", "own")
    shiftlab(commands="generate vars 2 degree 3 versions 3 to sheet.tex\ngenerate fails 2 versions 3 to sheet.html\n")


class HtmlHandouts(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def tearDown(self):
        self.assertEqual(self.browser.errors(), [])

    def test_buttons_and_keys_step_and_the_answer_waits(self):
        b = self.browser
        b.open(FOLDER / "worked.html")
        self.assertIn("Lookingfor", b.text())
        b.click("#next")
        self.assertIn("Iteration1of2", b.text())
        self.assertEqual([b.visible(part) for part in (".step", "figure > svg", ".system")], [1, 2, 1])
        self.assertGreater(b.visible("math msub"), 5)
        b.screenshot(FOLDER / "worked.png")
        b.press(RIGHT)
        self.assertIn("Iteration2of2", b.text())
        b.press(LEFT)
        b.click("#back")
        self.assertIn("1/4", b.text())
        for _ in range(5):
            b.press(RIGHT)
        self.assertNotIn("Equivalent", b.text())
        b.click(".answer summary")
        self.assertIn("a=(−1,2)", b.text())
        b.click("#all")
        self.assertEqual(b.visible(".step"), 4)

    def test_a_page_reads_without_scripts(self):
        b = self.browser
        b.open(FOLDER / "worked.html", scripts=False)
        self.assertEqual([b.visible(".step"), b.visible("nav")], [4, 0])
        b.click(".answer summary")
        self.assertIn("Equivalent", b.text())

    def test_a_print_has_every_step_but_no_unasked_solution(self):
        b = self.browser
        b.open(FOLDER / "worked.html")
        b.print(FOLDER / "printed.pdf")
        for part in ("Iteration1of2", "Iteration2of2", "Lemma3.5", "Equivalent"):
            self.assertIn(part, words_of("printed.pdf"))
        self.assertNotIn("Next", words_of("printed.pdf"))
        b.open(FOLDER / "site/square.html")
        b.print(FOLDER / "printed-lesson.pdf")
        self.assertIn("Yourturn", words_of("printed-lesson.pdf"))
        self.assertNotIn("Solution", words_of("printed-lesson.pdf"))

    def test_every_page_stands_alone_and_fits_a_phone(self):
        b = self.browser
        for page in sorted(FOLDER.rglob("*.html")):
            with self.subTest(page.name):
                b.open(page, *PHONE)
                self.assertEqual(b.value("performance.getEntriesByType('resource').length"), 0)
                self.assertEqual(b.value("document.querySelectorAll('[src]:not([src^=data]), link:not([href^=data])').length"), 0)
                if b.visible("#all"):
                    b.press(RIGHT)
                    b.screenshot(page.with_name(page.stem + "-phone.png"))
                    b.click("#all")
                b.value("document.querySelectorAll('details').forEach(d => d.open = true)")
                self.assertEqual(b.value("document.documentElement.scrollWidth - document.documentElement.clientWidth"), 0)

    def test_a_phone_reaches_all_of_a_slide(self):
        b = self.browser
        for name in ("sample", "class", "oversized"):
            b.open(FOLDER / f"{name}.html", 375, 667)
            self.assertEqual(b.run(HERE / "reach.js"), [], name)
        b.open(FOLDER / "oversized.html", 375, 667)
        b.press(" ")
        self.assertEqual([b.place(), b.value("scrollY") > 0], ["1 / 7", True])

    def slides_that_fit(self, page, size):
        """Every word is wholly in sight in some part of its slide, in type of a fortieth of the height."""
        self.browser.open(page, *size)
        slides = self.browser.run(HERE / "measure.js")
        self.assertEqual([s for s in slides if s["unseen"] or s["scrolls"] or s["type"] < size[1] / 40 - 0.01], [])
        return slides

    def test_every_slide_of_the_course_fits_a_projector(self):
        for page in lessons_of_the_course() + [FOLDER / "sample.html"]:
            for size in (PROJECTOR, OLD_PROJECTOR):
                with self.subTest(page.stem, size=size):
                    self.assertEqual([s for s in self.slides_that_fit(page, size) if s["narrowed"] < 0.75], [])

    def test_a_recording_has_a_slide_for_each_step(self):
        for size in (PROJECTOR, OLD_PROJECTOR):
            slides = self.slides_that_fit(FOLDER / "class.html", size)
            self.assertEqual([s["number"] for s in slides], list(range(1, 27)))
            self.assertEqual([s["text"].count("> ") for s in slides].count(0), 2)  # the two steps of prose
            for slide in slides[5:13]:
                self.assertEqual(slide["polynomials"].split(), ["f=x2+2xy+y2+2x+6y", "g=x2+2xy+y2+4x+8y+11"])
            self.assertEqual([line[0] for line in slides[16]["polynomials"].split()], ["p", "q"])
            self.assertEqual([s["number"] for s in slides if s["parts"] > 1], [19, 24, 26])

    def test_what_is_too_large_is_split_or_scaled(self):
        for size in (PROJECTOR, OLD_PROJECTOR):
            slides = self.slides_that_fit(FOLDER / "oversized.html", size)
            self.assertEqual([s["parts"] > 1 for s in slides], [True] * 4 + [False] * 3)
            for name in PROBLEMS:
                with self.subTest(name, size=size):
                    self.slides_that_fit(FOLDER / f"{name}.html", size)

    def test_a_clicker_goes_through_slides_and_their_parts(self):
        b = self.browser
        b.open(FOLDER / "class.html", *OLD_PROJECTOR)
        b.click("#next")
        b.click("#back")  # that button now has the focus, and Space must not press it
        for key, place in ((" ", 2), (" ", 3), (PAGE_DOWN, 4), (PAGE_UP, 3)):
            b.press(key)
            self.assertEqual(b.place(), f"{place} / 26")
        b.press(END)
        b.press(PAGE_DOWN)
        self.assertIn("26 / 26, part 2 of", b.place())
        for _ in range(3):
            b.press(PAGE_UP)
        self.assertRegex(b.place(), r"24 / 26, part (\d) of \1")

    def test_a_solution_comes_one_key_after_its_question(self):
        b = self.browser
        b.open(FOLDER / "sample.html", *OLD_PROJECTOR)
        b.press(END)
        self.assertIn("Isthereashift", b.text())
        self.assertIn("theconstantsdiffer", b.text())
        b.press(PAGE_UP)
        self.assertIn("Isthereashift", b.text())
        self.assertNotIn("theconstantsdiffer", b.text())

    def test_markdown_is_set_as_what_it_is(self):
        b = self.browser
        b.open(FOLDER / "sample.html")
        b.click("#all")
        b.screenshot(FOLDER / "sample.png")
        parts = ("ol > li > ul > li > ul > li", "blockquote > p", ".ruled tr", "p > a", "mtable", ".exercise")
        self.assertEqual([b.visible(part) for part in parts], [2, 2, 4, 3, 5, 4])
        self.assertEqual(b.value("[document.documentElement.lang, document.images[0].naturalWidth]"), ["en-GB", 480])
        self.assertIn("„deutsche“,«françaises»", b.text())
        self.assertNotRegex(b.text(), r"[$\\]|Askwho|title:")

    def test_links_lead_to_headings_and_to_other_lessons(self):
        b = self.browser
        b.open(FOLDER / "own/index.html")
        b.follow(".link")
        b.press(RIGHT)
        b.follow("a[href='#the-formulas']")
        self.assertIn("Taylor'sformula", b.text())
        b.go_back()
        b.follow(".current a[href^=lesson]")
        self.assertIn("Asampleofformat1", b.text())

    def test_an_iteration_fits_a_projector_in_large_type(self):
        b = self.browser
        b.open(FOLDER / "worked.html", *PROJECTOR)
        b.press(RIGHT)
        b.screenshot(FOLDER / "worked-projector.png")
        self.assertEqual(b.place(), "2 / 4")
        self.assertGreaterEqual(b.value("parseFloat(getComputedStyle(document.querySelector('main')).fontSize)"), 22)
        self.assertLessEqual(b.value("document.querySelector('.current .figures').getBoundingClientRect().bottom"),
                             b.value("document.querySelector('nav').getBoundingClientRect().top"))

    def test_the_course_can_be_followed_from_its_index(self):
        b = self.browser
        b.open(FOLDER / "site/index.html")
        b.screenshot(FOLDER / "index.png")
        count = b.visible(".link")
        self.assertEqual(count, len(list(HERE.parents[1].glob("lessons/*.md"))))
        b.follow(".link")
        for number in range(1, count + 1):
            self.assertIn("Goal:", b.text())
            b.click("#all")
            self.assertGreater(b.visible(".exercise"), 0)
            self.assertEqual(b.visible(".secret p"), 0)
            b.click(".secret summary")
            self.assertEqual(b.visible(".secret p"), 1)
            b.follow(".link")
        self.assertEqual(b.visible(".link"), count)

    def test_text_stays_text(self):
        b = self.browser
        b.open(FOLDER / "hostile.html")
        b.value("document.querySelectorAll('details').forEach(d => d.open = true)")
        b.click("#all")
        self.assertIsNone(b.value("window.hacked"))
        self.assertEqual(b.value("document.querySelectorAll('script, iframe, object, b, i, [onerror], main [onclick]').length"), 1)
        self.assertEqual(b.value("[...document.images].map(image => image.naturalWidth)"), [60])
        self.assertEqual(b.value("[...document.querySelectorAll('main a')].map(a => a.host)"), ["example.org"] * 2)
        for part in ("</title><script>", "<imgsrc=x", "</pre>$verbatim$", "window.hacked=3", "</details>", "日本語",
                     "<iframe", "Ascript,indisguise", "Afilefromoutside", "</math><script>"):
            self.assertIn(part, b.text())


class LatexHandouts(unittest.TestCase):
    def compiled(self, name):
        done = subprocess.run(["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name],
                              capture_output=True, text=True, errors="replace")
        self.assertEqual(done.returncode, 0, done.stdout[-1500:])
        self.assertEqual([wide for wide in re.findall(r"Overfull \\hbox \(([\d.]+)pt", done.stdout) if float(wide) > 12], [])
        self.assertNotIn("Overfull \\vbox", done.stdout)
        if name.endswith("-slides"):
            self.assertNotIn("Overfull", done.stdout)
        return words_of(name + ".pdf")

    def test_every_kind_of_run_compiles(self):
        for name in PROBLEMS:
            with self.subTest(name):
                self.assertIn("Notequivalent" if name == "failure" else "Equivalent", self.compiled(name))
        self.assertIn("a=(−1,2)", words_of("worked.pdf"))
        self.assertIn("inshort", words_of("large.pdf"))

    def test_every_lesson_compiles(self):
        for name in (page.stem for page in lessons_of_the_course()):
            with self.subTest(name):
                shiftlab("lesson", name, "--latex", f"lesson-{name}.tex")
                shiftlab("lesson", name, "--latex", f"lesson-{name}-slides.tex", "--slides")
                self.assertIn("Inthepaper", self.compiled(f"lesson-{name}"))
                self.assertIn("Inthepaper", self.compiled(f"lesson-{name}-slides"))

    def test_beamer_has_a_frame_for_each_step_and_loses_nothing_of_a_long_one(self):
        self.assertIn("680terms", self.compiled("class-slides"))
        text = output_of("pdftotext", "-layout", "class-slides.pdf", "-")
        frames = [re.sub(r"\s+", "", frame) for frame in text.split("\f")]
        for part in ("Twovariables", "f=x2+2xy", "g=x2+2xy", "Iteration1of2"):
            self.assertIn(part, frames[6])
        for name in ("oversized", "oversized-slides"):
            words = self.compiled(name)
            self.assertEqual([words.count(part) for part in ("goes", "Entry", "Row", "LastWord")], [400, 60, 50, 1])
        self.assertRegex(output_of("pdfinfo", "oversized-slides.pdf"), r"Pages: +15\n")

    def test_a_run_compiles_as_slides(self):
        for name in ("worked", "large"):
            shiftlab("solve", *PROBLEMS[name], "--slides", "--latex", f"{name}-slides.tex")
            self.assertIn("Equivalent", self.compiled(f"{name}-slides"))

    def test_markdown_is_set_as_what_it_is(self):
        for name in ("sample", "sample-slides"):
            words = self.compiled(name)
            for part in ("1.Compare", "◦onedegree", "„deutsche“", "«françaises»", "∀a∈Q", "otherwise."):
                self.assertIn(part, words)
            self.assertNotRegex(words, r"[$\\]|U\+|Askwho|title:")
            self.assertIn("https://arxiv.org/abs/1401.3714", output_of("pdfinfo", "-url", f"{name}.pdf"))
            self.assertRegex(output_of("pdfimages", "-list", f"{name}.pdf"), r"image +480 +210")

    def test_a_paragraph_of_definitions_is_not_shown(self):
        definitions = [r"\newcommand{\A}{p}", r"\providecommand{\B}{q}", r"\def \C{r}", r"So $\A\B\C$."]
        pathlib.Path("macros.md").write_text("# Title\n\n" + "\n\n".join(definitions) + "\n")
        shiftlab("lesson", "macros.md", "--latex", "macros.tex")
        self.assertIn("TitleSopqr.", self.compiled("macros"))

    def test_any_language_compiles(self):
        for tag in ("de", "pt-BR", "fr-XX", "ru", "el", "he", "ar", "ja", "th", "none"):
            with self.subTest(tag):
                pathlib.Path(f"{tag}.md").write_text(f"---\nlang: {tag}\n---\nIs it \"so\": $x^2$?\n")
                shiftlab("lesson", f"{tag}.md", "--latex", f"{tag}.tex")
                self.assertIn('Isit"so":x2?', self.compiled(tag))
        self.assertIn("babel-de.ini", pathlib.Path("de.log").read_text(errors="replace"))

    def test_a_space_survives_a_change_of_colour(self):
        shiftlab("lesson", "square", "--latex", "spaces.tex")
        self.compiled("spaces")
        words = output_of("pdftotext", "spaces.pdf", "-")
        self.assertIn("in x over Q", words)

    def test_a_worksheet_has_its_answers_apart(self):
        sheet, key = self.compiled("sheet"), self.compiled("sheet-key")
        self.assertEqual([sheet.count("Name:"), sheet.count("Equivalent"), key.count("Equivalent")], [3, 0, 3])

    def test_text_stays_text(self):
        for name in ("hostile", "hostile-slides", "guessed"):
            words = self.compiled(name)
            for part in ("100%of$5\\input{nothing}", "\\end{document}", "\\write18{it}", "\\undefined%", "[U+65E5]",
                         "Größe", "\\end{frame}", "\\input{it}", "Afilefromoutside"):
                self.assertIn(part, words)
            self.assertEqual(set(re.findall(r"Annotation +(\w+://[^/]*)", output_of("pdfinfo", "-url", f"{name}.pdf"))),
                             {"https://example.org"})


class Pictures(unittest.TestCase):
    def test_svg_is_well_formed_and_graphviz_takes_the_circuits(self):
        shiftlab(commands="p_1 = α^2 + y^2 - 1\ntrace p_1; p_1 + 2α + 1\nexport curves.svg\nstep\nexport sets.svg sets\n"
                          "export dimension.svg dimension\nexperiment x(x - 1)\nexport rates.svg\n"
                          "export product.dot (x + 1)^2 (y - 2x)\nexport part.dot (x + 1)^2 (y + 2) part 2\n"
                          "export matrix.dot det([[x, 1], [2, y]])\nexport terms.dot sum(i = 1..40, i x^i y)\n")
        for name in ("curves", "sets", "dimension", "rates"):
            self.assertGreater(len(xml.parse(f"{name}.svg").findall(".//{*}path")), 3)
        for name, label in (("product", "^2"), ("part", "×"), ("matrix", "det"), ("terms", "^40")):
            drawn = subprocess.run(["dot", "-Tsvg", f"{name}.dot"], capture_output=True, text=True)
            self.assertEqual((drawn.returncode, drawn.stderr), (0, ""))
            self.assertIn(label, [text.text for text in xml.fromstring(drawn.stdout).findall(".//{*}text")])


unittest.main(argv=sys.argv[:1] + sys.argv[3:])
