import type { Generate } from 'typedrill'

const WRONG = ['{ bitrate: number }', '{ width?: number }', '{ width: string }', '{ width: 1; bitrate: null }', '{ width: 1; audio: {} }', "{ width: 1; audio: { channels: 2; codec: 'mp3' } }"]

export const keep = 90

export const generate: Generate = ({ pick, some, list, keys, union, among, given, feature, chance, each }) => {
  const object = (members: string[]) => `{ ${members.map((one) => (chance(0.1) ? `readonly ${one}` : one)).join('; ')} }`
  const stray = (otherLevel: string) => {
    const [key] = keys(1, 1)
    const name = chance(0.2) || !key ? otherLevel : key.source
    const holds = pick([': number', ': number', '?: number', ': undefined', ': any', ': {}'])
    feature(`${name === otherLevel ? name : key?.kind} beside no ${otherLevel}`)
    feature(`${holds} beside no ${otherLevel}`)
    return name + holds
  }
  const audio = (...more: string[]) => object(['channels: number', ...some(["codec?: 'aac'"], 0, 1), ...more])
  const sound = (type: string) => pick([`audio: ${type}`, `audio?: ${type}`, `audio: ${type} | undefined`, `audio: ${type} | { channels: 1; codec: 'opus' }`])
  const options = (...more: string[]) => object([pick(['width: number', 'width: 640']), ...some([pick(['bitrate?: number', 'bitrate: undefined'])], 0, 1), ...more])
  const good = () => options(...some([sound(audio())], 0, 1))
  const fault = pick(['none', 'none', 'top', 'top', 'audio', 'audio', 'value'])
  const refused = fault !== 'none'
  if (chance(0.1)) {
    const [top, inner] = [fault === 'top' ? `, ${pick(['fps', 'channels'])}: ${pick(['25', 'undefined'])}` : '', fault === 'audio' ? ', layout: 5' : '']
    return { use: `encode({ width: ${fault === 'value' ? "'hd'" : 640}, audio: { channels: 2${inner} }${top} })`, refused }
  }
  const faulty = { none: good, top: () => options(stray('channels')), audio: () => options(sound(audio(stray('width')))), value: () => each(WRONG) }
  const body = faulty[fault]()
  const members = among(list(good, 0, 1), chance(0.15) ? given(`interface Preset ${body}`) : body)
  const argument = members.length === 1 && chance(0.2) ? '{ ...preset }' : 'preset'
  feature(`${fault} fault, ${members.length} members, ${argument}`)
  return { use: `(preset: ${union(members)}) => encode(${argument})`, refused }
}
