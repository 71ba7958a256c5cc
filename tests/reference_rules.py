"""Branching rules as one would write them in plain PySCIPOpt."""

import pyscipopt
from pyscipopt import SCIP_RESULT


class PseudocostProduct(pyscipopt.Branchrule):
    def branchexeclp(self, allowaddcons):
        variables, values, _, _, count, _ = self.model.getLPBranchCands()
        scores = [self.model.getVarPseudocostScore(variables[i], values[i]) for i in range(count)]
        self.model.branchVar(variables[scores.index(max(scores))])
        return {"result": SCIP_RESULT.BRANCHED}

    def branchexecps(self, allowaddcons):
        return {"result": SCIP_RESULT.DIDNOTRUN}

    branchexecext = branchexecps


def include_pseudocost_product(model):
    model.includeBranchrule(PseudocostProduct(), "plain", "", priority=1_000_000, maxdepth=-1, maxbounddist=1)
    return model
