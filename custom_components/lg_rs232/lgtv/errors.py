"""What can go wrong, split into the caller's mistakes and the TV's or line's."""


class LgError(Exception):
    """Base of every error in this package."""


class ProblemError(LgError):
    """One of many problems, each with a message of its own."""

    def __init__(self, problem: str, **details: object) -> None:
        """Name the problem with a stable key, so that it can be translated."""
        super().__init__(problem, details)
        self.problem = problem
        self.details = {name: str(value) for name, value in details.items()}


class InvalidError(ProblemError):
    """The caller asked for something that must not be sent."""


class ScheduleError(ProblemError):
    """A display's clock or timers could not be read, or are not as they should be."""


class RefusedError(LgError):
    """The TV answered NG."""


class NoReplyError(LgError):
    """The TV gave no usable answer in time."""


class SetOffError(LgError):
    """The TV is off, and nobody turned it on."""


class PowerError(LgError):
    """The TV did not reach the power state that was asked for."""


class PortError(LgError):
    """The port cannot be opened, or is lost."""


class ClosedError(LgError):
    """The TV was closed while the request waited."""


class TooManyCallsError(LgError):
    """So many calls wait for the TV that this one was not queued."""


class SupersededError(LgError):
    """A written-out command has no reply: a later request for power took its place."""


class OtherInputError(LgError):
    """A picture setting was not sent, as the TV is not on the input that it is for."""


class WithdrawnError(LgError):
    """Nobody wanted the request any more when its turn came, so it was not sent."""
