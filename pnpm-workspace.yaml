packages:
  - packages/*
  - bench
  - docs/playground
linkWorkspacePackages: true
saveWorkspaceProtocol: false
verifyDepsBeforeRun: install
ignoredBuiltDependencies:
  - esbuild
