"""Python functions that SCIP or compiled code call back, with their exceptions kept."""

import contextlib
import ctypes
import threading
import traceback
from collections.abc import Callable, Iterator

_watchers = threading.local()


class Hook:
    """Gives `function` a C address. The caller sees 1 for success and 0 after an exception."""

    def __init__(self, function: Callable[..., object], arguments: int = 0) -> None:
        def guarded(*values: int) -> int:
            try:
                function(*values)
            except BaseException as error:  # It cannot cross the C frames; see `raising_hook_errors`.
                if (errors := getattr(_watchers, "errors", None)) is None:
                    traceback.print_exception(error)
                else:
                    errors.append(error)
                return 0
            return 1

        self._callback = ctypes.CFUNCTYPE(ctypes.c_int64, *[ctypes.c_int64] * arguments)(guarded)
        self.address = ctypes.cast(self._callback, ctypes.c_void_p).value


@contextlib.contextmanager
def raising_hook_errors() -> Iterator[None]:
    """Around `optimize`: raise a hook's own exception in place of SCIP's "unspecified error"."""
    errors: list[BaseException] = []
    outer, _watchers.errors = getattr(_watchers, "errors", None), errors
    try:
        yield
    finally:
        _watchers.errors = outer
        if errors:
            raise errors[0] from None
