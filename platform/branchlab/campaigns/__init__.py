"""Job files, and the pipelines that join solving, training, evaluation and tracking."""
