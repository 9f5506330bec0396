import { asObject, asString, getKey, setKey, type Json, type JsonObject } from '#shared/json/value.ts'
import type { Outcome } from './account.ts'
import { chain, isCustomTest, unchain, type Branch, type Chain, type Layer } from './item-layers.ts'
import { award, sameClaim, type Claim, type Copy, type Pooled, type Subject } from './pooled.ts'
import { bareId } from './spelling.ts'
import { nameInWords } from './wording.ts'

interface Context {
  /** Without the game's file: the models that are probably its own look for this item. */
  readonly likelyVanilla: readonly string[]
  readonly outcomes: Outcome[]
}

/** Merges item model definitions: branches on the same property are pooled, and other properties are chained. */
export function poolItemDefinitions(
  item: string,
  vanilla: JsonObject | undefined,
  copies: readonly Copy[],
): Pooled {
  const context: Context = { likelyVanilla: vanilla ? [] : [`item/${item}`, `block/${item}`], outcomes: [] }
  const value: JsonObject = {}
  for (const key of new Set([vanilla ?? {}, ...copies.map(({ body }) => body)].flatMap(Object.keys))) {
    const original = vanilla && getKey(vanilla, key)
    const claims = copies.map(({ pack, body }) => ({ pack, value: getKey(body, key) }))
    const merged =
      key === 'model'
        ? mergeModels(original, claims, [], context)
        : mergeSetting(key, original, claims, context.outcomes)
    if (merged !== undefined) setKey(value, key, merged)
  }
  return { value, outcomes: context.outcomes }
}

function changesTo(original: Json | undefined, claims: readonly Claim[]): Claim[] {
  return claims.filter(({ value }) => !sameClaim(value, original))
}

function mergeSetting(
  key: string,
  original: Json | undefined,
  claims: Claim[],
  outcomes: Outcome[],
): Json | undefined {
  const winner = award(changesTo(original, claims), { thing: `“${nameInWords(key)}”`, where: key }, outcomes)
  return winner ? winner.value : original
}

/** `situation` names the branches that lead here. */
function mergeModels(
  original: Json | undefined,
  claims: readonly Claim[],
  situation: readonly string[],
  context: Context,
): Json | undefined {
  const changed = changesTo(original, claims)
  if (changed.length === 0) return original
  const base = unchain(original)
  const chains = changed.map(({ pack, value }) => ({ pack, ...unchain(value) }))

  const layers = layerOrder([...chains.toReversed(), base]).map(([key, test]): Layer => {
    const branches = new Map<string, Branch>()
    const all = [base, ...chains].flatMap((source) => [...(source.layers.get(key)?.branches ?? [])])
    for (const [value, { when }] of new Map(all)) {
      const modelIn = (source: Chain): Json | undefined => source.layers.get(key)?.branches.get(value)?.model
      const here = [...situation, branchInWords(test, when)]
      const says = chains.map((source) => ({ pack: source.pack, value: modelIn(source), rest: source.rest }))
      const model = mergeBranch(test, modelIn(base), says, here, context)
      if (model !== undefined) branches.set(value, { when, model })
    }
    return { test, branches }
  })

  const rests = chains.flatMap(({ pack, rest }) => (rest === undefined ? [] : [{ pack, value: rest }]))
  return chain(layers, mergeLook(base.rest, rests, situation, context))
}

function mergeBranch(
  test: JsonObject,
  original: Json | undefined,
  says: readonly (Claim & { readonly rest: Json | undefined })[],
  situation: readonly string[],
  context: Context,
): Json | undefined {
  const changed = says.filter(({ value }) => !sameClaim(value, original))
  const ownsValue = isCustomTest(test) && bareId(test.type) !== 'condition'
  const isRemoved = changed.some(({ value }) => value === undefined)
  if (!ownsValue && !isRemoved) return mergeModels(original, changed, situation, context)

  // Authors end a range of values with a branch that shows the ordinary look again. That claims nothing.
  const claims = changed.filter(({ value, rest }) => !ownsValue || !sameClaim(value, rest))
  const winner =
    award(claims, { ...subjectOf(situation), isCustom: ownsValue }, context.outcomes) ?? changed.at(-1)
  return winner ? winner.value : original
}

function mergeLook(
  original: Json | undefined,
  claims: readonly Claim[],
  situation: readonly string[],
  { likelyVanilla, outcomes }: Context,
): Json | undefined {
  const changed = changesTo(original, claims)
  const isOwn = ({ value }: Claim): boolean => !likelyVanilla.includes(bareId(asObject(value)?.model) ?? '')
  const contenders = changed.some(isOwn) ? changed.filter(isOwn) : changed
  // Without the game's file, a look that several packs agree on is most likely the game's, and no edit.
  const isAgreed = original === undefined && changed.every(({ value }) => sameClaim(value, changed[0]?.value))
  const isGames = isAgreed && (changed.length > 1 || !changed.some(isOwn))
  return award(contenders, subjectOf(situation), isGames ? [] : outcomes)?.value ?? original
}

/** Keeps each pack's order of questions. One that the higher packs lack goes before the game's own questions. */
function layerOrder(highestFirst: readonly Chain[]): [string, JsonObject][] {
  const order: [string, JsonObject][] = []
  for (const { layers } of highestFirst) {
    let next: number | undefined
    for (const [key, { test }] of [...layers].toReversed()) {
      const known = order.findIndex(([other]) => other === key)
      const afterCustom = order.findLastIndex(([, other]) => isCustomTest(other)) + 1
      if (known >= 0) next = known
      else {
        next ??= isCustomTest(test) ? afterCustom : order.length
        order.splice(next, 0, [key, test])
      }
    }
  }
  return order
}

function branchInWords(test: JsonObject, when: Json): string {
  const property = asString(test.component ?? test.property) ?? 'value'
  const name = bareId(property) === 'custom_model_data' ? 'custom model' : nameInWords(property).toLowerCase()
  return when === true ? name : `${name} ${JSON.stringify(when)}`
}

function subjectOf(situation: readonly string[]): Subject {
  const thing = situation.length > 0 ? `the look for ${situation.join(', ')}` : 'the ordinary look'
  return { thing, where: 'model' }
}
