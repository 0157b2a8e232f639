"""Which commands may be shown in a log or a bug report. All others are hidden."""

from ..line.frames import Request

# By command, with the first data byte where that picks the setting.
_PUBLIC = frozenset(
    {
        *("dd", "di", "dj", "dl", "dn", "dp", "dv", "dw", "dx", "dy", "dz"),
        *("fa", "fb", "fc", "fd", "fe", "fg", "fh", "fj", "fv", "fw", "fx", "fz"),
        *("jm", "jn", "jo", "jp", "jq", "jr", "js", "ju", "jw", "jy", "jz"),
        *("ka", "kb", "kc", "kd", "ke", "kf", "kg", "kh", "ki", "kj", "kk", "kl"),
        *("km", "kn", "kr", "ks", "kt", "ku", "kv", "kw", "kz", "k$"),
        *("ma", "mb", "mc", "mg", "mi", "mn", "nm", "np"),
        *("sn 0c", "sn aa", "sn ae", "sn c1", "sv 02", "sv 03", "sv 10", "to", "tr"),
        *("tz", "xb", "xc", "xd", "xe", "xf", "xu"),
    }
)


def is_public_slot(slot: str) -> bool:
    """Tell whether the value of a setting may be shown."""
    return slot in _PUBLIC


def is_public(request: Request) -> bool:
    """Tell whether a request's data, and its reply's, may be shown."""
    if request.command in _PUBLIC:
        return True
    return f"{request.command} {request.data[:1].hex()}" in _PUBLIC
