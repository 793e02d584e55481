"""The product's version, printed in every memorandum."""

VERSION = "1.0.0"
