"""Trainers. They ask for trials and get results, and know nothing of Ray or MLflow."""
