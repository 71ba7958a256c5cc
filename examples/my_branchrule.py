"""A PySCIPOpt rule as it is: `branchlab solve MODEL --rule my_branchrule.py:MostFractional`."""

from pyscipopt import SCIP_RESULT, Branchrule


class MostFractional(Branchrule):
    def branchexeclp(self, allowaddcons):
        variables, _, fractions, _, preferred, _ = self.model.getLPBranchCands()
        best = min(range(preferred), key=lambda i: abs(fractions[i] - 0.5))
        self.model.branchVar(variables[best])
        return {"result": SCIP_RESULT.BRANCHED}
