"""Reading users' files: models, lists, known values, SCIP settings and YAML. See docs/files.md."""

from branchlab.reading.decoding import read_text
from branchlab.reading.finding import find_model_files
from branchlab.reading.loading import load_into
from branchlab.reading.model_text import ModelText
from branchlab.reading.models import read_models
from branchlab.reading.settings import read_settings, write_settings
from branchlab.reading.solu import KnownValue, read_solu
from branchlab.reading.yaml_files import YamlDocument, parse_yaml_value, read_yaml

__all__ = [
    "KnownValue",
    "ModelText",
    "YamlDocument",
    "find_model_files",
    "load_into",
    "parse_yaml_value",
    "read_models",
    "read_settings",
    "read_solu",
    "read_text",
    "read_yaml",
    "write_settings",
]
