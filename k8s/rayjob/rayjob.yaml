apiVersion: ray.io/v1
kind: RayJob
metadata:
  name: demo-1
spec:
  # Each retry gets a new cluster, finds the run by its key and continues it. A new campaign needs a new key.
  entrypoint: python -m branchlab run jobs/demo.yaml --resume-key demo-1
  backoffLimit: 3
  shutdownAfterJobFinishes: true
  rayClusterSpec: {}  # Filled in by kustomization.yaml.
  submitterPodTemplate:  # KubeRay's own would not pass the namespace's pod security level.
    metadata:
      labels: {app.kubernetes.io/name: ray-submitter}
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: ray-job-submitter
          image: branchlab
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          resources:
            requests: {cpu: 100m, memory: 512Mi}
            limits: {cpu: 500m, memory: 512Mi}
