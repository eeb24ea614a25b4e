"""The one error that is the caller's to mend."""


class InputError(ValueError):
    """Bad input: an argument out of range, or a file that cannot be read as it stands.

    It is a `ValueError`. The pages and the command line show only this one as the user's mistake.

    Parameters
    ----------
    message : str
        One sentence, with the cause and the remedy.

    References
    ----------
    .. [1] "Limits" in docs/formats.md.

    Examples
    --------
    >>> from vbw_core import InputError, read_graph
    >>> try:
    ...     read_graph(b"")
    ... except InputError as error:
    ...     print(error)
    The file is empty; choose one that has something in it.
    """
