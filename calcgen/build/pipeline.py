"""From a project file to its results and its output files."""

from dataclasses import dataclass, field
from pathlib import Path

from calcgen.compute.run import Run
from calcgen.document.assemble import Document, assemble
from calcgen.errors import InputError, Problem
from calcgen.project.load import load
from calcgen.render.pdf.layout import MissingPangoError
from calcgen.render.pdf.workers import Workers
from calcgen.render.pictures import Pictures
from calcgen.render.templates import Templates
from calcgen.runtime.progress import tell
from calcgen.version import VERSION

_GET_PANGO = (
    "install it. Debian or Ubuntu: apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. "
    "macOS: brew install pango. Windows: install MSYS2, run 'pacman -S mingw-w64-x86_64-pango' in it, "
    r"and set WEASYPRINT_DLL_DIRECTORIES to C:\msys64\mingw64\bin"
)


@dataclass
class Rendered:
    files: dict[str, bytes] = field(default_factory=dict)
    warnings: list[Problem] = field(default_factory=list)


@dataclass
class Computed:
    run: Run
    document: Document
    templates: Templates


def compute(path: Path, allow_outside: bool) -> Computed:
    loaded = load(path, allow_outside)
    run = Run(loaded)
    run.compute()
    templates = Templates(loaded.folder, run.project.layout.css, run.problems)
    document = assemble(run)
    run.warn_of_unread_givens()
    document.stamp = f"calcgen {VERSION}, masukan {loaded.folder.fingerprint()[:16]}"
    return Computed(run, document, templates)


def render_site(
    computed: Computed, with_pdf: bool, pictures: Pictures | None = None, sources: bool = False
) -> dict[str, bytes]:
    from calcgen.render.site.build import build_site
    from calcgen.render.site.sources import site_sources

    tell("Writing the site")
    with computed.templates.reporting():
        written = site_sources(computed.document, computed.templates, pictures or Pictures(), with_pdf)
    kept = {f"source/{name}": content for name, content in written.items()} if sources else {}
    return build_site(written) | kept | computed.document.attachments


def render(computed: Computed, only: str | None, workers: Workers, sources: bool = False) -> Rendered:
    document, pictures, rendered = computed.document, Pictures(), Rendered()

    def site(with_pdf: bool) -> dict[str, bytes]:
        return document.attachments if only == "pdf" else render_site(computed, with_pdf, pictures, sources)

    if only == "site":
        return Rendered(site(with_pdf=False))
    from calcgen.render.pdf.build import PdfBuild

    try:
        with computed.templates.reporting(expected=MissingPangoError):
            pdf = PdfBuild(document, computed.templates, pictures, workers)
            rendered.files |= site(with_pdf=True)
            rendered.files[f"{document.name}.pdf"] = pdf.finish()
    except MissingPangoError:
        message = "no PDF was made: it needs the Pango library, which was not found"
        severity = "error" if only else "warning"
        problem = Problem(computed.run.project.where.file, None, message, _GET_PANGO, severity=severity)
        if only:
            raise InputError([problem]) from None
        return Rendered(site(with_pdf=False), [problem])
    return rendered
