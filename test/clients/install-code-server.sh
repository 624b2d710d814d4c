#!/usr/bin/env bash
# Installs VS Code for a browser, in the folder given. It needs ripgrep on the PATH.
set -euo pipefail
mkdir -p "$1" && cd "$1"
[ -e installed ] && exit 0
echo '{ "private": true }' >package.json
# The last release for Node 20. Its own install script would download more than npm has.
npm install --ignore-scripts code-server@4.100.3
npm_config_build_from_source=true npm rebuild argon2
(
  cd node_modules/code-server/lib/vscode
  npm install --omit=dev --ignore-scripts
  (cd extensions && npm install --omit=dev --ignore-scripts)
  ln -sfn node_modules node_modules.asar
  mkdir -p node_modules/@vscode/ripgrep/bin
  ln -sf "$(command -v rg)" node_modules/@vscode/ripgrep/bin/rg
  npm rebuild @vscode/spdlog native-watchdog
)
touch installed
