apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: branchlab
resources:
  - namespace.yaml
  - network-policies.yaml
  - volumes.yaml
  - postgres.yaml
  - mlflow.yaml
  - mlflow-account.yaml
  - ../ray
components:
  - ../image
configMapGenerator:
  - name: postgres-start
    files: [start-postgres.sh]
  - name: mlflow-config
    files: [auth.ini, set_account.py]
patches:
  - target: {kind: RayCluster}
    patch: |
      - op: replace
        path: /spec/headGroupSpec/template/spec/volumes/0
        value: {name: state, persistentVolumeClaim: {claimName: results}}
      - op: replace
        path: /spec/headGroupSpec/template/spec/volumes/1
        value: {name: models, persistentVolumeClaim: {claimName: models}}
