"""All moves race against the incumbent at once, and each solve goes to the one that may gain the most.

So large moves come first, a bad one is dropped after a solve or two, and a close one gets many. Capping
is that of Hutter, Hoos and Leyton-Brown, "Automated Configuration of Mixed Integer Programming Solvers".
The race never sees a clock: it is a function of the order of its questions and answers, and can be replayed.
"""

import itertools
import math
import statistics
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from branchlab.errors import CampaignError
from branchlab.evaluation.correctness import are_contradictory
from branchlab.solving.goals import Goal
from branchlab.solving.trial import FAILED, Result, Setup, Trial
from branchlab.training.tuning.audits import Audits
from branchlab.training.tuning.belief import (
    Belief,
    Evidence,
    Observation,
    Prior,
    pooled_noise,
    priors_after_surprises,
)
from branchlab.training.tuning.cases import Case, Rota, typical_seconds
from branchlab.training.tuning.configuration import BRANCHING, Configuration, Move, Option
from branchlab.training.tuning.moves import Scope, general_start, leaps, open_options, prior
from branchlab.training.tuning.scoring import Scoring
from branchlab.training.tuning.time_split import TimeSplit

_LEAST_EXPECTED_GAIN = 0.001  # Below this for every move, the race is over.
_LEAST_CAP, _MOST_CAP = 1.7, 4.0
_FAILURES_TO_GIVE_UP = 10
_BEYOND_DOUBT = 2.5  # Standard deviations.
_USUAL_PROOF, _LONGEST_PROOF = 3, 10  # Typical cases.


@dataclass(frozen=True)
class Standard:
    """A move is accepted when its effect is below `bar` by so many standard deviations."""

    bar: float
    deviations: float
    only_undoing: bool = False


IMPROVING = Standard(-0.005, 1.3)
UNDOING = Standard(0.01, 0.3, only_undoing=True)  # A change must pay one percent to stay.


@dataclass(frozen=True)
class Attempt:
    trial: Trial
    tell: Callable[[Result], None]


@dataclass(frozen=True)
class Suspect:
    """A move that changed an answer."""

    move: Move
    outcome: Configuration  # Other moves may lead there too.
    story: str

    def is_among(self, options: Iterable[Option]) -> bool:
        return bool(self.move.options) and self.move.options.issubset(options)


@dataclass
class Reign:
    """The time of one incumbent."""

    configuration: Configuration
    change: str  # What brought it about.
    gain: float = 0.0  # The logarithm of its estimated ratio to the one before.
    cases: list[Case] = field(default_factory=list)  # The oldest first.
    won: list[Case] = field(default_factory=list)  # Its solves as a challenger, which luck may flatter.
    evidence: dict[Move, Evidence] = field(default_factory=lambda: defaultdict(Evidence))
    solves_of: dict[Move, list[Case]] = field(default_factory=lambda: defaultdict(list))
    log_ratios: dict[Move, list[float]] = field(default_factory=lambda: defaultdict(list))
    leaps: list[Move] | None = None
    ended_by: Move | None = None

    def solves(self) -> list[Case]:
        return [*self.won, *self.cases]


