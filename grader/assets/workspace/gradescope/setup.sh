#!/usr/bin/env bash
# Gradescope runs this once, to build the image that grades every submission.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
export PATH="$PWD/node/bin:$PATH"

has_node() {
  command -v npm >/dev/null && node runtime/grader/bin/node-version.js 2>/dev/null
}

# Ubuntu's own Node is too old, so this takes the official build.
install_node() {
  if ! command -v curl >/dev/null; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ca-certificates curl
  fi
  local releases="${NODEJS_ORG_MIRROR:-https://nodejs.org/dist}/latest-v22.x" arch=x64 listing archive
  [ "$(uname -m)" != aarch64 ] || arch=arm64
  listing="$(curl -fsSL --retry 3 "$releases/SHASUMS256.txt" | grep -- "-linux-$arch\.tar\.gz\$")"
  archive="${listing##* }"
  curl -fsSL --retry 3 -o "$archive" "$releases/$archive"
  sha256sum --check --quiet <<<"$listing"
  mkdir -p node
  tar -xzf "$archive" -C node --strip-components=1 --no-same-owner
  rm "$archive"
  hash -r
}

has_node || install_node

# The first run installs the compiler, so that grading needs no network.
node runtime/start.js grade --assignment assignment.yaml
