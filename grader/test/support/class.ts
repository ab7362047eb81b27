import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'csv-parse/sync'
import { zipSync } from 'fflate'
import { runClassOn } from '../../src/classroom/run-class.ts'
import { portablePath } from '../../src/disk/paths.ts'
import { course, folder } from './files.ts'

export const OMIT =
  'export type MyOmit<T, K extends PropertyKey> = { [P in keyof T as P extends K ? never : P]: T[P] }\n'
export const ASSIGNMENT = 'title: Week 1\nchallenges: [pick, omit]\npoints: { pick: 1, omit: 3 }\n'

export function zip(files: Record<string, string | Uint8Array>, options = {}) {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])
  return Buffer.from(zipSync(Object.fromEntries(entries), options))
}

export function under(prefix: string, files: Record<string, string | Uint8Array>) {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [`${prefix}/${name}`, content]))
}

/** A teacher's folder, with `week.yml` and the submissions in `class/`. */
export function classFolder(submissions: Record<string, string | Uint8Array>, others = {}) {
  return folder({ 'week.yml': ASSIGNMENT, ...under('class', submissions), ...others })
}

export function gradeIn(dir: string, { source = 'class', out = 'out', suite = course, ...options } = {}) {
  const paths = { assignment: join(dir, 'week.yml'), out: join(dir, out) }
  return runClassOn(join(dir, source), suite, { jobs: 1, ...paths, ...options })
}

export function filesIn(dir: string) {
  const paths = readdirSync(dir, { recursive: true }).map((name) => join(dir, name))
  const files = paths.filter((path) => statSync(path).isFile()).sort()
  return Object.fromEntries(files.map((path) => [portablePath(dir, path), readFileSync(path, 'utf8')]))
}

export function rowsOf(csv: string) {
  return parse(csv, { bom: true })
}

/** The data that report.html carries. */
export function reportIn(files: Record<string, string>) {
  const all = (kind) =>
    [...files['report.html'].matchAll(new RegExp(`data-kind="${kind}">(.*)</script>`, 'g'))].map(([, json]) =>
      JSON.parse(json),
    )
  return { ...all('class')[0], students: all('student') }
}

interface Marking {
  roster?: string | Uint8Array
  overrides?: string | Uint8Array
  /** More lines for the assignment file. */
  settings?: string
}

/** Grades a class. `review` has review.csv's rows as `kind: student: detail`, without the mere warnings. */
export async function marked(submissions: Record<string, string | Uint8Array>, marking: Marking = {}) {
  const { settings = '', ...tables } = marking
  const dir = classFolder(submissions, { 'week.yml': ASSIGNMENT + settings, ...tables })
  await gradeIn(dir, {
    causes: false,
    ...Object.fromEntries(Object.keys(tables).map((name) => [name, join(dir, name)])),
  })
  const files = filesIn(join(dir, 'out'))
  const review = rowsOf(files['review.csv'])
    .slice(1)
    .flatMap(([student, , , kind, detail]) => (kind === 'warning' ? [] : `${kind}: ${student}: ${detail}`))
  const rows = rowsOf(files['import.csv'] ?? files['grades.csv'])
  const column = (heading: string) => rows.slice(1).map((row) => row[rows[0].indexOf(heading)])
  return { dir, files, rows, column, review }
}
