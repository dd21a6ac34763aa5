"""Build a PDF that carries its own source."""

from submittal.report import html, pdf
from submittal.report.pdf import Attachment
from submittal.report.results_json import results_text
from submittal.rules.assessment import Assessment


def package_pdf(assessment: Assessment) -> bytes:
    source = assessment.case.source
    attachments = [
        Attachment("vessel.yaml", source.data, "application/yaml", "The vessel file", "Source"),
        Attachment(
            "results.json", results_text(assessment).encode(), "application/json", "The results", "Data"
        ),
    ]
    return pdf.render(html.for_print(assessment), attachments, source.file.package.date)
