"""`make test-release`: holds today's build to what a release promised. See docs/releases.md.

    check.py RELEASE_FOLDER PROGRAM SHARED_LIBRARY [unittest's arguments]
"""
import difflib
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import problems
import transcripts
from programs import Terminal, run

HERE = Path(__file__).resolve().parent
RELEASE, NEW, NEW_LIBRARY = (Path(path).resolve() for path in sys.argv[1:4])
OLD = RELEASE / "build/shiftlab"
(OLD_LIBRARY,) = RELEASE.glob("build/libshiftlab.so.*.*.*")
OLD_HEADER, NEW_HEADER = RELEASE / "engine/shiftlab.h", HERE.parents[1] / "engine/shiftlab.h"
SONAME = "libshiftlab.so.0.1"
MOST_LINES_SHOWN = 60


def shortened(text):
    lines = text.splitlines()
    rest = [f"... and {len(lines) - MOST_LINES_SHOWN} more lines"] if len(lines) > MOST_LINES_SHOWN else []
    return "\n".join(["", *lines[:MOST_LINES_SHOWN], *rest])


def difference(old_lines, new_lines):
    return "\n".join(difflib.unified_diff(old_lines, new_lines, "release", "today", lineterm=""))


def holds_in_order(lines, wanted):
    rest = iter(lines)
    return all(line in rest for line in wanted)


class Check(unittest.TestCase):
    def setUp(self):
        self.home = Path(tempfile.mkdtemp()).resolve()
        self.addCleanup(shutil.rmtree, self.home)

    def output(self, program, *arguments, typed="", statuses=(0,)):
        done = run(program, *arguments, home=self.home, typed=typed)
        if done.returncode not in statuses:
            self.fail(f"{program} {shlex.join(map(str, arguments))} exits {done.returncode}:{shortened(done.stdout)}")
        return done.stdout

    def assert_same_lines(self, old_lines, new_lines):
        self.assertTrue(old_lines, "the release gave nothing to compare with")
        if old_lines != new_lines:
            self.fail(shortened(difference(old_lines, new_lines)))

    def assert_keeps_lines(self, old_lines, new_lines):
        self.assertTrue(old_lines, "the release gave nothing to compare with")
        if not holds_in_order(new_lines, old_lines):
            self.fail("lines are lost or changed:" + shortened(difference(old_lines, new_lines)))


class Lessons(Check):
    def recorded(self, program, name, commands):
        path = self.home / name
        path.write_text(transcripts.blank_recording(commands), encoding="utf-8")
        self.output(program, "replay", "--update", path)
        return path

    def test_lessons_and_readme_pass(self):
        lessons = sorted(RELEASE.glob("lessons/[0-9]*.md"))
        self.assertTrue(lessons)
        for path in [*lessons, RELEASE / "README.md"]:
            with self.subTest(path.name):
                self.output(NEW, "replay", "--check", path)

    def test_recordings_pass(self):
        self.assertTrue(transcripts.LISTS)
        for path in transcripts.LISTS:
            with self.subTest(path.name):
                recording = self.recorded(OLD, f"{path.stem}.md", transcripts.commands_in(path))
                self.output(NEW, "replay", "--check", recording)

    def test_recordings_agree_without_the_programs_own_comparison(self):
        """`replay --check` would also pass if it came to leave out more than it may."""
        for path in transcripts.LISTS:
            with self.subTest(path.name):
                commands = list(transcripts.commands_in(path))
                old, new = (transcripts.exchanges_in(self.recorded(program, "both.md", commands).read_text("utf-8"))
                            for program in (OLD, NEW))
                self.assertEqual((len(old), len(new)), (len(commands), len(commands)))
                differences = []
                for index, (typed, old_lines, new_lines) in enumerate(zip(commands, old, new), 1):
                    was, now = (transcripts.promised_part(typed, lines) for lines in (old_lines, new_lines))
                    if not (holds_in_order(now, was) if typed == "set" else was == now):
                        differences.append(f"command {index}, {typed}\n{difference(was, now)}")
                if differences:
                    self.fail(f"{len(differences)} commands differ:" + shortened("\n".join(differences)))

    def test_a_changed_transcript_fails(self):
        path = self.recorded(OLD, "changed.md", ["solve x^2 + 6x; x^2 - 9"])
        path.write_text(path.read_text("utf-8").replace("(-3)", "(3)"), encoding="utf-8")
        self.output(NEW, "replay", "--check", path, statuses=(1,))


