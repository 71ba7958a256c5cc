"""A rule's parameters in one solver. Whatever the caller has set prevails, whenever it was set.

So a rule only ever changes a parameter that has SCIP's default value, and taking it back restores that.
"""

from collections.abc import Collection

import pyscipopt

from branchlab_rules.scip import reoptimisation
from branchlab_rules.scip.counting import PARAMETERS_OF_COUNTING, is_counting
from branchlab_rules.scip.library import borrowed_model
from branchlab_rules.scip.parameters import default_value, is_chosen, is_fixed
from branchlab_rules.settings import ScipParameters, is_reversible
from branchlab_rules.settings.table import is_left_out


class AppliedParameters:
    def __init__(self, scip: int) -> None:
        self._scip = scip
        self.values: ScipParameters = {}
        self._kept: set[str] = set()  # The caller's, even where they have SCIP's default value.

    def start_afresh(self, kept: Collection[str]) -> None:
        """For another rule."""
        self._note_callers_changes()
        self._kept = set(kept)

    def change_to(self, wanted: ScipParameters, in_mid_solve: bool = False) -> None:
        self._note_callers_changes()
        model, guarded = borrowed_model(self._scip), reoptimisation.guarded_parameters(self._scip)
        guarded += PARAMETERS_OF_COUNTING if is_counting(self._scip) else ()
        free = {
            name: value
            for name, value in wanted.items()
            if not (is_left_out(name) or name in self._kept)
            and (name in self.values or not is_chosen(model, name))
        }
        for name in [*self.values, *(name for name in free if name not in self.values)]:
            if name in guarded or (in_mid_solve and not is_reversible(name)):
                continue
            if name in free:
                self._set(model, name, free[name])
            elif name in self.values:
                model.setParam(name, default_value(name))
                del self.values[name]

    def _set(self, model: pyscipopt.Model, name: str, value: object) -> None:
        """In this order, no interrupt leaves a value behind that would pass for the caller's."""
        if self.values.get(name) != value:
            model.setParam(name, default_value(name))
            self.values[name] = value
            model.setParam(name, value)

    def _note_callers_changes(self) -> None:
        model = borrowed_model(self._scip)
        for name, value in list(self.values.items()):
            if model.getParam(name) != value or is_fixed(model, name):
                self._kept.add(name)
                del self.values[name]
