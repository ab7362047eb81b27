import { TypedrillError } from '../core/base/errors.ts'
import { hasPinned, pinnedPackages } from '../workspace/pinned-packages.ts'

/** Gives the folder whose node_modules has what only a site needs. */
export function sitePackages(onInstall: (line: string) => void): string {
  if (!hasPinned('site')) {
    throw new TypedrillError(
      "This copy of the grader cannot build a site. Run it from typedrill's own folder, with --suite.",
    )
  }
  return pinnedPackages('site', () =>
    onInstall("installing the compiler's WebAssembly build and the editor (first site only, about 75 MB)…"),
  )
}
