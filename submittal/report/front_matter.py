"""What the letter and the cover say."""

from dataclasses import dataclass

from submittal.errors import InputError
from submittal.report.changes import Changes
from submittal.report.conclusion import conclusion, left_out_of_the_letter, vessel_description
from submittal.report.fingerprint import fingerprint
from submittal.report.fonts import spelled_out
from submittal.report.wording import TOPIC_TITLES, in_a_list, lowered
from submittal.rules.assessment import Assessment
from submittal.rules.part178 import s230_letter_data
from submittal.rules.part178.proof_measurements import measurements
from submittal.rules.plans import needs_marine_safety_center
from submittal.rules.terms import day, words
from submittal.vessel.logo import plain_png
from submittal.vessel.reader import Source
from submittal.worksheet import Verdict

_CENTER = """Commanding Officer (MSC)
Attn: Marine Safety Center
U.S. Coast Guard Stop 7430
2703 Martin Luther King Jr. Avenue SE
Washington, DC 20593-7430"""
_OCMI = "Officer in Charge, Marine Inspection\nU.S. Coast Guard"


@dataclass(frozen=True)
class FrontMatter:
    addressee: str
    date: str
    description: str
    subjects: str
    outcome: str
    request: str
    has_proposals: bool
    has_lines: bool
    not_enclosed: list[str]
    """The records that the package cites, and that are none of the enclosures."""
    concurrences: str
    """The assumptions that are open points."""
    revisions: list[tuple[str, str, str]]
    changes: str
    fingerprint: str
    subchapter: str


def front_matter(assessment: Assessment, changes: Changes | None = None) -> FrontMatter:
    ctx = assessment.ctx
    package, service = ctx.file.package, ctx.service
    topics = {check.rule.topic for check in assessment.checks}
    subjects = [
        title.lower() for topic, title in TOPIC_TITLES.items() if topic in topics and topic in package.covers
    ]
    date = day(package.date) if package.date else ""
    revisions = [(each.revision, day(each.date), each.description) for each in package.revisions]
    if package.revision and package.revision not in (revision for revision, _, _ in revisions):
        revisions.append((package.revision, date, "This issue"))
    open_points = [
        f"{lowered(each.title)} ({each.rule})"
        for each in assessment.readings
        if each.request and each.name not in ctx.file.readings
    ]
    return FrontMatter(
        addressee=package.addressee or (_CENTER if needs_marine_safety_center(ctx) else _OCMI),
        date=date,
        description=f"{vessel_description(ctx)}; {service.passengers} passengers; {words(ctx.basis.waters)} waters",
        subjects=in_a_list(subjects or ["the rules that apply"]),
        outcome=conclusion(assessment),
        request=package.request or _request(assessment),
        has_proposals=bool(assessment.of(s230_letter_data.RULE)) and assessment.verdict != "fail",
        not_enclosed=_not_enclosed(assessment),
        has_lines=ctx.source.hull is not None,
        concurrences=in_a_list(open_points),
        revisions=revisions,
        changes=spelled_out(f"Since {changes.old.name}: {changes.tally}") if changes else "",
        subchapter=ctx.basis.subchapter,
        fingerprint=fingerprint(ctx.source.data, ctx.source.references),
    )


def _not_enclosed(assessment: Assessment) -> list[str]:
    """A citation that has the number of an enclosure in it is taken to be of that enclosure."""
    ctx, file = assessment.ctx, assessment.ctx.file
    cited = [reference for check in assessment.checks for reference in (check.decided or {}).values()]
    if ctx.basis.by_calculation or ctx.basis.by_flooding:
        cited += [each.stated.source or "" for each in file.conditions if each.stated]
        if file.lightship:
            cited += [file.lightship.reference or "", file.lightship.acceptance or ""]
    numbers = [each.number.casefold() for each in file.package.drawings]
    return [text for text in dict.fromkeys(cited) if text and not any(n in text.casefold() for n in numbers)]


def _request(assessment: Assessment) -> str:
    ctx, verdicts = assessment.ctx, {check.verdict for check in assessment.checks}
    if Verdict.FAIL in verdicts:
        return "We request your review and comments. We do not request approval of the vessel as it is described."
    wishes = []
    if Verdict.REFER in verdicts:
        wishes.append("your determination of the points that are referred")
    is_untested = ctx.basis.by_proof_test and measurements(ctx).recorded is None
    later = ""
    if assessment.of(s230_letter_data.RULE):
        if is_untested:
            wishes.append("the attendance of a marine inspector at the proof test")
        if lacking := left_out_of_the_letter(assessment):
            later = f" We do not yet ask for a stability letter, since this package does not cover {lacking}."
        else:
            wishes.append("a stability letter" if assessment.verdict == "pass" else "then a stability letter")
    *first, last = "your review of this package", *wishes
    return f"We request {', '.join(first)}, and {last}.{later}" if first else f"We request {last}.{later}"


def logo_png(source: Source) -> bytes | None:
    name = source.file.package.logo
    if name is None:
        return None
    if (picture := plain_png(source.references[name])) is None:
        message, fix = "This is not a readable PNG or JPEG.", "Save it as one."
        raise InputError([source.document.problem(("package", "logo"), message, fix)])
    return picture