class Race:
    def __init__(self, start: Configuration, rota: Rota, setup: Setup, goal: Goal, scope: Scope) -> None:
        self.reigns, self.standard = [Reign(start, "SCIP as shipped")], IMPROVING
        self.scoring = Scoring(goal, setup.time_limit or math.inf, rota.formulations > _USUAL_PROOF)
        self.suspects: list[Suspect] = []
        self._setup, self._scope, self.rota = setup, scope, rota
        self._proposals: list[Option] = []
        self._priors: dict[Move, Prior] = {}
        self._seen = TimeSplit.of([])
        self._audits = Audits(rota)

    @property
    def reign(self) -> Reign:
        return self.reigns[-1]

    @property
    def incumbent(self) -> Configuration:
        return self.reign.configuration

    def ask(self) -> Attempt | None:
        """None when no move is worth another solve."""
        if not self._priors:
            return None if self.reign.solves() else self.new_case()
        moves = self._open_moves()
        if audit := self._audits.take_next(self.reign.cases, {move: self._priors[move] for move in moves}):
            return self._challenge(*audit)
        beliefs = self.beliefs(with_those_under_way=True)
        gains = {move: beliefs[move].expected_gain(self.standard.bar) for move in moves}
        move = max(gains, key=gains.__getitem__, default=None)
        if move is None or gains[move] < _LEAST_EXPECTED_GAIN:
            return None
        case = next((case for case in self._cases_for(move) if move not in case.tried), None)
        return self._challenge(move, case) if case else self.new_case()

    def usable_cases(self, for_a_long_shot: bool) -> list[Case]:
        return (
            self.rota.usable(self.reign.cases, self.reign.solves(), for_a_long_shot)
            if self.reign.cases
            else []
        )

    def new_case(self) -> Attempt:
        model, seed = self.rota.next_model_and_seed()
        trial = Trial(model, self.incumbent.behaviour, self._setup, seed)
        return Attempt(trial, partial(self._take_case, self.reign, trial))

    def capped(self, challenger: Configuration, case: Case) -> tuple[Trial, Callable[[Result], float]]:
        """The challenger's trial, and how to turn its result into an effect."""
        noise = pooled_noise(self.reign.evidence.values())
        cap = min(max(math.exp(2 * noise), _LEAST_CAP), _MOST_CAP)
        setup = replace(self._setup, time_limit=self.scoring.limit(case, cap))
        effect = partial(self.scoring.effect, case, cap=cap)
        return Trial(case.model, challenger.behaviour, setup, case.seed), effect

    def propose(self, option: Option) -> None:
        """From another search. Its numbers are for the present rule, and it races while that stays."""
        self._proposals.append(option)
        self._list_moves()

    def beliefs(self, with_those_under_way: bool = False) -> dict[Move, Belief]:
        evidence = self.reign.evidence
        noise, priors = pooled_noise(evidence.values()), priors_after_surprises(self._priors, evidence)
        return {
            move: evidence[move].belief(before, noise, with_those_under_way)
            for move, before in priors.items()
        }

    def estimated_ratios(self) -> list[float]:
        """Of each incumbent to the first. They won on the solves that this rests on, so it is optimistic."""
        return [math.exp(total) for total in itertools.accumulate(reign.gain for reign in self.reigns)]

    def best_guess(self) -> Configuration:
        """The incumbent, or the most promising challenger while no move has been accepted."""
        beliefs = {move: belief for move, belief in self.beliefs().items() if not self._is_barred(move)}
        if self.incumbent.options or not beliefs:
            return self.incumbent
        return self.incumbent.after(min(beliefs, key=lambda move: beliefs[move].mean))

    def _open_moves(self) -> list[Move]:
        moves = [move for move in self._priors if not self._is_barred(move)]
        return [move for move in moves if move.undone] if self.standard.only_undoing else moves

    def _cases_for(self, move: Move) -> list[Case]:
        """A move that brings back cuts or heuristics also meets the cases that went badly without them."""
        restores = self._priors[move].restores()
        made_hard = [case for case in self.reign.cases if restores and self.rota.is_made_hard(case)]
        return [*made_hard[-1:], *self.usable_cases(for_a_long_shot=self.reign.evidence[move].mean() >= 0)]

    def _challenge(self, move: Move, case: Case) -> Attempt:
        trial, effect = self.capped(self.incumbent.after(move), case)
        case.tried.add(move)
        self.reign.evidence[move].under_way += 1
        return Attempt(trial, partial(self._take_challenge, self.reign, move, case, effect))

    def _take_case(self, reign: Reign, trial: Trial, result: Result) -> None:
        reign.cases.append(Case(trial.instance, trial.seed, result))
        if len(reign.cases) >= _FAILURES_TO_GIVE_UP and all(
            c.result.status in FAILED for c in reign.solves()
        ):
            raise CampaignError(
                f"every solve fails; the last, of {trial.instance.name}, with:\n{result.error}"
            )
        self.rota.note_any_solve(trial.instance, result)
        if reign is self.reign:
            self.rota.note(reign.cases[-1])
            self._list_moves()

    def _take_challenge(
        self, reign: Reign, move: Move, case: Case, effect: Callable[[Result], float], result: Result
    ) -> None:
        reign.evidence[move].under_way -= 1
        self.rota.note_any_solve(case.model, result)
        if not result.solution_valid or are_contradictory(result.figures(), case.result.figures()):
            self._bar(reign, move, case)
        if reign is not self.reign or self._is_barred(move):
            return
        evidence, weight = reign.evidence[move], self.scoring.weight(case, typical_seconds(reign.solves()))
        evidence.observations.append(Observation(effect(result), _is_same_tree(result, case.result), weight))
        evidence.fresh += weight
        if result.status not in FAILED:
            reign.log_ratios[move].append(self.scoring.log_ratio(case, result))
        if result.status not in FAILED and (result.solved or not case.result.solved):
            reign.solves_of[move].append(Case(case.model, case.seed, result))
        belief = self.beliefs().get(move)
        if belief and reign.solves_of[move] and self._is_proven(belief, evidence.fresh):
            self._accept(move, belief)

    def _bar(self, reign: Reign, move: Move, case: Case) -> None:
        """Numerical trouble under some setting shows as another answer, perhaps after the move has won."""
        story = f"{reign.configuration.describe(move)}, on {case.model.name}"
        self.suspects.append(Suspect(move, reign.configuration.after(move), story))
        if move == reign.ended_by:
            later = itertools.takewhile(lambda each: each is not reign, reversed(self.reigns))
            lost = sum(each.gain for each in later)
            reign.ended_by, self._proposals = None, []
            self.reigns.append(Reign(reign.configuration, "take back a move that changed an answer", -lost))
            self.reign.won.extend(reign.solves())
            self._list_moves()

    def _is_barred(self, move: Move) -> bool:
        return any(
            move == suspect.move
            or suspect.is_among(move.options)
            or self.incumbent.after(move).acts_like(suspect.outcome)
            for suspect in self.suspects
        )

    def _is_proven(self, belief: Belief, weight: float) -> bool:
        """On three typical cases, or on two if that leaves no doubt; but unrelated models take more."""
        if self.scoring.unrelated_models and weight < min(self.rota.formulations, _LONGEST_PROOF) - 0.5:
            return False
        needed = self.standard.deviations if weight > _USUAL_PROOF - 0.5 else _BEYOND_DOUBT
        return weight > 1.5 and belief.is_below(self.standard.bar, needed)

    def _accept(self, move: Move, belief: Belief) -> None:
        before = self.reign
        before.ended_by = move
        reign = Reign(
            before.configuration.after(move), before.configuration.describe(move), _gain(before, move, belief)
        )
        # Luck helped it to win, and would handicap the next challengers on the same cases.
        (reign.cases if belief.is_below(0.0, _BEYOND_DOUBT + 1) else reign.won).extend(before.solves_of[move])
        reign.evidence.update(_carried_over(before, move, belief.mean))
        if reign.configuration.option(BRANCHING) != before.configuration.option(BRANCHING):
            self._proposals.clear()
        self.reigns.append(reign)
        self.rota.speed_up(reign.gain if self.scoring.goal == "time" else 0.0)
        self._list_moves()
        reign.evidence.update(_met_before(before, reign, self._priors, belief.mean))

    def _list_moves(self) -> None:
        reign, incumbent = self.reign, self.incumbent
        split = TimeSplit.of([case.result for case in reign.solves()])
        self._seen = self._seen.largest_with(split)
        options = [*open_options(incumbent, self._scope, split, self._seen), *self._proposals]
        singles = [Move.of(option) for option in options if option not in incumbent.options]
        undoing = [Move(undone=option.knob) for option in incumbent.options if self._may_undo(option)]
        self._priors = self._with_priors([*singles, *undoing])
        if reign.leaps is None:  # Only once, or a bad leap would return for ever in slight disguise.
            beliefs = {o: b for move, b in self.beliefs().items() for o in move.options}
            start = () if incumbent.options else general_start(beliefs, self._scope)
            found = [*start, *leaps(beliefs, self._scope, split, self._seen)]
            reign.leaps = [move for move in found if len(move.options) > 1]
        self._priors |= self._with_priors(reign.leaps)

    def _may_undo(self, option: Option) -> bool:
        return Scope.SETTINGS in self._scope or not option.settings

    def _with_priors(self, moves: Sequence[Move]) -> dict[Move, Prior]:
        incumbent = self.incumbent
        return {
            move: prior(incumbent, move) for move in moves if not incumbent.after(move).acts_like(incumbent)
        }


