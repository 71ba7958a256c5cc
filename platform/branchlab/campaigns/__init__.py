"""Campaigns join solving, training, evaluation and tracking as a job file describes."""
