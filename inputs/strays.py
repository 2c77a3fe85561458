"""Files that Finder and Explorer leave in any folder that they show or copy."""

_NAMES = {".ds_store", "thumbs.db", "desktop.ini"}
_APPLE_DOUBLE = "._"


def is_stray(file_name: str) -> bool:
    return file_name.lower() in _NAMES or file_name.startswith(_APPLE_DOUBLE)
