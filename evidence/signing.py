"""Ed25519 signatures over the manifest, with a key in PEM or OpenSSH form."""

from hashlib import sha256
from pathlib import Path

from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

from mxcert.inputs.textfile import InputError, read_text

PASSPHRASE_VARIABLE = "MXCERT_KEY_PASSPHRASE"
_UNREADABLE = (ValueError, TypeError, UnsupportedAlgorithm)


class PublicKey:
    def __init__(self, key: Ed25519PublicKey) -> None:
        self._key = key
        self.pem = key.public_bytes(
            serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo
        )
        self.fingerprint = sha256(key.public_bytes_raw()).hexdigest()

    def signed(self, data: bytes, signature: bytes) -> bool:
        try:
            self._key.verify(signature, data)
        except InvalidSignature:
            return False
        return True


class Signer:
    def __init__(self, path: Path, passphrase: str | None) -> None:
        text, secret = _key_text(path), passphrase.encode() if passphrase else None
        openssh = b"OPENSSH PRIVATE KEY" in text
        load = serialization.load_ssh_private_key if openssh else serialization.load_pem_private_key
        try:
            key: object = load(text, secret if openssh or b"ENCRYPTED" in text else None)
        except _UNREADABLE:
            key = None
        if not isinstance(key, Ed25519PrivateKey):
            raise InputError(
                f"{path}: expected an Ed25519 private key, as made by `openssl genpkey -algorithm ed25519`; "
                f"if it is an encrypted PEM key, put its passphrase in {PASSPHRASE_VARIABLE}"
            )
        self.sign = key.sign
        self.public = PublicKey(key.public_key())


def load_public_key(path: Path) -> PublicKey:
    text = _key_text(path)
    load = (
        serialization.load_ssh_public_key if text.startswith(b"ssh-") else serialization.load_pem_public_key
    )
    try:
        key: object = load(text)
    except _UNREADABLE:
        key = None
    if not isinstance(key, Ed25519PublicKey):
        raise InputError(f"{path}: expected an Ed25519 public key, as made by `openssl pkey -pubout`")
    return PublicKey(key)


def _key_text(path: Path) -> bytes:
    """A key that was pasted into a CI variable may have gained indents and blank lines."""
    lines = (line.strip() for line in read_text(path, 1 << 16).split("\n"))
    return "".join(f"{line}\n" for line in lines if line).encode()
