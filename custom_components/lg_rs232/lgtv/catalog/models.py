"""Read the number on a TV's label, and deduce its generation from it.

Most numbers are a size in inches, a letter for the kind and one for the year, digits,
a tail, and a suffix for the region: 42 L W 579 S -ZB. LG has used some letters twice.
"""

from dataclasses import dataclass
import re
from unicodedata import normalize

from .channels import TunerKind

LONGEST = 40

_DASHES = re.compile(r"\s*[-_\u2010-\u2015\u2212]+\s*")
_WORDS_BEFORE = re.compile(
    r"^(?:\W*(?:LG(?![0-9]+[A-Z]?$)|(?:ELECTRONICS|FLATRON|TV|MODELL?|NO)\b))*\W*"
)
# What follows the region on a label, such as AEU, and a region with no dash before it.
_AFTER_THE_REGION = re.compile(r"(?<=\w)([- ]?[ZUT][A-Z])[ /-][AB][A-Z]{2,7}$")
_JOINED_REGION = re.compile(
    r"^([0-9]{2,3}[A-Z]{2}[0-9]{3}[0-9A-OQ-Z])-?([ZUT][A-Z])(?:[AB][A-Z]{2,7})?$"
)
_SUFFIX = re.compile(r"-(?![A-Z]?R[A-Z]?$)([0-9]?[A-Z]{1,4})$")
_AMERICAN = re.compile(r"-U[A-Z]*$|[0-9][A-Z]*(?:[A-Z0]U|UN)[A-Z]$")
_ELSEWHERE = re.compile(r"-[ZT][A-Z]+$|PL[A-Z]$")

_2007, _2009 = "eu_2007/us_2007", "eu_2009/us_2009"

# The first match wins. # is a digit, @ a letter, and ~ the size. Of "a/b", b is for
# America. Two profiles mean that the number was used for both.
_RULES = (
    # Projectors have no size. The other BS and BX numbers mix protocols.
    ("AN110|BX220", "early"),
    ("HECTO|CF3DAT|BC775|BG6[35]0|SA56#|[AH]U##|HF##|B[UF]##@|GR[UF]###", "projector"),
    # PF95, PW450 and PG60 are plasmas.
    ("P[FHUW](?!95)##+@|P[FW]1[05]00|PH(130|300|550)(?!#)", "projector"),
    ("(DU|RU|MU|MW|RT|RM|RZ|MZ|MT)~|~PM#@", "early"),
    ("43(UD79|MU79|UN700)(?!#)", "pc_monitor"),
    ("D?M[12]##(#|W)D|~M[ANT]##", "monitor_tv"),
    ("M(3800|2900)S", ""),  # These speak another protocol.
    ("M####[CFLNST]|M[3-6]###D|~VS10", "signage_m"),
    (".*(OLED|NANO|QNED|MRGB)", "webos"),
    # Families that borrow the letters of an older or another range.
    ("~(LX#[QT]|EG9A|UC9|JL9|LH6###|ART##|NU8|NA1C|QN1C)", "webos"),
    ("~LX(?!6500)####PJ", "webos"),
    ("~(LX###[CHM]|L[WT]340C|LV341H|LT560H)", "commercial"),
    # These series come in 43 inches too, so they date from 2015 on. LV355 is of 2011.
    ("~L(V(?![35]55)###|[JUW]###|T(34#|[67]6[1-9]))[CHM]", "commercial"),
    ("~(UL3[G-Z]|TNF5|TC3CG)", "signage_2018"),
    ("~SL[89]#", _2009),
    ("~(W[LSTVX]##(?!#)|L[SV]##@)", "signage"),
    ("~UL3@", "commercial"),
    ("~([SUEXVT]@|SV@|BH)#K?[A-D]", "signage"),
    ("~([SUEXVT]@|SV@|BH)#[E-Z]", "signage_2018"),
    ("~(U@###[CHM]|(LU|LW|EW)###H|LT57#[HM])", "commercial"),
    # No TV was 43 or 49 inches before 2014.
    ("4[39]L@###[CHM]", "commercial"),
    ("~([USE]@|L[BJQR])###|4[39]L@###", "webos"),
    ("~L[FHKM]###+@@@", "webos"),
    ("~(LH###[CH]|LF###C)", _2009),
    ("~LF(2###|[57]700)", f"{_2009} webos"),
    ("~(LF###|LH###@)", f"webos {_2009}"),
    ("~LH####", "eu_2009/webos webos/us_2009"),
    ("~P[ABHMN]###", "plasma_2012"),
    ("~[LP]G(####|#+@*R)", "eu_2008"),
    ("~[LP]G##", "eu_2008/us_2007"),
    ("~(PF##|LBX|([LP][BC]#|LY9|LF[67]|PT8)#(?!#))", _2007),
    ("~([LP]@##|CS###|GA###)", _2009),
    ("~[LP]@#RR", "export_2006"),
    ("~[LP]@[1-3]R", "eu_2006"),
    ("~[LP]@[4-9]R", "eu_2008"),
    ("~[LP]@#", _2007),
)
_SHORTHAND = str.maketrans({"#": "[0-9]", "@": "[A-Z]", "~": "[0-9]{2,3}"})


@dataclass(frozen=True, slots=True)
class Model:
    """A model number as the label prints it, or any other name."""

    name: str = ""

    @classmethod
    def read(cls, typed: str) -> Model:
        """Take a number as people type it, with "LG" before it or ".AUSWLJR" after."""
        words = normalize("NFKC", typed.strip()[: 16 * LONGEST]).upper().split()
        text = "".join(filter(str.isprintable, " ".join(words)))[: 4 * LONGEST]
        text = _WORDS_BEFORE.sub("", _DASHES.sub("-", text))
        number = re.sub(r"\..*|\W+$", "", text)
        number = _AFTER_THE_REGION.sub(r"\1", number)
        number = re.sub(r"(?<=\w) (?=[UZ][A-Z]$)", "-", number)
        number = _JOINED_REGION.sub(r"\1-\2", re.sub(r"[^\w-]", "", number))
        model = cls(number[:LONGEST])
        return model if model.profiles(None) else cls(text[:LONGEST].strip())

    @property
    def series(self) -> str:
        """Return what follows the size."""
        return self._body.lstrip("0123456789")

    @property
    def tuner(self) -> TunerKind | None:
        """Return the kind of tuner in the region that the number names."""
        if _ELSEWHERE.search(self.name):
            return TunerKind.DVB
        return TunerKind.ATSC if _AMERICAN.search(self.name) else None

    @property
    def analog_only(self) -> bool:
        """Tell whether a TV from before 2010 lacks a digital tuner."""
        return "R" in self.series[2:]

    def profiles(self, local: TunerKind | None) -> list[str]:
        """Return the likely profile, then any other. `local` is the country's tuner."""
        american = (self.tuner or local) is TunerKind.ATSC
        for pattern, names in _RULES:
            if re.match(pattern.translate(_SHORTHAND), self._body):
                return [x.split("/")[-1 if american else 0] for x in names.split()]
        return []

    @property
    def _body(self) -> str:
        return _SUFFIX.sub("", self.name).replace("-", "")
