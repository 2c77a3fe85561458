"""Runs mxcert with what Windows lacks taken away, and with its habits for text and files.

It reads a JSON list of argument lists, and prints the outcome of each. This imitates Windows; it is not Windows.
Libraries still see this system's `sys.platform`.
"""

import builtins
import errno
import io
import json
import os
import re
import sys
from importlib import import_module
from weakref import WeakSet

MODULES = "crypt curses fcntl grp pty pwd readline resource syslog termios tty"
NAMES = {
    "os": """
        O_CLOEXEC O_DIRECTORY O_NOFOLLOW O_NONBLOCK WNOHANG chown fchmod fchown fdatasync fork forkpty
        get_blocking getegid geteuid getgid getloadavg getpgid getpgrp getuid killpg lockf mkfifo nice openpty
        pathconf pipe2 pread pwrite register_at_fork sched_getaffinity set_blocking setpgid setsid statvfs sync
        sysconf uname wait
    """,
    "select": "epoll kqueue poll",
    "signal": """
        SIGALRM SIGCHLD SIGCONT SIGHUP SIGKILL SIGPIPE SIGQUIT SIGSTOP SIGTSTP SIGUSR1 SIGUSR2 SIGWINCH
        alarm pause pthread_kill pthread_sigmask setitimer siginterrupt
    """,
    "socket": "AF_UNIX MSG_DONTWAIT SO_REUSEPORT",
    "time": "clock_gettime tzset",
}
NOT_IN_A_NAME = re.compile(r'[<>:"|?*\\\x00-\x1f]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)', re.IGNORECASE)

real_open, opened = io.open, WeakSet()


def windows_open(file, mode="r", buffering=-1, encoding=None, errors=None, newline=None, *more, **named):
    if "b" not in mode:
        encoding = "cp1252" if encoding in (None, "locale") else encoding
        newline = "\r\n" if newline is None and "r" not in mode else newline
    handle = real_open(file, mode, buffering, encoding, errors, newline, *more, **named)
    opened.add(handle)
    return handle


def refuse_as_windows_does(event, arguments):
    if event in ("os.symlink", "os.fork", "subprocess.Popen"):
        raise OSError(errno.EPERM, f"{event} is not to be had")
    if event == "open" and not isinstance(arguments[0], int) and os.path.isdir(arguments[0]):
        # shutil.rmtree opens folders only where it can.
        if sys._getframe(1).f_globals["__name__"] != "shutil":
            raise PermissionError(errno.EACCES, "Permission denied", arguments[0])
    elif event in ("open", "os.mkdir", "os.rename"):
        path = arguments[event == "os.rename"]
        if not isinstance(path, int) and NOT_IN_A_NAME.search(os.path.basename(os.path.abspath(path))):
            raise OSError(errno.EINVAL, "Invalid argument", path)
    if event in ("os.rename", "os.remove"):
        held = {
            os.path.abspath(each.name) for each in opened if not (each.closed or isinstance(each.name, int))
        }
        if held & {os.path.abspath(path) for path in arguments[: 1 + (event == "os.rename")]}:
            raise PermissionError(errno.EACCES, "The file is in use", arguments[0])


def imitate_windows():
    import_module("subprocess")  # it has a Windows half of its own, which cannot load here
    for module in MODULES.split():
        sys.modules[module] = None
    for module, names in NAMES.items():
        for name in names.split():
            vars(import_module(module)).pop(name, None)
    import_module("zoneinfo").reset_tzpath([])
    builtins.open = io.open = windows_open
    sys.addaudithook(refuse_as_windows_does)


def outcome(arguments):
    """The exit code, the output and the errors."""
    # As when they go to a file or a pipe.
    sys.stdout = io.TextIOWrapper(io.BytesIO(), "cp1252", "surrogateescape")
    sys.stderr = io.TextIOWrapper(io.BytesIO(), "cp1252", "backslashreplace")
    sys.argv = ["mxcert", *arguments]
    try:
        import_module("mxcert.cli.main").main()
    except SystemExit as end:
        sys.stdout.flush(), sys.stderr.flush()
        return end.code or 0, *(each.buffer.getvalue().decode("cp1252") for each in (sys.stdout, sys.stderr))


if __name__ == "__main__":
    imitate_windows()
    try:
        outcomes = [outcome(each) for each in json.load(sys.stdin)]
    finally:
        sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    json.dump(outcomes, sys.stdout)
