packages: ["."]
# esbuild works without its build script, but pnpm fails an install until it is told what to do with one.
allowBuilds:
  esbuild: false
