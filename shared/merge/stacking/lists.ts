import { asArray, asObject, asString, canonicalJson, isObject, type JsonObject } from '#shared/json/value.ts'
import { otherKeys, type Part, type Stacker, type StackContext } from './stacker.ts'

export const atlases: Stacker = {
  entry: 'source',
  join: (parts, context) => ({
    ...otherKeys(parts, ['sources']),
    sources: parts.flatMap((part) => typedList(part, 'sources', context)),
  }),
}

export const fonts: Stacker = {
  entry: 'character',
  join(parts, context) {
    // The game takes each character from the first provider that has it.
    const providers = parts
      .toReversed()
      .flatMap((part) => typedList(part, 'providers', context).map((provider) => ({ part, provider })))
    const owners = new Map<string, { part: Part; definition: string }>()
    for (const { part, provider } of providers) {
      const definition = canonicalJson(provider)
      for (const character of charactersOf(provider)) {
        const owner = owners.get(character)
        if (!owner) owners.set(character, { part, definition })
        else if (owner.part !== part && owner.definition !== definition) {
          context.lose(part, owner.part, codePointName(character))
        }
      }
    }
    return { ...otherKeys(parts, ['providers']), providers: providers.map(({ provider }) => provider) }
  },
}

function typedList(part: Part, key: string, context: StackContext): JsonObject[] {
  const list = asArray(part.value[key])
  if (!list) context.leaveOut(part, `everything, as it has no list of “${key}”`)
  return (list ?? []).flatMap((element, index) => {
    if (isObject(element) && typeof element.type === 'string') return [element]
    context.leaveOut(part, `number ${index + 1} of its “${key}”`)
    return []
  })
}

/** Blanks are padding in a bitmap's rows. */
function charactersOf(provider: JsonObject): string[] {
  const drawn = (asArray(provider.chars) ?? []).flatMap((row) => [...(asString(row) ?? '')])
  const spaces = Object.keys(asObject(provider.advances) ?? {})
  return [...drawn, ...spaces].filter((character) => character !== '\0' && character !== ' ')
}

function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`
}
