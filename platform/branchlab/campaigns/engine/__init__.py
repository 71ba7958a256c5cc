"""What runs any campaign: its MLflow run, its journal, and the way from trials to results."""
