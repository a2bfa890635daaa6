packages:
  - packages/*
  - bench
linkWorkspacePackages: true
saveWorkspaceProtocol: false
verifyDepsBeforeRun: install
ignoredBuiltDependencies:
  - esbuild
