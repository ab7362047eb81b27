import type { API, Project, Snapshot } from 'typescript/async'
import { BrokenSuiteError } from '../base/errors.ts'
import { CompilerFault, checkedFiles, type ProgramSpec } from '../model/program.ts'

const MAX_BASES = 8

/** A program whose checked files are empty. While it lives, the libs stay parsed and bound. */
export interface Base {
  snapshot: Snapshot
  projectId: Project['id']
}

/** Where a host's compiler finds things. */
export interface Places {
  /** Where a program's files appear to be, ending in `/`. Nothing is read from there. */
  root: string
  /** The one folder of its own that the compiler may read. */
  libs: string
}

export function projectIn(snapshot: Snapshot, { projectId }: Base): Project {
  const project = snapshot.getProject(projectId)
  if (!project) throw new CompilerFault('it lost the program')
  return project
}

/** Opens the base's program with other text in some of its files. */
export async function withOverlay<Result>(
  base: Base,
  files: Record<string, string>,
  use: (project: Project) => Promise<Result>,
): Promise<Result> {
  const snapshot = await base.snapshot.update({ fileSystem: { kind: 'layer', files }, ensurePrograms: true })
  try {
    return await use(projectIn(snapshot, base))
  } finally {
    snapshot.dispose().catch(() => {})
  }
}

/** Opens isolated programs on a compiler that stays running, one at a time. */
export class Snapshots {
  readonly #api: API
  readonly #places: Places
  readonly #bases = new Map<string, Base>()
  /** The last program that was built in full. */
  #recent: { base: Base; snapshot: Snapshot; files: ProgramSpec['files'] } | undefined

  constructor(api: API, places: Places) {
    this.#api = api
    this.#places = places
  }

  /** The base that programs with these options and file names share. Making it must not count against an answer's limits. */
  async baseFor(spec: ProgramSpec): Promise<Base> {
    const checked = new Set(checkedFiles(spec))
    const fixed = Object.keys(spec.files).flatMap((file) => (checked.has(file) ? [] : [file, spec.files[file]]))
    const key = JSON.stringify([spec.config, spec.roots, fixed])
    const base = this.#bases.get(key) ?? (await this.#createBase(spec))
    this.#bases.delete(key)
    this.#bases.set(key, base)
    for (const [oldKey, old] of [...this.#bases].slice(0, -MAX_BASES)) {
      this.#bases.delete(oldKey)
      await old.snapshot.dispose()
    }
    return base
  }

  async withProject<Result>(
    base: Base,
    spec: ProgramSpec,
    use: (project: Project) => Promise<Result>,
  ): Promise<Result> {
    if (spec.overlay) {
      const own = checkedFiles(spec).map((file) => [this.#places.root + file, spec.files[file]])
      return withOverlay(base, { ...Object.fromEntries(own), ...spec.overlay }, use)
    }
    // The compiler reuses a program's structure when a single file changes, as between two answers to one challenge.
    const recent = this.#recent?.base === base ? this.#recent : undefined
    const checked = checkedFiles(spec)
    const changed = checked.filter((file) => spec.files[file] !== recent?.files[file])
    const isSmallChange = recent !== undefined && changed.length === 1
    // The base has every checked file already, but empty.
    const sent = isSmallChange ? changed : checked.filter((file, at) => at === 0 || spec.files[file] !== '')
    const files = sent.map((file) => [this.#places.root + file, spec.files[file]])
    const snapshot = await (isSmallChange ? recent : base).snapshot.update({
      fileSystem: { kind: 'layer', files: Object.fromEntries(files) },
      ensurePrograms: true,
    })
    const finished = isSmallChange ? snapshot : this.#recent?.snapshot
    if (!isSmallChange) this.#recent = snapshot === base.snapshot ? undefined : { base, snapshot, files: spec.files }
    try {
      return await use(projectIn(snapshot, base))
    } finally {
      // Not awaited: the next request queues behind it, and reports the failure if there is one.
      finished?.dispose().catch(() => {})
    }
  }

  async #createBase(spec: ProgramSpec): Promise<Base> {
    const { root, libs } = this.#places
    const config = await this.#api.parseJsonConfigFileContent(
      { ...spec.config, files: spec.roots, include: [] },
      { configDirectory: root },
    )
    const snapshot = await this.#api.createSnapshot({
      fileSystem: {
        kind: 'full',
        files: this.#emptied(spec),
        symlinks: { [libs]: { target: libs, host: true } },
      },
      // An answer imports nothing, and an editor's completions fail while they would offer imports.
      userPreferences: { includeCompletionsForModuleExports: false, includeCompletionsForImportStatements: false },
      createPrograms: [{ rootFiles: spec.roots.map((file) => root + file), compilerOptions: config.options }],
    })
    const [program] = snapshot.operation.createdPrograms
    const [ofOptions, ofLibs] = await Promise.all([program.getProgramDiagnostics(), program.getGlobalDiagnostics()])
    const [error] = [...(config.errors ?? []), ...ofOptions]
    if (error) {
      throw new BrokenSuiteError(`Mend the compiler options in ${spec.config.extends ?? 'the suite'}: ${error.text}`)
    }
    if (ofLibs[0]) throw new CompilerFault(`its libs did not load: ${ofLibs[0].text}`)
    return { snapshot, projectId: program.id }
  }

  /** The program's files by their virtual paths, with nothing in those that are checked. */
  #emptied(spec: ProgramSpec): Record<string, string> {
    const checked = checkedFiles(spec)
    const files = Object.entries(spec.files).map(([file, text]) => [
      this.#places.root + file,
      checked.includes(file) ? '' : text,
    ])
    return Object.fromEntries(files)
  }
}
