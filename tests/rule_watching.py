"""Looking at a compiled rule, and at the LP, in the middle of a solve."""

import ctypes
from dataclasses import dataclass
from types import SimpleNamespace

import numpy as np
import pyscipopt
from pyscipopt import SCIP_EVENTTYPE, SCIP_LPSOLSTAT
from scipy import optimize

from branchlab_rules import load_rule
from branchlab_rules.attachment import install
from branchlab_rules.features.table import EVERYTHING, FeatureTable, new_table, update_table
from branchlab_rules.scip.node import Selector


class Spy(Selector):
    inner: Selector
    table: FeatureTable


class Watch:
    """Solves with a rule and calls `before(watch)` and `after(watch)` around each of its decisions."""

    def __init__(self, model, rule, features=(), transform="raw"):
        self.model, self._features, self._errors = model, list(features), []
        self._callback = ctypes.CFUNCTYPE(*[ctypes.c_int64] * 3)(self._guarded)
        entry = SimpleNamespace(address=ctypes.cast(self._callback, ctypes.c_void_p).value)
        table = new_table(self._features, [transform] * len(self._features))
        self._plugin = install(
            model, load_rule(rule), lambda inner: Spy(select=entry, inner=inner, table=table)
        )
        self.node, self.state = self._plugin.node, self._plugin.selector.inner
        self.calls, self.outcome = 0, None

    def solve(self, before=None, after=None, nodes=-1):
        self._before, self._after = before, after
        self.model.setParam("limits/totalnodes", nodes)
        try:
            self.model.optimize()
        finally:
            if self._errors:
                raise self._errors[0]
        assert self.calls, "the model was solved without branching"
        return self

    def _guarded(self, *_):
        try:
            self.calls += 1
            if self._before:
                self._before(self)
            self.outcome = self.state.select(self.state, self.node)
            if self._after:
                self._after(self)
        except BaseException as error:
            self._errors.append(error)
            return 0
        return self.outcome

    def candidates(self):
        """As PySCIPOpt's variables, in the rule's order."""
        by_address = {variable.ptr(): variable for variable in self.model.getVars(transformed=True)}
        return [by_address[address] for address in self.node.variables[: self.node.count]]

    def columns(self):
        return [variable.getCol().getLPPos() for variable in self.candidates()]

    def indices(self):
        """The candidates' rows in a rule's tables."""
        addresses = [variable.ptr() for variable in self.model.getVars(transformed=True)]
        return [addresses.index(address) for address in self.node.variables[: self.node.count]]

    def probed(self):
        return np.flatnonzero(self.node.probed[: self.node.count])

    def features(self):
        table = self._plugin.selector.table
        assert update_table(table, self.node, 0, self.node.count, EVERYTHING)
        return dict(zip(self._features, table.values[: self.node.count].T.copy(), strict=True))


@dataclass
class Lp:
    """A dense copy of the node's LP, read through PySCIPOpt."""

    matrix: np.ndarray
    left: np.ndarray
    right: np.ndarray
    duals: np.ndarray
    is_cut: np.ndarray
    cost: np.ndarray
    lower: np.ndarray
    upper: np.ndarray
    x: np.ndarray
    types: np.ndarray

    def child_gains(self, column):
        """Down and up, by HiGHS; infinite for an infeasible child."""
        rows, gains = optimize.LinearConstraint(self.matrix, self.left, self.right), []
        for side in range(2):
            lower, upper = self.lower.copy(), self.upper.copy()
            (upper, lower)[side][column] = np.floor(self.x[column]) + side
            child = optimize.milp(self.cost, constraints=rows, bounds=optimize.Bounds(lower, upper))
            gains.append(child.fun - self.cost @ self.x if child.success else np.inf)
        return np.array(gains)


def _with_infinity(values):
    values = np.array(values, float)
    return np.where(np.abs(values) >= 1e19, np.copysign(np.inf, values), values)


def _type_of(variable):
    return "binary" if variable.isBinary() else "integer" if variable.isIntegral() else "continuous"


def read_lp(model):
    columns, rows = model.getLPColsData(), model.getLPRowsData()
    matrix = np.zeros((len(rows), len(columns)))
    for r, row in enumerate(rows):
        matrix[r, [column.getLPPos() for column in row.getCols()]] = row.getVals()
    return Lp(
        matrix,
        left=_with_infinity([row.getLhs() - row.getConstant() for row in rows]),
        right=_with_infinity([row.getRhs() - row.getConstant() for row in rows]),
        duals=np.array([model.getRowDualSol(row) for row in rows]),
        is_cut=np.array([row.isRemovable() for row in rows], bool),
        cost=np.array([column.getObjCoeff() for column in columns]),
        lower=_with_infinity([column.getLb() for column in columns]),
        upper=_with_infinity([column.getUb() for column in columns]),
        x=np.array([column.getPrimsol() for column in columns]),
        types=np.array([_type_of(column.getVar()) for column in columns]),
    )


class Children(pyscipopt.Eventhdlr):
    """A diary of the children that get solved. `note_parent` must be called at each branching."""

    def __init__(self, model):
        self.parents, self.reports = {}, {}
        model.includeEventhdlr(self, "children", "")

    def note_parent(self, variable, index, **notes):
        self.parents[self.model.getCurrentNode().getNumber()] = SimpleNamespace(
            index=index, value=variable.getLPSol(), objective=self.model.getLPObjVal(), **notes
        )

    def eventinit(self):
        for kind in (SCIP_EVENTTYPE.FIRSTLPSOLVED, SCIP_EVENTTYPE.LPSOLVED, SCIP_EVENTTYPE.NODEINFEASIBLE):
            self.model.catchEvent(kind, self)

    def eventexec(self, event):
        node = self.model.getCurrentNode()
        if not node.getDepth():
            return
        child = self.reports.setdefault(node.getNumber(), self._new_report(node))
        if child.done:
            return
        if event.getType() == SCIP_EVENTTYPE.NODEINFEASIBLE:
            child.infeasible = child.done = True
        else:
            self._read_lp(child, node, event.getType() == SCIP_EVENTTYPE.FIRSTLPSOLVED)

    def _new_report(self, node):
        parent = self.parents[node.getParent().getNumber()]
        bound = node.getParentBranchings()[1][0]
        side, distance = int(bound > parent.value), abs(bound - parent.value)
        return SimpleNamespace(parent=parent, side=side, distance=distance, done=False, tightened=False)

    def _read_lp(self, child, node, is_first):
        model = self.model
        optimal = model.getLPSolstat() == SCIP_LPSOLSTAT.OPTIMAL
        child.infeasible = model.getLPSolstat() == SCIP_LPSOLSTAT.INFEASIBLE
        gain = max((model.getLPObjVal() if optimal else model.getCutoffbound()) - child.parent.objective, 0)
        if is_first:
            child.tightened, child.cuts = sum(node.getNDomchg()[1:]) > 0, model.getNCutsApplied()
        else:
            child.tightened |= model.getNCutsApplied() > child.cuts or gain > child.gain + 1e-6
        child.gain, child.done = gain, not (is_first and optimal)

    def solved(self):
        return [child for child in self.reports.values() if child.done]
