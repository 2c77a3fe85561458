"""Other spellings of a decimal number, as FIX and STAMP both allow."""


def trimmed(number: str) -> str:
    return number.rstrip("0").removesuffix(".") if "." in number else number


def with_decimals(number: str, places: int) -> str:
    whole, _, decimals = number.partition(".")
    return f"{whole}.{decimals:0<{places}}"


def zero_filled(number: str, digits: int) -> str:
    """To that many digits before the point, after any sign."""
    whole, point, decimals = number.partition(".")
    return whole.zfill(digits + whole.startswith("-")) + point + decimals