def _is_same_tree(result: Result, other: Result) -> bool:
    return (result.nodes, result.lp_iterations) == (other.nodes, other.lp_iterations)


def _gain(reign: Reign, move: Move, belief: Belief) -> float:
    """The measured ratio; after a close win, less the share that the belief puts down to luck."""
    measured, seen = statistics.fmean(reign.log_ratios[move]), reign.evidence[move].mean()
    if belief.is_below(0.0, _BEYOND_DOUBT) or not seen:
        return measured
    return measured * min(max(belief.mean / seen, 0.0), 1.0)


def _carried_over(before: Reign, accepted: Move, effect: float) -> dict[Move, Evidence]:
    """The further the incumbent has moved, the less the old observations say."""
    weight, carried = 0.95 * math.exp(-2 * abs(effect)), {}
    for move, evidence in before.evidence.items():
        if not move.knobs & accepted.knobs:
            carried[move] = evidence.carried_over(weight)
        elif move.knobs == accepted.knobs and move != accepted:
            carried[move] = evidence.carried_over(0.5, shift=-effect)
    if len(accepted.knobs) == 1:
        (knob,) = accepted.knobs
        former = before.configuration.option(knob)
        back = Move.of(former) if former else Move(undone=knob)
        carried[back] = before.evidence[accepted].carried_over(0.6, sign=-1)
    return carried


def _met_before(before: Reign, reign: Reign, moves: Iterable[Move], effect: float) -> dict[Move, Evidence]:
    """A challenger of the last incumbent may come back as another move, and is no stranger then."""
    tried = [
        (before.configuration.after(m), seen) for m, seen in before.evidence.items() if seen.observations
    ]
    ends = {move: reign.configuration.after(move) for move in moves}
    return {
        move: evidence.carried_over(0.5, shift=-effect)
        for move, end in ends.items()
        for challenger, evidence in tried
        if challenger.acts_like(end)
    }