class StoredFiles(Check):
    SAVES_IN_EACH_LIST = 25
    SAVED_AFTER = ("set", "field", "vars", "list", "trace", "step", "into", "back", "goto", "continue")

    def save_along(self, path):
        """Has the release run a list and save after each choice of the user's, and at other places."""
        commands = [line for line in transcripts.commands_in(path) if not line.endswith("# error")]
        words = [line.split()[0] for line in commands]
        places = [i for i, word in enumerate(words) if word in self.SAVED_AFTER]
        chosen = set(places[::len(places) // self.SAVES_IN_EACH_LIST + 1])
        chosen |= {i for i, word in enumerate(words) if word in ("choose", "try")}
        script = [line + (f"\nsave {path.stem}-{i}.work" if i in chosen else "") for i, line in enumerate(commands)]
        self.output(OLD, "--seed", "5", typed="\n".join(script) + "\n")
        return [f"{path.stem}-{i}.work" for i in sorted(chosen)]

    def lines_of(self, name):
        return [line for line in (self.home / name).read_text("utf-8").splitlines() if line]

    def test_saved_work_loads_whole(self):
        """Saved again it has all its lines, and a trace in it has the same rows and goes on alike."""
        for path in transcripts.LISTS:
            with self.subTest(path.name):
                names = self.save_along(path)
                self.output(NEW, typed="".join(f"load {name}\nsave again-{name}\n" for name in names))
                for name in names:
                    self.assert_keeps_lines(self.lines_of(name), self.lines_of(f"again-{name}"))
                look = "system all\ncandidate all\n"
                probe = "".join(f"load {name}\nlist\n" + (f"{look}step\n{look}" * ("trace" in self.lines_of(name)))
                                for name in names)
                if names:
                    self.assert_same_lines(self.output(OLD, typed=probe).splitlines(),
                                           self.output(NEW, "--explain=off", typed=probe).splitlines())

    def test_work_saved_without_a_name_is_found(self):
        self.output(OLD, typed="field 101\nkept = x^2 + 102\nsave\n")
        self.assertIn("kept = x² + 1 ", self.output(NEW, typed="load\nlist\n"))

    def test_progress_is_kept(self):
        own = shutil.copy(RELEASE / "lessons/03-first.md", self.home / "my class.md")
        self.output(OLD, "lesson", "square", typed="skip\n" * 30, statuses=(0, 2))
        for lesson in ("domino", own):
            self.output(OLD, "lesson", lesson, typed="\n\nskip\nquit\n")
        progress = ".local/state/shiftlab/progress"
        stored = self.lines_of(progress)
        self.assertEqual([line.split()[0] for line in stored], ["shiftlab", "done", "open", "open"])

        listing = self.output(NEW, "lesson")
        self.assertRegex(listing, r"(?m)  square .* done$")
        self.assertRegex(listing, rf"(?m)  domino .* page {int(stored[2].split()[1]) + 1} of \d+$")
        self.assert_same_lines(*(self.output(p, "lesson", own, typed="quit\n").splitlines() for p in (OLD, NEW)))
        self.output(NEW, "lesson", "parts", typed="skip\nquit\n")
        self.assertLess(set(stored), set(self.lines_of(progress)))

    def test_what_a_crash_left_is_restored_with_the_history(self):
        with Terminal(OLD, self.home) as shell:
            shell.wait_for("shiftlab> ")
            shell.enter("left = x^2 + 41", "shiftlab> ")
            shell.enter("left + 1", "shiftlab> ")
        with Terminal(NEW, self.home) as shell:
            shell.wait_for("[Y/n]")
            shell.enter("y", "shiftlab> ")
            previous_line = "\x10"  # Ctrl-P
            self.assertIn("x² + 42", shell.enter(previous_line, "shiftlab> "))


def changed_members(old, new, where=""):
    """Members may be added to an object. An error's message is prose, and may be reworded."""
    if isinstance(old, dict) and isinstance(new, dict):
        for name, value in old.items():
            if name not in new:
                yield f"{where}.{name} is gone"
            elif name != "error" or not isinstance(new[name], str):
                yield from changed_members(value, new[name], f"{where}.{name}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new)):
            yield from changed_members(*pair, f"{where}[{index}]")
    elif type(old) is not type(new) or old != new:
        yield f"{where} was {json.dumps(old)[:100]}, and is {json.dumps(new)[:100]}"


class Json(Check):
    def test_batch_members_keep_their_values(self):
        lines = [json.dumps(problem) for problem in problems.batch_lines()]
        old, new = ([json.loads(answer) for answer in
                     self.output(program, "batch", "-", typed="\n".join(lines), statuses=(2, 3)).splitlines()]
                    for program in (OLD, NEW))
        self.assertEqual((len(old), len(new)), (len(lines), len(lines)))
        self.assertGreater(sum("error" not in answer for answer in old), len(lines) / 2)
        # What the release refused, a later one may answer.
        changes = [f"{line}: {change}" for line, was, now in zip(lines, old, new)
                   if "error" not in was or "error" in now for change in changed_members(was, now)]
        if changes:
            self.fail(shortened("\n".join(changes)))

    def test_command_lines_keep_their_members_and_status(self):
        shutil.copy(RELEASE / "docs/examples/box.py", self.home)
        for arguments in problems.COMMAND_LINES:
            with self.subTest(shlex.join(arguments)):
                old, new = (run(program, *arguments, "--json", "--seed", "7", home=self.home) for program in (OLD, NEW))
                self.assertEqual(old.returncode, new.returncode, new.stdout)
                self.assertEqual(list(changed_members(json.loads(old.stdout), json.loads(new.stdout))), [])


class Library(Check):
    def tool(self, *command, **variables):
        done = subprocess.run(command, env={**os.environ, "LC_ALL": "C", **variables}, encoding="utf-8",
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        if done.returncode != 0:
            self.fail(f"{shlex.join(map(str, command))} exits {done.returncode}:{shortened(done.stdout)}")
        return done.stdout

    def compiled(self, sources, header, *libraries):
        client = self.home / "client"
        self.tool(*shlex.split(os.environ.get("CC", "cc")), "-std=c11", "-Werror", f"-I{header.parent}", *sources,
                  *libraries, "-o", client, *shlex.split(os.environ.get("LDFLAGS", "")))
        return client

    def lines_with(self, library, *command):
        """The loader finds the library only under its soname, and resolves every name at once."""
        link = self.home / SONAME
        link.unlink(missing_ok=True)
        link.symlink_to(library)
        path = os.pathsep.join(filter(None, [str(self.home), os.environ.get("LD_LIBRARY_PATH")]))
        self.assertIn(str(link), self.tool("ldd", command[0], LD_LIBRARY_PATH=path))
        return self.tool(*command, LD_LIBRARY_PATH=path, LD_BIND_NOW="1").splitlines()

    def test_clients_run_as_they_were_compiled_and_when_compiled_again(self):
        for sources, arguments in [([HERE / "client.c", HERE / "show.c"], []),
                                   ([RELEASE / "docs/examples/step.c"], problems.PAIRS[0])]:
            with self.subTest(sources[0].name):
                client = self.compiled(sources, OLD_HEADER, OLD_LIBRARY)
                expected = self.lines_with(OLD_LIBRARY, client, *arguments)
                self.assert_same_lines(expected, self.lines_with(NEW_LIBRARY, client, *arguments))
                client = self.compiled(sources, NEW_HEADER, NEW_LIBRARY)
                self.assert_same_lines(expected, self.lines_with(NEW_LIBRARY, client, *arguments))

    def test_abidiff_finds_only_additions(self):
        """Private types must be dropped. Merely filtered, they hide changes to the public ones."""
        folders = [self.home / "old", self.home / "new"]
        for folder, header in zip(folders, (OLD_HEADER, NEW_HEADER)):
            folder.mkdir()
            shutil.copy(header, folder)
        self.tool("abidiff", "--fail-no-debug-info", "--no-default-suppression", "--no-added-syms",
                  "--headers-dir1", folders[0], "--headers-dir2", folders[1], "--drop-private-types",
                  "--leaf-changes-only", "--suppressions", HERE / "may-grow.abignore", OLD_LIBRARY, NEW_LIBRARY)

    def test_structs_keep_their_sizes(self):
        """A second witness, since what abidiff lets pass depends on its version."""
        names = re.findall(r"(?ms)^typedef struct \{.*?^\} (\w+);", OLD_HEADER.read_text("utf-8"))
        lines = "".join(f'printf("{name} %zu\\n", sizeof({name}));\n' for name in names)
        source = self.home / "sizes.c"
        source.write_text(f"#include <shiftlab.h>\n#include <stdio.h>\nint main(void) {{\n{lines}}}\n")
        self.assert_same_lines(*(self.tool(self.compiled([source], header)).splitlines()
                                 for header in (OLD_HEADER, NEW_HEADER)))

    def test_the_soname_stays(self):
        self.assertEqual(re.findall(r"soname: \[(.*)\]", self.tool("readelf", "-d", NEW_LIBRARY)), [SONAME])


unittest.main(argv=sys.argv[:1] + sys.argv[4:])
