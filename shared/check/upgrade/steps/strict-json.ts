import { kindOf } from '#shared/check/file-kinds.ts'
import { PACK_KINDS } from '#shared/game/versions.ts'
import { isStrictJson } from '#shared/json/is-strict.ts'
import type { QuirkKind } from '#shared/json/parse.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

const NOTE = rejected(
  'Comments and other liberties that Minecraft no longer forgives are taken out of this file.',
)

const STILL_LENIENT = /^(?:lang|font)$/
const STOPS_AT_THE_END = /^(?:models|particles|)$/
const STRICT_ASSETS = /^(?:atlases|blockstates|items|equipment|post_effect|waypoint_style)$/

export const strictJson: Step = {
  id: 'strict-json',
  since: '1.21.6',
  kinds: PACK_KINDS,
  rewrite(source) {
    const { root, type, extension } = source.resource
    if (extension === '.mcfunction' || isStrictJson(source.text)) return undefined
    const parsed = source.json()
    const quirk = parsed.ok
      ? parsed.quirks.find(({ kind }) => refuses(root, extension === '.mcmeta' ? '' : type, kind))
      : undefined
    return quirk && { ...NOTE, line: quirk.line }
  },
}

function refuses(root: string, type: string, quirk: QuirkKind): boolean {
  if (root === 'data') return kindOf({ root, type }) !== undefined
  if (STILL_LENIENT.test(type)) return quirk === 'object-trailing-comma'
  return STRICT_ASSETS.test(type) || (STOPS_AT_THE_END.test(type) && quirk !== 'text-after-root')
}
