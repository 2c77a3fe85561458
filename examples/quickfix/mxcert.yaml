# `make interop-quickfix` builds this environment.
client: ../../.venv-quickfix/bin/python adapter.py
