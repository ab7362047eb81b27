import type { Generate } from 'typedrill'

export const keep = 160

const NAMES = ['a_b_c_d_e_f_g_h_i_j_k_l_m_n_o', 'p-q-r-s-t-u-v-w-x-y-z-a-p', `a${'_'.repeat(28)}b`, 'a_0a_1a_2a_3a_4a_5a', 'a_6a_7a_8a_9a', 'user_id', 'api_url', 'a_b_a_b']

function camelCase(name: string): string {
  const words = name.split(/[_-]/).filter(Boolean)
  return words.map((word, at) => (at === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join('')
}

export const generate: Generate = ({ text, pick, size, feature, literal, each, chance }) => {
  const length = size('length', 0, pick([4, 5, 12]), 30)
  const name = chance(0.1) ? each(NAMES) : text(pick(['ab1_-', 'ab1_-', 'abcdefghijklmnopqrstuvwxyz09______']), length, length)
  // What each character does hangs on its neighbours, so every short pattern of kinds counts.
  const pattern = name.replace(/[a-z]/g, 'a').replace(/[A-Z]/g, 'A').replace(/\d/g, '1')
  if (name.length <= 3) feature(pattern)
  return { type: `CamelCase<${literal(name)}>`, expected: literal(camelCase(name)) }
}
