"""Running the release's program and today's, each in a home of its own."""
import fcntl
import os
import pty
import select
import struct
import subprocess
import termios
from pathlib import Path

PATIENCE = 120  # seconds; it only keeps a hang from lasting for ever


def environment(home):
    return {"PATH": os.environ["PATH"], "HOME": str(home), "LC_ALL": "C.UTF-8", "TERM": "dumb"}


def run(program, *arguments, home, typed=""):
    """The finished process. Its errors and notes follow its output in `stdout`, since the order in
    which two streams reach one pipe depends on their buffers."""
    Path(home).mkdir(parents=True, exist_ok=True)
    done = subprocess.run([program, *arguments], input=typed, cwd=home, env=environment(home), encoding="utf-8",
                          capture_output=True, timeout=PATIENCE)
    done.stdout += done.stderr
    return done


class Terminal:
    """The shell behind a pseudo-terminal. Leaving the `with` block kills it, as a crash would."""

    def __init__(self, program, home):
        self.master, slave = pty.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 80, 0, 0))
        self.process = subprocess.Popen([program], stdin=slave, stdout=slave, stderr=slave, cwd=home,
                                        env=environment(home), start_new_session=True)
        os.close(slave)

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.process.kill()
        self.process.wait()
        os.close(self.master)

    def wait_for(self, text):
        seen = b""
        while text.encode() not in seen:
            is_ready = select.select([self.master], [], [], PATIENCE / 4)[0]
            assert is_ready, f"expected {text!r} on the terminal, but saw {seen.decode(errors='replace')!r}"
            seen += os.read(self.master, 4096)
        return seen.decode(errors="replace")

    def enter(self, keys, awaited):
        os.write(self.master, keys.encode() + b"\r")
        return self.wait_for(awaited)
