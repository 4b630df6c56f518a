"""Lays out tables."""

Row = list[str]


def markdown(heading: Row, rows: list[Row]) -> str:
    return "\n".join("| " + " | ".join(row) + " |" for row in [heading, ["---"] * len(heading), *rows])


def aligned(heading: Row, rows: list[Row]) -> str:
    """For a terminal."""
    rows = [[cell.replace("**", "") for cell in row] for row in [heading, *rows]]
    widths = [max(map(len, column)) for column in zip(*rows)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def number(figure: float | None) -> str:
    """Three significant digits, or a whole number."""
    if figure is None:
        return "-"
    return f"{figure:,.{0 if isinstance(figure, int) or abs(figure) >= 100 else 1 if abs(figure) >= 10 else 2}f}"
