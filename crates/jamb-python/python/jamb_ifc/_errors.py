"""Exceptions. Like any plain exception they can be pickled, so they come back from other processes."""


class JambError(Exception):
    """Why a call gave no result. The message names the file and the cause."""


class InputError(JambError):
    """The input is missing, empty, truncated, not IFC, or past a limit."""


class ArgumentError(JambError, ValueError):
    """An argument is unusable, such as an id that names no element."""
