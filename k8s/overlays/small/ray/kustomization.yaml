# Ray's pods in this overlay, for the standing cluster and for a RayJob's alike.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - target: {kind: RayCluster}
    patch: |
      - op: replace
        path: /spec/headGroupSpec/template/spec/containers/0/resources
        value: {requests: {cpu: "1", memory: 4Gi}, limits: {cpu: "1", memory: 4Gi}}
      - {op: replace, path: /spec/workerGroupSpecs/0/maxReplicas, value: 2}
