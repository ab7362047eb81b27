import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { TypedrillError } from '../core/base/errors.ts'
import { FILES } from '../core/model/layout.ts'
import { formatJson } from '../core/report/json.ts'
import { readText } from '../disk/decode.ts'
import { packageRoot } from '../disk/paths.ts'
import { asset, copyOf, type Files } from './files.ts'
import { licencesOf, manifestIn } from './licences.ts'

/** The packages that the bundle loads at run time. The rest are inside it. */
const INSTALLED = ['@type-challenges/utils', 'expect-type', 'tsx', 'typescript']
const COMMAND_LINE = ['cli.js', 'commands.js', 'class-report.js']
const LAUNCHER = ['start.js', 'ready.js', 'node-version.js']
const EXTENSION = 'grader/src/editor/extension'
const NOTICES = 'THIRD-PARTY-NOTICES.txt'

/**
 * The built grader in `folder`, and a package.json that starts it. The copy is laid out as typedrill's own package
 * is, without the course, so every command finds its files there.
 */
export function runtimeFiles(folder: string, packageName: string): Files {
  const { version, license, engines, dependencies: declared = {} } = manifestIn(packageRoot)
  const dependencies = Object.fromEntries(INSTALLED.map((name) => [name, declared[name]?.replace(/^[~^]/, '')]))
  const bundle = copyOf(join(packageRoot, 'grader', 'dist'), `${folder}/grader/dist`, (name) =>
    COMMAND_LINE.includes(name),
  )
  if (!(`${folder}/grader/dist/cli.js` in bundle))
    throw new TypedrillError('The grader is not built. Run `npm run build`.')

  const bundled = Object.keys(declared).filter((name) => name !== 'tsx')
  const own = (...path: string[]): string => readText(join(packageRoot, ...path))
  return {
    'package.json': formatJson({
      name: packageName,
      private: true,
      type: 'module',
      engines,
      scripts: {
        start: `node ${folder}/start.js`,
        watch: `node ${folder}/start.js watch`,
        code: `node ${folder}/start.js editor`,
      },
      dependencies,
    }),
    ...bundle,
    ...copyOf(join(packageRoot, 'grader', 'assets'), `${folder}/grader/assets`),
    // Enough to build the VS Code extension.
    ...copyOf(join(packageRoot, 'grader', 'editor'), `${folder}/grader/editor`),
    ...copyOf(join(packageRoot, EXTENSION), `${folder}/${EXTENSION}`, (name) => name !== 'tsconfig.json'),
    'pnpm-workspace.yaml': asset('common/pnpm-workspace.yaml'),
    ...copyOf(join(packageRoot, 'grader', 'bin'), `${folder}/grader/bin`, (name) => LAUNCHER.includes(name)),
    [`${folder}/start.js`]: "import './grader/bin/start.js'\n",
    [`${folder}/package.json`]: formatJson({ private: true, version, license, type: 'module', engines, dependencies }),
    // Most lists of files to ignore have `dist` in them, which would leave the grader out of a commit.
    [`${folder}/.gitignore`]: '!*\n*.cache\n.DS_Store\n',
    [`${folder}/challenges/${FILES.baseConfig}`]: own('challenges', FILES.baseConfig),
    [`${folder}/challenges/${FILES.console}`]: own('challenges', FILES.console),
    [`${folder}/LICENSE`]: own('LICENSE'),
    [`${folder}/${NOTICES}`]: existsSync(join(packageRoot, NOTICES)) ? own(NOTICES) : licencesOf(packageRoot, bundled),
  }
}
