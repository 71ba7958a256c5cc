# Gives submitted jobs an account that is not the admin's.
apiVersion: batch/v1
kind: Job
metadata:
  name: mlflow-account
spec:
  backoffLimit: 10  # It fails until MLflow is up.
  ttlSecondsAfterFinished: 60  # A Job cannot be changed, so it must be gone by the next `apply`.
  template:
    metadata:
      labels: {app.kubernetes.io/name: mlflow-account}
    spec:
      restartPolicy: OnFailure
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: set-account
          image: branchlab
          command: [python, /etc/branchlab/set_account.py]
          env:
            - {name: MLFLOW_TRACKING_URI, value: "http://mlflow:5000"}
            - {name: MLFLOW_TRACKING_USERNAME, value: admin}
            - name: MLFLOW_TRACKING_PASSWORD
              valueFrom: {secretKeyRef: {name: mlflow-server, key: admin_password}}
            - {name: ACCOUNT_NAME, value: campaigns}
            - name: ACCOUNT_PASSWORD
              valueFrom: {secretKeyRef: {name: mlflow-campaigns, key: password}}
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          resources:
            requests: {cpu: 100m, memory: 512Mi}
            limits: {cpu: 500m, memory: 512Mi}
          volumeMounts:
            - {name: config, mountPath: /etc/branchlab}
      volumes:
        - {name: config, configMap: {name: mlflow-config}}
