"""A correction excuses one named change, and nothing else."""

import pandas as pd
import pytest
import yaml

from tests.released import pins

RELEASED, MENDED = {"graph": "wrong", "solve": "right"}, {"graph": "mended", "solve": "right"}


def refused(release, results, corrections):
    with pytest.raises(pytest.fail.Exception, match="A corrected result") as failure:
        pins.assert_as_pinned(release, results, corrections)
    return yaml.safe_load(str(failure.value).partition("\n")[2])["results"]


def test_every_correction_has_a_release_digests_and_a_reason():
    for correction in pins.CORRECTIONS:
        assert isinstance(correction["last_wrong_release"], str), "put it in quotes"
        assert all(len(pin.split()[0]) == 12 for pin in correction["results"].values())
        assert correction["reason"]


def test_a_correction_pins_one_results_new_value():
    mended = pins.values("command", RELEASED, MENDED)
    entry = [{"last_wrong_release": "0.9", "results": refused("0.2", mended, [])}]
    for release in ("0.2", "0.9"):
        pins.assert_as_pinned(release, mended, entry)
    assert list(refused("0.10", mended, entry)) == ["command graph"]
    assert list(refused("0.2", pins.values("call", RELEASED, MENDED), entry)) == ["call graph"]
    for name, value in (("graph", "garbage"), ("graph", "wrong"), ("solve", "garbage")):
        results = pins.values("command", RELEASED, MENDED | {name: value})
        assert list(refused("0.2", results, entry)) == [f"command {name}"]


def test_a_table_may_grow_but_not_change():
    old = pd.DataFrame({"solved": [1, 2]})
    pins.assert_as_pinned("0.2", pins.table("t", old, pd.DataFrame({"x": 0, "solved": [1, 2, 3]})))
    changes = (old + 1, old.head(1), old.rename(columns={"solved": "found"}))
    assert len({refused("0.2", pins.table("t", old, new), [])["table t"] for new in changes}) == 3


def test_a_block_keeps_its_parameters_its_digest_and_its_floats():
    old = pd.DataFrame([{"block": "b", "parameters": "p", "digest": "d", "floats": "2 1"}])
    pins.assert_as_pinned("0.7", pins.blocks(old, pd.concat([old, old.assign(parameters="q")])))
    for change in ({"block": "c"}, {"parameters": "q"}, {"digest": "e"}, {"floats": "2 1.1"}):
        assert list(refused("0.7", pins.blocks(old, old.assign(**change)), [])) == ["block b"]


def test_a_corrected_block_keeps_its_new_floats_but_for_their_last_digits():
    old = pd.DataFrame([{"block": "b", "parameters": "p", "digest": "d", "floats": "2 1"}])

    def now(floats):
        return pins.blocks(old, old.assign(digest="e", floats=floats))

    entry = [{"last_wrong_release": "0.7", "results": refused("0.7", now("3 1"), [])}]
    pins.assert_as_pinned("0.7", now("3 1.00000000001"), entry)
    for floats in ("3 1.1", "2 1", ""):
        assert list(refused("0.7", now(floats), entry)) == ["block b"]
