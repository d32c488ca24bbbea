"""The two tests that decide the threshold's thesis, on the graphs of another model."""

from collections.abc import Iterator
from dataclasses import fields, replace
from typing import Any

import numpy as np
import pandas as pd

from becsat.analysis.ground_truth import SMALLEST_SIGNAL
from becsat.analysis.intervals import UNMEASURED, mean_of
from becsat.claims.claim import Claim, Control
from becsat.claims.evidence import Evidence
from becsat.claims.threshold import THESIS
from becsat.claims.verdicts import REPRODUCED, deciding_part
from becsat.plumbing.compiled.seeds import derive_seed, random_words

_NOISY = "noisy-signal"


def _standardised(values: pd.Series) -> np.ndarray:
    return ((values - values.mean()) / (values.std() or 1)).to_numpy()


def _with_a_signal_as_noisy(evidence: Evidence) -> Evidence:
    """Score as if all that the formula adds to its hub's share were sign imbalance.

    The rest of the variance is the noise of its few graphs, which hides a real signal.
    """
    labelled = evidence.labelled
    shares = labelled["fraction_winner"]
    noise = min(labelled["noise"].mean() / shares.var(), 1) if shares.var() else 1
    lots = random_words(derive_seed(evidence.seed, "shuffled shares"), len(labelled))
    shuffled = _standardised(shares)[np.argsort(lots, kind="stable")]
    signal = _standardised(labelled["sign_imbalance"])
    scores = np.sqrt(1 - noise) * signal + np.sqrt(noise) * shuffled
    direct = labelled[["k", "n", "m", "index"]].assign(fraction_winner=scores)
    return replace(evidence, direct=direct)


def _tests() -> Iterator[Claim]:
    claims = {claim.id: claim for claim in THESIS.claims}
    yield claims["bend"]  # each of its controls has the curve's own noise
    noisy = Control(_NOISY, "a signal as noisy as the hub", REPRODUCED, _with_a_signal_as_noisy)
    direct = claims["sat-condenses"]
    yield replace(direct, controls=(*direct.controls, noisy))


def formula_shares(graphs: pd.DataFrame) -> pd.DataFrame:
    """Give each formula's mean fraction-winner, and the variance that its graphs leave in it."""
    shares = np.stack(graphs["winner_links"]) / np.stack(graphs["links"])
    return graphs[["k", "n", "m", "index"]].assign(
        alpha=graphs["m"] / graphs["n"],
        fraction_winner=shares.mean(axis=1),
        noise=shares.var(axis=1, ddof=1) / shares.shape[1],
    )


def judge_model(**given: Any) -> list[dict[str, Any]]:
    """Give a row for each test. `given` holds those fields of `Evidence` that the two read."""
    unread: dict[str, Any] = {field.name: None for field in fields(Evidence) if field.init}
    evidence = Evidence(**unread | given)
    sweep = evidence.sweep
    distance = (sweep["alpha"] - evidence.sat_threshold[evidence.sweep_k]).abs()
    nearest = sweep[sweep["m"] == sweep["m"].iloc[distance.argmin()]]
    rows = []
    for claim, formulas in zip(_tests(), (nearest, evidence.direct), strict=True):
        parts, trials = claim.judge(evidence)
        part = deciding_part(parts)
        noisy = next((t.part.estimate for t in trials if t.control.id == _NOISY), UNMEASURED)
        if noisy.value < SMALLEST_SIGNAL:  # a real signal could then get a no
            part = part._replace(failed_control=_NOISY)
        share = mean_of(formulas["fraction_winner"].to_numpy()).clipped(0, 1)
        rows.append(
            {"test": claim.id}
            | dict(zip(("measured", "low", "high"), part.estimate, strict=True))
            | {"verdict": part.verdict, "failed_control": part.failed_control}
            | {"missing": part.missing, "noisy_signal": noisy.value}
            | formulas[["k", "n", "alpha"]].head(1).to_dict("records")[0]
            | dict(zip(("share", "share_low", "share_high"), share, strict=True))
        )
    return rows
