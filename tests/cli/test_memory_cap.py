"""Input that is far too large is refused with a clear message, within a small address space."""

import resource
import subprocess

import pytest
from running import MXCERT, fake

CAP = 400 << 20
BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{level}: &a{level} [{', '.join([f'*a{level - 1}'] * 9)}]\n" for level in range(1, 12)
)


@pytest.mark.parametrize(
    ("arguments", "config", "message"),
    [
        (["list"], BOMB, "mxcert.yaml"),
        (["list", "--config", "/dev/zero"], "", "larger than"),
        (["run", "--client", fake("endless-line"), "--only", "REC-001"], "", "16 MiB"),
        (["run", "--features", "/dev/zero"], "", "larger than"),
    ],
)
def test_refused_under_a_memory_cap(tmp_path, arguments, config, message):
    (tmp_path / "mxcert.yaml").write_text(config)
    done = subprocess.run(
        [*MXCERT, *arguments],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=120,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP)),
    )
    assert (done.returncode, message in done.stderr, "Traceback" in done.stderr) == (2, True, False), (
        done.stderr
    )
