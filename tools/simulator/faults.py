"""What a bad line does to a reply: a fault turns it into delayed pieces."""

from collections.abc import Callable
from random import Random

type Pieces = list[tuple[float, bytes]]
type Fault = Callable[[bytes], Pieces]


def junk_before(junk: bytes) -> Fault:
    """Put junk in front of each reply."""
    return lambda reply: [(0, junk + reply)]


def replaced_by(noise: bytes) -> Fault:
    """Send noise for each reply, as a wrong speed does."""
    return lambda _: [(0, noise)]


def doubled(after: float = 0) -> Fault:
    """Send each reply again."""
    return lambda reply: [(0, reply), (after, reply)]


def delayed(seconds: float) -> Fault:
    """Hold each reply back."""
    return lambda reply: [(seconds, reply)]


def dropped(_reply: bytes) -> Pieces:
    """Lose each reply."""
    return []


def byte_by_byte(reply: bytes) -> Pieces:
    """Deliver each byte alone, as a UART without a buffer does."""
    return [(index * 1e-4, bytes([byte])) for index, byte in enumerate(reply)]


def only(start: bytes, fault: Fault, times: float = float("inf")) -> Fault:
    """Apply a fault to the first few replies that start in a given way."""

    def apply(reply: bytes) -> Pieces:
        nonlocal times
        if times <= 0 or not reply.startswith(start):
            return [(0, reply)]
        times -= 1
        return fault(reply)

    return apply


def at_random(rng: Random, rate: float, longest_delay: float = 4.0) -> Fault:
    """Drop, delay, double, split, garble or soil this share of the replies."""

    def split(reply: bytes) -> Pieces:
        cut = rng.randrange(1, len(reply))
        return [(0, reply[:cut]), (rng.uniform(0.001, 0.2), reply[cut:])]

    def garble(reply: bytes) -> Pieces:
        damaged = bytearray(reply)
        damaged[rng.randrange(len(reply))] ^= 1 << rng.randrange(8)
        return [(0, bytes(damaged))]

    def apply(reply: bytes) -> Pieces:
        if rng.random() >= rate:
            return [(0, reply)]
        delay = rng.uniform(0, rng.choice((0.1, 1.0, longest_delay)))
        junk = junk_before(rng.randbytes(rng.randint(1, 8)))
        return rng.choice(
            (dropped, delayed(delay), doubled(delay), split, garble, junk)
        )(reply)

    return apply
