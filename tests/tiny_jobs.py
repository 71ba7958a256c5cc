"""Jobs that run in a few seconds, for tests of the pipelines."""

SOLVER = {"profile": "oracle", "parameters": {"separating/maxroundsroot": 0}, "time_limit": 60}


def knapsacks(count, **more):
    return {"from": "mkp-set2", "count": count, "parameters": {"items": 20, "resources": 4}, **more}


def job(kind, name="tiny", **sections):
    evaluation = {} if kind == "collect" else {"evaluation": {"solver": SOLVER}}
    instances = {"train": knapsacks(6), "test": knapsacks(4)}
    return {"kind": kind, "name": name, "instances": instances, **evaluation, **sections}


def evolve_job(**sections):
    search = {"start": "penalty", "generations": 3, "population": 5, "batch": 3}
    return job("evolve", **{"training": {"solver": SOLVER}, "evolve": search, **sections})
