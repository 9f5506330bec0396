import { freeName } from '#shared/free-name.ts'
import { texturePath } from '../assets.ts'
import { blankItem, oreBlock, plainBlock } from '../create.ts'
import { freeId, idFromName } from '../ids.ts'
import type { Item } from '../model/item.ts'
import type { Project } from '../model/project.ts'
import type { Addition } from './addition.ts'
import { ARMOR, armorFields, gearLike, toolFields, TOOLS, type GearOptions } from './gear.ts'
import { MATERIAL_PARTS, materialRecipes, type MaterialPart, type Member } from './material-recipes.ts'
import { tintedTexture, type TemplateName } from './templates.ts'

export interface MaterialOptions {
  /** Such as "Ruby". */
  readonly name: string
  /** `#rrggbb`. */
  readonly color: string
  /** The main item, which is always made: "Steel Ingot", or just "Ruby". */
  readonly form: 'ingot' | 'gem'
  readonly parts: readonly MaterialPart[]
  readonly gear: GearOptions
}

/** Everything but dust, which would make the world need SimplEnergy. */
export function defaultMaterial(name: string): MaterialOptions {
  const parts = MATERIAL_PARTS.filter((part) => part !== 'dust')
  return { name, color: '#e0115f', form: 'ingot', parts, gear: gearLike('iron') }
}

/** % stands for the material. */
const NAMES: Readonly<Partial<Record<Member, string>>> = {
  raw: 'Raw %',
  block: 'Block of %',
  raw_block: 'Block of Raw %',
  deepslate_ore: 'Deepslate % Ore',
}
const IDS: Readonly<Partial<Record<Member, string>>> = {
  raw: 'raw_%',
  raw_block: 'raw_%_block',
  deepslate_ore: 'deepslate_%_ore',
}

function idOf(member: Member, stem: string, { form }: MaterialOptions): string {
  if (member === 'main') return form === 'gem' ? stem : `${stem}_ingot`
  return (IDS[member] ?? `%_${member}`).replace('%', stem)
}

function nameOf(member: Member, { name, form }: MaterialOptions): string {
  if (member === 'main') return form === 'gem' ? name : `${name} Ingot`
  return (NAMES[member] ?? `% ${member.charAt(0).toUpperCase()}${member.slice(1)}`).replace('%', () => name)
}

/** A whole family of items with their recipes and tinted textures. It never takes an id or a texture in use. */
export function materialFamily(project: Project, options: MaterialOptions): Addition {
  const members: Member[] = ['main', ...MATERIAL_PARTS.filter((part) => options.parts.includes(part))]
  const stem = freeStem(project, members, options)
  const ids = new Map(members.map((member) => [member, idOf(member, stem, options)]))
  const items = [...ids].map(([member, id]) => ({
    ...blankItem(id, nameOf(member, options)),
    category: 'materials',
    // By this Smithed convention other packs know an ingot, an ore or a sword of the material.
    customData: { smithed: { dict: { [member === 'main' ? options.form : member]: { [stem]: true } } } },
    ...fieldsOf(member, ids, options, project.namespace, stem),
  }))

  const textures: [string, TemplateName][] = [...ids].map(([member, id]) => [
    id,
    member === 'main' ? options.form : member,
  ])
  if (ARMOR.some((piece) => ids.has(piece)))
    textures.push([`${stem}_layer_1`, 'layer_1'], [`${stem}_layer_2`, 'layer_2'])
  const recipeIds = new Set(project.recipes.map(({ id }) => id))
  const recipes = materialRecipes(ids, (wanted) => {
    const id = freeId(wanted, recipeIds)
    recipeIds.add(id)
    return id
  })
  return {
    items,
    recipes,
    assets: new Map(
      textures.map(([name, template]) => [texturePath(name), tintedTexture(template, options.color)]),
    ),
  }
}

function freeStem(project: Project, members: readonly Member[], options: MaterialOptions): string {
  const taken = new Set(
    project.items.flatMap(({ id, texture, components }) => [id, texture, components.equippable?.asset_id]),
  )
  const isTaken = (stem: string): boolean =>
    taken.has(`${project.namespace}:${stem}`) ||
    members.some((member) => taken.has(idOf(member, stem, options)))
  return freeName(idFromName(options.name, 'material').slice(0, 32), '_', isTaken)
}

function fieldsOf(
  member: Member,
  ids: ReadonlyMap<Member, string>,
  { gear }: MaterialOptions,
  namespace: string,
  stem: string,
): Partial<Item> {
  const tool = TOOLS.find((name) => name === member)
  const piece = ARMOR.find((name) => name === member)
  if (tool) return { category: 'equipment', ...toolFields(tool, gear, namespace) }
  if (piece) return { category: 'equipment', ...armorFields(piece, gear, namespace, `${namespace}:${stem}`) }
  if (member === 'block') return { block: plainBlock('minecraft:iron_block') }
  if (member === 'raw_block') return { block: plainBlock('minecraft:raw_iron_block') }
  return member.endsWith('ore') ? { block: oreBlock(ids.get('raw') ?? ids.get('main') ?? '') } : {}
}
