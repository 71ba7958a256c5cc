from branchlab.campaigns.engine.load import LoadGauge
from branchlab.solving.trial import Result


def gauge_after(solves):
    gauge = LoadGauge()
    for cpu, wall in solves:
        gauge.add(Result(status="optimal", seconds=cpu, wall_seconds=wall))
    return gauge


def test_our_own_start_is_not_blamed_on_the_machine(capsys):
    beside_the_start, later = [(1.0, 2.5)] * 4, [(0.2, 0.22)] * 500
    assert gauge_after(beside_the_start + later).notes() == []
    assert capsys.readouterr() == ("", "")


def test_lasting_load_is_said_once_and_kept_for_the_report(capsys):
    (note,) = gauge_after([(1.0, 2.0)] * 100).notes()
    assert "solves got 50% of a core" in note
    assert "".join(capsys.readouterr()).count("The machine is busy") == 1
