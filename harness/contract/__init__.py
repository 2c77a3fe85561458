"""The client contract, version 1. Each module adds the commands of one topic."""

VERSION = 1
