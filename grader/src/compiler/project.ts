import { dirname, parse, resolve, sep } from 'node:path'
import { API, type ParsedCommandLine, type Project } from 'typescript/async'
import { errorMessage, TypedrillError } from '../core/base/errors.ts'
import type { Compiler, RunOptions } from '../core/inspect/compiler.ts'
import { OpenProgram } from '../core/inspect/program.ts'
import { type Base, projectIn, withOverlay } from '../core/inspect/snapshots.ts'
import { CompilerFault, type ProgramSpec, type RunLimits } from '../core/model/program.ts'
import { findUp, isFolder } from '../disk/paths.ts'
import { compilerPath } from './executable.ts'
import { thisMachine } from './machine.ts'
import { CompilerProcess } from './process.ts'
import { connect } from './transport.ts'

const CONFIG = 'tsconfig.json'
const DEFAULTS = {
  strict: true,
  target: 'esnext',
  module: 'preserve',
  jsx: 'preserve',
  allowImportingTsExtensions: true,
  noEmit: true,
}

/** The compiler's paths have `/` on every system. */
function compilerForm(path: string): string {
  return path.split(sep).join('/')
}

/**
 * The project on disk that a file belongs to. The compiler only reads it: changed text stays in memory.
 * The first run's files are laid over the disk for good, and a later run differs from it by its overlay.
 */
export class ProjectCompiler implements Compiler {
  /** The folder of the nearest tsconfig.json, or else of the file, ending in `/`. */
  readonly root: string
  /** What is wrong with the configuration, once a run has started. */
  readonly problems: string[] = []
  readonly #file: string
  readonly #hasConfig: boolean
  readonly #process: CompilerProcess
  readonly #api: API
  #base: Promise<Base> | undefined

  /** `file` is a real, absolute path. */
  constructor(file: string, limits: RunLimits) {
    const found = findUp(dirname(file), CONFIG)
    const machine = thisMachine()
    this.#file = compilerForm(file)
    this.root = compilerForm(found ?? dirname(file)).replace(/\/?$/, '/')
    this.#hasConfig = found !== undefined && !isFolder(this.root + CONFIG)
    const memoryMb = Math.min(limits.memoryMb, machine.spareMb)
    const held = { ...limits, memoryMb, machine, threads: Math.min(machine.cores, 4) }
    this.#process = new CompilerProcess(['--api'], parse(compilerPath()).root, held)
    this.#api = new API({ transport: connect(this.#process) })
  }

  async run<Result>(
    spec: ProgramSpec,
    use: (program: OpenProgram) => Promise<Result>,
    options?: RunOptions,
  ): Promise<Result> {
    const open = (project: Project): Promise<Result> => use(new OpenProgram(project, spec, this.root))
    try {
      return await this.#process.guard(async () => {
        this.#base ??= this.#load(spec)
        const base = await this.#base
        return spec.overlay ? withOverlay(base, spec.overlay, open) : open(projectIn(base.snapshot, base))
      }, options)
    } catch (error) {
      throw error instanceof CompilerFault ? new TypedrillError(`The compiler failed (${errorMessage(error)}).`) : error
    }
  }

  close(): Promise<void> {
    return this.#process.stop(new CompilerFault('it was closed'))
  }

  async #load({ files }: ProgramSpec): Promise<Base> {
    const config = await this.#config()
    const layer = Object.entries(files).map(([name, text]) => [this.root + name, text])
    const snapshot = await this.#api.createSnapshot({
      fileSystem: { kind: 'layer', files: Object.fromEntries(layer) },
      // Every file is loaded, since any of them may declare a global. None is checked.
      createPrograms: [
        { rootFiles: [...new Set([...config.fileNames, this.#file])], compilerOptions: withoutBaseUrl(config.options) },
      ],
    })
    return { snapshot, projectId: snapshot.operation.createdPrograms[0].id }
  }

  async #config(): Promise<ParsedCommandLine> {
    if (!this.#hasConfig) {
      const json = { compilerOptions: DEFAULTS, files: [this.#file] }
      return this.#api.parseJsonConfigFileContent(json, { configDirectory: this.root })
    }
    const nearest = await this.#api.parseConfigFile(this.root + CONFIG)
    const config = (await this.#owning(nearest, new Set())) ?? nearest
    const [error] = config.errors ?? []
    if (error) this.problems.push(`${CONFIG} has an error, so some options may be missing: ${error.text}`)
    return config
  }

  /** A tsconfig.json may only refer to others, which share the files out. */
  async #owning(config: ParsedCommandLine, seen: Set<string>): Promise<ParsedCommandLine | undefined> {
    if (config.fileNames.some((name) => name === this.#file)) return config
    for (const { path } of config.projectReferences ?? []) {
      if (seen.has(path)) continue
      seen.add(path)
      const other = await this.#api.parseConfigFile(isFolder(path) ? `${path}/${CONFIG}` : path).catch(() => undefined)
      const owner = other && (await this.#owning(other, seen))
      if (owner) return owner
    }
    return undefined
  }
}

/** TypeScript 7 ignores `baseUrl`, which many projects still have. `paths` can say the same. */
function withoutBaseUrl(options: ParsedCommandLine['options']): ParsedCommandLine['options'] {
  const { baseUrl, ...rest } = options as typeof options & { baseUrl?: string }
  if (baseUrl === undefined) return options
  const paths = Object.entries({ '*': ['*'], ...options.paths }).map(([pattern, targets]) => [
    pattern,
    targets.map((target) => compilerForm(resolve(baseUrl, target))),
  ])
  return { ...rest, paths: Object.fromEntries(paths) }
}
