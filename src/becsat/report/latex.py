"""A table as LaTeX, with booktabs."""

import textwrap

import pandas as pd

from becsat.report.outputs import Output
from becsat.report.readable import Readable, readable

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
\documentclass{article}\usepackage{booktabs}\usepackage[landscape,margin=1cm]{geometry}
\def\becsatend{\end{document}}\pagestyle{empty}\def\thetable{NUMBER}\begin{document}\fi
"""
_LONG_TEXT, _HEADER_WIDTH = 45, 13


def escaped(text: str) -> str:
    """Keep text as text. A character that plain LaTeX may lack is shown by its code."""
    return "".join(
        _SPELLINGS.get(sign, sign if " " <= sign <= "~" else f"U+{ord(sign):04X}") for sign in text
    )


def _header(text: str, alignment: str) -> str:
    stacked = r"\\".join(map(escaped, textwrap.wrap(text, _HEADER_WIDTH)))
    return rf"\begin{{tabular}}[b]{{@{{}}{alignment}@{{}}}}{stacked}\end{{tabular}}"


def _tabular(table: Readable) -> list[str]:
    sides = ["l" if column.kind == "text" else "r" for column in table.columns]
    widest = [max(map(len, cells)) for cells in zip(*table.rows, strict=True)] or [0] * len(sides)
    layout = [
        r"p{0.27\linewidth}" if n > _LONG_TEXT else s for s, n in zip(sides, widest, strict=True)
    ]
    headers = [_header(c.header, side) for c, side in zip(table.columns, sides, strict=True)]
    return [
        rf"\begin{{tabular}}{{{''.join(layout)}}}",
        r"\toprule",
        " & ".join(headers) + r" \\",
        r"\midrule",
        *(" & ".join(map(escaped, row)) + r" \\" for row in table.rows),
        r"\bottomrule",
        r"\end{tabular}",
    ]


def latex_table(output: Output, numbers: pd.DataFrame) -> str:
    lines = [
        r"\begin{table}\centering\footnotesize\setlength{\tabcolsep}{4pt}",
        rf"\caption{{{escaped(output.title)}. {escaped(output.caption)}}}\smallskip",
        *_tabular(readable(output.name, numbers)),
        r"\end{table}",
        r"\becsatend",
    ]
    return _START.replace("NUMBER", output.label.removeprefix("Table ")) + "\n".join(lines) + "\n"
