import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, sep } from 'node:path'
import { onExit } from 'signal-exit'
import { computeLineStarts } from 'typescript/ast/scanner'
import { CompilerFault, type Diagnostic, type ProgramSpec } from '../core/model/program.ts'
import { removeTree } from '../disk/tree.ts'
import type { ProcessLimits } from './limits.ts'
import { CompilerProcess } from './process.ts'

const DIAGNOSTIC = /^(?:(.+?)\((\d+),(\d+)\): )?error TS(\d+): (.*)$/s

/** Writes the program to a scratch folder and runs `tsc --noEmit` on it. */
export async function runTsc(spec: ProgramSpec, limits: ProcessLimits, signal?: AbortSignal): Promise<Diagnostic[]> {
  signal?.throwIfAborted()
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'typedrill-')))
  const remove = (): void => {
    try {
      removeTree(folder)
    } catch {
      // Windows keeps the folder of a process that was just killed. A scratch folder is not worth a verdict.
    }
  }
  const forget = onExit(remove, { alwaysLast: true })
  try {
    const tsconfig = JSON.stringify({ ...spec.config, files: spec.roots, include: [] })
    for (const [file, text] of Object.entries({ ...spec.files, 'tsconfig.json': tsconfig })) {
      mkdirSync(dirname(join(folder, file)), { recursive: true })
      writeFileSync(join(folder, file), text)
    }
    // One checker, as in the resident engine: several would each report a shared error again.
    const tsc = new CompilerProcess(['--noEmit', '-p', '.', '--pretty', 'false', '--singleThreaded'], folder, limits)
    let output = ''
    tsc.child.stdout.setEncoding('utf8').on('data', (text) => {
      output += text
    })
    tsc.stopIfHung(() => tsc)
    await tsc.guard(() => tsc.ended, { signal })
    if (tsc.hasFailed) throw tsc.failure

    const diagnostics = parseOutput(output.replaceAll(`${folder.split(sep).join('/')}/`, ''), spec)
    const status = tsc.child.exitCode
    const agrees = diagnostics.length === 0 ? status === 0 : status === 1 || status === 2
    if (!agrees) throw new CompilerFault(`tsc printed ${diagnostics.length} errors, with exit status ${status}`)
    return diagnostics
  } finally {
    forget()
    remove()
  }
}

function parseOutput(output: string, spec: ProgramSpec): Diagnostic[] {
  const lineStarts = new Map(Object.entries(spec.files).map(([file, text]) => [file, computeLineStarts(text)]))
  // An indented line goes on with the message above it.
  const entries = output.replaceAll('\r\n', '\n').split(/\n(?! )/)
  return entries.filter(Boolean).map((entry) => {
    const [, file, line, column, code, message] = DIAGNOSTIC.exec(entry) ?? []
    if (message === undefined) throw new CompilerFault(`tsc printed "${entry.slice(0, 200)}"`)
    if (file === undefined) return { start: 0, code: Number(code), message }
    const start = (lineStarts.get(file)?.[Number(line) - 1] ?? 0) + Number(column) - 1
    return { file, start, code: Number(code), message }
  })
}
