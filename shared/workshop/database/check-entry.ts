import {
  asArray,
  asNumber,
  asObject,
  asString,
  ExactNumber,
  getKey,
  isObject,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { componentName } from '../components.ts'
import { nameFromId } from '../ids.ts'
import type { Report } from '../problems.ts'
import { BLOCK_ITEM, componentsOfEntry, FRAME_ITEM, isNested, ORE_BLOCK, RECIPE_LISTS } from './format.ts'
import { FRAME_STAND_IN, readOreDrop } from './read-placed.ts'

// The format's own rules, for what can only be wrong in the file. What the format's helpers would have filled in
// is a warning, since the import fills it in too.

const REMEDY = 'Correct the entry in the file and import it again, or mend it in the form.'

type Fault = (field: string, code: string, message: string) => void

export function checkEntry(report: Report, key: string, entry: JsonObject, namespace: string): void {
  const fault: Fault = (field, code, message) => report.error(field, code, message, REMEDY)
  const baseKey = isNested(entry) ? 'base_item' : 'id'
  const base = asString(entry[baseKey])
  if (key === 'heavy_workbench') fault('id', 'reserved-id', 'This id is reserved for Smithed Crafter.')
  if (!base?.includes(':'))
    fault(
      'base',
      'bad-base-item',
      `“${baseKey}” must be an item’s id with its namespace, such as minecraft:stick.`,
    )
  if (base === 'minecraft:deepslate') fault('base', 'bad-base-item', 'Deepslate cannot be a base item.')
  for (const name of ['category', 'manual_category'])
    if (isSet(entry[name]) && typeof entry[name] !== 'string')
      fault('category', 'database-bad-value', `“${name}” must be text.`)
  for (const name of ['override_model', 'growing_seed', 'components'])
    if (isSet(entry[name]) && !isObject(entry[name]))
      fault('', 'database-bad-value', `“${name}” must be an object.`)
  for (const name of RECIPE_LISTS)
    if (isSet(entry[name]) && !Array.isArray(entry[name]))
      fault('', 'database-bad-value', `“${name}” must be a list.`)

  const components = new Map(
    Object.entries(componentsOfEntry(entry)).map(([name, value]) => [componentName(name), value]),
  )
  checkBlock(report, fault, entry, base)
  checkIdentity(report, fault, components.get('custom_data'), namespace, key)
  checkTexts(report, fault, components, isNested(entry))
  if (base === BLOCK_ITEM && components.has('container') && !isNested(entry)) {
    const message = 'A block may not define “container”, so it is left out of the build.'
    report.warning('otherComponents.container', 'database-block-container', message, 'Remove it.')
  }
  if ([...components.values()].some(hasLongNumber)) {
    const message =
      'A number here is too long to keep exactly. It is rounded in the game, but not in an export.'
    report.warning('', 'database-long-number', message, 'Store it as text if every digit matters.')
  }
}

function hasLongNumber(value: Json): boolean {
  if (value instanceof ExactNumber)
    return /^-?\d+$/.test(value.text) && !Number.isSafeInteger(asNumber(value))
  return typeof value === 'object' && value !== null && Object.values(value).some(hasLongNumber)
}

function isSet(value: Json | undefined): value is NonNullable<Json> {
  return value !== undefined && value !== null
}

function checkBlock(report: Report, fault: Fault, entry: JsonObject, base: string | undefined): void {
  const real = asObject(entry.vanilla_block)
  const drop = entry.no_silk_touch_drop
  if (!real && (isSet(entry.vanilla_block) || base === BLOCK_ITEM || base === FRAME_ITEM))
    fault('block', 'database-bad-block', 'A block needs a “vanilla_block” object that names its real block.')
  if (real?.contents === true && !isSet(real.id)) {
    const message = `This block is only an item frame in the original. Here it stands on ${nameFromId(FRAME_STAND_IN)}.`
    report.warning('block.base', 'database-frame-block', message, 'Choose another base block if you like.')
  } else if (real) {
    if (typeof real.id !== 'string') fault('block.base', 'bad-base-block', '“vanilla_block” needs an “id”.')
    if (![real.apply_facing, real.block_facing, real.visual_facing].some(isSet))
      fault('block.facing', 'database-bad-block', '“vanilla_block” needs “apply_facing”.')
  }

  const isOre = real?.id === ORE_BLOCK
  if (isOre && !isSet(drop)) fault('block.drops', 'ore-without-drop', 'An ore needs a “no_silk_touch_drop”.')
  // Nested entries may give any block such a drop.
  if (!isOre && isSet(drop) && !(real && isNested(entry)))
    fault(
      'block.drops',
      'database-bad-block',
      'Only an ore, on polished deepslate, may have a “no_silk_touch_drop”.',
    )
  if (isSet(drop) && !readOreDrop(drop))
    fault(
      'block.drops',
      'database-bad-block',
      '“no_silk_touch_drop” must be an id, or an object with an “id”.',
    )
}

function checkIdentity(
  report: Report,
  fault: Fault,
  data: Json | undefined,
  namespace: string,
  key: string,
): void {
  if (isSet(data) && !isObject(data))
    return fault('customData', 'bad-custom-data', '“custom_data” must be an object.')
  if (getKey(asObject(getKey(asObject(data) ?? {}, namespace)) ?? {}, key) === true) return
  const message = `Its custom data lacks ${namespace}.${key} = true, which identifies it. The build adds that.`
  report.warning(
    'customData',
    'database-no-identity',
    message,
    'Nothing needs doing here; other tools want it.',
  )
}

function checkTexts(
  report: Report,
  fault: Fault,
  components: ReadonlyMap<string, Json>,
  nested: boolean,
): void {
  const isText = (value: Json): boolean =>
    typeof value === 'string' || Array.isArray(value) || isObject(value)
  const name = components.get('item_name')
  if (!isSet(name))
    report.warning(
      'name',
      'name-missing',
      'It has no “item_name”, so one is made from its id.',
      'Check the name.',
    )
  else if (!isText(name)) fault('name', 'bad-text', '“item_name” must be text, a list or an object.')

  const lore = components.get('lore')
  if (isSet(lore) && !Array.isArray(lore)) fault('lore', 'bad-text', '“lore” must be a list of lines.')
  asArray(lore)?.forEach((line, index) => {
    if (!isText(line)) fault(`lore.${index}`, 'bad-text', 'A line of lore must be text, a list or an object.')
    else if (!nested && typeof line === 'string' && !/^(|\{.*\}|\[.*\]|".*"|'.*')$/s.test(line)) {
      const message = 'This line is not wrapped in braces, brackets or quotes, so it is read as plain text.'
      report.warning(`lore.${index}`, 'database-bare-lore', message, 'Check that it reads as you meant.')
    }
  })
}
