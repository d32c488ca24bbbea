"""A table as LaTeX, with booktabs."""

import re
import textwrap
from itertools import groupby

import pandas as pd

from becsat.report.exhibit import Exhibit
from becsat.report.readable import Column, readable

_SPELLINGS = {
    **{sign: f"\\{sign}" for sign in "&%$#_{}"},
    **{sign: f"{{{sign}}}" for sign in "[]*"},  # after \\, these would be read as its options
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\texttt{\char34}"},
    **{"−": "$-$", "\u202f": r"\,", "\xa0": "~", "α": r"$\alpha$"},
}
# Inside a document the file adds only its table; alone, it is a document.
_START = r"""% Compile this file alone, or \input it into a document that uses booktabs.
\expandafter\ifx\csname @nodocument\endcsname\relax\def\becsatend{}\else
\documentclass{article}\usepackage{booktabs}
\def\becsatend{\end{document}}\pagestyle{empty}\def\thetable{NUMBER}\begin{document}\fi
"""
_HEADER_WIDTH = 10
_OPENING_QUOTE = re.compile(r"(?<![^\s(])'")


def escaped(text: str) -> str:
    """Keep text as text. A character that plain LaTeX may lack is shown by its code."""
    return "".join(
        _SPELLINGS.get(sign, sign if " " <= sign <= "~" else f"U+{ord(sign):04X}")
        for sign in _OPENING_QUOTE.sub("`", text)
    )


def _header(text: str, alignment: str) -> str:
    stacked = r"\\".join(map(escaped, textwrap.wrap(text, _HEADER_WIDTH, break_long_words=False)))
    return rf"\begin{{tabular}}[b]{{@{{}}{alignment}@{{}}}}{stacked}\end{{tabular}}"


def _row(cells: list[str]) -> str:
    # A stretched last cell would take a bare \\ for its own line's end.
    return " & ".join(cells) + r" \tabularnewline"


def _framed(layout: str, headers: list[str], body: list[str]) -> list[str]:
    start = rf"\begin{{tabular}}{{@{{}}{layout}@{{}}}}"
    return [start, r"\toprule", _row(headers), r"\midrule", *body, r"\bottomrule", r"\end{tabular}"]


def _of_text(numbers: pd.DataFrame, columns: list[Column]) -> list[str]:
    """Share the line's width out, by the square root of each column's longest text."""
    rows = readable(numbers, columns).rows
    weights = [max(map(len, cells)) ** 0.5 for cells in zip(*rows, strict=True)] or [1] * len(
        columns
    )
    layout = "".join(rf"p{{{0.92 * w / sum(weights):.3f}\linewidth}}" for w in weights)
    headers, *body = (
        [rf"\raggedright {escaped(text)}" for text in row]
        for row in ([column.header for column in columns], *rows)
    )
    return _framed(layout, headers, [_row(cells) for cells in body])


def _of_numbers(numbers: pd.DataFrame, columns: list[Column]) -> list[str]:
    """To fit a page's width, the first column becomes headings between the rows."""
    rows = [row for row in readable(numbers, columns).rows if any(row[2:])]
    sides = ["l" if column.kind == "text" else "r" for column in columns[1:]]
    has_headings = len({row[0] for row in rows}) > 1
    body = []
    for heading, group in groupby(rows, key=lambda row: row[0]):
        if has_headings:
            cell = rf"\multicolumn{{{len(sides)}}}{{@{{}}l}}{{\itshape {escaped(heading)}}}"
            body.append(_row([cell]))
        body += [_row([escaped(text) for text in row[1:]]) for row in group]
    headers = [_header(c.header, side) for c, side in zip(columns[1:], sides, strict=True)]
    return _framed("".join(sides), headers, body)


def latex_table(exhibit: Exhibit, numbers: pd.DataFrame) -> str:
    """The paper's numbers stand in a table of their own, below ours."""
    ours = [column for column in exhibit.columns if column.kind != "paper"]
    papers = [column for column in exhibit.columns if column.kind == "paper"]
    if all(column.kind == "text" for column in ours):
        tables = _of_text(numbers, ours)
    else:
        tables = _of_numbers(numbers, ours)
    if papers:
        once = numbers.drop_duplicates([name for name in numbers if name.startswith("paper")])
        tables += [r"\par\medskip", *_of_numbers(once, [*ours[:2], *papers])]
    caption = escaped(f"{exhibit.title}. {exhibit.caption}")
    name = re.sub("[^a-z0-9]", "", (exhibit.label or exhibit.title).lower())
    lines = [
        # With the star it spans two columns. In a document of one, the star changes nothing.
        r"\begin{table*}\centering\scriptsize\setlength{\tabcolsep}{4pt}",
        rf"\caption[{escaped(exhibit.title)}]{{\footnotesize {caption}}}",
        rf"\label{{tab:becsat-{name}}}\smallskip",
        *tables,
        r"\end{table*}",
        r"\becsatend",
    ]
    return _START.replace("NUMBER", exhibit.label.removeprefix("Table ")) + "\n".join(lines) + "\n"
