# The one place that names the image built from the Dockerfile.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
images:
  - name: branchlab
    newName: registry.example.org/lab/branchlab
    newTag: 0.1.0
