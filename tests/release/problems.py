"""Problems whose JSON reaches every member that the release writes."""
import itertools

PAIRS = [
    ("x^2 + 2xy + y^2 + 2x + 6y", "x^2 + 2xy + y^2 + 4x + 8y + 11"),
    ("(x + y + z)^3 + (y - z)^2", "(x + y + z + 1)^3 + (y - z - 2)^2"),
    ("x^3 + x*y^2 + y^2", "(x + 1)^3 + (x + 1)*(y + 2)^2 + (y + 2)^2 + 1"),
    ("x^2 + y^2 + 2x", "x^2 + y^2 - 4"),
    ("x^2 + x", "x^2 + x + 1"),
    ("x^2 + y^2", "x^2 - y^2"),
    ("x^3", "x^2"),
    ("x^20 + y", "(x + 1)^20 + y"),
    ("x - x", "0"),
]
FIELDS = ["Q", "10007", "2", "2^2", "7^2", "2^127 - 1"]
METHODS = ["random", "expand", "grid", "sparse", "roabp", "roabp=3", "white-box"]
ALGORITHMS = ["main", "essential", "grigoriev"]
DETERMINANT = "det(matrix(i = 1..6, j = 1..6, x[i,j]{}))"
SPECIAL = [
    {"f": "(2x + 3y)^2", "g": "(2x + 3y + 1)^2", "integer": True},
    {"f": "(2x + 4y)^2", "g": "(2x + 4y + 1)^2", "integer": True},
    {"f": "2x^2 + y", "g": "6(x + 1)^2 + 3y", "scalar": True},
    {"f": "x^2 + y^2", "g": "x^2 - y^2", "scalar": True},
    {"f": "(x + y)^2 + z", "g": "(x + y + 3)^2 + z + 1", "fixed": "y"},
    {"f": "x^2 + 5x", "g": "x^2 - 25/4", "vars": ["y", "x"], "error": 200, "id": "named"},
    {"f": "x^3 - x + y", "g": "x^3 - x + y + i", "field": "3^2", "modulus": "i^2 + 1"},
    {"f": "x^2 + y^2", "g": "x^2 + y^2 + 2x + 4y + 9", "pit": "points=(0, 0), (1, 1), (2, 2)"},
    {"f": "x^2", "g": "(x + 10^300)^2"},
    {"f": DETERMINANT.format(""), "g": DETERMINANT.format(" + i - 2j")},
    {"f": DETERMINANT.format(""), "g": DETERMINANT.format(" + i") + " + 1"},
    {"f": "(x + y)^500 + x", "g": "(x + y + 3)^500 + x + 1"},
    {"f": "sum(i = 1..70, x_i^2)", "g": "sum(i = 1..70, (x_i + i)^2)"},
    {"f": "x +* 2", "g": "x"},
    {"f": "x^2000000", "g": "x"},
]
BOXES = ["cmd:./box.py", "cmd:./box.py 1 -2 3", "--vars", "x,y,z", "--degree", "3"]
COMMAND_LINES = [
    ["solve", *PAIRS[0]],
    ["solve", *PAIRS[3], "--trace"],
    ["solve", *BOXES],
    ["solve", *BOXES, "--field", "101", "--trace"],
    ["dispersion", "x(x + 3)", "(x - 2)(x^2 + 1)"],
    ["dispersion", "x^2 + 1", "x^2 + 2"],
    ["dispersion", "(x + y)(x^2 + y^2)", "(x + y + 3)(x^2 + (y - 1)^2)"],
    ["dispersion", "((x + y)^2 + 1)(2x + y)", "((x + y + 2)^2 + 1)(2x + y + 1)", "--fixed", "y"],
]


def batch_lines():
    """Each problem with a seed of its own, once with a trace and once without."""
    choices = [{"pit": method} for method in METHODS] + [{"algorithm": name} for name in ALGORITHMS[1:]]
    general = [{"f": f, "g": g, "field": field, **choice}
               for (f, g), field, choice in itertools.product(PAIRS, FIELDS, choices)]
    return [{**problem, "seed": seed, "trace": is_traced}
            for seed, problem in enumerate(general + SPECIAL) for is_traced in (False, True)]
