"""When glibc's allocator returns freed memory to the system. Elsewhere these do nothing."""

import ctypes
import sys

#: The options of `mallopt`.
_TRIM_THRESHOLD, _MMAP_THRESHOLD = -1, -3


def _call(name: str, *arguments: int) -> None:
    if sys.platform == "linux" and (function := getattr(ctypes.CDLL(None), name, None)):
        function(*arguments)


def give_back_memory() -> None:
    """glibc keeps what one thread has freed for that thread, which on a large site comes to gigabytes."""
    _call("malloc_trim", 0)


def keep_freed_memory() -> None:
    """For a process of our own. Arrays come and go by the thousand, and the system clears each page it hands out."""
    _call("mallopt", _MMAP_THRESHOLD, 32 << 20)
    _call("mallopt", _TRIM_THRESHOLD, 64 << 20)
