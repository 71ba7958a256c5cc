"""Create the MLflow account ACCOUNT_NAME, or reset its password, to ACCOUNT_PASSWORD. Run as the admin."""

import os

from mlflow.exceptions import MlflowException
from mlflow.server.auth.client import AuthServiceClient

name, password = os.environ["ACCOUNT_NAME"], os.environ["ACCOUNT_PASSWORD"]
accounts = AuthServiceClient(os.environ["MLFLOW_TRACKING_URI"])
try:
    accounts.create_user(name, password)
except MlflowException as error:
    if error.error_code != "RESOURCE_ALREADY_EXISTS":
        raise
    accounts.update_user_password(name, password)
print(f"The account '{name}' is ready")
