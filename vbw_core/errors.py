"""The one error that is the caller's to mend."""


class InputError(ValueError):
    """Bad input. The message is one sentence, with the cause and the remedy."""
