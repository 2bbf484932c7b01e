"""What the functions return."""

from dataclasses import dataclass, field

from ._options import Kind


@dataclass(frozen=True)
class Notice:
    """A reason to look again before printing. Its code never changes."""

    code: str
    text: str


@dataclass(frozen=True)
class Field:
    """One field of GS1 data."""

    identifier: str
    title: str
    value: str
    meaning: str


@dataclass(frozen=True)
class Facts:
    """What `eanfont check --json` says of a valid number or code."""

    kind: Kind
    number: str
    symbology: str
    check_digit_added: bool
    warnings: list[Notice]

    # Of a product's number.
    issuer: str | None = None
    spellings: dict[str, str] = field(default_factory=dict)
    add_on: str | None = None
    price: str | None = None
    add_on_meaning: str | None = None

    # Of anything else.
    data: str | None = None
    fields: list[Field] = field(default_factory=list)
    modules: int | None = None
    other_reading: str | None = None


@dataclass(frozen=True)
class Font:
    """A family that was built, to be set at `size` points. `files` has each face by its name."""

    family: str
    size: float
    warnings: list[Notice]
    files: dict[str, bytes] = field(repr=False)
