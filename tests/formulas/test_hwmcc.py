import threading
from collections import Counter
from functools import partial
from hashlib import sha256
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from becsat import BecsatError
from becsat.formulas import hwmcc

CONTENT = b"aig 1 1 0 1 0\n2\n"
DIGEST = sha256(CONTENT).hexdigest()


@pytest.fixture
def source(tmp_path, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    (tmp_path / "served" / "l2s").mkdir(parents=True)
    (tmp_path / "served" / "l2s" / "one.aig").write_bytes(CONTENT)
    handler = partial(SimpleHTTPRequestHandler, directory=tmp_path / "served")
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def test_a_download_is_cached(source, tmp_path):
    first = hwmcc.download("l2s/one.aig", DIGEST, source, tmp_path / "cache")
    (tmp_path / "served" / "l2s" / "one.aig").unlink()
    assert hwmcc.download("l2s/one.aig", DIGEST, source, tmp_path / "cache") == first
    assert first.read_bytes() == CONTENT


@pytest.mark.parametrize(("name", "digest"), [("l2s/gone.aig", DIGEST), ("l2s/one.aig", "0" * 64)])
def test_a_failed_download_names_the_other_choices(source, tmp_path, name, digest):
    with pytest.raises(BecsatError, match=r"could not download.*circuits=PATH.*circuits=builtin"):
        hwmcc.download(name, digest, source, tmp_path / "cache")
    assert not (tmp_path / "cache" / name).exists()


def test_the_tables_split_the_files():
    assert Counter(map(hwmcc.table_of, hwmcc.checksums())) == {"table2": 137, "tableS1": 80}


def test_the_checksums_are_those_of_the_real_files(data):
    for name, digest in hwmcc.checksums().items():
        assert sha256((data / "hwmcc07" / name).read_bytes()).hexdigest() == digest
