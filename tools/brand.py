"""Draw the integration's icon: a screen that shows a nine-pin serial connector."""

from PIL import Image, ImageDraw

from tools.config_dir import INTEGRATION

BLUE, WHITE = "#1b6ca8", "#ffffff"
CANVAS = 2048


def main() -> None:
    """Write the icon in both sizes."""
    image = Image.new("RGBA", (CANVAS, CANVAS))
    draw = ImageDraw.Draw(image)
    draw.rounded_rectangle((0, 200, CANVAS - 1, 1560), 160, BLUE)
    draw.rectangle((880, 1560, 1168, 1720), BLUE)
    draw.rounded_rectangle((520, 1700, 1528, 1848), 74, BLUE)

    shell = [(400, 640), (1648, 640), (1528, 1120), (520, 1120)]
    draw.polygon(shell, WHITE)
    draw.line([*shell, *shell[:2]], WHITE, 200, "curve")
    for count, y in ((5, 750), (4, 1010)):
        for pin in range(count):
            draw.circle((CANVAS / 2 + (pin - (count - 1) / 2) * 250, y), 72, BLUE)

    for name, size in (("icon.png", 256), ("icon@2x.png", 512)):
        icon = image.resize((size, size), Image.Resampling.LANCZOS)
        icon.save(INTEGRATION / "brand" / name, optimize=True)


if __name__ == "__main__":
    main()
