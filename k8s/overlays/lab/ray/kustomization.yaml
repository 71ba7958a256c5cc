# Ray's pods in this overlay, for the standing cluster and for a RayJob's alike.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - target: {kind: RayCluster}
    patch: |
      - op: replace
        path: /spec/headGroupSpec/template/spec/containers/0/resources
        value: {requests: {cpu: "4", memory: 16Gi}, limits: {cpu: "4", memory: 16Gi}}
      - op: replace
        path: /spec/workerGroupSpecs/0/template/spec/containers/0/resources
        value: {requests: {cpu: "8", memory: 36Gi}, limits: {cpu: "8", memory: 36Gi}}
      - {op: replace, path: /spec/workerGroupSpecs/0/maxReplicas, value: 16}
      - op: add
        path: /spec/workerGroupSpecs/0/template/spec/nodeSelector
        value: {branchlab/solver: "true"}
