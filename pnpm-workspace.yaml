packages:
  - packages/*
  - editors/vscode
  - playground
  - test
  - tools

# The first `npm start` or `npm test` installs everything.
verifyDepsBeforeRun: install
lockfileIncludeTarballUrl: false
updateNotifier: false
# esbuild's binary comes as an optional dependency, so its script is not needed.
ignoredBuiltDependencies:
  - esbuild
