"""The exceptions, which the compiled module raises."""


class Error(ValueError):
    """A refusal. Its message has the cause and the remedy, and its code never changes."""

    __module__ = "eanfont"

    def __init__(self, message: str, code: str) -> None:
        super().__init__(message, code)
        self.code = code

    def __str__(self) -> str:
        return str(self.args[0])


class ArgumentError(Error, TypeError):
    """An argument has the wrong type, or an option is unknown or out of place."""

    __module__ = "eanfont"
