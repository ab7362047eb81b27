// Runs inside VS Code's own TypeScript server. That compiler is older than the grader's and may disagree with it, so it
// gives no errors or hovers in the files that the grader speaks for. Every other file is left to it.

type Service = Record<string, (...args: unknown[]) => unknown>

interface Project {
  refreshDiagnostics(): void
}

interface PluginConfig {
  files?: string[]
}

interface Plugin {
  create(info: { languageService: Service; project: Project; config: PluginConfig }): Service
  onConfigurationChanged(config: PluginConfig): void
}

/** What each method gives in those files. */
const SILENCED = {
  getSyntacticDiagnostics: [],
  getSemanticDiagnostics: [],
  getRegionSemanticDiagnostics: undefined,
  getQuickInfoAtPosition: undefined,
}

const keyOf = (path: string): string => path.replaceAll('\\', '/').toLowerCase()

/** The server calls this once for each project. */
module.exports = (): Plugin => {
  let files = new Set<string>()
  let own: Project | undefined
  const configure = (config: PluginConfig): void => {
    files = new Set(config.files?.map(keyOf))
  }
  return {
    create({ languageService, project, config }) {
      own = project
      configure(config)
      const service = { ...languageService }
      for (const [name, nothing] of Object.entries(SILENCED)) {
        service[name] = (file, ...rest) =>
          files.has(keyOf(String(file))) ? structuredClone(nothing) : languageService[name]?.(file, ...rest)
      }
      return service
    },
    onConfigurationChanged(config) {
      configure(config)
      own?.refreshDiagnostics()
    },
  }
}
