import os

import pytest

from mxcert.evidence.beside import beside


@pytest.mark.parametrize("worthwhile", [True, False])
def test_the_work_is_done_once_by_the_end_of_the_block(tmp_path, worthwhile):
    def work():
        with (tmp_path / "log").open("a") as log:
            log.write("done\n")

    with beside(work, worthwhile):
        pass
    assert (tmp_path / "log").read_text() == "done\n"


def test_an_error_in_the_other_process_is_raised_in_this_one(tmp_path):
    with pytest.raises(FileNotFoundError), beside(lambda: (tmp_path / "no" / "file").touch(), True):
        pass


def test_the_other_process_ends_with_a_block_that_fails():
    reading, writing = os.pipe()
    with pytest.raises(KeyboardInterrupt), beside(lambda: os.read(reading, 1), True):
        raise KeyboardInterrupt
    os.close(reading)
    with pytest.raises(BrokenPipeError):
        os.write(writing, b"nobody is left to read this")
    os.close(writing)
