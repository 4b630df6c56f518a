"""Draws a bar chart as SVG."""


def bars(title: str, values: dict[str, float], highlight: str) -> str:
    left, step, scale = 130, 26, 440 / max(values.values())
    height = 50 + step * len(values)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="640" height="{height}" font-family="sans-serif" font-size="13">',
        f'<rect width="640" height="{height}" fill="white"/>',
        f'<text x="10" y="22" font-weight="bold">{title}</text>',
    ]
    for row, (name, value) in enumerate(sorted(values.items(), key=lambda item: item[1])):
        top, width = 38 + row * step, value * scale
        colour = "#d9480f" if name == highlight else "#868e96"
        parts += [
            f'<text x="{left - 8}" y="{top + 14}" text-anchor="end">{name}</text>',
            f'<rect x="{left}" y="{top}" width="{width:.1f}" height="19" fill="{colour}"/>',
            f'<text x="{left + width + 6:.1f}" y="{top + 14}">{value:.1f}</text>',
        ]
    return "\n".join([*parts, "</svg>", ""])
