"""The lists of commands in transcripts/, and the recordings that are made from them."""
import re
from pathlib import Path

FOLDER = Path(__file__).resolve().with_name("transcripts")
LISTS = sorted(FOLDER.glob("*.txt"))
PROMPT = re.compile(r"(?:shiftlab|\.\.\.|[0-9.]+/[0-9./]+)>")
PICTURE_IN_EXPERIMENT = "How often it erred"


def commands_in(path):
    """A lesson cannot use `run`, so the list that it names is put in its place."""
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith("run "):
            yield from commands_in(FOLDER / line.removeprefix("run "))
        elif line and not line.startswith("#"):
            yield line


def blank_recording(commands):
    """A lesson of format 1 for `replay --update` to fill in."""
    return "```shiftlab\n" + "".join(f"shiftlab> {command}\n" for command in commands) + "```\n"


def exchanges_in(recording):
    """For each command, the lines from its prompt on."""
    exchanges = []
    for line in recording.splitlines():
        if PROMPT.match(line):
            exchanges.append([line])
        elif exchanges and not line.startswith("```"):
            exchanges[-1].append(line)
    return exchanges


def promised_part(typed, lines):
    """Format 1 promises all of a command's output but help text and pictures."""
    word = typed.split()[0]
    if word in ("help", "?", "plot"):
        return lines[:1]
    if word == "experiment":
        starts = [i for i, line in enumerate(lines) if line.startswith(PICTURE_IN_EXPERIMENT)]
        return lines[:starts[0]] if starts else lines
    if typed == "set":  # after each name and value comes the option's help text
        return lines[:1] + [" ".join(line.split()[:2]) for line in lines[1:] if re.match(r"  \w", line)]
    return lines
