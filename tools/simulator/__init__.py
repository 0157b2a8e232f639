"""LG sets on a simulated line. Written from the manuals, apart from the integration."""

from .line import Line
from .ports import MemoryPort, PtyPort, TcpPort
from .quirks import Quirks
from .replay import replay
from .sets import MODELS, SimulatedSet

__all__ = [
    "MODELS",
    "Line",
    "MemoryPort",
    "PtyPort",
    "Quirks",
    "SimulatedSet",
    "TcpPort",
    "replay",
]
