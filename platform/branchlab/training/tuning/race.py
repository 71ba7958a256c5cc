"""The race of challengers against the incumbent.

It is the intensification of Hutter, Hoos and Leyton-Brown, "Sequential Model-Based Optimization for General
Algorithm Configuration", for a budget of some hundred solves. Where that takes one challenger at a time from
a surrogate model, all moves race here at once, and SCIP's own statistics stand in for the surrogate.
"""

import itertools
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from branchlab.errors import CampaignError
from branchlab.evaluation.correctness import is_refuted, is_to_blame
from branchlab.solving.course import Watch
from branchlab.solving.goals import Goal
from branchlab.solving.instances import Instance
from branchlab.solving.trial import AT_THE_ROOT, FAILED, Result, Setup, Trial
from branchlab.training.tuning import baseline, decisions
from branchlab.training.tuning.audits import Audits
from branchlab.training.tuning.belief import (
    BEYOND_DOUBT,
    Belief,
    Evidence,
    Observation,
    Prior,
    pooled_noise,
    priors_after_surprises,
)
from branchlab.training.tuning.cases import Case, InstanceStream, typical_seconds
from branchlab.training.tuning.configuration import BRANCHING, Configuration, Move, Option
from branchlab.training.tuning.decisions import Decision, what_was_seen
from branchlab.training.tuning.incumbent import Incumbent
from branchlab.training.tuning.memory import Memory
from branchlab.training.tuning.moves import Scope, general_start, leaps, open_options, prior
from branchlab.training.tuning.scoring import Scoring
from branchlab.training.tuning.starts import as_move
from branchlab.training.tuning.time_split import TimeSplit
from branchlab_rules.rule import Rule

_LEAST_EXPECTED_GAIN = 0.001  # Below this for every move, the race is over.
# A cap is two standard deviations of a solve's luck, within these factors.
_CAP_DEVIATIONS, _LEAST_CAP, _MOST_CAP = 2.0, 1.7, 4.0
_FAILURES_TO_GIVE_UP = 10
# Typical cases, by weight. Half a case may be missing, as few cases are exactly typical.
_SHORTEST_PROOF, _USUAL_PROOF, _LONGEST_PROOF, _LEEWAY = 2, 3, 10, 0.5
_LOST = 0.5  # Standard deviations above the bar, at which the log calls a move dropped.
_FIRST_SEED_OF_A_REVISIT = 1_000_000  # Beyond those of the stream.


@dataclass(frozen=True)
class Standard:
    """A move is accepted when its effect is below `bar` by so many standard deviations."""

    bar: float
    deviations: float
    only_undoing: bool = False


IMPROVING = Standard(-0.005, 1.3)  # Better with a probability of 90%.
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


