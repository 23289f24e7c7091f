"""Runs notebooks and writes each as one self-contained page. `stagebook handout` calls this."""


class HandoutError(Exception):
    """What is wrong and what to try. Status 1 is a notebook's fault, and 2 the call's."""

    def __init__(self, place: object, message: str, hint: str = "", status: int = 1) -> None:
        super().__init__(f"{place}: error: {message}" + (f"\nhint: {hint}" if hint else ""))
        self.status = status
