import { TypedrillError } from '../../core/base/errors.ts'
import { clip } from '../../core/base/words.ts'
import { ARCHIVE_ENDING } from '../../core/finder/file-names.ts'
import { StoredFiles } from '../../submission/stored-files.ts'
import type { Suite } from '../../suite/types.ts'
import { uploadsIn } from '../roster/systems.ts'
import type { LmsId, Person, Upload } from '../roster/types.ts'
import { type Item, listClass } from './items.ts'
import { labelIn, saysNothing } from './label.ts'
import { canBeWork, isChallenge, unwrapped } from './unwrap.ts'

const MAX_LABELLED_NAME = 200

/** One student, or one group that handed in together. */
export interface Student {
  /** Unlike any other in the class. */
  name: string
  /** The name as it was handed in, which another student may share. */
  givenName: string
  /** The name in its label, where that is not already the given name. */
  labelledAs?: string
  lms?: LmsId
  people?: Person[]
  late: boolean
  parts: { item: Item; upload: Upload | undefined }[]
}

/** The students of a folder or zip, in a fixed order. `isOurs` tells the teacher's own files, which are passed over. */
export async function findStudents(
  source: string,
  suite: Suite,
  isOurs: (path: string) => boolean,
): Promise<{ students: Student[]; warnings: string[] }> {
  const listing = await listClass(source)
  const theirs = listing.items.filter(({ path }) => path === undefined || !isOurs(path))
  const { items, warnings } = await unwrapped({ ...listing, items: theirs }, suite)
  const students = new Map<unknown, Student>()
  for (const [at, upload] of (await uploadsIn(items)).entries()) {
    const item = items[at] as Item
    if (upload === 'index') continue
    if (!upload && !canBeWork(item)) {
      warnings.push(`${item.name} is not a folder, a zip or a TypeScript file, so it is nobody's submission.`)
      continue
    }
    const { name, labelledAs } = upload ? { name: upload.name.normalize(), labelledAs: undefined } : await namesOf(item)
    const key = upload ? `${upload.lms.system}/${upload.lms.id}/${name}` : item
    const student = students.get(key) ?? { name, givenName: name, late: false, parts: [] }
    if (labelledAs) student.labelledAs = labelledAs
    if (upload) student.lms = upload.lms
    if (upload?.people) student.people = upload.people
    student.late ||= upload?.late ?? false
    student.parts.push({ item, upload })
    students.set(key, student)
  }

  if (students.size === 0) {
    throw new TypedrillError(`${source} holds no submissions. It needs a folder or a zip for each student.`)
  }
  const isRepo = ['challenges', 'package.json'].every((part) => items.some(({ name }) => name === part))
  if (isRepo || [...students.values()].every(({ parts }) => parts.every(({ item }) => isChallenge(item, suite)))) {
    throw new TypedrillError(`${source} holds one student's answers. Give the folder above it, or use grade --answers.`)
  }
  if (items.every(({ name }) => /^submission_\d{4,}$/.test(name))) {
    warnings.push("This looks like Gradescope's export without its submission_metadata.yml, which has the names.")
  }
  return { students: withDistinctNames([...students.values()]), warnings }
}

export async function filesOf({ parts }: Student, maxKib: number): Promise<StoredFiles> {
  const files = new StoredFiles(maxKib)
  for (const { item, upload } of parts.filter((part) => !part.upload?.isReceipt)) {
    await files.addUpload(upload?.order, () => item.addTo(files, upload?.file || item.name))
  }
  return files
}

async function namesOf(item: Item): Promise<{ name: string; labelledAs?: string }> {
  const [name, label] = [nameOf(item).normalize(), await labelIn(item)]
  const labelledAs = clip(label?.student.normalize().replace(/\s+/g, ' ').trim() ?? '', MAX_LABELLED_NAME)
  if (!label || labelledAs === '') return { name }
  return saysNothing(name, label) ? { name: labelledAs } : { name, labelledAs }
}

function nameOf({ name, isFolder }: Item): string {
  return isFolder ? name : name.replace(ARCHIVE_ENDING, '').replace(/\.([cm]?ts|tsx)(\.txt)?$/i, '')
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
