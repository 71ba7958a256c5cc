"""The parts of awkward_models.py: models, contenders, solving, referees and rates."""
