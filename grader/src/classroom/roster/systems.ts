import type { Item } from '../students/items.ts'

/** Who a student is in the system that their work was downloaded from. */
export interface LmsId {
  system: 'canvas' | 'moodle'
  id: string
}

export interface Upload {
  name: string
  lms: LmsId
  late: boolean
  /** What the student called the file. Empty for a folder. */
  file: string
  /** Canvas's number for the file. */
  attachment?: string
}

const MOODLE = /^(?<name>.*?)_(?<id>\d+)_assignsubmission_(?:file|onlinetext)(?:_(?<file>.*))?$/s
const CANVAS_ANONYMOUS = /^(?<late>LATE_)?anon_(?<id>[A-Za-z\d]+)_(?:(?<attachment>\d+)_)?(?<file>.+)$/s
const CANVAS =
  /^(?<name>[^\s\p{Lu}]*?)(?<late>_LATE|_late)?_(?<id>\d+)_(?:(?<attachment>\d+)_|(?=(?:text|link)\.html$))(?<file>.+)$/su

/** Takes apart a name from a Canvas or Moodle download. */
export function uploadOf({ name, isFolder }: Pick<Item, 'name' | 'isFolder'>): Upload | undefined {
  const moodle = MOODLE.exec(name)?.groups
  const canvas = isFolder ? undefined : (CANVAS_ANONYMOUS.exec(name) ?? CANVAS.exec(name))?.groups
  const parts = moodle ?? canvas
  if (!parts?.id) return undefined
  return {
    name: parts.name === undefined ? `anon_${parts.id}` : parts.name || parts.id,
    lms: { system: moodle ? 'moodle' : 'canvas', id: parts.id },
    late: parts.late !== undefined,
    file: parts.file ?? '',
    ...(parts.attachment === undefined ? {} : { attachment: parts.attachment }),
  }
}

/** The same for a whole download. Canvas numbers each file once, so `hw_1_2_ann.ts` beside `hw_1_2_bo.ts` is not from it. */
export function uploadsOf(items: readonly Item[]): (Upload | undefined)[] {
  const uploads = items.map(uploadOf)
  const keyOf = ({ name, lms, attachment }: Upload): string => `${name}/${lms.id}/${attachment}`
  const uses = new Map<string, number>()
  for (const upload of uploads) if (upload?.attachment) uses.set(keyOf(upload), (uses.get(keyOf(upload)) ?? 0) + 1)
  return uploads.map((upload) => (upload && (uses.get(keyOf(upload)) ?? 0) > 1 ? undefined : upload))
}
