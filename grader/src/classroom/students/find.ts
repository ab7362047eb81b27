import { TypedrillError } from '../../core/base/errors.ts'
import { idOf } from '../../core/model/layout.ts'
import { ARCHIVE_ENDING, entryNamed, isModule, isZip } from '../../submission/file-names.ts'
import { StoredFiles } from '../../submission/stored-files.ts'
import type { Suite } from '../../suite/types.ts'
import { type LmsId, uploadOf, uploadsOf } from '../roster/systems.ts'
import { type Item, isUnreadable, type Listing, listClass } from './items.ts'

const PROJECT_PARTS = ['challenges', 'src', 'package.json']

export interface Student {
  /** Unlike any other in the class. */
  name: string
  /** The name as it was handed in, which another student may share. */
  givenName: string
  lms?: LmsId
  late: boolean
  parts: { item: Item; shown: string }[]
}

/** The students of a folder or zip, in a fixed order. `isOurs` tells the teacher's own files, which are passed over. */
export async function findStudents(
  source: string,
  suite: Suite,
  isOurs: (path: string) => boolean,
): Promise<{ students: Student[]; warnings: string[] }> {
  const withoutOurs = ({ items, warnings }: Listing): Listing => ({
    items: items.filter(({ path }) => path === undefined || !isOurs(path)),
    warnings,
  })
  const { items, warnings } = await unwrapped(withoutOurs(await listClass(source)), suite)
  const students = new Map<unknown, Student>()
  for (const [at, upload] of uploadsOf(items).entries()) {
    const item = items[at] as Item
    if (!upload && !canBeWork(item)) {
      warnings.push(`${item.name} is not a folder, a zip or a TypeScript file, so it is nobody's submission.`)
      continue
    }
    const name = (upload?.name ?? nameOf(item)).normalize()
    const key = upload ? `${upload.lms.system}/${upload.lms.id}/${name}` : item
    const student = students.get(key) ?? { name, givenName: name, late: false, parts: [] }
    if (upload) student.lms = upload.lms
    student.late ||= upload?.late ?? false
    student.parts.push({ item, shown: upload?.file || item.name })
    students.set(key, student)
  }

  if (students.size === 0) {
    throw new TypedrillError(`${source} holds no submissions. It needs a folder or a zip for each student.`)
  }
  const isRepo = ['challenges', 'package.json'].every((part) => items.some(({ name }) => name === part))
  if (isRepo || [...students.values()].every(({ parts }) => parts.every(({ item }) => isChallenge(item, suite)))) {
    throw new TypedrillError(`${source} holds one student's answers. Give the folder above it, or use grade --answers.`)
  }
  return { students: withDistinctNames([...students.values()]), warnings }
}

export async function filesOf({ parts }: Student, maxKib: number): Promise<StoredFiles> {
  const files = new StoredFiles(maxKib)
  for (const { item, shown } of parts) await item.addTo(files, shown)
  return files
}

function canBeWork({ name, isFolder }: Item): boolean {
  return isFolder || isModule(name) || ARCHIVE_ENDING.test(name)
}

function isChallenge({ name }: Item, suite: Suite): boolean {
  return entryNamed(suite, name) !== undefined || suite.tracks.some(({ id }) => id === idOf(name))
}

function nameOf({ name, isFolder }: Item): string {
  return isFolder ? name : name.replace(ARCHIVE_ENDING, '').replace(/\.([cm]?ts|tsx)(\.txt)?$/i, '')
}

/** Zipping or unzipping a class often puts one more folder around it. */
async function unwrapped(listing: Listing, suite: Suite, depth = 0): Promise<Listing> {
  const [only, ...others] = listing.items.filter((item) => canBeWork(item) || uploadOf(item))
  if (!only || others.length > 0 || depth > 2 || uploadOf(only) || !(only.isFolder || isZip(only.name))) return listing
  let inner: Listing
  try {
    inner = await unwrapped(await only.open(), suite, depth + 1)
  } catch (error) {
    if (!isUnreadable(error)) throw error
    // It is then taken for a student's, whose feedback says why it cannot be read.
    return listing
  }
  const entries = inner.items.filter(canBeWork)
  const answers = entries.filter((item) => isModule(item.name) || isChallenge(item, suite))
  const isOnesWork =
    inner.items.some(({ name }) => PROJECT_PARTS.includes(name)) || answers.length * 2 >= entries.length
  const isClass = inner.items.some(uploadOf) || (!isOnesWork && entries.length > 1)
  if (!isClass) return listing
  const note = `Each entry inside ${only.name} was taken for a student.`
  return {
    items: [...listing.items.filter((item) => item !== only), ...inner.items],
    warnings: [...listing.warnings, ...inner.warnings, ...(inner.items.some(uploadOf) ? [] : [note])],
  }
}

function withDistinctNames(students: readonly Student[]): Student[] {
  const uses = new Map<string, number>()
  for (const { name } of students) uses.set(name, (uses.get(name) ?? 0) + 1)
  const taken = new Set(students.flatMap(({ name }) => (uses.get(name) === 1 ? [name] : [])))
  return students.map((student) => {
    if (uses.get(student.name) === 1) return student
    const fuller = student.lms ? `${student.name} (${student.lms.id})` : (student.parts[0]?.item.name.normalize() ?? '')
    let name = fuller
    for (let copy = 2; taken.has(name); copy++) name = `${fuller} (${copy})`
    taken.add(name)
    return { ...student, name }
  })
}
