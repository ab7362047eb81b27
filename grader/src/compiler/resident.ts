import { dirname, parse, sep } from 'node:path'
import { API, type Project, type Snapshot } from 'typescript/async'
import { BrokenSuiteError } from '../core/base/errors.ts'
import { CompilerFault, checkedFiles, type ProgramSpec, type RunLimits } from '../core/model/program.ts'
import { compilerPath } from './executable.ts'
import { CompilerProcess } from './process.ts'
import { connect } from './transport.ts'

/** Where a program's files appear to be. Nothing is read from there. */
export const VIRTUAL_ROOT = process.platform === 'win32' ? 'c:/typedrill-program/' : '/typedrill-program/'

const MAX_BASES = 8

/** A program whose checked files are empty. While it lives, the libs stay parsed and bound. */
interface Base {
  snapshot: Snapshot
  projectId: Project['id']
}

/** A compiler that stays running, and checks one isolated program at a time. */
export class ResidentCompiler {
  readonly process: CompilerProcess
  readonly #api: API
  readonly #bases = new Map<string, Base>()
  /** The last program that was built in full. */
  #recent: { base: Base; snapshot: Snapshot; files: ProgramSpec['files'] } | undefined

  constructor(limits: RunLimits) {
    // The current folder becomes a virtual one, so it must not be the one that holds the libs.
    this.process = new CompilerProcess(['--api'], parse(compilerPath()).root, limits)
    this.#api = new API({ transport: connect(this.process) })
  }

  async withProject<Result>(
    spec: ProgramSpec,
    use: (project: Project) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    // Starting up is not the answer's doing, so it does not count against the limits.
    const base = await this.#baseFor(spec)
    return this.process.guard(async () => {
      // The compiler reuses a program's structure when a single file changes, as between two answers to one challenge.
      const recent = this.#recent?.base === base ? this.#recent : undefined
      const changed = checkedFiles(spec).filter((file) => spec.files[file] !== recent?.files[file])
      const isSmallChange = recent !== undefined && changed.length === 1
      const files = (isSmallChange ? changed : checkedFiles(spec)).map((file) => [
        VIRTUAL_ROOT + file,
        spec.files[file],
      ])
      const snapshot = await (isSmallChange ? recent : base).snapshot.update({
        fileSystem: { kind: 'layer', files: Object.fromEntries(files) },
        ensurePrograms: true,
      })
      const spent = isSmallChange ? snapshot : this.#recent?.snapshot
      if (!isSmallChange) this.#recent = snapshot === base.snapshot ? undefined : { base, snapshot, files: spec.files }
      try {
        const project = snapshot.getProject(base.projectId)
        if (!project) throw new CompilerFault('it lost the program')
        return await use(project)
      } finally {
        // Not awaited: the next request queues behind it, and reports the failure if there is one.
        spent?.dispose().catch(() => {})
      }
    }, signal)
  }

  async #baseFor(spec: ProgramSpec): Promise<Base> {
    const key = JSON.stringify([spec.config, spec.roots, emptied(spec)])
    const base = this.#bases.get(key) ?? (await this.#createBase(spec))
    this.#bases.delete(key)
    this.#bases.set(key, base)
    for (const [oldKey, old] of [...this.#bases].slice(0, -MAX_BASES)) {
      this.#bases.delete(oldKey)
      await old.snapshot.dispose()
    }
    return base
  }

  async #createBase(spec: ProgramSpec): Promise<Base> {
    const config = await this.#api.parseJsonConfigFileContent(
      { ...spec.config, files: spec.roots, include: [] },
      { configDirectory: VIRTUAL_ROOT },
    )
    const libs = dirname(compilerPath()).split(sep).join('/')
    const snapshot = await this.#api.createSnapshot({
      fileSystem: {
        kind: 'full',
        files: emptied(spec),
        symlinks: { [libs]: { target: libs, host: true } },
      },
      createPrograms: [{ rootFiles: spec.roots.map((file) => VIRTUAL_ROOT + file), compilerOptions: config.options }],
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
}

/** The program's files by their virtual paths, with nothing in those that are checked. */
function emptied(spec: ProgramSpec): Record<string, string> {
  const checked = checkedFiles(spec)
  const files = Object.entries(spec.files).map(([file, text]) => [
    VIRTUAL_ROOT + file,
    checked.includes(file) ? '' : text,
  ])
  return Object.fromEntries(files)
}
