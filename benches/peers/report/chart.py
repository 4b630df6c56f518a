"""Draws bar charts as SVG."""

LABELS, PANEL, GAP, STEP, TOP = 160, 280, 20, 24, 68


def bars(title: str, panels: dict[str, dict[str, float]], highlighted: set[str]) -> str:
    """Panels side by side, each to its own scale. They share their rows, in the order of the first."""
    first = next(iter(panels.values()))
    names = sorted(first, key=first.get)
    width, height = LABELS + (PANEL + GAP) * len(panels), TOP + STEP * len(names) + 10
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"'
        ' font-family="sans-serif" font-size="13" fill="#212529" role="img">',
        f"<title>{title}</title>",
        f'<rect width="{width}" height="{height}" rx="6" fill="white"/>',
        f'<text x="14" y="26" font-size="15" font-weight="bold">{title}</text>',
    ]

    def text(x: float, row: int, name: str, content: str, anchor: str = "start") -> str:
        weight = "bold" if name in highlighted else "normal"
        return f'<text x="{x:.1f}" y="{TOP + row * STEP + 13}" text-anchor="{anchor}" font-weight="{weight}">{content}</text>'

    parts += [text(LABELS - 8, row, name, name, "end") for row, name in enumerate(names)]
    for column, (heading, values) in enumerate(panels.items()):
        left, scale = LABELS + column * (PANEL + GAP), (PANEL - 45) / max(values.values())
        parts.append(f'<text x="{left}" y="{TOP - 12}" fill="#495057">{heading}</text>')
        for row, name in enumerate(names):
            length, colour = values[name] * scale, "#d9480f" if name in highlighted else "#adb5bd"
            parts.append(f'<rect x="{left}" y="{TOP + row * STEP}" width="{length:.1f}" height="17" fill="{colour}"/>')
            parts.append(text(left + length + 6, row, name, f"{values[name]:.1f}"))
    return "\n".join([*parts, "</svg>", ""])