class Race:
    """Ask it for a trial, and tell it the result. Any number of trials may be under way.

    1. The incumbent, at first SCIP as shipped, solves a model. Where its time went gives the open moves, and
       for each a normal prior on its effect (`moves.py`). *Leaps* combine several promising moves.
    2. The move with the largest expected improvement is solved on one of the incumbent's cases, capped by
       the incumbent's time and bounds (`scoring.py`). If no case is left for it, the incumbent solves a new
       one. So large moves come first, a bad one is dropped after a solve or two, and a close one gets many.
    3. The result updates the belief about that move, and about others that give up the same (`belief.py`).
    4. A move that meets the `standard` makes a new incumbent, which inherits some of the evidence
       (`incumbent.py`). The `trajectory` lists all incumbents.
    5. A checked solution decides between two answers. A move that gave the wrong one is barred. A model on
       which SCIP as shipped is wrong is left out.

    The race never sees a clock: it is a function of the order of its questions and answers, and can be
    replayed.
    """

    def __init__(
        self,
        origin: Configuration,
        stream: InstanceStream,
        setup: Setup,
        goal: Goal,
        scope: Scope,
        start: Rule | None = None,
    ) -> None:
        """`start` becomes the incumbent after the first solve of `origin`, which all is compared with."""
        self.trajectory, self.standard = [Incumbent(origin, "SCIP as shipped")], IMPROVING
        self.scoring = Scoring(goal, setup.time_limit or math.inf, stream.formulations > _USUAL_PROOF)
        self.stream, self.memory = stream, Memory.of(start.hints if start else None)
        self.suspects: list[Suspect] = []
        self.faults_of_scip: list[str] = []  # The names of the models on which it is wrong as shipped.
        self.decisions: list[Decision] = []
        self._setup, self._scope, self._start = setup, scope, start
        self._proposals: list[Option] = []
        self._proposed = 0
        self._priors: dict[Move, Prior] = {}
        self._dropped: set[Move] = set()
        self._seen = TimeSplit.of([])
        self._audits, self._defaults_turns = Audits(stream), baseline.DefaultsTurns()
        self._referees: list[Attempt] = []
        self._seconds = 0.0  # Of all its solves.

    @property
    def default(self) -> Incumbent:
        return self.trajectory[0]

    @property
    def incumbent(self) -> Incumbent:
        return self.trajectory[-1]

    @property
    def configuration(self) -> Configuration:
        return self.incumbent.configuration

    @property
    def awaits_a_referee(self) -> bool:
        return bool(self._referees)

    def ask(self) -> Attempt | None:
        """None when no move is worth another solve."""
        if referee := self.ask_referee():
            return referee
        if not (self._priors and self.incumbent.solves()):
            return None if self.incumbent.solves() else self.new_case()
        moves = self._open_moves()
        if audit := self._audits.take_next(self.incumbent.cases, {m: self._priors[m] for m in moves}):
            return self._challenge(*audit)
        beliefs = self.beliefs(with_those_under_way=True)
        gains = {move: beliefs[move].expected_gain(self.standard.bar) for move in moves}
        move = max(gains, key=gains.__getitem__, default=None)
        if move is None or gains[move] < _LEAST_EXPECTED_GAIN:
            return None
        if pair := self._defaults_turns.take_next(self.default, self.incumbent, self._seconds):
            return self._case_of(self.default, pair.model, pair.seed)
        case = next((case for case in self._cases_for(move) if move not in case.tried), None)
        return self._challenge(move, case) if case else self.new_case()

    def ask_referee(self) -> Attempt | None:
        """A solve of the default that says who is to blame for a wrong answer."""
        return self._referees.pop() if self._referees else None

    def usable_cases(self, for_a_long_shot: bool) -> list[Case]:
        cases = self.incumbent.cases
        return self.stream.usable(cases, self.incumbent.solves(), for_a_long_shot) if cases else []

    def new_case(self) -> Attempt:
        incumbent = self.incumbent
        revisited = baseline.case_to_revisit(self.default, incumbent)
        incumbent.cases_asked += 1
        if revisited:
            seed = _FIRST_SEED_OF_A_REVISIT + len(self.trajectory)
            return self._case_of(incumbent, revisited.model, seed)
        return self._case_of(incumbent, *self.stream.next_model_and_seed())

    def capped(self, challenger: Configuration, case: Case) -> tuple[Trial, Callable[[Result], float]]:
        """The challenger's trial, and how to turn its result into an effect."""
        cap, is_leaner = self._cap(), challenger.is_leaner_than(self.configuration)
        limit, watch = self.scoring.limit(case, cap), self.scoring.watch(case, cap, is_leaner)
        trial = self._trial(challenger, case.model, case.seed, self._memory_for(case), limit, watch)
        return trial, partial(self.scoring.effect, case, cap=cap)

    def propose(self, option: Option) -> None:
        """From another search. Its numbers are for the present rule, and it races while that stays."""
        self._proposed += 1  # Options are told apart by their words.
        words = option.words if self._proposed == 1 else f"{option.words}, round {self._proposed}"
        self._proposals.append(replace(option, words=words))
        self._list_moves()

    def beliefs(self, with_those_under_way: bool = False) -> dict[Move, Belief]:
        evidence = defaultdict(Evidence, self.incumbent.evidence)  # A copy: looking must change nothing.
        noise, priors = pooled_noise(evidence.values()), priors_after_surprises(self._priors, evidence)
        return {
            move: evidence[move].belief(before, noise, with_those_under_way)
            for move, before in priors.items()
        }

    def estimates(self, goal: Goal) -> list[baseline.Estimate | None]:
        """Of each incumbent's ratio to the default."""
        return [baseline.estimate(self.default, each, self.scoring, goal) for each in self.trajectory]

    def best_guess(self) -> Configuration:
        """The incumbent, or the most promising challenger while no move has been accepted."""
        beliefs = {move: belief for move, belief in self.beliefs().items() if not self._is_barred(move)}
        if self.configuration.options or not beliefs:
            return self.configuration
        return self.configuration.after(min(beliefs, key=lambda move: beliefs[move].mean))

    def open_questions(self) -> list[Decision]:
        """The moves that were neither taken nor dropped, the most promising first."""
        questions = []
        for move, belief in self.beliefs().items():
            evidence, gain = self.incumbent.evidence[move], belief.expected_gain(IMPROVING.bar)
            if not (move in self._dropped or self._is_barred(move)):
                verdict = decisions.UNDECIDED if evidence.observations else decisions.NOT_TRIED
                reason = what_was_seen(evidence) if evidence.observations else "others promised more"
                questions.append(
                    Decision(self.configuration.describe(move), verdict, reason, belief.mean, gain)
                )
        return sorted(questions, key=lambda question: -question.promise)

    def _open_moves(self) -> list[Move]:
        moves = [move for move in self._priors if not self._is_barred(move)]
        return [move for move in moves if move.undone] if self.standard.only_undoing else moves

    def _cases_for(self, move: Move) -> list[Case]:
        """A move that brings back cuts or heuristics also meets the cases that went badly without them."""
        incumbent, restores = self.incumbent, self._priors[move].restores()
        made_hard = [case for case in incumbent.cases if restores and self.stream.is_made_hard(case)]
        return [*made_hard[-1:], *self.usable_cases(for_a_long_shot=incumbent.evidence[move].mean() >= 0)]

    def _cap(self) -> float:
        noise = pooled_noise(self.incumbent.evidence.values())
        return round(min(max(math.exp(_CAP_DEVIATIONS * noise), _LEAST_CAP), _MOST_CAP), 3)

    def _memory_for(self, case: Case) -> Memory:
        """A challenger must not win by knowing more than the incumbent did."""
        return case.memory if self.configuration.hints else self.memory

    def _trial(
        self,
        configuration: Configuration,
        model: Instance,
        seed: int,
        memory: Memory,
        limit: float,
        watch: Watch,
    ) -> Trial:
        may_learn = Scope.HINTS in self._scope and self.memory.wants(model)
        time_limit = limit if limit < math.inf else None
        setup = replace(self._setup, time_limit=time_limit, watch=replace(watch, learns=may_learn))
        if seed >= _FIRST_SEED_OF_A_REVISIT:  # A model that is shuffled may be slower for any rule.
            setup = replace(setup, permute=False)
        return Trial(
            model, configuration.behaviour_with(memory.hints(configuration.hints, model)), setup, seed
        )

    def _case_of(self, incumbent: Incumbent, model: Instance, seed: int) -> Attempt:
        trial = self._trial(
            incumbent.configuration, model, seed, self.memory, self.scoring.time_limit, Watch()
        )
        return Attempt(trial, partial(self._take_case, incumbent, trial, self.memory))

    def _challenge(self, move: Move, case: Case) -> Attempt:
        challenger, evidence, cap = self.configuration.after(move), self.incumbent.evidence[move], self._cap()
        memory, is_new = self._memory_for(case), not (evidence.observations or evidence.under_way)
        if is_new and move.acts_at_the_root and self.scoring.root_suffices(case):
            limit = self.scoring.root_limit(case, cap)
            trial = self._trial(challenger, case.model, case.seed, memory, limit, Watch(root_only=True))
        else:
            trial, _ = self.capped(challenger, case)
            case.tried.add(move)
        evidence.under_way += 1
        return Attempt(trial, partial(self._take_challenge, self.incumbent, move, case, cap, memory))

    def _note(self, model: Instance, result: Result) -> None:
        self._seconds += result.seconds
        self.stream.note_any_solve(model, result)
        self.memory = self.memory.after(model, result)

    def _take_case(self, incumbent: Incumbent, trial: Trial, memory: Memory, result: Result) -> None:
        case = Case(trial.instance, trial.seed, result, memory)
        self._note(case.model, result)
        if not result.solution_valid:
            self._find_the_fault(incumbent, case, result)
            return
        incumbent.cases.append(case)
        incumbent.fresh.append(case)
        all_fail = all(each.result.status in FAILED for each in incumbent.solves())
        if len(incumbent.cases) >= _FAILURES_TO_GIVE_UP and all_fail:
            raise CampaignError(f"every solve fails; the last, of {case.model.name}, with:\n{result.error}")
        if incumbent is self.incumbent:
            self.stream.note(case)
            self._list_moves()
        if self._start:
            self._adopt(self._start)

    def _adopt(self, start: Rule) -> None:
        self._start, move = None, as_move(start, [option for move in self._priors for option in move.options])
        if move.options:
            self.incumbent.ended_by, words = move, "the rule to start from"
            self.trajectory.append(Incumbent(self.configuration.after(move), words))
            self.decisions.append(Decision(words, decisions.TAKEN, "as asked"))
            self._priors = {}

    def _take_challenge(
        self, incumbent: Incumbent, move: Move, case: Case, cap: float, memory: Memory, result: Result
    ) -> None:
        evidence = incumbent.evidence[move]
        evidence.under_way -= 1
        self._note(case.model, result)
        if is_to_blame(result.figures(), case.result.figures()):
            self._bar(incumbent, move, case)
        elif is_refuted(case.result.figures(), result.figures()):
            self._find_the_fault(incumbent, case, result)
            return
        if incumbent is not self.incumbent or self._is_barred(move) or not incumbent.solves():
            return
        scoring, is_same_tree = self.scoring, _is_same_tree(result, case.result)
        weight = scoring.weight(case, typical_seconds(incumbent.solves()), result)
        effect, cut_off = scoring.effect(case, result, cap), scoring.cut_off(case, result, cap)
        evidence.observations.append(Observation(effect, is_same_tree, weight, cut_off))
        evidence.fresh += 0.0 if result.ended_early == AT_THE_ROOT else weight
        if not cut_off and (result.solved or not case.result.solved):
            case.tried.add(move)
            incumbent.log_ratios[move].append(scoring.log_ratio(case, result))
            incumbent.solves_of[move].append(Case(case.model, case.seed, result, memory))
        if belief := self.beliefs().get(move):
            self._decide(move, belief)

    def _decide(self, move: Move, belief: Belief) -> None:
        incumbent, evidence = self.incumbent, self.incumbent.evidence[move]
        words = incumbent.configuration.describe(move)
        if incumbent.solves_of[move] and self._is_proven(belief, evidence.fresh):
            self.decisions.append(Decision(words, decisions.TAKEN, what_was_seen(evidence), belief.mean))
            self._dropped.discard(move)
            self._accept(move, belief)
        elif not belief.is_below(self.standard.bar, -_LOST) and move not in self._dropped:
            self.decisions.append(Decision(words, decisions.DROPPED, what_was_seen(evidence), belief.mean))
            self._dropped.add(move)

    def _find_the_fault(self, incumbent: Incumbent, case: Case, witness: Result) -> None:
        """An incumbent's answer is wrong. If SCIP as shipped is right there, the last move is to blame."""

        def judge(of_default: Result) -> None:
            before = next((each for each in reversed(earlier) if each.ended_by), None)
            if is_refuted(of_default.figures(), witness.figures()):
                self._leave_out(case.model)
            elif before and before.ended_by and not self._is_suspect(incumbent.configuration):
                self._bar(before, before.ended_by, case)

        incumbent.forget(case.model.digest)
        earlier = list(itertools.takewhile(lambda each: each is not incumbent, self.trajectory))
        if incumbent.configuration.acts_like(self.default.configuration):
            judge(case.result)
        else:
            self._referees.append(Attempt(self._case_of(self.default, case.model, case.seed).trial, judge))

    def _leave_out(self, model: Instance) -> None:
        self.stream.leave_out(model)
        for incumbent in self.trajectory:
            incumbent.forget(model.digest)
        if model.name not in self.faults_of_scip:
            self.faults_of_scip.append(model.name)

    def _bar(self, incumbent: Incumbent, move: Move, case: Case) -> None:
        """Numerical trouble under some setting shows as another answer, perhaps after the move has won."""
        words = incumbent.configuration.describe(move)
        self.suspects.append(
            Suspect(move, incumbent.configuration.after(move), f"{words}, on {case.model.name}")
        )
        self.decisions.append(Decision(words, decisions.BARRED, f"a wrong answer on {case.model.name}"))
        if move == incumbent.ended_by:
            incumbent.ended_by, self._proposals = None, []
            self.trajectory.append(
                Incumbent(incumbent.configuration, "take back a move that changed an answer")
            )
            self.incumbent.won.extend(incumbent.solves())
            self._list_moves()

    def _is_suspect(self, configuration: Configuration) -> bool:
        return any(configuration.acts_like(suspect.outcome) for suspect in self.suspects)

    def _is_barred(self, move: Move) -> bool:
        return any(
            move == suspect.move
            or suspect.is_among(move.options)
            or self.configuration.after(move).acts_like(suspect.outcome)
            for suspect in self.suspects
        )

    def _is_proven(self, belief: Belief, weight: float) -> bool:
        """On three typical cases, or on two if that leaves no doubt; but unrelated models take more."""
        cases = weight + _LEEWAY
        if self.scoring.unrelated_models and cases < min(self.stream.formulations, _LONGEST_PROOF):
            return False
        needed = self.standard.deviations if cases > _USUAL_PROOF else BEYOND_DOUBT
        return cases > _SHORTEST_PROOF and belief.is_below(self.standard.bar, needed)

    def _accept(self, move: Move, belief: Belief) -> None:
        before = self.incumbent
        self.trajectory.append(before.successor(move, belief))
        if self.configuration.option(BRANCHING) != before.configuration.option(BRANCHING):
            self._proposals.clear()
        self.stream.speed_up(self.incumbent.gain)
        self._list_moves()
        self.incumbent.remember_challengers(before, self._priors, belief.mean)

    def _list_moves(self) -> None:
        incumbent, configuration, scope = self.incumbent, self.configuration, self._scope
        split = TimeSplit.of([case.result for case in incumbent.solves()])
        self._seen = self._seen.largest_with(split)
        options = [*open_options(configuration, scope, split, self._seen, self.memory), *self._proposals]
        singles = [Move.of(option) for option in options if option not in configuration.options]
        undoing = [Move(undone=option.knob) for option in configuration.options if self._may_undo(option)]
        self._priors = self._with_priors([*singles, *undoing])
        if incumbent.leaps is None:  # Only once, or a bad leap would return for ever in slight disguise.
            beliefs = {o: b for move, b in self.beliefs().items() for o in move.options}
            start = () if configuration.options else general_start(beliefs, scope)
            found = [*start, *leaps(beliefs, scope, split, self._seen)]
            incumbent.leaps = [move for move in found if len(move.options) > 1]
        self._priors |= self._with_priors(incumbent.leaps)

    def _may_undo(self, option: Option) -> bool:
        return Scope.SETTINGS in self._scope or not option.settings

    def _with_priors(self, moves: Sequence[Move]) -> dict[Move, Prior]:
        now = self.configuration
        return {move: prior(now, move) for move in moves if not now.after(move).acts_like(now)}


def _is_same_tree(result: Result, other: Result) -> bool:
    return (result.nodes, result.lp_iterations) == (other.nodes, other.lp_iterations)
