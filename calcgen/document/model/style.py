"""The layout in force. Lengths are in points."""

from dataclasses import dataclass, replace

CM = 72 / 2.54


@dataclass(frozen=True)
class Style:
    preset: str = "skripsi"
    width: float = 21 * CM
    height: float = 29.7 * CM
    top: float = 4 * CM
    left: float = 4 * CM
    bottom: float = 3 * CM
    right: float = 3 * CM
    sides: int = 1
    spacing: float = 1.5
    indent: float = 1.25 * CM
    font: str = ""
    font_size: float = 12
    chapter_numerals: str = "roman"
    section_numerals: str = "arabic"
    equation_numbers: str = "chapter"
    page_numbers: str = "top-right"
    opening_page_numbers: str = "bottom-center"
    front_page_numbers: str = "bottom-center"
    footer: str = ""
    steps: str = "three_lines"
    # One level of the list ladder.
    step: float = 0.7 * CM

    def room(self, indent: int = 0) -> float:
        return self.width - self.left - self.right - indent * self.step

    @property
    def depth(self) -> float:
        return self.height - self.top - self.bottom

    @property
    def turned(self) -> "Style":
        """In landscape, with the bound edge at the top. A title block stays at the top, and keeps its margin."""
        turned = replace(self, width=self.height, height=self.width)
        if self.preset == "laporan":
            return turned
        return replace(turned, top=self.left, right=self.top, bottom=self.right, left=self.bottom)
