"""Every request here goes to a server on the loopback address that the test itself starts."""

import ssl
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from email.utils import formatdate
from hashlib import sha256
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace
from urllib.error import URLError

import pytest

from becsat import BecsatError
from becsat.formulas import download, hwmcc
from becsat.plumbing.storage.files import Files
from becsat.stages.fetching import fetch_circuits

FILES = {f"l2s/{number}.aig": f"circuit {number}".encode() for number in range(3)}
CHECKSUMS = {name: sha256(content).hexdigest() for name, content in FILES.items()}


@pytest.fixture
def host(tmp_path, monkeypatch):
    """`troubles` lists the answers that the second file gets before a good one."""
    host = SimpleNamespace(troubles=[], requests=[], pauses=[], said=[], cache=tmp_path / "cache")

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            host.requests.append(name := self.path[1:])
            trouble = host.troubles.pop(0) if host.troubles and name == "l2s/1.aig" else 200
            status, retry_after = trouble if isinstance(trouble, tuple) else (trouble, None)
            if status == "hang up":
                return
            self.send_response(200 if isinstance(status, str) else status)
            self.send_header("Content-Length", str(len(FILES[name])))
            if retry_after:
                self.send_header("Retry-After", retry_after)
            self.end_headers()
            self.wfile.write({"cut": b"circ", "wrong": b"circuit x"}.get(status, FILES[name]))

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr(download, "time", SimpleNamespace(sleep=host.pauses.append, time=time.time))
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        host.address = f"http://127.0.0.1:{server.server_port}/"
        host.fetch = lambda: download.download(
            CHECKSUMS, host.address, host.cache, host.said.append
        )
        yield host
        server.shutdown()


def stored(folder):
    return {f"l2s/{path.name}": path.read_bytes() for path in folder.glob("l2s/*")}


def test_passing_trouble_is_tried_again_after_longer_and_longer_pauses(host):
    host.troubles += [429, 503, "cut", "hang up", "wrong"]
    host.fetch()
    assert (stored(host.cache), host.pauses) == (FILES, [1, 2, 4, 8, 16])
    assert "downloading: 2 of 3 files" in host.said


def test_retry_after_is_honoured_in_seconds_and_as_a_date(host):
    host.troubles += [(429, "45"), (503, formatdate(time.time() + 500, usegmt=True)), (429, "soon")]
    host.fetch()
    assert host.pauses == [45, pytest.approx(480, abs=20), 4]


def test_a_date_in_asctime_form_is_gmt_in_any_time_zone(host):
    host.troubles.append((503, time.asctime(time.gmtime(time.time() + 500))))
    try:
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("TZ", "JST-9")
            time.tzset()
            host.fetch()
    finally:
        time.tzset()
    assert host.pauses == [pytest.approx(480, abs=20)]


@pytest.mark.parametrize("troubles", [[404], [503] * 7, [(429, "86400")]])
def test_a_failure_says_that_a_second_try_resumes_and_it_does(host, troubles):
    host.troubles += troubles
    with pytest.raises(BecsatError, match=r"1 of 3 files are kept.*resumes.*circuits=PATH"):
        host.fetch()
    assert (list(stored(host.cache)), len(host.pauses)) == (["l2s/0.aig"], len(troubles) - 1)
    host.fetch()
    assert (stored(host.cache), host.requests.count("l2s/0.aig")) == (FILES, 1)


def test_an_untrusted_certificate_is_final_and_named(host, monkeypatch):
    def distrust(*_, **__):
        cause = ssl.SSLCertVerificationError()
        cause.verify_message = "unable to get local issuer certificate"
        raise URLError(cause)

    monkeypatch.setattr(download, "urlopen", distrust)
    with pytest.raises(BecsatError, match=r"local issuer.*Install Certificates") as caught:
        host.fetch()
    assert (host.pauses, "resumes" in str(caught.value)) == ([], False)


def test_first_downloads_that_race_fetch_each_file_once(host):
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda _: host.fetch(), range(4)))
    assert sorted(host.requests) == list(FILES)


def test_the_job_mends_the_cache_and_copies_it_into_the_run(host, tmp_path, monkeypatch):
    monkeypatch.setattr(hwmcc, "checksums", CHECKSUMS.copy)
    monkeypatch.setattr(hwmcc, "cache_folder", lambda: host.cache)
    (host.cache / "l2s").mkdir(parents=True)
    (host.cache / "l2s" / "0.aig").touch()
    fetch_circuits(Files(downloads=str(tmp_path / "circuits")), host.address)
    assert stored(tmp_path / "circuits") == FILES


def test_the_tables_split_the_files():
    assert Counter(map(hwmcc.table_of, hwmcc.checksums())) == {"table2": 137, "tableS1": 80}


def test_the_checksums_are_those_of_the_real_files(data):
    for name, digest in hwmcc.checksums().items():
        assert sha256((data / "hwmcc07" / name).read_bytes()).hexdigest() == digest
