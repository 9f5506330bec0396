import { shortId } from '#shared/game/ids.ts'
import { asNumber, type JsonObject } from '#shared/json/value.ts'
import { hasAny, renameKey } from '../json-edit.ts'
import { rejected } from '../note.ts'
import type { Site, Step } from '../step.ts'

const UNTYPED = rejected('A random number between two others must now say that it is one.')
const CROSSED = rejected('Whole numbers and fractions are now worked out apart, so this one is converted.')

export const numberProviders: Step = {
  id: 'number-providers',
  since: '26.3',
  hint: /\b(?:min|max|summands|score|binomial|enchantment_level)\b/,
  objects: {
    int(provider, site) {
      if (shortId(provider.type) === 'enchantment_level')
        site.replace(CROSSED, {
          type: 'minecraft:from_float',
          input: { type: 'minecraft:round', input: provider },
        })
      else if (isScaledScore(provider))
        site.replace(CROSSED, {
          type: 'minecraft:from_float',
          input: { type: 'minecraft:round', input: asFraction(provider) },
        })
      else retype(provider, site)
    },
    float(provider, site) {
      if (/^(?:score|binomial)$/.test(shortId(provider.type))) site.replace(CROSSED, asFraction(provider))
      else retype(provider, site)
    },
  },
}

function isScaledScore({ type, scale }: JsonObject): boolean {
  return shortId(type) === 'score' && (asNumber(scale) ?? 1) !== 1
}

function asFraction({ scale, ...provider }: JsonObject): JsonObject {
  const fraction = { type: 'minecraft:from_int', input: provider }
  return scale === undefined ? fraction : { type: 'minecraft:mul', inputs: [fraction, scale] }
}

function retype(provider: JsonObject, site: Site): void {
  if (provider.type === undefined && hasAny(provider, ['min', 'max']))
    site.replace(UNTYPED, { type: 'minecraft:uniform', ...provider })
  if (provider.summands === undefined) return
  site.edit(rejected('A sum of numbers has new names.'), () => {
    provider.type = 'minecraft:add'
    renameKey(provider, 'summands', 'inputs')
  })
}
