"""All that the release tests need beyond the public interface. When a module moves, mend only this file."""

import contextlib

import typer
import yaml

from branchlab.campaigns.engine.journal import Journal
from branchlab.campaigns.jobs.files import job_text, load_job
from branchlab.campaigns.kinds import SCHEMAS
from branchlab.cli.options import app
from branchlab.cluster.connection import connected
from branchlab.solving.store import Store
from branchlab.solving.trial import Result
from branchlab.tracking.connection import Connection
from branchlab.tracking.runs import Run
from branchlab.training.tuning.setting_options import emphasis
from branchlab_rules.features.structure import structure_of
from branchlab_rules.scip.library import scip_pointer


def root_command():
    return typer.main.get_command(app)


def running_ray():
    """Joins the Ray that other tests have started, if there is one."""
    return connected()


def job_with_defaults(path):
    return yaml.safe_load(job_text(load_job(path, {}, SCHEMAS)[0]))


def stored_texts(database, keys):
    with contextlib.closing(Store(database)) as store:
        return store.get(keys)


def result_fields(text):
    return vars(Result.from_json(text))


def restore_journal(run_id, database):
    with contextlib.closing(Store(database)) as store:
        Journal(store, Run(Connection(), run_id), mirrored=True).restore()


def preset(group, level):
    """One of SCIP's presets, as `tune` puts it into a rule."""
    return emphasis(group, level)


def structure_features(model):
    return structure_of(scip_pointer(model)).features
