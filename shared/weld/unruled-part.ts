import { asObject } from '#shared/json/value.ts'
import { newEdit } from '#shared/merge/three-way/edit.ts'
import { remove } from '#shared/merge/three-way/operations.ts'
import { PLAIN } from '#shared/merge/three-way/roles.ts'
import { sameMeaning } from '#shared/merge/three-way/spelling.ts'
import { Spot } from '#shared/merge/three-way/spot.ts'
import { jsonFile, type PackFile } from '#shared/pack/files.ts'
import type { Rule } from './block.ts'
import { find } from './locate.ts'
import { isAddition } from './run-rule.ts'
import { readContent } from './version.ts'

/** The element of a pack's own copy that an `append`, `prepend` or `insert` brings. */
export function addedElement(root: Spot, { source, target }: Rule): Spot | undefined {
  if (!source) return undefined
  const list = find(root, target)
  const added =
    'reference' in source
      ? find(root, source.reference)
      : list?.liveChildren.findLast((spot) => sameMeaning(spot.json, source.value, spot.role))
  return added?.parent?.isList && added.parent.key === list?.key ? added : undefined
}

/** What a copy holds besides the list elements that its rules bring. Undefined for a file of rules alone. */
export function unruledPart(file: PackFile): PackFile | undefined {
  const content = readContent(file)
  if (!('body' in content) || Object.keys(content.body).length === 0) return undefined
  const root = new Spot(content.body, PLAIN)
  const edit = newEdit('')
  for (const rule of content.block.rules) {
    for (const spot of broughtBy(root, rule)) remove(spot, edit)
  }
  return jsonFile(asObject(root.current()) ?? {})
}

function broughtBy(root: Spot, rule: Rule): Spot[] {
  if (isAddition(rule)) return [addedElement(root, rule) ?? []].flat()
  if (rule.type !== 'merge' || !rule.source) return []
  const target = find(root, rule.target)
  if ('reference' in rule.source) return elementsWithin(find(root, rule.source.reference))
  const merged = elementsWithin(new Spot(rule.source.value, PLAIN))
  return elementsWithin(target).filter(({ json }) =>
    merged.some((spot) => sameMeaning(spot.json, json, PLAIN)),
  )
}

/** A `merge` joins lists end to end, at any depth of objects. */
function elementsWithin(spot: Spot | undefined): Spot[] {
  if (!spot) return []
  return spot.isList ? spot.liveChildren : spot.liveChildren.flatMap(elementsWithin)
}
