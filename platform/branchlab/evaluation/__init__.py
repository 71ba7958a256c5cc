"""Statistics, the promotion gate and reports, all computed from a frame with one row a trial."""

from branchlab.evaluation.analysis import Analysis, analyse
from branchlab.evaluation.content import Section, Table
from branchlab.evaluation.correctness import WrongAnswer
from branchlab.evaluation.criteria import GateDecision, gate
from branchlab.evaluation.csv_files import read_results
from branchlab.evaluation.figures import colour, new_figure, plain_label
from branchlab.evaluation.means import Shifts, shifted_geometric_mean
from branchlab.evaluation.report import write_report
from branchlab.evaluation.terminal import print_table, print_tables
from branchlab.evaluation.training_plots import training_section

__all__ = [
    "Analysis",
    "GateDecision",
    "Section",
    "Shifts",
    "Table",
    "WrongAnswer",
    "analyse",
    "colour",
    "gate",
    "new_figure",
    "plain_label",
    "print_table",
    "print_tables",
    "read_results",
    "shifted_geometric_mean",
    "training_section",
    "write_report",
]
