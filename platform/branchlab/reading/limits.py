"""Every limit on input, in one place; docs/files.md states them."""

MIB = 1 << 20

MODEL_BYTES = 16 * 1024 * MIB  # On disk, and again after decompression.
EXPANSION_RATIO = 500
EXPANSION_FREE_BYTES = 64 * MIB  # Up to this size any ratio is harmless.
COMPRESSION_LAYERS = 3
ARCHIVE_MEMBERS = 100_000

TEXT_BYTES = 64 * MIB
YAML_BYTES = 4 * MIB
YAML_DEPTH = 50
YAML_VALUES = 200_000  # With every alias expanded.
