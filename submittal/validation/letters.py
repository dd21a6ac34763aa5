"""A letter, a witness or a confirmation whose own words say no, not yet, or not for this vessel."""

import re
from collections.abc import Iterator

from submittal.arrangement import Arrangement
from submittal.validation.finding import Finding, Severity, path_of, value_at
from submittal.validation.wording import Wording

_LETTERS = ("lightship.acceptance", "intact.test.waiver", "service.weight_per_person_approval")
# These may cite a request that is still open.
_REQUESTS = ("lifesaving.survival_craft_relief", "lifesaving.rescue_boat_relief")
_NOT_IN_HAND = Wording(
    r"\b(to be|will be|being) (request|obtain|issu|sought|ask|receiv|provid|suppli|advis|determin)"
    r"|\b(applied for|in progress|under review|to (confirm|approve|decide|advise|follow))\b"
    r"|\b(letter|approval|decision|acceptance|concurrence) (is )?(requested|expected|sought|awaited)\b"
    r"|^(submitted|sent|asked|requested|our|this|(see )?(the )?cover letter|(owner's )?(request|application))\b"
    r"(?!.*\b(approv|accept|grant|answer|repl[yi]))"
    r"|\bx{2,}\b|_{3,}|\?\?|\b(yyyy|mm/dd)\b|[\[<](date|number|no\b|insert)"
    r"|\bno (reply|answer|response)\b"
)
_REFUSED = Wording(
    r"\b(denied|disapproved|rejected|refused|declined|withdrawn|rescinded|revoked|un(accept|approv)\w+)\b"
    r"|\bnot (been )?(accepted|acceptable|approved|granted)\b|\breturned (for|without)\b"
)
_OWN_WORK = Wording(
    r"^(?!.*\b(letter|ltr|e-?mail|msc|ocmi|uscg|cg|coast guard|marine safety|sector|inspector|approv|accept|stamp))"
    r".*\b(report|estimate|survey|drawing|calculations?)\b"
)
# A year stands alone, or in a date. It is not part of a serial number.
_YEAR = re.compile(r"(?:(?<![\w/.-])|(?<=\d/)(?=\d{4}(?!/)))((?:19|20)\d\d)\b")
# Plans are reviewed before the work begins, but not by more years than this.
_YEARS_AHEAD = 5
_NO_REASON = Wording(
    r"^\W*(no|n|false|none|n/?a|unknown|unsure|not (sure|known|confirmed|checked|measured)( yet)?)?\W*$"
    r"|^\W*(tb[acd]|to ?do|pending|(still )?to be (measured|checked|confirmed|verified|determined))\b"
)
_NOBODY = Wording(r"^(none|no|nobody|no one|n/?a|unwitnessed|not (present|attended|witnessed))(?![\w.])")


def names_nobody(witness: str | None) -> bool:
    return bool(_NOBODY.search((witness or "").rstrip(".")))


def confirms(reason: str) -> bool:
    """Not if its words say no, or that the figure is still to be checked."""
    return not _NO_REASON.search(reason)


def findings(vessel: Arrangement) -> Iterator[Finding]:
    for key in (
        *_LETTERS,
        *_REQUESTS,
        *(f"decisions[{n}].reference" for n in range(len(vessel.file.decisions))),
    ):
        words = value_at(vessel.file, path_of(key)) or ""
        if _REFUSED.search(words):
            yield Finding(Severity.DOUBT, [key], "This reads as a letter that refuses what was asked.")
        elif key not in _REQUESTS and _NOT_IN_HAND.search(words):
            yield Finding(Severity.DOUBT, [key], "This reads as a letter that is not yet in hand.")
        elif _OWN_WORK.search(words):
            message = "This reads as the applicant's own document, and not as a letter from the Coast Guard."
            yield Finding(Severity.DOUBT, [key], message)
        else:
            yield from _too_old(vessel, key, words)
    test = vessel.file.lightship.test if vessel.file.lightship else None
    if test and test.witnessed and names_nobody(test.witness):
        key = "lightship.test.witnessed"
        message = "The test is said to be witnessed, but the entry for the witness reads as if it was not."
        yield Finding(Severity.DOUBT, [key, "lightship.test.witness"], message, alternatives=[{key: False}])


def _too_old(vessel: Arrangement, key: str, words: str) -> Iterator[Finding]:
    """Such a letter was written about another vessel, or about this one as it used to be."""
    keys, year = vessel.file.vessel, max(map(int, _YEAR.findall(words)), default=None)
    other, began = (
        ("major_conversion", keys.major_conversion)
        if keys.major_conversion
        else ("keel_laid", keys.keel_laid)
    )
    if year is not None and began is not None and year + _YEARS_AHEAD < began.year:
        work = "the major conversion began" if keys.major_conversion else "the keel was laid"
        message = f"This reads as a letter of {year}, long before {work}."
        yield Finding(Severity.DOUBT, [key, f"vessel.{other}"], message)
